#include "core/portrait/zero_curves.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/equilibria/root_solver.h"
#include "core/expression/derivative.h"
#include "core/expression/factors.h"
#include "core/numeric/scalar_root.h"
#include "core/portrait/polylines.h"

namespace retrato {
namespace {

/// Cells stop at 2⁻¹⁰ of the window, about a pixel.
constexpr int deepest = 10;
/// Bounds (size of a cell) × (turn of the gradient in it), about three times the error of a chord.
constexpr double straightness = 1e-3;
/// A fraction of a second, for all the factors of one function.
constexpr int mostContourCells = 300'000;
/// The accuracy of a vertex, as a share of the window.
constexpr double vertexError = 1e-12;
/// How finely a side with a pole or jump is searched for zeros beside it.
constexpr int sideDepth = 5;

double magnitude(const Interval& a) { return std::max(-a.low, a.high); }
double leastMagnitude(const Interval& a) { return std::max({a.low, -a.high, 0.0}); }
bool differInSign(double a, double b) { return (a > 0) != (b > 0) || (a < 0) != (b < 0); }

/// The first output and its two partial derivatives.
Function withGradient(Graph& graph, Expr e) {
    const Expr outputs[] = {e, derivative(graph, e, graph.variable(0)),
                            derivative(graph, e, graph.variable(1))};
    return {graph, outputs, 2};
}

/// Traces one factor of a function.
class FactorTracer {
public:
    FactorTracer(Function factor, const Function& whole, const Window& window, ZeroCurves& result,
                 int& budget)
        : factor_(std::move(factor)),
          values_(factor_),
          ranges_(factor_),
          wholeRange_(whole),
          window_(window),
          result_(result),
          budget_(budget) {}

    std::vector<Polyline> trace(const Control& control) {
        // A little beyond the window and unevenly, so that no side of a cell falls on a round number.
        const Window all{{window_.x.at(-0.00314), window_.x.at(1.00271)},
                         {window_.y.at(-0.00173), window_.y.at(1.00414)}};
        std::vector<Square> level{{all}};
        std::vector<Square> next;
        for (int depth = 0; !level.empty(); ++depth, level.swap(next), next.clear()) {
            control.check();
            budget_ -= static_cast<int>(level.size());
            if (budget_ < 0 && depth < deepest) result_.finished = false;
            const bool last = depth == deepest || (budget_ < 0 && depth > deepest / 2);
            for (const Square& square : level) visit(square, last, next);
        }
        return stitched(segments_, window_);
    }

private:
    struct Square {
        Window cell;
        bool defined = false;  ///< the whole function is known to be continuous here
    };
    /// The value, then the slopes along x and y.
    using Values = std::array<double, 3>;
    using Ranges = std::array<Interval, 3>;
    struct Corner {
        Point at;
        Values values;
    };

    Corner cornerAt(Point p) {
        const double x[] = {p.x, p.y};
        Corner corner{p};
        values_(x, 0, corner.values.data());
        return corner;
    }
    static std::array<Interval, 2> boxOf(Point a, Point b) {
        return {{{std::min(a.x, b.x), std::max(a.x, b.x)}, {std::min(a.y, b.y), std::max(a.y, b.y)}}};
    }
    std::array<Interval, 2> blurOf(Point p) const {
        const double dx = vertexError * window_.x.width() + 1e-15 * std::abs(p.x);
        const double dy = vertexError * window_.y.width() + 1e-15 * std::abs(p.y);
        return boxOf({p.x - dx, p.y - dy}, {p.x + dx, p.y + dy});
    }
    Ranges rangesOn(const std::array<Interval, 2>& box) {
        Ranges ranges;
        ranges_(box.data(), {}, ranges.data());
        return ranges;
    }
    Interval wholeOn(const std::array<Interval, 2>& box) {
        Interval range;
        wholeRange_(box.data(), {}, &range);
        return range;
    }

    void visit(Square square, bool last, std::vector<Square>& next) {
        const auto [x, y] = square.cell;
        const auto box = boxOf({x.low, y.low}, {x.high, y.high});
        const Ranges ranges = rangesOn(box);
        if (!ranges[0].contains(0)) return;
        if (ranges[0].width() == 0) {
            result_.fillsArea = true;
            return;
        }
        if (!square.defined) {
            const Interval whole = wholeOn(box);
            if (whole.empty()) return;
            square.defined = whole.continuous;
        }
        const Point middle{x.at(0.5), y.at(0.5)};
        const double reach = (magnitude(ranges[1]) * x.width() + magnitude(ranges[2]) * y.width()) / 2;
        if (ranges[0].continuous && std::abs(cornerAt(middle).values[0]) > 1.001 * reach) return;
        const bool straight = square.defined && isStraight(square.cell, ranges);
        if ((last || straight) && march(square, ranges, last)) return;
        for (const Range half : {Range{x.low, middle.x}, Range{middle.x, x.high}}) {
            next.push_back({{half, {y.low, middle.y}}, square.defined});
            next.push_back({{half, {middle.y, y.high}}, square.defined});
        }
    }

    bool isStraight(const Window& cell, const Ranges& ranges) const {
        const double width = window_.x.width();
        const double height = window_.y.width();
        const double slope = std::max(leastMagnitude(ranges[1]) * width, leastMagnitude(ranges[2]) * height);
        const double turn = (ranges[1].width() * width + ranges[2].width() * height) / 2 / slope;
        return ranges[0].continuous && turn < 0.5 && turn * cell.x.width() / width <= straightness;
    }

