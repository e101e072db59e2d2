#include "core/expression/polynomial.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace retrato {
namespace {

/// Products of sums grow exponentially, so each polynomial and each expansion has a limit.
constexpr size_t mostPolynomialTerms = 4000;
constexpr size_t mostExpansionWork = 1'000'000;
constexpr int highestExponent = 1000;
/// Coefficients that agree this closely cancel.
constexpr double cancellation = 1e-12;

Monomial merged(const Monomial& a, const Monomial& b, int (*combine)(int, int)) {
    Monomial result;
    for (size_t i = 0, j = 0; i < a.size() || j < b.size();) {
        const Expr atom = std::max(i < a.size() ? a[i].atom : -1, j < b.size() ? b[j].atom : -1);
        const int left = i < a.size() && a[i].atom == atom ? a[i++].exponent : 0;
        const int right = j < b.size() && b[j].atom == atom ? b[j++].exponent : 0;
        const int exponent = combine(left, right);
        if (std::abs(exponent) > highestExponent) throw NoShortForm();
        if (exponent != 0) result.push_back({atom, exponent});
    }
    return result;
}

bool isSum(Op op) { return op == Op::Add || op == Op::Subtract; }

/// The operands that a node is multiplied out through.
std::vector<Expr> openedOperands(const Graph& graph, const Node& node) {
    if (isSum(node.op) || node.op == Op::Multiply || node.op == Op::Scale) return {node.a, node.b};
    if (node.op == Op::Divide || node.op == Op::Share)
        return isSum(graph[node.b].op) ? std::vector{node.a} : std::vector{node.a, node.b};
    const bool opens = node.op == Op::Negate || node.op == Op::Square ||
                       (wholeExponent(graph, node) != 0 && !isSum(graph[node.a].op));
    return opens ? std::vector{node.a} : std::vector<Expr>();
}

Polynomial expandNode(const Graph& graph, Expr e, const std::function<Polynomial(Expr)>& operand) {
    const auto raised = [&](Expr base, int exponent) -> Polynomial {
        const Polynomial inner = isSum(graph[base].op) ? Polynomial() : operand(base);
        if (inner.size() != 1) return {{{{base, exponent}}, 1}};
        return {{power(inner.begin()->first, exponent), std::pow(inner.begin()->second, exponent)}};
    };
    const Node node = graph[e];
    Polynomial sum;
    switch (node.op) {
        case Op::Constant: addTerm(sum, {}, node.value); return sum;
        case Op::Negate: return operand(node.a) * Polynomial{{{}, -1}};
        case Op::Add:
        case Op::Subtract:
            sum = operand(node.a);
            for (const auto& [monomial, coefficient] : operand(node.b))
                addTerm(sum, monomial, node.op == Op::Add ? coefficient : -coefficient);
            return sum;
        case Op::Multiply:
        case Op::Scale: return operand(node.a) * operand(node.b);
        case Op::Square: return operand(node.a) * operand(node.a);
        case Op::Divide:
        case Op::Share: return operand(node.a) * raised(node.b, -1);
        default: break;
    }
    const int exponent = wholeExponent(graph, node);
    return exponent != 0 ? raised(node.a, exponent) : Polynomial{{{{e, 1}}, 1}};
}

}  // namespace

Monomial operator*(const Monomial& a, const Monomial& b) {
    return merged(a, b, [](int left, int right) { return left + right; });
}

Monomial gcd(const Monomial& a, const Monomial& b) {
    return merged(a, b, [](int left, int right) { return std::min(left, right); });
}

Monomial power(Monomial a, int exponent) {
    for (AtomPower& part : a) part.exponent *= exponent;
    return a * Monomial();
}

int degree(const Monomial& monomial, Expr atom) {
    const auto found = std::ranges::find(monomial, atom, &AtomPower::atom);
    return found == monomial.end() ? 0 : found->exponent;
}

void addTerm(Polynomial& sum, const Monomial& monomial, double coefficient) {
    const auto term = sum.try_emplace(monomial, 0).first;
    term->second += coefficient;
    if (!std::isfinite(term->second) || sum.size() > mostPolynomialTerms) throw NoShortForm();
    if (std::abs(term->second) <= cancellation * std::abs(coefficient)) sum.erase(term);
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    if (a.size() * b.size() > 4 * mostPolynomialTerms) throw NoShortForm();
    Polynomial product;
    for (const auto& [left, x] : a) {
        for (const auto& [right, y] : b) addTerm(product, left * right, x * y);
    }
    return product;
}

