#include "core/symbolic/working.h"

#include <algorithm>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"
#include "core/symbolic/solutions.h"
#include "core/symbolic/symbolic_system.h"

namespace retrato {
namespace {

using Sample = SymbolicSystem::Sample;

/// A formula may lose this share of its terms' size to rounding.
constexpr double formulaRounding = 1e-7;

/// Runs one part of the working. If it has no short form, the others still stand.
bool attempt(const std::function<void()>& part) {
    try {
        part();
        return true;
    } catch (const NoShortForm&) {
        return false;
    }
}

/// Without a positive number that multiplies or divides it, which its sign and its zeros do not need.
Term withoutNumber(Term term) {
    using enum Term::Kind;
    if (term.kind == Quotient && term.children[1].kind == Number) return withoutNumber(term.children[0]);
    if (term.kind != Product || term.children[0].kind != Number) return term;
    term.children.erase(term.children.begin());
    return term.children.size() > 1 ? term : term.children[0];
}

/// "a − b > 0" as "a > b", and "1 − ab > 0" as "ab < 1".
Term inequalityOf(Term positive) {
    using enum Term::Kind;
    positive = withoutNumber(positive);
    if (positive.kind == Negate) {
        Term opposite = inequalityOf(positive.children[0]);
        opposite.text = opposite.text == "<" ? ">" : "<";
        return opposite;
    }
    std::array<Term, 2> sides{Term::of(Sum), Term::of(Sum)};
    for (const Term& term : positive.kind == Sum ? positive.children : std::vector{positive})
        sides[term.kind == Negate].children.push_back(term.kind == Negate ? term.children[0] : term);
    for (Term& side : sides) {
        if (side.children.size() < 2) side = side.children.empty() ? Term::number(0) : Term(side.children[0]);
    }
    const bool turned = sides[0].kind == Number;
    return {.kind = Compare, .text = turned ? "<" : ">", .children = {sides[turned], sides[!turned]}};
}

class Blackboard {
public:
    Blackboard(const System& system, bool withZeros, const Control& control)
        : system_(system, withZeros, control),
          model_(system_.model()),
          graph_(system_.graph),
          algebra_(system_.algebra),
          control_(control) {}

    Working write(const std::optional<ThresholdFormula>& r0) {
        std::vector<Ratio> changes = system_.rates;
        for (size_t i = 0; i < changes.size() && model_.discrete; ++i)
            changes[i] = changes[i] - Ratio::atom(system_.unknowns[i]);
        readJacobian();
        attempt([&] { writeEquations(); });
        if (changes.size() == 2) attempt([&] { writeNullclines(changes); });
        const AlgebraicSolutions solutions = solveEquations(algebra_, changes, system_.unknowns);
        working_.complete = solutions.complete;
        working_.periodic = solutions.periodic;
        if (r0) attempt([&] { readThreshold(*r0, solutions.found); });
        for (const AlgebraicSolution& solution : solutions.found) {
            control_.check();
            if (!attempt([&] { writeEquilibrium(solution); })) working_.complete = false;
        }
        // The boundary first, as a book has it.
        std::ranges::stable_sort(working_.equilibria, std::greater(), [](const SymbolicEquilibrium& point) {
            return std::ranges::count_if(point.state,
                                         [](const auto& entry) { return entry.second.value == Graph::zero; });
        });
        const Vector signs = signsOf(system_.system());
        for (int p = 0; p < std::ssize(signs); ++p) {
            const auto uses = [&](const Ratio& rate) { return algebra_.involves(rate, graph_.parameter(p)); };
            if (signs[p] > 0 && std::ranges::any_of(system_.rates, uses)) working_.positive.push_back(p);
        }
        for (const Ratio& fact : system_.assumed)
            attempt([&] {
                working_.assumed.push_back({inequalityOf(system_.termOf(fact)), algebra_.exprOf(fact)});
            });
        working_.variables = system_.kept;
        working_.totals = system_.totals;
        working_.zero = system_.zero;
        working_.graph = graph_;
        return std::move(working_);
    }

private:
    Term nameOf(int variable) const { return Term::name(model_.variables[variable].name); }

