#pragma once

#include "app/study/study.h"
#include "app/view/registry.h"
#include "widgets/figure/figure.h"
#include "widgets/figure/gesture.h"

class QWidget;

namespace retrato {

class Document;

/// A control in the strip above a view. The window makes the widget; using it is one undo step.
struct ViewControl {
    enum class Kind { Toggle, Choice, Number, Slider, Text, Button, Checklist };
    struct Item {
        QString id;
        QString label;
    };
    Kind kind = Kind::Toggle;
    QString id;  ///< unique in its view; also the widget's object name
    QString label;
    QString tip;
    QVariant value;  ///< bool, an item's id, double, double, QString, nothing, a list of ids
    std::vector<Item> items;
    Range range;
    bool logarithmic = false;
    bool whole = false;
    bool editable = false;  ///< a Choice that also takes typed text
    bool ofLayer = false;   ///< it stands in a second row, so that a layer never hides its own control
    std::function<void(Scene&, const QVariant&)> apply;
    /// For a Button that needs a dialog, in place of `apply`.
    std::function<void(Document&, QWidget* parent)> open;

    /// A control that shows and sets an option.
    template <class T>
    static ViewControl of(Kind kind, const Scene& scene, const Option<T>& option, const QString& label) {
        return {.kind = kind,
                .id = QString::fromLatin1(option.key),
                .label = label,
                .value = QVariant::fromValue(scene.get(option)),
                .apply = [option](Scene& changed, const QVariant& value) {
                    changed.set(option, value.value<T>());
                }};
    }
};

/// A view of one scene. Its functions run later on the interface thread, so they capture by value.
struct Picture {
    Figure figure;
    std::vector<ViewControl> controls;
    /// Changes the scene as the gesture asks. A whole drag is one undo step.
    std::function<void(Scene&, const Gesture&)> respond;
    /// The context menu for what is pointed at.
    std::function<std::vector<ViewControl>(const Gesture&)> menu;
    bool zoomsUp = true;  ///< whether a Navigate gesture sets the vertical range too
};

/// A kind of picture. The window, the export and `plot --view` all draw from this list.
struct View {
    enum class Slot { Main, Lower, Side, Summary };
    int order = 0;
    const char* id = "";
    Slot slot = Slot::Lower;  ///< where it is offered; any view can be enlarged into the main slot
    QString (*title)() = nullptr;
    bool (*applies)(const Model&) = nullptr;  ///< null: always
    /// Runs on a worker. An InputError or Failure that it throws is shown in place of the figure.
    Picture (*draw)(Study&) = nullptr;
    bool (*opensFirst)(const Model&) = nullptr;  ///< whether a model opens on it, if it applies
    bool (*leadsPane)(const Model&) = nullptr;   ///< whether its own pane does, in place of the first tab
};

/// Something that can be switched on over the phase plane. Lower orders lie underneath: shading below
/// 100, the field at 100, nullclines at 200, orbits at 400, equilibria at 600.
struct Layer {
    int order = 0;
    const char* id = "";
    QString (*title)() = nullptr;
    bool (*applies)(const Model&) = nullptr;
    bool byDefault = false;
    bool minor = false;  ///< seldom switched, and so kept in a submenu
    bool answer = true;  ///< hidden while the class is guessing
    /// Adds marks, legend entries and remarks to the plot, and controls to the strip above it.
    void (*draw)(Study&, Plot&, std::vector<ViewControl>&) = nullptr;
    /// Decides the default by the model. A layer that is on only through this says nothing where it has
    /// nothing to draw.
    bool (*opensWith)(const Model&) = nullptr;
};

/// Lines for the summary beside the plane.
struct SummaryPart {
    int order = 0;
    void (*write)(Study&, Sheet&) = nullptr;
};

/// A notable value on a parameter's slider.
struct SliderTick {
    std::string parameter;
    double value = 0;
    QString meaning;
};

struct TickSource {
    int order = 0;
    std::vector<SliderTick> (*find)(Study&) = nullptr;
};

const View* findView(const QString& id);
/// The view's picture, with the title, labels and limits that the user has given it, and menus to set them.
Picture drawView(const View& view, Study& study);
QString ownTitleOf(const View& view, const Scene& scene);
bool appliesTo(const View& view, const Model& model);
/// The scene's main view if it applies to the model, and else the one that the model opens on.
const View& mainViewOf(const Scene& scene, const Model& model);
bool isOn(const Layer& layer, const Scene& scene, const Model& model);

void addLine(Sheet& sheet, Formula text, Sheet::Style style = Sheet::Style::Body);
/// A figure that only says why there is nothing to draw.
Figure messageFigure(const QString& message);

}  // namespace retrato
