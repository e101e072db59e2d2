#include "core/solve/fixed_step.h"

#include <cmath>
#include <limits>

#include "core/expression/evaluator.h"
#include "core/solve/faults.h"
#include "core/solve/integrator.h"

namespace retrato {
namespace {

/// In all four methods, stage k looks `reach[k]` of a step ahead along the stage before it.
struct Tableau {
    std::string_view id;
    int order;  ///< also the number of stages
    std::array<double, 4> reach;
    std::array<double, 4> weight;
    double weightSum;
};

const Tableau& tableauOf(FixedMethod method) {
    static constexpr std::array<Tableau, fixedMethods.size()> tableaus{{
        {"euler", 1, {0}, {1}, 1},
        {"heun", 2, {0, 1}, {1, 1}, 2},
        {"midpoint", 2, {0, 0.5}, {0, 1}, 1},
        {"rk4", 4, {0, 0.5, 0.5, 1}, {1, 2, 2, 1}, 6},
    }};
    return tableaus[static_cast<size_t>(method)];
}

constexpr double referenceTolerance = 1e-13;
/// Errors below this share of the orbit's size belong to the reference as much as to the method.
constexpr double leastErrorFraction = 1e-11;
/// Above this share a method is unstable, and its error has no order.
constexpr double greatestErrorFraction = 1e3;
/// Errors as large as the orbit, as on a chaotic one, have not begun to follow the order.
constexpr double convergingErrorFraction = 0.1;
constexpr double fractionBeforeEarlyEnd = 0.9;

}  // namespace

std::string_view idOf(FixedMethod method) { return tableauOf(method).id; }

int orderOf(FixedMethod method) { return tableauOf(method).order; }

std::optional<FixedMethod> fixedMethodNamed(std::string_view id) {
    for (const FixedMethod method : fixedMethods) {
        if (idOf(method) == id) return method;
    }
    return {};
}

Orbit solveFixed(const System& system, FixedMethod method, const Vector& start, const Schedule& times,
                 const OrbitOptions& options) {
    if (system.discrete()) throw InputError(SolveFault::FixedStepsOfMap);
    const Tableau& tableau = tableauOf(method);
    Evaluator rate(system.rate());
    OrbitWriter writer(start, times[0], options);
    Vector x = start;
    Vector stage(x.size());
    Vector slope(x.size());
    Vector sum(x.size());
    for (int step = 1; step < times.size(); ++step) {
        const double t = times[step - 1];
        const double h = times[step] - t;
        std::ranges::fill(sum, 0);
        for (int k = 0; k < tableau.order; ++k) {
            for (size_t i = 0; i < x.size(); ++i) stage[i] = x[i] + tableau.reach[k] * h * slope[i];
            rate(stage.data(), t + tableau.reach[k] * h, slope.data());
            for (size_t i = 0; i < x.size(); ++i) sum[i] += tableau.weight[k] * slope[i];
        }
        for (size_t i = 0; i < x.size(); ++i) stage[i] = x[i] + h * sum[i] / tableau.weightSum;
        if (!allFinite(stage)) return writer.finish(endingBeforeNonFinite(x));
        x.swap(stage);
        const auto ending = writer.add(times[step], x);
        if (ending && step + 1 < times.size()) return writer.finish(*ending);
    }
    return writer.finish(Ending::Finished);
}

double greatestError(const Orbit& steps, const Orbit& accurate) {
    if (steps.ending() != Ending::Finished && steps.endTime() < accurate.endTime()) {
        return std::numeric_limits<double>::infinity();
    }
    double worst = 0;
    Vector truth(steps.size());
    int within = 0;
    for (int point = 0; point < steps.points() && steps.time(point) <= accurate.endTime(); ++point) {
        while (within + 2 < accurate.points() && accurate.time(within + 1) < steps.time(point)) ++within;
        accurate.within(within, steps.time(point), truth.data());
        for (int i = 0; i < steps.size(); ++i)
            worst = std::max(worst, std::abs(steps.state(point)[i] - truth[i]));
    }
    return worst;
}

std::vector<Convergence> convergenceOf(const System& system, const Vector& start, const Control& control) {
    Range span = system.timeSpan();
    const Orbit accurate =
        solveOrbit(system, start, span.low, span.high, {.tolerance = referenceTolerance, .control = control});
    if (accurate.ending() != Ending::Finished)
        span.high = Range{span.low, accurate.endTime()}.at(fractionBeforeEarlyEnd);
    if (!(span.width() > 0)) return {};
    double size = 0;
    for (int point = 0; point < accurate.points() && accurate.time(point) <= span.high; ++point) {
        size = std::max(size, maxNorm(accurate.state(point)));
    }

    std::vector<Convergence> result;
    for (const FixedMethod method : fixedMethods) {
        Convergence& found = result.emplace_back(Convergence{method});
        for (double fraction = fixedStepFractions.high; fraction >= fixedStepFractions.low; fraction /= 2) {
            const double step = fraction * span.width();
            const double error = greatestError(
                solveFixed(system, method, start, {span, step}, {.control = control}), accurate);
            if (error <= leastErrorFraction * size) break;
            if (error < greatestErrorFraction * size) found.errors.push_back({step, error});
        }
        if (found.errors.size() < 2 || found.errors.back().y > convergingErrorFraction * size) continue;
        const Point fine = found.errors.back();
        const Point coarse = found.errors[found.errors.size() - 2];
        found.order = std::log(coarse.y / fine.y) / std::log(coarse.x / fine.x);
    }
    return result;
}

}  // namespace retrato