std::optional<Polynomial> exactQuotient(Polynomial dividend, const Polynomial& divisor) {
    Polynomial quotient;
    const Monomial inverse = power(divisor.rbegin()->first, -1);
    while (!dividend.empty()) {
        const Monomial monomial = dividend.rbegin()->first * inverse;
        if (!gcd(monomial, {}).empty()) return {};
        const double coefficient = dividend.rbegin()->second / divisor.rbegin()->second;
        addTerm(quotient, monomial, coefficient);
        for (const auto& [other, y] : divisor) addTerm(dividend, monomial * other, -coefficient * y);
    }
    return quotient;
}

std::map<int, Polynomial> collect(const Polynomial& sum, Expr atom) {
    std::map<int, Polynomial> byPower;
    for (const auto& [monomial, coefficient] : sum) {
        const int own = degree(monomial, atom);
        byPower[own][monomial * Monomial{{atom, -own}}] = coefficient;
    }
    return byPower;
}

Expr toExpr(Graph& graph, const Monomial& monomial, double coefficient) {
    Expr above = graph.constant(coefficient);
    Expr below = Graph::one;
    for (const auto& [atom, exponent] : monomial | std::views::reverse) {
        Expr& side = exponent > 0 ? above : below;
        side = graph.multiply(side, graph.make(Op::Power, atom, graph.constant(std::abs(exponent))));
    }
    return graph.divide(above, below);
}

Expr toExpr(Graph& graph, const Polynomial& sum) {
    Expr total = Graph::zero;
    for (const auto& [monomial, coefficient] : sum)
        total = graph.add(total, toExpr(graph, monomial, coefficient));
    return total;
}

Expr replaceLeaves(Graph& graph, Expr e, const std::map<Expr, Expr>& values) {
    return graph.import(graph, {&e, 1}, [&](const Node& leaf) {
        for (const auto& [from, to] : values) {
            if (graph[from].op == leaf.op && graph[from].a == leaf.a) return to;
        }
        return -1;
    })[0];
}

double evaluate(const Graph& graph, Expr e, const std::function<double(const Node& leaf)>& leafValue) {
    std::unordered_map<Expr, double> values;
    for (const Expr part : graph.reachable({&e, 1})) {
        const Node node = graph[part];
        const double value = node.op == Op::Constant ? node.value
                             : arity(node.op) == 0
                                 ? leafValue(node)
                                 : apply(node.op, values[node.a], values[node.b], values[node.c]);
        values[part] = value;
    }
    return values[e];
}

int wholeExponent(const Graph& graph, const Node& node) {
    constexpr double highest = 64;
    if (node.op == Op::Square) return 2;
    const double exponent = node.op == Op::Power && graph.isConstant(node.b) ? graph[node.b].value : 0;
    return exponent == std::round(exponent) && std::abs(exponent) <= highest ? static_cast<int>(exponent) : 0;
}

std::vector<std::optional<Polynomial>> expand(const Graph& graph, std::span<const Expr> roots,
                                              const AtomTest& isAtom) {
    const auto staysWhole = [&](Expr operand, Expr user) {
        return isAtom && isAtom(operand, !isSum(graph[user].op) && graph[user].op != Op::Negate);
    };
    // Operands have smaller numbers than their users, so neither pass has to recurse.
    std::map<Expr, std::optional<Polynomial>> done;
    for (const Expr root : roots) done[root];
    for (auto entry = done.end(); entry != done.begin();) {
        const Expr e = (--entry)->first;
        for (const Expr operand : openedOperands(graph, graph[e]))
            if (!staysWhole(operand, e)) done[operand];
    }
    size_t work = 0;
    for (auto& entry : done) {
        try {
            entry.second = expandNode(graph, entry.first, [&](Expr operand) {
                if (staysWhole(operand, entry.first)) return Polynomial{{{{operand, 1}}, 1}};
                const std::optional<Polynomial>& known = done.at(operand);
                if (known) work += known->size();
                if (!known || work > mostExpansionWork) throw NoShortForm();
                return *known;
            });
        } catch (const NoShortForm&) {
            entry.second.reset();
        }
    }
    std::vector<std::optional<Polynomial>> result;
    for (const Expr root : roots) result.push_back(done[root]);
    return result;
}

}  // namespace retrato
