#pragma once

#include "core/portrait/plane.h"

namespace retrato {

/// For a flow of one dimension: (t, y) → y′, with time as an input like any other.
Function slopeOf(const Plane& line);

/// Round slopes whose isoclines spread over the window, with 0 among them if it occurs there.
Vector isoclineLevels(const Function& slope, const Window& window);

}  // namespace retrato
