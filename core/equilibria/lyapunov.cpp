#include "core/equilibria/lyapunov.h"

#include <algorithm>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/expression/ratio.h"

namespace retrato {
namespace {

/// Shares of the box. The least shows the leading terms, and the greatest what rounding hides there.
constexpr double shellRadii[] = {1e-3, 1e-5, 1e-7};

struct SignNear {
    int sign = 0;         ///< 0 if it takes both, or neither shows
    bool strict = false;  ///< it is nowhere 0
};

/// The sign of a function on the faces of small cubes round the equilibrium, where they are feasible.
class ShellSearch {
public:
    ShellSearch(const Germ& germ, const Function& function)
        : germ_(germ),
          size_(static_cast<int>(germ.x.size())),
          value_(function),
          range_(function),
          constraints_(germ.constraints),
          room_(germ.constraints.outputs()),
          point_(germ.x),
          samples_{Vector(size_)} {
        for (int k = 0; k < 8 * size_; ++k)
            samples_.push_back(size_ == 2 ? Vector(2, k / 7.5 - 1) : spreadPoint(Box(size_, {-1, 1}), k));
    }

    bool takesBothSigns() {
        radius_ = shellRadii[0];
        for (int k = 0; k < 24; ++k) {
            Vector u(size_);
            for (int j = 0; j < size_; ++j) u[j] = std::cos(0.7 * k * (1 + j) + j);
            if (heightAt(u, 1) > -HUGE_VAL) noteSign();
        }
        // At a corner of the feasible region few of those count, but its edges lie along the axes.
        for (int face = 0; face < 2 * size_; ++face) {
            Vector u(size_);
            u[face / 2] = face % 2 == 0 ? 1 : -1;
            if (heightAt(u, 1) > -HUGE_VAL) noteSign();
        }
        return seen_[0] && seen_[1];
    }

    SignNear run() {
        bool strict = false;
        for (const double radius : shellRadii) {
            radius_ = radius;
            bool clear = true;
            for (int face = 0; face < 2 * size_; ++face) {
                for (const int way : {1, -1}) {
                    // Once a sign is known, only the other is sought.
                    if (seen_[way > 0] || !searchFace(face, way)) continue;
                    noteSign();
                    clear = clear && !rangeAt(1e-7).contains(0);
                    if ((seen_[0] && seen_[1]) || unsettled_) return {};
                }
            }
            strict = strict || clear;
        }
        return {static_cast<int>(seen_[1]) - static_cast<int>(seen_[0]), strict};
    }

private:
    /// Also moves `point_` there.
    double heightAt(const Vector& u, int way) {
        for (int j = 0; j < size_; ++j) point_[j] = germ_.x[j] + radius_ * u[j] * germ_.scaling.widths[j];
        constraints_(point_.data(), 0, room_.data());
        double value = 0;
        value_(point_.data(), 0, &value);
        const bool feasible = std::ranges::all_of(room_, [](double room) { return room >= 0; });
        return feasible && !std::isnan(value) ? way * value : -HUGE_VAL;
    }

    /// Leaves `point_` at the highest or lowest point of a face, by a compass search. False if it has none.
    bool searchFace(int face, int way) {
        constexpr int mostRounds = 600;
        Vector best;
        double height = -HUGE_VAL;
        const auto consider = [&](const Vector& u) {
            const double value = heightAt(u, way);
            if (!(value > height)) return false;
            height = value;
            best = u;
            return true;
        };
        Vector u;
        for (const Vector& sample : samples_) {
            u = sample;
            u[face / 2] = face % 2 == 0 ? 1 : -1;
            consider(u);
        }
        if (best.empty()) return false;
        int round = 0;
        for (double step = 0.125; step > 1e-14 && round < mostRounds; ++round) {
            bool better = false;
            for (int move = 0; move < 2 * size_; ++move) {
                u = best;
                u[move / 2] = std::clamp(u[move / 2] + (move % 2 == 0 ? step : -step), -1.0, 1.0);
                better = (move / 2 != face / 2 && consider(u)) || better;
            }
            if (!better) step /= 2;
        }
        unsettled_ = round == mostRounds;
        heightAt(best, way);
        return true;
    }

