#include <algorithm>
#include <cmath>

#include "core/equilibria/centre_manifold.h"
#include "core/equilibria/classifier.h"
#include "core/expression/derivative.h"
#include "core/expression/factors.h"
#include "core/solve/state_switches.h"
#include "core/symbolic/first_integral.h"

// The part of the Classifier that decides what the eigenvalues leave open.
namespace retrato {
namespace {

/// Searching the shells round a point costs the square of this.
constexpr size_t mostLyapunovDimensions = 6;

Stability bySign(double coefficient) {
    if (coefficient < 0) return Stability::Stable;
    return coefficient > 0 ? Stability::Unstable : Stability::Undecided;
}

/// Whether a planar flow keeps area, with one of the densities 1, 1/x, 1/y and 1/xy. It then has a first
/// integral.
Grounds keepsArea(const Germ& germ) {
    for (const unsigned divisors : {0U, 3U, 1U, 2U}) {
        Graph graph = germ.rate.graph();
        Expr divergence = Graph::zero;
        bool regular = true;
        for (int j = 0; j < 2; ++j) {
            const Expr rate = germ.rate.expressions()[j];
            divergence = graph.add(divergence, derivative(graph, rate, graph.variable(j)));
            if ((divisors >> j & 1U) == 0) continue;
            divergence = graph.subtract(divergence, graph.divide(rate, graph.variable(j)));
            regular = regular && std::abs(germ.x[j]) > doubleRootError * germ.scaling.widths[j];
        }
        const Grounds grounds =
            regular ? vanishesNear(germ, {graph, {&divergence, 1}, 2}) : Grounds::Undecided;
        if (grounds != Grounds::Undecided) return grounds;
    }
    return Grounds::Undecided;
}

}  // namespace

Germ Classifier::germAt(const Vector& x) const {
    const bool free = cartesian_ || system_.constraints().outputs() == 0;
    return {rate_, free ? Function() : system_.constraints().after(system_.reduced().lift), x,
            solver_.scaling(), multipliers_};
}

/// Where no mode grows and some are critical.
Judgement Classifier::beyondLinear(const Equilibrium& equilibrium, const ComplexVector& critical) {
    const Vector x = system_.reduced().project(equilibrium.state);
    if (isAffine(rate_)) return {areDistinct(critical) ? Stability::Neutral : Stability::Undecided};
    if (x.size() == 1 && !(multipliers_ && critical.front().real() < 0))
        return {bySigns(x), {Criterion::Signs}};
    const bool planar = x.size() == 2 && !multipliers_;
    const bool rotates = planar && equilibrium.kind == Kind::Center;
    const Germ germ = germAt(x);
    if (const Grounds grounds = rotates ? keepsArea(germ) : Grounds::Undecided; grounds != Grounds::Undecided)
        return {Stability::Neutral, {Criterion::FirstIntegral, grounds}};
    if (const Judgement found = byNormalForm(x, critical); isDecided(found)) return found;
    if (const Judgement found = byFunctions(equilibrium.state); isDecided(found) || !planar) return found;
    if (rotates) {
        const Grounds grounds = isReversible(germ);
        return {grounds == Grounds::Undecided ? Stability::Undecided : Stability::Neutral,
                {Criterion::Reversibility, grounds}};
    }
    // With one mode decaying the point is a node, a saddle or a saddle-node, and only a node has index 1.
    const std::optional<int> index = indexOf(germ);
    if (!index || (*index == 1 && critical.size() == 2)) return {};
    return {*index == 1 ? Stability::Stable : Stability::Unstable, {Criterion::Index, Grounds::Intervals}};
}

Judgement Classifier::byNormalForm(const Vector& x, const ComplexVector& critical) {
    if (!isSmoothAt(rate_, solver_.scaling().around(x, kinkError))) return {};
    if (critical.size() == 1)
        return {alongNeutralDirection(x, critical.front().real() < 0), {Criterion::CentreManifold}};
    if (critical.size() != 2 || critical.front().imag() == 0) return {};
    return {bySign(multipliers_ ? neimarkSackerCoefficient(rate_, x) : firstLyapunovCoefficient(rate_, x)),
            {Criterion::LyapunovCoefficient}};
}

/// At a kink, a jump or the edge of the domain.
Judgement Classifier::withoutLinearisation(const Vector& state) {
    const Vector x = system_.reduced().project(state);
    if (x.size() == 1) return {bySigns(x), {Criterion::Signs}};
    const bool planar = x.size() == 2 && !multipliers_ && !(StateSwitches::of(rate_) && solver_.jumpsAt(x));
    const Judgement pieces = planar ? byPieces(germAt(x)) : Judgement{};
    if (isDecided(pieces)) return pieces;
    if (const Judgement found = byFunctions(state); isDecided(found)) return found;
    const Grounds grounds =
        pieces.reason.criterion == Criterion::ReturnMap ? isReversible(germAt(x)) : Grounds::Undecided;
    return {grounds == Grounds::Undecided ? Stability::Undecided : Stability::Neutral,
            {Criterion::Reversibility, grounds}};
}

/// Tries the model's Lyapunov function, then those that a course would.
Judgement Classifier::byFunctions(const Vector& state) {
    const Reduced& reduced = system_.reduced();
    const Germ germ = germAt(reduced.project(state));
    if (germ.x.empty() || germ.x.size() > mostLyapunovDimensions || solver_.explore(germ.x).dimension > 0)
        return {};
    const bool planar = germ.x.size() == 2 && !multipliers_;
    Judgement found;
    if (const auto& own = system_.model().lyapunov; own && !cartesian_) {
        const Function value = system_.compile(system_.model().graph, {&own->value, 1}, {}, state);
        found = byLyapunovFunction(germ, value.after(reduced.lift), Criterion::LyapunovFunction);
    }
    if (!isDecided(found) && planar) found = byEnergy(germ);
    if (!isDecided(found)) found = bySumOfSquares(germ);
    const auto integral = isDecided(found) || !planar ? std::nullopt : firstIntegral(rate_, control_.quiet());
    if (!integral) return found;
    const Judgement kept = byLyapunovFunction(germ, *integral, Criterion::FirstIntegral);
    return isDecided(kept) ? kept : found;
}

Stability Classifier::alongNeutralDirection(const Vector& x, bool flips) {
    const Function change = flips          ? rate_.after(rate_).minusIdentity()
                            : multipliers_ ? rate_.minusIdentity()
                                           : rate_;
    const CentreManifold manifold = centreManifold(change, x);
    if (manifold.quadratic == 0) return bySign(manifold.cubic);
    // It attracts on one side and repels on the other, which does not count if no state is there.
    const Vector repelling = moved(Vector(x.size()), manifold.quadratic > 0 ? 1 : -1, manifold.direction);
    return isFeasible(x, repelling) ? Stability::Unstable : Stability::Stable;
}

bool Classifier::isFeasible(const Vector& x, const Vector& direction) const {
    constexpr double step = 1e-6;
    if (cartesian_) return true;
    const double length = solver_.scaling().distance(direction, Vector(x.size()));
    const Vector state = system_.reduced().lift(moved(x, step / length, direction));
    const double slack = sharedRounding * maxNorm(state);
    return std::ranges::all_of(system_.constraints()(state), [&](double value) { return value >= -slack; });
}

/// On a line, the direction of motion on each side decides, however flat or rough the rate is.
Stability Classifier::bySigns(const Vector& x) const {
    if (x.size() != 1) return Stability::Undecided;
    // A map may jump to the other side, so it is taken twice.
    IntervalEvaluator change(multipliers_ ? rate_.after(rate_).minusIdentity() : rate_);
    Stability verdict = Stability::Undecided;
    for (const double side : {-1, 1}) {
        Interval speed;
        for (double step = 1e-9; step < 0.02 && speed.contains(0); step *= 4) {
            const double at = x[0] + side * step * solver_.scaling().widths[0];
            const Interval point{at, at};
            change(&point, {}, &speed);
        }
        if (speed.empty() || !isFeasible(x, {side})) continue;
        if (speed.contains(0)) return Stability::Undecided;
        if (side * speed.low > 0) return Stability::Unstable;
        // Twice may still land on the other side, which then decides.
        verdict = Stability::Stable;
    }
    // A map with an infinite slope overshoots.
    return multipliers_ && !allFinite(rate_.jacobianAt(x).values) ? Stability::Undecided : verdict;
}

}  // namespace retrato
