#pragma once

#include <QCoreApplication>

#include "app/view/scheduler.h"
#include "widgets/controls/surfaces.h"

class QBoxLayout;

namespace retrato {

class FigureView;
class FlatButton;
class ControlStrip;
class TabRow;
class Session;

/// One slot of the window: its tabs, the current view's controls and its figure.
class Pane : public Card {
    Q_DECLARE_TR_FUNCTIONS(Pane)
public:
    Pane(Session& session, View::Slot slot);

    /// Null while the pane is closed.
    const View* view() const { return view_; }
    FigureView* figureView() const { return figureView_; }

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showArrangement();
    void showFrame();
    void showPicture(const Frame::Shown& picture);
    void showFigure();
    void showMessage(const QString& message);
    void showLook();
    void fitControls();
    void choose(const QString& id);
    void enlarge();
    void respond(const Gesture& gesture);

    Session& session_;
    View::Slot slot_;
    const View* view_ = nullptr;
    QBoxLayout* header_;
    QBoxLayout* secondRow_;
    TabRow* tabs_;
    ControlStrip* controls_;
    ControlStrip* layerControls_;
    FlatButton* enlarge_;
    FigureView* figureView_;
    DimOverlay* veil_;
    std::shared_ptr<const Figure> figure_;
    std::optional<QString> message_;
    std::function<void(Scene&, const Gesture&)> respond_;
    std::function<std::vector<ViewControl>(const Gesture&)> menu_;
    bool rightClickUsed_ = false;
};

}  // namespace retrato
