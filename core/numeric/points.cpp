#include "core/numeric/points.h"

#include <algorithm>
#include <cmath>

namespace retrato {

double distance(std::span<const double> a, std::span<const double> b) {
    double sum = 0;
    for (size_t i = 0; i < std::min(a.size(), b.size()); ++i) sum += (a[i] - b[i]) * (a[i] - b[i]);
    return std::sqrt(sum);
}

double diameter(const std::vector<Vector>& points) {
    double diagonal = 0;
    for (const Range& range : boundsOf(points)) diagonal = std::hypot(diagonal, range.width());
    return diagonal;
}

Box boundsOf(const std::vector<Vector>& points) {
    Box box;
    for (const double value : points.front()) box.push_back({value, value});
    for (const Vector& point : points) {
        for (size_t i = 0; i < box.size(); ++i) {
            box[i] = {std::min(box[i].low, point[i]), std::max(box[i].high, point[i])};
        }
    }
    return box;
}

Box hull(Box a, const Box& b) {
    for (size_t i = 0; i < a.size(); ++i)
        a[i] = {std::min(a[i].low, b[i].low), std::max(a[i].high, b[i].high)};
    return a;
}

Box widened(Box box, double margin) {
    for (Range& range : box) range = {range.at(-margin), range.at(1 + margin)};
    return box;
}

bool holds(const Box& box, std::span<const double> point) {
    for (size_t i = 0; i < std::min(box.size(), point.size()); ++i) {
        if (!box[i].contains(point[i])) return false;
    }
    return true;
}

Vector spreadPoint(const Box& box, int index) {
    // Multiples of the powers of the root of x^(n+1) = x + 1, which generalises the golden ratio.
    double ratio = 2;
    for (int round = 0; round < 20; ++round) ratio = std::pow(1 + ratio, 1.0 / (box.size() + 1.0));
    Vector point;
    double stride = 1;
    for (const Range& range : box) {
        stride /= ratio;
        point.push_back(range.at(std::fmod(0.5 + stride * (index + 1), 1.0)));
    }
    return point;
}

double fractionAlong(const Vector& a, const Vector& b, const Vector& point) {
    double along = 0;
    double length = 0;
    for (size_t i = 0; i < a.size(); ++i) {
        along += (point[i] - a[i]) * (b[i] - a[i]);
        length += (b[i] - a[i]) * (b[i] - a[i]);
    }
    return length > 0 ? along / length : 0;
}

Vector blend(const Vector& a, const Vector& b, double fraction) {
    Vector point = a;
    for (size_t i = 0; i < a.size(); ++i) point[i] += fraction * (b[i] - a[i]);
    return point;
}

double distanceToSegment(const Vector& a, const Vector& b, const Vector& point) {
    return distance(blend(a, b, std::clamp(fractionAlong(a, b, point), 0.0, 1.0)), point);
}

}  // namespace retrato
