#include "core/dynamics/cycles.h"

#include <algorithm>
#include <cmath>

#include "core/dynamics/cycle_search.h"
#include "core/dynamics/faults.h"

namespace retrato {
namespace {

constexpr double budgets[] = {3e4, 1e5, 4e6};  // steps, by `SearchEffort`; the last is about a second
constexpr double samePeriod = 1e-4;
constexpr double samePath = 1e-3;  // of the diameter: well above the sag of the path's chords

bool liesOn(const Cycle& cycle, const Vector& point) {
    if (!cycle.sectionPoints.empty()) {
        const double close = 1e-4 * diameter(cycle.path) + 1e-9;
        return std::ranges::any_of(cycle.sectionPoints,
                                   [&](const Vector& other) { return distance(other, point) < close; });
    }
    const double close = samePath * diameter(cycle.path);
    const auto passes = [&](const Vector& a, const Vector& b) {
        return distanceToSegment(a, b, point) < close;
    };
    return std::ranges::adjacent_find(cycle.path, passes) != cycle.path.end();
}

/// The starting state, states just off the unstable equilibria, then a spread over the feasible box.
std::vector<Vector> seedsOf(const ScaledSystem& scaled, const std::vector<Equilibrium>& equilibria,
                            int spread) {
    constexpr double nudge = 0.01;
    std::vector<Vector> seeds{scaled.coordinates(scaled.system().start())};
    for (const Equilibrium& equilibrium : equilibria) {
        if (equilibrium.stability == Stability::Stable || std::ssize(seeds) > spread) continue;
        seeds.push_back(blend(scaled.coordinates(equilibrium.state), spreadPoint(scaled.box(), 0), nudge));
    }
    const size_t wanted = seeds.size() + spread;
    for (int index = 0; index < 20 * spread && seeds.size() < wanted; ++index) {
        Vector seed = spreadPoint(scaled.box(), index);
        if (scaled.feasible(seed)) seeds.push_back(std::move(seed));
    }
    return seeds;
}

std::vector<Vector> placesOf(const ScaledSystem& scaled, const std::vector<Equilibrium>& equilibria,
                             bool onlyStable) {
    std::vector<Vector> places;
    for (const Equilibrium& equilibrium : equilibria) {
        if (onlyStable && equilibrium.stability != Stability::Stable) continue;
        places.push_back(scaled.coordinates(equilibrium.state));
    }
    return places;
}

void searchPlane(CycleSearch& search, const std::vector<Equilibrium>& equilibria) {
    const ScaledSystem& scaled = search.scaled;
    if (!mayHavePlanarCycles(scaled)) return;
    const std::vector<Vector> places = placesOf(scaled, equilibria, false);
    const auto& polar = scaled.system().model().polar;
    if (search.rough() && seemsToLackCycles(scaled, places)) return;
    for (size_t k = 0; k < places.size(); ++k) {
        const bool pole = polar && equilibria[k].state[polar->radius] == 0;
        if (equilibria[k].kind != Kind::Saddle && !pole) searchAround(search, places[k], places);
    }
    for (const Vector& point : singularPoints(scaled)) {
        if (std::ranges::none_of(places, [&](const Vector& place) { return distance(place, point) < 1e-6; }))
            searchAround(search, point, places);
    }
    // A cycle may also go round an equilibrium outside the box.
    if (search.rough() || !search.found.empty()) return;
    for (const Vector& seed : seedsOf(scaled, {}, 2)) {
        searchAttractor(search, seed, placesOf(scaled, equilibria, true));
    }
}

bool meetsEvent(const ScaledSystem& scaled, const Cycle& cycle) {
    return std::ranges::any_of(scaled.events(), [&](const CompiledEvent& event) {
        const auto holdsAt = [&](const Vector& point) { return event.holds(event.trigger(point)[0]); };
        return std::ranges::any_of(cycle.path, holdsAt) && !std::ranges::all_of(cycle.path, holdsAt);
    });
}

void searchAll(CycleSearch& search, const std::vector<Equilibrium>& equilibria) {
    const ScaledSystem& scaled = search.scaled;
    const System& system = scaled.system();
    if (system.hasDelays()) {
        for (const Vector& seed : seedsOf(scaled, {}, search.choose(0, 0, 2))) searchDelayed(search, seed);
    } else if (!system.isDriven() && !scaled.events().empty()) {
        const ScaledSystem smooth = scaled.withoutEvents();
        CycleSearch between{smooth, search.budget, search.effort};
        searchAll(between, equilibria);
        std::ranges::copy_if(between.found, std::back_inserter(search.found),
                             [&](const Cycle& cycle) { return !meetsEvent(scaled, cycle); });
        for (const Vector& seed : seedsOf(scaled, equilibria, search.rough() ? 1 : 6))
            searchAttractor(search, seed, {});
    } else if (system.discrete() || system.isDriven()) {
        const double forcingPeriod = system.isDriven() ? *system.period() : 1;
        searchDriven(search, forcingPeriod, seedsOf(scaled, equilibria, search.rough() ? 2 : 8));
    } else if (scaled.size() <= 2) {
        // An orbit can round a multiple root by the error of its steps.
        if (scaled.size() == 2 || equilibria.empty()) searchRotations(search);
        if (scaled.size() == 2) searchPlane(search, equilibria);
    } else {
        for (const Vector& seed : seedsOf(scaled, equilibria, search.rough() ? 1 : 6)) {
            searchAttractor(search, seed, placesOf(scaled, equilibria, true));
        }
        for (const Vector& place : placesOf(scaled, equilibria, false)) {
            if (!search.rough()) searchByDamping(search, place);
        }
    }
}

std::optional<Diagnostic> obstacleTo(const System& system, const Box& box) {
    if (system.dimension() > mostCycleDimensions) {
        return Diagnostic{DynamicsFault::TooLargeForCycles,
                          {},
                          {std::to_string(system.dimension()), std::to_string(mostCycleDimensions)}};
    }
    if (!system.isDriven()) return {};
    if (system.hasDelays()) return Diagnostic{DynamicsFault::DrivenWithDelays};
    if (!system.period()) return Diagnostic{DynamicsFault::NoPeriod};
    if (!repeatsWithPeriod(system, box)) return Diagnostic{DynamicsFault::WrongPeriod};
    return {};
}

Cycle inStates(const ScaledSystem& scaled, Cycle cycle) {
    if (!scaled.events().empty() && !scaled.system().hasDelays()) {
        const Orbit orbit = scaled.follow(scaled.rate(), cycle.state, 0, cycle.period, {.mostSteps = 20'000});
        cycle.path = pathOf(orbit, scaled.size(), orbit.endTime(), &cycle.jumps);
        cycle.path.push_back(orbit.endState());
    }
    // Newton's method leaves a trace of a variable that is 0 all the way round.
    const Box bounds = boundsOf(cycle.path);
    for (int i = 0; i < scaled.size(); ++i) {
        if (std::max(-bounds[i].low, bounds[i].high) > 1e-20) continue;
        cycle.state[i] = 0;
        for (auto* points : {&cycle.path, &cycle.sectionPoints}) {
            for (Vector& point : *points) point[i] = 0;
        }
    }
    cycle.state = scaled.state(cycle.state);
    for (Vector& point : cycle.path) point = scaled.state(point);
    for (Vector& point : cycle.sectionPoints) point = scaled.state(point);
    return cycle;
}

/// Those that were found and count, smallest first, in the model's variables.
std::vector<Cycle> feasibleCycles(CycleSearch& search, const Box& box) {
    const auto rank = [](const Cycle& cycle) {
        return std::pair(cycle.sectionPoints.size(), diameter(cycle.path));
    };
    std::ranges::stable_sort(search.found, {}, rank);
    std::vector<Cycle> cycles;
    for (Cycle& found : search.found) {
        if (!std::ranges::all_of(found.path,
                                 [&](const Vector& point) { return search.scaled.feasible(point); }))
            continue;
        Cycle cycle = inStates(search.scaled, std::move(found));
        // A polar model's circle r = 0 is one point of its plane.
        const std::optional<PolarPair>& polar = search.scaled.system().model().polar;
        if (polar && boundsOf(cycle.path)[polar->radius].high <= 1e-9 * box[polar->radius].width()) continue;
        if (meets(cycle, box)) cycles.push_back(std::move(cycle));
    }
    return cycles;
}

bool isNearHopf(const Equilibrium& point) {
    const bool focus =
        point.kind == Kind::StableFocus || point.kind == Kind::UnstableFocus || point.kind == Kind::Saddle;
    return focus && std::abs(point.eigenvalues.front().real()) < 0.35 * point.eigenvalues.front().imag();
}

}  // namespace

void CycleSearch::add(Cycle cycle) {
    const bool known = std::ranges::any_of(found, [&](const Cycle& other) {
        return other.stability == cycle.stability &&
               std::abs(other.period - cycle.period) <= samePeriod * cycle.period &&
               liesOn(other, cycle.state);
    });
    if (!known) found.push_back(std::move(cycle));
}

bool CycleSearch::knows(const Vector& point) const {
    return std::ranges::any_of(found, [&](const Cycle& cycle) { return liesOn(cycle, point); });
}

std::vector<Vector> pathOf(const Orbit& orbit, int size, double until, std::vector<int>* jumps) {
    constexpr int enoughPoints = 800;
    const int parts = 1 + enoughPoints / orbit.points();
    std::vector<Vector> path;
    Vector state(orbit.size());
    for (int step = 0; step + 1 < orbit.points(); ++step) {
        if (orbit.jumpsAt(step)) {
            if (jumps != nullptr) jumps->push_back(static_cast<int>(path.size()));
            path.emplace_back(orbit.state(step).begin(), orbit.state(step).begin() + size);
            continue;
        }
        const Range span{orbit.time(step), step + 2 == orbit.points() ? until : orbit.time(step + 1)};
        for (int part = 0; part < parts; ++part) {
            orbit.within(step, span.at(static_cast<double>(part) / parts), state.data());
            path.emplace_back(state.begin(), state.begin() + size);
        }
    }
    return path;
}

bool meets(const Cycle& cycle, const Box& box) {
    const Box edgesIncluded = widened(box, 1e-9);
    return std::ranges::any_of(cycle.path, [&](const Vector& state) { return holds(edgesIncluded, state); });
}

Cycles findCycles(const System& system, const Box& box, const std::vector<Equilibrium>& equilibria,
                  const CycleOptions& options) {
    if (const auto obstacle = obstacleTo(system, box)) return {.searched = false, .warnings = {*obstacle}};
    if (system.dimension() == 0) return {};
    const ScaledSystem scaled(system, box);
    const double steps = budgets[static_cast<int>(options.effort)];
    CycleSearch search{scaled, Budget(steps, options.control), options.effort};
    searchAll(search, equilibria);

    Cycles result{.cycles = feasibleCycles(search, box), .work = steps - search.budget.left()};
    if (search.budget.spent()) result.warnings.push_back({DynamicsFault::CycleBudgetSpent});
    return result;
}

std::vector<Cycle> followCycles(const System& system, const Box& box,
                                const std::vector<Equilibrium>& equilibria,
                                const std::vector<Cycle>& previous, const Control& control) {
    constexpr int mostDimensions = 6;
    constexpr double mostSteps = 12'000;
    const bool driven = system.discrete() || system.isDriven();
    const bool smooth = !driven && isOrdinary(system);
    const bool planar = smooth && system.dimension() == 2;
    const auto isSource = [&](const Equilibrium& point) {
        return planar && (point.kind == Kind::UnstableFocus || point.kind == Kind::UnstableNode);
    };
    const bool angular =
        smooth && system.dimension() <= 2 && std::ranges::any_of(system.model().variables, &Variable::angle);
    const bool hopeful = !previous.empty() || angular || std::ranges::any_of(equilibria, isSource) ||
                         (!driven && (!smooth || std::ranges::any_of(equilibria, isNearHopf)));
    if (!hopeful || system.dimension() > mostDimensions || obstacleTo(system, box)) return {};

    const ScaledSystem scaled(system, box);
    CycleSearch search{scaled, Budget(mostSteps, control), SearchEffort::Glance};
    if (system.hasDelays()) {
        searchDelayed(search, scaled.coordinates(system.start()));
        return feasibleCycles(search, box);
    }
    if (angular && (planar || equilibria.empty())) searchRotations(search);
    for (const Cycle& cycle : previous) {
        if (cycle.turns == 0 && cycle.sectionPoints.empty() != driven)
            searchNear(search, cycle, system.isDriven() ? *system.period() : system.discrete() ? 1 : 0);
    }
    if (!driven && !scaled.events().empty() && search.found.empty())
        searchAttractor(search, scaled.coordinates(system.start()), {});
    const std::vector<Vector> places = placesOf(scaled, equilibria, false);
    for (size_t k = 0; k < places.size() && smooth && !system.model().polar; ++k) {
        const auto isSurrounded = [&] {
            return std::ranges::any_of(
                search.found, [&](const Cycle& cycle) { return holds(boundsOf(cycle.path), places[k]); });
        };
        if (isNearHopf(equilibria[k]) && (equilibria[k].stability == Stability::Stable || !isSurrounded()))
            searchBesideHopf(search, places[k]);
        if (isSource(equilibria[k]) && !isSurrounded() && !seemsToLackCycles(scaled, places))
            searchAround(search, places[k], places);
    }
    return feasibleCycles(search, box);
}

std::vector<Vector> stroboscope(const System& system, const Vector& start, double from, int count,
                                const Control& control) {
    constexpr int stepsAPeriod = 400;
    const double period = system.period().value_or(0);
    if (!(period > 0)) return {};
    const double first = std::ceil(from / period);
    const Orbit orbit = solveOrbit(system, start, from, (first + count) * period,
                                   {.mostSteps = count * stepsAPeriod, .control = control});
    std::vector<Vector> states;
    for (int k = 0; k < count && (first + k) * period <= orbit.endTime(); ++k) {
        states.push_back(orbit.at((first + k) * period));
    }
    return states;
}

}  // namespace retrato
