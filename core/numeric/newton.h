#pragma once

#include <cmath>
#include <functional>
#include <optional>

#include "core/base/matrix.h"

namespace retrato {

struct Linearisation {
    Vector residual;
    Matrix jacobian;
};
/// Equations, in unknowns of like size. Empty where they are undefined.
using Residual = std::function<std::optional<Linearisation>(const Vector&)>;

struct NewtonOptions {
    double tolerance = 1e-12;  ///< it has converged after a step this short
    int leastSteps = 1;
    int mostSteps = 30;
    double longestStep = HUGE_VAL;
    /// A step is slow if it exceeds this share of the one before. Near a simple root none is.
    double contraction = HUGE_VAL;
    int mostSlowSteps = 0;
    /// Rounding can stop the steps from shrinking. Below this length that counts as convergence.
    double noise = 0;
    /// Halves each step until the residual falls, and allows any rank: where there is no root, it ends near.
    bool descend = false;
    /// May move each iterate, and gives up by returning false.
    std::function<bool(Vector&)> admit;
};

/// Newton's method from `x`, which is left at the last iterate. With more unknowns than equations, the steps
/// are those of least length.
bool newton(const Residual& equations, Vector& x, const NewtonOptions& options = {});

/// The same for equations that solve their own linear systems. `stepAt` gives what to subtract from a point.
using NewtonStep = std::function<std::optional<Vector>(const Vector&)>;
bool newtonSteps(const NewtonStep& stepAt, Vector& x, const NewtonOptions& options);

/// Solves a square system with its rows brought to one size, so that pivoting does not depend on their units.
std::optional<Vector> solveEquilibrated(Linearisation system);

}  // namespace retrato
