#include "core/symbolic/solutions.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <ranges>
#include <set>
#include <utility>

namespace retrato {
namespace {

constexpr int mostCases = 400;
/// Beyond this, a quadratic says more than its roots.
constexpr size_t longestDiscriminant = 50;
constexpr size_t longestEliminated = 40;

size_t lengthOf(const Ratio& ratio) {
    size_t length = ratio.atoms.size();
    for (const Factor& factor : ratio.factors) {
        for (const auto& term : factor.sum) length += 1 + term.first.size();
    }
    return length;
}

class EquationSolver {
public:
    EquationSolver(Algebra& algebra, const std::vector<Ratio>& equations, const std::vector<Expr>& unknowns)
        : algebra_(algebra), graph_(algebra.graph()), originals_(equations), unknowns_(unknowns) {}

    AlgebraicSolutions run() {
        solve(originals_, {});
        // The origin is often plain to see where elimination is not.
        std::map<Expr, Expr> origin;
        for (const Expr unknown : unknowns_) origin[unknown] = Graph::zero;
        if (const auto left = substituted(originals_, origin);
            left && std::ranges::all_of(*left, &Ratio::isZero))
            result_.found.insert(result_.found.begin(), {origin});
        for (size_t k = result_.found.size(); k-- > 0;) {
            const auto holds = [&](const AlgebraicSolution& other) {
                return &other != &result_.found[k] && contains(other, result_.found[k]);
            };
            if (std::ranges::any_of(result_.found, holds))
                result_.found.erase(result_.found.begin() + static_cast<int>(k));
        }
        return std::move(result_);
    }

private:
    using Known = std::map<Expr, Expr>;

    std::vector<Expr> unknownsIn(const Ratio& ratio) {
        std::vector<Expr> present;
        std::ranges::copy_if(unknowns_, std::back_inserter(present),
                             [&](Expr x) { return algebra_.involves(ratio, x); });
        return present;
    }

    /// Empty where one is undefined, or too long.
    std::optional<std::vector<Ratio>> substituted(std::vector<Ratio> ratios, const Known& values) {
        try {
            for (Ratio& ratio : ratios) {
                if (algebra_.substitute(denominator(ratio), values).isZero()) return {};
                ratio = algebra_.substitute(ratio, values);
            }
            return ratios;
        } catch (const NoShortForm&) {
            result_.complete = false;
            return {};
        }
    }

    bool contains(const AlgebraicSolution& set, const AlgebraicSolution& part) {
        std::vector<Ratio> gaps;
        for (const auto& [unknown, value] : set.values)
            gaps.push_back(Ratio::atom(unknown) - algebra_.ratioOf(value));
        if (set.equation) gaps.push_back(*set.equation);
        const auto left = substituted(gaps, part.values);
        return left &&
               std::ranges::all_of(*left, [&](const Ratio& gap) { return vanishes(gap, part.equation); });
    }

    static bool vanishes(const Ratio& ratio, const std::optional<Ratio>& equation) {
        return ratio.isZero() || (equation && factorsOf(denominator(ratio / *equation)).size() ==
                                                  factorsOf(denominator(ratio)).size());
    }

    /// The factors of the numerator that some values of the unknowns can make 0.
    std::vector<Ratio> casesOf(const Ratio& equation) {
        std::vector<Ratio> cases;
        for (const auto& [factor, exponent] : factorsOf(equation)) {
            const Op op = graph_[algebra_.exprOf(factor)].op;
            if (exponent > 0 && op != Op::Exp && op != Op::Cosh && !unknownsIn(factor).empty())
                cases.push_back(factor);
        }
        return cases;
    }

    void solve(std::vector<Ratio> equations, const Known& known) {
        try {
            if (++cases_ > mostCases) throw NoShortForm();
            std::erase_if(equations, [](const Ratio& equation) { return equation.isZero(); });
            if (equations.empty()) return finish({known});
            if (std::ranges::any_of(equations,
                                    [&](const Ratio& equation) { return casesOf(equation).empty(); }))
                return;
            for (Ratio& equation : equations) {
                const std::vector<Ratio> cases = casesOf(equation);
                for (const Ratio& factor : cases) {
                    equation = factor;
                    if (cases.size() > 1) solve(equations, known);
                }
                if (cases.size() > 1) return;
            }
            std::ranges::stable_sort(equations, {}, lengthOf);
            if (solveFirstDegree(equations, known) || solveOneUnknown(equations, known) ||
                eliminate(equations, known))
                return;
            if (equations.size() > 1) throw NoShortForm();
            finish({known, equations[0]});
        } catch (const NoShortForm&) {
            result_.complete = false;
        }
    }

