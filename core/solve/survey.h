#pragma once

#include "core/solve/orbit.h"

namespace retrato {

enum class GrowthKind {
    Bounded,
    Steady,     ///< like a power of time, as a running total does
    Explosive,  ///< exponentially or faster
};

/// An orbit that is followed roughly, for as long as it takes to tell what it does, whatever the units.
struct Survey {
    Orbit orbit;
    Box reach;  ///< the least and greatest value of each variable
    std::vector<GrowthKind> growth;

    bool bounded(int variable) const { return growth[variable] == GrowthKind::Bounded; }
    bool explodes() const;
};

/// Follows `start` until it rests, runs away or has taken `mostSteps`.
Survey surveyOrbit(const System& system, const Vector& start, int mostSteps, const Control& control,
                   bool backwards = false);

/// The box round an orbit's points up to a time, in the direction that it runs.
Box reachUntil(const Orbit& orbit, double t);

}  // namespace retrato