    void noteSign() {
        const Interval exact = rangeAt(0);
        seen_[1] = seen_[1] || exact.low > 0;
        seen_[0] = seen_[0] || exact.high < 0;
    }

    Interval rangeAt(double fraction) {
        Interval range;
        range_(germ_.scaling.around(point_, fraction * radius_).data(), {}, &range);
        return range.empty() ? Interval{} : range;
    }

    const Germ& germ_;
    int size_;
    Evaluator value_;
    IntervalEvaluator range_;
    Evaluator constraints_;
    Vector room_;
    Vector point_;
    std::vector<Vector> samples_;
    double radius_ = 0;
    bool seen_[2] = {};  ///< negative, positive
    bool unsettled_ = false;
};

/// A graph that holds the rates, in which a candidate is built.
struct Candidate {
    explicit Candidate(const Germ& germ) : germ(germ), graph(germ.rate.graph()) {}

    Expr offset(int j) { return graph.subtract(graph.variable(j), graph.constant(germ.x[j])); }
    Function compiled(Expr e) const { return {graph, {&e, 1}, germ.rate.inputs()}; }

    /// With like powers of the offsets gathered, so that what cancels leaves no rounding behind.
    Expr gathered(Expr e) {
        const auto shifted = [&](Expr root, double sign) {
            return graph.import(graph, {&root, 1}, [&](const Node& leaf) {
                return graph.add(graph.variable(leaf.a), graph.constant(sign * germ.x[leaf.a]));
            })[0];
        };
        try {
            Algebra algebra(graph);
            return shifted(algebra.exprOf(algebra.ratioOf(shifted(e, 1))), -1);
        } catch (const NoShortForm&) {
            return e;
        }
    }

    /// The change, added to that a few steps on: strictly signed only if no orbit stays where it is 0.
    Expr withLaterChanges(Expr change) {
        const double pace = maxNorm(germ.rate.jacobianAt(germ.x).values);
        const Expr step = graph.constant(pace > 0 ? 0.5 / pace : 0);
        const auto onward = [&](const Node& leaf) {
            const Expr rate = germ.rate.expressions()[leaf.a];
            return germ.discrete ? rate : graph.add(graph.variable(leaf.a), graph.multiply(step, rate));
        };
        Expr total = change;
        for (size_t k = 1; k < germ.x.size(); ++k) {
            change = graph.import(graph, {&change, 1}, onward)[0];
            total = graph.add(total, change);
        }
        return total;
    }

    /// A function is known by its gradient: it has a minimum if it rises along every ray, and no difference
    /// of nearly equal values is needed to see that. `change` is given for a map.
    Judgement judge(const std::vector<Expr>& gradient, Criterion criterion, Expr change = Graph::zero) {
        Expr radial = Graph::zero;
        for (int j = 0; j < std::ssize(gradient); ++j) {
            radial = graph.add(radial, graph.multiply(gradient[j], offset(j)));
            if (!germ.discrete)
                change = graph.add(change, graph.multiply(gradient[j], germ.rate.expressions()[j]));
        }
        const Grounds constant = vanishesNear(germ, compiled(change));
        SignNear drift;
        if (constant == Grounds::Undecided) {
            // Most candidates fail at a glance, before the algebra is paid for.
            if (ShellSearch(germ, compiled(change)).takesBothSigns()) return {};
            change = gathered(change);
            drift = ShellSearch(germ, compiled(change)).run();
            if (drift.sign == 0) return {};
        }
        const SignNear bowl = ShellSearch(germ, compiled(radial)).run();
        if (bowl.sign == 0 || !bowl.strict) return {};
        if (constant != Grounds::Undecided)
            return {Stability::Neutral,
                    {criterion == Criterion::Energy ? criterion : Criterion::FirstIntegral, constant}};
        // In a planar flow, an orbit that kept a level would go all the way round it.
        if (!drift.strict && (gradient.size() > 2 || germ.discrete)) {
            const SignNear later = ShellSearch(germ, compiled(withLaterChanges(change))).run();
            if (later.sign != drift.sign || !later.strict) return {};
        }
        return {drift.sign == bowl.sign ? Stability::Unstable : Stability::Stable,
                {criterion, Grounds::Numerical, !drift.strict}};
    }

