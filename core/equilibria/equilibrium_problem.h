#pragma once

#include "core/equilibria/root_solver.h"
#include "core/model/system.h"

namespace retrato {

/// The ranges of the coordinates of `System::reduced()`.
Box reducedBox(const System& system, const Box& box);

/// What it means for a system to be at rest in a box, in the coordinates of `System::reduced()`.
class EquilibriumProblem {
public:
    EquilibriumProblem(const System& system, const Box& box);
    /// With other equations for the system's, where no output of `conditions` is negative.
    EquilibriumProblem(const System& system, const Box& box, const Function& equations,
                       const Function& conditions);

    const System& system() const { return system_; }
    const Box& box() const { return box_; }
    const Scaling& scaling() const { return scaling_; }
    /// Vanishes at every state of rest. For a forced system it is a blend of several moments, and may
    /// vanish elsewhere too.
    const Function& residual() const { return residual_; }

    /// False if the cell lies wholly outside the box or the feasible region.
    bool touches(const IntervalBox& cell);
    bool contains(const Vector& x);
    /// Whether a zero of a factor of the residual is at rest: the equations are defined there, and vanish at
    /// all times.
    bool isEquilibrium(const Vector& x);
    /// Whether the equations cannot vanish together near `x`, although each is within rounding of 0, as
    /// happens where they share a huge term.
    bool isRefuted(const Vector& x);
    /// The whole state. A variable within rounding or `error` (a share of the box) of 0 or an edge is put
    /// there.
    Vector stateOf(const Vector& x, double error = 0);

private:
    bool isStationaryAt(const Vector& x, const IntervalBox& near, double t);
    bool isStationaryDuring(const Vector& x, const IntervalBox& near, Range times, int& budget);

    System system_;
    Box stateBox_;
    Box box_;
    Scaling scaling_;
    Function change_;
    Function residual_;
    Evaluator changeAt_;
    IntervalEvaluator changeRange_;
    Evaluator lift_;
    IntervalEvaluator liftRange_;
    IntervalEvaluator constraintRange_;
    Vector changes_;
    IntervalBox changeRanges_;
    IntervalBox states_;
    IntervalBox constraints_;
    IntervalEvaluator conditionRange_;
    IntervalBox conditions_;
    std::optional<RootSolver> unreduced_;
};

}  // namespace retrato
