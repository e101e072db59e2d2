#include "core/equilibria/classifier.h"

#include <algorithm>
#include <cmath>

#include "core/equilibria/centre_manifold.h"
#include "core/equilibria/equilibrium_problem.h"
#include "core/expression/factors.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// A real part this small beside its own eigenvalue (or a modulus this close to 1) is rounding.
constexpr double ownRounding = 1e-11;
/// The error of an eigenvalue beside the largest.
constexpr double sharedRounding = 4e-15;
/// The error of a Floquet multiplier, which comes from integration.
constexpr double floquetError = 1e-7;
/// Rounding splits a repeated eigenvalue by about the square root of itself.
constexpr double splitRounding = 2e-7;

/// How far from a double root, as a share of the box, rounding can leave a point.
constexpr double doubleRootError = 2e-8;

constexpr int fewPeriodParts = 4;
constexpr int manyPeriodParts = 128;

/// Eigenvalues, in which a repeated one stays real.
ComplexVector spectrumOf(const Matrix& a) {
    ComplexVector values = eigenvalues(a);
    for (Complex& value : values) {
        if (a.rows > 2 && std::abs(value.imag()) <= splitRounding * std::abs(value.real())) value.imag(0);
    }
    return values;
}

void sortLeadingFirst(ComplexVector& values, bool multipliers) {
    std::ranges::stable_sort(values, std::greater(),
                             [&](Complex value) { return growthOf(value, multipliers); });
}

/// The eigenvalues by what they do.
struct Modes {
    int growing = 0;
    int decaying = 0;
    ComplexVector critical;
};

/// Also puts the critical eigenvalues of a flow exactly on the imaginary axis.
Modes modesOf(ComplexVector& values, bool multipliers, double ownError) {
    const double shared = sharedRounding * spectralRadius(values);
    Modes modes;
    for (Complex& value : values) {
        const double growth = growthOf(value, multipliers);
        // A real eigenvalue of a flow is critical only where it was set to 0.
        const double error = multipliers         ? ownError
                             : value.imag() == 0 ? 0
                                                 : ownError * std::abs(value) + shared;
        if (std::abs(growth) > error) {
            ++(growth > 0 ? modes.growing : modes.decaying);
            continue;
        }
        if (!multipliers) value.real(0);
        modes.critical.push_back(value);
    }
    return modes;
}

/// At a root that is not simple, sets the eigenvalue nearest to `neutral`, and those as near, to it.
void markSingular(ComplexVector& values, double neutral) {
    double nearest = INFINITY;
    for (const Complex value : values) nearest = std::min(nearest, std::abs(value - neutral));
    const double reach = 4 * nearest + sharedRounding * spectralRadius(values);
    for (Complex& value : values) {
        if (std::abs(value - neutral) <= reach) value = neutral;
    }
}

bool isScalar(const Matrix& a) {
    for (int i = 0; i < a.rows; ++i) {
        for (int j = 0; j < a.columns; ++j) {
            if (i != j && a(i, j) != 0) return false;
        }
    }
    return true;
}

Kind kindOf(const Equilibrium& equilibrium, const Modes& modes) {
    const ComplexVector& values = equilibrium.eigenvalues;
    const auto turns = [](Complex value) { return value.imag() != 0; };
    if (!modes.critical.empty()) {
        const bool centre = modes.critical.size() == values.size() && std::ranges::all_of(values, turns);
        return centre ? Kind::Center : Kind::NonHyperbolic;
    }
    if (modes.growing > 0 && modes.decaying > 0) return Kind::Saddle;
    const bool stable = modes.growing == 0;
    if (turns(values.front())) return stable ? Kind::StableFocus : Kind::UnstableFocus;
    const bool repeated = values.size() > 1 && std::ranges::all_of(values, [&](Complex value) {
                              return std::abs(value - values.front()) <= ownRounding * std::abs(value);
                          });
    if (!repeated) return stable ? Kind::StableNode : Kind::UnstableNode;
    if (isScalar(equilibrium.jacobian)) return stable ? Kind::StableStar : Kind::UnstableStar;
    return stable ? Kind::StableDegenerateNode : Kind::UnstableDegenerateNode;
}

