#include <algorithm>

#include "core/expression/derivative.h"
#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/names.h"
#include "core/model/totals.h"
#include "core/model/walk.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

void addFlow(Draft& draft, Flow flow) {
    Model& model = *draft.model;
    flow.delayedRate = flow.rate;
    flow.rate = draft.expander.undelayed(flow.rate);
    for (const auto& [end, op] : {std::pair(flow.from, Op::Subtract), {flow.to, Op::Add}}) {
        if (end < 0) continue;
        Expr& rate = model.variables[end].delayedRate;
        rate = model.graph.make(op, rate, flow.delayedRate);
    }
    model.flows.push_back(std::move(flow));
}

void readFlow(Draft& draft, const Statement& statement, int region) {
    const Term& body = draft.bodies.at(&statement);
    const auto end = [&](const Subject& subject) {
        return subject.name.empty() ? -1 : draft.variable(subject, region);
    };
    const Expr rate = draft.expander.zeroWhenEmpty(draft.expander.expandDelayed(body, region));
    addFlow(draft, {end(statement.subject), end(statement.target), rate, body});
}

/// The power of `name` in a term: 0, 1, or 2 for anything that is not linear in it.
int degreeIn(const Term& term, const std::string& name) {
    using enum Term::Kind;
    if (term.kind == Name) return term.text == name ? 1 : 0;
    int degree = 0;
    for (const Term& child : term.children) {
        const int part = degreeIn(child, name);
        const bool linear =
            term.kind == Sum || term.kind == Negate || (term.kind == Quotient && &child == &term.children[0]);
        degree = linear ? std::max(degree, part) : degree + (term.kind == Product ? part : 2 * part);
    }
    return std::min(degree, 2);
}

/// The highest derivative of an equation that is linear in it.
Expr solved(Draft& draft, const Statement& statement, int region) {
    Graph& graph = draft.model->graph;
    const Term& left = draft.leftSides.at(&statement);
    const Term& right = draft.bodies.at(&statement);
    const std::vector<std::string> unknown = draft.contextOf(statement).arguments;
    const Expr sides[] = {draft.expander.expandDelayed(left, region, unknown),
                          draft.expander.expandDelayed(right, region, unknown)};
    const Expr factor =
        draft.expander.derivativeOf(graph.subtract(sides[0], sides[1]), graph.variable(firstArgumentLeaf));
    if (factor == Graph::zero || degreeIn(left, unknown[0]) > 1 || degreeIn(right, unknown[0]) > 1)
        throw InputError(ModelFault::NotSolvable, statement.subject.place, unknown);
    const Expr rest = draft.expander.substitute(graph.subtract(sides[1], sides[0]), [](const Node& leaf) {
        return leaf.op == Op::Variable && leaf.a == firstArgumentLeaf ? Graph::zero : -1;
    });
    return graph.divide(rest, factor);
}

void readEquation(Draft& draft, const Statement& statement, int region) {
    Model& model = *draft.model;
    int variable = draft.variable(statement.subject, region);
    for (int order = 1; order < statement.order; ++order, ++variable)
        model.variables[variable].delayedRate = model.graph.variable(variable + 1);
    model.variables[variable].delayedRate =
        statement.left.empty() ? draft.expander.expandDelayed(draft.bodies.at(&statement), region)
                               : solved(draft, statement, region);
    model.variables[variable + 1 - std::max(statement.order, 1)].meaning = statement.text;
}

/// Several lines between the same two regions add up.
void readMoves(Draft& draft) {
    Model& model = *draft.model;
    Graph& graph = model.graph;
    std::map<std::pair<int, int>, size_t> arcs;
    for (const Statement& statement : draft.statements) {
        if (statement.kind != Kind::Move) continue;
        const int from = draft.regionIndex(statement.subject.name, statement.subject.place);
        const int to = draft.regionIndex(statement.target.name, statement.target.place);
        const Term& body = draft.bodies.at(&statement);
        const Expr perHead = draft.expander.expand(body, from);
        if (graph.uses(perHead, Op::Variable) || (graph.isConstant(perHead) && !(graph[perHead].value >= 0)))
            throw InputError(ModelFault::BadMoveRate, body.place);
        if (perHead == Graph::zero) continue;
        const Expr rate = graph.multiply(graph.parameter(model.travelScale), perHead);
        const auto [arc, fresh] = arcs.try_emplace({from, to}, model.moves.size());
        if (fresh) model.moves.push_back({from, to, Graph::zero, statement.place});
        model.moves[arc->second].rate = graph.add(model.moves[arc->second].rate, rate);
        for (int k = 0; k < draft.variablesPerRegion; ++k) {
            const int source = from * draft.variablesPerRegion + k;
            if (!model.variables[source].compartment) continue;
            draft.expander.spend(2 + static_cast<int>(statement.body.size()), statement.place);
            addFlow(draft,
                    {source, to * draft.variablesPerRegion + k, graph.multiply(rate, graph.variable(source)),
                     Term::of(Term::Kind::Product, body, Term::name(model.variables[source].name)), true});
        }
    }
}

