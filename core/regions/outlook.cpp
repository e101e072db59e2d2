#include <algorithm>
#include <cmath>

#include "core/epidemic/faults.h"
#include "core/epidemic/next_generation.h"
#include "core/epidemic/threshold.h"
#include "core/equilibria/pseudo_transient.h"
#include "core/expression/evaluator.h"
#include "core/numeric/digraph.h"
#include "core/numeric/linear_algebra.h"
#include "core/regions/mobility.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// A prevalence under this is what the search leaves of an infection that dies out.
constexpr double leastPrevalence = 1e-9;
/// Births and deaths that differ by less than this share are taken to balance.
constexpr double balanced = 1e-12;

/// An eigenvalue under this share of the fastest rate is 0, given the accuracy of the state.
constexpr double zeroEigenvalue = 1e-10;
/// Rounding splits a repeated eigenvalue by about its own square root.
constexpr double splitEigenvalue = 1e-6;

std::optional<Vector> steadyStateFrom(const System& system, const Vector& start, double firstStep,
                                      const Control& control) {
    SteadyStateProblem problem = SteadyStateProblem::of(system.rate());
    for (int i = 0; i < system.size(); ++i) problem.positive[i] = system.model().variables[i].compartment;
    problem.firstStep = firstStep;
    std::optional<SteadyState> rest = findSteadyState(problem, start, control);
    return rest ? std::optional(std::move(rest->state)) : std::nullopt;
}

/// Half of each population, spread over all its classes.
Vector infectedEverywhere(const Infections& infections, const Vector& diseaseFree) {
    Vector classes(diseaseFree.size());
    for (const std::vector<int>& homes : infections.roles.homes) {
        for (const int home : homes) ++classes[home];
    }
    Vector state = diseaseFree;
    for (size_t i = 0; i < state.size(); ++i) {
        for (const int home : infections.roles.homes[i]) {
            state[i] += diseaseFree[home] / (2 * classes[home]);
            state[home] -= diseaseFree[home] / (2 * classes[home]);
        }
    }
    return state;
}

/// Long implicit steps with each flow's rate per head held still (Patankar's trick). They keep everything
/// positive and head straight for the endemic state, where the true flow would ring for many epidemics.
Vector patankarSteps(const System& system, Vector state, const Control& control) {
    constexpr int sweeps = 8;
    constexpr double stepInSpans = 1e4;
    const std::vector<Flow>& flows = system.model().flows;
    std::vector<Expr> expressions;
    std::vector<Entry> pattern;
    for (const Flow& flow : flows) {
        expressions.push_back(flow.rate);
        if (flow.from >= 0) pattern.push_back({flow.from, flow.from});
        if (flow.from >= 0 && flow.to >= 0) pattern.push_back({flow.to, flow.from});
    }
    Evaluator evaluate(system.compile(expressions));
    LinearSolver solver(system.size(), pattern);
    const double inverseStep = 1 / (stepInSpans * system.timeSpan().width());
    Vector rates(flows.size());
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        control.check();
        evaluate(state.data(), 0, rates.data());
        Vector next = moved(Vector(state.size()), inverseStep, state);
        Vector values;
        for (size_t k = 0; k < flows.size(); ++k) {
            const Flow& flow = flows[k];
            if (flow.from < 0) {
                next[flow.to] += rates[k];
                continue;
            }
            values.push_back(state[flow.from] > 0 ? rates[k] / state[flow.from] : 0);
            if (flow.to >= 0) values.push_back(-values.back());
        }
        if (!solver.factor(values, inverseStep)) break;
        solver.solveInPlace(next);
        if (!allFinite(next)) break;
        for (size_t i = 0; i < state.size(); ++i) state[i] = std::max(0.0, next[i]);
    }
    return state;
}

std::vector<bool> endemicRegions(const Model& model, const Vector& state) {
    const Vector heads = regionalPopulations(model, state);
    const Vector infected = regionalInfected(model, state);
    std::vector<bool> endemic;
    for (size_t k = 0; k < heads.size(); ++k) endemic.push_back(infected[k] > leastPrevalence * heads[k]);
    return endemic;
}

