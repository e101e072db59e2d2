#pragma once

#include "core/dynamics/collocation.h"
#include "core/dynamics/scaled_system.h"

// One branch of cycles of a smooth flow, as λ runs over [0, 1].
namespace retrato {

/// What is special about a point of a branch.
enum class CycleSign { Fold, Doubling, Torus, Mark, None };

enum class CycleEnd { Edge, Shrunk, Homoclinic, SlowPassage, Stopped, Lost };

struct CycleWatch {
    /// Shown each point in turn, on the collocation's present mesh. False stops the branch.
    std::function<bool(const ContinuationPoint&, CycleSign)> see;
    double mark = NAN;  ///< a λ at which every passage is shown
    int mostPoints = 1200;
    Control control;
};

/// The first small cycle beside a Hopf point, where the mode of about this frequency is neutral.
std::optional<ContinuationPoint> cycleBesideHopf(Collocation& collocation, const Vector& focus, double value,
                                                 double frequency);

/// Follows a solution along its tangent.
CycleEnd continueCycle(Collocation& collocation, ContinuationPoint start, const CycleWatch& watch);

/// Where an orbit is slowest.
Vector slowestPoint(const Collocation& collocation, const Vector& z);

/// Whether every rate has continuous derivatives, with no event or delay, as collocation needs.
bool isSmoothFlow(const System& system);

}  // namespace retrato
