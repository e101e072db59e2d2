#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/solve/far_equilibria.h"
#include "core/solve/survey.h"

namespace retrato {
namespace {

/// A bound needs few digits, and is found on every frame of a drag.
constexpr double tolerance = 1e-6;
constexpr int mostSteps = 3000;
/// How many time spans the population gets to settle in without the disease.
constexpr double settlingSpans = 1e5;
constexpr double settledGrowth = 1.01;
constexpr double boundlessGrowth = 1e10;
/// Keeps a population of 1000, with its rounding errors, at 1000.
constexpr double roundingSlack = 1e-10;
constexpr double roomBeyond = 1.2;

/// For each variable, the first of those that flows within its region join it to: one population.
std::vector<int> populationsOf(const Model& model) {
    std::vector<int> first(model.size());
    std::iota(first.begin(), first.end(), 0);
    const auto root = [&](int i) {
        while (first[i] != i) i = first[i] = first[first[i]];
        return i;
    };
    for (const Flow& flow : model.flows) {
        if (flow.from < 0 || flow.to < 0 || flow.travel) continue;
        const int a = root(flow.from);
        const int b = root(flow.to);
        first[std::max(a, b)] = std::min(a, b);
    }
    for (int i = 0; i < model.size(); ++i) first[i] = root(i);
    return first;
}

/// The greatest size of each population at the orbit's points between two times.
Vector peaks(const Orbit& orbit, const std::vector<int>& populations, Range times) {
    Vector result(populations.size());
    Vector sums(populations.size());
    for (int point = 0; point < orbit.points(); ++point) {
        if (!times.contains(orbit.time(point))) continue;
        std::ranges::fill(sums, 0);
        for (size_t i = 0; i < sums.size(); ++i) sums[populations[i]] += orbit.state(point)[i];
        for (size_t i = 0; i < sums.size(); ++i) result[i] = std::max(result[i], sums[i]);
    }
    return result;
}

double roundedUp(double value) {
    if (!(value > 0) || !std::isfinite(value)) return 1;
    const double unit = std::pow(10.0, std::floor(std::log10(value)) - 1);
    for (const double round : {10, 12, 15, 20, 25, 30, 40, 50, 60, 80}) {
        if (round * unit >= value * (1 - roundingSlack)) return round * unit;
    }
    return 100 * unit;
}

Vector populationBounds(const System& system, const std::vector<int>& populations, const Control& control) {
    const Range span = system.timeSpan();
    OrbitOptions options{.tolerance = tolerance, .mostSteps = mostSteps, .control = control.quiet()};
    const Orbit outbreak = solveOrbit(system, system.start(), span.low, span.high, options);
    const bool explodes = outbreak.ending() == Ending::BlowUp;
    Vector bounds =
        peaks(outbreak, populations, {span.low, explodes ? (span.low + outbreak.endTime()) / 2 : span.high});

    Vector healthy = system.start();
    for (const int i : system.model().infected()) healthy[i] = 0;
    options.negligible = tolerance * maxNorm(bounds);
    if (const double most = boundlessGrowth * maxNorm(bounds); most > 0)
        options.box = Box(system.size(), {-most, most});
    const Orbit settling = solveOrbit(system, healthy, span.low, span.at(settlingSpans), options);
    const double halfway = (span.low + settling.endTime()) / 2;
    const Vector early = peaks(settling, populations, {span.low, halfway});
    const Vector late = peaks(settling, populations, {halfway, settling.endTime()});
    for (size_t i = 0; i < bounds.size(); ++i) {
        if (late[i] <= settledGrowth * early[i]) bounds[i] = std::max(bounds[i], late[i]);
    }
    return bounds;
}

/// What the model itself allows each variable, whatever its orbits do.
Box declaredBox(const System& system, const Control& control) {
    Box box;
    std::vector<int> populations;
    Vector bounds;
    for (int i = 0; i < system.size(); ++i) {
        const std::optional<Range> given = system.range(i);
        if (!given && bounds.empty()) {
            populations = populationsOf(system.model());
            bounds = populationBounds(system, populations, control);
        }
        box.push_back(given ? *given : Range{0, roundedUp(bounds[populations[i]])});
    }
    return box;
}

/// Neither a stated range nor a total bounds it, and it is not a compartment of an epidemic's flows.
bool isOpenEnded(const System& system, int index) {
    const Model& model = system.model();
    const Variable& variable = model.variables[index];
    if (system.statedRange(index) || variable.angle) return false;
    return !variable.compartment || (!system.range(index) && model.infected().empty());
}

/// Ends are round, so that they seldom change in a drag.
void makeRoomFor(Range& range, double value) {
    if (value > range.high) range.high = roundedUp(roomBeyond * value);
    if (value < range.low && value < -tolerance * range.high) range.low = -roundedUp(-roomBeyond * value);
}

}  // namespace

Box searchBox(const System& system, const Control& control) {
    Box box = declaredBox(system, control);
    std::vector<int> open;
    for (int i = 0; i < system.size(); ++i) {
        if (isOpenEnded(system, i)) open.push_back(i);
    }
    if (open.empty()) return box;

    const Survey survey = surveyOrbit(system, system.start(), mostSteps / 2, control);
    const Orbit& orbit = survey.orbit;
    // A running total or a growing population is held over the time span.
    const Box inSpan =
        reachUntil(orbit, std::min(orbit.endTime(), orbit.time(0) + system.timeSpan().width()));
    std::vector<bool> neverNegative(system.size());
    for (const int i : open) {
        neverNegative[i] = !system.model().infected().empty() &&
                           survey.reach[i].low >= -tolerance * std::abs(survey.reach[i].high);
        if (neverNegative[i]) box[i].low = 0;
        const bool explodes = survey.growth[i] == GrowthKind::Explosive;
        const Range reach = survey.bounded(i) ? survey.reach[i] : inSpan[i];
        makeRoomFor(box[i], system.start()[i]);
        // Rounding must not take a total's own bound for too small.
        for (const double end : {reach.low, reach.high}) {
            if (!explodes && !box[i].contains(end, tolerance * box[i].width())) makeRoomFor(box[i], end);
        }
    }

    std::vector<Vector> hints{system.start(), orbit.endState()};
    for (const double fraction : {0.01, 0.1, 0.3, 0.6})
        hints.push_back(orbit.at(std::lerp(orbit.time(0), orbit.endTime(), fraction)));
    for (const Vector& root : farEquilibria(system, hints, control)) {
        bool wanted = true;
        for (int i = 0; i < system.size(); ++i) {
            const bool fixed = system.statedRange(i) && !box[i].contains(root[i]);
            wanted = wanted && !fixed && !(neverNegative[i] && root[i] < -tolerance * maxNorm(root));
        }
        for (const int i : wanted ? open : std::vector<int>()) makeRoomFor(box[i], root[i]);
    }
    return box;
}

}  // namespace retrato
