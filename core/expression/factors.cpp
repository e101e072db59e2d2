#include "core/expression/factors.h"

#include <algorithm>

#include "core/expression/polynomial.h"

namespace retrato {
namespace {

/// A longer product stays whole, which keeps the work linear in the size of the expression.
constexpr int mostAtoms = 24;

/// Writes each node as a product of atoms, operands first. Unlike `expand` it never opens a bracket, which
/// would cost digits, and it keeps a denominator as the atom 1/b, so that no zero is cancelled.
class Splitter {
public:
    Splitter(Graph& graph, Expr root) : graph_(graph), products_(root + 1) {
        for (const Expr e : graph.reachable({&root, 1})) {
            products_[e] = split(graph_[e]);
            int atoms = 0;
            for (const AtomPower& part : products_[e]) atoms += part.exponent;
            if (atoms > mostAtoms) products_[e].clear();
        }
    }
    Monomial atomsOf(Expr e) const {
        return e < std::ssize(products_) && !products_[e].empty() ? products_[e] : Monomial{{e, 1}};
    }

private:
    Monomial split(const Node& node) {
        switch (node.op) {
            case Op::Negate: return atomsOf(node.a) * Monomial{{graph_.constant(-1), 1}};
            case Op::Multiply:
            case Op::Scale: return atomsOf(node.a) * atomsOf(node.b);
            case Op::Divide:
            case Op::Share: return atomsOf(node.a) * Monomial{{graph_.divide(Graph::one, node.b), 1}};
            case Op::Add:
            case Op::Subtract: return splitSum(node);
            default: break;
        }
        const int exponent = wholeExponent(graph_, node);
        return exponent > 0 && exponent <= mostAtoms ? power(atomsOf(node.a), exponent) : Monomial();
    }

    Monomial splitSum(const Node& node) {
        Monomial common = gcd(atomsOf(node.a), atomsOf(node.b));
        std::erase_if(common, [&](const AtomPower& part) { return graph_.isConstant(part.atom); });
        if (common.empty()) return {};
        const auto rest = [&](Expr e) { return toExpr(graph_, atomsOf(e) * power(common, -1)); };
        const Expr left = rest(node.a);
        return common * Monomial{{graph_.make(node.op, left, rest(node.b)), 1}};
    }

    Graph& graph_;
    std::vector<Monomial> products_;
};

bool neverVanishes(const Graph& graph, const Node& node) {
    switch (node.op) {
        case Op::Constant: return node.value != 0;
        case Op::Exp:
        case Op::Cosh: return true;
        case Op::Divide: return node.a == Graph::one;
        case Op::Power:
            return (graph.isConstant(node.a) && graph[node.a].value > 0) ||
                   (graph.isConstant(node.b) && graph[node.b].value < 0);
        default: return false;
    }
}

bool vanishesWithOperand(const Graph& graph, const Node& node) {
    switch (node.op) {
        case Op::Abs:
        case Op::Sqrt:
        case Op::Cbrt:
        case Op::Sinh:
        case Op::Tanh:
        case Op::Atan:
        case Op::Asin:
        case Op::Sign: return true;
        case Op::Power: return graph.isConstant(node.b);
        default: return false;
    }
}

}  // namespace

std::vector<Expr> vanishingFactors(Graph& graph, Expr e) {
    const Splitter splitter(graph, e);
    std::vector<Expr> factors;
    std::vector<Expr> seen;
    Monomial waiting = splitter.atomsOf(e);
    while (!waiting.empty()) {
        const Expr atom = waiting.back().atom;
        waiting.pop_back();
        const Node node = graph[atom];
        if (node.op == Op::Constant && node.value == 0) return {Graph::zero};
        if (neverVanishes(graph, node) || std::ranges::count(seen, atom) > 0) continue;
        seen.push_back(atom);
        if (vanishesWithOperand(graph, node)) {
            std::ranges::copy(splitter.atomsOf(node.a), std::back_inserter(waiting));
        } else {
            factors.push_back(node.op == Op::Tan ? graph.make(Op::Sin, node.a) : atom);
        }
    }
    std::ranges::sort(factors);
    return factors;
}

Expr cancelledProduct(Graph& graph, Expr a, Expr b) {
    const Expr whole = graph.multiply(a, b);
    const Splitter splitter(graph, whole);
    Monomial product;
    for (const auto& [atom, exponent] : splitter.atomsOf(whole)) {
        const Node node = graph[atom];
        const bool below = node.op == Op::Divide && node.a == Graph::one;
        product = product * (below ? power(splitter.atomsOf(node.b), -exponent) : Monomial{{atom, exponent}});
    }
    return toExpr(graph, product);
}

bool isAffine(const Function& function) {
    const Graph& graph = function.graph();
    return std::ranges::all_of(graph.reachable(function.expressions()), [&](Expr e) {
        const Node node = graph[e];
        const auto varies = [&](Expr operand) { return graph.uses(operand, Op::Variable); };
        switch (node.op) {
            case Op::Variable:
            case Op::Negate:
            case Op::Add:
            case Op::Subtract: return true;
            case Op::Multiply:
            case Op::Scale: return !varies(node.a) || !varies(node.b);
            case Op::Divide:
            case Op::Share: return !varies(node.b);
            default: return !varies(e);
        }
    });
}

}  // namespace retrato
