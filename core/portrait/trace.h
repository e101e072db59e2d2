#pragma once

#include "core/portrait/plane.h"
#include "core/solve/orbit.h"

namespace retrato {

using Projection = std::function<Point(std::span<const double> state)>;

/// An orbit as a line that looks smooth in `window`: steps on view are split, through the dense output,
/// until they are within a fifth of a pixel of the curve on a plot 1,200 pixels wide. It is broken at jumps.
Polyline traceOrbit(const Orbit& orbit, const Projection& project, const Window& window);
Polyline traceOrbit(const Orbit& orbit, const Plane& plane, const Window& window);

/// The jumps alone, each a line of its own.
Polyline traceJumps(const Orbit& orbit, const Projection& project);

/// The orbit's own points, with nothing between them: the iterates of a map.
Polyline orbitPoints(const Orbit& orbit, const Plane& plane);

}  // namespace retrato
