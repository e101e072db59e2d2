#include "core/epidemic/disease_free.h"

#include <algorithm>
#include <cmath>

#include "core/epidemic/faults.h"
#include "core/equilibria/pseudo_transient.h"
#include "core/expression/evaluator.h"
#include "core/numeric/digraph.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/events.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// Growth slower than this share of the fastest rate is taken for rounding.
constexpr double noGrowth = 1e-10;
/// The same for what comes from following a period numerically.
constexpr double noSeasonalGrowth = 1e-7;
constexpr double followingTolerance = 1e-10;
/// A population that cycles never settles, and must not hold up a drag.
constexpr int mostSettlingSteps = 2000;
constexpr double longestSeasonInSteps = 1e5;
/// Beyond this many variables, stability is taken from the state having been reached along the flow.
constexpr int mostForEigenvalues = 120;

/// Whether doubling the state multiplies the values by `factor`.
bool scalesBy(const Function& function, double factor) {
    Vector x(function.inputs());
    for (size_t i = 0; i < x.size(); ++i) x[i] = 1 + std::fmod(0.618 * static_cast<double>(i), 1);
    const Vector once = function(x);
    const Vector twice = function(moved(x, 1, x));
    return allFinite(twice) && maxNorm(moved(twice, -factor, once)) <= noGrowth * maxNorm(twice);
}

class DiseaseFreeSearch {
public:
    DiseaseFreeSearch(const System& system, const Infections& infections, const Control& control)
        : system_(system), infections_(infections), control_(control) {
        std::ranges::copy_if(system.events(), std::back_inserter(pulses_),
                             [](const CompiledEvent& event) { return event.kind == Event::Kind::Every; });
    }

    DiseaseFree from(const Vector& guess, const std::vector<Expr>& healthy) {
        DiseaseFree best = settle(guess, system_.compile(infections_.graph, healthy));
        // A logistic population stays empty if it starts so, and one with an Allee effect if it starts low.
        for (const double seed : {1.0, 1e3, 1e9}) {
            const std::vector<int> empty = emptySusceptibles(best.state);
            if (empty.empty()) break;
            Vector seeded = best.state;
            for (const int i : empty)
                seeded[i] = seed * std::max(1.0, system_.range(i).value_or(Range()).high);
            DiseaseFree other = settle(seeded, best.change);
            const auto regulated = [&](int i) { return other.state[i] != seeded[i] || best.fault; };
            if (!other.fault && other.growth == 0 && emptySusceptibles(other.state).size() < empty.size() &&
                std::ranges::any_of(empty, regulated)) {
                best = std::move(other);
            }
        }
        if (!best.state.empty() && isDeserted(best.state)) best.fault = {EpidemicFault::NoPopulation};
        return best;
    }

private:
    /// Whether there are susceptibles to speak of, and nobody at all.
    bool isDeserted(const Vector& state) const {
        bool any = false;
        for (size_t i = 0; i < state.size(); ++i) {
            if (infections_.roles.homes[i].empty()) continue;
            if (state[i] != 0) return false;
            any = true;
        }
        return any;
    }

    /// The susceptibles of populations that have nobody, where no total or other region accounts for it.
    std::vector<int> emptySusceptibles(const Vector& state) const {
        const Model& model = system_.model();
        if (state.empty() || (!model.regions.empty() && !isDeserted(state))) return {};
        Vector heads = returnedHome(infections_.roles, state, state);
        for (const Total& total : model.totals) {
            for (const int i : total.variables) heads[i] = 1;
        }
        std::vector<int> empty;
        for (int i = 0; i < model.size(); ++i) {
            if (heads[i] == 0 && infections_.roles.homes[i] == std::vector{i}) empty.push_back(i);
        }
        return empty;
    }