    /// Elimination and squaring can add solutions, so each is put back into the equations.
    void finish(const AlgebraicSolution& solution) {
        auto left = substituted(originals_, solution.values);
        if (!left) return;
        std::erase_if(*left, [&](const Ratio& ratio) { return vanishes(ratio, solution.equation); });
        // What has a root in it may be 0 without looking so; the caller checks it in numbers.
        if (left->empty() || solution.values.size() == unknowns_.size())
            return result_.found.push_back(solution);
        if (solution.equation) throw NoShortForm();
        solve(*left, solution.values);
    }

    void assign(const std::vector<Ratio>& equations, Known known, Expr unknown, const Ratio& value) {
        const Known step{{unknown, algebra_.exprOf(value)}};
        std::vector<Ratio> all = equations;
        for (const auto& entry : known) all.push_back(algebra_.ratioOf(entry.second));
        auto next = substituted(all, step);
        if (!next) return;
        size_t k = equations.size();
        for (auto& entry : known) entry.second = algebra_.exprOf((*next)[k++]);
        known.insert(*step.begin());
        next->resize(equations.size());
        solve(*next, known);
    }

    static std::vector<Ratio> replaced(std::vector<Ratio> equations, size_t index,
                                       const std::vector<Ratio>& by) {
        equations.erase(equations.begin() + static_cast<int>(index));
        equations.insert(equations.end(), by.begin(), by.end());
        return equations;
    }

    bool solveFirstDegree(const std::vector<Ratio>& equations, const Known& known) {
        struct Choice {
            std::tuple<bool, size_t, size_t> cost;
            size_t index;
            Expr unknown;
            Ratio value;
        };
        std::optional<Choice> best;
        for (size_t k = 0; k < equations.size(); ++k) {
            for (const Expr unknown : unknowns_ | std::views::reverse) {
                const std::optional<Ratio> value = algebra_.solveLinear(numerator(equations[k]), unknown);
                if (!value) continue;
                const std::tuple cost(!unknownsIn(denominator(*value)).empty(), unknownsIn(*value).size(),
                                      lengthOf(*value));
                if (!best || cost < best->cost) best = {cost, k, unknown, *value};
            }
        }
        if (!best) return false;
        assign(replaced(equations, best->index, {}), known, best->unknown, best->value);
        if (std::get<0>(best->cost)) {
            std::map<int, Polynomial> parts = collect(numerator(equations[best->index]), best->unknown);
            solve(replaced(equations, best->index, {factorise(parts[0]), factorise(parts[1])}), known);
        }
        return true;
    }

    /// ± this is the square root; what comes out of it may have either sign.
    Ratio rootOf(const Ratio& square, int index) {
        Ratio outside{1};
        for (const auto& [factor, exponent] : factorsOf(square))
            outside = outside * power(factor, exponent / index);
        return outside * algebra_.apply(index == 2 ? Op::Sqrt : Op::Cbrt, square / power(outside, index));
    }

    /// The values of `atom` that make a sum 0, if it is of first or second degree in a power of it.
    std::optional<std::vector<Ratio>> rootsIn(const Polynomial& sum, Expr atom, Expr unknown) {
        std::map<int, Ratio> parts;
        int step = 0;
        for (const auto& [exponent, coefficient] : collect(sum, atom)) {
            parts[exponent] = factorise(coefficient);
            if (algebra_.involves(parts[exponent], unknown)) return {};
            step = std::gcd(step, exponent);
        }
        if (step == 0 || step > 4 || parts.rbegin()->first > 2 * step) return {};
        const Ratio a = parts[2 * step];
        const Ratio b = parts[step];
        std::vector<Ratio> roots;
        if (a.isZero()) roots.push_back(-parts[0] / b);
        if (!a.isZero()) {
            const Ratio discriminant = algebra_.simplify(b * b - Ratio{4} * a * parts[0]);
            if (lengthOf(discriminant) > longestDiscriminant) return {};
            if (factorsOf(discriminant).empty() && discriminant.coefficient < 0) return roots;
            for (const double sign : {-1, 1})
                roots.push_back((Ratio{sign} * rootOf(discriminant, 2) - b) / (Ratio{2} * a));
        }
        for (; step > 1; step /= step == 3 ? 3 : 2) {
            for (const Ratio& power : std::exchange(roots, {})) {
                if (step != 3 && factorsOf(power).empty() && power.coefficient < 0) continue;
                roots.push_back(rootOf(power, step == 3 ? 3 : 2));
                if (step != 3) roots.push_back(-roots.back());
            }
        }
        return roots;
    }

