#include "core/epidemic/outbreak.h"

#include <cmath>
#include <numbers>

#include "core/epidemic/faults.h"
#include "core/epidemic/infections.h"
#include "core/epidemic/series.h"
#include "core/expression/evaluator.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// A later height counts as a new peak only if it is higher by more than the orbit's own error.
constexpr double higher = 1 + 1e-7;
constexpr double timeAccuracy = 1e-12;

double sumAt(std::span<const double> values, const std::vector<int>& indices) {
    double sum = 0;
    for (const int i : indices) sum += values[i];
    return sum;
}

/// Looks at both ends and wherever the infected turn from rising to falling.
void findPeak(const System& system, const Orbit& orbit, const std::vector<int>& infected,
              Outbreak& outbreak) {
    outbreak.peak = sumAt(orbit.state(0), infected);
    outbreak.peakTime = orbit.time(0);
    const auto consider = [&](double t, std::span<const double> state) {
        const double height = sumAt(state, infected);
        if (!(height > outbreak.peak * (system.discrete() ? 1 : higher))) return;
        outbreak.peak = height;
        outbreak.peakTime = t;
    };
    Evaluator rate(system.delayedRate());
    Vector state(orbit.size());
    Vector change(orbit.size());
    const auto slope = [&](int point, double t) {
        orbit.within(point, t, state.data());
        rate(system.delays().empty() ? state.data() : withLags(system, orbit, state, t).data(), t,
             change.data());
        return sumAt(change, infected);
    };
    double before = system.discrete() || orbit.points() < 2 ? 0 : slope(0, orbit.time(0));
    for (int point = 0; point + 1 < orbit.points(); ++point) {
        const Range step{orbit.time(point), orbit.time(point + 1)};
        if (system.discrete()) {
            consider(step.high, orbit.state(point + 1));
            continue;
        }
        const double after = slope(point, step.high);
        if (orbit.jumpsAt(point)) {
            consider(step.low, orbit.state(point));
            consider(step.low, orbit.state(point + 1));
        } else if (before > 0 && after <= 0) {
            const double t = bracketedRoot([&](double at) { return slope(point, at); }, {step.low, before},
                                           {step.high, after}, timeAccuracy * step.width());
            consider(t, orbit.at(t));
        }
        before = after;
    }
    consider(orbit.endTime(), outbreak.final);
    outbreak.stillRising = orbit.points() > 1 && outbreak.peakTime == orbit.endTime();
}

double infectionsAlong(const System& system, const Orbit& orbit, const Function& incidence) {
    if (!system.discrete()) return integralAlong(system, orbit, incidence, {orbit.time(0), orbit.endTime()});
    double sum = 0;
    for (int point = 0; point + 1 < orbit.points(); ++point)
        sum += incidence(orbit.state(point), orbit.time(point))[0];
    return sum;
}

/// Whether an expression jumps as the state changes.
bool switches(const Graph& graph, Expr e) {
    return std::ranges::any_of(graph.reachable({&e, 1}), [&](Expr part) {
        constexpr Op jumps[] = {Op::Sign, Op::Step, Op::Floor, Op::Ceil, Op::Less, Op::LessEqual};
        return std::ranges::count(jumps, graph[part].op) > 0 && graph.uses(part, Op::Variable);
    });
}

/// While an orbit slides along a switch, the incidence is neither side's. The infections are then what the
/// infected gain, or the susceptible lose, beyond their other terms, if those do not switch.
double infectionsOn(const System& system, const Orbit& orbit, const Function& incidence,
                    const std::vector<int>& hosts) {
    if (system.discrete() || system.hasDelays() || !switches(incidence.graph(), incidence.expressions()[0]))
        return infectionsAlong(system, orbit, incidence);
    const auto infections = infectionsOf(system.modelPtr());
    std::vector<int> susceptible;
    for (int i = 0; i < system.size(); ++i) {
        if (infections->roles.of[i] == Role::Host && infections->roles.homes[i] == std::vector{i})
            susceptible.push_back(i);
    }
    for (const auto& [variables, sign] : {std::pair(hosts, 1.0), std::pair(susceptible, -1.0)}) {
        Graph graph = infections->graph;
        Expr rest = Graph::zero;
        for (size_t k = 0; k < infections->infected.size(); ++k) {
            if (std::ranges::binary_search(hosts, infections->infected[k]))
                rest = graph.add(rest, infections->incidence[k]);
        }
        for (const int i : variables)
            rest = graph.subtract(rest, graph.multiply(graph.constant(sign), infections->change[i]));
        const std::optional<Polynomial> gathered = expand(graph, withBranchesSummed(graph, {rest}))[0];
        if (!gathered) continue;
        rest = toExpr(graph, *gathered);
        if (switches(graph, rest)) continue;
        // Step by step, so that what an event moves between two steps is not counted.
        double change = 0;
        Vector state(orbit.size());
        for (int point = 0; point + 1 < orbit.points(); ++point) {
            if (orbit.time(point + 1) == orbit.time(point)) continue;
            orbit.within(point, orbit.time(point + 1), state.data());
            change += sumAt(state, variables) - sumAt(orbit.state(point), variables);
        }
        return sign * change + infectionsAlong(system, orbit, system.compile(graph, {&rest, 1}));
    }
    return NAN;
}

std::optional<double> ifFinite(double value) {
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace

Outbreak outbreakOf(const System& system, const Orbit& orbit, const NextGeneration& threshold) {
    const auto infections = infectionsOf(system.modelPtr());
    const std::vector<Role>& roles = infections->roles.of;
    Outbreak outbreak{.final = orbit.endState()};
    std::ranges::copy_if(infections->infected, std::back_inserter(outbreak.counted),
                         [&](int i) { return roles[i] == Role::Host; });
    findPeak(system, orbit, outbreak.counted, outbreak);
    if (orbit.ending() != Ending::Finished) outbreak.warnings.push_back({EpidemicFault::OutbreakCutShort});
    if (const std::optional<Function> incidence = incidenceOf(system))
        outbreak.infections = ifFinite(infectionsOn(system, orbit, *incidence, outbreak.counted));

    EffectiveReproduction effective(system);
    // Hosts that also infect each other, beside vectors, have no formula.
    const bool mixed =
        !threshold.alternating && !threshold.seasonal && std::ranges::count(roles, Role::Vector) > 0;
    const auto shareToProtect = [&](double number, std::span<const double> state) {
        if (mixed) return ifFinite(effective.shareToPrevent(state, orbit.time(0)));
        return std::optional(number > 1 ? 1 - 1 / (threshold.alternating ? number * number : number) : 0);
    };
    if (threshold.r0 && !(threshold.seasonal && system.hasEvents()))
        outbreak.herdImmunity = shareToProtect(*threshold.r0, threshold.diseaseFree);
    const std::optional<double> number = ifFinite(effective(orbit.state(0), orbit.time(0)));
    outbreak.reproductionAtStart = number;
    if (threshold.seasonal) return outbreak;

    if (threshold.r0 && threshold.populationGrowth == 0 && number)
        outbreak.vaccination = shareToProtect(*number, orbit.state(0));
    const double growth = number && *number <= 1 ? 0 : effective.growthRate(orbit.state(0), orbit.time(0));
    if (growth > 0 && !system.hasDelays()) outbreak.doublingTime = std::numbers::ln2 / growth;
    return outbreak;
}

}  // namespace retrato
