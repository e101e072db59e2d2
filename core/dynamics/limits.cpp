#include "core/dynamics/limits.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/dynamics/scaled_system.h"
#include "core/expression/evaluator.h"

namespace retrato {
namespace {

constexpr double widestTrap = 2e-3;     // box widths
constexpr double trapFraction = 0.02;   // of the distance to the next equilibrium or cycle
constexpr double stillDistance = 1e-6;  // box widths moved in the second half of the time
constexpr double escapeMargin = 1e4;    // box widths
constexpr int mostAttractors = 250;     // a raster's classes are bytes

bool attracts(const Equilibrium& equilibrium, TimeDirection towards, bool iterated) {
    if (towards == TimeDirection::Future) return equilibrium.stability == Stability::Stable;
    if (equilibrium.eigenvalues.empty())
        return equilibrium.stability == Stability::Unstable &&
               equilibrium.reason.criterion == Criterion::ReturnMap;
    if (equilibrium.kind == Kind::Center) {
        return equilibrium.stability == Stability::Unstable && equilibrium.eigenvalues.size() == 2;
    }
    return std::ranges::all_of(equilibrium.eigenvalues, [&](Complex value) {
        return iterated ? std::abs(value) > 1 : value.real() > 0;
    });
}

bool attracts(const Cycle& cycle, TimeDirection towards) {
    if (cycle.semistable) return true;  // a trap on it catches those that come from the right side
    if (towards == TimeDirection::Future) return cycle.stability == Stability::Stable;
    return cycle.stability == Stability::Unstable && std::abs(cycle.multipliers.back()) > 1 - 1e-5;
}

}  // namespace

/// Ends an orbit as soon as its fate is plain.
class LimitFinder::Watch {
public:
    Watch(const LimitFinder& finder, const std::vector<Trap>& traps, const Vector& start, double closure)
        : finder_(finder),
          traps_(traps),
          constraints_(finder.system_.constraints()),
          room_(finder.system_.constraints().outputs()),
          home_{{Limit::Kind::Closed, -1, start}, headingAt(finder, start), closure} {
        for (const Range& range : finder.box_) slack_ = std::max(slack_, 1e-7 * range.width());
        watchesEdge_ = feasible(start);
    }

    static Vector headingAt(const LimitFinder& finder, const Vector& state) {
        Vector heading = finder.system_.rate()(state);
        for (size_t i = 0; i < heading.size(); ++i) heading[i] /= std::pow(finder.box_[i].width(), 2);
        return heading;
    }

    bool operator()(const Orbit& orbit) {
        if (orbit.points() < 2) return true;
        if (watchesEdge_ && !feasible(orbit.state(orbit.points() - 1))) {
            verdict = {Limit::Kind::Infeasible, -1, orbit.endState()};
        } else if (orbit.endTime() <= lastOneOff_) {
            home_.radius = 0;
        } else if (finder_.forcingPeriod_ > 0) {
            lookAtSection(orbit);
        } else {
            lookAtStep(orbit);
        }
        return !verdict;
    }

    std::optional<Limit> verdict;

private:
    bool feasible(std::span<const double> state) {
        constraints_(state.data(), 0, room_.data());
        return std::ranges::all_of(room_, [&](double room) { return room >= -slack_; });
    }

    void lookAtSection(const Orbit& orbit) {
        const Range step{orbit.time(orbit.points() - 2), orbit.endTime()};
        const double periods = step.high / finder_.forcingPeriod_;
        const double time =
            finder_.forcingPeriod_ * (step.width() > 0 ? std::floor(periods) : std::ceil(periods));
        const bool pulse = step.width() == 0 && std::abs(periods - std::round(periods)) < 1e-9;
        if (!pulse && !(step.width() != 0 && step.fraction(time) > 0)) return;
        const Vector state = pulse ? orbit.endState() : orbit.at(time);
        for (const Trap& trap : traps_) {
            if (finder_.apart(state, trap.limit.state) < trap.radius) verdict = trap.limit;
        }
    }