Term leftSide(const Draft& draft, const Statement& statement) {
    if (!statement.left.empty()) return draft.leftSides.at(&statement);
    const Subject& subject = statement.subject;
    Term left = Term::name(inRegion(subject.name + std::string(statement.order, '\''), subject.region));
    for (const Subject& argument : statement.names) left.children.push_back(Term::name(argument.name));
    if (statement.kind == Kind::NextValue)
        left.children.push_back(Term::of(Term::Kind::Sum, Term::name(statement.time), Term::number(1)));
    if (!left.children.empty()) left.kind = Term::Kind::Call;
    return left;
}

/// The variables' equations in their order, then the definitions and functions.
void listEquations(Draft& draft) {
    Model& model = *draft.model;
    const int region = draft.regions()[0];
    std::map<int, Equation> ofVariables;
    std::vector<Equation> others;
    for (const Statement& statement : draft.statements) {
        const auto body = draft.bodies.find(&statement);
        if (body == draft.bodies.end() || statement.kind == Kind::Move || statement.isTable()) continue;
        if (statement.kind == Kind::Value || statement.kind == Kind::Function) {
            if (!draft.scope->parameters.contains(inRegion(statement.subject.name, statement.subject.region)))
                others.push_back({leftSide(draft, statement), body->second});
        } else if (statement.kind != Kind::Flow) {
            ofVariables[draft.variable(statement.subject, region)] = {leftSide(draft, statement),
                                                                      body->second};
        } else {
            for (const Subject* end : {&statement.subject, &statement.target}) {
                if (end->name.empty()) continue;
                const Equation blank{Term::name(end->name + "'"), Term::of(Term::Kind::Sum)};
                Term& sum = ofVariables.try_emplace(draft.variable(*end, region), blank).first->second.right;
                sum.children.push_back(end == &statement.subject ? Term::of(Term::Kind::Negate, body->second)
                                                                 : body->second);
            }
        }
    }
    for (auto& [variable, equation] : ofVariables) {
        std::vector<Term>& terms = equation.right.children;
        const bool summed = model.variables[variable].compartment;
        // Gains before losses, as in the books.
        if (summed)
            std::ranges::stable_partition(terms,
                                          [](const Term& term) { return term.kind != Term::Kind::Negate; });
        if (summed && terms.size() == 1) equation.right = Term(terms[0]);
        model.equations.push_back(std::move(equation));
    }
    std::ranges::move(others, std::back_inserter(model.equations));
}

void collectVariables(const Draft& draft, const Term& term, int region, std::vector<int>& variables) {
    const auto found = draft.scope->variables.find(draft.nameIn(term.text, region));
    if (term.kind == Term::Kind::Name && found != draft.scope->variables.end())
        variables.push_back(found->second);
    for (const Term& child : term.children) collectVariables(draft, child, region, variables);
}

/// The variables keep the order in which they are written, as the remainder goes by it.
Total totalIn(Draft& draft, const Statement& statement, const Term& sum, int region) {
    Graph& graph = draft.model->graph;
    const Expr e = draft.expander.expand(sum, region);
    std::map<int, double> weights;
    const auto slopes = gradients(graph, {&e, 1});
    for (const Partial& partial : slopes[0])
        weights[partial.variable] = graph.isConstant(partial.value) ? graph[partial.value].value : -1;
    const Expr offset = graph.import(
        graph, {&e, 1}, [](const Node& leaf) { return leaf.op == Op::Variable ? Graph::zero : -1; })[0];
    const auto fits = [&](const auto& entry) {
        return entry.second > 0 && draft.model->variables[entry.first].region == region;
    };
    if (weights.size() < 2 || offset != Graph::zero || !std::ranges::all_of(weights, fits))
        throw InputError(ModelFault::BadTotal, statement.place);

    std::vector<int> order;
    collectVariables(draft, sum, region, order);
    for (const auto& [variable, weight] : weights) order.push_back(variable);
    Total total{.place = statement.place};
    for (const int variable : order) {
        const auto entry = weights.extract(variable);
        if (!entry) continue;
        total.variables.push_back(variable);
        total.weights.push_back(entry.mapped());
    }
    return total;
}

