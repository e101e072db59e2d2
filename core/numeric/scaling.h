#pragma once

#include "core/expression/interval.h"
#include "core/numeric/points.h"

namespace retrato {

using IntervalBox = std::vector<Interval>;

/// Measures in shares of a box, so that axes of any units count alike.
struct Scaling {
    Vector widths;  ///< each the nearest power of two, so that scaling adds no rounding

    explicit Scaling(const Box& box);
    Vector scaled(Vector x) const;
    Vector unscaled(Vector z) const;
    /// The largest difference in any coordinate.
    double distance(std::span<const double> a, std::span<const double> b) const;
    double size(const IntervalBox& cell) const;
    /// The points within `fraction` of `x`, and within rounding of it.
    IntervalBox around(const Vector& x, double fraction = 0) const;
    /// The same for one coordinate, with the radius in its own units.
    Interval around(int index, double x, double radius) const;
};

}  // namespace retrato