    /// Long implicit steps can end at an unstable state, as when mosquitoes start far below their capacity.
    /// Then the flow itself is followed first, with a predator that was taken for converted prey put back.
    DiseaseFree settle(const Vector& guess, const Function& change) const {
        DiseaseFree found = attempt(guess, change);
        if (!found.fault || change.dependsOnTime()) return found;
        Vector state = guess;
        for (int i = 0; i < system_.size(); ++i) {
            if (state[i] == 0 && change.expressions()[i] != Graph::zero) state[i] = system_.start()[i];
        }
        for (const double spans : {1.0, 20.0}) {
            constexpr double longestIteration = 1e4;
            const double time = spans * system_.timeSpan().width();
            state = follow(change, system_.discrete(), state,
                           {0, system_.discrete() ? std::min(time, longestIteration) : time}, control_, {},
                           mostSettlingSteps);
            if (!allFinite(state)) break;
            if (DiseaseFree other = attempt(state, change); !other.fault) return other;
        }
        return found;
    }

    DiseaseFree attempt(const Vector& guess, const Function& change) const {
        DiseaseFree result{.change = change, .pulses = pulses_};
        const bool forced = change.dependsOnTime();
        SteadyStateProblem problem = problemOf(forced ? change.atTime(0) : change, guess);
        std::optional<SteadyState> rest = steady(problem, guess, !forced && scalesBy(change, 2));
        if (!pulses_.empty() || (forced && !(rest && staysAtRest(change, guess, *rest)))) {
            if (!seasonOf(system_)) return {.fault = Diagnostic{EpidemicFault::NotPeriodic}};
            if (system_.size() > mostSeasonalVariables) {
                return {.fault = Diagnostic{
                            EpidemicFault::TooLargeForSeasons, {}, {std::to_string(mostSeasonalVariables)}}};
            }
            result.periodic = true;
            overOnePeriod(problem, change);
            rest = findSteadyState(problem, guess, control_);
        }
        if (!rest) return {.fault = Diagnostic{EpidemicFault::NoDiseaseFreeState}};
        if (!isStable(problem, *rest, result.periodic)) result.fault = {EpidemicFault::DiseaseFreeUnstable};
        result.state = std::move(rest->state);
        result.growth = rest->growth;
        return result;
    }

    SteadyStateProblem problemOf(const Function& change, const Vector& guess) const {
        SteadyStateProblem problem = SteadyStateProblem::of(change);
        for (int i = 0; i < system_.size(); ++i) {
            const bool counts =
                system_.model().variables[i].compartment || !infections_.roles.homes[i].empty();
            problem.positive[i] = counts && guess[i] >= 0;
        }
        // Births and deaths that cancel leave rounding errors, and no slope to compare them with.
        problem.pace = 1 / system_.timeSpan().width();
        return problem;
    }

    std::optional<SteadyState> steady(SteadyStateProblem problem, const Vector& guess,
                                      bool homogeneous) const {
        if (homogeneous && system_.model().totals.empty() && maxNorm(guess) > 0) {
            problem.proportions = true;
            std::optional<SteadyState> rest = findSteadyState(problem, guess, control_);
            // Under mass action, F grows with the population and proportions do not tell all.
            if (rest && std::abs(rest->growth) > noGrowth * rest->pace &&
                scalesBy(system_.compile(infections_.graph, infections_.linear.entries), 1)) {
                return rest;
            }
            problem.proportions = false;
        }
        return findSteadyState(problem, guess, control_);
    }

    /// Whether the rest of a frozen moment is that of all moments. Dying out in one moment says nothing.
    bool staysAtRest(const Function& change, const Vector& guess, const SteadyState& rest) const {
        for (size_t i = 0; i < guess.size(); ++i) {
            if (guess[i] != 0 && rest.state[i] == 0) return false;
        }
        constexpr int samples = 97;
        const double span = seasonOf(system_).value_or(system_.timeSpan().high);
        Evaluator evaluate(change);
        Vector values(rest.state.size());
        for (int k = 1; k <= samples; ++k) {
            const double t = span * k / samples;
            evaluate(rest.state.data(), system_.discrete() ? std::round(t) : t, values.data());
            if (!(maxNorm(values) <= noGrowth * rest.pace * maxNorm(rest.state))) return false;
        }
        return true;
    }

