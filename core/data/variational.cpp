#include "core/data/variational.h"

#include <algorithm>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// Work is counted as steps and observations times the size of the extended state: a few seconds' worth.
constexpr double budget = 1e8;
/// What compiling the equations costs for each of their parts, in the same unit.
constexpr double compilingWork = 10;

}  // namespace

SensitivitySolver::SensitivitySolver(const System& system, const std::vector<int>& free,
                                     const std::vector<Match>& matches, Control control)
    : system_(system),
      free_(free),
      control_(std::move(control)),
      size_(system.size()),
      unknowns_(static_cast<int>(free.size())),
      matches_(matches.size()),
      start_(system.startFunction(free)),
      switchTimes_(free.size()) {
    const Model& model = system.model();
    Graph grown = model.graph;
    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.rate);
    rates_ = imported(system.compile(rates, free));
    const double start = system.timeSpan().low;
    for (size_t m = 0; m < matches.size(); ++m) {
        const Observable target = parseTarget(model, grown, matches[m].target);
        targetTexts_.push_back(matches[m].target);
        Expr& value = targets_.emplace_back(
            isOrdinary(model) ? imported(system.compile(grown, {&target.value, 1}, free))[0] : Graph::zero);
        if (target.counted) {
            const Expr sum = graph_.variable(size_++);
            rates_.push_back(model.discrete ? graph_.add(sum, value) : value);
            value = sum;
        }
        const Vector& times = matches[m].series.times;
        const Vector since = intervalStarts(matches[m].series);
        for (size_t i = 0; i < times.size(); ++i) {
            observations_.push_back({m, times[i]});
            times_.push_back(std::max(times[i], start));
            if (target.counted) observations_.back().since = times_.emplace_back(std::max(since[i], start));
        }
    }
    std::ranges::sort(times_);
    times_.erase(std::unique(times_.begin(), times_.end()), times_.end());
    findMovingSwitches();
    findEventTimes();
    addDerivatives(rates_);
    addDerivatives(targets_);
}

std::vector<Expr> SensitivitySolver::imported(const Function& function) {
    return graph_.import(function.graph(), function.expressions(), [&](const Node& leaf) {
        const int unknown = leaf.a - system_.size();
        return leaf.op == Op::Variable && unknown >= 0 ? graph_.parameter(unknown) : -1;
    });
}

void SensitivitySolver::addDerivatives(std::vector<Expr>& expressions) {
    const std::vector<Expr> values = expressions;
    for (int k = 0; k < unknowns_; ++k) {
        const std::vector<Expr> derivatives = differentiate(graph_, values, [&](const Node& leaf) {
            if (leaf.op == Op::Variable) return graph_.variable((k + 1) * size_ + leaf.a);
            return leaf.op == Op::Parameter && leaf.a == k ? Graph::one : -1;
        });
        expressions.insert(expressions.end(), derivatives.begin(), derivatives.end());
    }
}

void SensitivitySolver::findMovingSwitches() {
    constexpr Op jumps[] = {Op::Step, Op::Sign, Op::Floor,     Op::Ceil,
                            Op::Mod,  Op::Less, Op::LessEqual, Op::Equal};
    // A smooth switch, such as tanh(t − T), also tells that T is a time.
    constexpr Op turns[] = {Op::Subtract, Op::Min, Op::Max};
    for (const Expr e : graph_.reachable(rates_)) {
        const Node node = graph_[e];
        const bool jump = std::ranges::count(jumps, node.op) > 0;
        switchesMove_ |= jump && (graph_.uses(e, Op::Parameter) || graph_.uses(e, Op::Variable));
        const bool turn = std::ranges::count(turns, node.op) > 0 &&
                          (graph_[node.a].op == Op::Time || graph_[node.b].op == Op::Time);
        if ((jump || turn) && graph_.uses(e, Op::Time) && !graph_.uses(e, Op::Variable))
            for (const int unknown : graph_.leaves(e, Op::Parameter)) switchTimes_[unknown] = true;
    }
}

