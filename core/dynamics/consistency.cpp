#include "core/dynamics/consistency.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/expression/evaluator.h"
#include "core/numeric/scaling.h"

namespace retrato {
namespace {

bool liesWithin(const Cycle& cycle, const Box& box) {
    return cycle.turns == 0 &&
           std::ranges::all_of(cycle.path, [&](const Vector& state) { return holds(box, state); });
}

bool hasAngle(const Model& model) { return std::ranges::any_of(model.variables, &Variable::angle); }

}  // namespace

int windingNumber(const System& system, const Cycle& cycle, const Vector& state) {
    const auto bearing = [&, kept = system.reduced().kept](const Vector& point) {
        return std::atan2(point[kept[1]] - state[kept[1]], point[kept[0]] - state[kept[0]]);
    };
    double turns = 0;
    for (size_t k = 1; k < cycle.path.size(); ++k)
        turns +=
            std::remainder((bearing(cycle.path[k]) - bearing(cycle.path[k - 1])) / (2 * std::numbers::pi), 1);
    return static_cast<int>(std::lround(turns));
}

DulacResult reconciled(DulacResult dulac, const System& system, const Box& box,
                       const std::vector<Equilibrium>& equilibria, const std::vector<Cycle>& cycles) {
    if (dulac.verdict != DulacResult::Verdict::NoCycles) return dulac;
    if (hasAngle(system.model())) return {DulacResult::Verdict::Holed};
    const auto isCentre = [&](const Equilibrium& point) {
        return point.stability == Stability::Neutral && point.kind == Kind::Center &&
               holds(widened(box, -1e-9), point.state);
    };
    const bool refuted =
        std::ranges::any_of(equilibria, isCentre) ||
        std::ranges::any_of(cycles, [&](const Cycle& cycle) { return liesWithin(cycle, box); });
    return refuted ? DulacResult{DulacResult::Verdict::Refuted} : dulac;
}

bool isComplete(const Equilibria& equilibria, const System& system, const Box& box,
                const std::vector<Cycle>& cycles) {
    if (!equilibria.proven || system.dimension() != 2 || system.discrete() || !hasFixedField(system) ||
        hasAngle(system.model()))
        return equilibria.proven;
    return std::ranges::all_of(cycles, [&](const Cycle& cycle) {
        const auto isInside = [&](const Equilibrium& point) {
            return windingNumber(system, cycle, point.state) != 0;
        };
        if (!liesWithin(cycle, box) || std::ranges::any_of(equilibria.points, isInside)) return true;
        // Or round a pole or an infeasible hole.
        IntervalBox cell;
        for (const Range& range : boundsOf(cycle.path)) cell.push_back({range.low, range.high});
        IntervalBox rates(cell.size());
        IntervalEvaluator(system.rate())(cell.data(), {}, rates.data());
        return !std::ranges::all_of(rates, &Interval::continuous) || !system.model().feasible.empty();
    });
}

}  // namespace retrato