Stability linearStability(const Modes& modes) {
    if (modes.growing > 0) return Stability::Unstable;
    return modes.critical.empty() ? Stability::Stable : Stability::Undecided;
}

Stability bySign(double coefficient) {
    if (coefficient < 0) return Stability::Stable;
    return coefficient > 0 ? Stability::Unstable : Stability::Undecided;
}

bool isFinite(const ComplexVector& values) {
    return std::ranges::all_of(values, [](Complex value) { return std::isfinite(std::abs(value)); });
}

bool areDistinct(const ComplexVector& values) {
    return std::ranges::all_of(values, [&](Complex value) {
        const auto isSame = [&](Complex other) {
            return std::abs(other - value) <= splitRounding * std::abs(value);
        };
        return std::ranges::count_if(values, isSame) == 1;
    });
}

/// Whether the divergence of a planar flow is zero by its structure, so that orbits follow level curves.
bool isHamiltonian(const Function& rate) {
    if (rate.inputs() != 2) return false;
    const SparseJacobian& jacobian = rate.jacobian();
    const Graph& graph = jacobian.values.graph();
    double divergence = 0;
    for (size_t k = 0; k < jacobian.pattern.size(); ++k) {
        const Expr entry = jacobian.values.expressions()[k];
        if (jacobian.pattern[k].row != jacobian.pattern[k].column) continue;
        if (!graph.isConstant(entry)) return false;
        divergence += graph[entry].value;
    }
    return divergence == 0;
}

/// Whether the coefficients of v' = J(x, t) v, with x put in, still depend on time.
bool variesInTime(const Function& rate, const Vector& x) {
    const Function& slopes = rate.jacobian().values;
    const auto stationary = [&](Graph& graph, const Node& leaf) {
        return leaf.op == Op::Variable ? graph.constant(x[leaf.a]) : -1;
    };
    return Function(slopes.graph(), slopes.expressions(), 0, stationary).dependsOnTime();
}

/// Where a linear flow takes each unit vector over a time.
std::optional<Matrix> transitionOf(const Function& flow, Range times, const Control& control) {
    const int n = flow.inputs();
    const OrbitOptions options{.tolerance = 1e-10, .mostSteps = 50'000, .control = control.quiet()};
    Matrix change(n, n);
    for (int j = 0; j < n; ++j) {
        Vector unit(n, 0);
        unit[j] = 1;
        const Orbit orbit = solveFlow(flow, {}, unit, times.low, times.high, options);
        if (orbit.ending() != Ending::Finished) return std::nullopt;
        for (int i = 0; i < n; ++i) change(i, j) = orbit.state(orbit.points() - 1)[i];
    }
    return change;
}

}  // namespace

Classifier::Classifier(const System& system, const Box& box, Control control)
    : system_(system),
      rate_(system_.reduced().rate),
      control_(std::move(control)),
      forced_(rate_.dependsOnTime()),
      multipliers_(system.discrete() || (forced_ && system.period())),
      solver_(system.discrete() ? rate_.minusIdentity() : rate_, Scaling(reducedBox(system, box))) {}

/// The change of a small disturbance over a period. The period is cut into parts, each started afresh, so
/// that neither a strong decay nor a strong growth leaves the integrator's range.
std::optional<Matrix> Classifier::monodromy(const Vector& x, int parts, bool& overflows) {
    constexpr double longestMapPeriod = 1e5;
    const int n = rate_.inputs();
    const double start = system_.timeSpan().low;
    const double period = *system_.period();
    Matrix product = Matrix::identity(n);
    if (system_.discrete()) {
        if (period > longestMapPeriod) return std::nullopt;
        for (int k = 0; k < std::lround(period); ++k) product = rate_.jacobianAt(x, start + k) * product;
        return product;
    }
    if (!variational_) variational_ = rate_.tangent();
    const Function flow(variational_->graph(), variational_->expressions(), n,
                        [&](Graph& graph, const Node& leaf) {
                            if (leaf.op != Op::Variable) return -1;
                            return leaf.a < n ? graph.constant(x[leaf.a]) : graph.variable(leaf.a - n);
                        });
    int exponent = 0;
    for (int part = 0; part < parts; ++part) {
        const auto change = transitionOf(
            flow, {start + period * part / parts, start + period * (part + 1) / parts}, control_);
        if (!change) return std::nullopt;
        product = *change * product;
        int size = 0;
        std::frexp(maxNorm(product.values), &size);
        for (double& value : product.values) value = std::ldexp(value, -size);
        exponent += size;
    }
    overflows = std::isinf(std::ldexp(spectralRadius(eigenvalues(product)), exponent));
    for (double& value : product.values) value = std::ldexp(value, exponent);
    return product;
}