/// Fills in the two equilibria. False if the search for the endemic one gave up.
bool findSteadyStates(const System& system, RegionalOutlook& outlook, const Control& control) {
    if (system.isDriven()) return false;
    outlook.diseaseFree = diseaseFreeState(system);
    if (!outlook.diseaseFree) return false;
    const Vector seeded = infectedEverywhere(*infectionsOf(system.modelPtr()), *outlook.diseaseFree);
    constexpr double nearlyNewton = 1e6;
    std::optional<Vector> rest =
        steadyStateFrom(system, patankarSteps(system, seeded, control), nearlyNewton, control);
    if (!rest) rest = steadyStateFrom(system, seeded, 1, control);
    if (!rest) return false;
    if (std::ranges::count(endemicRegions(system.model(), *rest), true) > 0)
        outlook.endemic = std::move(rest);
    return true;
}

/// Whether births balance deaths in each region, so that N' = MN.
bool onlyTravelChangesPopulations(const System& system) {
    const Model& model = system.model();
    std::vector<const Flow*> open;
    std::vector<Expr> expressions;
    for (const Flow& flow : model.flows) {
        if (flow.from >= 0 && flow.to >= 0) continue;
        open.push_back(&flow);
        expressions.push_back(flow.rate);
    }
    Vector state(model.size());
    for (int i = 0; i < model.size(); ++i) state[i] = 1 + std::fmod(0.618 * i, 1);
    const Vector rates = system.compile(expressions)(state, system.timeSpan().at(0.382));
    Vector gain(model.regions.size());
    for (size_t k = 0; k < open.size(); ++k) {
        gain[model.variables[std::max(open[k]->from, open[k]->to)].region] +=
            open[k]->from < 0 ? rates[k] : -rates[k];
    }
    return maxNorm(gain) <= balanced * maxNorm(rates);
}

void findSettled(const System& system, const Mobility& mobility, RegionalOutlook& outlook,
                 const Control& control) {
    const Model& model = system.model();
    outlook.settled = settle(mobility, regionalPopulations(model, system.start()));
    if (mobility.varies) outlook.warnings.push_back({EpidemicFault::TravelVaries});
    if (!mobility.varies && onlyTravelChangesPopulations(system)) return;
    // An epidemic that kills must be followed, as what it leaves depends on its course.
    constexpr double spans = 20;
    const Range span = system.timeSpan();
    const Orbit orbit = solveOrbit(system, system.start(), span.low, span.at(spans),
                                   {.mostSteps = 5000, .control = control.quiet()});
    const std::optional<Vector> rest =
        system.isDriven() ? std::nullopt : steadyStateFrom(system, orbit.endState(), 1, control);
    if (rest) {
        outlook.settled = regionalPopulations(model, *rest);
    } else {
        outlook.warnings.push_back({EpidemicFault::PopulationsUnsettled});
    }
}

std::vector<Fate> fatesOf(const System& system, const Mobility& mobility, const RegionalOutlook& outlook,
                          bool known) {
    const Model& model = system.model();
    Digraph next(model.regions.size());
    for (const Link& link : mobility.links) next[link.from].push_back(link.to);
    const Vector infected = regionalInfected(model, system.start());
    std::vector<int> seeds;
    for (int k = 0; k < std::ssize(infected); ++k) {
        if (infected[k] > 0) seeds.push_back(k);
    }
    const std::vector<bool> reached = reachedFrom(next, seeds);
    const std::vector<bool> endemic =
        outlook.endemic ? endemicRegions(model, *outlook.endemic) : std::vector<bool>(next.size());
    std::vector<Fate> fates;
    for (size_t k = 0; k < next.size(); ++k) {
        fates.push_back(outlook.settled[k] == 0 ? Fate::Empty
                        : !known                ? Fate::Unknown
                        : !endemic[k]           ? Fate::DiseaseFree
                        : reached[k]            ? Fate::Endemic
                                                : Fate::Spared);
    }
    return fates;
}

/// The starting state, with the average region's contents in each empty region.
Vector withEmptyRegionsFilled(const System& system) {
    const Model& model = system.model();
    const Vector heads = regionalPopulations(model, system.start());
    std::map<std::string, double> average;
    for (int i = 0; i < model.size(); ++i) {
        average[model.variables[i].base] += system.start()[i] / static_cast<double>(heads.size());
    }
    Vector state = system.start();
    for (int i = 0; i < model.size(); ++i) {
        const Variable& variable = model.variables[i];
        if (variable.region >= 0 && heads[variable.region] == 0) state[i] = average[variable.base];
    }
    return state;
}

