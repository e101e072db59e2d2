#include "core/numeric/newton.h"

#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

/// A step with no entries means that the point is a root already.
bool iterateNewton(const NewtonStep& stepAt, const std::function<bool(const Vector&)>& improves, Vector& x,
                   const NewtonOptions& options) {
    double previous = HUGE_VAL;
    for (int count = 1, slowSteps = 0; count <= options.mostSteps; ++count) {
        const auto step = stepAt(x);
        if (!step || !allFinite(*step)) return false;
        if (step->empty()) return true;
        const double length = maxNorm(*step);
        if (length > options.contraction * previous && ++slowSteps > options.mostSlowSteps)
            return length < options.noise;
        double fraction = std::min(1.0, options.longestStep / length);
        while (options.descend && length >= options.tolerance && !improves(moved(x, -fraction, *step))) {
            fraction /= 2;
            if (fraction < 1e-9) return false;
        }
        x = moved(x, -fraction, *step);
        if (options.admit && !options.admit(x)) return false;
        if (length < options.tolerance && count >= options.leastSteps) return true;
        previous = length;
    }
    return false;
}

}  // namespace

std::optional<Vector> solveEquilibrated(Linearisation system) {
    for (int i = 0; i < system.jacobian.rows; ++i) {
        const double size = maxNorm(system.jacobian.row(i));
        if (!(size > 0)) return {};
        for (int j = 0; j < system.jacobian.columns; ++j) system.jacobian(i, j) /= size;
        system.residual[i] /= size;
    }
    return solve(system.jacobian, system.residual);
}

bool newton(const Residual& equations, Vector& x, const NewtonOptions& options) {
    double residual = 0;
    const auto stepAt = [&](const Vector& at) -> std::optional<Vector> {
        auto local = equations(at);
        if (!local) return {};
        if (maxNorm(local->residual) == 0) return Vector();
        residual = norm(local->residual);
        if (local->jacobian.rows == local->jacobian.columns && !options.descend)
            return solveEquilibrated(std::move(*local));
        const SingularValues parts = singularValues(local->jacobian);
        const int rank = options.descend ? parts.rank(1e-9) : static_cast<int>(parts.values.size());
        return parts.solve(local->residual, rank);
    };
    const auto improves = [&](const Vector& at) {
        const auto next = equations(at);
        return next && norm(next->residual) < residual;
    };
    return iterateNewton(stepAt, improves, x, options);
}

bool newtonSteps(const NewtonStep& stepAt, Vector& x, const NewtonOptions& options) {
    return iterateNewton(stepAt, [](const Vector&) { return true; }, x, options);
}

}  // namespace retrato
