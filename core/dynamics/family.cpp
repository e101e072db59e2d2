#include "core/dynamics/family.h"

#include <algorithm>
#include <cmath>

#include "core/dynamics/bifurcation.h"
#include "core/dynamics/shooting.h"
#include "core/equilibria/characteristic_roots.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/time_switches.h"

namespace retrato {
namespace {

constexpr double periodTolerance = 1e-11;

constexpr size_t watchedRoots = 8;  // of the infinitely many with a delay
constexpr int smallSystem = 24;     // above it eigenvalues are dear, and only the leading one is watched

}  // namespace

Matrix squarePart(const Matrix& jacobian) {
    Matrix square(jacobian.rows, jacobian.rows);
    for (int i = 0; i < square.rows; ++i) {
        for (int j = 0; j < square.rows; ++j) square(i, j) = jacobian(i, j);
    }
    return square;
}

Family::Family(const System& system, int parameter, Range range, const Box& box, Control control, int turns)
    : scaled_(system, box),
      parameter_(parameter),
      range_(range),
      stateBox_(box),
      box_(scaled_.box()),
      reduced_(system.reduced({parameter})),
      constraints_(system.compile(system.model().feasible, {parameter})),
      forced_(reduced_.rate.dependsOnTime() || system.isDriven()),
      turns_(turns),
      control_(std::move(control)) {
    box_.push_back({0, 1});
    if (system.discrete()) reduced_.rate = reduced_.rate.minusIdentity();
}

Vector Family::inputs(const Vector& z) const {
    Vector values = scaled_.scaling().unscaled(z);
    values.back() = value(z);
    return values;
}

Vector Family::point(const Vector& state, double value) const {
    Vector z = scaled_.coordinates(state);
    z.push_back(range_.fraction(value));
    return z;
}

Vector Family::state(const Vector& z) const { return reduced_.lift(inputs(z)); }

std::optional<System> Family::systemAt(const Vector& z) const {
    return withValue(scaled_.system(), parameter_, value(z));
}

bool Family::hasCornerAt(const Vector& z) const {
    constexpr double reach = 2e-6;
    Graph graph = reduced_.rate.graph();
    std::vector<Expr> sides;
    for (const Expr e : graph.reachable(reduced_.rate.expressions())) {
        const Node node = graph[e];
        if (node.op == Op::Abs) sides.push_back(graph.make(Op::Step, node.a));
        if (node.op == Op::Min || node.op == Op::Max) sides.push_back(graph.make(Op::Less, node.a, node.b));
        if (const Jump jump = jumpOf(graph, e); jump.mode >= 0) sides.push_back(jump.mode);
    }
    const Vector low = inputs(moved(z, -reach, Vector(z.size(), 1)));
    const Vector high = inputs(moved(z, reach, Vector(z.size(), 1)));
    IntervalBox cell;
    for (size_t j = 0; j < z.size(); ++j) cell.push_back({low[j], high[j]});
    IntervalBox ranges(sides.size());
    IntervalEvaluator(Function(graph, sides, size() + 1))(cell.data(), {}, ranges.data());
    return !forced_ && std::ranges::any_of(ranges, [](const Interval& side) { return side.width() > 0; });
}

bool Family::inside(const Vector& z, double slack) const {
    if (!box_.back().contains(z.back(), slack)) return false;
    Vector whole = state(z);
    for (size_t i = 0; i < whole.size(); ++i) {
        const double room = slack * stateBox_[i].width();
        if (!stateBox_[i].contains(whole[i], room)) return false;
        if (scaled_.system().model().variables[i].compartment && whole[i] < -room) return false;
    }
    whole.push_back(value(z));
    const double room = slack * maxNorm(scaled_.scaling().widths);
    return std::ranges::all_of(constraints_(whole), [&](double margin) { return margin >= -room; });
}

/// In the model's units. A flow's rate stands in for the change in one step.
Linearisation Family::ofMap(const Vector& z) const {
    const Vector start = inputs(z);
    Linearisation sum{reduced_.rate(start), reduced_.rate.jacobianAt(start)};
    for (int turn = 1; turn < turns_; ++turn) {
        Vector values = start;
        Matrix slopes = Matrix::identity(size() + 1);
        for (int i = 0; i < size(); ++i) {
            values[i] += sum.residual[i];
            for (int j = 0; j <= size(); ++j) slopes(i, j) += sum.jacobian(i, j);
        }
        sum.residual = moved(sum.residual, 1, reduced_.rate(values));
        sum.jacobian.values =
            moved(sum.jacobian.values, 1, (reduced_.rate.jacobianAt(values) * slopes).values);
    }
    return sum;
}

std::optional<Vector> Family::image(const Vector& z) const {
    const auto system = systemAt(z);
    if (!system) return {};
    const Orbit orbit =
        solveOrbit(*system, state(z), 0, forced_ ? system->period().value_or(0) : 1, {.control = control_});
    return orbit.ending() == Ending::Finished ? std::optional(point(orbit.endState(), value(z)))
                                              : std::nullopt;
}

std::optional<Linearisation> Family::at(const Vector& z) const {
    control_.check();
    if (forced_) return overOnePeriod(z);
    Linearisation local = ofMap(z);
    const Vector& scales = scaled_.scaling().widths;
    for (int i = 0; i < size(); ++i) {
        local.residual[i] /= scales[i];
        for (int j = 0; j <= size(); ++j)
            local.jacobian(i, j) *= (j < size() ? scales[j] : range_.width()) / scales[i];
    }
    if (!allFinite(local.residual) || !allFinite(local.jacobian.values)) return {};
    return local;
}

std::optional<Linearisation> Family::overOnePeriod(const Vector& z) const {
    // The period and the totals may depend on the parameter, so that column comes from a difference.
    constexpr double step = 1e-5;
    const Vector start(z.begin(), z.end() - 1);
    const auto shoot = [&](double shift, bool withSensitivity) -> std::optional<ShootingSegment> {
        const auto system = systemAt({z.back() + shift});
        if (!system || !system->period()) return {};
        const ScaledSystem scaled(*system, stateBox_);
        Budget budget(1e6, control_);
        Shooter shooter(scaled, budget);
        const Range span{0, turns_ * *system->period()};
        if (withSensitivity) return shooter.segment(start, span, periodTolerance);
        const auto end = shooter.advance(start, span, periodTolerance);
        return end ? std::optional(ShootingSegment{*end}) : std::nullopt;
    };
    const auto here = shoot(0, true);
    const auto above = here ? shoot(step, false) : std::nullopt;
    const auto below = above ? shoot(-step, false) : std::nullopt;
    if (!below) return {};
    Linearisation local{moved(here->end, -1, start), Matrix(size(), size() + 1)};
    for (int i = 0; i < size(); ++i) {
        for (int j = 0; j < size(); ++j) local.jacobian(i, j) = here->sensitivity(i, j) - (i == j ? 1 : 0);
        local.jacobian(i, size()) = (above->end[i] - below->end[i]) / (2 * step);
    }
    return local;
}

ComplexVector Family::spectrum(const Vector& z, const Matrix& jacobian) const {
    if (model().hasDelays()) {
        const auto system = systemAt(z);
        ComplexVector roots = system ? characteristicRoots(*system, state(z)) : ComplexVector();
        roots.resize(watchedRoots, roots.empty() ? 0 : -1 - std::abs(roots.back()));
        return roots;
    }
    Matrix square = squarePart(jacobian);
    for (int i = 0; iterated() && i < square.rows; ++i) square(i, i) += 1;
    ComplexVector values = eigenvalues(square);
    std::ranges::stable_sort(values, std::greater(),
                             [&](Complex value) { return growthOf(value, iterated()); });
    return values;
}

ContinuationProblem Family::problem() const {
    const auto growthRates = [this](const ContinuationPoint& point) {
        const ComplexVector values = spectrum(point.z, point.jacobian);
        const double shared = 1e-15 * spectralRadius(values);
        Vector rates;
        for (const Complex value : std::span(values).first(size() > smallSystem ? 1 : values.size())) {
            const double growth = growthOf(value, iterated());
            rates.push_back(std::abs(growth) > precision() * std::abs(value) + shared ? growth : 0);
        }
        return rates;
    };
    const bool cheap = size() <= smallSystem && !forced_ && !model().hasDelays();
    return {.residual = [this](const Vector& z) { return at(z); },
            // A branch may run along an edge of the box.
            .inside = [this](const Vector& z) { return inside(z, std::max(1e-11, precision())); },
            .tests = growthRates,
            .precision = precision(),
            .samePoint = 100 * std::max(precision(), 1e-10),
            .longestStep = cheap           ? 0.01
                           : size() <= 100 ? 0.03
                                           : 0.15,
            .cautiousStep = cheap           ? 1e-6
                            : size() <= 100 ? 1e-3
                                            : 0.05,
            .finestStep = forced_ ? 1e-8
                          : cheap ? 1e-14
                                  : 1e-9,
            // Eigenvalues cost the cube of the size; this comes to a few seconds in all.
            .mostPoints = forced_ || model().hasDelays()
                              ? 3000
                              : std::lround(std::clamp(2e9 / std::pow(size() + 20, 3), 100.0, 2e5))};
}

}  // namespace retrato
