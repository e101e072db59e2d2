#include "core/dynamics/family.h"

#include <algorithm>
#include <cmath>

#include "core/dynamics/bifurcation.h"
#include "core/dynamics/shooting.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr double periodTolerance = 1e-11;

Vector unit(Vector direction) { return moved(Vector(direction.size()), 1 / norm(direction), direction); }

}  // namespace

Matrix squarePart(const Matrix& jacobian) {
    Matrix square(jacobian.rows, jacobian.rows);
    for (int i = 0; i < square.rows; ++i) {
        for (int j = 0; j < square.rows; ++j) square(i, j) = jacobian(i, j);
    }
    return square;
}

std::optional<Vector> solveBordered(const Matrix& jacobian, const Vector& border, Vector right, double last) {
    Matrix bordered = jacobian;
    // Rows of one size, so that pivoting does not depend on how fast each variable moves.
    for (int i = 0; i < bordered.rows; ++i) {
        const double size = maxNorm(jacobian.row(i));
        if (!(size > 0)) return {};
        for (int j = 0; j < bordered.columns; ++j) bordered(i, j) /= size;
        right[i] /= size;
    }
    ++bordered.rows;
    bordered.values.insert(bordered.values.end(), border.begin(), border.end());
    right.push_back(last);
    return solve(bordered, right);
}

Family::Family(const System& system, int parameter, Range range, const Box& box, Control control)
    : scaled_(system, box),
      parameter_(parameter),
      range_(range),
      stateBox_(box),
      box_(scaled_.box()),
      reduced_(system.reduced({parameter})),
      constraints_(system.compile(system.model().feasible, {parameter})),
      forced_(reduced_.rate.dependsOnTime()),
      control_(std::move(control)) {
    box_.push_back({0, 1});
    if (system.discrete()) reduced_.rate = reduced_.rate.minusIdentity();
}

Vector Family::inputs(const Vector& z) const {
    Vector values = z;
    for (int i = 0; i < size(); ++i) values[i] *= scaled_.scales()[i];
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

bool Family::inside(const Vector& z, double slack) const {
    if (!box_.back().contains(z.back(), slack)) return false;
    Vector whole = state(z);
    for (size_t i = 0; i < whole.size(); ++i) {
        const double room = slack * stateBox_[i].width();
        if (!stateBox_[i].contains(whole[i], room)) return false;
        if (scaled_.system().model().variables[i].compartment && whole[i] < -room) return false;
    }
    whole.push_back(value(z));
    const double room = slack * maxNorm(scaled_.scales());
    return std::ranges::all_of(constraints_(whole), [&](double margin) { return margin >= -room; });
}

std::optional<Family::Local> Family::at(const Vector& z) const {
    control_.check();
    if (forced_) return overOnePeriod(z);
    const Vector values = inputs(z);
    Local local{reduced_.rate(values), reduced_.rate.jacobianAt(values)};
    const Vector& scales = scaled_.scales();
    for (int i = 0; i < size(); ++i) {
        local.residual[i] /= scales[i];
        for (int j = 0; j <= size(); ++j)
            local.jacobian(i, j) *= (j < size() ? scales[j] : range_.width()) / scales[i];
    }
    if (!allFinite(local.residual) || !allFinite(local.jacobian.values)) return {};
    return local;
}

std::optional<Family::Local> Family::overOnePeriod(const Vector& z) const {
    // The period and the totals may depend on the parameter, so that column comes from a difference.
    constexpr double step = 1e-5;
    const Vector start(z.begin(), z.end() - 1);
    const auto shoot = [&](double shift, bool withSensitivity) -> std::optional<ShootingSegment> {
        const auto system = systemAt({z.back() + shift});
        if (!system || !system->period()) return {};
        const ScaledSystem scaled(*system, stateBox_);
        Budget budget(1e6, control_);
        Shooter shooter(scaled, budget);
        const Range span{0, *system->period()};
        if (withSensitivity) return shooter.leg(start, span, periodTolerance);
        const auto end = shooter.advance(start, span, periodTolerance);
        return end ? std::optional(ShootingSegment{*end}) : std::nullopt;
    };
    const auto here = shoot(0, true);
    const auto above = here ? shoot(step, false) : std::nullopt;
    const auto below = above ? shoot(-step, false) : std::nullopt;
    if (!below) return {};
    Local local{moved(here->end, -1, start), Matrix(size(), size() + 1)};
    for (int i = 0; i < size(); ++i) {
        for (int j = 0; j < size(); ++j) local.jacobian(i, j) = here->sensitivity(i, j) - (i == j ? 1 : 0);
        local.jacobian(i, size()) = (above->end[i] - below->end[i]) / (2 * step);
    }
    return local;
}

std::optional<Vector> Family::correct(const Vector& guess, const Vector& normal) const {
    const Vector border = unit(normal);
    Vector z = guess;
    double previous = HUGE_VAL;
    for (int iteration = 0; iteration < 10; ++iteration) {
        const auto local = at(z);
        if (!local) return {};
        if (maxNorm(local->residual) == 0) return z;
        const auto step = solveBordered(local->jacobian, border, local->residual, 0);
        if (!step) return {};
        const double length = maxNorm(*step);
        // Near a branch point rounding is magnified, and the steps stop shrinking early.
        if (length > 0.7 * previous) return length < 1e3 * precision() ? std::optional(z) : std::nullopt;
        z = moved(z, -1, *step);
        if (length < precision()) return z;
        previous = length;
    }
    return {};
}

std::optional<Vector> Family::nearest(Vector z) const {
    const Box reach = widened(box_, 0.5);
    for (int iteration = 0; iteration < 30 && holds(reach, z); ++iteration) {
        const auto local = at(z);
        if (!local) return {};
        const Matrix transposed = local->jacobian.transposed();
        const auto weights = solve(local->jacobian * transposed, local->residual);
        if (!weights) return {};
        const Vector step = transposed * *weights;
        z = moved(z, -std::min(1.0, 0.3 / maxNorm(step)), step);
        if (maxNorm(step) < precision()) return z;
    }
    return {};
}

}  // namespace retrato
