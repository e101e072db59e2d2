#include <algorithm>
#include <numbers>

#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/dynamics/cycle_continuation.h"
#include "core/dynamics/cycle_search.h"
#include "core/dynamics/faults.h"
#include "core/dynamics/oscillations.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr int mostDoublings = 3;
/// Nodes times the square of the dimension, over all points: a few seconds.
constexpr double mostCollocationWork = 4e7;

/// The coordinates of collocation. A variable that cannot be negative is taken by its logarithm, so that
/// the trough of an epidemic or of a prey is resolved however deep.
class CycleChart {
public:
    /// `lowest` holds the least value of each variable on the first cycle.
    CycleChart(const System& system, const Sweep& diagram, const Vector& lowest)
        : scaled_(system, diagram.box) {
        const Reduced reduced = system.reduced({diagram.parameter});
        const Vector& widths = scaled_.scaling().widths;
        const Vector least = scaled_.coordinates(lowest);
        Graph graph;
        std::vector<Expr> inputs;
        for (int i = 0; i < scaled_.size(); ++i) {
            logarithmic_.push_back(scaled_.nonNegative(i) && least[i] > 0);
            const Expr own = graph.variable(i);
            const Expr plain = logarithmic_[i]
                                   ? graph.make(Op::Exp, graph.multiply(graph.constant(1 / logScale), own))
                                   : own;
            inputs.push_back(graph.multiply(graph.constant(widths[i]), plain));
        }
        inputs.push_back(
            graph.add(graph.constant(diagram.range.low),
                      graph.multiply(graph.constant(diagram.range.width()), graph.variable(scaled_.size()))));
        const auto imported = [&](const Function& function) {
            return graph.import(function.graph(), function.expressions(),
                                [&](const Node& leaf) { return inputs[leaf.a]; });
        };
        std::vector<Expr> rates = imported(reduced.rate);
        for (int i = 0; i < scaled_.size(); ++i) {
            rates[i] = logarithmic_[i]
                           ? graph.divide(graph.multiply(graph.constant(logScale), rates[i]), inputs[i])
                           : graph.multiply(graph.constant(1 / widths[i]), rates[i]);
        }
        rate = Function(graph, rates, scaled_.size() + 1);
        lift = Function(graph, imported(reduced.lift), scaled_.size() + 1);
    }

    Vector of(const Vector& state) const {
        Vector point = scaled_.coordinates(state);
        for (size_t i = 0; i < point.size(); ++i) {
            if (logarithmic_[i]) point[i] = logScale * std::log(std::max(point[i], 1e-300));
        }
        return point;
    }

    /// Whether the orbit has all but sunk into a plane where a variable is 0.
    bool hasFaded(const Box& bounds) const {
        Vector highest;
        for (const Range range : bounds) highest.push_back(range.high);
        highest = scaled_.coordinates(highest);
        for (size_t i = 0; i < highest.size(); ++i) {
            if (logarithmic_[i] && highest[i] < 1e-8) return true;
        }
        return false;
    }

    Function rate;  ///< coordinates and λ → their rates
    Function lift;  ///< the same → the state

private:
    static constexpr double logScale = 0.15;
    ScaledSystem scaled_;
    std::vector<bool> logarithmic_;
};

struct CycleSeed {
    double value = 0;
    Cycle cycle;
};

