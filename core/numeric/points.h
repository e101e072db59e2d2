#pragma once

#include "core/base/matrix.h"

// Points and boxes in any number of dimensions.
namespace retrato {

double distance(std::span<const double> a, std::span<const double> b);
/// The diagonal of the smallest box around the points.
double diameter(const std::vector<Vector>& points);
/// The smallest box that holds the points, of which there is at least one.
Box boundsOf(const std::vector<Vector>& points);
Box hull(Box a, const Box& b);
/// The box with `margin` times its width added on every side.
Box widened(Box box, double margin);
bool holds(const Box& box, std::span<const double> point);
/// Point `index` of a sequence that fills the box evenly and avoids its middle and its diagonals.
Vector spreadPoint(const Box& box, int index);

/// Where the line through `a` and `b` is nearest to `point`: 0 at `a`, 1 at `b`.
double fractionAlong(const Vector& a, const Vector& b, const Vector& point);
Vector blend(const Vector& a, const Vector& b, double fraction);
double distanceToSegment(const Vector& a, const Vector& b, const Vector& point);

}  // namespace retrato