    void readJacobian() {
        working_.linear = true;
        for (const Ratio& rate : system_.rates) {
            const Expr e = algebra_.exprOf(rate);
            for (const Expr part : graph_.reachable({&e, 1})) {
                constexpr Op corners[] = {Op::Abs, Op::Sign, Op::Floor, Op::Ceil,      Op::Step, Op::Mod,
                                          Op::Min, Op::Max,  Op::Less,  Op::LessEqual, Op::Equal};
                if (std::ranges::count(corners, graph_[part].op) > 0 && graph_.uses(part, Op::Variable))
                    working_.smooth = false;
            }
            for (const Expr unknown : system_.unknowns) {
                slopes_.push_back(derivative(graph_, e, unknown));
                working_.linear =
                    working_.linear && working_.smooth && !graph_.uses(slopes_.back(), Op::Variable);
            }
        }
    }

    bool hasRoot(const Ratio& ratio) {
        const Expr e = algebra_.exprOf(ratio);
        return std::ranges::any_of(graph_.reachable({&e, 1}),
                                   [&](Expr part) { return graph_[part].op == Op::Sqrt; });
    }

    /// The factored form, or the sum of terms where that is shorter.
    Term shorterOf(const Ratio& ratio) {
        std::vector<Term> forms;
        attempt([&] { forms.push_back(system_.termOf(ratio)); });
        if (denominator(ratio).factors.empty() && !hasRoot(ratio)) {
            const Expr sum =
                toExpr(graph_, numerator(ratio) * Polynomial{{power(denominator(ratio).atoms, -1), 1}});
            attempt([&] { forms.push_back(system_.gathered(sum)); });
        }
        return forms.empty() ? throw NoShortForm() : std::ranges::min(forms, {}, partsOf);
    }

    void writeEquations() {
        for (int i = 0; i < model_.size(); ++i) {
            if (std::ranges::count(system_.kept, i) + std::ranges::count(system_.tallies, i) == 0)
                working_.eliminated.push_back({nameOf(i), shorterOf(system_.reduce(graph_.variable(i)))});
        }
        const auto written = [&](const Ratio& ratio, Expr original) {
            // Without totals, the model's own arrangement may be the shortest.
            std::optional<Term> best;
            attempt([&] { best = system_.gathered(original); });
            attempt([&] {
                verify(ratio, original, system_.samples());
                const Term term = shorterOf(ratio);
                if (!best || partsOf(term) < partsOf(*best)) best = term;
            });
            return best ? *best : throw NoShortForm();
        };
        std::vector<Term> rates;
        std::vector<Term> slopes;
        for (size_t i = 0; i < system_.rates.size(); ++i) {
            const Expr rate = system_.reduced(model_.variables[system_.kept[i]].rate);
            rates.push_back(written(system_.rates[i], rate));
            for (const Expr unknown : system_.unknowns) {
                const Expr slope = derivative(graph_, rate, unknown);
                slopes.push_back(written(algebra_.ratioOf(slope), slope));
            }
        }
        working_.rates = std::move(rates);
        working_.jacobian = std::move(slopes);
    }

    void writeNullclines(const std::vector<Ratio>& changes) {
        std::vector<std::vector<Equation>> nullclines(2);
        const Signs signs = system_.signs();
        for (size_t i = 0; i < 2; ++i) {
            if (changes[i].isZero()) nullclines[i].push_back({Term::number(0), Term::number(0)});
            for (const auto& [factor, exponent] : factorsOf(changes[i])) {
                const Expr e = algebra_.exprOf(factor);
                const bool never = numerator(factor).contains({}) && signs.signOf(factor) != 0;
                if (exponent < 0 || !graph_.uses(e, Op::Variable) || graph_[e].op == Op::Exp || never)
                    continue;
                std::optional<Equation> solved;
                for (const size_t k : {1, 0}) {
                    const std::optional<Ratio> value =
                        solved ? std::nullopt : algebra_.solveLinear(numerator(factor), system_.unknowns[k]);
                    if (!value) continue;
                    verify(algebra_.substitute(changes[i], {{system_.unknowns[k], algebra_.exprOf(*value)}}),
                           Graph::zero, system_.samples());
                    solved = {nameOf(system_.kept[k]), shorterOf(*value)};
                }
                nullclines[i].push_back(solved ? *solved : Equation{system_.termOf(factor), Term::number(0)});
            }
        }
        working_.nullclines = std::move(nullclines);
    }

