#include "core/data/fit.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "core/data/faults.h"
#include "core/data/variational.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

constexpr int restarts = 24;
/// No further start is tried once this share of the budget is spent.
constexpr double restartFraction = 0.05;
/// Another start must do better by this share, so that equal fits keep the one nearest to the user's values.
constexpr double notablyBetter = 1e-4;
/// Restarts without a range spread by up to this factor either way.
constexpr double spread = 30;
/// Two estimates that are correlated beyond this are, in practice, one.
constexpr double mostCorrelation = 0.999;
/// Values whose squares sum to less than this share of the residuals' are on another scale than the data.
constexpr double leastReach = 0.01;
constexpr double slopeRounding = 1e-9;

struct Unknown {
    std::string name;
    int index = 0;  ///< as for `System::compile`
    double value = 0;
    Range bounds{-INFINITY, INFINITY};
};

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

/// Another place to start from: anywhere in the ranges, or else some factor away from the present values.
Vector randomStart(const std::vector<Unknown>& unknowns, bool anywhere, std::mt19937& random) {
    Vector start;
    for (const Unknown& unknown : unknowns) {
        const double fraction = static_cast<double>(random()) / std::mt19937::max();
        const bool even = std::isfinite(unknown.bounds.width()) && (anywhere || unknown.value == 0);
        const double scaled = (unknown.value == 0 ? 1 : unknown.value) * std::pow(spread, 2 * fraction - 1);
        start.push_back(even ? unknown.bounds.at(fraction)
                             : std::clamp(scaled, unknown.bounds.low, unknown.bounds.high));
    }
    return start;
}

bool betterThan(const Minimum& found, const Minimum& best) {
    const double margin =
        notablyBetter * (best.residuals.rss + notablyBetter * notablyBetter * best.residuals.modelSquares);
    const bool rescues = found.converged && !best.converged;
    return found.residuals.rss < best.residuals.rss + (rescues ? margin : -margin);
}

Minimum search(SensitivitySolver& solver, const std::vector<Unknown>& unknowns, const Control& control) {
    Vector start;
    Box bounds;
    for (const Unknown& unknown : unknowns) {
        start.push_back(unknown.value);
        bounds.push_back(unknown.bounds);
    }
    std::mt19937 random(1);
    std::optional<Minimum> best;
    for (int attempt = 0; attempt <= restarts && solver.spent() < (best ? restartFraction : 1); ++attempt) {
        const auto residualsAt = [&](const Vector& values) -> std::optional<Residuals> {
            control.progress(std::clamp(solver.spent(), attempt / (restarts + 1.0), 1.0));
            // A search that only seeks to better a finished one is not worth the whole budget.
            if (best && solver.spent() > 2 * restartFraction) return std::nullopt;
            return solver.residualsAt(values);
        };
        std::optional<Minimum> found = minimise(residualsAt, start, bounds);
        if (found && (!best || betterThan(*found, *best))) best = std::move(found);
        start = randomStart(unknowns, attempt % 2 == 0, random);
    }
    if (!best) throw InputError(DataFault::Unsolvable, {}, {valueText(solver.lastTime())});
    return std::move(*best);
}

/// Gives each estimate its standard error, or a warning that says why it has none.
void estimateErrors(Fit& fit, const Minimum& minimum) {
    const Identifiability found = identifiability(minimum);
    const int count = static_cast<int>(fit.estimates.size());
    const auto warn = [&](DataFault code, std::vector<std::string> details) {
        fit.warnings.push_back({code, {}, std::move(details)});
    };
    std::vector<std::string> confounded;
    for (const int k : found.confounded) confounded.push_back(fit.estimates[k].name);
    for (const int k : found.insensitive) warn(DataFault::NoInfluence, {fit.estimates[k].name});
    if (!confounded.empty()) warn(DataFault::Indistinguishable, {join(confounded, ", ")});
    if (fit.points == count) return warn(DataFault::NoSparePoints, {});

    for (int k = 0; k < count; ++k) {
        if (std::ranges::count(found.insensitive, k) + std::ranges::count(found.confounded, k) > 0) continue;
        fit.estimates[k].error = std::sqrt(found.covariance(k, k) * fit.rss / (fit.points - count));
        for (int other = 0; other < k; ++other) {
            const double scale = std::sqrt(found.covariance(k, k) * found.covariance(other, other));
            if (fit.estimates[other].error && std::abs(found.covariance(k, other)) > mostCorrelation * scale)
                warn(DataFault::PoorlySeparated, {fit.estimates[other].name, fit.estimates[k].name});
        }
    }
}

void record(Fit& fit, const Model& model, const Unknown& unknown, double value) {
    fit.estimates.push_back({unknown.name, value});
    const int variable = unknown.index - static_cast<int>(model.parameters.size());
    if (variable < 0)
        fit.values.parameters[unknown.name] = value;
    else
        fit.values.starts[model.variables[variable].name] = value;
    if (value == unknown.bounds.low || value == unknown.bounds.high)
        fit.warnings.push_back({DataFault::AtBound, {}, {unknown.name, valueText(value)}});
}

}  // namespace

Function compileTarget(const System& system, const std::string& target) {
    Graph graph = system.model().graph;
    const Expr value = parseTarget(system.model(), graph, target);
    return system.compile(graph, {&value, 1});
}

Fit fitModel(const System& system, const std::vector<std::string>& free, const std::vector<Match>& matches,
             const FitOptions& options) {
    if (matches.empty()) throw InputError(DataFault::NothingMatched);
    const std::vector<Unknown> unknowns = unknownsNamed(system, free);
    Fit fit{.values = system.values()};
    for (const Match& match : matches) fit.points += static_cast<int>(match.series.times.size());
    if (fit.points < unknowns.size() + (options.allowExact ? 0 : 1))
        throw InputError(DataFault::TooFewForFit, {},
                         {std::to_string(fit.points), std::to_string(unknowns.size())});

    std::vector<int> indices;
    for (const Unknown& unknown : unknowns) indices.push_back(unknown.index);
    SensitivitySolver solver(system, indices, matches, options.control.quiet());
    const Minimum minimum = search(solver, unknowns, options.control);

    fit.rss = minimum.residuals.rss;
    fit.converged = minimum.converged;
    if (!fit.converged) fit.warnings.push_back({DataFault::NotConverged, {}, {}});
    for (size_t k = 0; k < unknowns.size(); ++k) record(fit, system.model(), unknowns[k], minimum.at[k]);
    auto next = minimum.residuals.values.begin();
    for (const Match& match : matches) {
        fit.residuals.emplace_back(next, next + match.series.times.size());
        next += match.series.times.size();
    }
    if (fit.converged) estimateErrors(fit, minimum);
    if (solver.switchesMove()) fit.warnings.push_back({DataFault::MovingSwitch, {}, {}});
    if (minimum.residuals.modelSquares < leastReach * fit.rss)
        fit.warnings.push_back({DataFault::OutOfReach, {}, {}});
    return fit;
}

}  // namespace retrato
