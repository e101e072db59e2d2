#include "core/data/growth.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/data/faults.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// Enough doublings to span any scale of a parameter.
constexpr int mostDoublings = 40;

/// The rate of growth of the infected block; `inputs` are the state and then the parameter.
double invasionRate(const Function& rate, const Vector& inputs, const std::vector<int>& infected,
                    const System& system) {
    const Matrix jacobian = rate.jacobianAt(inputs, system.timeSpan().low);
    const int size = static_cast<int>(infected.size());
    Matrix block(size, size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j) block(i, j) = jacobian(i, infected[j]);
    const double leading = eigenvalues(block).front().real();
    return system.discrete() ? std::log(std::max(leading, 0.0)) : leading;
}

}  // namespace

double Growth::at(double time) const { return std::exp(logA + rate * time); }

double Growth::doublingTime() const { return std::numbers::ln2 / rate; }

double Growth::transmission(double recovery) const {
    if (!(recovery > 0)) throw InputError(DataFault::RecoveryNotPositive);
    return rate + recovery;
}

Growth earlyGrowth(const Series& series, std::optional<Range> days) {
    Polyline logs;
    for (size_t i = 0; i < series.times.size(); ++i) {
        if (days && !days->contains(series.times[i])) continue;
        if (series.values[i] <= 0)
            throw InputError(DataFault::NotPositive, series.place(i),
                             {valueText(series.values[i]), valueText(series.times[i])});
        logs.push_back({series.times[i], std::log(series.values[i])});
    }
    const int count = static_cast<int>(logs.size());
    if (count < fewestGrowthPoints)
        throw InputError(DataFault::TooFewForGrowth, {},
                         {std::to_string(count), std::to_string(fewestGrowthPoints)});

    // Measuring from the first point keeps equal values exactly equal.
    const Point origin = logs.front();
    Point mean;
    for (const Point& p : logs) mean = {mean.x + (p.x - origin.x) / count, mean.y + (p.y - origin.y) / count};
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Point& p : logs) {
        const Point d{p.x - origin.x - mean.x, p.y - origin.y - mean.y};
        xx += d.x * d.x;
        xy += d.x * d.y;
        yy += d.y * d.y;
    }
    if (!std::isnormal(xx)) throw InputError(DataFault::OneTimeOnly);
    const double rate = xy / xx;
    const double unexplained = std::max(yy - rate * xy, 0.0);
    return {.logA = origin.y + mean.y - rate * (origin.x + mean.x),
            .rate = rate,
            .rateError = std::sqrt(unexplained / (count - 2) / xx),
            .r2 = yy > 0 ? 1 - unexplained / yy : 1,
            .points = count};
}

double parameterForGrowth(const System& system, const Vector& diseaseFree, int parameter, double rate) {
    const Model& model = system.model();
    const InputError impossible(DataFault::NoSuchGrowth, {}, {model.parameters[parameter].name});
    const std::vector<int> infected = model.infected();
    if (infected.empty()) throw impossible;
    std::vector<Expr> rates;
    for (const int variable : infected) rates.push_back(model.variables[variable].rate);
    const Function compiled = system.compile(rates, {parameter});
    Vector inputs = diseaseFree;
    inputs.push_back(0);
    const auto excess = [&](double value) {
        inputs.back() = value;
        return invasionRate(compiled, inputs, infected, system) - rate;
    };

    const ScalarSample zero{0, excess(0)};
    double high = system.parameters()[parameter] > 0 ? system.parameters()[parameter] : 1;
    for (int doubling = 0; doubling <= mostDoublings; ++doubling, high *= 2)
        if (const double value = excess(high); value * zero.value <= 0)
            return bracketedRoot(excess, zero, {high, value});
    throw impossible;
}

}  // namespace retrato