    /// Finds the ways to write a parameter in terms of R₀.
    void readThreshold(const ThresholdFormula& r0, const std::vector<AlgebraicSolution>& solutions) {
        Expr value = graph_.import(r0.graph, {&r0.value, 1})[0];
        const bool root = graph_[value].op == Op::Sqrt;
        const Expr written = system_.reduced(root ? graph_[value].a : value);
        Ratio formula = algebra_.ratioOf(written);
        for (const AlgebraicSolution& solution : solutions) {
            const auto absent = [&](int i) {
                return algebra_.substitute(system_.reduce(graph_.variable(i)), solution.values).isZero();
            };
            if (solution.values.size() == system_.unknowns.size() &&
                std::ranges::all_of(model_.infected(), absent))
                formula = algebra_.substitute(formula, solution.values);
        }
        value = algebra_.exprOf(formula);
        if (graph_.uses(value, Op::Variable) || formula.isZero()) return;
        Term definition = graph_.uses(written, Op::Variable) ? shorterOf(formula) : system_.gathered(written);
        if (root) definition = {.kind = Term::Kind::Call, .text = "sqrt", .children = {definition}};
        if (r0.written && !graph_.uses(written, Op::Variable) && system_.zero.empty())
            definition = *r0.written;
        value = system_.unabbreviated(root ? graph_.make(Op::Sqrt, value) : value);
        r0_ = system_.abbreviate("R_0", value);
        working_.threshold = {"R_0", definition, value};
        const Polynomial equation = numerator(formula - power(Ratio::atom(r0_), root ? 2 : 1));
        for (int p = 0; p < std::ssize(model_.parameters); ++p) {
            if (const auto solved = algebra_.solveLinear(equation, graph_.parameter(p)))
                throughR0_.push_back({{graph_.parameter(p), algebra_.exprOf(*solved)}});
        }
    }

    /// The same value in terms of R₀: with a parameter replaced throughout, or in one factor only.
    std::vector<Ratio> formsOf(const Ratio& ratio) {
        std::vector<Ratio> forms;
        if (hasRoot(ratio)) return forms;
        for (const auto& replacement : throughR0_) {
            attempt([&] {
                forms.push_back(algebra_.substitute(ratio, replacement));
                for (const Factor& factor : ratio.factors) {
                    const Ratio part{1, {}, {factor}};
                    forms.push_back(ratio / part * algebra_.substitute(part, replacement));
                }
            });
        }
        return forms;
    }

    /// Throws NoShortForm unless `ratio` and `e` agree wherever they are defined.
    void verify(const Ratio& ratio, Expr e, const std::vector<Sample>& samples) {
        constexpr size_t mostChecks = 4;
        for (size_t k = 0; k < std::min(samples.size(), mostChecks); ++k)
            compare(system_.valueAt(algebra_.exprOf(ratio), samples[k]), system_.valueAt(e, samples[k]), 0);
    }

    static void compare(double got, double wanted, double scale) {
        constexpr double negligible = 1e-11;
        if (std::isinf(got) != std::isinf(wanted) ||
            std::abs(got - wanted) > formulaRounding * (std::abs(wanted) + scale) + negligible)
            throw NoShortForm();
    }

