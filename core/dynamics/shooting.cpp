#include "core/dynamics/shooting.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr int mostLegSteps = 20'000;
constexpr int mostIterations = 24;
constexpr int mostSlowSteps = 8;           // near an isolated orbit each step is far shorter than the last
constexpr double openingTolerance = 1e-6;  // Newton's first steps need no more
constexpr double longestStep = 0.25;       // box widths
constexpr double farAway = 20;             // box widths

}  // namespace

Shooter::Shooter(const ScaledSystem& scaled, Budget& budget)
    : scaled_(scaled),
      budget_(budget),
      freePeriod_(!scaled.system().discrete() && !scaled.system().dependsOnTime()) {
    // (x, v) ↦ (f(x), J(x) v).
    const Function variation = scaled.rate().tangent();
    Graph graph;
    std::vector<Expr> rates = graph.import(scaled.rate().graph(), scaled.rate().expressions());
    const std::span changes = std::span(variation.expressions()).last(scaled.size());
    for (const Expr change : graph.import(variation.graph(), changes)) rates.push_back(change);
    tangent_ = Function(graph, rates, 2 * scaled.size());
}

std::optional<Vector> Shooter::endOf(const Function& rate, Vector point, Range span, double tolerance) {
    if (budget_.spent()) return {};
    if (!scaled_.system().discrete()) {
        const Orbit orbit =
            scaled_.follow(rate, point, span.low, span.high, budget_.options(tolerance, mostLegSteps));
        budget_.charge(orbit);
        return orbit.ending() == Ending::Finished ? std::optional(orbit.endState()) : std::nullopt;
    }
    Evaluator step(rate);
    Vector next = point;
    for (long t = std::lround(span.low); t < std::lround(span.high) && !budget_.spent(); ++t) {
        step(point.data(), static_cast<double>(t), next.data());
        std::swap(point, next);
        budget_.charge(1);
    }
    return allFinite(point) && !budget_.spent() ? std::optional(point) : std::nullopt;
}

std::optional<Vector> Shooter::advance(Vector point, Range span, double tolerance) {
    return endOf(scaled_.rate(), std::move(point), span, tolerance);
}

std::optional<Vector> Shooter::column(const Vector& point, int index, Range span, double tolerance) {
    const int size = scaled_.size();
    Vector unit(size);
    unit[index] = 1;
    if (scaled_.jumps() && !scaled_.system().discrete()) {
        const double step = 0.1 * std::cbrt(tolerance);
        const auto above = advance(moved(point, step, unit), span, tolerance);
        const auto below = advance(moved(point, -step, unit), span, tolerance);
        auto both = advance(point, span, tolerance);
        if (!above || !below || !both) return {};
        for (int i = 0; i < size; ++i) both->push_back(((*above)[i] - (*below)[i]) / (2 * step));
        return both;
    }
    Vector both = point;
    both.insert(both.end(), unit.begin(), unit.end());
    return endOf(tangent_, both, span, tolerance);
}

std::optional<ShootingSegment> Shooter::leg(const Vector& point, Range span, double tolerance) {
    const int size = scaled_.size();
    ShootingSegment leg{{}, Matrix(size, size)};
    for (int j = 0; j < size; ++j) {
        const auto both = column(point, j, span, tolerance);
        if (!both) return {};
        leg.end.assign(both->begin(), both->begin() + size);
        for (int i = 0; i < size; ++i) leg.sensitivity(i, j) = (*both)[size + i];
    }
    return leg;
}

/// The change of every node, then that of the logarithm of a free period. Sets the monodromy on the way.
std::optional<Vector> Shooter::newtonStep(Loop& loop, double tolerance) {
    const int size = scaled_.size();
    const int legs = static_cast<int>(loop.nodes.size());
    const int last = size * legs;
    const double length = loop.period / legs;
    Matrix system(last + freePeriod_, last + freePeriod_);
    Vector misses(system.rows);
    loop.monodromy = Matrix::identity(size);
    for (int k = 0; k < legs; ++k) {
        const auto part = leg(loop.nodes[k], {k * length, (k + 1) * length}, tolerance);
        if (!part) return {};
        loop.monodromy = part->sensitivity * loop.monodromy;
        const int next = (k + 1) % legs;
        const Vector velocity = freePeriod_ ? scaled_.rate()(part->end) : Vector();
        for (int i = 0; i < size; ++i) {
            const int row = k * size + i;
            misses[row] = loop.nodes[next][i] - part->end[i];
            for (int j = 0; j < size; ++j) system(row, k * size + j) = part->sensitivity(i, j);
            system(row, next * size + i) -= 1;
            if (!freePeriod_) continue;
            system(row, last) = length * velocity[i];
            system(last, next * size + i) = length * velocity[i];  // the nodes do not slide along the orbit
        }
    }
    budget_.charge(std::pow(system.rows, 3) / 1000);
    return solve(system, misses);
}

std::optional<Loop> Shooter::close(Loop loop, double tolerance,
                                   const std::function<bool(const Loop&)>& hopeless) {
    const int size = scaled_.size();
    const Box reach = widened(scaled_.box(), farAway);
    bool closing = false;
    double previous = HUGE_VAL;
    int slowSteps = 0;
    for (int iteration = 0; iteration < mostIterations; ++iteration) {
        const auto step = newtonStep(loop, closing ? tolerance : openingTolerance);
        if (!step || hopeless(loop)) return {};
        const double length = maxNorm(*step);
        if (length > previous / 2 && ++slowSteps > (closing ? mostSlowSteps / 2 : mostSlowSteps)) return {};
        previous = length;
        const double fraction = length > longestStep ? longestStep / length : 1;
        for (size_t k = 0; k < loop.nodes.size(); ++k) {
            for (int i = 0; i < size; ++i) loop.nodes[k][i] += fraction * (*step)[k * size + i];
            scaled_.clamp(loop.nodes[k]);
        }
        if (freePeriod_) loop.period *= 1 + fraction * step->back();
        if (!holds(reach, loop.nodes[0]) && !holds(reach, loop.nodes[loop.nodes.size() / 2])) return {};
        // Judged against the loop's own size, so that one which shrinks on to an equilibrium never passes.
        const double extent = std::clamp(diameter(loop.nodes), freePeriod_ ? 0 : 1e-3, 1.0);
        if (closing && length <= 1e4 * tolerance * extent) {
            // The monodromy is that of the nodes before they moved.
            if (length > 10 * tolerance && !newtonStep(loop, tolerance)) return {};
            return loop;
        }
        closing = closing || length < 1e-3;
    }
    return {};
}

}  // namespace retrato