    void lookAtStep(const Orbit& orbit) {
        const auto state = orbit.state(orbit.points() - 1);
        for (const Trap& trap : traps_) {
            const bool caught = trap.heading.empty() ? finder_.apart(state, trap.limit.state) < trap.radius
                                                     : passes(orbit, trap).has_value();
            if (caught) verdict = trap.limit;
        }
        if (verdict || home_.radius == 0 || finder_.system_.isDriven()) return;
        // An orbit closes if it misses its start by very little for the size of its turn.
        reach_ = std::max(reach_, finder_.apart(state, home_.limit.state));
        Trap home = home_;
        home.radius *= reach_;
        if (orbit.time(orbit.points() - 2) == orbit.time(0) ||
            (orbit.points() < 4 && finder_.angles_.empty()) || turns_ > 8)
            return;
        if (const auto time = passes(orbit, home)) {
            verdict = home.limit;
            verdict->period = std::abs(*time - orbit.time(0));
        }
    }

    /// When the last step went through the trap's disc in the direction of the flow there.
    std::optional<double> passes(const Orbit& orbit, const Trap& trap) {
        const int end = orbit.points() - 1;
        if (orbit.jumpsAt(end - 1)) return {};
        const double forwards = orbit.time(end) > orbit.time(end - 1) ? 1 : -1;
        const double level =
            finder_.angles_.empty()
                ? dot(trap.limit.state, trap.heading)
                : dot(finder_.imageNear(trap.limit.state,
                                        orbit.at((orbit.time(end - 1) + orbit.time(end)) / 2)),
                      trap.heading);
        const auto side = [&](std::span<const double> p) {
            return forwards * (dot(p, trap.heading) - level);
        };
        if (!(side(orbit.state(end - 1)) < 0 && side(orbit.state(end)) >= 0)) return {};
        if (trap.limit.kind == Limit::Kind::Closed) ++turns_;
        const double time = crossingTime(orbit, end, side);
        return finder_.apart(orbit.at(time), trap.limit.state) < trap.radius ? std::optional(time)
                                                                             : std::nullopt;
    }