    /// The values of the operand at which a function takes `value`. Empty where they are not known.
    std::optional<std::vector<Ratio>> inverse(const Node& node, const Ratio& value) {
        const bool number = factorsOf(value).empty();
        const double v = value.coefficient;
        const auto of = [&](Op op) { return algebra_.apply(op, value); };
        using Values = std::vector<Ratio>;
        switch (node.op) {
            case Op::Exp: return number && v <= 0 ? Values() : Values{of(Op::Log)};
            case Op::Log: return Values{of(Op::Exp)};
            case Op::Sqrt: return Values{power(value, 2)};
            case Op::Cbrt: return Values{power(value, 3)};
            case Op::Abs: return Values{value, -value};
            case Op::Power:
                if (graph_.uses(node.b, Op::Variable)) return {};
                return Values{value.isZero()
                                  ? value
                                  : algebra_.apply(Op::Power, value, power(algebra_.ratioOf(node.b), -1))};
            case Op::Sin:
            case Op::Cos:
            case Op::Tan: {
                result_.periodic = true;
                if (node.op == Op::Tan) return Values{of(Op::Atan)};
                if (number && std::abs(v) > 1) return Values();
                const Ratio first = of(node.op == Op::Sin ? Op::Asin : Op::Acos);
                if (number && std::abs(v) == 1) return Values{first};
                return Values{first, node.op == Op::Sin ? Ratio{std::numbers::pi} - first : -first};
            }
            case Op::Sinh:
            case Op::Tanh:
            case Op::Atan: return value.isZero() ? std::optional(Values{value}) : std::nullopt;
            default: return {};
        }
    }

    /// For an equation in which one unknown is left, and occurs in one atom.
    bool solveOneUnknown(const std::vector<Ratio>& equations, const Known& known) {
        for (size_t k = 0; k < equations.size(); ++k) {
            const std::vector<Expr> present = unknownsIn(equations[k]);
            const Polynomial sum = numerator(equations[k]);
            std::set<Expr> atoms;
            for (const auto& term : sum) {
                for (const AtomPower& part : term.first) {
                    if (!unknownsIn(Ratio::atom(part.atom)).empty()) atoms.insert(part.atom);
                }
            }
            if (atoms.size() != 1) continue;
            const Expr atom = *atoms.begin();
            const auto roots = rootsIn(sum, atom, present[0]);
            if (!roots || (atom != present[0] && !roots->empty() && !inverse(graph_[atom], roots->front())))
                continue;
            for (const Ratio& root : *roots) {
                if (atom == present[0]) {
                    assign(replaced(equations, k, {}), known, atom, root);
                    continue;
                }
                for (const Ratio& operand : inverse(graph_[atom], root).value_or(std::vector<Ratio>()))
                    solve(replaced(equations, k, {algebra_.ratioOf(graph_[atom].a) - operand}), known);
            }
            return true;
        }
        return false;
    }

    /// One step of Euclid's algorithm on two equations, in an unknown that both are polynomials in.
    bool eliminate(const std::vector<Ratio>& equations, const Known& known) {
        for (const Expr unknown : unknowns_ | std::views::reverse) {
            std::multimap<int, std::pair<size_t, Ratio>> byDegree;
            for (size_t k = 0; k < equations.size(); ++k) {
                const Polynomial sum = numerator(equations[k]);
                const std::map<int, Polynomial> parts = collect(sum, unknown);
                const auto hidden = [&](const auto& part) {
                    return algebra_.involves(factorise(part.second), unknown);
                };
                if (parts.rbegin()->first > 0 && sum.size() <= longestEliminated &&
                    std::ranges::none_of(parts, hidden))
                    byDegree.insert({parts.rbegin()->first, {k, factorise(parts.rbegin()->second)}});
            }
            if (byDegree.size() < 2) continue;
            const auto& [low, divisor] = *byDegree.begin();
            const auto& [high, dividend] = *byDegree.rbegin();
            const Ratio multiple = dividend.second / divisor.second * power(Ratio::atom(unknown), high - low);
            const Ratio rest =
                algebra_.simplify(equations[dividend.first] - multiple * equations[divisor.first]);
            solve(replaced(equations, dividend.first, {rest}), known);
            const Ratio lost = denominator(multiple);
            if (!casesOf(lost).empty()) {
                const Ratio tail =
                    equations[divisor.first] - divisor.second * power(Ratio::atom(unknown), low);
                solve(replaced(equations, divisor.first, {lost, tail}), known);
            }
            return true;
        }
        return false;
    }

    Algebra& algebra_;
    Graph& graph_;
    const std::vector<Ratio>& originals_;
    const std::vector<Expr>& unknowns_;
    AlgebraicSolutions result_;
    int cases_ = 0;
};

}  // namespace

AlgebraicSolutions solveEquations(Algebra& algebra, const std::vector<Ratio>& equations,
                                  const std::vector<Expr>& unknowns) {
    return EquationSolver(algebra, equations, unknowns).run();
}

}  // namespace retrato
