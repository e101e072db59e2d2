#include <algorithm>
#include <cmath>

#include "core/dynamics/cycle_search.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

/// The state of a system with delays is a stretch of its past, so a whole stretch must repeat.
bool repeatsAfter(const ScaledSystem& scaled, const Orbit& orbit, double period, double allowed) {
    constexpr int samples = 24;
    const double stretch = std::max(period, std::ranges::max(scaled.system().delays()));
    if (orbit.endTime() - stretch - period < orbit.time(0)) return false;
    for (int k = 0; k < samples; ++k) {
        const double t = orbit.endTime() - stretch * k / samples;
        if (!(distance(scaled.coordinates(orbit.at(t)), scaled.coordinates(orbit.at(t - period))) < allowed))
            return false;
    }
    return true;
}

}  // namespace

void searchDelayed(CycleSearch& search, const Vector& seed) {
    constexpr int pathPoints = 600;
    const ScaledSystem& scaled = search.scaled;
    const System& system = scaled.system();
    const int steps = search.choose(3000, 6000, 40'000) / (1 + system.size() / 8);
    const double from = system.timeSpan().low;
    const Orbit orbit =
        solveOrbit(system, scaled.state(seed), from, from + steps * std::ranges::max(system.delays()),
                   search.budget.options(search.choose(1e-7, 1e-8, 1e-9), steps));
    search.budget.charge(orbit);
    if ((orbit.ending() != Ending::OutOfBudget && orbit.ending() != Ending::Finished) ||
        orbit.endTime() < system.lastOneOff())
        return;

    const int late = orbit.points() * 3 / 4;
    std::vector<Vector> points;
    for (int k = late; k < orbit.points(); ++k)
        points.push_back(scaled.coordinates({orbit.state(k).begin(), orbit.state(k).end()}));
    const Box bounds = boundsOf(points);
    const auto widest = std::ranges::max_element(bounds, {}, &Range::width);
    if (!(widest->width() > 1e-4)) return;
    const int variable = system.reduced().kept[widest - bounds.begin()];
    const double level = widest->at(0.5) * scaled.scaling().widths[widest - bounds.begin()];
    const auto side = [&](std::span<const double> state) { return state[variable] - level; };

    Vector rises;
    for (int k = orbit.points() - 1; k > late && std::ssize(rises) <= longestSubharmonic; --k) {
        if (orbit.jumpsAt(k - 1) || !(side(orbit.state(k - 1)) < 0 && side(orbit.state(k)) >= 0)) continue;
        rises.push_back(crossingTime(orbit, k, side));
        const double period = rises.front() - rises.back();
        if (rises.size() == 1 ||
            !repeatsAfter(scaled, orbit, period, search.choose(1e-4, 1e-4, 1e-5) * widest->width()))
            continue;
        Cycle cycle{.period = period, .stability = Stability::Stable};
        for (int part = 0; part <= pathPoints; ++part)
            cycle.path.push_back(scaled.coordinates(orbit.at(rises.back() + period * part / pathPoints)));
        cycle.state = cycle.path.front();
        return search.add(std::move(cycle));
    }
}

}  // namespace retrato
