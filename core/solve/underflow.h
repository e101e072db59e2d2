#pragma once

#include "core/solve/orbit.h"

namespace retrato {

/// A variable of a flow that faded to exactly 0 along the orbit, although 0 repels it at the end: its return,
/// which the orbit lacks, lies below the range of doubles. Only the end is examined.
std::optional<int> lostToUnderflow(const System& system, const Vector& start, const Orbit& orbit);

}  // namespace retrato
