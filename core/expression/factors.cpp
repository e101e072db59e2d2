#include "core/expression/factors.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

/// A longer product stays whole, which keeps the work linear in the size of the expression.
constexpr size_t mostAtoms = 24;
/// Whole powers up to this one are written out, so that x³ − x shares an x.
constexpr double highestSplitPower = 6;

using Factors = std::vector<Expr>;

Expr multiplied(Graph& graph, const Factors& atoms) {
    Expr product = Graph::one;
    for (const Expr atom : atoms) product = graph.multiply(product, atom);
    return product;
}

/// Takes the atoms that both have, other than numbers, out of them, and gives those.
Factors cancel(const Graph& graph, Factors& a, Factors& b) {
    Factors common;
    std::erase_if(a, [&](Expr atom) {
        const auto match = std::ranges::find(b, atom);
        if (match == b.end() || graph.isConstant(atom)) return false;
        common.push_back(atom);
        b.erase(match);
        return true;
    });
    return common;
}

/// Writes each node as a product of atoms, operands first.
class Splitter {
public:
    Splitter(Graph& graph, Expr root) : graph_(graph), products_(root + 1) {
        for (const Expr e : graph.reachable({&root, 1})) {
            Factors product = split(e);
            products_[e] = product.empty() || product.size() > mostAtoms ? Factors{e} : std::move(product);
        }
    }
    Factors atomsOf(Expr e) const {
        return e < std::ssize(products_) && !products_[e].empty() ? products_[e] : Factors{e};
    }

private:
    static Factors joined(Factors a, const Factors& b) {
        a.insert(a.end(), b.begin(), b.end());
        return a;
    }

    Factors split(Expr e) {
        const Node node = graph_[e];
        switch (node.op) {
            case Op::Negate: return joined(products_[node.a], {graph_.constant(-1)});
            case Op::Square: return joined(products_[node.a], products_[node.a]);
            case Op::Multiply:
            case Op::Scale: return joined(products_[node.a], products_[node.b]);
            case Op::Divide:
            case Op::Share: return joined(products_[node.a], {graph_.divide(Graph::one, node.b)});
            case Op::Power: return splitPower(node);
            case Op::Add:
            case Op::Subtract: return splitSum(node);
            default: return {};
        }
    }

    Factors splitPower(const Node& node) const {
        const double power = graph_.isConstant(node.b) ? graph_[node.b].value : 0;
        Factors product;
        if (power != std::floor(power) || power > highestSplitPower) return product;
        for (int k = 0; k < power; ++k) product = joined(std::move(product), products_[node.a]);
        return product;
    }

    Factors splitSum(const Node& node) {
        Factors left = products_[node.a];
        Factors right = products_[node.b];
        Factors common = cancel(graph_, left, right);
        if (!common.empty())
            common.push_back(graph_.make(node.op, multiplied(graph_, left), multiplied(graph_, right)));
        return common;
    }

    Graph& graph_;
    std::vector<Factors> products_;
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
    std::vector<Expr> waiting = splitter.atomsOf(e);
    while (!waiting.empty()) {
        const Expr atom = waiting.back();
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
    Factors above;
    Factors below;
    for (const Expr atom : splitter.atomsOf(whole)) {
        const Node node = graph[atom];
        if (node.op == Op::Divide && node.a == Graph::one) {
            std::ranges::copy(splitter.atomsOf(node.b), std::back_inserter(below));
        } else {
            above.push_back(atom);
        }
    }
    cancel(graph, above, below);
    return graph.divide(multiplied(graph, above), multiplied(graph, below));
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
