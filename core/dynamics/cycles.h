#pragma once

#include "core/equilibria/equilibria.h"
#include "core/solve/orbit.h"

// Isolated periodic orbits.
//
// In the plane every cycle goes round an equilibrium, so the return map is scanned on a ray from each,
// forwards for the stable cycles and backwards for the unstable ones. With more dimensions, orbits are
// followed until they nearly repeat and closed by multiple shooting, as are those that close through a reset.
// Others are continued from each focus, in an artificial damping. Forced systems and maps get Newton's method
// on the stroboscopic map, from orbits and from a spread of states; pulses count as forcing. With delays,
// only a cycle that an orbit settles on is found, and it has no multipliers. This is a search, not a proof:
// it misses cycles that lie closer together than its samples, that attract by less than about 10⁻⁶ a turn, or
// that slide along a discontinuity.
namespace retrato {

struct Cycle {
    Vector state;  ///< at t = 0 where the system is forced
    double period = 0;
    Stability stability = Stability::Undecided;
    int turns = 0;            ///< ±1 if it goes round an angle; its path then ends a turn from where it began
    bool semistable = false;  ///< attracts on one side only, and so is unstable
    ComplexVector multipliers;  ///< largest first, without the trivial 1 of an autonomous flow
    std::vector<Vector> path;   ///< states once round, forwards in time, ending where they began
    std::vector<int> jumps;     ///< the points of the path from which an event leads to the next
    std::vector<Vector>
        sectionPoints;  ///< of a map or a forced flow: the state at each period of the forcing
};

struct Cycles {
    std::vector<Cycle> cycles;
    bool searched = true;  ///< false where the warnings say why no search could be made
    std::vector<Diagnostic> warnings;
    double work = 0;  ///< in steps of integration
};

/// Those who ask many times can trade care for speed.
enum class SearchEffort {
    Glance,  ///< attracting cycles only, from a few orbits
    Rough,   ///< fewer samples, and about four digits
    Full,
};

struct CycleOptions {
    SearchEffort effort = SearchEffort::Full;
    Control control;
};

constexpr int mostCycleDimensions = 30;
/// In periods of the forcing, or steps of a map.
constexpr int longestSubharmonic = 32;

/// The cycles that pass through `box` and stay feasible. `equilibria` are those of the box.
Cycles findCycles(const System& system, const Box& box, const std::vector<Equilibrium>& equilibria,
                  const CycleOptions& options = {});

/// Quick enough for each frame of a drag: what Newton's method makes of the cycles of nearby values, and the
/// small ones beside a Hopf point. All that it gives exist, to about four digits; it may miss others.
std::vector<Cycle> followCycles(const System& system, const Box& box,
                                const std::vector<Equilibrium>& equilibria,
                                const std::vector<Cycle>& previous, const Control& control = {});

/// Whether a cycle passes through the box.
bool meets(const Cycle& cycle, const Box& box);

/// The states at the multiples of the period after `from`, up to `count` of them; fewer if the orbit ends.
std::vector<Vector> stroboscope(const System& system, const Vector& start, double from, int count,
                                const Control& control = {});

}  // namespace retrato
