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

Vector Orbit::at(double t) const {
    const double direction = endTime() < time(0) ? -1 : 1;
    const auto later = std::ranges::partition_point(
        times_, [&](double stepTime) { return direction * (stepTime - t) <= 0; });
    if (later == times_.end()) return endState();
    Vector result(state(0).begin(), state(0).end());
    if (later != times_.begin()) within(static_cast<int>(later - times_.begin()) - 1, t, result.data());
    return result;
}

void Orbit::within(int point, double t, double* out) const {
    const double s = point + 1 < points() ? (t - time(point)) / (time(point + 1) - time(point)) : 0;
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
    return follow({system.rate(), std::move(compartments), to, whenDepleted}, start, from, options);
}

Orbit solveFlow(const Function& rate, const std::vector<bool>& positive, const Vector& start, double from,
                double to, const OrbitOptions& options) {
    const auto whenDepleted = [&](const std::vector<int>& depleted) {
        return rateHeldAtZero(rate, depleted);
    };
    return follow({rate, positive, to, whenDepleted}, start, from, options);
}

}  // namespace retrato