Equilibrium Classifier::classifyForced(const Vector& state) {
    const Vector x = system_.reduced().project(state);
    Equilibrium result{.state = state, .floquet = system_.period().has_value()};
    std::optional<Matrix> linear;
    if (result.floquet) {
        bool overflows = false;
        linear = monodromy(x, fewPeriodParts, overflows);
        if (!linear) linear = monodromy(x, manyPeriodParts, overflows);
        if (overflows) result.stability = Stability::Unstable;
    } else if (variesInTime(rate_, x)) {
        lackedPeriod_ = true;
    } else {
        linear = rate_.jacobianAt(x, system_.timeSpan().low);
    }
    if (!linear || !allFinite(linear->values)) return result;
    result.jacobian = *linear;
    result.eigenvalues = spectrumOf(*linear);
    sortLeadingFirst(result.eigenvalues, multipliers_);
    const Modes modes =
        modesOf(result.eigenvalues, multipliers_, result.floquet ? floquetError : ownRounding);
    result.kind = kindOf(result, modes);
    result.stability = linearStability(modes);
    if (result.stability == Stability::Undecided && isAffine(rate_) && areDistinct(modes.critical)) {
        result.stability = Stability::Neutral;
    }
    return result;
}

/// Where the formulas of the Jacobian break down at the point itself, as with √(x² + y²) at the origin, its
/// limit, if that is the same from several sides.
std::optional<Matrix> Classifier::limitOfJacobian(const Vector& x) {
    constexpr int sides = 3;
    constexpr double distance = 1e-11;
    constexpr double agreement = 1e-5;
    std::vector<Matrix> samples;
    for (int k = 0; k < 2 * sides; ++k) {
        Vector near = x;
        for (size_t j = 0; j < x.size(); ++j) {
            const double fraction = std::cos(1 + std::floor(k / 2.0) + 1.9 * static_cast<double>(j));
            near[j] += (k % 2 == 0 ? distance : -distance) * fraction * solver_.scaling().widths[j];
        }
        Matrix sample = solver_.jacobian(near, solver_.scaling().around(near));
        if (allFinite(sample.values)) samples.push_back(std::move(sample));
    }
    if (samples.size() < 2) return std::nullopt;
    const auto agrees = [&](const Matrix& a) {
        return maxNorm((a - samples[0]).values) <= agreement * maxNorm(a.values);
    };
    if (!std::ranges::all_of(samples, agrees)) return std::nullopt;
    const Matrix atPoint = solver_.jacobian(x, solver_.scaling().around(x));
    return allFinite(atPoint.values) && agrees(atPoint) ? atPoint : samples[0];
}

/// The Jacobian of the change, which is empty where there is none, and whether it is regular.
std::pair<Matrix, bool> Classifier::linearise(const Vector& x) {
    constexpr double regularLimit = 1e-4;
    if (solver_.jumpsAt(x)) return {};
    IntervalBox uncertainty;
    const bool simple = solver_.isSimple(x, &uncertainty);
    if (!simple && !isSmoothAt(rate_, solver_.scaling().around(x))) {
        if (const auto limit = limitOfJacobian(x)) {
            const ComplexVector values = eigenvalues(*limit);
            const auto isFirm = [&](Complex value) {
                return std::abs(value) > regularLimit * spectralRadius(values);
            };
            return {*limit, std::ranges::all_of(values, isFirm)};
        }
    }
    return {solver_.jacobian(x, uncertainty), simple};
}

