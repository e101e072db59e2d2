#include "core/data/fit.h"

#include <algorithm>
#include <cmath>

#include "core/base/numbers.h"
#include "core/data/cells.h"
#include "core/data/faults.h"
#include "core/epidemic/next_generation.h"
#include "core/numeric/distributions.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

/// Two estimates that are correlated beyond this are, in practice, one.
constexpr double mostCorrelation = 0.999;
/// Values whose squares sum to less than this share of the residuals' are on another scale than the data.
constexpr double leastReach = 0.01;
constexpr double slopeRounding = 1e-9;
/// How far a time may be from a whole step of a map, for rounding.
constexpr double stepSlack = 1e-9;
constexpr Range calendarYears{1000, 2200};
constexpr double upperTail = 0.975;
/// R₀ is differentiated in every value, each time by finding the disease-free state anew.
constexpr size_t mostInfectedForR0 = 60;

Unknown parameterUnknown(const System& system, int index) {
    const Parameter& parameter = system.model().parameters[index];
    Unknown unknown{parameter.name, index, system.parameters()[index]};
    const auto& ranges = system.values().ranges;
    if (ranges.contains(parameter.name))
        unknown.bounds = ranges.at(parameter.name);
    else if (parameter.rangeDeclared)
        unknown.bounds = parameter.range;
    return unknown;
}

/// Keeps a starting value to what the totals can balance, through a remainder that is never negative.
void respectTotals(const System& system, Unknown& unknown) {
    const Model& model = system.model();
    const Vector slopes = system.startFunction({unknown.index}).jacobianAt(Vector{unknown.value}).values;
    for (const Total& total : model.totals) {
        if (!total.level) continue;
        const Function level = system.compile({&*total.level, 1}, {unknown.index});
        Vector inputs = system.start();
        inputs.push_back(unknown.value);
        double drift = -level.jacobianAt(inputs).values.back();
        for (size_t k = 0; k < total.variables.size(); ++k)
            drift += total.weights[k] * slopes[total.variables[k]];
        if (std::abs(drift) > slopeRounding) throw InputError(DataFault::FixedByTotal, {}, {unknown.name});
    }
    for (int i = 0; i < model.size(); ++i)
        if (model.variables[i].compartment && !model.variables[i].start && slopes[i] < 0)
            unknown.bounds.high =
                std::max(unknown.bounds.low,
                         std::min(unknown.bounds.high, unknown.value - system.start()[i] / slopes[i]));
}

Unknown startUnknown(const System& system, int index) {
    const Variable& variable = system.model().variables[index];
    Unknown unknown{variable.name + "(0)", static_cast<int>(system.parameters().size()) + index,
                    system.start()[index]};
    if (variable.range || system.values().ranges.contains(variable.name))
        unknown.bounds = system.range(index).value_or(unknown.bounds);
    if (variable.compartment)
        unknown.bounds = {std::max(unknown.bounds.low, 0.0), std::max(unknown.bounds.high, 0.0)};
    respectTotals(system, unknown);
    return unknown;
}

Unknown unknownNamed(const System& system, std::string name) {
    std::erase(name, ' ');
    const Model& model = system.model();
    if (const int index = model.parameterIndex(name); index >= 0) return parameterUnknown(system, index);
    const int index = name.ends_with("(0)") ? model.variableIndex(name.substr(0, name.size() - 3)) : -1;
    if (index < 0) throw InputError(DataFault::UnknownFree, {}, {name});
    return startUnknown(system, index);
}

std::vector<Unknown> unknownsNamed(const System& system, const std::vector<std::string>& names) {
    if (names.empty()) throw InputError(DataFault::NothingFree);
    if (names.size() > mostFreeValues)
        throw InputError(DataFault::TooManyFree, {}, {std::to_string(mostFreeValues)});
    std::vector<Unknown> unknowns;
    for (const std::string& name : names) {
        Unknown unknown = unknownNamed(system, name);
        if (std::ranges::count(unknowns, unknown.index, &Unknown::index) > 0)
            throw InputError(DataFault::RepeatedFree, {}, {unknown.name});
        unknown.value = std::clamp(unknown.value, unknown.bounds.low, unknown.bounds.high);
        unknowns.push_back(unknown);
    }
    return unknowns;
}

