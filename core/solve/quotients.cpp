#include "core/solve/quotients.h"

#include <algorithm>

#include "core/expression/derivative.h"

namespace retrato {
namespace {

/// Each limit differentiates, which would cost a large model more than its orbit.
constexpr int mostLimits = 200;

bool isQuotient(const Node& node) { return node.op == Op::Divide || node.op == Op::Share; }

void gatherFactors(Graph& graph, Expr e, std::vector<Expr>& above, std::vector<Expr>& below, int depth) {
    const Node node = graph[e];
    if (depth > 0 && node.op == Op::Negate) {
        above.push_back(graph.constant(-1));
        gatherFactors(graph, node.a, above, below, depth - 1);
    } else if (depth > 0 && (node.op == Op::Multiply || isQuotient(node))) {
        gatherFactors(graph, node.a, above, below, depth - 1);
        gatherFactors(graph, node.b, isQuotient(node) ? below : above, isQuotient(node) ? above : below,
                      depth - 1);
    } else {
        above.push_back(e);
    }
}

/// u, for |u| or √u²; else −1.
Expr insideBars(const Graph& graph, Expr e) {
    const Node node = graph[e];
    if (node.op == Op::Sqrt && graph[node.a].op == Op::Square) return graph[node.a].a;
    return node.op == Op::Abs ? node.a : -1;
}

bool isSizeOf(const Graph& graph, Expr size, Expr u) {
    const Expr inner = insideBars(graph, size);
    if (inner < 0) return false;
    const Node a = graph[inner];
    const Node b = graph[u];
    return inner == u || (a.op == Op::Subtract && b.op == Op::Subtract && a.a == b.b && a.b == b.a);
}

Expr signedProduct(Graph& graph, Expr e) {
    std::vector<Expr> above;
    std::vector<Expr> below;
    gatherFactors(graph, e, above, below, 6);
    bool found = false;
    for (Expr& top : above) {
        for (Expr& bottom : below) {
            const Expr u = isSizeOf(graph, bottom, top) ? top : isSizeOf(graph, top, bottom) ? bottom : -1;
            if (u < 0) continue;
            top = graph.make(Op::Sign, u);
            bottom = Graph::one;
            found = true;
        }
    }
    if (!found) return e;
    Expr product = Graph::one;
    for (const Expr top : above) product = graph.multiply(product, top);
    for (const Expr bottom : below) product = graph.divide(product, bottom);
    return product;
}

Expr limitOf(Graph& graph, Expr a, Expr b, int orders) {
    const Expr plain = graph.divide(a, b);
    std::vector<Expr> leaves = graph.reachable({&b, 1});
    std::erase_if(leaves, [&](Expr e) { return graph[e].op != Op::Variable && graph[e].op != Op::Time; });
    if (orders == 0 || leaves.empty()) return plain;
    const Expr da = derivative(graph, a, leaves[0]);
    const Expr db = derivative(graph, b, leaves[0]);
    if (da == Graph::zero) return plain;

    // One vanishes, or is a difference that has lost half its digits, and the other's zero is about as near.
    const auto size = [&](Expr e) { return graph.make(Op::Abs, e); };
    const auto vanishTogether = [&](Expr u, Expr du, Expr v, Expr dv) {
        const bool sum = graph[u].op == Op::Add || graph[u].op == Op::Subtract;
        const Expr blur = sum ? graph.multiply(graph.constant(1e-8), size(graph[u].a)) : Graph::zero;
        const Expr reach = graph.multiply(graph.constant(10), graph.multiply(blur, size(dv)));
        const Expr close = graph.add(graph.make(Op::Equal, v, Graph::zero),
                                     graph.make(Op::Less, size(graph.multiply(v, du)), reach));
        return graph.multiply(graph.make(Op::LessEqual, size(u), blur), close);
    };
    const Expr both = graph.add(vanishTogether(a, da, b, db), vanishTogether(b, db, a, da));
    // In several variables, a limit of higher order depends on the direction.
    return graph.make(Op::Select, both, limitOf(graph, da, db, leaves.size() > 1 ? 0 : orders - 1), plain);
}

Function rewrittenFunction(const Function& function, const std::function<Expr(Graph&, Expr)>& replace) {
    Graph graph = function.graph();
    const auto roots =
        rewritten(graph, function.expressions(), [&](Expr, Expr copy) { return replace(graph, copy); });
    return roots == function.expressions() ? function : Function(graph, roots, function.inputs());
}

}  // namespace

std::vector<Expr> rewritten(Graph& graph, std::vector<Expr> roots,
                            const std::function<Expr(Expr, Expr)>& replace) {
    std::vector<Expr> copy(graph.size(), -1);
    const auto copied = [&](Expr operand) { return operand < 0 ? -1 : copy[operand]; };
    for (const Expr e : graph.reachable(roots)) {
        const Node node = graph[e];
        copy[e] = arity(node.op) == 0
                      ? e
                      : replace(e, graph.make(node.op, copy[node.a], copied(node.b), copied(node.c)));
    }
    for (Expr& root : roots) root = copy[root];
    return roots;
}

Function withSigns(const Function& function) {
    bool hasBars = false;
    for (Expr e = 0; e < function.graph().size() && !hasBars; ++e)
        hasBars = insideBars(function.graph(), e) >= 0;
    return hasBars ? rewrittenFunction(function, signedProduct) : function;
}

Function withLimits(const Function& function) {
    int count = 0;
    return rewrittenFunction(function, [&](Graph& graph, Expr e) {
        const Node node = graph[e];
        return node.op == Op::Divide && ++count <= mostLimits ? limitOf(graph, node.a, node.b, 3) : e;
    });
}

}  // namespace retrato