Equilibrium Classifier::classify(const Vector& state) {
    if (forced_) return classifyForced(state);
    const Vector x = system_.reduced().project(state);
    const auto [jacobian, simple] = linearise(x);
    Equilibrium result{.state = state, .jacobian = jacobian};
    for (int i = 0; i < result.jacobian.rows && multipliers_; ++i) result.jacobian(i, i) += 1;
    if (jacobian.rows > 0 && allFinite(jacobian.values)) result.eigenvalues = spectrumOf(result.jacobian);
    if (result.eigenvalues.empty() || !isFinite(result.eigenvalues)) {
        result.eigenvalues.clear();
        result.stability = bySigns(x);
        return result;
    }
    if (!simple) markSingular(result.eigenvalues, multipliers_ ? 1 : 0);
    const Modes modes = modesOf(result.eigenvalues, multipliers_, ownRounding);
    sortLeadingFirst(result.eigenvalues, multipliers_);
    result.kind = kindOf(result, modes);
    result.stability = linearStability(modes);
    if (result.stability == Stability::Undecided) result.stability = beyondLinear(result, modes.critical);
    return result;
}

/// Where no mode grows and some are critical.
Stability Classifier::beyondLinear(const Equilibrium& equilibrium, const ComplexVector& critical) {
    const Vector x = system_.reduced().project(equilibrium.state);
    if (isAffine(rate_)) return areDistinct(critical) ? Stability::Neutral : Stability::Undecided;
    if (x.size() == 1 && !(multipliers_ && critical.front().real() < 0)) return bySigns(x);
    if (!isSmoothAt(rate_, solver_.scaling().around(x))) return Stability::Undecided;
    if (critical.size() == 1) return alongNeutralDirection(equilibrium, critical.front().real() < 0);
    if (critical.size() != 2 || critical.front().imag() == 0) return Stability::Undecided;
    if (!multipliers_ && isHamiltonian(rate_)) return Stability::Neutral;
    return bySign(multipliers_ ? neimarkSackerCoefficient(rate_, x) : firstLyapunovCoefficient(rate_, x));
}

Stability Classifier::alongNeutralDirection(const Equilibrium& equilibrium, bool flips) {
    const Vector x = system_.reduced().project(equilibrium.state);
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
    const double length = solver_.scaling().distance(direction, Vector(x.size()));
    const Vector state = system_.reduced().lift(moved(x, step / length, direction));
    const double slack = sharedRounding * maxNorm(state);
    return std::ranges::all_of(system_.constraints()(state), [&](double value) { return value >= -slack; });
}

/// On a line, the direction of motion on each side decides, however flat or rough the rate is.
Stability Classifier::bySigns(const Vector& x) const {
    if (x.size() != 1) return Stability::Undecided;
    IntervalEvaluator change(multipliers_ ? rate_.minusIdentity() : rate_);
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
        verdict = Stability::Stable;
    }
    // A map with an infinite slope overshoots.
    return multipliers_ && !allFinite(rate_.jacobianAt(x).values) ? Stability::Undecided : verdict;
}

Stability Classifier::across(const Vector& x, int dimension) {
    if (dimension == std::ssize(x)) return Stability::Neutral;
    ComplexVector values;
    if (forced_) {
        const Equilibrium point = classifyForced(system_.reduced().lift(x));
        if (point.eigenvalues.empty()) return point.stability;
        values = point.eigenvalues;
    } else {
        Matrix jacobian = solver_.jacobian(x, solver_.scaling().around(x, doubleRootError));
        for (int i = 0; i < jacobian.rows && multipliers_; ++i) jacobian(i, i) += 1;
        values = spectrumOf(jacobian);
    }
    if (values.empty() || !isFinite(values)) return Stability::Undecided;
    const double neutral = multipliers_ ? 1 : 0;
    const double noise = sharedRounding * spectralRadius(values);
    if (multipliers_ && spectralRadius(values) > 2) return Stability::Unstable;
    std::ranges::sort(values, {}, [&](Complex value) { return std::abs(value - neutral); });
    // The eigenvalues along the set should be neutral, so their error shows how far to trust the others.
    const double error = std::abs(values[dimension - 1] - neutral);
    values.erase(values.begin(), values.begin() + dimension);
    if (std::abs(values.front() - neutral) <= 2 * error + noise) values.front() = neutral;
    return linearStability(modesOf(values, multipliers_, forced_ ? floquetError : ownRounding));
}

Equilibrium classify(const System& system, const Vector& state, const Box& box) {
    return Classifier(system, box).classify(state);
}

}  // namespace retrato
