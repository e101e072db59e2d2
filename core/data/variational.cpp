#include "core/data/variational.h"

#include <algorithm>
#include <cmath>

#include "core/data/faults.h"
#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// Tight, so that the sum of squares is smooth down to the last steps of the search.
constexpr double orbitTolerance = 1e-10;
constexpr int mostSteps = 200'000;
/// Work is counted as steps and observations times the size of the extended state: a few seconds' worth.
constexpr double budget = 1e8;
/// How far a time may be from a whole step of a map, for rounding.
constexpr double stepSlack = 1e-9;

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

}  // namespace

Expr parseTarget(const Model& model, Graph& graph, const std::string& target) {
    try {
        const Expr value = parseStateFunction(model, graph, target).value;
        const std::vector<int> variables = graph.leaves(value, Op::Variable);
        if (variables.empty() || variables.back() < model.size()) return value;
    } catch (const InputError&) {
        // Its place would be within the target, which has no file: the sentence below says enough.
    }
    throw InputError(DataFault::UnknownTarget, {}, {target});
}

SensitivitySolver::SensitivitySolver(const System& system, const std::vector<int>& free,
                                     const std::vector<Match>& matches, Control control)
    : system_(system),
      matches_(matches),
      control_(std::move(control)),
      size_(system.size()),
      unknowns_(static_cast<int>(free.size())),
      extendedSize_(size_ * (1 + unknowns_)),
      start_(system.startFunction(free)) {
    const Model& model = system.model();
    Graph grown = model.graph;
    std::vector<Expr> targets;
    for (const Match& match : matches) {
        targets.push_back(parseTarget(model, grown, match.target));
        checkTimes(system, match.series);
        times_.insert(times_.end(), match.series.times.begin(), match.series.times.end());
    }
    std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());

    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.rate);
    rates_ = withDerivatives(system.compile(rates, free));
    targets_ = withDerivatives(system.compile(grown, targets, free));
}

std::vector<Expr> SensitivitySolver::withDerivatives(const Function& function) {
    const std::vector<Expr> values =
        graph_.import(function.graph(), function.expressions(), [&](const Node& leaf) {
            return leaf.op == Op::Variable && leaf.a >= size_ ? graph_.parameter(leaf.a - size_) : -1;
        });
    std::vector<Expr> all = values;
    for (int k = 0; k < unknowns_; ++k) {
        const std::vector<Expr> derivatives = differentiate(graph_, values, [&](const Node& leaf) {
            if (leaf.op == Op::Variable) return graph_.variable((k + 1) * size_ + leaf.a);
            return leaf.op == Op::Parameter && leaf.a == k ? Graph::one : -1;
        });
        all.insert(all.end(), derivatives.begin(), derivatives.end());
    }
    return all;
}

Function SensitivitySolver::withValues(const std::vector<Expr>& expressions, const Vector& unknowns) const {
    return {graph_, expressions, extendedSize_, [&](Graph& graph, const Node& leaf) {
                return leaf.op == Op::Parameter ? graph.constant(unknowns[leaf.a]) : -1;
            }};
}

std::optional<Vector> SensitivitySolver::extendedStart(const Vector& unknowns) const {
    Vector start = start_(unknowns);
    const double rounding = 1e-12 * maxNorm(start);
    for (int i = 0; i < size_; ++i) {
        if (!system_.model().variables[i].compartment) continue;
        if (start[i] < -rounding) return std::nullopt;
        start[i] = std::max(start[i], 0.0);
    }
    const Vector derivatives = start_.jacobianAt(unknowns).transposed().values;
    start.insert(start.end(), derivatives.begin(), derivatives.end());
    return allFinite(start) ? std::optional(start) : std::nullopt;
}

std::vector<Vector> SensitivitySolver::flow(const Function& rate, const Vector& start) {
    const double from = system_.timeSpan().low;
    if (lastTime() == from) return {start};
    std::vector<bool> positive(extendedSize_);
    for (int i = 0; i < size_; ++i) positive[i] = system_.model().variables[i].compartment;
    // An orbit is stored whole, so a large one gets fewer steps.
    const int steps = static_cast<int>(std::min<double>(mostSteps, budget / 10 / extendedSize_));
    const Orbit orbit = solveFlow(rate, positive, start, from, lastTime(),
                                  {.tolerance = orbitTolerance, .mostSteps = steps, .control = control_});
    work_ += static_cast<double>(orbit.points()) * extendedSize_;
    std::vector<Vector> states;
    if (orbit.ending() == Ending::Finished)
        for (const double time : times_) states.push_back(orbit.at(time));
    return states;
}

std::vector<Vector> SensitivitySolver::iterate(const Function& rate, Vector state) {
    Evaluator step(rate);
    Vector next(state.size());
    std::vector<Vector> states;
    const double from = system_.timeSpan().low;
    for (int taken = 0; taken <= mostSteps && states.size() < times_.size(); ++taken) {
        control_.check();
        while (states.size() < times_.size() && times_[states.size()] < from + taken + 0.5)
            states.push_back(state);
        step(state.data(), from + taken, next.data());
        state.swap(next);
        work_ += extendedSize_;
    }
    return states;
}

bool SensitivitySolver::switchesMove() const {
    constexpr Op switches[] = {Op::Step, Op::Sign, Op::Floor,     Op::Ceil,
                               Op::Mod,  Op::Less, Op::LessEqual, Op::Equal};
    return std::ranges::any_of(graph_.reachable(std::span(rates_).first(size_)), [&](Expr e) {
        return std::ranges::count(switches, graph_[e].op) > 0 &&
               (graph_.uses(e, Op::Parameter) || graph_.uses(e, Op::Variable));
    });
}

double SensitivitySolver::spent() const { return work_ / budget; }

std::optional<Residuals> SensitivitySolver::residualsAt(const Vector& unknowns) {
    control_.check();
    const std::optional<Vector> start = extendedStart(unknowns);
    if (!start || spent() > 1) return std::nullopt;
    const Function rate = withValues(rates_, unknowns);
    const std::vector<Vector> states = system_.discrete() ? iterate(rate, *start) : flow(rate, *start);
    if (states.size() < times_.size()) return std::nullopt;

    Evaluator observe(withValues(targets_, unknowns));
    Vector observed(targets_.size());
    Vector derivatives(unknowns_);
    Residuals residuals(unknowns_);
    for (size_t m = 0; m < matches_.size(); ++m) {
        const Series& series = matches_[m].series;
        for (size_t i = 0; i < series.times.size(); ++i) {
            const Vector& state = states[std::ranges::lower_bound(times_, series.times[i]) - times_.begin()];
            observe(state.data(), series.times[i], observed.data());
            for (int k = 0; k < unknowns_; ++k) derivatives[k] = observed[(k + 1) * matches_.size() + m];
            residuals.add(series.values[i], observed[m], derivatives);
        }
        work_ += static_cast<double>(series.times.size()) * extendedSize_;
    }
    if (!std::isfinite(residuals.rss) || !allFinite(residuals.triangle.values)) return std::nullopt;
    return residuals;
}

}  // namespace retrato
