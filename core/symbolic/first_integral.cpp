#include "core/symbolic/first_integral.h"

#include <algorithm>
#include <cmath>

#include "core/symbolic/antiderivative.h"

namespace retrato {
namespace {

class IntegralSearch {
public:
    IntegralSearch(Algebra& algebra, const std::vector<Expr>& variables, const std::vector<Ratio>& rates)
        : algebra_(algebra), graph_(algebra.graph()), variables_(variables), rates_(rates) {}

    std::vector<Ratio> run() {
        const int size = static_cast<int>(variables_.size());
        for (int i = 0; i < size; ++i) {
            for (int j = i + 1; j < size; ++j) {
                const auto feeds = [&](Expr other) {
                    return other != variables_[i] && other != variables_[j] &&
                           (algebra_.involves(rates_[i], other) || algebra_.involves(rates_[j], other));
                };
                if (std::ranges::none_of(variables_, feeds) && searchPlane(i, j)) return found_;
            }
        }
        return attempt([&] { return undeterminedCoefficients(); }) ? found_ : std::vector<Ratio>();
    }

private:
    bool attempt(const std::function<std::vector<Ratio>()>& candidate) {
        try {
            found_ = candidate();
            return !found_.empty() && isConserved(found_);
        } catch (const NoShortForm&) {
            return false;
        }
    }

    Ratio slopeOf(const std::vector<Ratio>& terms, Expr by) {
        std::vector<Ratio> slopes;
        for (const Ratio& term : terms) slopes.push_back(algebra_.derivative(term, by));
        return algebra_.simplify(sum(slopes));
    }

    bool isConserved(const std::vector<Ratio>& terms) {
        // A jump has derivative 0, so that dry friction would pass for conservative.
        for (const Ratio& term : terms) {
            const Expr e = algebra_.exprOf(term);
            for (const Expr part : graph_.reachable({&e, 1})) {
                constexpr Op jumps[] = {Op::Sign, Op::Floor,     Op::Ceil,  Op::Step,  Op::Mod,
                                        Op::Less, Op::LessEqual, Op::Equal, Op::Select};
                if (std::ranges::count(jumps, graph_[part].op) > 0 && graph_.uses(part, Op::Variable))
                    return false;
            }
        }
        std::vector<Ratio> change;
        bool varies = false;
        for (size_t i = 0; i < variables_.size(); ++i) {
            const Ratio slope = slopeOf(terms, variables_[i]);
            varies = varies || !slope.isZero();
            change.push_back(slope * rates_[i]);
        }
        return varies && algebra_.simplify(sum(change)).isZero();
    }

    /// The factors of `ratio` that involve a variable.
    Ratio partWith(const Ratio& ratio, Expr variable, std::optional<Expr> without = {}) {
        Ratio part{1};
        for (const auto& [factor, exponent] : factorsOf(ratio)) {
            if (algebra_.involves(factor, variable) && !(without && algebra_.involves(factor, *without)))
                part = part * power(factor, exponent);
        }
        return part;
    }

    bool searchPlane(int i, int j) {
        const Expr x = variables_[i];
        const Expr y = variables_[j];
        const Ratio& p = rates_[i];
        const Ratio& q = rates_[j];
        if (p.isZero() || q.isZero())
            return attempt([&] { return std::vector{Ratio::atom(p.isZero() ? x : y)}; });
        const auto divergence = [&](const Ratio& weight) {
            return algebra_.derivative(weight * p, x) + algebra_.derivative(weight * q, y);
        };
        const auto tryWeight = [&](const std::function<Ratio()>& weightOf) {
            return attempt([&] {
                const Ratio weight = weightOf();
                if (!algebra_.simplify(divergence(weight)).isZero()) throw NoShortForm();
                std::vector<Ratio> terms = antiderivative(algebra_, algebra_.simplify(weight * p), y);
                const Ratio rest = algebra_.simplify(-weight * q - slopeOf(terms, x));
                const std::vector<Ratio> more = antiderivative(algebra_, rest, x);
                terms.insert(terms.begin(), more.begin(), more.end());
                return terms;
            });
        };
        // This leaves dy/dx in its lowest terms.
        const Ratio slope = q / p;
        const Ratio below = denominator(slope);
        const Ratio lowest = partWith(below / p, x) * partWith(below / p, y, x);
        const auto separating = [&] {
            const Ratio weight = Ratio{1} / (p * partWith(slope, y));
            return partWith(weight, x) * partWith(weight, y, x);
        };
        if (tryWeight([] { return Ratio{1}; }) || tryWeight(separating) || tryWeight([&] { return lowest; }))
            return true;
        for (const bool alongX : {true, false}) {
            const auto ofOneVariable = [&] {
                const Ratio growth = -divergence(lowest) / (lowest * (alongX ? p : q));
                if (algebra_.involves(growth, alongX ? y : x)) throw NoShortForm();
                return lowest * exponential(antiderivative(algebra_, growth, alongX ? x : y));
            };
            if (tryWeight(ofOneVariable)) return true;
        }
        return tryWeight([&] {
            const std::vector<Ratio> powers =
                dependence({p / Ratio::atom(x), q / Ratio::atom(y), divergence(Ratio{1})});
            if (powers.empty() || powers[2].isZero()) throw NoShortForm();
            return algebra_.apply(Op::Power, Ratio::atom(x), powers[0] / powers[2]) *
                   algebra_.apply(Op::Power, Ratio::atom(y), powers[1] / powers[2]);
        });
    }

