#include <algorithm>
#include <charconv>
#include <cmath>
#include <unordered_map>

#include "core/model/model.h"
#include "core/model/names.h"

// An expression is gathered as a sum of products of powers of atoms. That is done twice, with products of
// sums multiplied out and not, and the shorter result is the one shown.
namespace retrato {
namespace {

using enum Term::Kind;

struct TooBig {};

struct Monomial {
    double coefficient = 1;
    std::map<int, int> powers;  ///< by atom
};
using Polynomial = std::vector<Monomial>;

/// Hides the rounding of sums and products of typed numbers: 0.1 + 0.2 is shown as 0.3.
double tidy(double value) {
    char digits[32];
    const char* end =
        std::to_chars(digits, digits + sizeof digits, value, std::chars_format::general, 14).ptr;
    std::from_chars(digits, end, value);
    return value;
}

Term productOf(std::vector<Term> factors) {
    if (factors.size() > 1) return {.kind = Product, .children = std::move(factors)};
    return factors.empty() ? Term::number(1) : std::move(factors[0]);
}

class Gatherer {
public:
    Gatherer(const Model& model, const Graph& graph, int mostNodes, bool multiplyOut)
        : model_(model), graph_(graph), mostNodes_(mostNodes), multiplyOut_(multiplyOut) {}

    Term gather(const std::vector<Expr>& nodes) {
        for (const Expr e : nodes) gathered_[e] = polynomial(e);
        return termOf(nodes.back());
    }

private:
    /// The order of factors in a product.
    enum class Rank { Parameter, FixedGroup, Variable, Other };
    struct Atom {
        Term term;
        Rank rank;
        int index;
    };

    Polynomial atom(Term term, Rank rank, int index) {
        if (partsOf(term) > mostNodes_) throw TooBig();
        const auto [entry, fresh] = atomsByText_.try_emplace(toText(term), static_cast<int>(atoms_.size()));
        if (fresh) atoms_.push_back({std::move(term), rank, index});
        return {{1, {{entry->second, 1}}}};
    }

    Polynomial group(Term term, Expr e) {
        const bool varies = graph_.uses(e, Op::Variable) || graph_.uses(e, Op::Time);
        return atom(std::move(term), varies ? Rank::Other : Rank::FixedGroup, e);
    }

    /// A sum as one factor, under its name if the model defines it.
    Polynomial whole(Expr e) {
        if (gathered_.at(e).size() <= 1) return gathered_.at(e);
        const auto defined = std::ranges::find(model_.definitions, e, &Definition::value);
        return group(defined == model_.definitions.end() ? termOf(e) : Term::name(defined->name), e);
    }

    void add(Polynomial& sum, const Monomial& monomial) const {
        constexpr double cancelled = 1e-14;
        const auto like = std::ranges::find(sum, monomial.powers, &Monomial::powers);
        if (like == sum.end()) {
            sum.push_back(monomial);
            return;
        }
        like->coefficient += monomial.coefficient;
        if (std::abs(like->coefficient) < cancelled * std::abs(monomial.coefficient)) sum.erase(like);
        if (std::ssize(sum) > mostNodes_) throw TooBig();
    }

    Polynomial times(const Polynomial& a, const Polynomial& b) const {
        Polynomial product;
        for (const Monomial& left : a) {
            for (Monomial both : b) {
                both.coefficient *= left.coefficient;
                for (const auto& [atom, power] : left.powers) {
                    both.powers[atom] += power;
                    if (both.powers[atom] == 0) both.powers.erase(atom);
                }
                add(product, both);
            }
        }
        return product;
    }

    Polynomial factor(Expr e) { return multiplyOut_ ? gathered_.at(e) : whole(e); }

    Polynomial raised(Expr base, int exponent) {
        constexpr int mostPower = 1000;
        if (multiplyOut_ && exponent == 2) return times(gathered_.at(base), gathered_.at(base));
        Polynomial result = whole(base);
        if (result.empty() && exponent <= 0) throw TooBig();
        for (Monomial& monomial : result) {
            monomial.coefficient = std::pow(monomial.coefficient, exponent);
            for (auto& [atom, power] : monomial.powers) {
                power *= exponent;
                if (std::abs(power) > mostPower) throw TooBig();
            }
        }
        return result;
    }

    Polynomial leaf(const Node& node) {
        const int parameters = static_cast<int>(model_.parameters.size());
        if (node.op == Op::Constant) return node.value == 0 ? Polynomial{} : Polynomial{{node.value}};
        if (node.op == Op::Time) return atom(Term::name("t"), Rank::Variable, model_.size());
        if (node.op == Op::Parameter && node.a < parameters)
            return atom(Term::name(model_.parameters[node.a].name), Rank::Parameter, node.a);
        if (node.op == Op::Parameter)
            return atom({.kind = Call,
                         .text = model_.variables.at(node.a - parameters).name,
                         .children = {Term::number(0)}},
                        Rank::Parameter, node.a);
        if (node.a < model_.size())
            return atom(Term::name(model_.variables[node.a].name), Rank::Variable, node.a);
        return atom({.kind = Call,
                     .text = "eq",
                     .children = {Term::name(model_.variables.at(node.a - model_.size()).name)}},
                    Rank::FixedGroup, node.a);
    }

