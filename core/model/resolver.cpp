#include "core/model/resolver.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/model/faults.h"
#include "core/model/scope.h"
#include "core/model/walk.h"

namespace retrato {
namespace {

constexpr Expr underWay = -1;
/// 1 − 0.9 − 0.1 is not quite 0, and a compartment must not start below it.
constexpr double roundingOfSum = 1e-14;

double valueOf(const Parameter& parameter, const Values& values) {
    const auto found = values.parameters.find(parameter.name);
    return found == values.parameters.end() ? parameter.value : found->second;
}

}  // namespace

Vector parameterValues(const Model& model, const Values& values) {
    Vector numbers;
    for (const Parameter& parameter : model.parameters) numbers.push_back(valueOf(parameter, values));
    for (const auto& [follower, general] : model.scope->follows)
        if (!values.parameters.contains(model.parameters[follower].name))
            numbers[follower] = numbers[general];
    return numbers;
}

Resolver::Resolver(const Model& model, const Values& values, Graph& target, const std::vector<int>& free,
                   int firstInput)
    : model_(model),
      values_(values),
      target_(target),
      parameterCount_(static_cast<int>(model.parameters.size())) {
    for (const int leaf : free) inputs_[leaf] = target.variable(firstInput++);
}

double Resolver::number(Expr resolved) const {
    return target_.isConstant(resolved) ? target_[resolved].value : std::numeric_limits<double>::quiet_NaN();
}

Expr Resolver::parameterLeaf(int index) {
    if (const auto input = inputs_.find(index); input != inputs_.end()) return input->second;
    if (index >= parameterCount_) return start(index - parameterCount_);
    const auto general = model_.scope->follows.find(index);
    if (general != model_.scope->follows.end() && !values_.parameters.contains(model_.parameters[index].name))
        return parameterLeaf(general->second);
    return target_.constant(valueOf(model_.parameters[index], values_));
}

std::optional<double> Resolver::givenStart(int variable) const {
    const Variable& v = model_.variables[variable];
    auto found = values_.starts.find(v.name);
    if (found == values_.starts.end() && !v.ownStart) found = values_.starts.find(v.base);
    return found == values_.starts.end() ? std::nullopt : std::optional(found->second);
}

void Resolver::chooseRemainders() {
    remainderOf_.resize(model_.size());
    const auto open = [&](int v) {
        return !model_.variables[v].start && !givenStart(v) && !inputs_.contains(parameterCount_ + v) &&
               !model_.scope->takesNoRemainder[v];
    };
    for (const Total& total : model_.scope->startTotals) {
        const auto last = std::find_if(total.variables.rbegin(), total.variables.rend(), open);
        if (last != total.variables.rend())
            remainderOf_[open(total.variables[0]) ? total.variables[0] : *last] = &total;
    }
}

std::vector<int> Resolver::needs(int item) {
    if (item < startItem(0)) {
        const Node node = model_.graph[item];
        if (node.op == Op::Parameter && node.a >= parameterCount_)
            return {startItem(node.a - parameterCount_)};
        std::vector<int> operands{node.a, node.b, node.c};
        operands.resize(arity(node.op));
        return operands;
    }
    const int variable = item - startItem(0);
    if (inputs_.contains(parameterCount_ + variable) || givenStart(variable)) return {};
    if (const auto& written = model_.variables[variable].start) return {*written};
    if (remainderOf_.empty()) chooseRemainders();
    const Total* total = remainderOf_[variable];
    if (total == nullptr) return {};
    std::vector<int> items{*total->level};
    for (const int other : total->variables)
        if (other != variable) items.push_back(startItem(other));
    return items;
}

Expr Resolver::build(int item) {
    if (item < startItem(0)) {
        const Node node = model_.graph[item];
        switch (node.op) {
            case Op::Constant: return target_.constant(node.value);
            case Op::Time: return Graph::zero;
            case Op::Variable: return target_.constant(std::numeric_limits<double>::quiet_NaN());
            case Op::Parameter: return parameterLeaf(node.a);
            default: return remake(target_, node, [&](Expr operand) { return resolved_.at(operand); });
        }
    }
    const int variable = item - startItem(0);
    if (const auto input = inputs_.find(parameterCount_ + variable); input != inputs_.end())
        return input->second;
    if (const auto given = givenStart(variable)) return target_.constant(*given);
    if (const auto& written = model_.variables[variable].start) return resolved_.at(*written);
    return remainderOf_[variable] == nullptr ? Graph::zero : remainder(variable, *remainderOf_[variable]);
}

Expr Resolver::remainder(int variable, const Total& total) {
    const Expr level = resolved_.at(*total.level);
    Expr rest = level;
    double weight = 1;
    for (size_t k = 0; k < total.variables.size(); ++k) {
        if (total.variables[k] == variable)
            weight = total.weights[k];
        else
            rest = target_.subtract(rest, target_.multiply(target_.constant(total.weights[k]),
                                                           resolved_.at(startItem(total.variables[k]))));
    }
    if (std::abs(number(rest)) < roundingOfSum * std::abs(number(level))) return Graph::zero;
    return target_.divide(rest, target_.constant(weight));
}

Expr Resolver::resolve(Expr e) {
    struct Visit {
        int item;
        bool ready;
    };
    std::vector<Visit> pending{{e, false}};
    while (!pending.empty()) {
        const auto [item, ready] = pending.back();
        pending.pop_back();
        if (ready) {
            const Expr made = build(item);
            resolved_[item] = made;
        } else if (const auto [entry, fresh] = resolved_.try_emplace(item, underWay); fresh) {
            pending.push_back({item, true});
            for (const int needed : needs(item)) pending.push_back({needed, false});
        } else if (entry->second == underWay) {
            const auto start = std::find_if(pending.rbegin(), pending.rend(),
                                            [&](Visit v) { return v.ready && v.item >= startItem(0); });
            const int variable = start->item - startItem(0);
            throw InputError(ModelFault::CircularStart, model_.scope->startPlaces[variable],
                             {model_.variables[variable].name});
        }
    }
    return resolved_.at(e);
}

Expr Resolver::startingSum(const Total& total) {
    Expr sum = Graph::zero;
    for (size_t k = 0; k < total.variables.size(); ++k)
        sum =
            target_.add(sum, target_.multiply(target_.constant(total.weights[k]), start(total.variables[k])));
    return sum;
}

}  // namespace retrato