    const LimitFinder& finder_;
    const std::vector<Trap>& traps_;
    Evaluator constraints_;
    Vector room_;
    Trap home_;
    double lastOneOff_ = finder_.system_.lastOneOff();
    double slack_ = 0;
    double reach_ = 0;
    int turns_ = 0;
    bool watchesEdge_ = false;
};

LimitFinder::LimitFinder(System system, Box box, std::vector<Equilibrium> equilibria,
                         std::vector<Cycle> cycles)
    : system_(std::move(system)),
      box_(std::move(box)),
      scaling_(box_),
      equilibria_(std::move(equilibria)),
      cycles_(std::move(cycles)) {
    forcingPeriod_ = system_.isDriven() ? system_.period().value_or(0) : system_.discrete() ? 1 : 0;
    for (int i = 0; i < system_.size(); ++i) {
        if (system_.model().variables[i].angle) angles_.push_back(i);
    }
    const double span = system_.timeSpan().width();
    double slowest = span;
    for (const Equilibrium& equilibrium : equilibria_) {
        for (const Complex value : equilibrium.eigenvalues) {
            if (std::abs(value) > 1e-4 / span) slowest = std::max(slowest, 1 / std::abs(value));
        }
    }
    horizon_ = std::ceil(1000 * slowest);
    traps_[0] = trapsFor(TimeDirection::Future);
    traps_[1] = trapsFor(TimeDirection::Past);
}

Vector LimitFinder::imageNear(Vector state, std::span<const double> other) const {
    for (const int i : angles_)
        state[i] = other[i] + std::remainder(state[i] - other[i], 2 * std::numbers::pi);
    if (const auto& polar = system_.model().polar; polar && state[polar->radius] * other[polar->radius] == 0)
        state[polar->angle] = other[polar->angle];
    return state;
}

double LimitFinder::apart(std::span<const double> a, const Vector& b) const {
    return angles_.empty() ? scaling_.distance(a, b) : scaling_.distance(a, imageNear(b, a));
}

/// How far the nearest other equilibrium or cycle is.
double LimitFinder::clearance(const Limit& own) const {
    double nearest = HUGE_VAL;
    for (int k = 0; k < std::ssize(equilibria_); ++k) {
        if (own.kind == Limit::Kind::Equilibrium && own.index == k) continue;
        nearest = std::min(nearest, apart(own.state, equilibria_[k].state));
    }
    for (int k = 0; k < std::ssize(cycles_); ++k) {
        if (own.kind == Limit::Kind::Cycle && own.index == k) continue;
        for (const Vector& state : forcingPeriod_ > 0 ? cycles_[k].sectionPoints : cycles_[k].path) {
            nearest = std::min(nearest, apart(own.state, state));
        }
    }
    return nearest;
}

std::vector<LimitFinder::Trap> LimitFinder::trapsFor(TimeDirection towards) const {
    std::vector<Trap> traps;
    const auto add = [&](const Limit& limit, Vector heading) {
        traps.push_back({limit, std::move(heading), std::min(widestTrap, trapFraction * clearance(limit))});
    };
    for (int k = 0; k < std::ssize(equilibria_); ++k) {
        if (attracts(equilibria_[k], towards, forcingPeriod_ > 0))
            add({Limit::Kind::Equilibrium, k, equilibria_[k].state}, {});
    }
    for (int k = 0; k < std::ssize(cycles_); ++k) {
        const Cycle& cycle = cycles_[k];
        if (!attracts(cycle, towards)) continue;
        if (cycle.sectionPoints.empty())
            add({Limit::Kind::Cycle, k, cycle.state}, Watch::headingAt(*this, cycle.state));
        for (const Vector& state : cycle.sectionPoints) add({Limit::Kind::Cycle, k, state}, {});
    }
    return traps;
}

Limit LimitFinder::of(const Vector& start, double from, TimeDirection towards, const Control& control) const {
    const int steps = 200'000 / (1 + system_.size() / 4);
    return follow(start, from, towards, {.tolerance = 1e-10, .mostSteps = steps, .control = control});
}

Limit LimitFinder::roughly(const Vector& start, double from, const Control& control) const {
    return follow(start, from, TimeDirection::Future,
                  {.tolerance = 1e-5, .mostSteps = 3000, .control = control});
}

Limit LimitFinder::follow(const Vector& start, double from, TimeDirection towards,
                          OrbitOptions options) const {
    // Only an accurate orbit can show that it closes.
    const double closure = options.tolerance < 1e-9 ? 1e-7 : 0;
    Watch watch(*this, traps_[static_cast<int>(towards)], start, closure);
    options.observe = std::ref(watch);
    options.box = widened(box_, escapeMargin);
    for (const int i : angles_) (*options.box)[i] = {-HUGE_VAL, HUGE_VAL};
    const double to = from + (towards == TimeDirection::Future ? horizon_ : -horizon_);
    const Orbit orbit = solveOrbit(system_, start, from, to, options);
    Limit limit = watch.verdict ? *watch.verdict : judgeEnd(orbit, towards);
    if (closure > 0 && !system_.discrete() && hasFixedField(system_))
        limit = amongSaddles(orbit, limit, options).value_or(limit);
    limit.steps = orbit.points();
    return limit;
}

Limit LimitFinder::judgeEnd(const Orbit& orbit, TimeDirection towards) const {
    const Vector end = orbit.endState();
    const Ending ending = orbit.ending();
    if (ending == Ending::BlowUp || ending == Ending::LeftBox) return {Limit::Kind::Unbounded, -1, end};
    // Backwards in time an orbit ends where a compartment would turn negative.
    const bool drained = ending == Ending::LeftDomain && allFinite(system_.rate()(end, orbit.endTime())) &&
                         std::ranges::any_of(system_.constraints()(end),
                                             [&](double room) { return room < 1e-9 * maxNorm(end); });
    if (drained) return {Limit::Kind::Infeasible, -1, end};
    if (ending == Ending::LeftDomain || ending == Ending::Stalled || ending == Ending::Zeno)
        return {Limit::Kind::Undefined, -1, end};

    bool stationary = apart(orbit.at((orbit.time(0) + orbit.endTime()) / 2), end) < stillDistance;
    // An orbit that sticks takes the rest of its time in a few steps.
    const auto isLate = [&](int k) {
        return k >= orbit.points() * 0.9 &&
               Range{orbit.time(0), orbit.endTime()}.fraction(orbit.time(k)) > 0.25;
    };
    for (int k = orbit.points() - 1; stationary && isLate(k); --k)
        stationary = apart(orbit.state(k), end) < stillDistance;
    for (int k = 0; k < std::ssize(equilibria_); ++k) {
        const Equilibrium& equilibrium = equilibria_[k];
        // The approach to a weak focus or a multiple root is too slow to see through.
        const bool slowly = equilibrium.kind == Kind::NonHyperbolic
                                ? apart(equilibrium.state, end) < widestTrap
                                : attracts(equilibrium, towards, forcingPeriod_ > 0) && cycles_.empty() &&
                                      system_.dimension() <= 2 && forcingPeriod_ == 0 && !system_.hasEvents();
        if ((stationary && apart(equilibrium.state, end) < 10 * stillDistance) ||
            (slowly && closesIn(orbit, equilibrium.state))) {
            return {Limit::Kind::Equilibrium, k, equilibrium.state};
        }
    }
    if (stationary) return {Limit::Kind::OtherEquilibrium, -1, end};
    Box seen = widened(box_, 1e-6);
    for (const int i : angles_) seen[i] = {-HUGE_VAL, HUGE_VAL};
    bool outside = true;
    for (int k = orbit.points() / 2; outside && k < orbit.points(); ++k)
        outside = !holds(seen, orbit.state(k));
    return {outside ? Limit::Kind::Outside : Limit::Kind::Undecided, -1, end};
}

/// Whether the orbit keeps nearer to the target in each quarter of its steps than in the one before.
bool LimitFinder::closesIn(const Orbit& orbit, const Vector& target) const {
    double farthest[4] = {};
    for (int k = 0; k < orbit.points(); ++k) {
        double& reach = farthest[4L * k / orbit.points()];
        reach = std::max(reach, apart(orbit.state(k), target));
    }
    return std::ranges::adjacent_find(farthest, [](double a, double b) { return b > 0.97 * a; }) ==
           std::end(farthest);
}

Basins findBasins(const LimitFinder& finder, const Plane& plane, const Window& window, double from,
                  const std::function<void(Basins)>& show, const Control& control) {
    std::vector<Limit> attractors;
    for (int k = 0; k < std::ssize(finder.equilibria()); ++k) {
        const Equilibrium& equilibrium = finder.equilibria()[k];
        if (equilibrium.stability == Stability::Stable)
            attractors.push_back({Limit::Kind::Equilibrium, k, equilibrium.state});
    }
    for (int k = 0; k < std::ssize(finder.cycles()); ++k) {
        const Cycle& cycle = finder.cycles()[k];
        if (cycle.stability == Stability::Stable)
            attractors.push_back({Limit::Kind::Cycle, k, cycle.state, cycle.period});
    }
    if (attractors.empty()) return {};
    if (std::ssize(attractors) > mostAttractors) attractors.resize(mostAttractors);

    const auto classOf = [&](Point point) {
        const Vector room = plane.constraints()(Vector{point.x, point.y});
        if (std::ranges::any_of(room, [](double value) { return value < 0; })) return ClassifiedPoint{};
        const Limit limit = finder.roughly(plane.lift(point), from, control.quiet());
        const auto found = std::ranges::find_if(attractors, [&](const Limit& other) {
            return other.kind == limit.kind && other.index == limit.index;
        });
        return ClassifiedPoint{
            found == attractors.end() ? 0 : 1 + static_cast<int>(found - attractors.begin()),
            limit.steps * (1 + finder.system().size() / 8.0)};
    };
    Refinement refinement{.columns = 48, .rows = plane.isLine() ? 1 : 32, .halvings = 4, .control = control};
    if (show) {
        refinement.show = [&](const Raster& raster) { show({attractors, raster}); };
        // A first glimpse, in time for the next frames of a drag.
        refinement.show(refineRaster(
            window, classOf,
            {.columns = 21, .rows = plane.isLine() ? 1 : 14, .halvings = 0, .control = control}));
    }
    return {attractors, refineRaster(window, classOf, refinement)};
}

}  // namespace retrato