    ClosedForm closedForm(const Ratio& ratio) {
        const Term named = hasRoot(ratio) ? system_.termOf(ratio, roots_) : shorterOf(ratio);
        ClosedForm form{named, named, system_.unabbreviated(algebra_.exprOf(ratio))};
        if (hasRoot(ratio)) form.plain = system_.termOf(ratio, {}, false);
        for (const Ratio& other : formsOf(ratio)) {
            // A sum that mixes R₀ with the parameters that it is made of hides more than it shows.
            const auto mixes = [&](const Factor& factor) {
                const std::map<int, Polynomial> parts = collect(factor.sum, r0_);
                return parts.size() > 1 && std::ranges::any_of(parts, [](const auto& part) {
                           return !part.second.rbegin()->first.empty();
                       });
            };
            if (std::ranges::any_of(other.factors, mixes)) continue;
            attempt([&] {
                // R₀² − 1 reads better whole.
                const Ratio rest = other / (power(Ratio::atom(r0_), 2) - Ratio{1});
                const Ratio whole{1, {}, {{Polynomial{{{{r0_, 2}}, 1}, {{}, -1}}}}};
                const Term term =
                    system_.termOf(rest.factors.size() + 2 == other.factors.size() ? rest * whole : other);
                if (partsOf(term) >= partsOf(form.shortest)) return;
                verify(other, form.value, system_.samples());
                form.shortest = term;
            });
        }
        return form;
    }

    Inequalities conditionsOf(const std::vector<Ratio>& margins, const Signs& signs) {
        Inequalities conditions;
        const Signs given = system_.signs();
        for (const Ratio& margin : signs.essential(margins)) {
            if (factorsOf(margin).empty()) return {.never = true, .critical = margin.isZero()};
            Inequality& condition = conditions.all.emplace_back(
                Inequality{.margin = system_.unabbreviated(algebra_.exprOf(margin))});
            attempt([&] { condition.statement = inequalityOf(system_.termOf(margin, roots_)); });
            for (const Abbreviation& radicand : working_.radicands) {
                if ((signs.reduced(algebra_.ratioOf(radicand.value)) - margin).isZero())
                    condition.statement = inequalityOf(Term::name(radicand.name));
            }
            for (const Ratio& form : formsOf(margin)) {
                attempt([&] {
                    constexpr int mostPartsWithR0 = 9;
                    const Ratio rest = given.reduced(form);
                    const Term statement = inequalityOf(system_.termOf(rest));
                    const int toBeat = condition.statement ? partsOf(*condition.statement) : mostPartsWithR0;
                    if (algebra_.involves(rest, r0_) &&
                        partsOf(statement) <= std::min(toBeat, mostPartsWithR0))
                        condition.statement = statement;
                });
            }
        }
        return conditions;
    }

    /// The samples at which a solution is real, each moved onto it. Throws if it is not at rest there.
    std::vector<Sample> samplesOn(const AlgebraicSolution& solution, const std::vector<int>& free) {
        std::vector<Sample> samples;
        size_t wrong = 0;
        for (Sample sample : system_.samples()) {
            if (solution.equation && !moveToRoot(algebra_.exprOf(*solution.equation), free.back(), sample))
                continue;
            Vector state;
            for (int i = 0; i < model_.size(); ++i)
                state.push_back(
                    system_.valueAt(algebra_.exprOf(valueOf(graph_.variable(i), solution)), sample));
            sample.state = state;
            bool defined = allFinite(state);
            bool atRest = true;
            for (size_t i = 0; i < system_.kept.size() && defined; ++i) {
                const int own = system_.kept[i];
                const double change =
                    system_.valueAt(model_.variables[own].rate, sample) - (model_.discrete ? state[own] : 0);
                double scale = 0;
                for (int j = 0; j < model_.size(); ++j) {
                    const double part =
                        state[j] *
                        system_.valueAt(derivative(graph_, model_.variables[own].rate, graph_.variable(j)),
                                        sample);
                    if (std::isfinite(part)) scale += std::abs(part);
                }
                defined = std::isfinite(change);
                atRest = atRest && attempt([&] { compare(change, 0, scale); });
            }
            if (defined && atRest) samples.push_back(sample);
            if (defined && !atRest) ++wrong;
        }
        if (wrong > 0 && !samples.empty()) throw NoShortForm();
        return samples;
    }