/// Adds one total of each region, pooled where travel joins regions.
void addPooled(Draft& draft, const std::vector<Total>& ofRegions, const std::vector<int>& groups) {
    Model& model = *draft.model;
    std::map<int, size_t> positions;
    for (size_t region = 0; region < ofRegions.size(); ++region) {
        const Total& part = ofRegions[region];
        const bool travels = model.variables[part.variables[0]].compartment;
        const auto [position, fresh] =
            positions.try_emplace(travels ? groups[region] : static_cast<int>(region), model.totals.size());
        if (fresh) {
            model.totals.push_back(part);
            continue;
        }
        Total& pool = model.totals[position->second];
        pool.variables.insert(pool.variables.end(), part.variables.begin(), part.variables.end());
        pool.weights.insert(pool.weights.end(), part.weights.begin(), part.weights.end());
        if (pool.level) pool.level = model.graph.add(*pool.level, *part.level);
    }
}

void readDeclaredTotal(Draft& draft, const Statement& statement, const std::vector<int>& groups) {
    const Term sum = draft.read(statement.left);
    const std::optional<Term> level =
        statement.body.empty() ? std::nullopt : std::optional(draft.read(statement.body));
    std::vector<Total> ofRegions;
    for (const int region : draft.regions()) {
        Total& total = ofRegions.emplace_back(totalIn(draft, statement, sum, region));
        if (!level) continue;
        total.level = draft.fixed(*level, region);
        draft.scope->startTotals.push_back(total);
    }
    addPooled(draft, ofRegions, groups);
    if (!eachHasOwnVariable(draft.model->totals, draft.model->size()))
        throw InputError(ModelFault::TotalsOverlap, statement.place);
}

/// Looks in the first region, and keeps what holds in all.
void addFoundTotals(Draft& draft, const std::vector<int>& groups) {
    Model& model = *draft.model;
    const size_t declared = model.totals.size();
    const std::vector<int> counts = memberships(model.totals, model.size());
    std::vector<int> variables;
    for (int variable = 0; variable < draft.variablesPerRegion; ++variable)
        if (counts[variable] == 0) variables.push_back(variable);
    constexpr int fewestVariables = 3;
    if (model.size() < fewestVariables || variables.size() < 2) return;
    for (const Total& found : findTotals(model, variables, draft.localRates)) {
        std::vector<Total> ofRegions(groups.size(), found);
        for (size_t region = 0; region < groups.size(); ++region)
            for (int& variable : ofRegions[region].variables)
                variable += static_cast<int>(region) * draft.variablesPerRegion;
        const size_t before = model.totals.size();
        addPooled(draft, ofRegions, groups);
        if (!eachHasOwnVariable(model.totals, model.size())) model.totals.resize(before);
    }
    markAlwaysKept(model);
    model.totals.erase(std::remove_if(model.totals.begin() + static_cast<int>(declared), model.totals.end(),
                                      [](const Total& total) { return !total.always; }),
                       model.totals.end());
}

}  // namespace

void readDynamics(Draft& draft) {
    std::vector<const Statement*> lines;
    for (const Statement& statement : draft.statements)
        if (statement.kind == Kind::Flow || statement.kind == Kind::Derivative ||
            statement.kind == Kind::NextValue)
            lines.push_back(&statement);
    for (const int region : draft.regions())
        for (const Statement* line : lines)
            (line->kind == Kind::Flow ? readFlow : readEquation)(draft, *line, region);
    for (const Variable& variable : draft.model->variables) draft.localRates.push_back(variable.delayedRate);
    readMoves(draft);
    for (Variable& variable : draft.model->variables)
        variable.rate = draft.expander.undelayed(variable.delayedRate);
    listEquations(draft);
}

void readTotals(Draft& draft) {
    std::vector<std::pair<int, int>> arcs;
    for (const Move& move : draft.model->moves) arcs.emplace_back(move.from, move.to);
    const std::vector<int> groups = linkedGroups(static_cast<int>(draft.regions().size()), arcs);
    for (const Statement& statement : draft.statements)
        if (statement.kind == Kind::Total) readDeclaredTotal(draft, statement, groups);
    markAlwaysKept(*draft.model);
    addFoundTotals(draft, groups);
}

}  // namespace retrato