    /// Turns the problem into that of the change over a whole period.
    void overOnePeriod(SteadyStateProblem& problem, const Function& change) const {
        std::vector<int> moving;
        for (int i = 0; i < system_.size(); ++i) {
            const auto sets = [i](const Event& event) {
                return std::ranges::count(event.resets, i, &Assignment::variable) > 0;
            };
            if (change.expressions()[i] != Graph::zero || std::ranges::any_of(system_.model().events, sets))
                moving.push_back(i);
        }
        problem.pattern.clear();
        for (const int column : moving) {
            for (const int row : moving) problem.pattern.push_back({row, column});
        }
        problem.tolerance = noSeasonalGrowth / 10;
        problem.pace = 1;
        problem.firstStep = 64;
        problem.evaluate = [this, moving, both = change.withTangent(), pulses = withTangents(pulses_)](
                               const Vector& x, Vector& values, Vector& slopes) {
            auto slope = slopes.begin();
            for (const int column : moving) {
                Vector state = x;
                state.resize(2 * x.size());
                state[x.size() + column] = 1;
                state = follow(both, system_.discrete(), state, {0, *seasonOf(system_)}, control_, pulses);
                state[x.size() + column] -= 1;
                for (const int row : moving) {
                    values[row] = state[row] - x[row];
                    *slope++ = state[x.size() + row];
                }
            }
        };
    }

    /// Neutral directions are allowed, as they lead along a set of disease-free states.
    bool isStable(const SteadyStateProblem& problem, const SteadyState& rest, bool periodic) const {
        const int size = system_.size();
        const bool steps = periodic || system_.discrete();
        const double limit = rest.growth + (periodic ? noSeasonalGrowth : noGrowth) * rest.pace;
        // Gershgorin's discs by columns settle it for most compartment models.
        Vector reach(size);
        for (size_t k = 0; k < rest.slopes.size(); ++k) {
            const Entry at = problem.pattern[k];
            const double shift = steps ? 1 : 0;
            reach[at.column] += at.row != at.column ? std::abs(rest.slopes[k])
                                : steps             ? std::abs(rest.slopes[k] + shift) - shift
                                                    : rest.slopes[k];
        }
        if (std::ranges::max(reach) <= limit || size > mostForEigenvalues) return true;
        Matrix jacobian(size, size);
        for (size_t k = 0; k < rest.slopes.size(); ++k) {
            jacobian(problem.pattern[k].row, problem.pattern[k].column) = rest.slopes[k];
        }
        // The infected have no slopes here, and so add eigenvalues that are exactly 0.
        const auto grows = [&](Complex value) {
            return value != 0.0 && !((steps ? std::abs(value + 1.0) - 1 : value.real()) <= limit);
        };
        // Each total has an eigenvalue for leaving its plane, which the state never does.
        const auto repels = [&](const Total& total) {
            const auto free = std::ranges::find_if(
                total.variables, [&](int i) { return !system_.model().variables[i].infected; });
            if (free == total.variables.end()) return false;
            double slope = 0;
            for (size_t k = 0; k < total.variables.size(); ++k)
                slope += total.weights[k] * jacobian(total.variables[k], *free);
            return grows(slope / total.weights[free - total.variables.begin()]);
        };
        return std::ranges::count_if(eigenvalues(jacobian), grows) <=
               std::ranges::count_if(system_.model().totals, repels);
    }

    const System& system_;
    const Infections& infections_;
    std::vector<CompiledEvent> pulses_;
    const Control& control_;
};

/// The system without infection, holding still whatever F and V do not depend on, such as a death toll.
std::vector<Expr> whatBearsOnInfection(const Infections& infections) {
    Digraph needs;
    for (const Expr e : infections.healthy) needs.push_back(infections.graph.leaves(e, Op::Variable));
    std::vector<int> direct;
    for (const Expr e : infections.linear.entries) {
        for (const int i : infections.graph.leaves(e, Op::Variable)) direct.push_back(i);
    }
    const std::vector<bool> needed = reachedFrom(needs, direct);
    std::vector<Expr> healthy = infections.healthy;
    for (size_t i = 0; i < healthy.size(); ++i) {
        if (!needed[i]) healthy[i] = Graph::zero;
    }
    return healthy;
}

