#pragma once

#include "core/dynamics/cycles.h"
#include "core/dynamics/scaled_system.h"

// The searches behind `findCycles`.
namespace retrato {

/// One search in progress. Its cycles are in the scaled system's coordinates.
struct CycleSearch {
    const ScaledSystem& scaled;
    Budget budget;
    SearchEffort effort = SearchEffort::Full;
    std::vector<Cycle> found;

    bool rough() const { return effort != SearchEffort::Full; }
    /// Picks the value that suits the care taken.
    template <class T>
    T choose(T glance, T rough, T full) const {
        return effort == SearchEffort::Glance ? glance : effort == SearchEffort::Rough ? rough : full;
    }
    /// The tolerance of the integration that gives the reported figures.
    double fineTolerance() const { return choose(1e-7, 1e-9, 1e-11); }
    /// Adds a cycle unless it is known already.
    void add(Cycle cycle);
    /// Whether a point lies on a known cycle.
    bool knows(const Vector& point) const;
};

/// The first `size` components of an orbit, at its steps and between them.
/// `jumps` gets the points from which it jumps.
std::vector<Vector> pathOf(const Orbit& orbit, int size, double until, std::vector<int>* jumps = nullptr);

/// How many times further than the edge of the box cycles are sought, as one may only graze it.
constexpr double farthestReach = 8;

/// A planar rate with its divergence as a third output, and a third input that is not used.
Function withDivergence(const Function& rate);
/// False if Bendixson's criterion, a divergence that is identically 0 or an uncoupled variable rules out
/// limit cycles.
bool mayHavePlanarCycles(const ScaledSystem& scaled);
/// Whether the divergence, with one of the usual weights 1, 1/x, 1/y and 1/xy, has one sign at `points`
/// and on a sample of the feasible box. That makes a cycle unlikely, but proves nothing.
bool seemsToLackCycles(const ScaledSystem& scaled, std::vector<Vector> points);
/// Cycles in the plane that go round `centre`.
void searchAround(CycleSearch& search, const Vector& centre, const std::vector<Vector>& others);
/// The isolated points of the box at which a planar rate has a pole or is undefined.
std::vector<Vector> singularPoints(const ScaledSystem& scaled);
/// Cycles that go round an angle, on a circle, a cylinder or a torus.
void searchRotations(CycleSearch& search);
/// The cycle that attracts `seed` in an autonomous flow, if there is one.
void searchAttractor(CycleSearch& search, const Vector& seed, const std::vector<Vector>& sinks);
/// The same with delays, for a past that holds still at `seed`.
void searchDelayed(CycleSearch& search, const Vector& seed);
/// The cycles, stable or not, that a damping towards a focus would shrink on to it.
void searchByDamping(CycleSearch& search, const Vector& focus);
/// The cycle near one of other values, which is in the model's variables. `forcingPeriod` is 0 for an
/// autonomous flow.
void searchNear(CycleSearch& search, const Cycle& previous, double forcingPeriod);
/// The small cycle that the normal form of a Hopf bifurcation predicts round a weak focus.
void searchBesideHopf(CycleSearch& search, const Vector& focus);
/// Periodic orbits of a map or a forced flow, whose equations repeat after `forcingPeriod`.
void searchDriven(CycleSearch& search, double forcingPeriod, const std::vector<Vector>& seeds);

/// In a planar flow, +1 if orbits near the centre `state` spiral out, −1 if in, 0 if neither shows.
int spiralDrift(const ScaledSystem& scaled, const Vector& state, const Control& control);

}  // namespace retrato
