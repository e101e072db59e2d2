#include "core/expression/quadratic.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

/// Bounds the depth of the walks below; a mass-action model of four variables is far smaller.
constexpr int mostQuadraticNodes = 200;
constexpr int mostQuadraticVisits = 1000;

bool multiplyBy(QuadraticTerm& term, const Graph& graph, Expr e) {
    const Node node = graph[e];
    switch (node.op) {
        case Op::Constant: term.coefficient *= node.value; return true;
        case Op::Variable:
            if (term.degree == 2) return false;
            term.variables[term.degree++] = node.a;
            return true;
        case Op::Square:
        case Op::Multiply:
            return multiplyBy(term, graph, node.a) &&
                   multiplyBy(term, graph, node.op == Op::Square ? node.a : node.b);
        case Op::Divide:
            term.coefficient /= graph[node.b].value;
            return graph.isConstant(node.b) && multiplyBy(term, graph, node.a);
        default: return false;
    }
}

class TermReader {
public:
    explicit TermReader(const Graph& graph) : graph_(graph) {}

    bool addSum(Expr e, double sign, int output) {
        const Node node = graph_[e];
        if (++visits_ > mostQuadraticVisits) return false;
        if (node.op == Op::Negate) return addSum(node.a, -sign, output);
        if (node.op == Op::Add || node.op == Op::Subtract) {
            return addSum(node.a, sign, output) && addSum(node.b, node.op == Op::Add ? sign : -sign, output);
        }
        const std::optional<QuadraticTerm> found = QuadraticTerm::of(graph_, e);
        if (!found) return false;
        const QuadraticTerm& term = *found;
        const auto [i, j] = std::minmax(term.variables[0], term.variables[1]);
        std::array<double, Lanes::size()> added{};
        added[output] = sign * term.coefficient;
        Lanes& sum = term.degree == 0   ? form.constant
                     : term.degree == 1 ? form.linear[j]
                                        : form.products[i][j];
        sum = sum + Lanes::of(added.data(), added.size());
        return true;
    }

    Quadratic form;

private:
    const Graph& graph_;
    int visits_ = 0;
};

}  // namespace

std::optional<QuadraticTerm> QuadraticTerm::of(const Graph& graph, Expr e) {
    QuadraticTerm term;
    if (graph.size() > mostQuadraticNodes || !multiplyBy(term, graph, e) || !std::isfinite(term.coefficient))
        return std::nullopt;
    return term;
}

std::optional<Quadratic> Quadratic::of(const Graph& graph, std::span<const Expr> outputs, int inputs) {
    if (inputs > mostSize || std::ssize(outputs) != inputs || graph.size() > mostQuadraticNodes)
        return std::nullopt;
    TermReader reader(graph);
    for (int k = 0; k < inputs; ++k) {
        if (!reader.addSum(outputs[k], 1, k)) return std::nullopt;
    }
    return reader.form;
}

}  // namespace retrato
