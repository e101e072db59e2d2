#include "core/portrait/useful_start.h"

#include <algorithm>
#include <cmath>

#include "core/base/numbers.h"
#include "core/numeric/perron.h"
#include "core/numeric/points.h"
#include "core/solve/survey.h"

namespace retrato {
namespace {

using Starts = std::map<std::string, double>;

constexpr double seededFraction = 0.01;
constexpr int trialStarts = 16;
constexpr int trialSteps = 300;

Starts seeded(const System& system, const std::vector<Vector>& equilibria) {
    const Model& model = system.model();
    const std::vector<int> infected = model.infected();
    Vector state = system.start();
    Starts starts;
    if (maxNorm(state) == 0) {
        for (const Vector& point : equilibria) {
            const bool healthy = std::ranges::all_of(infected, [&](int i) { return point[i] == 0; });
            if (healthy && sumOf(point) > sumOf(state)) state = point;
        }
        const auto host = std::ranges::find(model.variables, false, &Variable::infected);
        if (maxNorm(state) == 0 && host != model.variables.end())
            state[host - model.variables.begin()] = 1 - seededFraction;
        for (int i = 0; i < model.size(); ++i) starts[model.variables[i].name] = state[i];
    }
    const double population = sumOf(state) > 0 ? sumOf(state) : 1;
    starts[model.variables[infected.front()].name] = seededFraction * decadeOf(1.5 * population);
    return starts;
}

/// How much of a region an orbit spans, with less for one that runs away or winds into a blot.
double meritOf(const Survey& survey, const Box& region) {
    const Orbit& orbit = survey.orbit;
    const Box wider = widened(region, 0.5);
    int last = 0;
    while (last + 1 < orbit.points() && holds(wider, orbit.state(last + 1))) ++last;
    const Box reach = reachUntil(orbit, orbit.time(last));
    double spanned = 0;
    for (int i = 0; i < orbit.size(); ++i) spanned += std::min(1.0, reach[i].width() / region[i].width());
    const bool stays = last + 1 == orbit.points() && !survey.explodes();
    return spanned * (!stays ? 0.2 : orbit.ending() == Ending::OutOfBudget ? 0.45 : 1);
}

}  // namespace

bool lacksStart(const System& system) {
    const std::vector<int> infected = system.model().infected();
    for (int i = 0; i < system.size(); ++i) {
        const bool decides = infected.empty() || system.model().variables[i].infected;
        if (decides && (system.startStated(i) || (!infected.empty() && system.start()[i] != 0))) return false;
    }
    return true;
}

Starts usefulStart(const System& system, const std::vector<Vector>& equilibria, const Box& region,
                   const Control& control) {
    const Model& model = system.model();
    if (!model.infected().empty()) return seeded(system, equilibria);
    if (!model.totals.empty()) return {};
    const Survey own = surveyOrbit(system, system.start(), trialSteps, control);
    bool still = true;
    for (int i = 0; i < model.size(); ++i)
        still = still && (own.reach[i].width() == 0 || (model.polar && model.variables[i].angle));
    const bool confined = !own.explodes() && holds(widened(region, 1), system.start());
    if (!still && (equilibria.empty() || (confined && model.size() != 2))) return {};

    // The zeros are what the commands start from, so another start must be clearly better.
    Starts best;
    double most = still || !confined ? 0 : 1.5 * meritOf(own, region);
    for (int k = 0; k < trialStarts; ++k) {
        Vector start = spreadPoint(widened(region, -0.05), k);
        for (int i = 0; i < model.size(); ++i) {
            const double unit = decadeOf(region[i].width() / 8);
            start[i] = unit < 1 ? std::round(start[i] / unit) / std::round(1 / unit)
                                : unit * std::round(start[i] / unit);
        }
        for (double& value : start) value += 0.0;  // never −0
        // The diagonal of a symmetric system is a separatrix.
        if (start.size() == 2 && start[0] == start[1]) continue;
        if (std::ranges::any_of(system.constraints()(start), [](double room) { return room < 0; })) continue;
        const double merit = meritOf(surveyOrbit(system, start, trialSteps, control), region);
        if (merit <= 1.05 * most) continue;
        most = merit;
        for (int i = 0; i < model.size(); ++i) best[model.variables[i].name] = start[i];
    }
    return best;
}

Values withStarts(Values values, const Starts& starts) {
    values.starts.insert(starts.begin(), starts.end());
    return values;
}

}  // namespace retrato
