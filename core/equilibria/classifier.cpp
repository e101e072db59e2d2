#include "core/equilibria/classifier.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/equilibria/centre_manifold.h"
#include "core/equilibria/characteristic_roots.h"
#include "core/equilibria/equilibrium_problem.h"
#include "core/expression/derivative.h"
#include "core/expression/factors.h"
#include "core/model/tallies.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/events.h"
#include "core/solve/orbit.h"
#include "core/solve/quotients.h"
#include "core/solve/state_switches.h"

namespace retrato {
namespace {

/// A real part this small beside its own eigenvalue (or a modulus this close to 1) is rounding.
constexpr double ownRounding = 1e-11;
/// The error of a Floquet multiplier, which comes from integration.
constexpr double floquetError = 1e-7;
/// The same of a root of a characteristic equation with delays.
constexpr double characteristicError = 1e-9;
/// Rounding splits a repeated eigenvalue by about the square root of itself.
constexpr double splitRounding = 2e-7;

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

bool isFinite(const ComplexVector& values) {
    return std::ranges::all_of(values, [](Complex value) { return std::isfinite(std::abs(value)); });
}

/// Unrelated directions, in opposite pairs. From the seventh on they are in the positive or the negative
/// orthant, which in many dimensions no others would be.
Vector sideDirection(int index, const Scaling& scaling) {
    Vector direction = scaling.widths;
    for (int j = 0; j < std::ssize(direction); ++j) {
        const double fraction = std::cos(1 + 1.1 * std::floor(index / 2.0) * (1 + j / 7.0) + 1.9 * j);
        direction[j] *= (index % 2 == 0 ? 1 : -1) * (index < 6 ? fraction : std::abs(fraction));
    }
    return direction;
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
std::optional<Matrix> transitionOf(const Function& flow, std::span<const CompiledEvent> events, Range times,
                                   const Control& control) {
    const int n = flow.inputs();
    const OrbitOptions options{.tolerance = 1e-10, .mostSteps = 50'000, .control = control.quiet()};
    Matrix change(n, n);
    for (int j = 0; j < n; ++j) {
        Vector unit(n, 0);
        unit[j] = 1;
        const Orbit orbit = solveFlow(flow, {}, unit, times.low, times.high, options, events);
        if (orbit.ending() != Ending::Finished) return std::nullopt;
        for (int i = 0; i < n; ++i) change(i, j) = orbit.state(orbit.points() - 1)[i];
    }
    return change;
}

}  // namespace

bool Classifier::areDistinct(const ComplexVector& values) {
    return std::ranges::all_of(values, [&](Complex value) {
        const auto isSame = [&](Complex other) {
            return std::abs(other - value) <= splitRounding * std::abs(value);
        };
        return std::ranges::count_if(values, isSame) == 1;
    });
}

Classifier::Classifier(const System& system, const Box& box, Control control)
    : Classifier(system, withSigns(system.reduced().rate), Scaling(reducedBox(system, box)),
                 std::move(control)) {}

Classifier::Classifier(const System& system, Function rate, const Scaling& scaling, Control control)
    : system_(system),
      rate_(std::move(rate)),
      control_(std::move(control)),
      forced_(rate_.dependsOnTime() || system.isDriven()),
      multipliers_(system.discrete() || (forced_ && system.period())),
      solver_(system.discrete() ? rate_.minusIdentity() : rate_, scaling) {}

Classifier Classifier::inCartesian(const System& system, const Box& box) {
    const PolarPair polar = *system.model().polar;
    Graph graph;
    const Expr x = graph.variable(0);
    const Expr y = graph.variable(1);
    const Expr radius = graph.make(Op::Sqrt, graph.add(graph.multiply(x, x), graph.multiply(y, y)));
    const Expr angle = graph.make(Op::Atan2, y, x);
    const auto rates =
        graph.import(system.rate().graph(), system.rate().expressions(),
                     [&](const Node& leaf) { return leaf.a == polar.radius ? radius : angle; });
    const auto outwards = [&](Op op) { return graph.multiply(rates[polar.radius], graph.make(op, angle)); };
    const std::array field{graph.subtract(outwards(Op::Cos), graph.multiply(y, rates[polar.angle])),
                           graph.add(outwards(Op::Sin), graph.multiply(x, rates[polar.angle]))};
    Classifier classifier(system, {graph, field, 2}, Scaling(Box(2, box[polar.radius])), {});
    classifier.cartesian_ = true;
    return classifier;
}

/// The change of a small disturbance over a period. The period is cut into parts, each started afresh, so
/// that neither a strong decay nor a strong growth leaves the integrator's range.
std::optional<Matrix> Classifier::monodromy(const Vector& x, int parts, bool& overflows) {
    constexpr double longestMapPeriod = 1e5;
    const int n = rate_.inputs();
    const double start = system_.hasEvents() ? 0 : system_.timeSpan().low;
    const double period = *system_.period();
    Matrix product = Matrix::identity(n);
    if (system_.discrete()) {
        if (period > longestMapPeriod) return std::nullopt;
        for (int k = 0; k < std::lround(period); ++k) product = rate_.jacobianAt(x, start + k) * product;
        return product;
    }
    if (!variational_) variational_ = rate_.tangent();
    const auto atRest = [&](const Function& both) {
        return Function(both.graph(), both.expressions(), n, [&](Graph& graph, const Node& leaf) {
            if (leaf.op != Op::Variable) return -1;
            return leaf.a < n ? graph.constant(x[leaf.a]) : graph.variable(leaf.a - n);
        });
    };
    const Function flow = atRest(*variational_);
    std::vector<CompiledEvent> events = recurringEvents(system_);
    for (CompiledEvent& event : events) {
        event.trigger = atRest(event.trigger);
        event.reset = atRest(event.reset.tangent());
    }
    int exponent = 0;
    for (int part = 0; part < parts; ++part) {
        const auto change = transitionOf(
            flow, events, {start + period * part / parts, start + period * (part + 1) / parts}, control_);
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
    if (system_.hasDelays()) return {.state = state, .delayed = true};
    Equilibrium result{.state = state, .floquet = system_.period().has_value()};
    std::optional<Matrix> linear;
    if (result.floquet) {
        bool overflows = false;
        linear = monodromy(x, fewPeriodParts, overflows);
        if (!linear) linear = monodromy(x, manyPeriodParts, overflows);
        if (overflows) result.stability = Stability::Unstable;
    } else if (system_.hasEvents() || variesInTime(rate_, x)) {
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

/// Where the formulas of the Jacobian break down or switch at the point itself, as with √(x² + y²) or y |y|
/// at the origin, its limit. Empty at a kink: there an entry differs from side to side however near one
/// looks.
std::optional<Matrix> Classifier::limitOfJacobian(const Vector& x) {
    constexpr int sides = 12;
    const Scaling& scaling = solver_.scaling();
    const auto entriesAt = [&](double distance) {
        std::vector<Vector> feasible;
        std::vector<Vector> all;
        for (int k = 0; k < sides; ++k) {
            const Vector direction = sideDirection(k, scaling);
            const Vector point = moved(x, distance, direction);
            Matrix sample = solver_.jacobian(point, scaling.around(point));
            if (!allFinite(sample.values)) continue;
            if (isFeasible(x, direction)) feasible.push_back(sample.values);
            all.push_back(std::move(sample.values));
        }
        const auto& samples = feasible.size() > 1 ? feasible : all;
        return samples.size() > 1 ? boundsOf(samples) : Box();
    };
    const Box closest = entriesAt(1e-11);
    const Box further = entriesAt(1e-7);
    if (closest.empty() || further.empty()) return std::nullopt;
    Matrix limit = solver_.jacobian(x, scaling.around(x));
    const auto scaled = [&](int k, double value) {
        return std::abs(value) * scaling.widths[k % limit.rows] / scaling.widths[k / limit.rows];
    };
    double noise = 0;
    for (int k = 0; k < std::ssize(closest); ++k) noise = std::max(noise, 1e-13 * scaled(k, closest[k].low));
    for (int k = 0; k < std::ssize(closest); ++k) {
        const Range entry = closest[k];
        if (entry.width() > further[k].width() / 2 && scaled(k, entry.width()) > noise) return std::nullopt;
        const double size = std::max(-entry.low, entry.high);
        if (size < std::max(-further[k].low, further[k].high) / 30 || scaled(k, size) <= noise) {
            limit.values[k] = 0;
        } else if (!entry.contains(limit.values[k], 10 * entry.width())) {
            limit.values[k] = entry.at(0.5);
        }
    }
    return limit;
}

/// At a removable 0/0, where rounding swamps the formulas: the mean on a ring outside that, if it is steady.
std::optional<Matrix> Classifier::jacobianAcrossGap(const Vector& x) {
    constexpr int sides = 6;
    const Scaling& scaling = solver_.scaling();
    IntervalBox rates(x.size());
    IntervalEvaluator{rate_}(scaling.around(x, 1e-8).data(), {}, rates.data());
    if (std::ranges::all_of(rates, [](const Interval& rate) { return std::isfinite(rate.width()); }))
        return std::nullopt;
    std::vector<Vector> samples;
    Matrix mean(rate_.outputs(), rate_.inputs());
    for (int k = 0; k < sides; ++k) {
        const Vector point = moved(x, 3e-5, sideDirection(k, scaling));
        samples.push_back(solver_.jacobian(point, scaling.around(point)).values);
        mean.values = moved(mean.values, 1.0 / sides, samples.back());
    }
    const auto isSteady = [](Range entry) { return entry.width() <= 1e-2 * std::abs(entry.low); };
    return allFinite(mean.values) && std::ranges::all_of(boundsOf(samples), isSteady) ? std::optional(mean)
                                                                                      : std::nullopt;
}

/// The Jacobian of the change, which is empty where there is none, and whether it is regular.
std::pair<Matrix, bool> Classifier::linearise(const Vector& x) {
    constexpr double regularLimit = 1e-4;
    IntervalBox uncertainty;
    const bool simple = solver_.isSimple(x, &uncertainty);
    std::optional<Matrix> limit = simple ? std::nullopt : jacobianAcrossGap(x);
    if (!limit) {
        if (solver_.jumpsAt(x)) return {};
        if (isSmoothAt(rate_, solver_.scaling().around(x, kinkError)))
            return {solver_.jacobian(x, uncertainty), simple};
        limit = limitOfJacobian(x);
    }
    if (!limit) return {};
    const ComplexVector values = eigenvalues(*limit);
    const auto isFirm = [&](Complex value) {
        return std::abs(value) > regularLimit * spectralRadius(values);
    };
    return {*limit, simple || std::ranges::all_of(values, isFirm)};
}

Equilibrium Classifier::classifyDelayed(const Vector& state) {
    const auto [jacobian, simple] = linearise(system_.reduced().project(state));
    Equilibrium result{.state = state, .delayed = true};
    if (jacobian.rows > 0) result.eigenvalues = characteristicRoots(system_, state);
    if (result.eigenvalues.empty()) return result;
    if (!simple) markSingular(result.eigenvalues, 0);
    const Modes modes = modesOf(result.eigenvalues, false, characteristicError);
    result.stability = linearStability(modes);
    result.kind = modes.critical.empty() ? kindOf(result, modes) : Kind::NonHyperbolic;
    // Infinitely many roots decay, so that alone makes no saddle.
    if (result.kind == Kind::Saddle && result.eigenvalues[0].imag() != 0) result.kind = Kind::UnstableFocus;
    if (result.kind == Kind::Saddle && jacobian.rows == 1) result.kind = Kind::UnstableNode;
    return result;
}

Equilibrium Classifier::classify(const Vector& state) {
    if (forced_) return classifyForced(state);
    if (system_.hasDelays()) return classifyDelayed(state);
    const Vector x = system_.reduced().project(state);
    const auto [jacobian, simple] = linearise(x);
    Equilibrium result{.state = state, .jacobian = jacobian};
    for (int i = 0; i < result.jacobian.rows && multipliers_; ++i) result.jacobian(i, i) += 1;
    if (jacobian.rows > 0 && allFinite(jacobian.values)) result.eigenvalues = spectrumOf(result.jacobian);
    Judgement judgement;
    if (result.eigenvalues.empty() || !isFinite(result.eigenvalues)) {
        result.eigenvalues.clear();
        judgement = withoutLinearisation(state);
    } else {
        if (!simple) markSingular(result.eigenvalues, multipliers_ ? 1 : 0);
        const Modes modes = modesOf(result.eigenvalues, multipliers_, ownRounding);
        sortLeadingFirst(result.eigenvalues, multipliers_);
        result.kind = kindOf(result, modes);
        judgement.stability = linearStability(modes);
        if (!isDecided(judgement)) judgement = beyondLinear(result, modes.critical);
    }
    result.stability = judgement.stability;
    result.reason = judgement.reason;
    return result;
}

Stability Classifier::across(const Vector& x, int dimension) {
    if (dimension == std::ssize(x)) return isOrdinary(system_) ? Stability::Neutral : Stability::Undecided;
    ComplexVector values;
    if (forced_) {
        const Equilibrium point = classifyForced(system_.reduced().lift(x));
        if (point.eigenvalues.empty()) return point.stability;
        values = point.eigenvalues;
    } else if (system_.hasDelays()) {
        values = characteristicRoots(system_, system_.reduced().lift(x));
        if (std::ssize(values) <= dimension) return Stability::Undecided;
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

std::optional<double> oscillationPeriod(const System& system, const Equilibrium& equilibrium) {
    const auto pair =
        std::ranges::find_if(equilibrium.eigenvalues, [](Complex value) { return value.imag() > 0; });
    if (pair == equilibrium.eigenvalues.end() || equilibrium.floquet) return {};
    return 2 * std::numbers::pi / (system.discrete() ? std::arg(*pair) : pair->imag());
}

Equilibrium classify(const System& system, const Vector& state, const Box& box) {
    const System held = withoutTallies(system);
    return Classifier(held, box).classify(state);
}

}  // namespace retrato
