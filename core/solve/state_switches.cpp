#include "core/solve/state_switches.h"

#include <algorithm>
#include <array>

#include "core/expression/derivative.h"
#include "core/solve/quotients.h"
#include "core/solve/time_switches.h"

namespace retrato {
namespace {

bool jumps(Op op) {
    constexpr std::array kinds{Op::Step, Op::Sign, Op::Floor, Op::Ceil, Op::Less, Op::LessEqual, Op::Mod};
    return std::ranges::find(kinds, op) != kinds.end();
}

/// The roots with some switches held in a mode.
std::vector<Expr> frozen(Graph& graph, std::vector<Expr> roots, const std::map<Expr, double>& modes) {
    return rewritten(graph, std::move(roots), [&](Expr e, Expr copy) {
        const auto held = modes.find(e);
        if (held == modes.end()) return copy;
        const Node node = graph[copy];
        const Expr mode = graph.constant(held->second);
        return node.op == Op::Mod ? graph.subtract(node.a, graph.multiply(mode, node.b)) : mode;
    });
}

/// `first` and `second` are each side's rates, followed by its drift, whose sign on the first is `sense`.
ActiveEquations blend(Graph& graph, const ActiveEquations& outer, const std::vector<Expr>& first,
                      const std::vector<Expr>& second, double sense) {
    const Expr pushOfFirst = graph.multiply(graph.constant(sense), first.back());
    const Expr pushOfSecond = graph.multiply(graph.constant(-sense), second.back());
    const Expr firstPushes = graph.make(Op::Less, Graph::zero, pushOfFirst);
    const Expr secondPushes = graph.make(Op::Less, Graph::zero, pushOfSecond);
    const Expr weight = graph.divide(pushOfFirst, graph.add(pushOfFirst, pushOfSecond));
    const Expr fraction = graph.make(Op::Select, firstPushes,
                                     graph.make(Op::Select, secondPushes, weight, Graph::one), Graph::zero);
    std::vector<Expr> rates;
    for (size_t i = 0; i + 1 < first.size(); ++i) {
        rates.push_back(graph.add(first[i], graph.multiply(fraction, graph.subtract(second[i], first[i]))));
    }
    std::array holds{graph.multiply(firstPushes, secondPushes)};
    if (outer.holds) {
        holds[0] =
            graph.multiply(holds[0], graph.import(outer.holds->graph(), outer.holds->expressions())[0]);
    }
    return {Function(graph, rates, outer.rate.inputs()), Function(graph, holds, outer.rate.inputs())};
}

}  // namespace

std::optional<StateSwitches> StateSwitches::of(const Function& rate) {
    std::vector<Expr> nodes = rate.graph().reachable(rate.expressions());
    std::erase_if(nodes,
                  [&](Expr e) { return !jumps(rate.graph()[e].op) || !rate.graph().uses(e, Op::Variable); });
    if (nodes.empty()) return {};

    StateSwitches result;
    Graph& graph = result.graph_ = rate.graph();
    result.rates_ = rate.expressions();
    std::vector<Expr> modes;
    std::vector<Expr>& levels = result.levels_;
    for (const Expr e : nodes) {
        const Jump jump = jumpOf(graph, e);
        modes.push_back(jump.mode);
        levels.push_back(jump.level);
    }
    result.nodes_ = std::move(nodes);
    result.drifts_ = differentiate(graph, levels, [&](const Node& leaf) {
        if (leaf.op != Op::Variable) return Graph::one;
        // A delayed value does not answer to the switch, so nothing slides on it.
        return leaf.a < rate.outputs() ? result.rates_[leaf.a] : Graph::zero;
    });
    result.modes_ = Function(graph, modes, rate.inputs());
    result.drift_ = Function(graph, result.drifts_, rate.inputs());
    return result;
}

std::vector<Function> StateSwitches::surfaces(size_t most) const {
    std::vector<Function> found;
    std::vector<bool> done(nodes_.size());
    Graph graph = graph_;
    for (size_t k = 0; k < nodes_.size() && found.size() < most; ++k) {
        std::map<Expr, double> below;
        std::map<Expr, double> above;
        // One surface may be written several times, as in step(v) − step(−v).
        for (size_t j = k; j < nodes_.size() && !done[k]; ++j) {
            const Node level = graph[levels_[j]];
            const bool opposite =
                levels_[j] == graph.negate(levels_[k]) ||
                (level.op == Op::Subtract && levels_[k] == graph.subtract(level.b, level.a));
            const Op op = graph[nodes_[j]].op;
            if ((!opposite && levels_[j] != levels_[k]) || op == Op::Floor || op == Op::Ceil || op == Op::Mod)
                continue;
            below[nodes_[j]] = apply(op, opposite ? 1 : -1, 0);
            above[nodes_[j]] = apply(op, opposite ? -1 : 1, 0);
            done[j] = j > k;
        }
        if (below.empty()) continue;
        std::vector<Expr> roots = rates_;
        roots.push_back(drifts_[k]);
        std::vector<Expr> outputs = frozen(graph, roots, below);
        std::ranges::copy(frozen(graph, roots, above), std::back_inserter(outputs));
        outputs.push_back(levels_[k]);
        found.emplace_back(graph, outputs, modes_.inputs());
    }
    return found;
}

std::optional<ActiveEquations> StateSwitches::slide(const ActiveEquations& regime, const Vector& before,
                                                    double timeBefore, const Vector& after,
                                                    double timeAfter) const {
    const Vector modesBefore = modes_(before, timeBefore);
    const Vector modesAfter = modes_(after, timeAfter);
    const Vector driftBefore = drift_(before, timeBefore);
    const Vector driftAfter = drift_(after, timeAfter);
    std::map<Expr, double> firstSide;
    std::map<Expr, double> secondSide;
    int innermost = -1;
    for (int k = 0; k < static_cast<int>(nodes_.size()); ++k) {
        if (sameMode(modesBefore[k], modesAfter[k])) continue;
        if (innermost < 0) innermost = k;
        firstSide[nodes_[k]] = modesBefore[k];
        secondSide[nodes_[k]] = modesAfter[k];
    }
    if (innermost < 0 || !(driftBefore[innermost] * driftAfter[innermost] < 0)) return {};

    Graph graph = graph_;
    std::vector<Expr> roots = rates_;
    roots.push_back(drifts_[innermost]);
    const std::vector<Expr> first = frozen(graph, roots, firstSide);
    const std::vector<Expr> second = frozen(graph, roots, secondSide);
    return blend(graph, regime, first, second, driftBefore[innermost] > 0 ? 1 : -1);
}

}  // namespace retrato
