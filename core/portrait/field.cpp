#include "core/portrait/field.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/numeric/scalar_root.h"
#include "core/portrait/polylines.h"

namespace retrato {
namespace {

/// Lets a remainder such as 1 − 0.7 − 0.3 count as on the edge.
constexpr double edgeSlack = 1e-12;

bool satisfied(const Vector& constraints, Point point) {
    const double slack = edgeSlack * (std::abs(point.x) + std::abs(point.y));
    return std::ranges::all_of(constraints, [&](double value) { return value >= -slack; });
}

/// The part of a convex polygon where an affine function is at least 0.
Polyline cut(const Polyline& polygon, const std::function<double(Point)>& value) {
    Polyline kept;
    for (size_t k = 0; k < polygon.size(); ++k) {
        const Point a = polygon[k];
        const Point b = polygon[(k + 1) % polygon.size()];
        const double atA = value(a);
        const double atB = value(b);
        if (atA >= 0) kept.push_back(a);
        if (atA * atB < 0) {
            const double fraction = atA / (atA - atB);
            kept.push_back({a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)});
        }
    }
    return kept;
}

Raster failures(const Function& constraints, const Window& window) {
    constexpr int size = 384;
    Raster raster{window, size, size, std::vector<unsigned char>(size * size)};
    Vector xs(size), ys(size), values(size);
    for (int k = 0; k < size; ++k) xs[k] = window.x.at((k + 0.5) / size);
    const std::array<const double*, 2> in{xs.data(), ys.data()};
    double* out = values.data();
    for (int index = 0; index < constraints.outputs(); ++index) {
        BlockEvaluator evaluate(constraints.select({index}));
        for (int row = 0; row < size; ++row) {
            std::ranges::fill(ys, window.y.at((row + 0.5) / size));
            evaluate(in.data(), 0, &out, size);
            for (int k = 0; k < size; ++k) raster.classes[row * size + k] |= values[k] >= 0 ? 0 : 1;
        }
    }
    return raster;
}

}  // namespace

Vector lattice(Range range, int count) {
    const double spacing = range.width() / count;
    const double first = (std::ceil(range.low / spacing - 0.5) + 0.5) * spacing;
    Vector positions(count);
    for (int k = 0; k < count; ++k) positions[k] = first + k * spacing;
    return positions;
}

bool feasibleAt(const Plane& plane, Point point) {
    return satisfied(plane.constraints()(std::array{point.x, point.y}), point);
}

Point lastFeasible(const Plane& plane, Point inside, Point outside, int halvings) {
    const auto holds = [&](double fraction) { return feasibleAt(plane, between(inside, outside, fraction)); };
    return between(inside, outside, bisect(holds, {0, 1}, halvings).inside);
}

FieldSamples sampleField(const Plane& plane, const Window& window, int columns, int rows, double t) {
    Polyline places;
    const Vector xs = lattice(window.x, columns);
    for (const double y : plane.isLine() ? Vector{0} : lattice(window.y, rows)) {
        for (const double x : xs) places.push_back({x, y});
    }
    return sampleField(plane, places, t);
}

FieldSamples sampleField(const Plane& plane, const Polyline& places, double t) {
    Evaluator rateAt(plane.rate());
    Evaluator constraintsAt(plane.constraints());
    Vector constraints(plane.constraints().outputs());
    FieldSamples samples;
    for (const Point place : places) {
        const std::array point{place.x, place.y};
        std::array<double, 2> rate{};
        constraintsAt(point.data(), t, constraints.data());
        if (!satisfied(constraints, place)) continue;
        rateAt(point.data(), t, rate.data());
        if (!allFinite(rate) || maxNorm(rate) == 0) continue;
        samples.at.push_back(place);
        samples.rate.push_back({rate[0], rate[1]});
    }
    return samples;
}

FeasibleRegion feasibleRegion(const Plane& plane, const Window& window) {
    const Function& constraints = plane.constraints();
    const SparseJacobian& slopes = constraints.jacobian();
    std::vector<int> curved;
    for (size_t k = 0; k < slopes.pattern.size(); ++k) {
        const bool constant = slopes.values.graph().isConstant(slopes.values.expressions()[k]);
        if (!constant && (curved.empty() || curved.back() != slopes.pattern[k].row))
            curved.push_back(slopes.pattern[k].row);
    }

    const Polyline whole{{window.x.low, window.y.low},
                         {window.x.high, window.y.low},
                         {window.x.high, window.y.high},
                         {window.x.low, window.y.high}};
    FeasibleRegion region{whole};
    const Vector atOrigin = constraints(Vector{0, 0});
    const Matrix gradient = constraints.jacobianAt(Vector{0, 0});
    for (int row = 0; row < constraints.outputs(); ++row) {
        if (std::ranges::binary_search(curved, row)) continue;
        region.polygon = cut(region.polygon, [&](Point p) {
            return atOrigin[row] + gradient(row, 0) * p.x + gradient(row, 1) * p.y;
        });
    }
    if (!curved.empty()) region.infeasible = failures(constraints.select(curved), window);
    region.wholeWindow = region.polygon == whole && std::ranges::count(region.infeasible.classes, 1) == 0;
    return region;
}

Polyline graphOf(const Function& function, Range range, double t) {
    constexpr int samples = 600;
    const Function first = function.select({0});
    Evaluator valueAt(first);
    IntervalEvaluator boundsOn(first);
    Polyline line;
    for (int k = 0; k <= samples; ++k) {
        const std::array point{range.at(static_cast<double>(k) / samples), 0.0};
        if (k > 0) {
            const std::array<Interval, 2> stretch{Interval{line.back().x, point[0]}, Interval{}};
            Interval bounds;
            boundsOn(stretch.data(), {t, t}, &bounds);
            if (!bounds.continuous) line.push_back({NAN, NAN});
        }
        line.push_back({point[0], 0});
        valueAt(point.data(), t, &line.back().y);
    }
    return line;
}

}  // namespace retrato