void SensitivitySolver::findEventTimes() {
    const Model& model = system_.model();
    switchesMove_ |= !isOrdinary(model);
    for (const Event& event : model.events) {
        if (event.kind != Event::Kind::At) continue;
        const std::vector<int> read = model.graph.leaves(event.trigger, Op::Parameter);
        for (int k = 0; k < unknowns_; ++k) {
            if (std::ranges::count(read, free_[k]) > 0) switchTimes_[k] = true;
        }
    }
}

Vector SensitivitySolver::alongOrbit(const Vector& unknowns, const Accuracy& accuracy, double until) {
    const Model& model = system_.model();
    Vector result(observations_.size(), NAN);
    Values values = system_.values();
    for (int k = 0; k < unknowns_; ++k) {
        const int start = free_[k] - static_cast<int>(model.parameters.size());
        (start < 0 ? values.parameters[model.parameters[free_[k]].name]
                   : values.starts[model.variables[start].name]) = unknowns[k];
    }
    std::optional<System> system;
    try {
        system.emplace(system_.modelPtr(), values);
    } catch (const InputError&) {
        return result;
    }
    const double from = system_.timeSpan().low;
    const Orbit orbit =
        solveOrbit(*system, system->start(), from, std::max(from, std::min(until, times_.back())),
                   {.tolerance = accuracy.tolerance,
                    .mostSteps = accuracy.mostSteps,
                    .control = control_,
                    .negligible = accuracy.negligible});
    work_ += compilingWork * (model.graph.size() + orbit.points() * size_ + std::ssize(result));
    std::vector<Function> targets;
    for (const std::string& text : targetTexts_) targets.push_back(compileTarget(*system, text));
    for (size_t row = 0; row < result.size(); ++row) {
        const auto& [match, time, since] = observations_[row];
        if (time < from || time > orbit.endTime()) continue;
        result[row] = since ? integralAlong(*system, orbit, targets[match], {*since, time})
                            : targets[match](withLags(*system, orbit, orbit.at(time), time), time)[0];
    }
    return result;
}

std::optional<Vector> SensitivitySolver::extendedStart(const Vector& unknowns, int derivatives) const {
    Vector start = start_(unknowns);
    const double rounding = 1e-12 * maxNorm(start);
    for (int i = 0; i < system_.size(); ++i) {
        if (!system_.model().variables[i].compartment) continue;
        if (start[i] < -rounding) return std::nullopt;
        start[i] = std::max(start[i], 0.0);
    }
    start.resize(static_cast<size_t>(size_) * (1 + derivatives));
    const Matrix slopes = derivatives > 0 ? start_.jacobianAt(unknowns) : Matrix();
    for (int k = 0; k < derivatives; ++k)
        for (int i = 0; i < system_.size(); ++i) start[(k + 1) * size_ + i] = slopes(i, k);
    return allFinite(start) ? std::optional(start) : std::nullopt;
}

std::vector<Vector> SensitivitySolver::flow(const Function& rate, const Vector& start,
                                            const Accuracy& accuracy, double until) {
    const double from = system_.timeSpan().low;
    if (until <= from) return {start};
    const auto size = static_cast<double>(start.size());
    std::vector<bool> positive(start.size());
    for (int i = 0; i < system_.size(); ++i) positive[i] = system_.model().variables[i].compartment;
    // An orbit is stored whole, so a large one gets fewer steps.
    const int steps = static_cast<int>(std::min<double>(accuracy.mostSteps, budget / 10 / size));
    const Orbit orbit = solveFlow(rate, positive, start, from, until,
                                  {.tolerance = accuracy.tolerance,
                                   .mostSteps = steps,
                                   .control = control_,
                                   .negligible = accuracy.negligible});
    work_ += orbit.points() * size;
    const double reached = orbit.ending() == Ending::Finished ? until : orbit.endTime();
    std::vector<Vector> states;
    for (size_t k = 0; k < times_.size() && times_[k] <= reached; ++k) states.push_back(orbit.at(times_[k]));
    return states;
}

