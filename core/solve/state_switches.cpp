#include "core/solve/state_switches.h"

#include <algorithm>
#include <array>

#include "core/expression/derivative.h"
#include "core/solve/time_switches.h"

namespace retrato {
namespace {

bool jumps(Op op) {
    constexpr std::array kinds{Op::Step, Op::Sign, Op::Floor, Op::Ceil, Op::Less, Op::LessEqual, Op::Mod};
    return std::ranges::find(kinds, op) != kinds.end();
}

/// The roots with some switches held in a mode.
std::vector<Expr> frozen(Graph& graph, std::vector<Expr> roots, const std::map<Expr, double>& modes) {
    std::vector<Expr> copy(graph.size(), -1);
    const auto copied = [&](Expr operand) { return operand < 0 ? -1 : copy[operand]; };
    for (const Expr e : graph.reachable(roots)) {
        const Node node = graph[e];
        if (const auto held = modes.find(e); held != modes.end()) {
            const Expr mode = graph.constant(held->second);
            copy[e] =
                node.op == Op::Mod ? graph.subtract(copy[node.a], graph.multiply(mode, copy[node.b])) : mode;
        } else {
            copy[e] =
                arity(node.op) == 0 ? e : graph.make(node.op, copy[node.a], copied(node.b), copied(node.c));
        }
    }
    for (Expr& root : roots) root = copy[root];
    return roots;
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
    std::vector<Expr> levels;
    for (const Expr e : nodes) {
        const Jump jump = jumpOf(graph, e);
        modes.push_back(jump.mode);
        levels.push_back(jump.level);
    }
    result.nodes_ = std::move(nodes);
    result.drifts_ = differentiate(graph, levels, [&](const Node& leaf) {
        return leaf.op == Op::Variable ? result.rates_[leaf.a] : Graph::one;
    });
    result.modes_ = Function(graph, modes, rate.inputs());
    result.drift_ = Function(graph, result.drifts_, rate.inputs());
    return result;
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
