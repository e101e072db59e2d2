#pragma once

#include "core/portrait/plane.h"

namespace retrato {

/// Whether a point of the plane is in the feasible region, edges included.
bool feasibleAt(const Plane& plane, Point point);

/// The last feasible point on the way from one that is feasible to one that is not, by bisection.
Point lastFeasible(const Plane& plane, Point inside, Point outside, int halvings);

/// Evenly spaced positions that stay put when the range is panned.
Vector lattice(Range range, int count);

struct FieldSamples {
    std::vector<Point> at;
    std::vector<Point> rate;
};

/// The field on a lattice of about `columns` × `rows` points that is fixed to the plane, so that it moves
/// with a pan. Points that are infeasible, undefined or at rest are left out.
FieldSamples sampleField(const Plane& plane, const Window& window, int columns, int rows, double t);

/// The same at any points.
FieldSamples sampleField(const Plane& plane, const Polyline& places, double t);

/// The feasible part of the window. Linear constraints give one exact polygon; any other kind gives a raster.
struct FeasibleRegion {
    Polyline polygon;
    Raster infeasible;  ///< class 1 where a curved constraint fails; empty if there is no such constraint
    bool wholeWindow = true;
};
FeasibleRegion feasibleRegion(const Plane& plane, const Window& window);

/// The graph of the first output of `function` along y = 0, broken at poles and jumps.
Polyline graphOf(const Function& function, Range range, double t);

}  // namespace retrato
