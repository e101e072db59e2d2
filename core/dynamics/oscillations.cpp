#include "core/dynamics/oscillations.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include "core/base/parallel.h"
#include "core/dynamics/cycle_continuation.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/faults.h"
#include "core/dynamics/scaled_system.h"
#include "core/expression/evaluator.h"
#include "core/model/tallies.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr double smoothChange = 0.025;  // box widths between the extents of neighbouring samples
constexpr double sameCycle = 0.3;       // a larger change is another cycle
constexpr int halvings = 5;
constexpr double mostSweepSteps = 6e5;  // after which no pass begins
constexpr int mostCycleSweepDimensions = 8;

/// Branches of one extent each, by the parameter's value.
using Sightings = std::map<double, std::vector<CycleBranch>>;

double change(const Box& a, const Box& b, const Box& box) {
    double largest = 0;
    for (size_t i = 0; i < box.size(); ++i) {
        const double moved = std::max(std::abs(a[i].low - b[i].low), std::abs(a[i].high - b[i].high));
        largest = std::max(largest, moved / std::max(box[i].width(), a[i].width()));
    }
    return largest;
}

double change(const CycleBranch& a, const CycleBranch& b, const Box& box) {
    return a.stable == b.stable ? change(a.extents.back().bounds, b.extents.front().bounds, box) : HUGE_VAL;
}

std::vector<CycleBranch> cyclesAt(const System& system, const Sweep& diagram, double value, double& work,
                                  const Control& control) {
    const auto changed = withValue(system, diagram.parameter, value);
    if (!changed) return {};
    const Equilibria equilibria = findEquilibria(*changed, diagram.box, {.effort = 0.2, .control = control});
    const Cycles found = findCycles(*changed, diagram.box, equilibria.points,
                                    {.effort = SearchEffort::Rough, .control = control});
    work = found.work;
    std::vector<CycleBranch> sightings;
    for (const Cycle& cycle : found.cycles) {
        sightings.push_back(
            {{{value, boundsOf(cycle.path), cycle.period}}, cycle.stability == Stability::Stable});
    }
    return sightings;
}

/// The middles of the gaps across which the cycles change much.
std::vector<double> roughGaps(const Sightings& sightings, const Box& box) {
    std::vector<double> middles;
    for (auto a = sightings.begin(), b = std::next(a); b != sightings.end(); ++a, ++b) {
        const auto alike = [&](const CycleBranch& x, const CycleBranch& y) {
            return change(x, y, box) < smoothChange;
        };
        if (!std::ranges::equal(a->second, b->second, alike)) middles.push_back((a->first + b->first) / 2);
    }
    return middles;
}

std::vector<CycleBranch> joined(const Sightings& sightings, const Box& box) {
    std::vector<CycleBranch> branches;
    std::vector<size_t> open;
    for (const auto& [value, cycles] : sightings) {
        std::vector<size_t> continued;
        for (const CycleBranch& cycle : cycles) {
            const auto changeTo = [&](size_t k) { return change(branches[k], cycle, box); };
            const auto nearest = std::ranges::min_element(open, {}, changeTo);
            const bool claimed =
                nearest != open.end() && std::ranges::any_of(cycles, [&](const CycleBranch& rival) {
                    return change(branches[*nearest], rival, box) < changeTo(*nearest);
                });
            if (nearest == open.end() || claimed || changeTo(*nearest) > sameCycle) {
                continued.push_back(branches.size());
                branches.push_back(cycle);
                continue;
            }
            branches[*nearest].extents.push_back(cycle.extents.front());
            continued.push_back(*nearest);
            open.erase(nearest);
        }
        open = std::move(continued);
    }
    return branches;
}

/// Draws the small end of a branch in to the Hopf point where it is born.
void attach(CycleBranch& branch, const Bifurcation& hopf, const Sweep& diagram) {
    const CycleExtent birth{hopf.value, boundsOf({hopf.state}), 2 * std::acos(-1.0) / hopf.frequency};
    const bool below = hopf.value < branch.extents.front().value;
    const CycleExtent& end = below ? branch.extents.front() : branch.extents.back();
    if ((!below && hopf.value < end.value) || std::abs(end.value - hopf.value) > 0.03 * diagram.range.width())
        return;
    if (change(end.bounds, birth.bounds, diagram.box) > 6 * smoothChange) return;
    branch.extents.insert(below ? branch.extents.begin() : branch.extents.end(), birth);
}

}  // namespace