    /// e to a sum, in which c ln |u| gives uᶜ.
    Ratio exponential(const std::vector<Ratio>& terms) {
        Ratio product{1};
        Ratio rest;
        for (const Ratio& term : terms) {
            const auto logarithm = std::ranges::find_if(term.atoms, [&](const AtomPower& part) {
                return graph_[part.atom].op == Op::Log && graph_[graph_[part.atom].a].op == Op::Abs;
            });
            if (logarithm == term.atoms.end()) {
                rest = rest + term;
                continue;
            }
            const Ratio base = algebra_.ratioOf(graph_[graph_[logarithm->atom].a].a);
            product = product * algebra_.apply(Op::Power, base, term / Ratio::atom(logarithm->atom));
        }
        return product * algebra_.apply(Op::Exp, rest);
    }

    /// Coefficients, free of the variables and not all 0, with which `functions` sum to 0; else none.
    std::vector<Ratio> dependence(const std::vector<Ratio>& functions) {
        Ratio multiple{1};
        for (const Ratio& f : functions) multiple = multiple * denominator(f * multiple);
        std::map<Monomial, std::vector<Ratio>> rows;
        for (size_t k = 0; k < functions.size(); ++k) {
            for (const auto& [monomial, coefficient] : numerator(functions[k] * multiple)) {
                Monomial varying = monomial;
                std::erase_if(varying,
                              [&](const AtomPower& part) { return !graph_.uses(part.atom, Op::Variable); });
                Ratio& entry = rows.try_emplace(varying, functions.size()).first->second[k];
                entry = entry + Ratio{coefficient, monomial * power(varying, -1)};
            }
        }
        // Gauss–Jordan, as far as the first column that has no pivot.
        std::vector<std::vector<Ratio>> table;
        for (auto& row : rows) table.push_back(std::move(row.second));
        for (size_t column = 0; column < functions.size(); ++column) {
            const auto first = table.begin() + static_cast<int>(column);
            const auto pivot =
                std::find_if(first, table.end(), [&](const auto& row) { return !row[column].isZero(); });
            if (pivot == table.end()) {
                std::vector<Ratio> weights(functions.size());
                for (size_t k = 0; k < column; ++k) weights[k] = -table[k][column] / table[k][k];
                weights[column] = {1};
                return weights;
            }
            std::iter_swap(first, pivot);
            for (std::vector<Ratio>& row : table) {
                const Ratio factor = &row == &*first ? Ratio() : row[column] / (*first)[column];
                for (size_t k = column; k < row.size() && !factor.isZero(); ++k)
                    row[k] = row[k] - factor * (*first)[k];
            }
        }
        return {};
    }

    std::vector<Ratio> undeterminedCoefficients() {
        std::vector<Ratio> basis;
        std::vector<Ratio> changes;
        for (const int exponent : {1, 0, 2}) {
            for (size_t i = 0; i < variables_.size(); ++i) {
                const Ratio x = Ratio::atom(variables_[i]);
                basis.push_back(exponent == 0 ? algebra_.apply(Op::Log, algebra_.apply(Op::Abs, x))
                                              : power(x, exponent));
                changes.push_back(slopeOf({basis.back()}, variables_[i]) * rates_[i]);
            }
        }
        std::vector<Ratio> terms = dependence(changes);
        for (size_t k = 0; k < terms.size(); ++k) terms[k] = terms[k] * basis[k];
        std::erase_if(terms, [](const Ratio& term) { return term.isZero(); });
        return terms;
    }

    Algebra& algebra_;
    Graph& graph_;
    const std::vector<Expr>& variables_;
    const std::vector<Ratio>& rates_;
    std::vector<Ratio> found_;
};

}  // namespace

std::vector<Ratio> firstIntegral(Algebra& algebra, const std::vector<Expr>& variables,
                                 const std::vector<Ratio>& rates) {
    if (variables.size() < 2) return {};
    return IntegralSearch(algebra, variables, rates).run();
}

std::optional<Function> firstIntegral(const Function& rate, const Control& control) {
    if (rate.dependsOnTime()) return {};
    Graph graph = rate.graph();
    Algebra algebra(graph, control);
    try {
        std::vector<Expr> variables;
        std::vector<Ratio> rates;
        for (const Expr e : rate.expressions()) {
            variables.push_back(graph.variable(static_cast<int>(rates.size())));
            rates.push_back(algebra.ratioOf(e));
        }
        Expr total = Graph::zero;
        for (const Ratio& term : firstIntegral(algebra, variables, rates))
            total = graph.add(total, algebra.exprOf(term));
        if (total != Graph::zero) return Function(graph, {&total, 1}, rate.inputs());
    } catch (const NoShortForm&) {
        return {};
    }
    return {};
}

}  // namespace retrato
