#pragma once

#include <optional>

#include "core/base/control.h"
#include "core/expression/function.h"

// Where a flow comes to rest, by pseudo-transient continuation: implicit Euler steps that lengthen until
// they are Newton's. Unlike Newton's method it keeps every conserved sum, so among a set of equilibria it
// finds the one of the starting population, and it never turns a population negative. It may also stop
// at an unstable equilibrium.
namespace retrato {

struct SteadyStateProblem {
    /// For x' = change(x), with every variable free to take either sign.
    static SteadyStateProblem of(const Function& change);

    std::vector<Entry> pattern;
    /// Gives the change at a state and its Jacobian at `pattern`.
    std::function<void(const Vector& x, Vector& change, Vector& slopes)> evaluate;
    std::vector<bool> positive;
    /// The share of a variable's turnover that may be left unbalanced.
    double tolerance = 1e-13;
    /// The fastest rate in the model, which sets the size of rounding errors in the change.
    double pace = 0;
    /// The first step, in units of the fastest time scale.
    double firstStep = 1;
    /// Seeks steady proportions of a population that may grow.
    bool proportions = false;
};

struct SteadyState {
    Vector state;
    Vector slopes;
    double growth = 0;  ///< per head, where proportions were sought
    double pace = 0;
};

/// Empty if the flow does not settle within a few hundred steps.
std::optional<SteadyState> findSteadyState(const SteadyStateProblem& problem, Vector start,
                                           const Control& control = {});

}  // namespace retrato