/// Checks that nobody becomes infected while nobody is, whatever the other variables are.
std::optional<Diagnostic> unpromptedInfection(const System& system, const Infections& infections) {
    if (std::ranges::count(infections.unprompted, Graph::zero) == std::ssize(infections.infected)) return {};
    const Function unprompted = system.compile(infections.graph, infections.unprompted);
    const Vector state(system.size(), 0.37);
    for (const double fraction : {0.0, 0.113, 0.419, 0.787, 1.0}) {
        const Vector values = unprompted(state, system.timeSpan().at(fraction));
        for (size_t k = 0; k < values.size(); ++k) {
            if (!(std::abs(values[k]) > noGrowth * noGrowth)) continue;
            const std::vector<Variable>& variables = system.model().variables;
            const std::string& name = variables[infections.infected[k]].name;
            const std::vector<int> feeders =
                unprompted.graph().leaves(unprompted.expressions()[k], Op::Variable);
            if (feeders.empty()) return Diagnostic{EpidemicFault::InfectionImported, {}, {name}};
            return Diagnostic{
                EpidemicFault::InfectionUnprompted, {}, {name, variables[feeders.front()].name}};
        }
    }
    return {};
}

/// A campaign with no births and no waning ends with everybody vaccinated, whatever the disease. Puts such a
/// population back as it was before.
void undoCampaign(const Infections& infections, const Vector& guess, DiseaseFree& found) {
    const Roles& roles = infections.roles;
    const Vector heads = returnedHome(roles, guess, found.state);
    std::vector<bool> emptied(guess.size());
    for (size_t i = 0; i < guess.size(); ++i) {
        if (!(guess[i] > 0 && heads[i] > 0) || found.state[i] != 0) continue;
        Graph graph;
        const Expr inflow =
            graph.import(infections.graph, {&infections.healthy[i], 1}, [&](const Node& leaf) {
                return leaf.op == Op::Variable && leaf.a == static_cast<int>(i) ? Graph::zero : -1;
            })[0];
        emptied[i] = inflow == Graph::zero;
    }
    for (size_t i = 0; i < guess.size(); ++i) {
        if (std::ranges::none_of(roles.homes[i], [&](int home) { return emptied[home]; })) continue;
        found.state[i] = guess[i];
        found.beforeVaccination = true;
        found.atRest = false;
    }
}

}  // namespace

DiseaseFree findDiseaseFree(const System& system, const Infections& infections, const Vector& start,
                            const Control& control) {
    if (auto fault = unpromptedInfection(system, infections)) return {.fault = std::move(fault)};
    const Vector guess = returnedHome(infections.roles, start, start);
    DiseaseFreeSearch search(system, infections, control);
    DiseaseFree whole = search.from(guess, infections.healthy);
    if (!whole.fault && !whole.periodic) undoCampaign(infections, guess, whole);
    if (!whole.state.empty() || whole.fault->code == Fault(EpidemicFault::TooLargeForSeasons)) return whole;
    const std::vector<Expr> needed = whatBearsOnInfection(infections);
    if (needed == infections.healthy) return whole;
    DiseaseFree part = search.from(guess, needed);
    part.atRest = false;
    return part;
}

std::optional<double> seasonOf(const System& system) {
    const std::optional<double> period = system.period();
    if (!period || !(*period > 0) || !std::isfinite(*period)) return {};
    if (!system.discrete()) return period;
    const double steps = std::round(*period);
    if (steps > longestSeasonInSteps || std::abs(steps - *period) > noGrowth * steps) return {};
    return steps;
}

Vector follow(const Function& change, bool discrete, Vector x, Range times, const Control& control,
              std::span<const CompiledEvent> events, int mostSteps) {
    if (!discrete) {
        const Orbit orbit = solveFlow(change, {}, x, times.low, times.high,
                                      {.tolerance = followingTolerance,
                                       .mostSteps = mostSteps,
                                       .control = control.quiet(),
                                       .keepSteps = false},
                                      events);
        return orbit.ending() == Ending::Finished ? orbit.endState() : Vector(x.size(), NAN);
    }
    control.check();
    Evaluator evaluate(change);
    Vector step(x.size());
    for (long t = std::lround(times.low); t < std::lround(times.high); ++t) {
        evaluate(x.data(), static_cast<double>(t), step.data());
        for (size_t i = 0; i < x.size(); ++i) x[i] += step[i];
    }
    return x;
}

}  // namespace retrato