    bool moveToRoot(Expr equation, int variable, Sample& sample) {
        const auto f = [&](double x) {
            sample.state[variable] = x;
            return system_.valueAt(equation, sample);
        };
        constexpr int steps = 60;
        ScalarSample before{0, NAN};
        for (int k = steps; k >= -steps; --k) {
            const double x = 1e-3 * std::sinh(0.37 * k + 0.01);
            const ScalarSample after{x, f(x)};
            if (before.value * after.value < 0) return std::isfinite(f(bracketedRoot(f, before, after)));
            before = after;
        }
        return false;
    }

    Ratio valueOf(Expr e, const AlgebraicSolution& solution) {
        return algebra_.substitute(system_.reduce(e), solution.values);
    }

    /// What must be positive for the state to be real and feasible.
    std::vector<Ratio> existenceOf(const AlgebraicSolution& solution) {
        std::vector<Expr> bounds = model_.feasible;
        for (int i = 0; i < model_.size(); ++i) {
            if (system_.isNeverNegative(i) && std::ranges::count(system_.tallies, i) == 0)
                bounds.push_back(graph_.variable(i));
        }
        std::vector<Expr> values;
        for (const auto& entry : solution.values) values.push_back(entry.second);
        std::vector<Ratio> margins;
        for (const Expr part : graph_.reachable(values)) {
            const Node node = graph_[part];
            if (node.op == Op::Sqrt || node.op == Op::Log) margins.push_back(algebra_.ratioOf(node.a));
            if (node.op == Op::Asin || node.op == Op::Acos)
                margins.push_back(Ratio{1} - power(algebra_.ratioOf(node.a), 2));
        }
        for (const Expr bound : bounds) margins.push_back(valueOf(bound, solution));
        std::erase_if(margins, [](const Ratio& margin) { return margin.isZero(); });
        return margins;
    }

    /// A long radicand is written once, as Δ.
    void nameRadicands(const AlgebraicSolution& solution) {
        std::vector<Expr> values;
        for (const auto& entry : solution.values) values.push_back(entry.second);
        for (const Expr part : graph_.reachable(values)) {
            constexpr int longestInPlace = 14;
            const Node node = graph_[part];
            if (node.op != Op::Sqrt || roots_.contains(part) || graph_.uses(part, Op::Variable)) continue;
            const Term radicand = system_.termOf(algebra_.ratioOf(node.a));
            const std::string name = roots_.empty() ? "Δ" : "Δ_" + std::to_string(roots_.size() + 1);
            if (partsOf(radicand) <= longestInPlace || model_.parameterIndex(name) >= 0) continue;
            working_.radicands.push_back({name, radicand, node.a});
            roots_[part] = {.kind = Term::Kind::Call, .text = "sqrt", .children = {Term::name(name)}};
        }
    }

    void writeEquilibrium(const AlgebraicSolution& solution) {
        nameRadicands(solution);
        SymbolicEquilibrium point;
        for (const int i : system_.kept) {
            if (!solution.values.contains(graph_.variable(i))) point.free.push_back(i);
        }
        Signs signs = system_.signs();
        const std::vector<Ratio> margins = existenceOf(solution);
        point.existence = conditionsOf(margins, signs);
        const std::vector<Sample> samples = samplesOn(solution, point.free);
        if (samples.empty()) {
            // It is no solution, or not a real one, unless it is only that the samples missed it.
            const bool shown =
                point.existence.never ||
                (solution.equation ? signs.signOf(*solution.equation) != 0 : point.existence.all.empty());
            return shown ? void() : throw NoShortForm();
        }
        for (int i = 0; i < model_.size(); ++i) {
            if (std::ranges::count(point.free, i) + std::ranges::count(system_.tallies, i) == 0)
                point.state[i] = closedForm(valueOf(graph_.variable(i), solution));
        }
        if (solution.equation) point.equation = withoutNumber(system_.termOf(*solution.equation));
        for (const Ratio& margin : margins) {
            if (!point.existence.never && signs.signOf(margin) == 0) signs.assume(margin);
        }
        if (working_.smooth) attempt([&] { linearise(solution, samples, signs, point); });
        working_.equilibria.push_back(std::move(point));
    }

