#include "core/expression/bordered_jacobian.h"

#include <algorithm>

#include "core/expression/derivative.h"

namespace retrato {
namespace {

constexpr int mostTermsOfShortSum = 16;

bool isSum(const Node& node) { return node.op == Op::Add || node.op == Op::Subtract; }

/// The sums of many varying terms that are more than a step towards one longer sum, operands first.
std::vector<Expr> longSums(const Graph& graph, const std::vector<Expr>& nodes) {
    // A use outside a sum counts twice, as it is enough by itself.
    std::vector<int> uses(graph.size());
    for (const Expr e : nodes) {
        const Node node = graph[e];
        if (arity(node.op) == 0) continue;
        for (const Expr operand : {node.a, node.b, node.c})
            if (operand >= 0) uses[operand] += isSum(node) ? 1 : 2;
    }
    std::vector<int> terms(graph.size());
    std::vector<Expr> sums;
    for (const Expr e : nodes) {
        const Node node = graph[e];
        terms[e] =
            isSum(node) ? terms[node.a] + terms[node.b] : static_cast<int>(graph.uses(e, Op::Variable));
        if (terms[e] <= mostTermsOfShortSum || uses[e] < 2) continue;
        sums.push_back(e);
        terms[e] = 1;
    }
    return sums;
}

}  // namespace

BorderedJacobian borderedJacobian(const Function& function) {
    const int inputs = function.inputs();
    const std::vector<Expr> nodes = function.graph().reachable(function.expressions());
    const std::vector<Expr> sums = longSums(function.graph(), nodes);
    if (inputs <= mostTermsOfShortSum || sums.empty()) return {function.jacobian()};

    Graph graph = function.graph();
    std::vector<Expr> cut(graph.size());
    std::vector<Expr> rows;
    for (const Expr e : nodes) {
        const Node node = graph[e];
        const auto cutOf = [&](Expr operand) { return operand < 0 ? -1 : cut[operand]; };
        cut[e] = arity(node.op) == 0 ? e : graph.make(node.op, cutOf(node.a), cutOf(node.b), cutOf(node.c));
        if (!std::ranges::binary_search(sums, e)) continue;
        rows.push_back(cut[e]);
        cut[e] = graph.variable(inputs + static_cast<int>(rows.size()) - 1);
    }
    for (const Expr e : function.expressions()) rows.push_back(cut[e]);

    BorderedJacobian result{.sums = static_cast<int>(sums.size())};
    std::vector<Expr> values;
    int row = -result.sums;
    for (const auto& gradient : gradients(graph, rows)) {
        for (const Partial& partial : gradient) {
            result.entries.pattern.push_back(
                {row < 0 ? function.outputs() + result.sums + row : row, partial.variable});
            values.push_back(partial.value);
        }
        ++row;
    }
    values = graph.import(graph, values, [&](const Node& leaf) {
        return leaf.op == Op::Variable && leaf.a >= inputs ? sums[leaf.a - inputs] : -1;
    });
    result.entries.values = Function(graph, values, inputs);
    return result;
}

}  // namespace retrato
