#include "core/model/to_term.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <ranges>

#include "core/base/numbers.h"
#include "core/model/names.h"

namespace retrato {
namespace {

using enum Term::Kind;

/// Hides the rounding of sums and products of typed numbers: 0.1 + 0.2 is shown as 0.3.
double tidy(double value, int count = 13) {
    const std::string digits = shortText(value, count);
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

/// The least whole number that makes each of `values` short, so that a third is not 0.333…; else 1.
int denominatorOf(const Vector& values) {
    constexpr size_t mostPlainDigits = 8;
    constexpr int mostDenominator = 400;
    for (const bool whole : {true, false}) {
        for (int denominator = 1; denominator <= mostDenominator; ++denominator) {
            const auto isShort = [&](double x) {
                const double scaled = tidy(x * denominator);
                return toText(scaled).size() <= mostPlainDigits &&
                       (!whole || denominator == 1 || scaled == std::round(scaled));
            };
            if (std::ranges::all_of(values, isShort)) return denominator;
        }
    }
    return 1;
}

Term joined(Term::Kind kind, std::vector<Term> parts) {
    if (parts.size() > 1) return {.kind = kind, .children = std::move(parts)};
    return parts.empty() ? Term::number(kind == Sum ? 0 : 1) : std::move(parts[0]);
}

/// A positive number as a numerator over a whole number: 2/3, π/2, (1 + √5)/2, or else its digits over 1.
std::pair<Term, int> fractionOf(double value) {
    const auto isWhole = [](double x) {
        return x > 0.5 && x < 1e4 && std::abs(x - std::round(x)) < 2e-12 * x;
    };
    const int denominator = denominatorOf({value});
    const Term plain = Term::number(tidy(value * denominator));
    constexpr size_t mostPlainDigits = 10;
    if (toText(plain.value).size() <= mostPlainDigits) return {plain, denominator};
    if (isWhole(1 / value)) return {Term::number(1), static_cast<int>(std::lround(1 / value))};
    constexpr int mostDenominator = 20;
    constexpr int mostOffset = 40;
    for (int below = 1; below <= mostDenominator; ++below) {
        if (const double times = value * below / std::numbers::pi; isWhole(times))
            return {times < 1.5 ? Term::name("π")
                                : Term::of(Product, Term::number(std::round(times)), Term::name("π")),
                    below};
        for (int k = 0; k <= 2 * mostOffset; ++k) {
            const int offset = k % 2 == 1 ? (k + 1) / 2 : -k / 2;
            const double surd = value * below - offset;
            if (!isWhole(surd * surd)) continue;
            const Term root{
                .kind = Call, .text = "sqrt", .children = {Term::number(std::round(surd * surd))}};
            if (offset == 0) return {root, below};
            return {offset < 0
                        ? Term::of(Sum, root, Term::of(Negate, Term::number(-offset)))
                        : Term::of(Sum, Term::number(offset), surd < 0 ? Term::of(Negate, root) : root),
                    below};
        }
    }
    return {plain, denominator};
}

class TermWriter {
public:
    TermWriter(const Model& model, const Graph& graph, int mostParts, AtomNames names)
        : model_(model), graph_(graph), mostParts_(mostParts), names_(std::move(names)) {}

    /// The shorter of two forms: with products of sums multiplied out, and not.
    Term gathered(Expr e) {
        if (2 * ++depth_ > mostParts_) throw NoShortForm();
        const AtomTest bracketed = [&](Expr part, bool inProduct) {
            return inProduct && (graph_[part].op == Op::Add || graph_[part].op == Op::Subtract);
        };
        std::optional<Term> best;
        for (const AtomTest& isAtom : {bracketed, AtomTest()}) {
            const std::optional<Polynomial> sum = expand(graph_, {&e, 1}, isAtom)[0];
            if (!sum || std::ssize(*sum) > mostParts_) continue;
            Term term = termOf(*sum, 1);
            if (partsOf(term) <= (best ? partsOf(*best) - 1 : mostParts_)) best = std::move(term);
        }
        --depth_;
        return best ? *best : throw NoShortForm();
    }

    Term termOf(Ratio ratio) {
        derived_ = true;
        std::ranges::stable_sort(ratio.factors, {}, [](const Factor& factor) { return factor.sum.size(); });
        Vector scales;
        for (const auto& [sum, exponent] : ratio.factors)
            ratio.coefficient /= std::pow(scales.emplace_back(scaleOf(sum)), exponent);
        std::vector<std::pair<Term, int>> sums;
        for (size_t k = 0; k < scales.size(); ++k) {
            const auto& [sum, exponent] = ratio.factors[k];
            // A difference can take the sign.
            const bool mixed = std::ranges::any_of(sum, [](const auto& term) { return term.second < 0; });
            const double sign = mixed && exponent == 1 && ratio.coefficient < 0 ? -1 : 1;
            ratio.coefficient *= sign;
            sums.emplace_back(collected(sum, sign * scales[k]), exponent);
        }
        return termOf(ratio.atoms, ratio.coefficient, std::move(sums));
    }

private:
    /// A long sum by the powers of one atom, where that is shorter: a variable, or else the commonest.
    Term collected(const Polynomial& sum, double scale) {
        const Term plain = termOf(sum, scale);
        constexpr size_t longestPlainSum = 4;
        if (sum.size() <= longestPlainSum) return plain;
        std::map<Expr, size_t> counts;
        for (const auto& term : sum) {
            for (const AtomPower& part : term.first)
                counts[part.atom] += graph_[part.atom].op == Op::Variable ? sum.size() : 1;
        }
        const Expr atom =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
        const std::map<int, Polynomial> parts = collect(sum, atom);
        std::vector<Term> terms;
        for (const auto& [exponent, part] : parts | std::views::reverse) {
            const Term term = termOf(factorise(part) * Ratio{scale, power({{atom, 1}}, exponent)});
            std::ranges::copy(term.kind == Sum ? term.children : std::vector{term},
                              std::back_inserter(terms));
        }
        std::ranges::stable_partition(terms, [](const Term& term) { return term.kind != Negate; });
        const Term grouped = joined(Sum, std::move(terms));
        return partsOf(grouped) < partsOf(plain) ? grouped : plain;
    }

    /// The multiple of a sum that has the shortest numbers and is typically positive.
    double scaleOf(const Polynomial& sum) const {
        std::pair best{SIZE_MAX, 1.0};
        double value = 0;
        for (const auto& [monomial, own] : sum) {
            double product = own;
            for (const auto& [atom, exponent] : monomial)
                product *= std::pow(typicalValue(model_, graph_, atom), exponent);
            value += product;
            Vector scaled;
            for (const auto& term : sum) scaled.push_back(std::abs(term.second / own));
            const int denominator = denominatorOf(scaled);
            size_t length = 0;
            for (const double x : scaled) length += toText(tidy(x * denominator)).size();
            best = std::min(best, {length, denominator / std::abs(own)});
        }
        const bool mixed = std::ranges::any_of(sum, [](const auto& term) { return term.second < 0; });
        return mixed && value < 0 ? -best.second : best.second;
    }

    /// Parameters come first in a product, then what else is fixed, then variables, then the rest.
    std::pair<int, int> rankOf(Expr atom) const {
        const Node node = graph_[atom];
        if (node.op == Op::Parameter || node.op == Op::Variable)
            return {node.op == Op::Variable ? 2 : 0, node.a};
        if (node.op == Op::Time) return {2, model_.size()};
        return {graph_.uses(atom, Op::Variable) || graph_.uses(atom, Op::Time) ? 3 : 1, atom};
    }

    /// Added terms come before subtracted ones, and fixed terms before those that vary, as in γ + βI − μ.
    Term termOf(const Polynomial& sum, double scale) {
        std::multimap<std::tuple<bool, int, std::vector<std::pair<int, int>>>, Term> ordered;
        for (const auto& [monomial, coefficient] : sum) {
            int varying = 0;
            std::vector<std::pair<int, int>> ranks;
            for (const auto& [atom, exponent] : monomial)
                varying += ranks.emplace_back(rankOf(atom)).first >= 2 ? std::abs(exponent) : 0;
            std::ranges::sort(ranks);
            ordered.emplace(std::tuple(coefficient * scale < 0, varying, ranks),
                            termOf(monomial, coefficient * scale, {}));
        }
        std::vector<Term> terms;
        for (auto& entry : ordered) terms.push_back(std::move(entry.second));
        return joined(Sum, std::move(terms));
    }

    Term termOf(Monomial atoms, double coefficient, std::vector<std::pair<Term, int>> sums) {
        if (!std::isfinite(coefficient)) throw NoShortForm();
        auto [size, denominator] = fractionOf(std::abs(coefficient));
        // A half that the algebra made is not a typed 0.5.
        if (derived_ && denominator == 1 && (size.value == 0.5 || size.value == 0.25)) {
            denominator = static_cast<int>(1 / size.value);
            size.value = 1;
        }
        std::vector<std::pair<Term, int>> parts;
        if (size.kind != Number || size.value != 1) parts.emplace_back(size, 1);
        if (denominator != 1) parts.emplace_back(Term::number(denominator), -1);
        std::ranges::sort(atoms, {}, [&](const AtomPower& part) { return rankOf(part.atom); });
        for (const auto& [atom, exponent] : atoms) parts.emplace_back(nameOf(atom), exponent);
        std::ranges::move(sums, std::back_inserter(parts));
        std::vector<Term> above;
        std::vector<Term> below;
        for (auto& [base, exponent] : parts) {
            if (std::abs(exponent) != 1) base = Term::of(Power, base, Term::number(std::abs(exponent)));
            (exponent > 0 ? above : below).push_back(std::move(base));
        }
        Term term = joined(Product, std::move(above));
        if (!below.empty()) term = Term::of(Quotient, std::move(term), joined(Product, std::move(below)));
        return coefficient < 0 ? Term::of(Negate, std::move(term)) : term;
    }

    const Term& nameOf(Expr atom) {
        const auto known = names_.find(atom);
        return known != names_.end() ? known->second : names_.emplace(atom, describe(atom)).first->second;
    }

    Term describe(Expr atom) {
        const Node node = graph_[atom];
        const int parameters = static_cast<int>(model_.parameters.size());
        const auto call = [](const std::string& name, Term argument) {
            return Term{.kind = Call, .text = name, .children = {std::move(argument)}};
        };
        if (node.op == Op::Time) return Term::name(model_.independent);
        if (node.op == Op::Parameter)
            return node.a < parameters ? Term::name(model_.parameters[node.a].name)
                                       : call(model_.variables.at(node.a - parameters).name, Term::number(0));
        if (node.op == Op::Variable) {
            const Term name = Term::name(model_.variables[node.a % model_.size()].name);
            return node.a < model_.size() ? name : call("eq", name);
        }
        const auto functions = builtInFunctions();
        const auto named = std::ranges::find(functions, node.op, &BuiltInFunction::op);
        const std::map<Op, std::string> signs{{Op::Less, "<"}, {Op::LessEqual, "<="}, {Op::Equal, "=="}};
        Term term{.kind = Power};
        if (named != functions.end()) {
            term = {.kind = Call, .text = std::string(named->name)};
        } else if (signs.contains(node.op)) {
            term = {.kind = Compare, .text = signs.at(node.op)};
        } else if (node.op != Op::Power) {
            const auto defined = std::ranges::find(model_.definitions, atom, &Definition::value);
            return defined == model_.definitions.end() ? gathered(atom) : Term::name(defined->name);
        }
        for (const Expr operand : {node.a, node.b, node.c})
            if (operand >= 0) term.children.push_back(gathered(operand));
        return partsOf(term) <= mostParts_ ? term : throw NoShortForm();
    }

    const Model& model_;
    const Graph& graph_;
    int mostParts_;
    AtomNames names_;
    int depth_ = 0;
    bool derived_ = false;
};

}  // namespace

Term gatheredTerm(const Model& model, const Graph& graph, Expr e, int mostParts, const AtomNames& names) {
    // Gathering shrinks an expression, but rarely by more than this factor.
    constexpr long long mostShrinking = 20;
    if (std::ssize(graph.reachable({&e, 1})) > mostShrinking * mostParts) throw NoShortForm();
    return TermWriter(model, graph, mostParts, names).gathered(e);
}

std::optional<Term> toTerm(const Model& model, const Graph& graph, Expr e, int mostNodes) {
    try {
        return gatheredTerm(model, graph, e, mostNodes);
    } catch (const NoShortForm&) {
        return std::nullopt;
    }
}

Term toTerm(const Model& model, const Graph& graph, const Ratio& ratio, const AtomNames& names) {
    constexpr int mostPartsOfAtom = 200;
    return TermWriter(model, graph, mostPartsOfAtom, names).termOf(ratio);
}

Term withFewDigits(Term term, size_t mostCharacters) {
    if (term.kind == Number && toText(term.value).size() > mostCharacters) term.value = tidy(term.value, 4);
    for (Term& child : term.children) child = withFewDigits(std::move(child), mostCharacters);
    return term;
}

double typicalValue(const Model& model, const Graph& graph, Expr e) {
    constexpr double nudge = 1e-3;
    const auto leafValue = [&](const Node& leaf) {
        const double scatter = 1 + std::fmod(0.618 * leaf.a, 1);
        if (leaf.op == Op::Variable) return 0.1 * scatter;
        if (leaf.a >= std::ssize(model.parameters)) return 1 + nudge * scatter;
        const Parameter& own = model.parameters[leaf.a];
        return (own.value != 0 ? own.value : nudge * own.range.width()) * (1 - nudge * scatter);
    };
    const Vector moments =
        graph.uses(e, Op::Time) ? Vector{0.01, 0.37, 2.9, 11.3, 47.1, 203, 1e4} : Vector{0};
    double sum = 0;
    for (const double t : moments)
        sum +=
            evaluate(graph, e, [&](const Node& leaf) { return leaf.op == Op::Time ? t : leafValue(leaf); });
    return sum / static_cast<double>(moments.size());
}

}  // namespace retrato