    void linearise(const AlgebraicSolution& solution, const std::vector<Sample>& samples, const Signs& signs,
                   SymbolicEquilibrium& point) {
        const int size = static_cast<int>(system_.kept.size());
        RatioMatrix jacobian(size);
        Ratio trace;
        for (int k = 0; k < size * size; ++k) {
            const Ratio& entry = jacobian[k / size].emplace_back(
                algebra_.substitute(algebra_.ratioOf(slopes_[k]), solution.values));
            if (!std::isfinite(system_.valueAt(slopes_[k], samples[0]))) throw NoShortForm();
            verify(entry, slopes_[k], samples);
            if (k / size == k % size) trace = algebra_.simplify(trace + entry);
        }
        std::vector<ComplexVector> spectra;
        for (const Sample& sample : samples) {
            Matrix numbers(size, size);
            std::ranges::transform(slopes_, numbers.values.begin(),
                                   [&](Expr e) { return system_.valueAt(e, sample); });
            spectra.push_back(eigenvalues(numbers));
        }
        const auto checked = [&](const Ratio& ratio, int order,
                                 const std::function<Complex(const ComplexVector&, double)>& wanted) {
            for (size_t k = 0; k < samples.size(); ++k) {
                const double value = system_.valueAt(algebra_.exprOf(ratio), samples[k]);
                const double scale =
                    std::abs(std::ranges::max(spectra[k], {}, [](Complex z) { return std::abs(z); }));
                compare(std::abs(value - wanted(spectra[k], value)), 0, 10 * std::pow(scale, order));
            }
            return closedForm(ratio);
        };
        attempt([&] {
            std::vector<ClosedForm> entries;
            for (int k = 0; k < size * size; ++k) entries.push_back(closedForm(jacobian[k / size][k % size]));
            point.jacobian = std::move(entries);
        });
        if (size == 2) {
            attempt([&] {
                point.trace = checked(trace, 1, [](const ComplexVector& z, double) { return z[0] + z[1]; });
            });
            attempt([&] {
                point.determinant = checked(algebra_.simplify(determinant(jacobian)), 2,
                                            [](const ComplexVector& z, double) { return z[0] * z[1]; });
            });
        }
        const int neutral = static_cast<int>(point.free.size()) - (solution.equation ? 1 : 0);
        const CharacteristicPolynomial spectrum =
            characteristicOf(algebra_, jacobian, signs, model_.discrete, neutral, eigenvalue_);
        attempt([&] {
            const std::vector<Ratio> roots = rootsOf(spectrum, working_.linear);
            std::vector<ClosedForm> forms;
            for (const Ratio& root : roots) {
                forms.push_back(checked(root, 1, [](const ComplexVector& z, double value) {
                    return std::ranges::min(z, {}, [&](Complex one) { return std::abs(one - value); });
                }));
            }
            point.eigenvalues = std::move(forms);
            if (working_.linear && size == 2) writeEigenvectors(jacobian, roots, point);
        });
        const Inequalities stability = conditionsOf(spectrum.conditions, signs);
        for (size_t k = 0; k < samples.size(); ++k)
            verifyStability(point, stability, samples[k], spectra[k], neutral);
        point.stability = stability;
    }

