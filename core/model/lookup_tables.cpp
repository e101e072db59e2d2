#include <algorithm>
#include <cmath>

#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"

namespace retrato {
namespace {

bool usesNames(const Term& term, const Scope& scope) {
    return scope.find(withoutRegion(withoutPrimes(term.text)).first) != nullptr ||
           std::ranges::any_of(term.children, [&](const Term& child) { return usesNames(child, scope); });
}

/// The line through each pair of neighbours from `first` to `last`, chosen by bisection.
Expr polyline(Graph& graph, const Vector& values, Expr position, int first, int last) {
    if (last == first + 1) {
        const Expr along = graph.subtract(position, graph.constant(first));
        return graph.add(graph.constant(values[first]),
                         graph.multiply(graph.constant(values[last] - values[first]), along));
    }
    const int middle = (first + last) / 2;
    const Expr below = polyline(graph, values, position, first, middle);
    const Expr above = polyline(graph, values, position, middle, last);
    if (below == above) return below;
    return graph.make(Op::Select, graph.make(Op::Less, position, graph.constant(middle)), below, above);
}

/// The formula is worked out at the two nearest points only, so that it may use parameters.
Expr chordOf(Draft& draft, Expr formula, Expr position, const LookupTable& table) {
    Graph& graph = draft.model->graph;
    const Expr cell = graph.make(Op::Min, graph.make(Op::Max, graph.make(Op::Floor, position), Graph::zero),
                                 graph.constant(table.points - 2));
    const auto valueAt = [&](Expr index) {
        const Expr spacing = graph.constant(table.range.width() / (table.points - 1));
        const Expr point = graph.add(graph.constant(table.range.low), graph.multiply(index, spacing));
        return draft.expander.substitute(formula, [&](const Node& leaf) {
            return leaf.op == Op::Variable && leaf.a == firstArgumentLeaf ? point : -1;
        });
    };
    const Expr left = valueAt(cell);
    const Expr rise = graph.subtract(valueAt(graph.add(cell, Graph::one)), left);
    return graph.add(left, graph.multiply(rise, graph.subtract(position, cell)));
}

}  // namespace

Term readTableBody(const Statement& statement, const Context& context) {
    if (!statement.points.empty()) return readExpression(statement.body, context);
    Term values{.kind = Term::Kind::Sum, .place = placeOf(statement.body)};
    for (const Tokens value : splitAtCommas(statement.body, Commas::AllSeparate)) {
        if (value.empty())
            throw InputError(ModelFault::BadTable, values.place, {std::to_string(mostTablePoints)});
        values.children.push_back(readExpression(value, context));
    }
    return values;
}

Expr defineTable(Draft& draft, const Statement& statement, int region) {
    Model& model = *draft.model;
    Graph& graph = model.graph;
    const auto refuse = [&](Place place) {
        throw InputError(ModelFault::BadTable, place, {std::to_string(mostTablePoints)});
    };
    const auto plainNumber = [&](const Term& term) {
        if (usesNames(term, *draft.scope)) refuse(term.place);
        const Node node = graph[draft.expander.expand(term, anyRegion)];
        if (node.op != Op::Constant || !std::isfinite(node.value)) refuse(term.place);
        return node.value;
    };
    const Term& body = draft.bodies.at(&statement);
    const bool listed = statement.points.empty();
    LookupTable table{statement.subject.name};
    table.range.low = plainNumber(draft.read(statement.low));
    table.range.high = plainNumber(draft.read(statement.high));
    const double points =
        listed ? static_cast<double>(body.children.size()) : plainNumber(draft.read(statement.points));
    if (points < 2 || points > (listed ? mostTablePoints : 1e9) || points != std::floor(points) ||
        !(table.range.width() > 0) || !std::isfinite(table.range.width()))
        refuse(statement.place);
    table.points = static_cast<int>(points);

    const Expr position =
        graph.multiply(graph.subtract(graph.variable(firstArgumentLeaf), graph.constant(table.range.low)),
                       graph.constant((points - 1) / table.range.width()));
    Expr value = Graph::zero;
    if (listed) {
        for (const Term& entry : body.children) table.values.push_back(plainNumber(entry));
        value = polyline(graph, table.values, position, 0, table.points - 1);
    } else {
        const std::string& argument = statement.names[0].name;
        value = chordOf(draft, draft.expander.expand(body, region, {argument}), position, table);
        Term left = Term::of(Term::Kind::Call, Term::name(argument));
        left.text = table.name;
        table.formula = Equation{std::move(left), body};
    }
    if (model.tables.empty() || model.tables.back().name != table.name)
        model.tables.push_back(std::move(table));
    return value;
}

}  // namespace retrato
