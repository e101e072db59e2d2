#pragma once

#include <map>

#include "core/expression/evaluator.h"

namespace retrato {

/// Finds the moments that a step must not pass over: where a function of time alone jumps or has a corner,
/// and where it may have a smooth pulse (the peak or zero of the argument of exp, tanh, a power, …). Interval
/// arithmetic clears the stretches between them. Where it cannot decide, as for a comparison of two equal
/// expressions, the search falls back on sampling, ever more coarsely.
class TimeSwitches {
public:
    /// The function is smooth up to `last`, and again from `next`, a rounding error further on.
    struct Gap {
        double last = 0;
        double next = 0;
    };

    explicit TimeSwitches(const Function& function);

    /// The first switch on the way from `from` to `to`; both members are `to` if there is none.
    Gap first(double from, double to);

private:
    Gap search(double from, double to);
    bool isSteady(double a, double b);
    bool differsFromStart(double t);

    Function modes_;  ///< whole numbers that change at each switch
    Evaluator atPoint_;
    IntervalEvaluator onInterval_;
    Vector startModes_;
    Vector laterModes_;
    std::vector<Interval> bounds_;
    std::map<std::pair<double, double>, Gap> known_;
};

/// For an operation that jumps, the expression whose crossing of a level makes it jump, and a whole number
/// that tells the side. Both are −1 for any other node.
struct Jump {
    Expr level = -1;
    Expr mode = -1;
};
Jump jumpOf(Graph& graph, Expr e);

/// Whether two modes are the same, an undefined one being a mode of its own.
inline bool sameMode(double a, double b) { return a == b || (a != a && b != b); }

}  // namespace retrato
