#include "core/solve/depletion.h"

#include <algorithm>

namespace retrato {
namespace {

/// A shortage is passed down a chain of at most this many empty compartments.
constexpr size_t longestChain = 16;

Expr isDraining(Graph& graph, int variable, Expr rate) {
    return graph.multiply(graph.make(Op::LessEqual, graph.variable(variable), Graph::zero),
                          graph.make(Op::Less, rate, Graph::zero));
}

/// The rates when each compartment withholds the given share of its outflows.
std::vector<Expr> ratesWithholding(Graph& graph, const Model& model, const std::vector<Expr>& withheld,
                                   bool atSource) {
    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.delayedRate);
    for (const Flow& flow : model.flows) {
        if (flow.from < 0) continue;
        const Expr kept = graph.multiply(withheld[flow.from], flow.delayedRate);
        if (flow.to >= 0) rates[flow.to] = graph.subtract(rates[flow.to], kept);
        if (atSource) rates[flow.from] = graph.add(rates[flow.from], kept);
    }
    return rates;
}

}  // namespace

Function rateWithDepleted(const System& system, const std::vector<int>& depleted) {
    const Model& model = system.model();
    Graph graph = model.graph;
    std::vector<Expr> outflow(model.size(), Graph::zero);
    for (const Flow& flow : model.flows) {
        if (flow.from >= 0) outflow[flow.from] = graph.add(outflow[flow.from], flow.delayedRate);
    }

    std::vector<Expr> withheld(model.size(), Graph::zero);
    std::vector<Expr> draining(model.size(), Graph::zero);
    for (size_t pass = 0; pass < std::min(depleted.size(), longestChain); ++pass) {
        const std::vector<Expr> wanted = ratesWithholding(graph, model, withheld, false);
        for (const int i : depleted) {
            draining[i] = isDraining(graph, i, wanted[i]);
            const Expr shortage = graph.make(Op::Min, graph.negate(wanted[i]), outflow[i]);
            withheld[i] =
                graph.make(Op::Select, draining[i], graph.make(Op::Share, shortage, outflow[i]), Graph::zero);
        }
    }
    std::vector<Expr> rates = ratesWithholding(graph, model, withheld, true);
    for (const int i : depleted) rates[i] = graph.make(Op::Select, draining[i], Graph::zero, rates[i]);
    return system.compileDelayed(graph, rates);
}

Function rateHeldAtZero(const Function& rate, const std::vector<int>& depleted) {
    Graph graph = rate.graph();
    std::vector<Expr> rates = rate.expressions();
    for (const int i : depleted) {
        rates[i] = graph.make(Op::Select, isDraining(graph, i, rates[i]), Graph::zero, rates[i]);
    }
    return {graph, rates, rate.inputs()};
}

}  // namespace retrato
