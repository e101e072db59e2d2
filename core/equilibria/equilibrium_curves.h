#pragma once

#include "core/base/control.h"
#include "core/equilibria/equilibrium_problem.h"

// Curves of equilibria, followed by continuation in whichever coordinate changes fastest.
namespace retrato {

using Path = std::vector<Vector>;

struct TracedCurve {
    Path points;  ///< a closed curve ends on its first point
    bool finished = true;
};

/// The curve through `root` and `next`, both ways, until it closes, ends or leaves the region.
TracedCurve traceCurve(RootSolver& solver, EquilibriumProblem& problem, const Vector& root,
                       const Vector& next, const Control& control);

/// Whether `x` is within `reach` of a path, beyond the error of its chords.
bool passesNear(const Path& path, const Vector& x, const Scaling& scaling, double reach = 0);

/// Makes one path of those that meet end to end, as at a kink.
void joinPaths(std::vector<Path>& paths, const Scaling& scaling);

}  // namespace retrato
