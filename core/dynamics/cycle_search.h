#pragma once

#include "core/dynamics/arena.h"
#include "core/dynamics/cycles.h"

// The three searches behind `findCycles`.
namespace retrato {

/// One search in progress. Its cycles are in the arena's coordinates.
struct CycleSearch {
    const Arena& arena;
    Budget budget;
    bool rough = false;
    std::vector<Cycle> found;

    /// The tolerance of the integration that gives the reported figures.
    double fineTolerance() const { return rough ? 1e-9 : 1e-11; }
    /// Adds a cycle unless it is known already.
    void add(Cycle cycle);
    /// Whether a point lies on a known cycle.
    bool knows(const Vector& point) const;
};

/// The first `size` components of an orbit, at its steps and between them.
std::vector<Vector> pathOf(const Orbit& orbit, int size, double until);

/// False if Bendixson's criterion, or a divergence that is identically 0, rules out limit cycles.
bool mayHavePlanarCycles(const Arena& arena);
/// Cycles in the plane that go round `centre`.
void searchAround(CycleSearch& search, const Vector& centre, const std::vector<Vector>& others);
/// The cycle that attracts `seed` in an autonomous flow, if there is one.
void searchAttractor(CycleSearch& search, const Vector& seed, const std::vector<Vector>& sinks);
/// Periodic orbits of a map or a forced flow, whose equations repeat after `beat`.
void searchDriven(CycleSearch& search, double beat, const std::vector<Vector>& seeds);

/// In a planar flow, +1 if orbits near the centre `state` spiral out, −1 if in, 0 if neither shows.
int spiralDrift(const Arena& arena, const Vector& state, const Control& control);

}  // namespace retrato
