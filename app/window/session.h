#pragma once

#include <QTimer>

#include "app/scene/document.h"
#include "app/view/arrangement.h"
#include "app/view/scheduler.h"
#include "widgets/figure/theme.h"

namespace retrato {

/// What the window's widgets share: the document, and the frames that the scheduler makes of it.
class Session : public QObject {
    Q_OBJECT
public:
    explicit Session(QWidget* window);

    Document& document() { return document_; }
    const Scene& scene() const { return document_.scene(); }
    Scheduler& scheduler() { return scheduler_; }
    /// The parent for dialogs.
    QWidget* window() const { return window_; }

    /// The newest frame, and the newest without an error. Null until this document has had one.
    const Frame* frame() const { return frame_.get(); }
    const Frame* goodFrame() const { return goodFrame_.get(); }
    /// The newest frame answers the newest request.
    bool upToDate() const { return frame_ && frame_->serial == serial_; }
    /// The newest frame has no error.
    bool drawable() const { return frame_ && frame_->system; }
    /// The last model that could be read, or null.
    const ModelPtr& model() const { return model_; }
    const Arrangement& arrangement() const { return arrangement_; }
    /// Whether a pane keeps its picture back while the class is guessing.
    bool withholds(View::Slot slot) const;

    /// `Document::edit`, with a refusal put into a notice. A gesture also ends by itself after a pause.
    void edit(const QString& title, const std::function<void(Scene&)>& change, const QString& gesture = {});
    /// Runs `work`, and gives notice of whatever makes it fail.
    void attempt(const std::function<void()>& work);
    /// Runs `work` later, when no command, menu or dialog is under way. Those run event loops of their own,
    /// in which a plain timer would fire while their callers are still on the stack.
    void whenIdle(std::function<void()> work);
    /// Enters what is half typed in a box.
    void commitTyping();
    /// The time that particles have flowed. It is drawn, but is no part of the document.
    void setParticleClock(double seconds);
    /// Works everything out again, as after a change of language.
    void refresh();

    const Theme& theme() const { return theme_; }
    bool presenting() const { return presenting_; }
    /// Presenting, with the bars, tabs and controls out of sight.
    bool bare() const { return presenting_ && !controlsWanted_; }
    void wantControls(bool wanted);
    void setLook(const Theme& theme, bool presenting);

Q_SIGNALS:
    /// Comes before the `frameArrived` that brought the model.
    void modelChanged();
    void arranged();
    void frameArrived();
    /// Every widget has taken the frame, and its repaint is due.
    void frameShown();
    void lookChanged();
    void noticed(const QString& message);

private:
    void request();
    void receive(std::shared_ptr<const Frame> frame);
    void adopt(ModelPtr model);
    void endPausedGesture();

    QWidget* window_;
    Document document_;
    Scheduler scheduler_;
    std::shared_ptr<const Frame> frame_;
    std::shared_ptr<const Frame> goodFrame_;
    ModelPtr model_;
    QString modelText_;
    std::vector<const View*> offered_;
    Arrangement arrangement_;
    quint64 serial_ = 0;
    quint64 lastOfOldDocument_ = 0;
    int attempts_ = 0;  ///< that have not yet returned
    double particleClock_ = 0;
    QTimer pause_;
    Theme theme_;
    bool presenting_ = false;
    bool controlsWanted_ = false;
};

/// A parameter's value and the range of its slider in a scene.
double valueIn(const Scene& scene, const Parameter& parameter);
Range rangeIn(const Scene& scene, const Parameter& parameter);
/// The preset last chosen, if the model still has it.
const Preset* presetOf(const Scene& scene, const Model& model);

}  // namespace retrato