std::vector<Vector> SensitivitySolver::iterate(const Function& rate, Vector state, const Accuracy& accuracy,
                                               double until) {
    Evaluator step(rate);
    Vector next(state.size());
    std::vector<Vector> states;
    const double from = system_.timeSpan().low;
    for (int taken = 0; taken <= accuracy.mostSteps && from + taken <= until + 0.5; ++taken) {
        control_.check();
        while (states.size() < times_.size() && times_[states.size()] < from + taken + 0.5)
            states.push_back(state);
        step(state.data(), from + taken, next.data());
        state.swap(next);
        work_ += static_cast<double>(state.size());
    }
    return states;
}

double SensitivitySolver::spent() const { return work_ / budget; }

Matrix SensitivitySolver::solve(const Vector& unknowns, int derivatives, const Accuracy& accuracy,
                                double until) {
    control_.check();
    const int columns = 1 + derivatives;
    Matrix result(static_cast<int>(observations_.size()), columns);
    std::ranges::fill(result.values, NAN);
    const std::optional<Vector> start = extendedStart(unknowns, derivatives);
    if (!start || times_.empty()) return result;
    const auto compile = [&](const std::vector<Expr>& expressions, size_t each) {
        return Function(graph_, std::span(expressions).first(each * columns), size_ * columns,
                        [&](Graph& graph, const Node& leaf) {
                            return leaf.op == Op::Parameter ? graph.constant(unknowns[leaf.a]) : -1;
                        });
    };
    const Function rate = compile(rates_, size_);
    until = std::min(until, times_.back());
    const std::vector<Vector> states =
        system_.discrete() ? iterate(rate, *start, accuracy, until) : flow(rate, *start, accuracy, until);
    work_ += compilingWork * rate.graph().size() + static_cast<double>(states.size() * start->size());

    Evaluator observe(compile(targets_, matches_));
    Vector now(matches_ * columns);
    Vector before(now.size());
    const auto indexOf = [&](double time) -> size_t {
        return std::ranges::lower_bound(times_, time) - times_.begin();
    };
    for (int row = 0; row < result.rows; ++row) {
        const Observation& point = observations_[row];
        const size_t index = indexOf(point.time);
        if (point.time < system_.timeSpan().low || index >= states.size()) continue;
        observe(states[index].data(), point.time, now.data());
        if (point.since)
            observe(states[std::min(indexOf(*point.since), index)].data(), *point.since, before.data());
        for (int k = 0; k < columns; ++k)
            result(row, k) =
                now[k * matches_ + point.match] - (point.since ? before[k * matches_ + point.match] : 0);
    }
    return result;
}

Vector SensitivitySolver::values(const Vector& unknowns, const Accuracy& accuracy, double until) {
    if (!isOrdinary(system_.model()) && !times_.empty()) return alongOrbit(unknowns, accuracy, until);
    return solve(unknowns, 0, accuracy, until).values;
}

Matrix SensitivitySolver::withDerivatives(const Vector& unknowns, const Accuracy& accuracy, double until) {
    if (!switchesMove_) return solve(unknowns, unknowns_, accuracy, until);
    const Vector centre = values(unknowns, accuracy, until);
    Matrix result(static_cast<int>(centre.size()), 1 + unknowns_);
    for (int row = 0; row < result.rows; ++row) result(row, 0) = centre[row];
    for (int k = 0; k < unknowns_; ++k) {
        // A time may be far from 0, as a year is, so its step goes by the length of the data.
        const double size = switchTimes_[k] ? std::min(std::abs(unknowns[k]), times_.back() - times_.front())
                                            : std::abs(unknowns[k]);
        const double step = std::sqrt(accuracy.tolerance) * (size > 0 ? size : 1);
        const auto shifted = [&](double by) {
            Vector moved = unknowns;
            moved[k] += by;
            return values(moved, accuracy, until);
        };
        const Vector above = shifted(step);
        const Vector below = shifted(-step);
        for (int row = 0; row < result.rows; ++row)
            result(row, k + 1) = std::isnan(below[row])   ? (above[row] - centre[row]) / step
                                 : std::isnan(above[row]) ? (centre[row] - below[row]) / step
                                                          : (above[row] - below[row]) / (2 * step);
    }
    return result;
}

}  // namespace retrato
