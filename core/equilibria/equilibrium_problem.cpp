#include "core/equilibria/equilibrium_problem.h"

#include <algorithm>
#include <cmath>
#include "core/solve/quotients.h"

namespace retrato {
namespace {

/// A point this far outside, as a share of the box, is on the edge but for rounding.
constexpr double borderSlack = 1e-12;
/// A forced system is tested at this many moments, and at more around its switches.
constexpr int testedMoments = 24;
constexpr int mostSwitchTests = 600;

Range timesOf(const System& system) {
    const Range span = system.timeSpan();
    return system.period() ? Range{span.low, span.low + *system.period()} : span;
}

Function changeOf(const System& system, const Function& rate) {
    return system.discrete() ? rate.minusIdentity() : rate;
}

/// Unrelated moments with unrelated weights, so that no forcing cancels by symmetry.
Function blendOfMoments(const Function& change, Range times) {
    constexpr std::pair<double, double> moments[] = {{0.0137, 1}, {0.3183, 0.5772}, {0.8415, 0.3679}};
    Graph graph;
    std::vector<Expr> sums(change.outputs(), Graph::zero);
    for (const auto& [fraction, weight] : moments) {
        const Expr time = graph.constant(times.at(fraction));
        const auto values = graph.import(change.graph(), change.expressions(),
                                         [&](const Node& leaf) { return leaf.op == Op::Time ? time : -1; });
        for (size_t i = 0; i < sums.size(); ++i) {
            const bool steady = !change.graph().uses(change.expressions()[i], Op::Time);
            sums[i] =
                steady ? values[i] : graph.add(sums[i], graph.multiply(graph.constant(weight), values[i]));
        }
    }
    return {graph, sums, change.inputs()};
}

}  // namespace

Box reducedBox(const System& system, const Box& box) {
    Box kept;
    for (const int variable : system.reduced().kept) kept.push_back(box[variable]);
    return kept;
}

EquilibriumProblem::EquilibriumProblem(const System& system, const Box& box)
    : EquilibriumProblem(system, box, withSigns(changeOf(system, system.reduced().rate)), {}) {}

EquilibriumProblem::EquilibriumProblem(const System& system, const Box& box, const Function& equations,
                                       const Function& conditions)
    : system_(system),
      stateBox_(box),
      box_(reducedBox(system, box)),
      scaling_(box_),
      change_(equations),
      residual_(change_.dependsOnTime() ? blendOfMoments(change_, timesOf(system)) : change_),
      changeAt_(change_),
      changeRange_(change_),
      lift_(system.reduced().lift),
      liftRange_(system.reduced().lift),
      constraintRange_(system.constraints()),
      changes_(change_.outputs()),
      changeRanges_(change_.outputs()),
      states_(system.size()),
      constraints_(system.constraints().outputs()),
      conditionRange_(conditions),
      conditions_(conditions.outputs()) {}

bool EquilibriumProblem::touches(const IntervalBox& cell) {
    liftRange_(cell.data(), {}, states_.data());
    for (size_t i = 0; i < states_.size(); ++i) {
        if (!(states_[i].high >= stateBox_[i].low && states_[i].low <= stateBox_[i].high)) return false;
    }
    constraintRange_(states_.data(), {}, constraints_.data());
    conditionRange_(cell.data(), {}, conditions_.data());
    const auto mayHold = [](const Interval& margin) { return !margin.empty() && margin.high >= 0; };
    return std::ranges::all_of(constraints_, mayHold) && std::ranges::all_of(conditions_, mayHold);
}

bool EquilibriumProblem::contains(const Vector& x) { return touches(scaling_.around(x, borderSlack)); }

bool EquilibriumProblem::isStationaryAt(const Vector& x, const IntervalBox& near, double t) {
    changeAt_(x.data(), t, changes_.data());
    if (!allFinite(changes_)) changes_ = withLimits(change_)(x, t);
    if (std::ranges::all_of(changes_, [](double change) { return change == 0; })) return true;
    changeRange_(near.data(), {t, t}, changeRanges_.data());
    for (size_t i = 0; i < changes_.size(); ++i) {
        const Interval& range = changeRanges_[i];
        if (changes_[i] != 0 && !(range.contains(0) && std::isfinite(range.width()))) return false;
    }
    return true;
}

bool EquilibriumProblem::isStationaryDuring(const Vector& x, const IntervalBox& near, Range times,
                                            int& budget) {
    constexpr double shortestPulse = 1e-7;
    const double middle = times.at(0.4871);
    if (!isStationaryAt(x, near, system_.discrete() ? std::round(middle) : middle)) return false;
    if (budget <= 0 || times.width() < shortestPulse * timesOf(system_).width()) return true;
    changeRange_(near.data(), {times.low, times.high}, changeRanges_.data());
    if (std::ranges::all_of(changeRanges_, &Interval::continuous)) return true;
    --budget;
    return isStationaryDuring(x, near, {times.low, middle}, budget) &&
           isStationaryDuring(x, near, {middle, times.high}, budget);
}

bool EquilibriumProblem::isEquilibrium(const Vector& x) {
    const IntervalBox near = scaling_.around(x, borderSlack);
    if (!change_.dependsOnTime()) return isStationaryAt(x, near, 0);
    const Range times = timesOf(system_);
    int budget = mostSwitchTests;
    for (double k = 0; k < testedMoments; ++k) {
        const Range piece{times.at(k / testedMoments), times.at((k + 1) / testedMoments)};
        if (!isStationaryDuring(x, near, piece, budget)) return false;
    }
    return true;
}

bool EquilibriumProblem::isRefuted(const Vector& x) {
    constexpr int mostVariables = 30;
    if (!conditions_.empty() || system_.dependsOnTime() || system_.size() > mostVariables) return false;
    // In all the variables, so that the rounding of a total's remainder is one unknown and not one in each
    // rate.
    if (!unreduced_) unreduced_.emplace(changeOf(system_, system_.rate()), Scaling(stateBox_));
    liftRange_(scaling_.around(x, 1e-13).data(), {}, states_.data());
    return unreduced_->excludes(states_);
}

Vector EquilibriumProblem::stateOf(const Vector& x, double error) {
    Vector state(system_.size());
    lift_(x.data(), 0, state.data());
    liftRange_(scaling_.around(x, error).data(), {}, states_.data());
    for (size_t i = 0; i < state.size(); ++i) {
        for (const double exact : {stateBox_[i].low, stateBox_[i].high, 0.0}) {
            if (states_[i].contains(exact)) state[i] = exact;
        }
        state[i] = std::clamp(state[i], stateBox_[i].low, stateBox_[i].high);
    }
    return state;
}

}  // namespace retrato
