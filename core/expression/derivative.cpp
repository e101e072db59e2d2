#include "core/expression/derivative.h"

#include <algorithm>
#include <array>
#include <climits>
#include <numbers>

namespace retrato {
namespace {

/// The derivative of a one-operand node by its operand.
Expr slope(Graph& g, Expr self, const Node& node) {
    const Expr a = node.a;
    const auto square = [&](Expr e) { return g.make(Op::Square, e); };
    const auto arcSlope = [&] {
        return g.divide(Graph::one, g.make(Op::Sqrt, g.subtract(Graph::one, square(a))));
    };
    switch (node.op) {
        case Op::Negate: return g.constant(-1);
        case Op::Square: return g.multiply(g.constant(2), a);
        case Op::Sqrt: return g.divide(g.constant(0.5), self);
        case Op::Cbrt: return g.divide(Graph::one, g.multiply(g.constant(3), square(self)));
        case Op::Exp: return self;
        case Op::Log: return g.divide(Graph::one, a);
        case Op::Sin: return g.make(Op::Cos, a);
        case Op::Cos: return g.negate(g.make(Op::Sin, a));
        case Op::Tan: return g.add(Graph::one, square(self));
        case Op::Asin: return arcSlope();
        case Op::Acos: return g.negate(arcSlope());
        case Op::Atan: return g.divide(Graph::one, g.add(Graph::one, square(a)));
        case Op::Sinh: return g.make(Op::Cosh, a);
        case Op::Cosh: return g.make(Op::Sinh, a);
        case Op::Tanh: return g.subtract(Graph::one, square(self));
        case Op::Asinh: return g.divide(Graph::one, g.make(Op::Sqrt, g.add(Graph::one, square(a))));
        case Op::Erf:
        case Op::Erfc:
            return g.multiply(g.constant((node.op == Op::Erf ? 2 : -2) * std::numbers::inv_sqrtpi),
                              g.make(Op::Exp, g.negate(square(a))));
        case Op::Abs: return g.make(Op::Sign, a);
        default: return Graph::zero;
    }
}

Expr powerRule(Graph& g, Expr self, const Node& node, Expr da, Expr db) {
    Expr byBase = Graph::zero;
    if (da != Graph::zero) {
        const Expr lowered = g.make(Op::Power, node.a, g.subtract(node.b, Graph::one));
        byBase = g.make(Op::Scale, da, g.make(Op::Scale, node.b, lowered));
    }
    if (db == Graph::zero) return byBase;
    return g.add(byBase, g.make(Op::Scale, db, g.make(Op::Scale, self, g.make(Op::Log, node.a))));
}

/// The chain rule at one node, given the derivatives of its operands. An infinite slope is joined by
/// Scale, so that √(x² + y²) has derivative 0 at the origin and x·√(x² + y²) has its true Jacobian there.
Expr chain(Graph& g, Expr self, const Node& node, Expr da, Expr db, Expr dc) {
    if (da == Graph::zero && db == Graph::zero && dc == Graph::zero) return Graph::zero;
    const Expr a = node.a;
    const Expr b = node.b;
    switch (node.op) {
        case Op::Sqrt:
        case Op::Cbrt:
        case Op::Asin:
        case Op::Acos: return g.make(Op::Scale, da, slope(g, self, node));
        case Op::Add:
        case Op::Subtract: return g.make(node.op, da, db);
        case Op::Multiply: return g.add(g.multiply(da, b), g.multiply(a, db));
        case Op::Scale: return g.add(g.make(Op::Scale, da, b), g.make(Op::Scale, a, db));
        case Op::Divide:
        case Op::Share: return g.make(node.op, g.subtract(da, g.multiply(self, db)), b);
        case Op::Power: return powerRule(g, self, node, da, db);
        case Op::Atan2:
            return g.divide(g.subtract(g.multiply(b, da), g.multiply(a, db)),
                            g.add(g.make(Op::Square, a), g.make(Op::Square, b)));
        case Op::Mod: return g.subtract(da, g.multiply(g.make(Op::Floor, g.divide(a, b)), db));
        case Op::Min: return g.make(Op::Select, g.make(Op::LessEqual, a, b), da, db);
        case Op::Max: return g.make(Op::Select, g.make(Op::LessEqual, b, a), da, db);
        case Op::Select: return g.make(Op::Select, a, db, dc);
        default: return g.multiply(slope(g, self, node), da);
    }
}

std::vector<int> useCounts(const Graph& graph, std::span<const Expr> nodes, std::span<const Expr> roots) {
    std::vector<int> uses(graph.size());
    for (const Expr root : roots) ++uses[root];
    for (const Expr e : nodes) {
        const Node node = graph[e];
        const std::array operands{node.a, node.b, node.c};
        for (int k = 0; k < arity(node.op); ++k) ++uses[operands[k]];
    }
    return uses;
}

/// Turns the gradient of one operand of a sum into that of the sum.
void addGradient(Graph& graph, Op op, std::vector<Partial>& sum, const std::vector<Partial>& other) {
    for (const Partial& partial : other) {
        auto place = std::ranges::lower_bound(sum, partial.variable, {}, &Partial::variable);
        if (place == sum.end() || place->variable != partial.variable)
            place = sum.insert(place, {partial.variable});
        place->value = graph.make(op, place->value, partial.value);
        if (place->value == Graph::zero) sum.erase(place);
    }
}

}  // namespace

std::vector<Expr> differentiate(Graph& graph, std::span<const Expr> roots, const Graph::LeafMap& speed) {
    std::vector<Expr> rates(graph.size(), Graph::zero);
    const auto rateOf = [&](Expr e) { return e < 0 ? Graph::zero : rates[e]; };
    for (const Expr e : graph.reachable(roots)) {
        const Node node = graph[e];
        if (arity(node.op) > 0) {
            rates[e] = chain(graph, e, node, rateOf(node.a), rateOf(node.b), rateOf(node.c));
        } else if (node.op != Op::Constant) {
            rates[e] = std::max(speed(node), Graph::zero);
        }
    }
    std::vector<Expr> derivatives;
    derivatives.reserve(roots.size());
    for (const Expr root : roots) derivatives.push_back(rates[root]);
    return derivatives;
}

Expr derivative(Graph& graph, Expr e, Expr leaf) {
    const Node by = graph[leaf];
    return differentiate(graph, {&e, 1}, [&](const Node& node) {
        return node.op == by.op && node.a == by.a ? Graph::one : Graph::zero;
    })[0];
}

std::vector<std::vector<Partial>> gradients(Graph& graph, std::span<const Expr> roots) {
    std::vector<std::vector<Partial>> of(graph.size());
    const std::vector<Expr> nodes = graph.reachable(roots);
    const std::vector<int> uses = useCounts(graph, nodes, roots);
    for (const Expr e : nodes) {
        const Node node = graph[e];
        if (node.op == Op::Variable) of[e] = {{node.a, Graph::one}};
        if (arity(node.op) == 0) continue;

        // A long sum grows in place, or its cost would be the square of its length.
        if (node.op == Op::Add || node.op == Op::Subtract) {
            const bool swapped = node.op == Op::Add && of[node.b].size() > of[node.a].size();
            const auto [longer, shorter] = swapped ? std::pair(node.b, node.a) : std::pair(node.a, node.b);
            if (uses[longer] == 1 && of[longer].size() > 8 * of[shorter].size()) {
                of[e] = std::move(of[longer]);
                addGradient(graph, node.op, of[e], of[shorter]);
                continue;
            }
        }

        // Walks the operands' sorted gradients side by side.
        std::array<std::span<const Partial>, 3> left;
        const std::array operands{node.a, node.b, node.c};
        for (int k = 0; k < arity(node.op); ++k) left[k] = of[operands[k]];
        for (;;) {
            int variable = INT_MAX;
            for (const auto& rest : left)
                variable = rest.empty() ? variable : std::min(variable, rest[0].variable);
            if (variable == INT_MAX) break;
            std::array<Expr, 3> d{};
            for (int k = 0; k < 3; ++k) {
                if (left[k].empty() || left[k][0].variable != variable) continue;
                d[k] = left[k][0].value;
                left[k] = left[k].subspan(1);
            }
            const Expr value = chain(graph, e, node, d[0], d[1], d[2]);
            if (value != Graph::zero) of[e].push_back({variable, value});
        }
    }
    std::vector<std::vector<Partial>> rows;
    rows.reserve(roots.size());
    for (const Expr root : roots) rows.push_back(of[root]);
    return rows;
}

}  // namespace retrato
