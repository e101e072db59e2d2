#pragma once

#include <deque>
#include <map>

#include "core/expression/evaluator.h"
#include "core/model/system.h"

// Constant delays by the method of steps. No step is longer than the shortest delay, so every delayed value
// is on the dense output of an earlier one. Steps end where a discontinuity comes back, one derivative
// smoother each time, until it is beyond the method's order.
namespace retrato {

struct Trial;

/// As much of an orbit as its delays can still read.
class Past {
public:
    Past(const System& system, Vector start, double from);

    /// Infinite if every delay is 0.
    double shortestDelay() const { return delays_.empty() ? HUGE_VAL : delays_.front(); }
    /// Keeps an accepted step.
    void add(const Trial& step);
    /// Notes that the state or its rate jumps at this time.
    void breakAt(double t) { echo(t, 0); }
    /// The next time after `t` at which a discontinuity comes back. Times must not fall.
    double nextBreak(double t);
    /// The value of each lag at time `t`, as a step within `times` sees it: no jump lies between them.
    void read(double t, Range times, double* out);

private:
    struct Step {
        Range times;
        Vector values;  ///< for each lag: its variable at both ends, then the dense coefficients
    };
    void echo(double t, int order);
    double rounding(double t) const;

    const System& system_;
    Vector start_;
    double from_;
    Vector delays_;  ///< positive, distinct and rising
    Evaluator history_;
    Vector state_;
    std::deque<Step> steps_;
    std::vector<const Step*> lastRead_;  ///< by each lag
    std::map<double, int> breaks_;       ///< time → how often it has come back
};

}  // namespace retrato
