#include "core/dynamics/scaled_system.h"

#include <algorithm>
#include <cmath>
#include "core/equilibria/equilibrium_problem.h"
#include "core/numeric/scalar_root.h"
#include "core/solve/events.h"
#include "core/solve/state_switches.h"

namespace retrato {
namespace {

/// Whether the plane where a coordinate is 0 is invariant, by the form of its equation.
bool vanishesWithItself(const Function& rate, int index) {
    Graph graph;
    const Expr own[] = {rate.expressions()[index]};
    const auto atZero = [&](const Node& leaf) {
        return leaf.op == Op::Variable && leaf.a == index ? Graph::zero : Expr{-1};
    };
    return graph.import(rate.graph(), own, atZero)[0] == Graph::zero;
}

/// Of scaled coordinates, and in them unless it has `plainValues`.
Function rescaled(const Function& rate, const Vector& scales, bool plainValues = false) {
    Graph graph;
    std::vector<Expr> rates = graph.import(rate.graph(), rate.expressions(), [&](const Node& leaf) {
        if (leaf.op != Op::Variable) return Expr{-1};
        return graph.multiply(graph.constant(scales[leaf.a]), graph.variable(leaf.a));
    });
    for (size_t i = 0; i < rates.size() && !plainValues; ++i) {
        rates[i] = graph.multiply(graph.constant(1 / scales[i]), rates[i]);
    }
    return {graph, rates, rate.inputs()};
}

/// The rates, then the triggers and resets.
Vector rulesAt(const System& system, const Vector& state, double t) {
    Vector values = system.rate()(state, t);
    for (const CompiledEvent& event : system.events()) {
        if (event.kind == Event::Kind::At) continue;
        for (const Function* part : {&event.trigger, &event.reset})
            std::ranges::copy((*part)(state, t), std::back_inserter(values));
    }
    return values;
}

}  // namespace

double crossingTime(const Orbit& orbit, int end, const std::function<double(const Vector&)>& side) {
    Vector state(orbit.size());
    const auto sideAt = [&](double t) {
        orbit.within(end - 1, t, state.data());
        return side(state);
    };
    const auto sample = [&](int point) { return ScalarSample{orbit.time(point), sideAt(orbit.time(point))}; };
    return bracketedRoot(sideAt, sample(end - 1), sample(end));
}

bool repeatsWithPeriod(const System& system, const Box& box) {
    constexpr double agreement = 1e-4;  // lets a period be typed as 6.28319
    const double period = system.period().value_or(0);
    if (!(period > 0) || (system.discrete() && period != std::round(period))) return false;
    for (const CompiledEvent& event : system.events()) {
        if (event.kind == Event::Kind::Every && std::abs(std::remainder(period, event.time)) > 1e-12 * period)
            return false;
    }
    double largest = 0;
    double change = 0;
    for (int sample = 0; sample < 12; ++sample) {
        const Vector state = spreadPoint(box, sample);
        const double t = system.discrete() ? sample : spreadPoint({{0, period}}, sample)[0];
        const Vector now = rulesAt(system, state, t);
        const Vector later = rulesAt(system, state, t + period);
        if (!allFinite(now) || !allFinite(later)) continue;
        largest = std::max(largest, norm(now));
        change = std::max(change, distance(now, later));
    }
    return change <= agreement * largest;
}

ScaledSystem::ScaledSystem(const System& system, const Box& box)
    : system_(system), scaling_(reducedBox(system, box)) {
    const Reduced& reduced = system.reduced();
    for (const int variable : reduced.kept) {
        const double scale = scaling_.widths[size()];
        keepsSign_.push_back(
            system.model().variables[variable].compartment ||
            (!system.discrete() && !system.hasEvents() && vanishesWithItself(reduced.rate, size())));
        box_.push_back({box[variable].low / scale, box[variable].high / scale});
    }
    rate_ = rescaled(reduced.rate, scaling_.widths);
    jumps_ = StateSwitches::of(rate_).has_value();
    events_ = recurringEvents(system);
    for (CompiledEvent& event : events_) {
        event.trigger = rescaled(event.trigger, scaling_.widths, true);
        event.reset = rescaled(event.reset, scaling_.widths);
        jumps_ = jumps_ || event.kind == Event::Kind::When;
    }
    tangentEvents_ = withTangents(events_);
}

ScaledSystem ScaledSystem::withoutEvents() const {
    ScaledSystem smooth = *this;
    smooth.events_.clear();
    smooth.tangentEvents_.clear();
    smooth.jumps_ = StateSwitches::of(rate_).has_value();
    return smooth;
}

Vector ScaledSystem::state(const Vector& coordinates) const {
    const Vector point = scaling_.unscaled(coordinates);
    return size() == system_.size() ? point : system_.reduced().lift(point);
}

bool ScaledSystem::feasible(const Vector& coordinates) const {
    const double slack = 1e-9 * maxNorm(scaling_.widths);  // the error of an orbit that runs along an edge
    return std::ranges::all_of(system_.constraints()(state(coordinates)),
                               [&](double room) { return room >= -slack; });
}

Orbit ScaledSystem::follow(const Function& flow, const Vector& start, double from, double to,
                           const OrbitOptions& options) const {
    std::vector<bool> positive(start.size());
    for (int i = 0; i < size(); ++i) positive[i] = keepsSign_[i] && start[i] > 0;
    return solveFlow(flow, positive, start, from, to, options,
                     std::ssize(start) == size() ? events_ : tangentEvents_);
}

}  // namespace retrato
