#include "core/expression/ratio.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

constexpr size_t longestFactoredSum = 400;
constexpr int mostAlgebraSteps = 100'000;
/// Conversion recurses, so this bounds the stack as well.
constexpr size_t mostConvertedNodes = 2000;

bool sameSum(const Polynomial& a, const Polynomial& b) {
    constexpr double rounding = 1e-11;
    return std::ranges::equal(a, b, [](const auto& x, const auto& y) {
        return x.first == y.first && std::abs(x.second - y.second) <= rounding * std::abs(x.second);
    });
}

int exponentOf(const Ratio& ratio, const Polynomial& sum) {
    const auto found =
        std::ranges::find_if(ratio.factors, [&](const Factor& factor) { return sameSum(factor.sum, sum); });
    return found == ratio.factors.end() ? 0 : found->exponent;
}

/// Moves each of the `candidates` from `sum` to `product`, as often as it divides.
void divideOut(Polynomial& sum, const std::vector<Factor>& candidates, Ratio& product) {
    for (const Factor& candidate : candidates) {
        while (std::optional<Polynomial> quotient = exactQuotient(sum, candidate.sum)) {
            sum = std::move(*quotient);
            product = product * Ratio{1, {}, {{candidate.sum}}};
        }
    }
}

}  // namespace

Ratio factorise(Polynomial sum) {
    if (sum.empty()) return {};
    if (sum.size() > longestFactoredSum) throw NoShortForm();
    Ratio product{sum.rbegin()->second, sum.begin()->first};
    for (const auto& term : sum) product.atoms = gcd(product.atoms, term.first);
    if (sum.size() == 1) return product;
    sum = sum * Polynomial{{power(product.atoms, -1), 1}};
    const double leading = sum.rbegin()->second;
    product.coefficient = leading;
    for (auto& term : sum) term.second /= leading;

    // A factor that lacks an atom divides the coefficient of each of its powers, so the shortest one tells.
    std::map<Expr, int> degrees;
    for (const auto& term : sum) {
        for (const auto& [atom, exponent] : term.first) degrees[atom] = std::max(degrees[atom], exponent);
    }
    const auto lowest = std::ranges::min_element(degrees, {}, [](const auto& entry) { return entry.second; });
    const std::map<int, Polynomial> parts = collect(sum, lowest->first);
    const auto shortest =
        std::ranges::min_element(parts, {}, [](const auto& part) { return part.second.size(); });
    divideOut(sum, factorise(shortest->second).factors, product);
    return product * (product.factors.empty() ? Ratio{1, {}, {{std::move(sum)}}} : factorise(std::move(sum)));
}

Polynomial numerator(const Ratio& ratio) {
    Polynomial product;
    addTerm(product, ratio.atoms * power(gcd(ratio.atoms, {}), -1), ratio.coefficient);
    for (const auto& [factor, exponent] : ratio.factors) {
        for (int k = 0; k < exponent; ++k) product = product * factor;
    }
    return product;
}

Ratio operator*(Ratio a, const Ratio& b) {
    a.coefficient *= b.coefficient;
    if (!std::isfinite(a.coefficient)) throw NoShortForm();
    if (a.isZero()) return {};
    a.atoms = a.atoms * b.atoms;
    for (const Factor& factor : b.factors) {
        const auto same =
            std::ranges::find_if(a.factors, [&](const Factor& own) { return sameSum(own.sum, factor.sum); });
        (same == a.factors.end() ? a.factors.emplace_back(Factor{factor.sum, 0}) : *same).exponent +=
            factor.exponent;
    }
    constexpr int highest = 64;
    if (std::ranges::any_of(a.factors, [](const Factor& own) { return std::abs(own.exponent) > highest; }))
        throw NoShortForm();
    std::erase_if(a.factors, [](const Factor& own) { return own.exponent == 0; });
    return a;
}

Ratio power(Ratio a, int exponent) {
    for (Factor& factor : a.factors) factor.exponent *= exponent;
    return Ratio{std::pow(a.coefficient, exponent), power(a.atoms, exponent), a.factors} * Ratio{1};
}