/// How many sums stay constant beyond the model's totals because attractors do not mix. Each brings an
/// eigenvalue 0 that only leads to the equilibrium of another starting population.
int furtherTotals(const System& system) {
    if (!onlyTravelChangesPopulations(system)) return 0;
    const Model& model = system.model();
    Digraph next(model.size());
    for (const Passage& passage : infectionsOf(system.modelPtr())->roles.passages)
        next[passage.from].push_back(passage.to);
    const size_t species = weakComponents(next).size() / model.regions.size();
    return static_cast<int>(species * mobilityOf(system).attractors.size()) -
           static_cast<int>(model.totals.size());
}

/// By eigenvalues alone: an empty region makes the rates 0/0, where intervals can show nothing.
Equilibrium linearised(const System& system, const Vector& state) {
    const Reduced& reduced = system.reduced();
    Equilibrium point{.state = state, .jacobian = reduced.rate.jacobianAt(reduced.project(state))};
    ComplexVector& values = point.eigenvalues = eigenvalues(point.jacobian);
    const double noise = zeroEigenvalue * maxNorm(point.jacobian.values);
    for (Complex& value : values) {
        if (std::abs(value.real()) <= noise) value.real(0);
        if (std::abs(value.imag()) <= splitEigenvalue * std::abs(value.real()) + noise) value.imag(0);
    }
    for (int count = furtherTotals(system); count > 0 && values.size() > 1; --count) {
        if (const auto zero = std::ranges::find(values, Complex()); zero != values.end()) values.erase(zero);
    }
    if (values.empty()) return point;
    const Complex leading = values.front();
    if (leading.real() != 0) point.stability = leading.real() > 0 ? Stability::Unstable : Stability::Stable;
    if (std::ranges::any_of(values, [](Complex value) { return value.real() == 0; })) return point;
    const bool turns = leading.imag() != 0;
    point.kind = leading.real() < 0         ? (turns ? Kind::StableFocus : Kind::StableNode)
                 : values.back().real() < 0 ? Kind::Saddle
                                            : (turns ? Kind::UnstableFocus : Kind::UnstableNode);
    return point;
}

}  // namespace

std::vector<std::optional<double>> isolatedReproductionNumbers(const System& system, const Control& control) {
    const Model& model = system.model();
    std::vector<std::optional<double>> numbers(model.regions.size());
    const auto infections = infectionsOf(system.modelPtr());
    if (infections->fault) return numbers;
    const System still = model.travelScale >= 0 ? system.withParameter(model.travelScale, 0) : system;
    DiseaseFree diseaseFree = findDiseaseFree(still, *infections, withEmptyRegionsFilled(system), control);
    if (diseaseFree.fault) return numbers;
    const InfectedBlock block = infectedBlock(still, *infections, diseaseFree.state);
    for (int region = 0; region < std::ssize(numbers); ++region) {
        control.check();
        numbers[region] = thresholdOf(still, block.within(model, region), diseaseFree, control).r0;
    }
    return numbers;
}

RegionalOutlook regionalOutlook(const System& system, const Control& control) {
    const Mobility mobility = mobilityOf(system);
    RegionalOutlook outlook;
    findSettled(system, mobility, outlook, control);
    control.progress(0.2);
    outlook.isolated = isolatedReproductionNumbers(system, control.quiet());
    control.progress(0.4);
    const bool known = findSteadyStates(system, outlook, control.quiet());
    if (!known && outlook.diseaseFree) outlook.warnings.push_back({EpidemicFault::EndemicNotFound});
    outlook.fates = fatesOf(system, mobility, outlook, known);
    return outlook;
}

Equilibria regionalEquilibria(const System& system, const Control& control) {
    Equilibria equilibria;
    if (system.dimension() > mostClassifiedDimensions) {
        equilibria.warnings.push_back(
            {EpidemicFault::TooLargeToClassify, {}, {std::to_string(mostClassifiedDimensions)}});
        return equilibria;
    }
    RegionalOutlook outlook;
    const bool found = findSteadyStates(system, outlook, control.quiet());
    if (!found && outlook.diseaseFree) equilibria.warnings.push_back({EpidemicFault::EndemicNotFound});
    if (system.model().infected().empty() && !system.isDriven()) {
        outlook.diseaseFree = steadyStateFrom(system, system.start(), 1, control.quiet());
    }
    for (const std::optional<Vector>& state : {outlook.diseaseFree, outlook.endemic}) {
        if (!state) continue;
        control.progress(0.3 + 0.35 * static_cast<double>(equilibria.points.size()));
        Equilibrium point =
            system.hasDelays() ? classify(system, *state, searchBox(system)) : linearised(system, *state);
        if (allFinite(point.jacobian.values)) equilibria.points.push_back(std::move(point));
    }
    return equilibria;
}

}  // namespace retrato
