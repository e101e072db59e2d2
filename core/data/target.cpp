#include "core/data/target.h"

#include <algorithm>
#include <cctype>

#include "core/data/faults.h"
#include "core/expression/derivative.h"
#include "core/expression/polynomial.h"

namespace retrato {
namespace {

/// Where a name is followed by a bracket, and is not the end of a longer name.
size_t findCall(const std::string& text, std::string_view name) {
    for (size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
        const size_t next = text.find_first_not_of(' ', at + name.size());
        const bool starts =
            at == 0 || (std::isalpha(static_cast<unsigned char>(text[at - 1])) == 0 && text[at - 1] != '_');
        if (starts && next != std::string::npos && text[next] == '(') return at;
    }
    return std::string::npos;
}

bool isSum(const Graph& graph, Expr e) { return graph[e].op == Op::Add || graph[e].op == Op::Subtract; }

/// The terms of a sum, with brackets left as they are written.
Polynomial writtenTerms(const Graph& graph, Expr e) {
    const auto bracketed = [&](Expr node, bool inProduct) { return inProduct && isSum(graph, node); };
    return expand(graph, {&e, 1}, bracketed)[0].value_or(Polynomial{});
}

/// Of the bracket in (βS − γ) I, the part that is a gain. Empty for one that only scales a gain, as those in
/// β (1 − I) I and (1 − p) β I do.
std::optional<Expr> gainPerHead(Graph& graph, Expr bracket) {
    Polynomial gains;
    for (const auto& [monomial, coefficient] : writtenTerms(graph, bracket)) {
        if (coefficient > 0 && !monomial.empty())
            addTerm(gains, monomial, coefficient);
        else if (coefficient > 0 || graph.uses(toExpr(graph, monomial), Op::Variable))
            return std::nullopt;
    }
    return toExpr(graph, gains);
}

Expr gainOfTerm(Graph& graph, const Monomial& monomial, double coefficient, Expr own, bool discrete) {
    const Expr whole = toExpr(graph, monomial, coefficient);
    if (degree(monomial, own) != 1) return whole;
    const Monomial perHead = monomial * Monomial{{own, -1}};
    // In a map, a share of the variable itself is those who stay.
    if (discrete && !graph.uses(toExpr(graph, perHead), Op::Variable)) return Graph::zero;
    for (const AtomPower& factor : perHead) {
        const Expr others = toExpr(graph, perHead * Monomial{{factor.atom, -1}}, coefficient);
        if (factor.exponent != 1 || !isSum(graph, factor.atom) || graph.uses(others, Op::Variable)) continue;
        if (const std::optional<Expr> gain = gainPerHead(graph, factor.atom))
            return graph.multiply(graph.multiply(others, *gain), own);
    }
    return whole;
}

Expr inflowOf(const Model& model, Graph& graph, int index) {
    const Variable& variable = model.variables[index];
    Expr inflow = Graph::zero;
    Expr local = variable.delayedRate;
    bool flows = false;
    for (const Flow& flow : model.flows) {
        flows |= !flow.travel && (flow.to == index || flow.from == index);
        if (flow.to == index && flow.travel) local = graph.subtract(local, flow.delayedRate);
        if (flow.to == index && !flow.travel) inflow = graph.add(inflow, flow.delayedRate);
    }
    if (!flows && variable.incidence)
        return model.hasDelays() ? variable.delayedIncidence : *variable.incidence;
    for (const auto& [monomial, coefficient] : flows ? Polynomial{} : writtenTerms(graph, local))
        if (coefficient > 0)
            inflow = graph.add(
                inflow, gainOfTerm(graph, monomial, coefficient, graph.variable(index), model.discrete));
    if (inflow == Graph::zero) throw InputError(DataFault::NoInflow, {}, {variable.name});
    return inflow;
}

}  // namespace

bool countsNew(const Model& model, const std::string& text) {
    const bool ownName = model.variableIndex("new") >= 0 || model.parameterIndex("new") >= 0 ||
                         model.definitionIndex("new") >= 0;
    return !ownName && findCall(text, "new") != std::string::npos;
}

Observable parseTarget(const Model& model, Graph& graph, const std::string& text) {
    // The language's eq(X) gives each variable a second leaf, which here stands for its inflow.
    const bool counted = countsNew(model, text);
    std::string written = text;
    while (counted && findCall(written, "new") != std::string::npos)
        written.replace(findCall(written, "new"), 3, "eq");
    Expr value = Graph::zero;
    try {
        value = parseStateFunction(model, graph, written).value;
    } catch (const InputError&) {
        // Its place would be within the target, which has no file.
        throw InputError(DataFault::UnknownTarget, {}, {text});
    }
    const auto isInflow = [&](const Node& leaf) { return leaf.op == Op::Variable && leaf.a >= model.size(); };
    const auto usesInflow = [&](Expr e) {
        const std::vector<int> variables = graph.leaves(e, Op::Variable);
        return !variables.empty() && variables.back() >= model.size();
    };
    if (usesInflow(value) && (!counted || findCall(text, "eq") != std::string::npos))
        throw InputError(DataFault::UnknownTarget, {}, {text});
    if (!counted) return {value};

    const Expr slope = differentiate(graph, {&value, 1},
                                     [&](const Node& leaf) { return isInflow(leaf) ? Graph::one : -1; })[0];
    const Expr rest = graph.import(graph, {&value, 1},
                                   [&](const Node& leaf) { return isInflow(leaf) ? Graph::zero : -1; })[0];
    if (rest != Graph::zero || usesInflow(slope)) throw InputError(DataFault::NotLinearInNew, {}, {text});
    std::map<int, Expr> inflows;
    for (const int leaf : graph.leaves(value, Op::Variable))
        if (leaf >= model.size()) inflows[leaf] = inflowOf(model, graph, leaf - model.size());
    return {graph.import(graph, {&value, 1},
                         [&](const Node& leaf) { return isInflow(leaf) ? inflows[leaf.a] : -1; })[0],
            true};
}

Function compileTarget(const System& system, const std::string& text) {
    Graph graph = system.model().graph;
    const Expr value = parseTarget(system.model(), graph, text).value;
    return system.compileDelayed(graph, {&value, 1});
}

}  // namespace retrato
