#include "core/solve/events.h"

#include "core/numeric/scalar_root.h"
#include "core/solve/orbit_writer.h"
#include "core/solve/stepper.h"

namespace retrato {
namespace {

/// Times this near, for their size, are one: 3 × 0.1 is 0.3.
constexpr double sameTime = 8 * std::numeric_limits<double>::epsilon();

/// Gaps that keep shrinking down to this share of the time that they have taken are taken to sum to a finite
/// time. Much further down, rounding would let a bouncing ball through the floor.
constexpr double zenoFraction = 1e-6;
constexpr int zenoShrinkings = 4;

/// Finds where a condition first turns true within a step. A stretch is split until the trigger is nearly
/// straight for its distance from 0, so that a graze, or a short hop after a reset, is not passed over.
class CrossingSearch {
public:
    CrossingSearch(const CompiledEvent& event, std::function<double(double)> trigger)
        : event_(event), trigger_(std::move(trigger)) {}

    std::optional<double> first(ScalarSample a, ScalarSample b, int depth = 0) {
        constexpr double split = 0.4472;  // no period is likely to fit it
        constexpr int deepest = 48;
        const double at = std::lerp(a.at, b.at, split);
        const ScalarSample middle{at, trigger_(at)};
        const double bend = std::abs(middle.value - std::lerp(a.value, b.value, split));
        const double room = holds(a) == holds(b) ? std::min(std::abs(a.value), std::abs(b.value)) / 8
                                                 : std::abs(b.value - a.value) / 16;
        if (depth < deepest && --budget_ > 0 && bend > room) {
            const auto early = first(a, middle, depth + 1);
            return early ? early : first(middle, b, depth + 1);
        }
        if (!holds(a) && holds(middle)) return crossing(a, middle);
        return !holds(middle) && holds(b) ? std::optional(crossing(middle, b)) : std::nullopt;
    }

private:
    bool holds(ScalarSample sample) const { return event_.holds(sample.value); }

    /// On the side where it holds, or the event would come again.
    double crossing(ScalarSample a, ScalarSample b) const {
        double at =
            std::isfinite(a.value) && a.value != 0 && b.value != 0 ? bracketedRoot(trigger_, a, b) : a.at;
        if (event_.holds(trigger_(at))) return at;
        const auto holdsAt = [&](double s) { return event_.holds(trigger_(s)); };
        double nudge = sameTime * (b.at - a.at);
        for (; at + nudge < b.at && !holdsAt(at + nudge); nudge *= 16) at += nudge;
        return bisect(holdsAt, {std::min(at + nudge, b.at), at}, 60).inside;
    }

