#pragma once

#include "core/dynamics/bifurcation.h"

// What a bifurcation diagram shows besides states of rest. Both are sampled, not continued.
namespace retrato {

/// The least and greatest value of each variable on a cycle.
struct CycleExtent {
    double value = 0;
    Box bounds;
    double period = 0;
};

struct CycleBranch {
    std::vector<CycleExtent> extents;  ///< by rising value
    bool stable = false;
};

/// The cycles of an autonomous flow over a sweep, sampled more closely where they appear or grow fast.
/// Above the plane only attracting ones are sought, and only if the sweep has a Hopf point.
std::vector<CycleBranch> sweepCycles(const System& system, const Sweep& diagram, const Control& control = {});

/// The states that a map keeps visiting at one value.
struct Visits {
    double value = 0;
    std::vector<Vector> states;
};

/// The orbit diagram of an autonomous map, leaving out the values at which the orbit comes to rest.
std::vector<Visits> sweepAttractors(const System& system, const Sweep& diagram, const Control& control = {});

}  // namespace retrato
