#include "core/epidemic/ratio.h"

#include <algorithm>
#include <cmath>
#include <ranges>

namespace retrato {
namespace {

constexpr size_t longestSum = 64;
constexpr int mostAdditions = 5000;
constexpr int highestPower = 16;
/// Coefficients that agree this closely cancel.
constexpr double rounding = 1e-12;

void addTerm(Polynomial& sum, const Powers& powers, double coefficient) {
    double& total = sum[powers];
    total += coefficient;
    if (std::abs(total) <= rounding * std::abs(coefficient)) sum.erase(powers);
    if (sum.size() > longestSum) throw NoShortForm();
}

Powers combined(Powers a, const Powers& b, int sign = 1) {
    for (size_t i = 0; i < a.size(); ++i) a[i] += sign * b[i];
    return a;
}

Polynomial expanded(const Ratio& ratio, size_t symbols) {
    Polynomial product{{Powers(symbols), ratio.coefficient}};
    for (const auto& [factor, exponent] : ratio.factors) {
        for (int k = 0; k < exponent; ++k) {
            Polynomial next;
            for (const auto& [a, x] : product) {
                for (const auto& [b, y] : factor) addTerm(next, combined(a, b), x * y);
            }
            product = std::move(next);
        }
    }
    return product;
}

std::optional<Polynomial> exactQuotient(Polynomial rest, const Polynomial& divisor) {
    Polynomial quotient;
    const auto& [leading, leadingCoefficient] = *divisor.rbegin();
    while (!rest.empty()) {
        const Powers powers = combined(rest.rbegin()->first, leading, -1);
        const bool tooLong = quotient.size() == longestSum || rest.size() + divisor.size() > longestSum;
        if (std::ranges::min(powers) < 0 || tooLong) return {};
        const double coefficient = quotient[powers] = rest.rbegin()->second / leadingCoefficient;
        for (const auto& [b, y] : divisor) addTerm(rest, combined(powers, b), -coefficient * y);
    }
    return quotient;
}

double valueOf(const Polynomial& sum, const Vector& symbols) {
    double total = 0;
    for (const auto& [powers, coefficient] : sum) {
        double product = coefficient;
        for (size_t i = 0; i < powers.size(); ++i) {
            for (int k = 0; k < powers[i]; ++k) product *= symbols[i];
        }
        total += product;
    }
    return total;
}

int degree(const Polynomial& sum, int symbol) {
    int highest = 0;
    for (const auto& [powers, coefficient] : sum) highest = std::max(highest, powers[symbol]);
    return highest;
}

Term number(double value) { return {.kind = Term::Kind::Number, .value = value}; }

Term joined(Term::Kind kind, std::vector<Term> parts) {
    if (parts.empty()) return number(1);
    return parts.size() == 1 ? parts.front() : Term{.kind = kind, .children = std::move(parts)};
}

Term raised(const Term& base, int exponent) {
    return exponent == 1 ? base : Term{.kind = Term::Kind::Power, .children = {base, number(exponent)}};
}

Term withSign(Term term, double sign) {
    return sign < 0 ? Term{.kind = Term::Kind::Negate, .children = {std::move(term)}} : term;
}

/// Added terms come before subtracted ones and a constant before the rest, as in 1 − p.
Term termOfSum(const Polynomial& sum, const std::vector<Term>& symbols) {
    std::vector<Term> terms;
    for (const auto& [powers, coefficient] : sum | std::views::reverse) {
        std::vector<Term> parts;
        if (std::abs(std::abs(coefficient) - 1) > rounding) parts.push_back(number(std::abs(coefficient)));
        for (size_t i = 0; i < powers.size(); ++i) {
            if (powers[i] > 0) parts.push_back(raised(symbols[i], powers[i]));
        }
        const auto at = std::ranges::max(powers) == 0 ? terms.begin() : terms.end();
        terms.insert(at, withSign(joined(Term::Kind::Product, std::move(parts)), coefficient));
    }
    std::ranges::stable_partition(terms, [](const Term& term) { return term.kind != Term::Kind::Negate; });
    return joined(Term::Kind::Sum, std::move(terms));
}

}  // namespace

double Ratio::at(const Vector& symbols) const {
    double product = coefficient;
    for (const auto& [factor, exponent] : factors) product *= std::pow(valueOf(factor, symbols), exponent);
    return product;
}

bool Ratio::involves(int symbol) const {
    return std::ranges::any_of(factors, [&](const auto& factor) { return degree(factor.first, symbol) > 0; });
}

Ratio operator*(Ratio a, const Ratio& b) {
    a.coefficient *= b.coefficient;
    if (a.isZero()) return {};
    for (const auto& [factor, exponent] : b.factors) {
        const int total = a.factors[factor] += exponent;
        if (total == 0) a.factors.erase(factor);
        if (std::abs(total) > highestPower) throw NoShortForm();
    }
    return a;
}

Ratio operator-(Ratio a) {
    a.coefficient = -a.coefficient;
    return a;
}

Ratio power(Ratio a, int exponent) {
    if (exponent == 0) return {1};
    if ((a.isZero() && exponent < 0) || std::abs(exponent) > highestPower) throw NoShortForm();
    a.coefficient = std::pow(a.coefficient, exponent);
    for (auto& factor : a.factors) factor.second *= exponent;
    return Ratio{1} * a;
}

Ratio Algebra::symbol(int index) const {
    Powers powers(typical_.size());
    powers[index] = 1;
    return {1, {{Polynomial{{powers, 1}}, 1}}};
}

Ratio Algebra::factorise(Polynomial sum, const std::vector<Polynomial>& likely) const {
    if (sum.empty()) return {};
    Ratio result{1};
    for (const Polynomial& factor : likely) {
        while (const std::optional<Polynomial> quotient = exactQuotient(sum, factor)) {
            sum = *quotient;
            ++result.factors[factor];
        }
    }
    Powers common = sum.begin()->first;
    for (const auto& [powers, coefficient] : sum) {
        for (size_t i = 0; i < common.size(); ++i) common[i] = std::min(common[i], powers[i]);
    }
    for (int i = 0; i < std::ssize(common); ++i) {
        if (common[i] > 0) result = result * power(symbol(i), common[i]);
    }
    const double first = sum.begin()->second;
    result.coefficient = sum.size() == 1 ? first : std::copysign(first, valueOf(sum, typical_));
    if (sum.size() == 1) return result;
    Polynomial rest;
    for (const auto& [powers, coefficient] : sum)
        rest[combined(powers, common, -1)] = coefficient / result.coefficient;
    ++result.factors[rest];
    return result;
}

Ratio Algebra::add(const Ratio& a, const Ratio& b) {
    if (a.isZero() || b.isZero()) return a.isZero() ? b : a;
    if (++additions_ > mostAdditions) throw NoShortForm();
    const auto exponentIn = [](const Ratio& ratio, const Polynomial& factor) {
        const auto found = ratio.factors.find(factor);
        return found == ratio.factors.end() ? 0 : found->second;
    };
    Ratio common{1};
    std::vector<Polynomial> likely;
    for (const Ratio* ratio : {&a, &b}) {
        for (const auto& [factor, exponent] : ratio->factors) {
            const int least = std::min(exponentIn(a, factor), exponentIn(b, factor));
            if (least != 0) common.factors[factor] = least;
            if (factor.size() > 1) likely.push_back(factor);
        }
    }
    const Ratio inverse = power(common, -1);
    Polynomial sum = expanded(a * inverse, typical_.size());
    for (const auto& [powers, coefficient] : expanded(b * inverse, typical_.size()))
        addTerm(sum, powers, coefficient);
    return common * factorise(std::move(sum), likely);
}

Ratio Algebra::substitute(const Ratio& in, int symbol, const Ratio& value) {
    Ratio result{in.coefficient};
    for (const auto& [factor, exponent] : in.factors) {
        std::map<int, Polynomial> byPower;
        for (const auto& [powers, coefficient] : factor) {
            Powers others = powers;
            const int own = std::exchange(others[symbol], 0);
            byPower[own][others] = coefficient;
        }
        Ratio sum;
        for (const auto& [own, part] : byPower) sum = add(sum, factorise(part, {}) * power(value, own));
        result = result * power(sum, exponent);
    }
    return result;
}

std::optional<Ratio> Algebra::root(const Ratio& of, int symbol) const {
    for (const auto& [factor, exponent] : of.factors) {
        if (exponent < 0 || factor.size() == 1 || degree(factor, symbol) != 1) continue;
        Polynomial slope;
        Polynomial offset;
        for (const auto& [powers, coefficient] : factor) {
            Powers others = powers;
            Polynomial& part = std::exchange(others[symbol], 0) == 1 ? slope : offset;
            part[others] = coefficient;
        }
        return -factorise(offset, {}) * power(factorise(slope, {}), -1);
    }
    return {};
}

Term toTerm(const Ratio& ratio, const std::vector<Term>& symbols) {
    std::vector<Term> above;
    std::vector<Term> below;
    const double size = std::abs(ratio.coefficient);
    if (size > 0 && size < 1 - rounding && std::abs(std::remainder(1 / size, 1)) < rounding / size) {
        below.push_back(number(std::round(1 / size)));
    } else if (std::abs(size - 1) > rounding) {
        above.push_back(number(size));
    }
    // Symbols come first and sums last, each in the order of the symbols.
    for (const bool sums : {false, true}) {
        for (const auto& [factor, exponent] : ratio.factors | std::views::reverse) {
            if ((factor.size() > 1) != sums) continue;
            (exponent > 0 ? above : below).push_back(raised(termOfSum(factor, symbols), std::abs(exponent)));
        }
    }
    Term term = joined(Term::Kind::Product, std::move(above));
    if (!below.empty())
        term = joined(Term::Kind::Quotient, {term, joined(Term::Kind::Product, std::move(below))});
    return withSign(std::move(term), ratio.coefficient);
}

}  // namespace retrato
