#pragma once

#include "core/expression/graph.h"

namespace retrato {

/// Calls `visit` on each node under `root` that is not yet `done`, operands first, without recursion.
/// Visiting a node must make it done. The cost follows the nodes visited, not the size of the graph.
template <class Done, class Visit>
void walk(const Graph& graph, Expr root, const Done& done, const Visit& visit) {
    std::vector<Expr> pending{root};
    while (!pending.empty()) {
        const Expr e = pending.back();
        const size_t before = pending.size();
        if (!done(e)) {
            const Node node = graph[e];
            const Expr operands[] = {node.a, node.b, node.c};
            for (int i = 0; i < arity(node.op); ++i)
                if (!done(operands[i])) pending.push_back(operands[i]);
            if (pending.size() > before) continue;
            visit(e);
        }
        pending.pop_back();
    }
}

/// The operation of `node`, in `graph`, on what `image` gives for each of its operands.
template <class Image>
Expr remake(Graph& graph, const Node& node, const Image& image) {
    const int count = arity(node.op);
    return graph.make(node.op, image(node.a), count > 1 ? image(node.b) : -1, count > 2 ? image(node.c) : -1);
}

inline bool isFixed(const Graph& graph, Expr e) {
    return !graph.uses(e, Op::Variable) && !graph.uses(e, Op::Time);
}

}  // namespace retrato
