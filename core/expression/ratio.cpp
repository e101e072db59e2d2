#include "core/expression/ratio.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/expression/derivative.h"

namespace retrato {
namespace {

constexpr size_t longestFactoredSum = 1000;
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

Polynomial plus(Polynomial a, const Polynomial& b, double scale) {
    for (const auto& [monomial, coefficient] : b) addTerm(a, monomial, scale * coefficient);
    return a;
}

/// Empty unless it is the square of a polynomial whose leading coefficient is a short fraction.
std::optional<Polynomial> exactRoot(const Polynomial& square) {
    if (square.empty()) return square;
    auto [leading, size] = *square.rbegin();
    Monomial half = leading;
    for (AtomPower& part : half) part.exponent /= 2;
    const double scaled = std::sqrt(size) * 2520e3;
    if (half * half != leading || !(std::abs(scaled - std::round(scaled)) < 1e-12 * scaled + 1e-6)) return {};
    Polynomial root{{half, std::sqrt(size)}};
    for (size_t count = 0; count <= square.size(); ++count) {
        const Polynomial rest = plus(square, root * root, -1);
        if (rest.empty()) return root;
        const Monomial next = rest.rbegin()->first * power(half, -1);
        if (!gcd(next, {}).empty() || !(next < root.begin()->first)) break;
        addTerm(root, next, rest.rbegin()->second / (2 * std::sqrt(size)));
    }
    return {};
}

/// The number to take out of a square root so that small whole numbers stay under it; else 1.
double numberUnderRoot(const Polynomial& radicand) {
    constexpr int widest = 12;
    for (int k = widest; k >= -widest; --k) {
        const double outside = k > 0 ? k : 1.0 / (2 - k);
        const auto staysWhole = [&](const auto& term) {
            const double inside = term.second / (outside * outside);
            return std::abs(inside - std::round(inside)) < 1e-12 * std::abs(inside) && std::abs(inside) < 1e4;
        };
        if (std::ranges::all_of(radicand, staysWhole)) return outside;
    }
    return 1;
}

/// Sums of first degree in `atom` that may divide the one whose coefficients are `parts`.
std::vector<Factor> likelyLinearFactors(std::map<int, Polynomial> parts, Expr atom) {
    const Polynomial x{{{{atom, 1}}, 1}};
    const auto& [degree, leading] = *parts.rbegin();
    if (degree == 2) {
        const std::optional<Polynomial> root = exactRoot(plus(parts[1] * parts[1], leading * parts[0], -4));
        return root ? factorise(plus(plus(parts[1], *root, 1), leading * x, 2)).factors
                    : std::vector<Factor>();
    }
    // The rational root theorem, with small numbers.
    std::vector<Polynomial> divisors{{{{}, 1}}};
    for (const auto& factor : factorsOf(factorise(parts[0]))) divisors.push_back(numerator(factor.first));
    std::vector<Factor> candidates;
    for (const Polynomial& divisor : divisors) {
        for (const double number : {1.0, 2.0, 3.0, 4.0, 5.0, 1.0 / 2, 1.0 / 3}) {
            for (const double sign : {1, -1}) {
                const Polynomial candidate = plus(x, divisor, sign * number);
                candidates.push_back({plus({}, candidate, 1 / candidate.rbegin()->second)});
            }
        }
    }
    return candidates;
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
    constexpr size_t longestSplitSum = 30;
    if (product.factors.empty() && lowest->second > 1 && sum.size() <= longestSplitSum) {
        divideOut(sum, likelyLinearFactors(parts, lowest->first), product);
    }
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

Ratio denominator(const Ratio& ratio) {
    Ratio below{1};
    for (const auto& [factor, exponent] : factorsOf(ratio))
        below = below * power(factor, std::max(0, -exponent));
    return below;
}

std::vector<std::pair<Ratio, int>> factorsOf(const Ratio& ratio) {
    std::vector<std::pair<Ratio, int>> factors;
    for (const auto& [atom, exponent] : ratio.atoms) factors.emplace_back(Ratio::atom(atom), exponent);
    for (const auto& [sum, exponent] : ratio.factors) factors.emplace_back(Ratio{1, {}, {{sum}}}, exponent);
    return factors;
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
    std::vector<Ratio> terms;
    if (node.op == Op::Add || node.op == Op::Subtract) gatherTerms(e, 1, terms);
    return known_[e] = simplify(terms.empty() ? convertOperation(node) : sum(terms));
}

Ratio Algebra::convertOperation(const Node& node) {
    const Ratio a = convert(node.a);
    if (node.op == Op::Negate) return -a;
    if (const int exponent = wholeExponent(graph_, node)) return power(a, exponent);
    if (node.op == Op::Share && a.isZero()) return {};
    const Ratio b = node.b < 0 ? Ratio() : convert(node.b);
    if (node.op == Op::Multiply || node.op == Op::Scale) return a * b;
    if (node.op == Op::Divide || node.op == Op::Share) return a / b;
    return convertFunction(node.op, a, b, node.c < 0 ? -1 : exprOf(convert(node.c)));
}

/// With their operands in one form, equal atoms are one node.
Ratio Algebra::convertFunction(Op op, const Ratio& a, const Ratio& b, Expr c) {
    const Expr operand = exprOf(a);
    const Node inner = graph_[operand];
    const auto undoes = [&](Op outer, Op first) { return op == outer && inner.op == first; };
    if (undoes(Op::Exp, Op::Log) || undoes(Op::Log, Op::Exp) || undoes(Op::Sin, Op::Asin) ||
        undoes(Op::Cos, Op::Acos) || undoes(Op::Tan, Op::Atan))
        return convert(inner.a);
    if (undoes(Op::Cos, Op::Asin) || undoes(Op::Sin, Op::Acos))
        return apply(Op::Sqrt, Ratio{1} - power(convert(inner.a), 2));
    if (op == Op::Exp && inner.op == Op::Negate && graph_[inner.a].op == Op::Log)
        return power(convert(graph_[inner.a].a), -1);
    if (op == Op::Power && (operand == Graph::one || (a.isZero() && !factorsOf(b).empty()))) return a;
    if (undoes(Op::Power, Op::Power) && (b * convert(inner.b) - Ratio{1}).isZero()) return convert(inner.a);
    if (const double outside =
            op == Op::Sqrt && !graph_.isConstant(operand) ? numberUnderRoot(numerator(a)) : 1;
        outside != 1)
        return Ratio{outside} * apply(op, a / Ratio{outside * outside});
    if (op == Op::Sin || op == Op::Cos) {
        const Polynomial terms = numerator(a);
        if (terms.contains({}) && std::abs(std::abs(terms.at({})) / std::numbers::pi - 1) < 1e-15)
            return -apply(op, a - Ratio{terms.at({})});
        if (graph_.isConstant(operand) && std::abs(retrato::apply(op, inner.value)) < 1e-15) return {};
        if (inner.op == Op::Negate) return apply(op, -a) * Ratio{op == Op::Sin ? -1.0 : 1.0};
    }
    const Expr atom = graph_.make(op, operand, arity(op) > 1 ? exprOf(b) : -1, c);
    const Node made = graph_[atom];
    if (made.op != op || wholeExponent(graph_, made) != 0) return convert(atom);
    if (op != Op::Power) return Ratio::atom(atom);
    // The derivative of xⁿ has xⁿ⁻¹, which must be the same atom over x.
    for (const Expr other : powers_) {
        if (graph_[other].a != operand) continue;
        const Ratio gap = b - convert(graph_[other].b);
        constexpr double widestGap = 8;
        if (factorsOf(gap).empty() && std::abs(gap.coefficient) < widestGap &&
            std::abs(std::remainder(gap.coefficient, 1)) < 1e-12 && !a.isZero())
            return Ratio::atom(other) * power(a, static_cast<int>(std::lround(gap.coefficient)));
    }
    return Ratio::atom(powers_.emplace_back(atom));
}

Ratio Algebra::simplify(const Ratio& ratio) {
    const auto squared = [&](const AtomPower& part) {
        return graph_[part.atom].op == Op::Sqrt && std::abs(part.exponent) > 1;
    };
    const auto simplified = [&](const Monomial& monomial, double coefficient) {
        Ratio product{coefficient};
        for (const AtomPower& part : monomial) {
            const int pairs = squared(part) ? part.exponent / 2 : 0;
            product = product * power(Ratio::atom(part.atom), part.exponent - 2 * pairs);
            if (pairs != 0) product = product * power(convert(graph_[part.atom].a), pairs);
        }
        return product;
    };
    const auto hasSquare = [&](const Factor& factor) {
        return std::ranges::any_of(
            factor.sum, [&](const auto& term) { return std::ranges::any_of(term.first, squared); });
    };
    if (std::ranges::none_of(ratio.atoms, squared) && std::ranges::none_of(ratio.factors, hasSquare))
        return ratio;
    Ratio product = simplified(ratio.atoms, ratio.coefficient);
    for (const Factor& factor : ratio.factors) {
        std::vector<Ratio> terms;
        for (const auto& [monomial, coefficient] : factor.sum)
            terms.push_back(simplified(monomial, coefficient));
        product = product * power(sum(terms), factor.exponent);
    }
    return simplify(product);
}

Ratio Algebra::apply(Op op, const Ratio& a, const Ratio& b) { return convertFunction(op, a, b, -1); }

Ratio Algebra::derivative(const Ratio& ratio, Expr leaf) {
    std::vector<Ratio> terms;
    for (const auto& [atom, exponent] : ratio.atoms) {
        const Node node = graph_[atom];
        const bool ofSize = node.op == Op::Abs || (node.op == Op::Log && graph_[node.a].op == Op::Abs);
        Ratio slope;
        if (ofSize) {
            // |u|' = |u| u'/u, which leaves no sign(u) to cancel.
            const Ratio u = convert(node.op == Op::Abs ? node.a : graph_[node.a].a);
            slope = derivative(u, leaf) / u * (node.op == Op::Abs ? Ratio::atom(atom) : Ratio{1});
        } else if (node.op == Op::Log && graph_[node.a].op == Op::Cosh) {
            const Ratio u = convert(graph_[node.a].a);
            slope = apply(Op::Tanh, u) * derivative(u, leaf);
        } else {
            slope = ratioOf(retrato::derivative(graph_, atom, leaf));
        }
        terms.push_back(ratio * slope / Ratio::atom(atom) * Ratio{static_cast<double>(exponent)});
    }
    for (const auto& [factor, exponent] : ratio.factors) {
        std::vector<Ratio> slopes;
        for (const auto& [monomial, coefficient] : factor)
            slopes.push_back(derivative({coefficient, monomial}, leaf));
        terms.push_back(ratio * sum(slopes) * Ratio{static_cast<double>(exponent), {}, {{factor, -1}}});
    }
    return simplify(sum(terms));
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
    return ratioOf(replaceLeaves(graph_, e, values));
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
