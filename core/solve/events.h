#pragma once

#include "core/expression/evaluator.h"
#include "core/model/system.h"

namespace retrato {

struct Trial;

/// Tells which events come along one path, and applies them. An `at` comes even at the very start; a pulse
/// there does not, as the state at a pulse is the state after it.
class EventWatch {
public:
    EventWatch(std::span<const CompiledEvent> events, const Vector& start, Range times);

    /// Of the next `at` or `every`; infinite if there is none.
    double nextTime() const;
    /// Whether a condition may turn true while the state stands still.
    bool watchesTime() const;
    /// Cuts an accepted step short where a condition first turns true on its dense output.
    void locate(Trial& step);
    /// For a path with no dense output: notes the conditions that have turned true since the last look.
    void look(const double* state, double t);
    /// Applies the next event that is due by `t`, and gives its number. What it makes true comes next.
    std::optional<int> fire(Vector& state, double t);
    /// Whether the events have come so fast that they are taken to be infinitely many.
    bool pileUp() const { return piledUp_; }

private:
    struct Watched {
        const CompiledEvent* event;
        Evaluator trigger;
        double value = 0;       ///< of the trigger, at the latest state
        double due = HUGE_VAL;  ///< when it comes next, if that is known
        double pulses = 0;
        double last =
            NAN;  ///< when it last came, how long after the time before, and since when that shrinks
        double gap = HUGE_VAL;
        double shrinksSince = NAN;
        int shrinkings = 0;
    };
    void schedule(Watched& watched) const;
    void notePace(Watched& watched, double t);

    std::vector<Watched> watched_;
    double end_;
    Vector state_;
    bool piledUp_ = false;
};

/// The `when` and `every` events, which make the long run, in the coordinates of `System::reduced`.
std::vector<CompiledEvent> recurringEvents(const System& system);
/// The same events for (x, v), where v is a small change of x. Right only for those that come at set times.
std::vector<CompiledEvent> withTangents(std::vector<CompiledEvent> events);

}  // namespace retrato
