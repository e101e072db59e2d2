#include "core/numeric/scaling.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

namespace retrato {

Scaling::Scaling(const Box& box) {
    for (const Range& range : box)
        widths.push_back(range.width() > 0 ? std::exp2(std::round(std::log2(range.width()))) : 1);
}

Vector Scaling::scaled(Vector x) const {
    for (size_t j = 0; j < widths.size(); ++j) x[j] /= widths[j];
    return x;
}

Vector Scaling::unscaled(Vector z) const {
    for (size_t j = 0; j < widths.size(); ++j) z[j] *= widths[j];
    return z;
}

double Scaling::distance(std::span<const double> a, std::span<const double> b) const {
    double largest = 0;
    for (size_t j = 0; j < widths.size(); ++j) largest = std::max(largest, std::abs(a[j] - b[j]) / widths[j]);
    return largest;
}

double Scaling::size(const IntervalBox& cell) const {
    double largest = 0;
    for (size_t j = 0; j < widths.size(); ++j) largest = std::max(largest, cell[j].width() / widths[j]);
    return largest;
}

IntervalBox Scaling::around(const Vector& x, double fraction) const {
    IntervalBox cell(x.size());
    for (int j = 0; j < std::ssize(x); ++j) cell[j] = around(j, x[j], fraction * widths[j]);
    return cell;
}

Interval Scaling::around(int index, double x, double radius) const {
    // Near 0, where relative rounding says nothing, points closer than this share of the box are one.
    constexpr double resolution = 1e-17;
    radius += 4 * DBL_EPSILON * std::abs(x) + resolution * widths[index];
    return {x - radius, x + radius};
}

}  // namespace retrato
