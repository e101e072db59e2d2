#include "core/numeric/newton.h"

#include "core/numeric/linear_algebra.h"

namespace retrato {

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
    const auto stepOf = [&](const Linearisation& local) {
        if (local.jacobian.rows == local.jacobian.columns && !options.descend)
            return solveEquilibrated(local);
        const SingularValues parts = singularValues(local.jacobian);
        const int rank = options.descend ? parts.rank(1e-9) : static_cast<int>(parts.values.size());
        return std::optional(parts.solve(local.residual, rank));
    };
    double previous = HUGE_VAL;
    for (int count = 0, slowSteps = 0; count < options.mostSteps; ++count) {
        const auto local = equations(x);
        if (!local) return false;
        if (maxNorm(local->residual) == 0) return true;
        const auto step = stepOf(*local);
        if (!step || !allFinite(*step)) return false;
        const double length = maxNorm(*step);
        if (length > options.contraction * previous && ++slowSteps > options.mostSlowSteps)
            return length < options.noise;
        double fraction = std::min(1.0, options.longestStep / length);
        while (options.descend && length >= options.tolerance) {
            const auto next = equations(moved(x, -fraction, *step));
            if (next && norm(next->residual) < norm(local->residual)) break;
            fraction /= 2;
            if (fraction < 1e-9) return false;
        }
        x = moved(x, -fraction, *step);
        if (options.admit && !options.admit(x)) return false;
        if (length < options.tolerance) return true;
        previous = length;
    }
    return false;
}

}  // namespace retrato