/// The cycles at the present value and at a few others.
std::vector<CycleSeed> cycleSeeds(const System& system, const Sweep& diagram, const CycleDiagram& known,
                                  const Control& control) {
    const bool planar = system.dimension() <= 2;
    const int count = planar ? 12 : system.dimension() <= 8 ? 4 : 2;
    Vector values{diagram.range.at(0.004), diagram.range.at(0.996)};
    for (int k = 1; k < count; ++k) values.push_back(diagram.range.at((k + 0.013) / count));
    if (const double present = system.parameters()[diagram.parameter]; diagram.range.contains(present))
        values.push_back(present);
    // Above the plane the search is dear and finds attractors only, which is most likely the known one again.
    std::erase_if(values, [&](double value) {
        return !planar && std::ranges::any_of(known.branches, [&](const CycleBranch& branch) {
            return branch.stable &&
                   (branch.extents.front().value < value) != (branch.extents.back().value < value);
        });
    });
    std::vector<std::vector<Cycle>> found(values.size());
    parallelFor(static_cast<int>(values.size()), [&](int k) {
        const auto changed = withValue(system, diagram.parameter, values[k]);
        if (!changed) return;
        const Equilibria equilibria =
            findEquilibria(*changed, diagram.box, {.effort = planar ? 0.2 : 0.02, .control = control});
        found[k] = findCycles(*changed, diagram.box, equilibria.points,
                              {planar ? SearchEffort::Rough : SearchEffort::Glance, control})
                       .cycles;
    });
    std::vector<CycleSeed> seeds;
    for (size_t k = 0; k < values.size(); ++k) {
        for (Cycle& cycle : found[k]) seeds.push_back({values[k], std::move(cycle)});
    }
    // A doubled cycle is reached from the one that it doubles.
    std::ranges::stable_sort(seeds, {}, [](const CycleSeed& seed) { return seed.cycle.period; });
    return seeds;
}

/// The peak of the parabola through three samples, of which the middle is the most extreme.
double extremeOf(Point a, Point b, Point c) {
    const double before = (b.y - a.y) / (b.x - a.x);
    const double bend = ((c.y - b.y) / (c.x - b.x) - before) / (c.x - a.x);
    const double slope = before + bend * (b.x - a.x);
    return bend == 0 ? b.y : b.y - slope * slope / (4 * bend);
}

class CycleSweeper {
public:
    CycleSweeper(const System& system, const Sweep& diagram, const Control& control)
        : system_(system),
          diagram_(diagram),
          control_(control),
          scaling_(diagram.box),
          constraints_(system.compile(system.model().feasible, {diagram.parameter})) {}

    void followFrom(const Bifurcation& hopf) {
        // With no criticality the cycles beside it may all be closed orbits of one value.
        if (!hopf.criticality || std::ranges::count(reached_, &hopf) > 0) return;
        reached_.push_back(&hopf);
        const CycleChart chart(system_, diagram_, hopf.state);
        Collocation collocation(chart.rate, Vector(system_.dimension()));
        const auto start = cycleBesideHopf(collocation, chart.of(hopf.state),
                                           diagram_.range.fraction(hopf.value), hopf.frequency);
        if (start) keep(follow(chart, collocation, *start, {{birthOf(hopf)}}, 0).first);
    }

