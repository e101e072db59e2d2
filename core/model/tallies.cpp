#include "core/model/tallies.h"

#include "core/expression/derivative.h"
#include "core/model/per_model.h"
#include "core/model/totals.h"

namespace retrato {
namespace {

/// The model's totals, and the sums that a variable follows where they say something more.
std::vector<Total> withSumVariables(const Model& model) {
    std::vector<Total> totals = model.totals;
    const std::vector<bool> sinks = sinksOf(model);
    for (const Total& sum : findSumVariables(model)) {
        // Cases so far are the sum of the ill and the dead, and go on growing.
        if (sinks[sum.variables[std::ranges::min_element(sum.weights) - sum.weights.begin()]]) continue;
        totals.push_back(sum);
        if (!eachHasOwnVariable(totals, model.size())) totals.pop_back();
    }
    return totals;
}

/// Null where nothing would change.
ModelPtr withTalliesHeld(const Model& model) {
    if (model.infected().empty()) return nullptr;
    std::vector<Total> totals = withSumVariables(model);
    const std::vector<int> tallies = talliesOf(model);
    for (const int tally : tallies) totals.push_back({{tally}, {1}});
    if (totals.size() == model.totals.size()) return nullptr;

    auto held = std::make_shared<Model>(model);
    Graph& graph = held->graph;
    for (const int tally : tallies)
        held->variables[tally].rate = held->variables[tally].delayedRate =
            model.discrete ? graph.variable(tally) : Graph::zero;
    for (size_t i = model.totals.size(); i < totals.size(); ++i) {
        Expr level = Graph::zero;
        for (size_t k = 0; k < totals[i].variables.size(); ++k) {
            const Expr start =
                graph.parameter(static_cast<int>(model.parameters.size()) + totals[i].variables[k]);
            level = graph.add(level, graph.multiply(graph.constant(totals[i].weights[k]), start));
        }
        totals[i].level = level;
    }
    held->totals = std::move(totals);
    return held;
}

}  // namespace

std::vector<bool> sinksOf(const Model& model) {
    std::vector<bool> sinks(model.size(), true);
    Graph graph = model.graph;
    for (int i = 0; i < model.size(); ++i) {
        const Expr rate = model.variables[i].rate;
        for (const int read : model.graph.leaves(rate, Op::Variable)) {
            // In a map, a count carries itself over.
            if (!model.discrete || read != i || derivative(graph, rate, graph.variable(i)) != Graph::one)
                sinks[read] = false;
        }
    }
    for (const Lag& lag : model.lags) sinks[lag.variable] = false;
    for (const Event& event : model.events) {
        for (const int read : model.graph.leaves(event.trigger, Op::Variable)) sinks[read] = false;
        // A count may add to itself.
        for (const auto& [variable, value] : event.resets)
            for (const int read : model.graph.leaves(value, Op::Variable))
                if (read != variable) sinks[read] = false;
    }
    return sinks;
}

std::vector<int> talliesOf(const Model& model) {
    if (model.infected().empty()) return {};
    const std::vector<bool> sinks = sinksOf(model);
    const std::vector<int> counts = memberships(withSumVariables(model), model.size());
    std::vector<int> tallies;
    for (int i = 0; i < model.size(); ++i) {
        if (sinks[i] && counts[i] == 0 && !model.variables[i].infected) tallies.push_back(i);
    }
    return tallies;
}

System withoutTallies(const System& system) {
    const ModelPtr held = perModel<withTalliesHeld>(system.modelPtr());
    return held ? System(held, system.values()) : system;
}

}  // namespace retrato
