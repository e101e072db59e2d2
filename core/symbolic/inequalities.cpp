#include "core/symbolic/inequalities.h"

#include <algorithm>
#include <cmath>

#include "core/numeric/digraph.h"

namespace retrato {
namespace {

RatioMatrix submatrix(const RatioMatrix& matrix, const std::vector<int>& indices) {
    RatioMatrix part;
    for (const int row : indices) {
        part.emplace_back();
        for (const int column : indices) part.back().push_back(matrix[row][column]);
    }
    return part;
}

/// For the monic polynomial with coefficients `a`, from the constant term up.
std::vector<Ratio> stabilityTest(const std::vector<Ratio>& a, bool discrete) {
    const Ratio one{1};
    const size_t degree = a.size() - 1;
    if (discrete && degree == 1) return {one + a[0], one - a[0]};
    if (discrete && degree == 2) return {sum({one, a[1], a[0]}), sum({one, -a[1], a[0]}), one - a[0]};
    if (discrete && degree == 3) {
        const Ratio outer = one - a[0] * a[0];
        const Ratio inner = a[1] - a[0] * a[2];
        return {sum({one, a[2], a[1], a[0]}), sum({one, -a[2], a[1], -a[0]}), outer - inner, outer + inner};
    }
    if (discrete || degree > 4) throw NoShortForm();
    if (degree == 1) return {a[0]};
    if (degree == 2) return {a[0], a[1]};
    if (degree == 3) return {a[0], a[2], a[2] * a[1] - a[0]};
    return {a[0], a[3], a[1], sum({a[3] * a[2] * a[1], -a[1] * a[1], -a[3] * a[3] * a[0]})};
}

}  // namespace

std::optional<Signs::Known> Signs::knownOf(Expr atom) const {
    if (const auto leaf = leaves_.find(atom); leaf != leaves_.end()) return leaf->second;
    const Node node = algebra_->graph()[atom];
    // A root's radicand is a condition for existence of its own.
    if (node.op == Op::Exp || node.op == Op::Cosh || node.op == Op::Sqrt) return Known::Positive;
    if (node.op == Op::Abs) return Known::NotNegative;
    const bool follows = node.op == Op::Power || node.op == Op::Cbrt;
    return follows && plainSign(algebra_->ratioOf(node.a)) > 0 ? std::optional(Known::Positive)
                                                               : std::nullopt;
}

/// From the signs of the terms alone.
int Signs::plainSign(const Ratio& ratio) const {
    if (ratio.isZero()) return 0;
    int sign = ratio.coefficient > 0 ? 1 : -1;
    for (const auto& [factor, exponent] : factorsOf(ratio)) {
        bool strict = exponent < 0;
        bool oneSign = true;
        for (const auto& [monomial, coefficient] : numerator(factor)) {
            oneSign = oneSign && coefficient > 0 && std::ranges::all_of(monomial, [&](const AtomPower& part) {
                          return part.exponent % 2 == 0 || knownOf(part.atom);
                      });
            strict = strict || std::ranges::all_of(monomial, [&](const AtomPower& part) {
                         return knownOf(part.atom) == Known::Positive;
                     });
        }
        if (!(oneSign && strict) && !(exponent < 0 && exponent % 2 == 0)) sign = 0;
    }
    return sign;
}

int Signs::signOf(const Ratio& ratio) const {
    int sign = plainSign(ratio);
    try {
        Ratio slack = ratio;
        for (size_t k = 0; k < slacks_.size() && sign == 0; ++k)
            sign = plainSign(slack = algebra_->substitute(slack, slacks_[k]));
    } catch (const NoShortForm&) {
        return 0;
    }
    return sign;
}

void Signs::assume(const Ratio& fact) {
    facts_.push_back(reduced(fact));
    try {
        Ratio excess = fact;
        for (const auto& slack : slacks_) excess = algebra_->substitute(excess, slack);
        const Expr amount = algebra_->graph().parameter(spare_++);
        leaves_[amount] = Known::Positive;
        // It exceeds 0 by an amount, or its gains exceed its losses by a share.
        Polynomial losses = numerator(excess);
        std::erase_if(losses, [](const auto& term) { return term.second > 0; });
        const Ratio surpluses[] = {Ratio::atom(amount),
                                   -factorise(losses) * Ratio::atom(amount) / denominator(excess)};
        const size_t ways = plainSign(surpluses[1]) > 0 ? 2 : 1;
        // A parameter that comes out positive loses nothing of what was known.
        std::optional<std::map<Expr, Expr>> slack;
        bool faithful = false;
        for (size_t way = 0; way < ways; ++way) {
            const Polynomial equation = numerator(excess - surpluses[way]);
            for (const auto& known : leaves_) {
                if (faithful || known.first == amount || !algebra_->involves(excess, known.first)) continue;
                const std::optional<Ratio> value = algebra_->solveLinear(equation, known.first);
                faithful = value && plainSign(*value) > 0;
                if (value && (!slack || faithful)) slack.emplace()[known.first] = algebra_->exprOf(*value);
            }
        }
        if (slack) slacks_.push_back(*slack);
    } catch (const NoShortForm&) {
        return;  // The fact is then used only as a whole.
    }
}

/// The sign of a + b√D is that of the greater half, and their squares have no root.
std::optional<Ratio> Signs::withoutRoot(const Polynomial& sum) const {
    for (const auto& term : sum) {
        for (const AtomPower& part : term.first) {
            if (algebra_->graph()[part.atom].op != Op::Sqrt) continue;
            std::map<int, Polynomial> halves = collect(sum, part.atom);
            if (halves.rbegin()->first != 1) return {};
            // D + b√D is √D (√D + b).
            const Ratio swapped = factorise(halves[1]) * algebra_->ratioOf(algebra_->graph()[part.atom].a) +
                                  factorise(halves[0]) * Ratio::atom(part.atom);
            const auto isLong = [&](const Factor& factor) {
                return factor.sum.size() >= sum.size() && collect(factor.sum, part.atom).size() > 1;
            };
            if (std::ranges::none_of(swapped.factors, isLong)) return swapped;
            const Ratio a = factorise(halves[0]);
            const Ratio b = factorise(halves[1]) * Ratio::atom(part.atom);
            const Ratio gap = algebra_->simplify(b * b) - a * a;
            const int first = signOf(a);
            const int second = signOf(b);
            if (first != 0 && first == second) return Ratio{static_cast<double>(first)};
            if (first != 0 && second != 0) return gap * Ratio{static_cast<double>(second)};
            const int greater = signOf(gap);
            return greater == 0 ? std::nullopt : std::optional(greater > 0 ? b : a);
        }
    }
    return {};
}

Ratio Signs::reduced(const Ratio& ratio) const {
    if (ratio.isZero()) return ratio;
    if (const int sign = signOf(ratio)) return {static_cast<double>(sign)};
    Ratio rest{ratio.coefficient > 0 ? 1.0 : -1.0};
    for (const auto& [factor, exponent] : factorsOf(ratio)) {
        if (exponent < 0 && exponent % 2 == 0) continue;
        Ratio same = factor;
        if (const int sign = signOf(factor)) {
            same = {static_cast<double>(sign)};
        } else if (const std::optional<Ratio> rational =
                       factor.factors.empty() ? std::nullopt : withoutRoot(numerator(factor))) {
            same = reduced(*rational);
        }
        rest = rest * power(same, exponent % 2 == 0 ? 2 : 1);
    }
    for (const Ratio& fact : facts_) {
        // Where a fact holds its factors are not 0, so their squares can go.
        while (!factorsOf(fact).empty() && factorsOf(denominator(rest / fact)).empty()) rest = rest / fact;
    }
    return rest;
}

std::vector<Ratio> Signs::essential(const std::vector<Ratio>& conditions) const {
    std::vector<Ratio> kept;
    bool critical = false;
    for (const Ratio& condition : conditions) {
        const Ratio rest = reduced(condition);
        if (factorsOf(rest).empty() && rest.coefficient < 0) return {rest};
        if (!factorsOf(rest).empty()) kept.push_back(rest);
        critical = critical || rest.isZero();
    }
    if (critical) return {Ratio()};
    for (size_t k = kept.size(); k-- > 0;) {
        for (size_t other = 0; other < kept.size(); ++other) {
            if (other == k) continue;
            Signs given = *this;
            given.assume(kept[other]);
            const Ratio rest = given.reduced(kept[k]);
            if (factorsOf(rest).size() < factorsOf(kept[k]).size() && !factorsOf(rest).empty()) {
                kept[k] = rest;
                return essential(kept);
            }
            if (!factorsOf(rest).empty()) continue;
            if (rest.coefficient <= 0) return {rest};
            kept.erase(kept.begin() + static_cast<int>(k));
            break;
        }
    }
    return kept;
}

Ratio determinant(const RatioMatrix& matrix) {
    if (matrix.empty()) return {1};
    std::vector<Ratio> terms;
    for (size_t k = 0; k < matrix.size(); ++k) {
        if (matrix[k][0].isZero()) continue;
        RatioMatrix minor = matrix;
        minor.erase(minor.begin() + static_cast<int>(k));
        for (std::vector<Ratio>& row : minor) row.erase(row.begin());
        terms.push_back(Ratio{k % 2 == 0 ? 1.0 : -1.0} * matrix[k][0] * determinant(minor));
    }
    return sum(terms);
}

CharacteristicPolynomial characteristicOf(Algebra& algebra, const RatioMatrix& jacobian, const Signs& signs,
                                          bool discrete, int neutral, Expr eigenvalue) {
    const int size = static_cast<int>(jacobian.size());
    Digraph links(size);
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) {
            if (!jacobian[i][j].isZero()) links[i].push_back(j);
        }
    }
    CharacteristicPolynomial spectrum;
    for (const std::vector<int>& component : strongComponents(links)) {
        constexpr size_t largestBlock = 5;
        if (component.size() > largestBlock) throw NoShortForm();
        RatioMatrix block = submatrix(jacobian, component);
        bool metzler = !discrete && block.size() > 2;
        for (size_t i = 0; i < block.size(); ++i) {
            for (size_t j = 0; j < block.size(); ++j) {
                metzler = metzler && (i == j || block[i][j].isZero() || signs.signOf(block[i][j]) > 0);
                block[i][j] = -block[i][j];
            }
        }
        metzler = metzler && !determinant(block).isZero();
        for (std::vector<int> leading; metzler && leading.size() < block.size();) {
            leading.push_back(static_cast<int>(leading.size()));
            spectrum.conditions.insert(spectrum.conditions.begin(),
                                       algebra.simplify(determinant(submatrix(block, leading))));
        }
        for (size_t i = 0; i < block.size(); ++i) block[i][i] = block[i][i] + Ratio::atom(eigenvalue);
        for (const auto& [factor, exponent] : factorsOf(algebra.simplify(determinant(block)))) {
            std::map<int, Polynomial> parts = collect(numerator(factor), eigenvalue);
            const int degree = parts.rbegin()->first;
            std::vector<Ratio> monic;
            for (int k = 0; k <= degree && degree > 0; ++k)
                monic.push_back(algebra.simplify(factorise(parts[k]) / factorise(parts[degree])));
            for (int count = 0; count < exponent && degree > 0; ++count) {
                spectrum.factors.push_back(monic);
                if (metzler ||
                    (degree == 1 && (monic[0] + Ratio{discrete ? 1.0 : 0.0}).isZero() && neutral-- > 0))
                    continue;
                for (const Ratio& condition : stabilityTest(monic, discrete))
                    spectrum.conditions.push_back(algebra.simplify(condition));
            }
        }
    }
    return spectrum;
}

}  // namespace retrato