    const Germ& germ;
    Graph graph;
};

}  // namespace

Grounds vanishesNear(const Germ& germ, const Function& function) {
    IntervalEvaluator evaluate(function);
    IntervalBox ranges(function.outputs());
    int defined = 0;
    for (int k = 0; k < 12; ++k) {
        Vector point = germ.x;
        for (size_t j = 0; j < point.size(); ++j)
            point[j] += 0.4 * std::pow(0.6, k) *
                        std::cos(1 + 2.4 * k + 1.9 * (static_cast<double>(j * (j + 1)) / 2)) *
                        germ.scaling.widths[j];
        evaluate(germ.scaling.around(point).data(), {}, ranges.data());
        if (std::ranges::any_of(ranges, &Interval::empty)) continue;
        if (!std::ranges::all_of(ranges, [](const Interval& range) { return range.contains(0); }))
            return Grounds::Undecided;
        ++defined;
    }
    if (defined == 0) return Grounds::Undecided;
    try {
        Graph graph = function.graph();
        Algebra algebra(graph);
        const auto cancels = [&](Expr e) { return algebra.ratioOf(e).isZero(); };
        return std::ranges::all_of(function.expressions(), cancels) ? Grounds::Identity : Grounds::Numerical;
    } catch (const NoShortForm&) {
        return Grounds::Numerical;
    }
}

Judgement byLyapunovFunction(const Germ& germ, const Function& value, Criterion criterion) {
    if (value.dependsOnTime() || !allFinite(value(germ.x))) return {};
    Candidate candidate(germ);
    Graph& graph = candidate.graph;
    const Expr now = graph.import(value.graph(), value.expressions())[0];
    std::vector<Expr> gradient;
    for (int j = 0; j < value.inputs(); ++j) gradient.push_back(derivative(graph, now, graph.variable(j)));
    if (!germ.discrete) return candidate.judge(gradient, criterion);
    const Expr next =
        graph.import(graph, {&now, 1}, [&](const Node& leaf) { return germ.rate.expressions()[leaf.a]; })[0];
    return candidate.judge(gradient, criterion, graph.subtract(next, now));
}

Judgement byEnergy(const Germ& germ) {
    Candidate candidate(germ);
    Graph& graph = candidate.graph;
    const auto onOwnAxis = [&](int j) {
        return graph.import(graph, {&germ.rate.expressions()[j], 1}, [&](const Node& leaf) {
            return leaf.a == j ? graph.constant(germ.x[j]) : -1;
        })[0];
    };
    return candidate.judge({graph.negate(onOwnAxis(1)), onOwnAxis(0)}, Criterion::Energy);
}

Judgement bySumOfSquares(const Germ& germ) {
    Candidate candidate(germ);
    Graph& graph = candidate.graph;
    const int size = static_cast<int>(germ.x.size());
    for (const double weight : {1.0, 2.0, 0.5, 3.0, 1.0 / 3, 4.0, 0.25}) {
        for (int weighted = 0; weighted < (size == 3 && weight != 1 ? 3 : 1); ++weighted) {
            Expr total = Graph::zero;
            for (int j = 0; j < size; ++j)
                total = graph.add(total, graph.multiply(graph.constant(j == weighted ? weight : 1),
                                                        graph.make(Op::Square, candidate.offset(j))));
            const Judgement found =
                byLyapunovFunction(germ, candidate.compiled(total), Criterion::SumOfSquares);
            if (found.stability != Stability::Undecided || size > 3) return found;
        }
    }
    return {};
}

}  // namespace retrato