    /// Joins the zeros on the sides of a cell. False if the curve may dip through a side and back unseen.
    bool march(const Square& square, const Ranges& ranges, bool last) {
        const auto [x, y] = square.cell;
        const std::array corners{cornerAt({x.low, y.low}), cornerAt({x.high, y.low}),
                                 cornerAt({x.high, y.high}), cornerAt({x.low, y.high})};
        crossings_.clear();
        for (int side = 0; side < 4; ++side) {
            const Corner& a = corners[side];
            const Corner& b = corners[(side + 1) % 4];
            const int slope = 1 + side % 2;
            const double dip = magnitude(ranges[slope]) * (slope == 1 ? x : y).width();
            if (!last && ranges[slope].contains(0) && std::abs(a.values[0] + b.values[0]) < dip) return false;
            searchSide(a, b, slope, ranges[0].continuous || budget_ < 0 ? -1 : sideDepth);
        }
        if (!square.defined) {
            std::erase_if(crossings_, [&](Point p) { return !isBoundedZero(wholeOn(blurOf(p))); });
        }
        if (crossings_.empty() && ranges[0].continuous && ranges[1].contains(0) && ranges[2].contains(0)) {
            findSpeck(square.cell, corners[0].values[0]);
        }
        connect();
        return true;
    }

    static bool isBoundedZero(const Interval& range) {
        return range.contains(0) && std::isfinite(range.width());
    }

    /// With `depth` −1 the side is known to be continuous.
    void searchSide(Corner a, Corner b, int slope, int depth) {
        if (depth >= 0) {
            --budget_;
            if (std::isnan(a.values[0]) && std::isnan(b.values[0])) return;
            if (std::isnan(a.values[0])) a = lastDefined(b, a);
            if (std::isnan(b.values[0])) b = lastDefined(a, b);
            const Interval range = rangesOn(boxOf(a.at, b.at))[0];
            if (!range.contains(0) || (!range.continuous && depth == 0)) return;
            if (!range.continuous) {
                const Corner middle = cornerAt(between(a.at, b.at, 0.5));
                searchSide(a, middle, slope, depth - 1);
                return searchSide(middle, b, slope, depth - 1);
            }
        }
        if (differInSign(a.values[0], b.values[0])) return crossings_.push_back(zeroOf(0, a, b).at);
        if (!differInSign(a.values[slope], b.values[slope])) return;
        // Without a change of sign, the curve passes where the function turns back at 0.
        const Corner turn = zeroOf(slope, a, b);
        if (reachesZero(turn, a.values[0])) crossings_.push_back(turn.at);
    }

    bool reachesZero(const Corner& extreme, double around) {
        return differInSign(extreme.values[0], around) || rangesOn(blurOf(extreme.at))[0].contains(0);
    }

    Corner zeroOf(int output, const Corner& a, const Corner& b) {
        Corner found = a;
        const auto along = [&](double fraction) {
            found = cornerAt(between(a.at, b.at, fraction));
            return found.values[output];
        };
        along(bracketedRoot(along, {0, a.values[output]}, {1, b.values[output]}, vertexError));
        return found;
    }

    Corner lastDefined(Corner inside, Corner outside) {
        const auto at = [&](double fraction) { return cornerAt(between(inside.at, outside.at, fraction)); };
        return at(
            bisect([&](double fraction) { return !std::isnan(at(fraction).values[0]); }, {0, 1}, 36).inside);
    }

    /// A loop or a lone zero inside one cell holds an extremum.
    void findSpeck(const Window& cell, double around) {
        if (!extrema_) extrema_.emplace(factor_.select({1, 2}), Scaling({window_.x, window_.y}));
        const auto found = extrema_->settle({cell.x.at(0.5), cell.y.at(0.5)});
        if (!found) return;
        const Corner extreme = cornerAt({(*found)[0], (*found)[1]});
        if (cell.contains(extreme.at) && reachesZero(extreme, around) &&
            extrema_->explore(*found).dimension == 0) {
            add(extreme.at, extreme.at);
        }
    }

    void connect() {
        if (crossings_.size() == 2) return add(crossings_[0], crossings_[1]);
        if (crossings_.size() == 4) {
            add(crossings_[0], crossings_[2]);
            return add(crossings_[1], crossings_[3]);
        }
        for (size_t k = 1; k < crossings_.size(); ++k) add(crossings_[0], crossings_[k]);
    }

    void add(Point from, Point to) {
        if (const auto part = clipped({from, to}, window_)) segments_.push_back(*part);
    }

    Function factor_;
    Evaluator values_;
    IntervalEvaluator ranges_;
    IntervalEvaluator wholeRange_;
    std::optional<RootSolver> extrema_;
    Window window_;
    ZeroCurves& result_;
    int& budget_;
    std::vector<Point> crossings_;
    std::vector<Segment> segments_;
};

ZeroCurves traceFactors(Graph& graph, Expr e, const Window& window, const Control& control) {
    ZeroCurves result;
    const Function whole(graph, {&e, 1}, 2);
    int budget = mostContourCells / (1 + whole.graph().size() / 16);  // a cell of a long formula costs more
    for (const Expr factor : vanishingFactors(graph, e)) {
        FactorTracer tracer(withGradient(graph, factor), whole, window, result, budget);
        std::ranges::move(tracer.trace(control), std::back_inserter(result.lines));
    }
    return result;
}

}  // namespace

ZeroCurves zeroCurves(const Function& function, int output, const Window& window, const Control& control) {
    Graph graph = function.graph();
    return traceFactors(graph, function.expressions()[output], window, control);
}

ZeroCurves levelCurves(const Function& function, double level, const Window& window, const Control& control) {
    Graph graph = function.graph();
    return traceFactors(graph, graph.subtract(function.expressions()[0], graph.constant(level)), window,
                        control);
}

}  // namespace retrato
