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

Polyline logarithms(const Series& series, const TimeScale& scale, std::vector<Diagnostic>& warnings) {
    const Vector& values = series.values;
    const size_t first =
        std::ranges::find_if(values, [](double value) { return value > 0; }) - values.begin();
    if (first > 0 && first < values.size())
        warnings.push_back({DataFault::LeadingZeros,
                            series.place(0),
                            {std::to_string(first), scale.text(series.times[first])}});
    Polyline logs;
    std::vector<size_t> leftOut;
    size_t zeros = 0;
    for (size_t i = first < values.size() ? first : 0; i < values.size(); ++i) {
        zeros += values[i] == 0 ? 1 : 0;
        if (values[i] > 0)
            logs.push_back({series.times[i], std::log(values[i])});
        else
            leftOut.push_back(i);
    }
    if (leftOut.empty()) return logs;
    const size_t culprit = leftOut[0];
    if (3 * zeros >= logs.size() || logs.size() < fewestGrowthPoints)
        throw InputError(DataFault::NotPositive, series.place(culprit),
                         {valueText(values[culprit]), scale.text(series.times[culprit])});
    warnings.push_back({DataFault::NoLogarithm, series.place(culprit), {std::to_string(leftOut.size())}});
    return logs;
}

}  // namespace

double Growth::at(double time) const { return std::exp(logA + rate * time); }

double Growth::doublingTime() const { return std::numbers::ln2 / rate; }

double Growth::transmission(double recovery) const {
    if (!(recovery > 0)) throw InputError(DataFault::RecoveryNotPositive);
    return rate + recovery;
}

Growth earlyGrowth(const Series& series, std::optional<Range> days, const TimeScale& scale) {
    std::vector<Diagnostic> warnings;
    const Polyline logs = logarithms(days ? pointsWithin(series, *days) : series, scale, warnings);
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
            .points = count,
            .times = {logs.front().x, logs.back().x},
            .warnings = std::move(warnings)};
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
