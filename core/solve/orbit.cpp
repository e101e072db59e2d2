#include "core/solve/orbit.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/solve/depletion.h"
#include "core/solve/integrator.h"

namespace retrato {
namespace {

/// Lets a span such as [0.1, 3.1] hold its last iterate.
constexpr double iterateSlack = 1e-9;

Ending iterate(const Function& map, double from, double to, OrbitWriter& writer) {
    Evaluator evaluate(map);
    Vector state = writer.orbit().endState();
    Vector next(state.size());
    const double count = std::floor(to - from + iterateSlack);
    for (int done = 0; done < count; ++done) {
        evaluate(state.data(), from + done, next.data());
        if (!allFinite(next)) return endingBeforeNonFinite(state);
        state.swap(next);
        const auto ending = writer.add(from + done + 1, state);
        if (ending && (*ending != Ending::OutOfBudget || done + 1 < count)) return *ending;
    }
    return Ending::Finished;
}

Orbit follow(Problem problem, const Vector& start, double from, const OrbitOptions& options) {
    // A start outside the positive orthant is no population, and follows the bare equations.
    for (size_t i = 0; i < problem.positive.size(); ++i) {
        if (problem.positive[i] && start[i] < 0) problem.positive.clear();
    }
    OrbitWriter writer(start, from, options);
    const Ending ending = integrate(problem, options, writer);
    writer.keepPositive(std::move(problem.positive));
    return writer.finish(ending);
}

}  // namespace

Vector Orbit::endState() const {
    const auto last = state(points() - 1);
    return {last.begin(), last.end()};
}

int Orbit::stepAt(double t) const {
    const double direction = endTime() < time(0) ? -1 : 1;
    const auto later = std::ranges::partition_point(
        times_, [&](double stepTime) { return direction * (stepTime - t) <= 0; });
    return std::max(static_cast<int>(later - times_.begin()) - 1, 0);
}

Vector Orbit::at(double t) const {
    const auto [early, late] = std::minmax(times_.front(), times_.back());
    Vector result(size_);
    within(stepAt(t), std::clamp(t, early, late), result.data());
    return result;
}

void Orbit::within(int point, double t, double* out) const {
    const double length = point + 1 < points() ? time(point + 1) - time(point) : HUGE_VAL;
    const double s = length != 0 ? (t - time(point)) / length : 1;
    if (discrete_ || s == 0 || s == 1) {
        std::ranges::copy(state(s >= 1 - iterateSlack ? point + 1 : point), out);
        return;
    }
    const double* first = state(point).data();
    const double* second = first + size_;
    for (int i = 0; i < size_; ++i) out[i] = first[i] + s * (second[i] - first[i]);
    if (denseCoefficients_.empty()) return;

    const double* coefficients =
        denseCoefficients_.data() + static_cast<size_t>(point) * size_ * denseCoefficientCount;
    for (int i = 0; i < size_; ++i, coefficients += denseCoefficientCount) {
        out[i] += s * (1 - s) * (coefficients[0] + s * (coefficients[1] + (1 - s) * coefficients[2]));
        if (out[i] < 0 && !positive_.empty() && positive_[i]) out[i] = 0;
    }
}

Orbit solveOrbit(const System& system, const Vector& start, double from, double to,
                 const OrbitOptions& options) {
    if (system.discrete()) {
        OrbitWriter writer(start, from, options, true);
        return writer.finish(iterate(system.rate(), from, to, writer));
    }
    std::vector<bool> compartments(system.size());
    for (int i = 0; i < system.size(); ++i) compartments[i] = system.model().variables[i].compartment;
    const auto whenDepleted = [&](const std::vector<int>& depleted) {
        return rateWithDepleted(system, depleted);
    };
    std::optional<Past> past;
    if (system.model().hasDelays()) past.emplace(system, start, from);
    return follow({system.delayedRate(), std::move(compartments), to, whenDepleted, system.events(),
                   past ? &*past : nullptr},
                  start, from, options);
}

Orbit solveFlow(const Function& rate, const std::vector<bool>& positive, const Vector& start, double from,
                double to, const OrbitOptions& options, std::span<const CompiledEvent> events) {
    const auto whenDepleted = [&](const std::vector<int>& depleted) {
        return rateHeldAtZero(rate, depleted);
    };
    return follow({rate, positive, to, whenDepleted, events}, start, from, options);
}

std::vector<std::pair<double, Vector>> tableRows(const Orbit& orbit, const Vector& times) {
    std::vector<std::pair<double, Vector>> rows;
    auto jump = orbit.jumps().begin();
    for (const double t : times) {
        for (; jump != orbit.jumps().end() && orbit.time(jump->point) <= t; ++jump) {
            for (const int point : {jump->point, jump->point + 1})
                rows.emplace_back(orbit.time(point),
                                  Vector(orbit.state(point).begin(), orbit.state(point).end()));
        }
        if (rows.empty() || rows.back().first != t) rows.emplace_back(t, orbit.at(t));
    }
    return rows;
}

// By Gauss's rule of three points on each step.
double integralAlong(const System& system, const Orbit& orbit, const Function& integrand, Range times) {
    const double offset = std::sqrt(0.15);
    const std::pair<double, double> rule[] = {
        {0.5 - offset, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + offset, 5.0 / 18}};
    Evaluator evaluate(integrand);
    Vector state(orbit.size());
    double sum = 0;
    for (int point = orbit.stepAt(times.low); point + 1 < orbit.points() && orbit.time(point) < times.high;
         ++point) {
        const Range step{std::max(orbit.time(point), times.low), std::min(orbit.time(point + 1), times.high)};
        for (const auto& [fraction, weight] : rule) {
            const double t = step.at(fraction);
            double value = 0;
            orbit.within(point, t, state.data());
            evaluate(system.delays().empty() ? state.data() : withLags(system, orbit, state, t).data(), t,
                     &value);
            sum += weight * step.width() * value;
        }
    }
    return sum;
}

Vector withLags(const System& system, const Orbit& orbit, std::span<const double> state, double t) {
    Vector inputs(state.begin(), state.end());
    for (size_t k = 0; k < system.delays().size(); ++k) {
        const double then = t - system.delays()[k];
        const Vector past = then < orbit.time(0) ? system.history()(orbit.state(0), then) : orbit.at(then);
        inputs.push_back(past[system.model().lags[k].variable]);
    }
    return inputs;
}

}  // namespace retrato
