#pragma once

#include "core/dynamics/bifurcation_curves.h"
#include "core/dynamics/limits.h"
#include "core/dynamics/oscillations.h"
#include "core/regimes/regimes.h"
#include "widgets/typeset/formula.h"

// Cycles, limits and bifurcations in words that the window and the command line share.
namespace retrato {

/// "Limit cycles", "Periodic solutions" or "Periodic orbits", as suits the system.
QString cyclesHeading(const System& system);
/// "stable limit cycle".
QString nameOf(const System& system, const Cycle& cycle);
/// "period 6.28, multiplier 0.00187".
Formula figuresOf(const Cycle& cycle, int digits = 3);

/// What an orbit tends to: "the stable focus at (0.33, 0.29)".
Formula limitPhrase(const LimitFinder& finder, const Limit& limit);

/// "basin of (0, 1)", with the place in the plane.
Formula basinName(const Plane& plane, const Limit& attractor);

/// "backward transcritical", "supercritical Hopf".
QString nameOf(const Bifurcation& point);
QString nameOf(Bifurcation::Kind kind);
QString nameOf(CycleBifurcation::Kind kind);
QString nameOf(CodimensionTwoPoint::Kind kind);
QString nameOf(const LongRun& regime, const System& system);

}  // namespace retrato
