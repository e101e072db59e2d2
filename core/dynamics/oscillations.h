#pragma once

#include "core/dynamics/bifurcation.h"

// What a bifurcation diagram shows besides states of rest. Cycles are continued from each Hopf point, period
// doubling and cycle that a search finds at a few values. Not found: an isola that lies between those values,
// and two bifurcations that undo each other within one step. With jumps, events or delays they are sampled.
namespace retrato {

struct CycleExtent {
    double value = 0;
    Box bounds;  ///< the least and greatest value of each variable
    double period = 0;
    std::vector<Vector> states;  ///< of a map or a forced flow: one for each period of the forcing
};

/// Where the stability changes, one branch ends at the point where the next begins.
struct CycleBranch {
    std::vector<CycleExtent> extents;
    bool stable = false;
};

struct CycleBifurcation {
    enum class Kind { Fold, PeriodDoubling, NeimarkSacker, Homoclinic, SaddleNodeOnCycle };
    Kind kind = Kind::Fold;
    CycleExtent at;  ///< where the period grows without bound, it is the last that was computed
};

struct CycleDiagram {
    std::vector<CycleBranch> branches;
    std::vector<CycleBifurcation> points;  ///< by rising value
    std::vector<Diagnostic> warnings;

    /// Adds a point, unless another branch has given it.
    void add(CycleBifurcation point, const Sweep& diagram);
};

/// The cycles of a flow over a sweep, or the periodic orbits of a map or a forced flow that take more than
/// one period. `show` is given the branches so far.
CycleDiagram sweepCycles(const System& system, const Sweep& diagram, const Control& control = {},
                         const std::function<void(const CycleDiagram&)>& show = {});

/// The three methods of `sweepCycles`.
CycleDiagram continueCycles(const System& system, const Sweep& diagram, const Control& control,
                            const std::function<void(const CycleDiagram&)>& show);
CycleDiagram continueSubharmonics(const System& system, const Sweep& diagram, const Control& control);
std::vector<CycleBranch> sampleCycles(const System& system, const Sweep& diagram, const Control& control);

/// The states that a map keeps visiting at one value.
struct Visits {
    double value = 0;
    std::vector<Vector> states;
};

/// The orbit diagram of an autonomous map, leaving out the values at which the orbit comes to rest.
std::vector<Visits> sweepAttractors(const System& system, const Sweep& diagram, const Control& control = {});

}  // namespace retrato
