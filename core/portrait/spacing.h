#pragma once

#include "core/base/control.h"
#include "core/portrait/plane.h"

namespace retrato {

/// Up to `most` feasible starting points whose orbits spread evenly over the window. Each is the point
/// farthest from the lines in `taken` and from the orbits of those before it; the search stops early once no
/// gap is left.
std::vector<Point> spacedStarts(const System& system, const Plane& plane, const Window& window,
                                const std::vector<Polyline>& taken, int most, const Control& control = {});

/// Whether orbits are followed into the past as well. In a projection or under forcing, the past only
/// clutters the picture, and a map may have none.
bool hasTidyPast(const System& system);

/// The orbit through `start` as a line in the window, forwards or backwards over the time span, cut where
/// it has gone far from the window or left the feasible region.
Polyline followInPlane(const System& system, const Plane& plane, const Window& window, const Vector& start,
                       bool backwards, const Control& control = {});

}  // namespace retrato
