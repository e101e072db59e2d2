#include "core/symbolic/symbolic_system.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "core/model/tallies.h"

namespace retrato {
namespace {

constexpr int mostPrintedParts = 130;

/// With each parameter moved by about `nudge` of itself.
double nudgedValue(const Graph& graph, Expr e, const System& system, double nudge) {
    return evaluate(graph, e, [&](const Node& leaf) -> double {
        if (leaf.op != Op::Parameter) return NAN;
        const int count = static_cast<int>(system.parameters().size());
        return (leaf.a < count ? system.parameters()[leaf.a] : system.start()[leaf.a - count]) *
               (1 + nudge * (1 + std::fmod(0.618 * leaf.a, 1)));
    });
}

}  // namespace

SymbolicSystem::SymbolicSystem(const System& system, bool withZeros, const Control& control)
    : algebra(graph, control), tallies(talliesOf(system.model())), system_(withoutTallies(system)) {
    graph = model().graph;
    spare_ = static_cast<int>(model().parameters.size()) + model().size();
    for (int p = 0; p < std::ssize(model().parameters) && withZeros; ++p) {
        if (system.parameters()[p] == 0) eliminated_[graph.parameter(zero.emplace_back(p))] = Graph::zero;
    }
    kept = system_.reduced().kept;
    eliminateTotals();
    for (const int i : kept) {
        unknowns.push_back(graph.variable(i));
        rates.push_back(reduce(model().variables[i].rate));
    }
    for (const Flow& flow : model().flows) {
        for (const auto& [factor, exponent] : factorsOf(reduce(flow.rate))) {
            const Expr e = algebra.exprOf(factor);
            if (factor.factors.empty() || graph.uses(e, Op::Variable) || signs().signOf(factor) != 0)
                continue;
            const Ratio fact = factor * Ratio{typicalValue(model(), graph, e) > 0 ? 1.0 : -1.0};
            if (!factorsOf(signs().reduced(fact)).empty()) assumed.push_back(fact);
        }
    }
    drawSamples();
}

void SymbolicSystem::eliminateTotals() {
    const auto isFree = [&](const std::string& name) {
        return model().parameterIndex(name) < 0 && model().variableIndex(name) < 0 &&
               std::ranges::count(totals, name, &Abbreviation::name) == 0;
    };
    for (const Total& total : model().totals) {
        Expr level = Graph::zero;
        Expr others = Graph::zero;
        Expr whole = Graph::zero;
        size_t own = 0;
        for (size_t k = 0; k < total.variables.size(); ++k) {
            const int i = total.variables[k];
            const Expr weight = graph.constant(total.weights[k]);
            level = graph.add(
                level,
                graph.multiply(weight, graph.parameter(static_cast<int>(model().parameters.size()) + i)));
            whole = graph.add(whole, graph.multiply(weight, graph.variable(i)));
            if (std::ranges::binary_search(kept, i)) {
                others = graph.add(others, graph.multiply(weight, graph.variable(i)));
            } else {
                own = k;
            }
        }
        if (std::ranges::min(total.weights) < 0 &&
            std::abs(system_.evaluate(*total.level)) < 1e-9 * maxNorm(system_.start())) {
            level = Graph::zero;
        } else if (total.level) {
            level = algebra.exprOf(reduce(*total.level));
        } else {
            // It may take the name of a definition only if that is the same sum.
            std::string name = "N";
            const auto differs = [&] {
                const int defined = model().definitionIndex(name);
                return defined >= 0 &&
                       !algebra.ratioOf(graph.subtract(model().definitions[defined].value, whole)).isZero();
            };
            for (int k = 0; !isFree(name) || differs(); ++k) name = "N_" + std::to_string(k);
            totals.push_back({name, termOf(algebra.ratioOf(level)), level});
            level = abbreviate(name, level);
        }
        eliminated_[graph.variable(total.variables[own])] =
            graph.divide(graph.subtract(level, others), graph.constant(total.weights[own]));
    }
}

void SymbolicSystem::drawSamples() {
    constexpr int count = 24;
    std::mt19937 random(1);
    const auto uniform = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    const Vector signs = signsOf(system_);
    for (int k = 0; k < count; ++k) {
        // Some lie near the present values, where a root is likely to be real, and some far, where it may
        // only be.
        const auto factor = [&, spread = 0.1 + 0.2 * k] { return std::exp(spread * (uniform() - 0.5)); };
        Sample& sample = samples_.emplace_back();
        for (int p = 0; p < std::ssize(signs); ++p) {
            const double value = system_.parameters()[p];
            const Range range = model().parameters[p].range;
            const double size = value != 0 ? value : 0.1 * range.width();
            const bool flips = k > count / 3 && (signs[p] < 0 || range.low < 0) && uniform() < 0.5;
            sample.parameters.push_back(std::ranges::count(zero, p) > 0 ? 0
                                                                        : (flips ? -size : size) * factor());
        }
        sample.parameters.insert(sample.parameters.end(), system_.start().begin(), system_.start().end());
        for (int i = 0; i < model().size(); ++i) sample.state.push_back(0.3 * factor());
        if (std::ranges::any_of(
                assumed, [&](const Ratio& fact) { return !(valueAt(algebra.exprOf(fact), sample) > 0); }) &&
            k > 0)
            samples_.pop_back();
    }
}

Expr SymbolicSystem::reduced(Expr e) { return replaceLeaves(graph, e, eliminated_); }

Ratio SymbolicSystem::reduce(Expr e) { return algebra.ratioOf(reduced(e)); }

Expr SymbolicSystem::abbreviate(const std::string& name, Expr value) {
    const Expr leaf = spareLeaf();
    definitions_[leaf] = unabbreviated(value);
    names_[leaf] = Term::name(name);
    return leaf;
}

Expr SymbolicSystem::unabbreviated(Expr e) { return replaceLeaves(graph, e, definitions_); }

Term SymbolicSystem::termOf(const Ratio& ratio, const std::map<Expr, Term>& moreNames, bool limited) {
    AtomNames names = moreNames;
    names.insert(names_.begin(), names_.end());
    const Expr e = algebra.exprOf(ratio);
    for (const Expr part : graph.reachable({&e, 1})) {
        if (graph[part].op != Op::Sqrt || names.contains(part)) continue;
        const Term radicand = toTerm(model(), graph, algebra.ratioOf(graph[part].a), names);
        names[part] = {.kind = Term::Kind::Call, .text = "sqrt", .children = {radicand}};
    }
    Term term = toTerm(model(), graph, ratio, names);
    return !limited || partsOf(term) <= mostPrintedParts ? term : throw NoShortForm();
}

Term SymbolicSystem::gathered(Expr e) { return gatheredTerm(model(), graph, e, mostPrintedParts, names_); }

bool SymbolicSystem::isNeverNegative(int variable) const {
    const Variable& own = model().variables[variable];
    return own.compartment || !model().infected().empty() ||
           (own.range && own.range->low == Graph::zero && !own.angle) ||
           std::ranges::count_if(model().feasible, [&](Expr e) {
               return graph[e].op == Op::Variable && graph[e].a == variable;
           }) > 0;
}

Signs SymbolicSystem::signs() {
    std::map<Expr, Signs::Known> known;
    const Vector signs = signsOf(system_);
    for (int p = 0; p < std::ssize(signs); ++p) {
        const Parameter& own = model().parameters[p];
        if (signs[p] > 0) known[graph.parameter(p)] = Signs::Known::Positive;
        if (signs[p] == 0 && own.range.low >= 0 && (own.rangeDeclared || !model().infected().empty()))
            known[graph.parameter(p)] = Signs::Known::NotNegative;
    }
    for (const auto& definition : definitions_) known[definition.first] = Signs::Known::Positive;
    for (const int i : kept) {
        if (isNeverNegative(i)) known[graph.variable(i)] = Signs::Known::Positive;
    }
    constexpr int mostAbbreviations = 64;
    Signs result(algebra, known, spare_ + mostAbbreviations);
    for (const Ratio& fact : assumed) result.assume(fact);
    return result;
}

double SymbolicSystem::valueAt(Expr e, const Sample& sample) {
    return evaluate(graph, unabbreviated(e), [&](const Node& leaf) {
        return (leaf.op == Op::Variable ? sample.state : sample.parameters).at(leaf.a);
    });
}

Vector signsOf(const System& system) {
    // A lone parameter, as in a normal form, is there to change sign.
    const std::vector<Parameter>& parameters = system.model().parameters;
    if (parameters.size() == 1 && !parameters[0].rangeDeclared && system.model().infected().empty())
        return {system.parameters()[0] == 0 ? 0.0 : -1.0};
    Vector signs;
    for (size_t p = 0; p < system.parameters().size(); ++p) {
        const double value = system.parameters()[p];
        signs.push_back(value == 0 ? 0 : value > 0 && system.model().parameters[p].range.low >= 0 ? 1 : -1);
    }
    return signs;
}

std::optional<double> presentValue(const Graph& graph, Expr e, const System& system) {
    const double value = nudgedValue(graph, e, system, 0);
    if (!std::isfinite(value)) return {};
    // A threshold that is met exactly as typed is met, whichever way it rounds.
    return std::abs(value) <= std::abs(nudgedValue(graph, e, system, 1e-12) - value) ? 0 : value;
}

std::optional<bool> holds(const Working& working, const Inequality& condition, const System& system) {
    const std::optional<double> margin = presentValue(working.graph, condition.margin, system);
    return margin ? std::optional(*margin > 0) : std::nullopt;
}

bool hasWorking(const Model& model) {
    constexpr int mostDimensions = 6;
    return model.dimension() <= mostDimensions && model.regions.empty() && hasFixedField(model);
}

}  // namespace retrato