void checkTimes(const System& system, const Series& series) {
    const double start = system.timeSpan().low;
    for (size_t i = 0; i < series.times.size(); ++i) {
        const double time = series.times[i];
        if (time < start)
            throw InputError(DataFault::BeforeStart, series.place(i), {valueText(time), valueText(start)});
        if (system.discrete() && std::abs(std::remainder(time - start, 1)) > stepSlack)
            throw InputError(DataFault::BetweenSteps, series.place(i), {valueText(time)});
    }
}

/// The system, on the data's own span if they are in calendar years and it states none.
System onSuitableSpan(const System& system, const std::vector<Match>& matches,
                      std::vector<Diagnostic>& warnings) {
    if (!startsLate(system, matches)) return system;
    const Range span = dataSpan(system.model(), matches);

    const bool stated = system.model().timeSpan || system.values().ranges.contains("t");
    if (stated || !calendarYears.contains(span.low) || !calendarYears.contains(span.high)) {
        warnings.push_back({DataFault::LateData,
                            {},
                            {valueText(span.low), valueText(span.high), valueText(system.timeSpan().low)}});
        return system;
    }
    warnings.push_back({DataFault::CalendarYears, {}, {valueText(span.low), valueText(span.high)}});
    Values values = system.values();
    values.ranges["t"] = span;
    return System(system.modelPtr(), values);
}

/// Running totals can be the values of a variable that only grows, but not of one that is infected, or new
/// cases.
bool needsNewCases(const Model& model, const Match& match) {
    const int variable = model.variableIndex(match.target);
    const bool recovers = variable >= 0 && model.variables[variable].infected &&
                          std::ranges::count(model.flows, variable, &Flow::from) > 0;
    return (recovers || countsNew(model, match.target)) && looksCumulative(match.series);
}

/// The points of a match that the errors can take.
Match usablePoints(const System& system, const Match& match, ErrorModel errors,
                   std::vector<Diagnostic>& warnings) {
    Series series = match.series;
    checkTimes(system, series);
    if (needsNewCases(system.model(), match))
        warnings.push_back({DataFault::LooksCumulative, {}, {series.name, match.target}});
    if (countsNew(system.model(), match.target) && series.times[0] == system.timeSpan().low) {
        if (series.values[0] != 0)
            warnings.push_back({DataFault::NoInterval, series.place(0), {valueText(series.times[0])}});
        if (errors != ErrorModel::Normal)
            series = pointsWhere(series, [&](size_t i) { return series.times[i] > series.times[0]; });
    }
    if (errors == ErrorModel::Normal) return {match.target, series};
    const auto unusable = [&](double value) { return errors == ErrorModel::Log ? value <= 0 : value < 0; };
    const auto placeOf = [&](auto test) {
        return series.place(std::ranges::find_if(series.values, test) - series.values.begin());
    };
    if (const auto count = std::ranges::count_if(series.values, unusable); count > 0)
        warnings.push_back({errors == ErrorModel::Log ? DataFault::NoLogarithm : DataFault::NegativeCounts,
                            placeOf(unusable),
                            {std::to_string(count)}});
    const auto fractional = [](double value) { return value != std::floor(value); };
    if (errors == ErrorModel::Poisson && std::ranges::any_of(series.values, fractional))
        warnings.push_back({DataFault::NotCounts,
                            placeOf(fractional),
                            {valueText(*std::ranges::find_if(series.values, fractional))}});
    return {match.target, pointsWhere(series, [&](size_t i) { return !unusable(series.values[i]); })};
}

