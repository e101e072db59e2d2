#pragma once

#include "core/solve/delays.h"
#include "core/solve/orbit_writer.h"

namespace retrato {

struct Problem {
    const Function& rate;
    std::vector<bool> positive;  ///< may be empty
    double to = 0;
    /// The rate to go on with once these positive variables have been found at 0 and falling.
    std::function<Function(const std::vector<int>&)> whenDepleted;
    std::span<const CompiledEvent> events;
    Past* past = nullptr;  ///< gives the further inputs of a rate with delays
};

/// Continues the writer's orbit with adaptive steps, and tells why it ended.
Ending integrate(const Problem& problem, const OrbitOptions& options, OrbitWriter& writer);

/// Why a state has no finite successor: overflow, or the edge of the domain.
Ending endingBeforeNonFinite(const Vector& state);

}  // namespace retrato