    void followFrom(const CycleSeed& seed) {
        const Box bounds = boundsOf(seed.cycle.path);
        const auto changed = withValue(system_, diagram_.parameter, seed.value);
        if (!changed || isKnown({seed.value, bounds, seed.cycle.period})) return;
        Vector lowest;
        for (const Range range : bounds) lowest.push_back(range.low);
        const CycleChart chart(system_, diagram_, lowest);
        // A cycle of the plane that repels attracts backwards.
        const bool backwards = seed.cycle.stability == Stability::Unstable;
        const Orbit orbit =
            solveOrbit(*changed, seed.cycle.state, 0, backwards ? -seed.cycle.period : seed.cycle.period,
                       {.tolerance = 1e-9, .mostSteps = 50'000, .control = control_});
        const auto guess = [&](double s) {
            return chart.of(orbit.at((backwards ? s - 1 : s) * seed.cycle.period));
        };
        Vector turn = moved(guess(1), -1, guess(0));
        for (int i = 0; i < std::ssize(turn); ++i) {
            const int variable = system_.reduced().kept[i];
            const double whole = 2 * std::numbers::pi / scaling_.widths[variable];
            turn[i] = system_.model().variables[variable].angle ? whole * std::round(turn[i] / whole) : 0;
        }
        Collocation collocation(chart.rate, turn);
        const Vector z = collocation.begin(guess, seed.cycle.period, diagram_.range.fraction(seed.value));
        Vector along(z.size());
        along.back() = 1;
        auto start = collocation.solve(z, along, true);
        if (!start) return;
        collocation.adapt(*start);
        Collocation forwards = collocation;
        auto [seen, closed] = follow(chart, forwards, *start, {}, 0);
        if (!closed && !seen.empty()) {
            for (double& component : start->tangent) component = -component;
            const std::vector<Sighting> back = follow(chart, collocation, *start, {}, 0).first;
            seen.insert(seen.begin(), back.rbegin(), back.rend() - (back.empty() ? 0 : 1));
        }
        keep(seen);
    }

    CycleDiagram result;

private:
    struct Sighting {
        CycleExtent extent;
        std::optional<bool> stable;  ///< empty where it changes, or cannot be told
    };
    struct Doubling {
        Collocation collocation;
        Vector z;
        CycleExtent extent;
        size_t index = 0;  ///< among the sightings of its branch
    };

    static CycleExtent birthOf(const Bifurcation& hopf) {
        return {hopf.value, boundsOf({hopf.state}), 2 * std::numbers::pi / hopf.frequency};
    }

    bool isKnown(const CycleExtent& cycle) const {
        const auto between = [&](const CycleExtent& a, const CycleExtent& b) {
            const auto within = [](double x, double first, double second, double slack) {
                return Range{std::min(first, second), std::max(first, second)}.contains(x, slack);
            };
            bool near = within(cycle.value, a.value, b.value, 1e-6 * diagram_.range.width()) &&
                        within(cycle.period, a.period, b.period, 5e-3 * cycle.period);
            for (size_t i = 0; near && i < cycle.bounds.size(); ++i) {
                const double slack = 0.02 * cycle.bounds[i].width() + 1e-4 * scaling_.widths[i];
                near = system_.model().variables[i].angle ||
                       (within(cycle.bounds[i].low, a.bounds[i].low, b.bounds[i].low, slack) &&
                        within(cycle.bounds[i].high, a.bounds[i].high, b.bounds[i].high, slack));
            }
            return near;
        };
        return std::ranges::any_of(result.branches, [&](const CycleBranch& branch) {
            return std::ranges::adjacent_find(branch.extents, between) != branch.extents.end();
        });
    }

    /// Empty if the cycle is infeasible or far from the ranges.
    std::optional<CycleExtent> extentOf(const CycleChart& chart, const Collocation& collocation,
                                        const Vector& z) const {
        const int count = collocation.nodes();
        const int size = system_.size();
        CycleExtent extent{diagram_.range.at(z.back()), Box(size), collocation.period(z)};
        Evaluator lift(chart.lift);
        Vector inputs(collocation.size() + 1, z.back());
        Vector state(size + 1, extent.value);
        Matrix states(size, count);
        const Box reach = widened(diagram_.box, 1e-9);
        bool meets = false;
        for (int node = 0; node < count; ++node) {
            collocation.nodeOf(z, node, inputs.data());
            lift(inputs.data(), 0, state.data());
            for (int i = 0; i < size; ++i) states(i, node) = state[i];
            meets = meets || holds(reach, std::span(state).first(size));
            if (constraints_.outputs() > 0 &&
                std::ranges::min(constraints_(state)) < -1e-6 * maxNorm(scaling_.widths))
                return {};
        }
        for (int i = 0; i < size; ++i) {
            const Vector values = states.row(i);
            const auto [lowest, highest] = std::ranges::minmax_element(values);
            const auto refined = [&](auto place) {
                const int node = static_cast<int>(place - values.begin());
                const auto at = [&](int k) {
                    return Point{k < 0 ? collocation.timeOf(count - 1) - 1 : collocation.timeOf(k),
                                 values[(k + count) % count]};
                };
                const double peak = extremeOf(at(node - 1), at(node), at(node + 1));
                return system_.model().variables[i].angle || peak * *place <= 0 ? *place : peak;
            };
            extent.bounds[i] = {refined(lowest), refined(highest)};
            if (system_.model().variables[i].compartment && *lowest < -1e-6 * scaling_.widths[i]) return {};
            if (extent.bounds[i].width() > farthestReach * scaling_.widths[i]) return {};
            meets = meets || system_.model().variables[i].angle;
        }
        return meets && !chart.hasFaded(extent.bounds) ? std::optional(extent) : std::nullopt;
    }

    /// The nearest point of a kind to a state at a value, if it is near.
    const Bifurcation* pointNear(Bifurcation::Kind kind, const Vector& state, double value) const {
        const Bifurcation* nearest = nullptr;
        double least = 0.05;
        for (const Bifurcation& point : diagram_.points) {
            Vector image = point.state;
            for (size_t i = 0; i < image.size(); ++i) {
                if (system_.model().variables[i].angle)
                    image[i] = state[i] + std::remainder(image[i] - state[i], 2 * std::numbers::pi);
            }
            const double gap =
                scaling_.distance(image, state) + 2 * std::abs(point.value - value) / diagram_.range.width();
            if (point.kind == kind && gap < least) std::tie(nearest, least) = std::pair(&point, gap);
        }
        return nearest;
    }

    /// `state` is where the last cycle is slowest.
    void conclude(CycleEnd end, const Vector& state, std::vector<Sighting>& seen) {
        using Kind = CycleBifurcation::Kind;
        CycleExtent extent = seen.back().extent;
        if (end == CycleEnd::Shrunk) {
            const Bifurcation* hopf = pointNear(Bifurcation::Kind::Hopf, state, extent.value);
            if (hopf != nullptr) seen.push_back({birthOf(*reached_.emplace_back(hopf))});
        } else if (end == CycleEnd::Homoclinic) {
            result.add({Kind::Homoclinic, extent}, diagram_);
        } else if (const Bifurcation* fold = pointNear(Bifurcation::Kind::Fold, state, extent.value);
                   fold != nullptr && end == CycleEnd::SlowPassage) {
            extent.value = fold->value;
            seen.push_back({extent});
            result.add({Kind::SaddleNodeOnCycle, extent}, diagram_);
        } else if (end == CycleEnd::Lost && result.warnings.empty()) {
            result.warnings.push_back(
                {DynamicsFault::CycleBranchLost,
                 {},
                 {system_.model().parameters[diagram_.parameter].name, shortText(extent.value)}});
        }
    }

    void keep(const std::vector<Sighting>& seen) {
        std::optional<bool> stable;
        CycleBranch branch;
        for (const Sighting& sighting : seen) {
            if (stable && sighting.stable && *stable != *sighting.stable) {
                result.branches.push_back(branch);
                branch.extents = {branch.extents.back()};
            }
            stable = sighting.stable ? sighting.stable : stable;
            branch.stable = stable.value_or(false);
            branch.extents.push_back(sighting.extent);
        }
        if (stable && branch.extents.size() > 1) result.branches.push_back(std::move(branch));
    }

    /// The sightings, and whether the branch comes back to its start.
    std::pair<std::vector<Sighting>, bool> follow(const CycleChart& chart, Collocation& collocation,
                                                  const ContinuationPoint& start, std::vector<Sighting> seen,
                                                  int doublings) {
        using Kind = CycleBifurcation::Kind;
        const bool seeded = seen.empty();
        const double firstPeriod = collocation.period(start.z);
        const Vector firstWidths = collocation.widths(start.z);
        std::vector<Doubling> pending;
        Vector slowest;
        Vector split;
        bool closed = false;
        const auto see = [&](const ContinuationPoint& point, CycleSign sign) {
            const auto extent = extentOf(chart, collocation, point.z);
            work_ += collocation.nodes() * collocation.size() * collocation.size();
            if (!extent) return false;
            // Where a doubled branch meets a single one again, its turns swap, and it would come back along
            // itself.
            const Vector before = std::exchange(split, splitOf(collocation, point.z));
            if (!before.empty() && dot(before, split) < 0 && norm(split) < 0.1 * norm(firstWidths)) {
                rejoin(seen);
                return false;
            }
            const double growth = point.spectrum.empty() ? 0 : std::abs(point.spectrum[0]);
            seen.push_back({*extent, std::abs(growth - 1) > 1e-5 ? std::optional(growth < 1) : std::nullopt});
            if (sign < CycleSign::Mark) result.add({static_cast<Kind>(sign), *extent}, diagram_);
            if (sign == CycleSign::Doubling && doublings < mostDoublings)
                pending.push_back({collocation, point.z, *extent, seen.size() - 1});
            closed = sign == CycleSign::Mark && std::abs(extent->period / firstPeriod - 1) < 1e-5 &&
                     distance(collocation.widths(point.z), firstWidths) < 5e-3 * norm(firstWidths);
            slowest = slowestPoint(collocation, point.z);
            slowest.push_back(point.z.back());
            return !closed && work_ < mostCollocationWork;
        };
        if (!see(start, CycleSign::None)) return {};
        const CycleEnd end = continueCycle(
            collocation, start, {.see = see, .mark = seeded ? start.z.back() : NAN, .control = control_});
        conclude(work_ < mostCollocationWork ? end : CycleEnd::Lost, chart.lift(slowest), seen);
        for (Doubling& doubling : pending) {
            // What branches off an orbit that is unstable on both sides is never seen.
            const auto stableAt = [&](size_t k) { return k < seen.size() && seen[k].stable.value_or(false); };
            if (stableAt(doubling.index - 1) || stableAt(doubling.index + 1))
                followFrom(chart, doubling, doublings + 1);
        }
        return {std::move(seen), closed};
    }

    /// How the second half of a cycle differs from the first.
    static Vector splitOf(const Collocation& collocation, const Vector& z) {
        Vector split;
        for (const double s : {0.0, 0.11, 0.23, 0.37})
            std::ranges::copy(moved(collocation.at(z, s), -1, collocation.at(z, s + 0.5)),
                              std::back_inserter(split));
        return split;
    }

    /// Ends a doubled branch on the doubling that it has just passed, if that is known.
    void rejoin(std::vector<Sighting>& seen) const {
        const CycleExtent last = seen.back().extent;
        for (const CycleBifurcation& point : result.points) {
            if (point.kind != CycleBifurcation::Kind::PeriodDoubling ||
                std::abs(2 * point.at.period / last.period - 1) > 0.05 ||
                std::abs(point.at.value - last.value) > 0.02 * diagram_.range.width())
                continue;
            seen.push_back({{point.at.value, point.at.bounds, 2 * point.at.period}});
            return;
        }
    }

    void followFrom(const CycleChart& chart, Doubling& doubling, int doublings) {
        const auto fork = doubling.collocation.doubled(doubling.z);
        if (!fork) return;
        const double aside = 2e-3 * maxNorm(doubling.collocation.widths(fork->z));
        const auto start =
            doubling.collocation.solve(moved(fork->z, aside, fork->tangent), fork->tangent, true);
        const auto extent = start ? extentOf(chart, doubling.collocation, start->z) : std::nullopt;
        doubling.extent.period *= 2;
        if (extent && !isKnown(*extent))
            keep(follow(chart, doubling.collocation, *start, {{doubling.extent}}, doublings).first);
    }

    const System& system_;
    const Sweep& diagram_;
    Control control_;
    Scaling scaling_;
    Function constraints_;
    std::vector<const Bifurcation*> reached_;
    double work_ = 0;
};

}  // namespace

CycleDiagram continueCycles(const System& system, const Sweep& diagram, const Control& control,
                            const std::function<void(const CycleDiagram&)>& show) {
    if (system.dimension() < 2 && std::ranges::none_of(system.model().variables, &Variable::angle)) return {};
    CycleSweeper sweeper(system, diagram, control.quiet());
    for (const Bifurcation& point : diagram.points) {
        if (point.kind == Bifurcation::Kind::Hopf) sweeper.followFrom(point);
    }
    control.progress(0.5);
    if (show && !sweeper.result.branches.empty()) show(sweeper.result);
    for (const CycleSeed& seed : cycleSeeds(system, diagram, sweeper.result, control.quiet()))
        sweeper.followFrom(seed);
    return std::move(sweeper.result);
}

}  // namespace retrato