/// Gives each estimate its standard error, or a warning that says why it has none. Empty if none has.
std::optional<Matrix> estimateErrors(Fit& fit, const Minimum& minimum, ErrorModel errors) {
    Identifiability found = identifiability(minimum);
    const int count = static_cast<int>(fit.estimates.size());
    const auto warn = [&](DataFault code, std::vector<std::string> details) {
        fit.warnings.push_back({code, {}, std::move(details)});
    };
    std::vector<std::string> confounded;
    for (const int k : found.confounded) confounded.push_back(fit.estimates[k].name);
    for (const int k : found.insensitive) warn(DataFault::NoInfluence, {fit.estimates[k].name});
    if (!confounded.empty()) warn(DataFault::Indistinguishable, {join(confounded, ", ")});
    const int spare = fit.points - count;
    if (spare == 0) {
        warn(DataFault::NoSparePoints, {});
        return std::nullopt;
    }
    // The Poisson law fixes the variance, so the scatter is only held against it: χ²/n is 1 ± √(2/n).
    const bool poisson = errors == ErrorModel::Poisson;
    const double dispersion = minimum.residuals.chiSquare / spare;
    if (poisson && dispersion > 1.5 + 3 * std::sqrt(2.0 / spare))
        warn(DataFault::Overdispersed, {shortText(std::sqrt(dispersion), 2)});
    Matrix& covariance = found.covariance;
    for (double& entry : covariance.values) entry *= poisson ? 1 : dispersion;
    fit.quantile = studentQuantile(upperTail, poisson ? INFINITY : spare);

    for (int k = 0; k < count; ++k) {
        if (std::ranges::count(found.insensitive, k) + std::ranges::count(found.confounded, k) > 0) continue;
        Estimate& estimate = fit.estimates[k];
        const double error = std::sqrt(covariance(k, k));
        estimate.error = error;
        estimate.interval =
            Range{estimate.value - fit.quantile * error, estimate.value + fit.quantile * error};
        for (int other = 0; other < k; ++other) {
            const std::optional<double> otherError = fit.estimates[other].error;
            if (otherError && std::abs(covariance(k, other)) > mostCorrelation * error * *otherError)
                warn(DataFault::PoorlySeparated, {fit.estimates[other].name, estimate.name});
        }
    }
    return covariance;
}

void setValue(Values& values, const Model& model, const Unknown& unknown, double value) {
    const int variable = unknown.index - static_cast<int>(model.parameters.size());
    if (variable < 0)
        values.parameters[unknown.name] = value;
    else
        values.starts[model.variables[variable].name] = value;
}

/// By the delta method. The interval is symmetric in ln R₀, so it never holds a negative number.
std::optional<Estimate> estimateR0(const Fit& fit, const ModelPtr& model,
                                   const std::vector<Unknown>& unknowns,
                                   const std::optional<Matrix>& covariance, const Control& control) {
    if (model->infected().empty() || model->infected().size() > mostInfectedForR0) return std::nullopt;
    const auto r0With = [&](size_t k, double value) -> double {
        control.check();
        Values values = fit.values;
        setValue(values, *model, unknowns[k], value);
        try {
            return reproductionNumber(System(model, values)).value_or(NAN);
        } catch (const InputError&) {
            return NAN;
        }
    };
    Estimate r0{"R_0", r0With(0, fit.estimates[0].value)};
    if (!(r0.value > 0)) return std::nullopt;
    Vector slopes;
    for (size_t k = 0; k < unknowns.size() && covariance; ++k) {
        const Estimate& estimate = fit.estimates[k];
        const double step =
            1e-4 * (estimate.value != 0 ? std::abs(estimate.value) : estimate.error.value_or(1));
        const Range ends{std::max(estimate.value - step, unknowns[k].bounds.low),
                         std::min(estimate.value + step, unknowns[k].bounds.high)};
        const double change = r0With(k, ends.high) - r0With(k, ends.low);
        const bool matters = !(std::abs(change) < slopeRounding * r0.value);
        if (matters && !estimate.error) return r0;
        slopes.push_back(matters ? change / ends.width() : 0);
    }
    const double error = covariance ? std::sqrt(dot(slopes, *covariance * slopes)) : 0;
    const double factor = std::exp(fit.quantile * error / r0.value);
    if (!(error > 0) || !std::isfinite(factor)) return r0;
    r0.error = error;
    r0.interval = Range{r0.value / factor, r0.value * factor};
    return r0;
}

