#pragma once

#include "core/equilibria/equilibria.h"
#include "core/solve/orbit.h"

// The one-dimensional stable and unstable manifolds of saddles, grown from a short step along the
// eigenvector. Those of more dimensions are left out. Each has a budget, so a long one is cut short.
namespace retrato {

/// One of the two halves of a manifold, leading away from its saddle.
struct Manifold {
    Vector origin;
    bool stable = false;
    std::optional<Orbit> orbit;  ///< of a flow; that of a stable manifold runs backwards in time
    std::vector<Vector> states;  ///< of a map, close enough to draw
};

constexpr int mostSaddles = 60;

/// The manifolds of the first `mostSaddles` saddles, within the feasible region and a margin round `box`.
std::vector<Manifold> findManifolds(const System& system, const Box& box,
                                    const std::vector<Equilibrium>& equilibria, const Control& control = {});

/// In a flow, the orbits that leave a point of a curve of equilibria, or tend to it, along its one unstable
/// or its one stable direction.
std::vector<Manifold> manifoldsOfCurvePoint(const System& system, const Box& box, const Vector& state,
                                            const Control& control = {});
/// The same from a few points along a curve: the unstable ones if it has any, as they end on the stable part.
std::vector<Manifold> findManifolds(const System& system, const Box& box, const EquilibriumSet& curve,
                                    const Control& control = {});

/// The system's rate with only its linear terms about an equilibrium.
Function linearisedRate(const System& system, const Vector& equilibrium);

}  // namespace retrato