    /// Those of a quadratic factor only if asked for, since trace and determinant say more.
    std::vector<Ratio> rootsOf(const CharacteristicPolynomial& spectrum, bool quadratics) {
        std::vector<Ratio> roots;
        for (const std::vector<Ratio>& a : spectrum.factors) {
            if (a.size() == 2) roots.push_back(-a[0]);
            if (a.size() == 2) continue;
            if (a.size() > 3 || !quadratics) throw NoShortForm();
            const Ratio root = algebra_.apply(Op::Sqrt, a[1] * a[1] - Ratio{4} * a[0]);
            for (const double sign : {1, -1}) roots.push_back((Ratio{sign} * root - a[1]) / Ratio{2});
        }
        return roots;
    }

    /// A row of A − λ, turned by a right angle, which the characteristic equation makes an eigenvector.
    void writeEigenvectors(const RatioMatrix& a, const std::vector<Ratio>& roots,
                           SymbolicEquilibrium& point) {
        std::vector<std::vector<ClosedForm>> vectors;
        for (const Ratio& root : roots) {
            std::vector<Ratio> v{a[0][1], root - a[0][0]};
            if (v[0].isZero() && v[1].isZero()) v = {root - a[1][1], a[1][0]};
            if (v[0].isZero() && v[1].isZero()) v[vectors.size()] = {1};
            if (v[0].isZero() || v[1].isZero()) v[v[0].isZero()] = {1};
            for (const int i : {0, 1})
                verify(sum({a[i][0] * v[0], a[i][1] * v[1]}), algebra_.exprOf(root * v[i]),
                       system_.samples());
            vectors.push_back({closedForm(v[0]), closedForm(v[1])});
        }
        point.eigenvectors = std::move(vectors);
    }

    /// Where the equilibrium exists, the conditions must say what the eigenvalues do.
    void verifyStability(const SymbolicEquilibrium& point, const Inequalities& stability,
                         const Sample& sample, const ComplexVector& spectrum, int neutral) {
        const auto hold = [&](const Inequalities& conditions) {
            return !conditions.never && std::ranges::all_of(conditions.all, [&](const Inequality& one) {
                return system_.valueAt(one.margin, sample) > 0;
            });
        };
        const auto negative = [&](int i) { return system_.isNeverNegative(i) && sample.state[i] < 0; };
        if (!hold(point.existence) || std::ranges::any_of(system_.kept, negative)) return;
        const double noise =
            1e-6 * std::abs(std::ranges::max(spectrum, {}, [](Complex z) { return std::abs(z); }));
        bool stable = true;
        for (const Complex value : spectrum) {
            const double growth = model_.discrete ? std::abs(value) - 1 : value.real();
            if (!(std::abs(growth) > noise) && neutral-- <= 0) return;
            stable = stable && growth <= noise;
        }
        if (stable != hold(stability)) throw NoShortForm();
    }

    SymbolicSystem system_;
    const Model& model_;
    Graph& graph_;
    Algebra& algebra_;
    const Control& control_;
    Working working_;
    std::vector<Expr> slopes_;  // the Jacobian, row by row
    Expr eigenvalue_ = system_.spareLeaf();
    AtomNames roots_;
    Expr r0_ = Graph::zero;
    std::vector<std::map<Expr, Expr>> throughR0_;
};

/// How much of what was asked for a working holds.
int scoreOf(const Working& working) {
    const auto solved = [](const SymbolicEquilibrium& point) { return !point.equation; };
    return (working.complete ? 1 : 0) +
           (working.complete && std::ranges::all_of(working.equilibria, solved) ? 1 : 0);
}

}  // namespace

Working workingOf(const System& system, const std::optional<ThresholdFormula>& r0, const Control& control) {
    constexpr int fullScore = 2;
    Working general;
    attempt([&] { general = Blackboard(system, false, control).write(r0); });
    if (scoreOf(general) == fullScore || std::ranges::count(system.parameters(), 0) == 0) return general;
    Working special;
    attempt([&] { special = Blackboard(system, true, control).write(r0); });
    return scoreOf(special) > scoreOf(general) ? special : general;
}

}  // namespace retrato