/// The sums of squares in the data's own units, whatever was minimised.
void sumSquares(Fit& fit, const Minimum& minimum, ErrorModel errors) {
    double residuals = 0;
    double modelled = 0;
    for (size_t m = 0; m < fit.matches.size(); ++m) {
        for (size_t i = 0; i < fit.curves[m].modelled.size(); ++i)
            residuals += std::pow(fit.residual(m, i), 2);
        modelled += dot(fit.curves[m].modelled, fit.curves[m].modelled);
    }
    fit.rss = errors == ErrorModel::Poisson ? residuals : minimum.residuals.rss;
    if (errors == ErrorModel::Poisson) fit.deviance = minimum.residuals.rss;
    if (modelled < leastReach * residuals) fit.warnings.push_back({DataFault::OutOfReach, {}, {}});
}

}  // namespace

Range dataSpan(const Model& model, const std::vector<Match>& matches) {
    Range span{INFINITY, -INFINITY};
    for (const Match& match : matches) {
        if (match.series.times.empty()) continue;
        const double since = countsNew(model, match.target) ? intervalStarts(match.series)[0] : -INFINITY;
        span = {std::min(span.low, std::isfinite(since) ? since : match.series.times.front()),
                std::max(span.high, match.series.times.back())};
    }
    return span;
}

bool startsLate(const System& system, const std::vector<Match>& matches) {
    const Range span = dataSpan(system.model(), matches);
    return span.width() > 0 && span.low - system.timeSpan().low > span.width();
}

Fit fitModel(const System& given, const std::vector<std::string>& free, const std::vector<Match>& matches,
             const FitOptions& options) {
    if (matches.empty()) throw InputError(DataFault::NothingMatched);
    Fit fit;
    const System system = onSuitableSpan(given, matches, fit.warnings);
    const std::vector<Unknown> unknowns = unknownsNamed(system, free);
    fit.values = system.values();
    for (const Match& match : matches) {
        if (match.series.times.empty()) continue;
        Match usable = usablePoints(system, match, options.errors, fit.warnings);
        fit.points += static_cast<int>(usable.series.times.size());
        if (!usable.series.times.empty()) fit.matches.push_back(std::move(usable));
    }
    if (fit.points < unknowns.size() + (options.allowExact ? 0 : 1))
        throw InputError(DataFault::TooFewForFit, {},
                         {std::to_string(fit.points), std::to_string(unknowns.size())});

    std::vector<int> indices;
    for (const Unknown& unknown : unknowns) indices.push_back(unknown.index);
    SensitivitySolver solver(system, indices, fit.matches, options.control.quiet());
    const std::optional<Minimum> minimum =
        searchFit(solver, unknowns, fit.matches, options.errors, options.control);
    if (!minimum)
        throw InputError(DataFault::Unsolvable, {}, {valueText(dataSpan(system.model(), fit.matches).high)});

    fit.converged = minimum->converged;
    if (!fit.converged) fit.warnings.push_back({DataFault::NotConverged, {}, {}});
    for (size_t k = 0; k < unknowns.size(); ++k) {
        const double value = minimum->at[k];
        fit.estimates.push_back({unknowns[k].name, value});
        setValue(fit.values, system.model(), unknowns[k], value);
        if (value == unknowns[k].bounds.low || value == unknowns[k].bounds.high)
            fit.warnings.push_back({DataFault::AtBound, {}, {unknowns[k].name, valueText(value)}});
    }
    const std::optional<Matrix> covariance =
        fit.converged ? estimateErrors(fit, *minimum, options.errors) : std::nullopt;
    const int count = static_cast<int>(unknowns.size());
    fit.curves = modelCurves(system, fit.matches, {}, options.control.quiet(),
                             {indices, minimum->at, covariance.value_or(Matrix(count, count))});
    sumSquares(fit, *minimum, options.errors);
    fit.r0 = estimateR0(fit, system.modelPtr(), unknowns, covariance, options.control);
    return fit;
}

}  // namespace retrato