    Polynomial polynomial(Expr e) {
        const Node node = graph_[e];
        if (arity(node.op) == 0) return leaf(node);
        switch (node.op) {
            case Op::Negate: return times(gathered_.at(node.a), {{-1}});
            case Op::Add:
            case Op::Subtract: {
                Polynomial sum = gathered_.at(node.a);
                for (const Monomial& monomial :
                     times(gathered_.at(node.b), {{node.op == Op::Add ? 1.0 : -1.0}}))
                    add(sum, monomial);
                return sum;
            }
            case Op::Multiply:
            case Op::Scale: return times(factor(node.a), factor(node.b));
            case Op::Divide:
            case Op::Share: return times(factor(node.a), raised(node.b, -1));
            case Op::Square: return raised(node.a, 2);
            default: break;
        }
        constexpr double mostWholePower = 64;
        const double exponent = node.op == Op::Power && graph_.isConstant(node.b) ? graph_[node.b].value : 0;
        if (exponent != 0 && exponent == std::round(exponent) && std::abs(exponent) <= mostWholePower)
            return raised(node.a, static_cast<int>(exponent));
        return group(operation(node), e);
    }

    Term operation(const Node& node) const {
        Term term{.kind = Call};
        for (const Expr operand : {node.a, node.b, node.c})
            if (std::ssize(term.children) < arity(node.op)) term.children.push_back(termOf(operand));
        const auto functions = builtInFunctions();
        if (const auto named = std::ranges::find(functions, node.op, &BuiltInFunction::op);
            named != functions.end()) {
            term.text = named->name;
        } else {
            term.kind = node.op == Op::Power ? Power : Compare;
            term.text = node.op == Op::Less        ? "<"
                        : node.op == Op::LessEqual ? "<="
                        : node.op == Op::Equal     ? "=="
                                                   : "";
        }
        return term;
    }

    /// Without its sign. A third is written as a quotient, not as 0.333….
    Term termOf(const Monomial& monomial) const {
        std::vector<Term> above;
        std::vector<Term> below;
        const double size = std::abs(monomial.coefficient);
        constexpr size_t mostPlainDigits = 8;
        constexpr int mostDenominator = 400;
        int denominator = 1;
        while (denominator <= mostDenominator && toText(tidy(size * denominator)).size() > mostPlainDigits)
            ++denominator;
        if (denominator > mostDenominator) denominator = 1;
        if (tidy(size * denominator) != 1) above.push_back(Term::number(tidy(size * denominator)));
        if (denominator != 1) below.push_back(Term::number(denominator));

        std::vector<std::pair<int, int>> powers(monomial.powers.begin(), monomial.powers.end());
        std::ranges::sort(powers, {}, [&](const auto& entry) {
            return std::pair(atoms_[entry.first].rank, atoms_[entry.first].index);
        });
        for (const auto& [atom, power] : powers) {
            const Term& base = atoms_[atom].term;
            (power > 0 ? above : below)
                .push_back(std::abs(power) == 1 ? base
                                                : Term::of(Power, base, Term::number(std::abs(power))));
        }
        return below.empty() ? productOf(std::move(above))
                             : Term::of(Quotient, productOf(std::move(above)), productOf(std::move(below)));
    }

    Term termOf(Expr e) const {
        Term sum{.kind = Sum};
        int parts = 0;
        for (const Monomial& monomial : gathered_.at(e)) {
            if (!std::isfinite(monomial.coefficient)) throw TooBig();
            sum.children.push_back(monomial.coefficient < 0 ? Term::of(Negate, termOf(monomial))
                                                            : termOf(monomial));
            parts += partsOf(sum.children.back());
            if (parts > mostNodes_) throw TooBig();
        }
        if (sum.children.size() > 1) return sum;
        return sum.children.empty() ? Term::number(0) : std::move(sum.children[0]);
    }

    const Model& model_;
    const Graph& graph_;
    int mostNodes_;
    bool multiplyOut_;
    std::vector<Atom> atoms_;
    std::unordered_map<std::string, int> atomsByText_;
    std::unordered_map<Expr, Polynomial> gathered_;
};

}  // namespace

std::optional<Term> toTerm(const Model& model, const Graph& graph, Expr e, int mostNodes) {
    // Gathering shrinks an expression, but rarely by more than this factor.
    constexpr int mostShrinking = 20;
    const std::vector<Expr> nodes = graph.reachable({&e, 1});
    if (std::ssize(nodes) > static_cast<long long>(mostShrinking) * mostNodes) return std::nullopt;
    std::optional<Term> best;
    for (const bool multiplyOut : {false, true}) {
        try {
            // Terms that cancel in the end take room on the way.
            Term term = Gatherer(model, graph, 2 * mostNodes, multiplyOut).gather(nodes);
            if (partsOf(term) <= (best ? partsOf(*best) - 1 : mostNodes)) best = std::move(term);
        } catch (const TooBig&) {
            continue;
        }
    }
    return best;
}

}  // namespace retrato
