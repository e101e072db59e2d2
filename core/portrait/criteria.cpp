#include "core/portrait/criteria.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/expression/factors.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

using DulacVerdict = DulacResult::Verdict;

/// A few hundredths of a second.
constexpr size_t mostDulacCells = 60'000;
constexpr int deepestDulacCell = 16;
/// A sum this small beside its terms is 0.
constexpr double rounding = 1e-12;

std::array<Interval, 2> intervalsOf(const Window& cell) {
    return {{{cell.x.low, cell.x.high}, {cell.y.low, cell.y.high}}};
}

void quarter(const Window& cell, std::vector<Window>& into) {
    for (const Range x : {Range{cell.x.low, cell.x.at(0.5)}, Range{cell.x.at(0.5), cell.x.high}}) {
        into.push_back({x, {cell.y.low, cell.y.at(0.5)}});
        into.push_back({x, {cell.y.at(0.5), cell.y.high}});
    }
}

/// A hole, however small, holds a negative local minimum of some constraint. False if intervals rule that
/// out.
bool mayHaveHole(const Function& constraints, const Window& window) {
    constexpr int deepest = 36;
    constexpr size_t mostCells = 2000;
    Graph graph = constraints.graph();
    const auto slope = [&](Expr e, int axis) { return derivative(graph, e, graph.variable(axis)); };
    return std::ranges::any_of(constraints.expressions(), [&](Expr g) {
        const Expr gx = slope(g, 0);
        const Expr gy = slope(g, 1);
        const Expr hessian =
            graph.subtract(graph.multiply(slope(gx, 0), slope(gy, 1)), graph.make(Op::Square, slope(gx, 1)));
        // Along a variable that it does not use, a constraint cuts a strip.
        if (gx == Graph::zero || gy == Graph::zero) return false;
        IntervalEvaluator evaluate(Function(graph, std::array{g, gx, gy, hessian}, 2));
        const auto hasNoMinimum = [&](const Window& cell) {
            std::array<Interval, 4> on;
            evaluate(intervalsOf(cell).data(), {}, on.data());
            const bool saddle = on[1].continuous && on[2].continuous && on[3].high < 0;
            return on[0].empty() || on[0].low >= 0 ||
                   (on[0].continuous && (!on[1].contains(0) || !on[2].contains(0) || saddle));
        };
        std::vector<Window> cells{window};
        for (int depth = 0; depth < deepest && !cells.empty() && cells.size() < mostCells; ++depth) {
            for (const Window& cell : std::exchange(cells, {})) {
                if (!hasNoMinimum(cell)) quarter(cell, cells);
            }
        }
        return std::ranges::any_of(cells, [&](const Window& cell) {
            const bool interior = window.contains({cell.x.at(-4), cell.y.at(-4)}) &&
                                  window.contains({cell.x.at(5), cell.y.at(5)});
            return (interior || cells.size() >= mostCells) && !hasNoMinimum(cell);
        });
    });
}

class DulacTest {
public:
    DulacTest(const Function& weight, const Function& rate, const Function& constraints, const Window& window)
        : divergence_(weightedDivergence(weight, rate)),
          weight_(weight),
          rate_(rate),
          constraints_(constraints),
          margins_(constraints.outputs()),
          window_(window) {}

    DulacResult run(const Control& control) {
        std::vector<Window> level{window_};
        std::vector<Window> undecided;
        size_t spent = 0;
        for (int depth = 0;; ++depth) {
            control.check();
            undecided.clear();
            std::ranges::copy_if(level, std::back_inserter(undecided),
                                 [&](const Window& cell) { return !decide(cell); });
            spent += level.size();
            if (positive_ && negative_) return {DulacVerdict::BothSigns};
            if (undecided.empty() || depth == deepestDulacCell ||
                spent + 4 * undecided.size() > mostDulacCells)
                break;
            level.clear();
            for (const Window& cell : undecided) quarter(cell, level);
        }
        if (std::ranges::any_of(undecided,
                                [&](const Window& cell) { return !isSmooth(cell) && isInterior(cell); })) {
            return {DulacVerdict::Singular};
        }
        if (vanishes_ || (!positive_ && !negative_)) return {DulacVerdict::Vanishes};
        DulacResult result{DulacVerdict::NoCycles, positive_ ? 1 : -1, true};
        for (const Window& cell : undecided) {
            if (hasOneSign(divergenceOn(cell))) continue;
            result.proven = false;
            result.sampledFraction += cell.x.width() / window_.x.width() * cell.y.width() / window_.y.width();
        }
        return result;
    }

private:
    bool hasOneSign(const Interval& range) const {
        return !range.empty() && (positive_ ? range.low >= 0 : negative_ && range.high <= 0);
    }
    Interval divergenceOn(const Window& cell) {
        Interval range;
        divergence_(intervalsOf(cell).data(), {}, &range);
        return range;
    }
    bool isSmooth(const Window& cell) {
        std::array<Interval, 3> ranges;
        weight_(intervalsOf(cell).data(), {}, ranges.data());
        rate_(intervalsOf(cell).data(), {}, ranges.data() + 1);
        return std::ranges::all_of(ranges,
                                   [](const Interval& range) { return range.continuous && !range.empty(); });
    }
    bool isFeasible(const Window& cell, double Interval::* bound) {
        constraints_(intervalsOf(cell).data(), {}, margins_.data());
        return std::ranges::all_of(margins_, [&](const Interval& margin) { return margin.*bound > 0; });
    }
    /// With a margin, because intervals smear a pole on the border over the cells next to it.
    bool isInterior(const Window& cell) {
        const Window grown{{cell.x.at(-1.5), cell.x.at(2.5)}, {cell.y.at(-1.5), cell.y.at(2.5)}};
        return window_.contains({grown.x.low, grown.y.low}) &&
               window_.contains({grown.x.high, grown.y.high}) && isFeasible(grown, &Interval::low);
    }

