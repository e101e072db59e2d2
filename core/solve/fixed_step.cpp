#include "core/solve/fixed_step.h"

#include <boost/numeric/odeint/stepper/euler.hpp>
#include <boost/numeric/odeint/stepper/explicit_generic_rk.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta4_classic.hpp>
#include <cmath>
#include <limits>

#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/solve/faults.h"
#include "core/solve/integrator.h"

namespace retrato {
namespace {

namespace odeint = boost::numeric::odeint;

/// The method of order 2 whose second stage looks `reach` of a step ahead.
auto twoStages(double reach) {
    using Method = odeint::explicit_generic_rk<2, 2, Vector, double, Vector, double, odeint::range_algebra,
                                               odeint::default_operations, odeint::initially_resizer>;
    using FirstRow = std::remove_const_t<boost::fusion::result_of::value_at_c<Method::coef_a_type, 0>::type>;
    return Method(Method::coef_a_type(FirstRow{reach}), {1 - 0.5 / reach, 0.5 / reach}, {0, reach});
}

/// (x, h) ↦ x' + h x''/2. Euler's step along it is Taylor's of order 2.
Function taylorSlope(const Function& rate) {
    Graph graph = rate.graph();
    std::vector<Expr> slopes = rate.expressions();
    const std::vector<Expr> second = differentiate(graph, slopes, [&](const Node& leaf) {
        return leaf.op == Op::Variable ? slopes[leaf.a] : Graph::one;
    });
    const Expr half = graph.multiply(graph.constant(0.5), graph.variable(rate.inputs()));
    for (size_t i = 0; i < slopes.size(); ++i)
        slopes[i] = graph.add(slopes[i], graph.multiply(half, second[i]));
    return {graph, slopes, rate.inputs() + 1};
}

/// Each method's id and order.
constexpr std::pair<std::string_view, int> methodTable[] = {
    {"euler", 1}, {"heun", 2}, {"midpoint", 2}, {"rk4", 4}, {"taylor", 2}};

constexpr double referenceTolerance = 1e-13;
/// Errors below this share of the orbit's size belong to the reference as much as to the method.
constexpr double leastErrorFraction = 1e-11;
/// Above this share a method is unstable, and its error has no order.
constexpr double greatestErrorFraction = 1e3;
/// Errors as large as the orbit, as on a chaotic one, have not begun to follow the order.
constexpr double convergingErrorFraction = 0.1;
constexpr double fractionBeforeEarlyEnd = 0.9;

}  // namespace

std::string_view idOf(FixedMethod method) { return methodTable[static_cast<size_t>(method)].first; }

int orderOf(FixedMethod method) { return methodTable[static_cast<size_t>(method)].second; }

std::optional<FixedMethod> fixedMethodNamed(std::string_view id) {
    for (const FixedMethod method : fixedMethods) {
        if (idOf(method) == id) return method;
    }
    return {};
}

Orbit solveFixed(const System& system, FixedMethod method, const Vector& start, const Schedule& times,
                 const OrbitOptions& options) {
    if (system.discrete()) throw InputError(SolveFault::FixedStepsOfMap);
    if (!isOrdinary(system)) throw InputError(SolveFault::FixedStepsNotOrdinary);
    Evaluator evaluate(method == FixedMethod::Taylor ? taylorSlope(system.rate()) : system.rate());
    Vector inputs(start.size() + 1);  // the state, then the step
    const auto rate = [&](const Vector& x, Vector& slope, double t) {
        std::ranges::copy(x, inputs.begin());
        evaluate(inputs.data(), t, slope.data());
    };
    const auto run = [&](auto stepper) {
        OrbitWriter writer(start, times[0], options);
        Vector x = start;
        for (int step = 1; step < times.size(); ++step) {
            inputs.back() = times[step] - times[step - 1];
            stepper.do_step(rate, x, times[step - 1], inputs.back());
            if (!allFinite(x)) return writer.finish(endingBeforeNonFinite(writer.orbit().endState()));
            const auto ending = writer.add(times[step], x);
            if (ending && step + 1 < times.size()) return writer.finish(*ending);
        }
        return writer.finish(Ending::Finished);
    };
    if (method == FixedMethod::Euler || method == FixedMethod::Taylor) return run(odeint::euler<Vector>());
    if (method == FixedMethod::RungeKutta) return run(odeint::runge_kutta4_classic<Vector>());
    return run(twoStages(method == FixedMethod::Heun ? 1 : 0.5));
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
