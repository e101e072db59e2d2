#include <algorithm>
#include <utility>

#include "core/dynamics/cycle_search.h"
#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"

namespace retrato {

Function withDivergence(const Function& rate) {
    Graph graph = rate.graph();
    std::vector<Expr> rates = rate.expressions();
    rates.push_back(graph.add(derivative(graph, rates[0], graph.variable(0)),
                              derivative(graph, rates[1], graph.variable(1))));
    return {graph, rates, 3};
}

bool mayHavePlanarCycles(const ScaledSystem& scaled) {
    // A variable with an equation to itself moves one way only.
    for (int i = 0; i < 2; ++i) {
        if (std::ranges::count(scaled.rate().graph().leaves(scaled.rate().expressions()[i], Op::Variable),
                               1 - i) == 0)
            return false;
    }
    if (scaled.jumps()) return true;
    const Box reach = widened(scaled.box(), farthestReach);
    const Interval region[] = {{reach[0].low, reach[0].high}, {reach[1].low, reach[1].high}, {}};
    Interval values[3];
    IntervalEvaluator(withDivergence(scaled.rate()))(region, {}, values);
    const Interval& divergence = values[2];
    const bool regular = values[0].continuous && values[1].continuous && divergence.continuous;
    if (divergence.low == 0 && divergence.high == 0) return !regular;
    return !regular || divergence.contains(0);
}

std::vector<Vector> singularPoints(const ScaledSystem& scaled) {
    constexpr int halvings = 70;
    constexpr size_t mostCells = 600;  // more lie along a curve
    IntervalEvaluator evaluate(scaled.rate());
    const Box box = widened(scaled.box(), 0.01);
    std::vector<IntervalBox> cells{{{box[0].low, box[0].high}, {box[1].low, box[1].high}}};
    for (int halving = 0; halving < halvings && cells.size() < mostCells; ++halving) {
        for (IntervalBox cell : std::exchange(cells, {})) {
            Interval rates[2];
            evaluate(cell.data(), {}, rates);
            if ((rates[0].continuous && rates[1].continuous) || rates[0].empty() || rates[1].empty())
                continue;
            Interval& side = cell[halving % 2];
            cells.push_back(cell);
            cells.back()[halving % 2].high = side.low = side.low + 0.4871 * side.width();
            cells.push_back(std::move(cell));
        }
    }
    std::vector<Vector> points;
    for (const IntervalBox& cell : cells) {
        const Vector point{cell[0].middle(), cell[1].middle()};
        if (std::ranges::none_of(points, [&](const Vector& old) { return distance(old, point) < 1e-3; }))
            points.push_back(point);
    }
    return cells.size() < mostCells && points.size() <= 4 ? points : std::vector<Vector>();
}

bool seemsToLackCycles(const ScaledSystem& scaled, std::vector<Vector> points) {
    constexpr int samples = 120;
    if (scaled.jumps()) return false;
    for (int index = 0; index < samples; ++index) points.push_back(spreadPoint(scaled.box(), index));
    Evaluator evaluate(withDivergence(scaled.rate()));
    Range seen[4] = {{0, 0}, {0, 0}, {0, 0}, {0, 0}};
    for (const Vector& point : points) {
        const double input[] = {point[0], point[1], 0};
        double values[3];
        evaluate(input, 0, values);
        if ((scaled.nonNegative(0) && point[0] <= 0) || (scaled.nonNegative(1) && point[1] <= 0) ||
            !scaled.feasible(point))
            continue;
        for (int weight = 0; weight < 4; ++weight) {
            double divergence = values[2];
            for (int i = 0; i < 2; ++i) {
                if ((weight >> i & 1) != 0 && scaled.nonNegative(i)) divergence -= values[i] / point[i];
            }
            seen[weight] = {std::min(seen[weight].low, divergence), std::max(seen[weight].high, divergence)};
        }
    }
    return std::ranges::any_of(
        seen, [](Range range) { return std::min(-range.low, range.high) <= 1e-12 * range.width(); });
}

}  // namespace retrato