    /// Notes the sign at one point of the cell, and tells whether the cell needs no more work.
    bool decide(const Window& cell) {
        if (!isFeasible(cell, &Interval::high)) return true;
        const Point at{cell.x.at(0.4871), cell.y.at(0.4472)};
        const Window point{{at.x, at.x}, {at.y, at.y}};
        const bool inside = isFeasible(point, &Interval::low);
        if (const Interval sample = divergenceOn(point); inside && !sample.empty()) {
            positive_ = positive_ || sample.low > 0;
            negative_ = negative_ || sample.high < 0;
        }
        const Interval range = divergenceOn(cell);
        if (range.low == 0 && range.high == 0 && inside) return vanishes_ = true;
        return hasOneSign(range) && isSmooth(cell);
    }

    IntervalEvaluator divergence_;
    IntervalEvaluator weight_;
    IntervalEvaluator rate_;
    IntervalEvaluator constraints_;
    std::vector<Interval> margins_;
    Window window_;
    bool positive_ = false;
    bool negative_ = false;
    bool vanishes_ = false;
};

double unlessRounding(double sum, double size) { return std::abs(sum) <= rounding * size ? 0 : sum; }

}  // namespace

Function weightedDivergence(const Function& weight, const Function& rate) {
    Graph graph = rate.graph();
    const Expr factor = graph.import(weight.graph(), weight.expressions()).front();
    Expr sum = Graph::zero;
    for (int i = 0; i < 2; ++i) {
        const Expr weighted = cancelledProduct(graph, factor, rate.expressions()[i]);
        sum = graph.add(sum, derivative(graph, weighted, graph.variable(i)));
    }
    // Intervals are tighter once a factor of every term, such as an exponential weight, stands outside.
    sum = cancelledProduct(graph, sum, Graph::one);
    return {graph, {&sum, 1}, 2};
}

DulacResult testDulac(const Function& weight, const Function& rate, const Function& constraints,
                      const Window& window, const Control& control) {
    const DulacResult result = DulacTest(weight, rate, constraints, window).run(control);
    return result.verdict == DulacVerdict::NoCycles && mayHaveHole(constraints, window)
               ? DulacResult{DulacVerdict::Holed}
               : result;
}

Function changeAlongOrbits(const Function& value, const System& system) {
    Graph graph = system.rate().graph();
    const std::vector<Expr>& rates = system.rate().expressions();
    const Expr now = graph.import(value.graph(), value.expressions()).front();
    const auto onward = [&](const Node& leaf) {
        if (leaf.op == Op::Variable) return rates[leaf.a];
        return system.discrete() ? graph.add(graph.time(), Graph::one) : Graph::one;
    };
    const Expr change =
        system.discrete()
            ? graph.subtract(graph.import(value.graph(), value.expressions(), onward).front(), now)
            : differentiate(graph, {&now, 1}, onward).front();
    return {graph, {&change, 1}, system.size()};
}

Vector characteristicPolynomial(const ComplexVector& roots) {
    ComplexVector coefficients{1};
    Vector sizes{1};
    for (const Complex root : roots) {
        coefficients.emplace_back(0);
        sizes.push_back(0);
        for (size_t k = coefficients.size() - 1; k > 0; --k) {
            coefficients[k] -= root * coefficients[k - 1];
            sizes[k] += std::abs(root) * sizes[k - 1];
        }
    }
    for (size_t k = 0; k < sizes.size(); ++k) sizes[k] = unlessRounding(coefficients[k].real(), sizes[k]);
    return sizes;
}

Vector hurwitzMinors(const Vector& polynomial) {
    const int degree = static_cast<int>(polynomial.size()) - 1;
    Vector minors;
    for (int size = 1; size <= degree; ++size) {
        Matrix minor(size, size);
        double diagonal = 1;
        for (int i = 0; i < size; ++i) {
            for (int j = 0; j < size; ++j) {
                const int k = 2 * j - i + 1;
                if (k >= 0 && k <= degree) minor(i, j) = polynomial[k];
            }
            diagonal *= std::abs(minor(i, i));
        }
        minors.push_back(unlessRounding(determinant(minor), size <= 4 ? diagonal : 0));
    }
    return minors;
}

Vector juryMargins(const Vector& polynomial) {
    double atOne = 0;
    double atMinusOne = 0;
    double size = 0;
    for (size_t k = 0; k < polynomial.size(); ++k) {
        atOne += polynomial[k];
        atMinusOne += k % 2 == 0 ? polynomial[k] : -polynomial[k];
        size += std::abs(polynomial[k]);
    }
    Vector margins{unlessRounding(atOne, size * 1e-3), unlessRounding(atMinusOne, size * 1e-3)};
    for (Vector row = polynomial; row.size() > 2; row.pop_back()) {
        const double ratio = row.back() / row.front();
        margins.push_back(unlessRounding(1 - std::abs(ratio), 1));
        if (margins.back() == 0) break;
        row = moved(row, -ratio, Vector(row.rbegin(), row.rend()));
    }
    return margins;
}

}  // namespace retrato