Ratio sum(const std::vector<Ratio>& terms) {
    std::vector<Ratio> present;
    std::ranges::remove_copy_if(terms, std::back_inserter(present), &Ratio::isZero);
    if (present.size() < 2) return present.empty() ? Ratio() : present.front();
    Ratio common{1, present.front().atoms};
    std::vector<Factor> met;
    for (const Ratio& term : present) {
        common.atoms = gcd(common.atoms, term.atoms);
        for (const Factor& factor : term.factors) {
            if (std::ranges::any_of(met, [&](const Factor& old) { return sameSum(old.sum, factor.sum); }))
                continue;
            int least = met.emplace_back(factor).exponent;
            for (const Ratio& other : present) least = std::min(least, exponentOf(other, factor.sum));
            if (least != 0) common.factors.push_back({factor.sum, least});
        }
    }
    Polynomial total;
    for (const Ratio& term : present) {
        for (const auto& [monomial, value] : numerator(term / common)) addTerm(total, monomial, value);
    }
    if (!total.empty()) divideOut(total, met, common);
    return common * factorise(std::move(total));
}

Ratio Algebra::ratioOf(Expr e) {
    if (graph_.reachable({&e, 1}).size() > mostConvertedNodes) throw NoShortForm();
    return convert(e);
}

void Algebra::gatherTerms(Expr e, double sign, std::vector<Ratio>& terms) {
    if (++steps_ > mostAlgebraSteps) throw NoShortForm();
    const Node node = graph_[e];
    if (node.op != Op::Add && node.op != Op::Subtract) return terms.push_back(convert(e) * Ratio{sign});
    gatherTerms(node.a, sign, terms);
    gatherTerms(node.b, node.op == Op::Add ? sign : -sign, terms);
}

Ratio Algebra::convert(Expr e) {
    if (const auto found = known_.find(e); found != known_.end()) return found->second;
    control_.check();
    const Node node = graph_[e];
    if (node.op == Op::Constant) return Ratio{node.value} * Ratio{1};
    if (arity(node.op) == 0) return Ratio::atom(e);
    if (node.op == Op::Add || node.op == Op::Subtract) {
        std::vector<Ratio> terms;
        gatherTerms(e, 1, terms);
        return known_[e] = sum(terms);
    }
    const Ratio a = convert(node.a);
    if (node.op == Op::Negate) return -a;
    if (const int exponent = wholeExponent(graph_, node)) return known_[e] = power(a, exponent);
    if (node.op == Op::Multiply || node.op == Op::Scale) return known_[e] = a * convert(node.b);
    if (node.op == Op::Divide || node.op == Op::Share)
        return known_[e] = a.isZero() ? a : a / convert(node.b);
    // With their operands in one form, equal atoms are one node.
    const auto operand = [&](Expr of) { return of < 0 ? of : exprOf(convert(of)); };
    const Expr atom = graph_.make(node.op, exprOf(a), operand(node.b), operand(node.c));
    return known_[e] = graph_[atom].op == node.op ? Ratio::atom(atom) : convert(atom);
}

Expr Algebra::exprOf(const Ratio& ratio) {
    std::vector<std::pair<Expr, int>> factors;
    for (const auto& [factor, exponent] : ratio.factors)
        factors.emplace_back(toExpr(graph_, factor), exponent);
    Monomial all = ratio.atoms;
    for (const auto& [factor, exponent] : factors) all = all * Monomial{{factor, exponent}};
    const Expr e = toExpr(graph_, all, ratio.coefficient);
    known_.try_emplace(e, ratio);
    return e;
}

Ratio Algebra::substitute(Expr e, const std::map<Expr, Expr>& values) {
    return ratioOf(graph_.import(graph_, {&e, 1}, [&](const Node& leaf) {
        for (const auto& [from, to] : values) {
            if (graph_[from].op == leaf.op && graph_[from].a == leaf.a) return to;
        }
        return -1;
    })[0]);
}

bool Algebra::involves(const Ratio& ratio, Expr leaf) {
    const Expr e = exprOf(ratio);
    return std::ranges::binary_search(graph_.reachable({&e, 1}), leaf);
}

std::optional<Ratio> Algebra::solveLinear(const Polynomial& sum, Expr leaf) {
    std::map<int, Polynomial> parts = collect(sum, leaf);
    if (parts.empty() || parts.rbegin()->first != 1) return {};
    const Ratio root = -factorise(parts[0]) / factorise(parts[1]);
    return involves(root, leaf) ? std::nullopt : std::optional(root);
}

}  // namespace retrato
