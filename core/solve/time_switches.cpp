#include "core/solve/time_switches.h"

#include <algorithm>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// Shares of the span: the narrowest stretch that intervals are asked about, and how wide it may grow.
constexpr double finestFraction = 1e-13;
constexpr double coarsestFraction = 1e-3;
/// A search that takes more probes than a plain switch needs is being misled by loose intervals.
constexpr int patientProbes = 600;
constexpr int probesPerDoubling = 16;
/// Beyond the last digit of any time but 0.
constexpr int switchHalvings = 90;
/// The orbits of one picture ask for the same switches.
constexpr size_t mostRemembered = 4096;

void addModes(Graph& graph, Expr e, std::vector<Expr>& modes) {
    const Node node = graph[e];
    const auto atZero = [&](Expr value) { modes.push_back(graph.make(Op::Step, value)); };
    const auto atPeak = [&](Expr value) { atZero(derivative(graph, value, graph.time())); };
    switch (node.op) {
        case Op::Abs: atZero(node.a); break;
        case Op::Min:
        case Op::Max: modes.push_back(graph.make(Op::Less, node.a, node.b)); break;
        case Op::Exp:
        case Op::Tanh:
        case Op::Atan:
        case Op::Cosh:
            atZero(node.a);
            atPeak(node.a);
            break;
        case Op::Power:
            atPeak(node.a);
            atPeak(node.b);
            break;
        case Op::Divide:
        case Op::Share: atPeak(node.b); break;
        default:
            if (const Jump jump = jumpOf(graph, e); jump.mode >= 0) modes.push_back(jump.mode);
    }
}

Function modesOf(const Function& function) {
    Graph graph = function.graph();
    std::vector<Expr> modes;
    for (const Expr e : graph.reachable(function.expressions())) {
        if (graph.uses(e, Op::Time)) addModes(graph, e, modes);
    }
    std::erase_if(modes,
                  [&](Expr mode) { return graph.uses(mode, Op::Variable) || !graph.uses(mode, Op::Time); });
    return {graph, modes, 0};
}

}  // namespace

Jump jumpOf(Graph& graph, Expr e) {
    const Node node = graph[e];
    switch (node.op) {
        case Op::Step:
        case Op::Sign:
        case Op::Floor:
        case Op::Ceil: return {node.a, e};
        case Op::Less:
        case Op::LessEqual: return {graph.subtract(node.a, node.b), e};
        case Op::Mod: {
            const Expr turns = graph.divide(node.a, node.b);
            return {turns, graph.make(Op::Floor, turns)};
        }
        default: return {};
    }
}

TimeSwitches::TimeSwitches(const Function& function)
    : modes_(modesOf(function)),
      atPoint_(modes_),
      onInterval_(modes_),
      startModes_(modes_.outputs()),
      laterModes_(modes_.outputs()),
      bounds_(modes_.outputs()) {}

TimeSwitches::Gap TimeSwitches::first(double from, double to) {
    if (bounds_.empty()) return {to, to};
    if (const auto found = known_.find({from, to}); found != known_.end()) return found->second;
    const Gap gap = search(from, to);
    if (known_.size() < mostRemembered) known_.emplace(std::pair(from, to), gap);
    return gap;
}

/// Clears the way stretch by stretch. A change of mode is found by bisection, and then only the way up to it
/// remains to be cleared.
TimeSwitches::Gap TimeSwitches::search(double from, double to) {
    const double direction = to < from ? -1 : 1;
    const double scale = std::max(std::abs(from), std::abs(to));
    const double coarsest = coarsestFraction * std::abs(to - from);
    double finest = finestFraction * scale;
    atPoint_(nullptr, from, startModes_.data());

    Gap found{to, to};
    double goal = to;
    double width = std::abs(to - from);
    int probes = 0;
    for (double cleared = from; direction * (goal - cleared) > 0;) {
        ++probes;
        if (probes > patientProbes && probes % probesPerDoubling == 0 && finest < coarsest) finest *= 2;
        width = std::max(width, finest);
        const double probe = width < std::abs(goal - cleared) ? cleared + direction * width : goal;
        width = std::abs(probe - cleared);
        if (isSteady(cleared, probe)) {
            cleared = probe;
            width *= 2;
        } else if (differsFromStart(probe)) {
            const auto [last, next] =
                bisect([&](double t) { return !differsFromStart(t); }, {cleared, probe}, switchHalvings);
            found = {last, next};
            goal = found.last - direction * finest;
        } else if (width <= 2 * finest) {
            cleared = probe;
        } else {
            width /= 2;
        }
    }
    return found;
}

bool TimeSwitches::isSteady(double a, double b) {
    onInterval_(nullptr, {std::min(a, b), std::max(a, b)}, bounds_.data());
    for (size_t k = 0; k < bounds_.size(); ++k) {
        const Interval& mode = bounds_[k];
        const bool same =
            mode.empty() ? std::isnan(startModes_[k]) : mode.width() < 0.5 && mode.contains(startModes_[k]);
        if (!same) return false;
    }
    return true;
}

bool TimeSwitches::differsFromStart(double t) {
    atPoint_(nullptr, t, laterModes_.data());
    return !std::ranges::equal(startModes_, laterModes_, sameMode);
}

}  // namespace retrato
