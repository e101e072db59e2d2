#include "core/regimes/regimes.h"

#include <algorithm>
#include <cmath>
#include <mutex>

#include "core/base/parallel.h"
#include "core/dynamics/bifurcation.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/faults.h"
#include "core/epidemic/next_generation.h"
#include "core/numeric/scalar_root.h"
#include "core/portrait/polylines.h"

namespace retrato {
namespace {

using Field = std::function<double(Point)>;

bool lacksInfection(const Model& model, const Vector& state, const Box& box) {
    const std::vector<int> infected = model.infected();
    return !infected.empty() &&
           std::ranges::all_of(infected, [&](int i) { return std::abs(state[i]) < 1e-11 * box[i].width(); });
}

/// The zero level of a costly function, one chord for each cell of a grid.
Polyline zeroCurve(const Field& field, const Window& window, int cells) {
    const int side = cells + 1;
    // Just inside the window, as a rate of exactly 0 often leaves R₀ undefined.
    const auto fraction = [&](int k) { return std::clamp(static_cast<double>(k) / cells, 1e-4, 1 - 1e-4); };
    const auto corner = [&](int k) {
        return Point{window.x.at(fraction(k % side)), window.y.at(fraction(k / side))};
    };
    Vector values(static_cast<size_t>(side) * side);
    parallelFor(side * side, [&](int k) { values[k] = field(corner(k)); });
    Polyline curve;
    for (int cell = 0; cell < cells * cells; ++cell) {
        const int first = cell / cells * side + cell % cells;
        const int ring[] = {first, first + 1, first + side + 1, first + side, first};
        if (std::ranges::any_of(ring, [&](int k) { return std::isnan(values[k]); })) continue;
        for (int edge = 0, ends = 0; edge < 4; ++edge) {
            const auto [low, high] =
                std::ranges::minmax(ring[edge], ring[edge + 1], {}, [&](int k) { return values[k]; });
            if (values[low] >= 0 || values[high] < 0) continue;
            const auto at = [a = corner(low), b = corner(high)](double s) { return between(a, b, s); };
            curve.push_back(at(bracketedRoot([&](double s) { return field(at(s)); }, {0, values[low]},
                                             {1, values[high]}, 4e-3)));
            if (++ends % 2 == 0) curve.push_back({NAN, NAN});
        }
    }
    return curve;
}

/// Numbers the regimes in their own order, and not in that in which threads met them.
RegimeMap inOrder(const std::vector<LongRun>& met, Raster raster, const Polyline& threshold) {
    RegimeMap map{{}, std::move(raster), threshold};
    for (size_t k = 0; k < met.size(); ++k) {
        if (std::ranges::count(map.raster.classes, k + 1) > 0) map.regimes.push_back(met[k]);
    }
    std::ranges::sort(map.regimes);
    for (unsigned char& cell : map.raster.classes) {
        if (cell > 0) cell = 1 + (std::ranges::find(map.regimes, met[cell - 1]) - map.regimes.begin());
    }
    return map;
}

LongRun regimeOf(const System& system, double& work, const Control& control) {
    work = (system.isDriven() ? 600 : 40) * (1 + system.dimension() * system.dimension());
    const Box box = searchBox(system, control);
    const Equilibria found = findEquilibria(system, box, {.effort = 0.15, .control = control});
    LongRun regime;
    bool spiral = false;
    for (const Equilibrium& equilibrium : found.points) {
        if (equilibrium.stability != Stability::Stable) continue;
        if (lacksInfection(system.model(), equilibrium.state, box)) {
            regime.diseaseFree = true;
        } else {
            regime.equilibria = std::min(regime.equilibria + 1, 3);
            spiral = equilibrium.kind == Kind::StableFocus && !system.isDriven();
        }
    }
    regime.set = std::ranges::any_of(found.sets, [](const EquilibriumSet& set) {
        return std::ranges::count(set.stability, Stability::Stable) > 0;
    });
    if (regime.set && !system.model().infected().empty())
        regime.outbreak = reproductionNumber(system).value_or(0) > 1;

    // Outside the plane the search is dear, and is kept for where nothing else attracts.
    const bool planar = system.dimension() == 2 && !system.discrete() && hasFixedField(system);
    if (regime == LongRun{} || (planar && !regime.set)) {
        Cycles cycles = findCycles(system, box, found.points, {SearchEffort::Glance, control});
        work += cycles.work;
        // Beside a Hopf point the cycle is too small and weak for a glance.
        if (planar && regime == LongRun{} && cycles.cycles.empty()) {
            cycles = findCycles(system, box, found.points, {SearchEffort::Rough, control});
            work += cycles.work;
        }
        for (const Cycle& cycle : cycles.cycles) {
            const auto healthy = [&](const Vector& state) {
                return lacksInfection(system.model(), state, box);
            };
            if (cycle.stability != Stability::Stable) continue;
            if (std::ranges::all_of(cycle.path, healthy))
                regime.diseaseFree = true;
            else
                regime.cycles = std::min(regime.cycles + 1, 2);
        }
    }
    regime.spiral = spiral && regime == LongRun{.equilibria = 1};
    return regime;
}

}  // namespace

RegimeMap mapRegimes(const System& system, int across, int up, const Window& window,
                     const std::function<void(RegimeMap)>& show, const Control& control) {
    if (system.dimension() > mostRegimeDimensions) {
        throw InputError(DynamicsFault::TooLargeForRegimes, {},
                         {std::to_string(system.dimension()), std::to_string(mostRegimeDimensions)});
    }
    const auto systemAt = [&](Point values) {
        control.check();
        const auto half = withValue(system, across, values.x);
        return half ? withValue(*half, up, values.y) : std::nullopt;
    };

    Polyline threshold;
    if (!system.model().infected().empty()) {
        const auto excess = [&](Point values) {
            const auto changed = systemAt(values);
            return (changed ? reproductionNumber(*changed) : std::nullopt).value_or(NAN) - 1;
        };
        threshold = zeroCurve(excess, window, system.model().isDriven() ? 12 : 40);
    }

    std::mutex guard;
    std::vector<LongRun> met;  // fewer than 256 kinds can occur
    const auto classOf = [&](Point values) {
        const auto changed = systemAt(values);
        ClassifiedPoint found;
        if (!changed) return found;
        const LongRun regime = regimeOf(*changed, found.work, control.quiet());
        const std::scoped_lock lock(guard);
        if (std::ranges::count(met, regime) == 0) met.push_back(regime);
        found.number = 1 + static_cast<int>(std::ranges::find(met, regime) - met.begin());
        return found;
    };
    Refinement refinement{.columns = 20,
                          .rows = 10,
                          .halvings = 5,
                          .mostWork = system.model().isDriven() ? 8e6 : 4e6,
                          .control = control};
    if (show) refinement.show = [&](const Raster& raster) { show(inOrder(met, raster, threshold)); };
    Raster raster = refineRaster(window, classOf, refinement);
    return inOrder(met, std::move(raster), threshold);
}

}  // namespace retrato