    const CompiledEvent& event_;
    std::function<double(double)> trigger_;
    int budget_ = 200;
};

void stateWithin(const Trial& step, double s, Vector& state) {
    for (size_t i = 0; i < state.size(); ++i) {
        const double* coefficients = &step.denseCoefficients[i * denseCoefficientCount];
        state[i] = s == 1 ? step.next[i] : denseValue(step.x[i], step.next[i], coefficients, s);
    }
}

/// The same polynomials over the first part of the step, which ends at `end`.
void shorten(Trial& step, double s, const Vector& end) {
    for (size_t i = 0; i < end.size(); ++i) {
        double* b = &step.denseCoefficients[i * denseCoefficientCount];
        const double quartic = b[2] * s * s * s * s;
        b[1] = (b[1] + 2 * b[2]) * s * s * s - 2 * quartic;
        b[0] = (step.next[i] - step.x[i] + b[0]) * s - (end[i] - step.x[i]);
        b[2] = quartic;
    }
    step.next = end;
    step.h *= s;
}

}  // namespace

EventWatch::EventWatch(std::span<const CompiledEvent> events, const Vector& start, Range times)
    : end_(times.high), state_(start) {
    for (const CompiledEvent& event : events) {
        Watched& watched = watched_.emplace_back(Watched{&event, Evaluator(event.trigger)});
        watched.trigger(start.data(), times.low, &watched.value);
        if (event.kind == Event::Kind::At && event.time >= times.low) watched.due = event.time;
        if (event.kind != Event::Kind::Every) continue;
        watched.pulses = std::max(std::floor(times.low / event.time * (1 + sameTime)), 0.0);
        schedule(watched);
    }
}

void EventWatch::schedule(Watched& watched) const {
    watched.due = HUGE_VAL;
    if (watched.event->kind != Event::Kind::Every) return;
    watched.due = ++watched.pulses * watched.event->time;
    const double typed = std::round(watched.due * 1e9) / 1e9;
    for (const double near : {typed, end_}) {
        if (std::abs(watched.due - near) <= sameTime * watched.due) watched.due = near;
    }
}

double EventWatch::nextTime() const {
    double next = HUGE_VAL;
    for (const Watched& watched : watched_) next = std::min(next, watched.due);
    return next;
}

bool EventWatch::watchesTime() const {
    return std::ranges::any_of(watched_,
                               [](const Watched& watched) { return watched.event->trigger.dependsOnTime(); });
}

void EventWatch::locate(Trial& step) {
    const auto valueAt = [&](Watched& watched, double s) {
        double value = 0;
        stateWithin(step, s, state_);
        watched.trigger(state_.data(), step.t + s * step.h, &value);
        return value;
    };
    double earliest = HUGE_VAL;
    std::vector<std::pair<double, Watched*>> crossings;
    for (Watched& watched : watched_) {
        if (watched.event->kind != Event::Kind::When) continue;
        const ScalarSample start{0, std::exchange(watched.value, valueAt(watched, 1))};
        CrossingSearch search(*watched.event, [&](double s) { return valueAt(watched, s); });
        if (const auto s = search.first(start, {1, watched.value})) {
            crossings.emplace_back(*s, &watched);
            earliest = std::min(earliest, *s);
        }
    }
    if (crossings.empty()) return;
    for (Watched& watched : watched_) watched.value = valueAt(watched, earliest);
    for (const auto& [s, watched] : crossings) {
        // One that crosses within rounding of the first holds already, and would never be seen to turn.
        if (s - earliest < 1e-9 && watched->event->holds(watched->value)) watched->due = -HUGE_VAL;
    }
    if (earliest < 1) shorten(step, earliest, state_);
}

void EventWatch::look(const double* state, double t) {
    for (Watched& watched : watched_) {
        if (watched.event->kind != Event::Kind::When) continue;
        const bool held = watched.event->holds(watched.value);
        watched.trigger(state, t, &watched.value);
        if (!held && watched.event->holds(watched.value)) watched.due = -HUGE_VAL;
    }
}

void EventWatch::notePace(Watched& watched, double t) {
    const double gap = t - std::exchange(watched.last, t);
    if (gap < watched.gap || gap <= sameTime * std::abs(t)) {
        ++watched.shrinkings;
    } else {
        watched.shrinkings = 0;
        watched.shrinksSince = t;
    }
    watched.gap = std::isnan(gap) ? HUGE_VAL : gap;
    piledUp_ = piledUp_ || (watched.shrinkings >= zenoShrinkings &&
                            gap <= zenoFraction * (t - watched.shrinksSince) + sameTime * std::abs(t));
}

std::optional<int> EventWatch::fire(Vector& state, double t) {
    const auto due = std::ranges::find_if(watched_, [&](const Watched& watched) { return watched.due <= t; });
    if (due == watched_.end()) return {};
    state = due->event->reset(state, t);
    schedule(*due);
    if (due->event->kind == Event::Kind::When) notePace(*due, t);
    look(state.data(), t);
    return static_cast<int>(due - watched_.begin());
}

std::vector<CompiledEvent> recurringEvents(const System& system) {
    std::vector<CompiledEvent> events;
    for (const CompiledEvent& event : system.events()) {
        if (event.kind == Event::Kind::At) continue;
        const Reduced& reduced = system.reduced();
        events.push_back({event.kind, event.strict, event.time, event.trigger.after(reduced.lift),
                          event.reset.after(reduced.lift).select(reduced.kept)});
    }
    return events;
}

std::vector<CompiledEvent> withTangents(std::vector<CompiledEvent> events) {
    for (CompiledEvent& event : events) event.reset = event.reset.withTangent();
    return events;
}

}  // namespace retrato
