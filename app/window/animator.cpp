#include "app/window/animator.h"

#include <QUndoStack>
#include <cmath>

#include "app/text/messages.h"
#include "app/window/session.h"
#include "core/base/numbers.h"

namespace retrato {
namespace {

constexpr int tickMs = 25;
constexpr double orbitSeconds = 10;
constexpr double sweepSeconds = 8;
/// After a stall, things go on from where they were.
constexpr double longestTickSeconds = 0.2;
/// A sweep stops at about this many round values, to keep the number beside the slider short.
constexpr double leastSweepStops = 400;
constexpr const char* particleLayer = "particles";

const Parameter* findParameter(const ModelPtr& model, const std::string& name) {
    const int index = model ? model->parameterIndex(name) : -1;
    return index < 0 ? nullptr : &model->parameters[index];
}

}  // namespace

Animator::Animator(Session& session) : session_(session) {
    timer_.setInterval(tickMs);
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout(this, [this] { advance(std::min(clock_.restart() / 1000.0, longestTickSeconds)); });
    connect(&session.document(), &Document::changed, this, &Animator::fitTimer);
    connect(&session.document(), &Document::restarted, this, &Animator::stop);
    connect(&session, &Session::modelChanged, this, &Animator::fitModel);
    // After a save, what the sweep goes on to change is a new step.
    connect(session.document().undoStack(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { sweepRecorded_ = sweepRecorded_ && !clean; });
}

void Animator::playOrbit(bool on) {
    const Frame* frame = session_.goodFrame();
    playing_ = on && frame != nullptr;
    if (playing_) {
        const Range span = frame->system->timeSpan();
        played_ = span.fraction(session_.scene().cursor.value_or(span.low));
        if (!(played_ > 0 && played_ < 1)) played_ = 0;
    }
    fitTimer();
    Q_EMIT changed();
}

void Animator::sweep(const std::string& name) {
    const Parameter* parameter = name.empty() ? nullptr : findParameter(session_.model(), name);
    swept_ = parameter != nullptr ? parameter->name : std::string();
    sweepRecorded_ = false;
    if (parameter != nullptr) {
        sweptTo_ = valueIn(session_.scene(), *parameter);
        phase_ = rangeIn(session_.scene(), *parameter).fraction(sweptTo_);
    }
    fitTimer();
    Q_EMIT changed();
}

bool Animator::flowing() const { return canFlow_ && session_.scene().layers.value(particleLayer); }

void Animator::setFlowing(bool on) {
    session_.edit(tr("Particles"), [on](Scene& scene) {
        scene.layers.remove(particleLayer);
        if (on) scene.layers.insert(particleLayer, true);
    });
}

void Animator::stop() {
    playOrbit(false);
    sweep({});
}

void Animator::fitModel() {
    canFlow_ = session_.model() && std::ranges::any_of(Registered<Layer>::all(), [this](const Layer& layer) {
                   return qstrcmp(layer.id, particleLayer) == 0 &&
                          (layer.applies == nullptr || layer.applies(*session_.model()));
               });
    stop();
}

void Animator::fitTimer() {
    const bool needed = playing_ || !swept_.empty() || flowing();
    if (!flowing() && std::exchange(flowed_, 0) != 0) session_.setParticleClock(0);
    if (needed == timer_.isActive()) return;
    if (!needed) return timer_.stop();
    clock_.start();
    timer_.start();
}

void Animator::advance(double seconds) {
    if (playing_) advanceOrbit(seconds);
    if (!swept_.empty()) advanceSweep(seconds);
    if (flowing()) session_.setParticleClock(flowed_ += seconds);
}

void Animator::advanceOrbit(double seconds) {
    const Frame* frame = session_.goodFrame();
    if (frame == nullptr) return playOrbit(false);
    played_ = std::min(played_ + seconds / orbitSeconds, 1.0);
    const double time = frame->system->timeSpan().at(played_);
    session_.document().adjust(
        [&](Scene& scene) { scene.cursor = frame->system->discrete() ? std::floor(time) : time; });
    if (played_ == 1) playOrbit(false);
}

void Animator::advanceSweep(double seconds) {
    const Parameter* parameter = findParameter(session_.model(), swept_);
    // A hand on the slider, an undo or a preset takes over from the sweep.
    if (parameter == nullptr || valueIn(session_.scene(), *parameter) != sweptTo_) return sweep({});
    const Range range = rangeIn(session_.scene(), *parameter);
    phase_ = std::fmod(phase_ + seconds / sweepSeconds, 2);
    const double step = decadeOf(range.width() / leastSweepStops);
    const double value = std::round(range.at(1 - std::abs(1 - phase_)) / step) * step;
    if (!std::isfinite(value)) return sweep({});
    const double next = std::clamp(value, range.low, range.high);
    if (std::exchange(sweptTo_, next) == next) return;

    const auto change = [&](Scene& scene) {
        scene.values.parameters[swept_] = next;
        if (rangeIn(scene, *parameter) != range) scene.values.ranges[swept_] = range;
    };
    if (sweepRecorded_) return session_.document().adjust(change);
    session_.edit(tr("Sweep %1").arg(toQt(swept_)), change);
    sweepRecorded_ = true;
}

}  // namespace retrato

#include "moc_animator.cpp"
