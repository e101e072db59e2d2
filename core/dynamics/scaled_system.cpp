#include "core/dynamics/scaled_system.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

/// Whether the plane where a coordinate is 0 is invariant, by the form of its equation.
bool vanishesWithItself(const Function& rate, int index) {
    Graph graph;
    const Expr own[] = {rate.expressions()[index]};
    const auto atZero = [&](const Node& leaf) {
        return leaf.op == Op::Variable && leaf.a == index ? Graph::zero : Expr{-1};
    };
    return graph.import(rate.graph(), own, atZero)[0] == Graph::zero;
}

bool jumpsWithState(const Function& rate) {
    const Graph& graph = rate.graph();
    return std::ranges::any_of(graph.reachable(rate.expressions()), [&](Expr e) {
        constexpr Op jumping[] = {Op::Sign, Op::Floor, Op::Ceil, Op::Step, Op::Mod, Op::Less, Op::LessEqual};
        return std::ranges::count(jumping, graph[e].op) > 0 && graph.uses(e, Op::Variable);
    });
}

Function rescaled(const Function& rate, const Vector& scales) {
    Graph graph;
    std::vector<Expr> rates = graph.import(rate.graph(), rate.expressions(), [&](const Node& leaf) {
        if (leaf.op != Op::Variable) return Expr{-1};
        return graph.multiply(graph.constant(scales[leaf.a]), graph.variable(leaf.a));
    });
    for (size_t i = 0; i < rates.size(); ++i) {
        rates[i] = graph.multiply(graph.constant(1 / scales[i]), rates[i]);
    }
    return {graph, rates, rate.inputs()};
}

}  // namespace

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
    for (size_t i = 0; i < box.size(); ++i) {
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

double crossingTime(const Orbit& orbit, int end, const std::function<double(const Vector&)>& side) {
    Vector state(orbit.state(end).begin(), orbit.state(end).end());
    const bool endsAbove = side(state) >= 0;
    double before = orbit.time(end - 1);
    double after = orbit.time(end);
    for (int halving = 0; halving < 48; ++halving) {
        const double middle = (before + after) / 2;
        orbit.within(end - 1, middle, state.data());
        ((side(state) >= 0) == endsAbove ? after : before) = middle;
    }
    return after;
}

bool repeatsWithPeriod(const System& system, const Box& box) {
    constexpr double agreement = 1e-4;  // lets a period be typed as 6.28319
    const double period = system.period().value_or(0);
    if (!(period > 0) || (system.discrete() && period != std::round(period))) return false;
    double largest = 0;
    double change = 0;
    for (int sample = 0; sample < 12; ++sample) {
        const Vector state = spreadPoint(box, sample);
        const double t = system.discrete() ? sample : spreadPoint({{0, period}}, sample)[0];
        const Vector now = system.rate()(state, t);
        const Vector later = system.rate()(state, t + period);
        if (!allFinite(now) || !allFinite(later)) continue;
        largest = std::max(largest, norm(now));
        change = std::max(change, distance(now, later));
    }
    return change <= agreement * largest;
}

ScaledSystem::ScaledSystem(const System& system, const Box& box) : system_(system) {
    const Reduced& reduced = system.reduced();
    for (const int variable : reduced.kept) {
        const Range range = box[variable];
        // A power of two, so that scaling adds no rounding.
        const double scale = range.width() > 0 ? std::exp2(std::round(std::log2(range.width()))) : 1;
        keepsSign_.push_back(system.model().variables[variable].compartment ||
                             (!system.discrete() && vanishesWithItself(reduced.rate, size())));
        scales_.push_back(scale);
        box_.push_back({range.low / scale, range.high / scale});
    }
    rate_ = rescaled(reduced.rate, scales_);
    jumps_ = jumpsWithState(rate_);
}

Vector ScaledSystem::coordinates(const Vector& state) const {
    Vector point = system_.reduced().project(state);
    for (int i = 0; i < size(); ++i) point[i] /= scales_[i];
    return point;
}

Vector ScaledSystem::state(std::span<const double> coordinates) const {
    Vector point = scales_;
    for (int i = 0; i < size(); ++i) point[i] *= coordinates[i];
    return size() == system_.size() ? point : system_.reduced().lift(point);
}

bool ScaledSystem::feasible(std::span<const double> coordinates) const {
    const double slack = 1e-9 * maxNorm(scales_);  // the error of an orbit that runs along an edge
    return std::ranges::all_of(system_.constraints()(state(coordinates)),
                               [&](double room) { return room >= -slack; });
}

void ScaledSystem::clamp(Vector& coordinates) const {
    for (int i = 0; i < size(); ++i) {
        if (nonNegative(i)) coordinates[i] = std::max(coordinates[i], 0.0);
    }
}

Orbit ScaledSystem::follow(const Function& flow, const Vector& start, double from, double to,
                           const OrbitOptions& options) const {
    std::vector<bool> positive(start.size());
    for (int i = 0; i < size(); ++i) positive[i] = keepsSign_[i] && start[i] > 0;
    return solveFlow(flow, positive, start, from, to, options);
}

}  // namespace retrato
