#include "app/window/session.h"

#include <QApplication>
#include <QLineEdit>
#include <QScopedValueRollback>

#include "app/text/messages.h"

namespace retrato {
namespace {

/// Turns of the wheel and presses of keys that are closer than this make one undo step.
constexpr int gesturePauseMs = 900;
const Option<double> particleClock{"particles.clock"};

}  // namespace

Session::Session(QWidget* window) : window_(window) {
    pause_.setSingleShot(true);
    pause_.setInterval(gesturePauseMs);
    pause_.callOnTimeout(this, &Session::endPausedGesture);
    connect(&scheduler_, &Scheduler::frameReady, this, &Session::receive);
    connect(&document_, &Document::changed, this, &Session::request);
    connect(&document_, &Document::restarted, this, [this] {
        lastOfOldDocument_ = serial_;
        frame_ = goodFrame_ = nullptr;
    });
    adopt(nullptr);
}

void Session::edit(const QString& title, const std::function<void(Scene&)>& change, const QString& gesture) {
    attempt([&] { document_.edit(title, change, gesture); });
    if (!gesture.isEmpty()) pause_.start();
}

void Session::attempt(const std::function<void()>& work) {
    const QScopedValueRollback nested(attempts_, attempts_ + 1);
    if (const QString failure = failureOf(work); !failure.isEmpty()) Q_EMIT noticed(failure);
}

void Session::whenIdle(std::function<void()> work) {
    constexpr int retryMs = 20;
    const auto busy = [this] {
        return attempts_ > 0 || QApplication::activeModalWidget() != nullptr ||
               QApplication::activePopupWidget() != nullptr;
    };
    auto* timer = new QTimer(this);
    timer->callOnTimeout(this, [timer, busy, work = std::move(work)] {
        if (busy()) return timer->setInterval(retryMs);
        timer->stop();
        timer->deleteLater();
        work();
    });
    timer->start(0);
}

void Session::endPausedGesture() {
    if (QGuiApplication::mouseButtons() != Qt::NoButton) return pause_.start();
    document_.endGesture();
}

void Session::setParticleClock(double seconds) {
    particleClock_ = seconds;
    request();
}

void Session::refresh() {
    scheduler_.forget();
    request();
}

void Session::setLook(const Theme& theme, bool presenting) {
    theme_ = theme;
    if (std::exchange(presenting_, presenting) != presenting) {
        controlsWanted_ = false;
        request();
    }
    Q_EMIT lookChanged();
}

void Session::wantControls(bool wanted) {
    controlsWanted_ = wanted;
    Q_EMIT lookChanged();
}

void Session::commitTyping() {
    if (auto* box = qobject_cast<QLineEdit*>(window_->focusWidget()); box != nullptr && box->isModified())
        Q_EMIT box->editingFinished();
}

bool Session::withholds(View::Slot slot) const {
    const View* view = arrangement_[slot].current;
    // The class sketches on the phase plane, wherever it is.
    return scene().answerHidden && slot != View::Slot::Main && view != nullptr &&
           view->slot != View::Slot::Main;
}

void Session::request() {
    if (const Arrangement next = arrange(scene(), model_.get(), offered_, presenting_);
        std::exchange(arrangement_, next) != next)
        Q_EMIT arranged();
    // Which views apply to a new text is known only once a worker has read it.
    const bool known = model_ && scene().modelText == modelText_;
    QStringList views;
    for (size_t slot = 0; slot < arrangement_.panes.size(); ++slot) {
        const View* view = arrangement_.panes[slot].current;
        if (view == nullptr || withholds(static_cast<View::Slot>(slot))) continue;
        if (known || view->applies == nullptr) views << view->id;
    }
    if (particleClock_ == 0) {
        serial_ = scheduler_.request(scene(), views);
        return;
    }
    Scene moving = scene();
    moving.set(particleClock, particleClock_);
    serial_ = scheduler_.request(moving, views);
}

void Session::adopt(ModelPtr model) {
    model_ = std::move(model);
    offered_.clear();
    for (const View& view : Registered<View>::all()) {
        // Until there is a model, the panes show their first views.
        const bool first = std::ranges::find(offered_, view.slot, &View::slot) == offered_.end();
        if (model_ ? appliesTo(view, *model_) : first) offered_.push_back(&view);
    }
    Q_EMIT modelChanged();
}

void Session::receive(std::shared_ptr<const Frame> frame) {
    if (lastOfOldDocument_ != 0 && frame->serial <= lastOfOldDocument_) return;
    const bool firstOfDocument = frame_ == nullptr;
    frame_ = std::move(frame);
    if (frame_->system) goodFrame_ = frame_;
    const ModelPtr& model = frame_->model;
    if (model ? !model_ || frame_->scene.modelText != modelText_ : firstOfDocument) {
        modelText_ = frame_->scene.modelText;
        adopt(model);
        request();
    }
    Q_EMIT frameArrived();
    Q_EMIT frameShown();
}

double valueIn(const Scene& scene, const Parameter& parameter) {
    const auto found = scene.values.parameters.find(parameter.name);
    return found == scene.values.parameters.end() ? parameter.value : found->second;
}

Range rangeIn(const Scene& scene, const Parameter& parameter) {
    const auto found = scene.values.ranges.find(parameter.name);
    const bool usable = found != scene.values.ranges.end() && found->second.width() > 0;
    const Range range = usable ? found->second : parameter.range;
    const double value = valueIn(scene, parameter);
    return {std::min(range.low, value), std::max(range.high, value)};
}

const Preset* presetOf(const Scene& scene, const Model& model) {
    const auto found = std::ranges::find(model.presets, scene.preset.toStdString(),
                                         [](const Preset& preset) { return preset.name.text; });
    return found == model.presets.end() ? nullptr : &*found;
}

}  // namespace retrato

#include "moc_session.cpp"