void CycleDiagram::add(CycleBifurcation point, const Sweep& diagram) {
    const auto same = [&](const CycleBifurcation& other) {
        const bool endless = point.kind >= CycleBifurcation::Kind::Homoclinic;
        return other.kind == point.kind &&
               std::abs(other.at.value - point.at.value) < 1e-6 * diagram.range.width() &&
               (endless || std::abs(other.at.period - point.at.period) < 1e-2 * point.at.period);
    };
    if (std::ranges::any_of(points, same)) return;
    const auto later = std::ranges::upper_bound(points, point.at.value, {},
                                                [](const CycleBifurcation& other) { return other.at.value; });
    points.insert(later, std::move(point));
}

CycleDiagram sweepCycles(const System& given, const Sweep& diagram, const Control& control,
                         const std::function<void(const CycleDiagram&)>& show) {
    const System system = withoutTallies(given);
    const Model& model = system.model();
    if (system.dimension() > mostCycleDimensions || system.dimension() == 0) return {};
    if (model.discrete || model.isDriven())
        return model.hasDelays() ? CycleDiagram() : continueSubharmonics(system, diagram, control);
    if (isSmoothFlow(system)) return continueCycles(system, diagram, control, show);
    CycleDiagram sampled{sampleCycles(system, diagram, control)};
    if (!sampled.branches.empty()) sampled.warnings.push_back({DynamicsFault::CyclesSampled});
    return sampled;
}

std::vector<CycleBranch> sampleCycles(const System& system, const Sweep& diagram, const Control& control) {
    std::vector<Bifurcation> hopfs = diagram.points;
    std::erase_if(hopfs, [](const Bifurcation& point) { return point.kind != Bifurcation::Kind::Hopf; });
    const int dimension = system.dimension();
    if (dimension > mostCycleSweepDimensions || (dimension > 2 && hopfs.empty() && !system.hasEvents()))
        return {};

    constexpr int firstSamples = 32;
    std::vector<double> values;
    for (int k = 0; k <= firstSamples; ++k)
        values.push_back(diagram.range.at(static_cast<double>(k) / firstSamples));
    for (const Bifurcation& hopf : hopfs) {
        for (const double fraction : {-0.002, 0.002}) {
            const double value = hopf.value + fraction * diagram.range.width();
            if (diagram.range.contains(value) && std::ssize(values) < 2 * firstSamples)
                values.push_back(value);
        }
    }
    Sightings sightings;
    double spent = 0;
    for (int pass = 0; pass <= halvings; ++pass) {
        control.progress(static_cast<double>(pass) / (halvings + 1));
        std::vector<std::vector<CycleBranch>> found(values.size());
        Vector work(values.size());
        parallelFor(static_cast<int>(values.size()), [&](int k) {
            found[k] = cyclesAt(system, diagram, values[k], work[k], control.quiet());
        });
        for (size_t k = 0; k < values.size(); ++k) sightings[values[k]] = std::move(found[k]);
        values = roughGaps(sightings, diagram.box);
        spent += std::accumulate(work.begin(), work.end(), 0.0);
        if (sightings.size() + values.size() > 5 * firstSamples || spent > mostSweepSteps) break;
    }
    std::vector<CycleBranch> branches = joined(sightings, diagram.box);
    for (CycleBranch& branch : branches) {
        for (const Bifurcation& hopf : hopfs) attach(branch, hopf, diagram);
    }
    return branches;
}

std::vector<Visits> sweepAttractors(const System& system, const Sweep& diagram, const Control& control) {
    constexpr int values = 500;
    constexpr int transient = 3000;
    constexpr int kept = 64;
    constexpr double samePlace = 1e-3;  // box widths
    if (!system.discrete() || system.model().dependsOnTime() || system.size() > mostCycleDimensions)
        return {};
    std::vector<Visits> diagramPoints;
    for (int k = 0; k < values; ++k) {
        control.progress(static_cast<double>(k) / values);
        Visits visits{diagram.range.at((k + 0.5) / values)};
        const auto changed = withValue(system, diagram.parameter, visits.value);
        if (!changed) continue;
        const ScaledSystem scaled(*changed, diagram.box);
        Evaluator step(scaled.rate());
        // The start may be a fixed point, or land on one.
        Vector point = blend(scaled.coordinates(changed->start()), spreadPoint(scaled.box(), 0), 1e-3);
        Vector next = point;
        std::vector<Vector> seen;
        for (int t = 0; t < transient + kept; ++t) {
            step(point.data(), 0, next.data());
            std::swap(point, next);
            if (t < transient || !holds(scaled.box(), point)) continue;
            if (std::ranges::none_of(seen,
                                     [&](const Vector& old) { return distance(old, point) < samePlace; })) {
                seen.push_back(point);
                visits.states.push_back(scaled.state(point));
            }
        }
        if (seen.size() > 1) diagramPoints.push_back(std::move(visits));
    }
    return diagramPoints;
}

}  // namespace retrato
