#pragma once

#include <unordered_map>

#include "core/model/model.h"

namespace retrato {

/// The model's parameter values, with those of `values` in their place.
Vector parameterValues(const Model& model, const Values& values);

/// Rewrites expressions of parameters and starting values into a graph in which only the `free` ones
/// remain, as the variables `firstInput`, `firstInput` + 1, …. With none free, every result is a constant.
class Resolver {
public:
    Resolver(const Model& model, const Values& values, Graph& target, const std::vector<int>& free = {},
             int firstInput = 0);

    /// Time counts as 0. Throws InputError if a starting value depends on itself.
    Expr resolve(Expr e);
    Expr parameterLeaf(int index);
    /// The starting value, be it given, written or the remainder of a total.
    Expr start(int variable) { return resolve(startItem(variable)); }
    Expr startingSum(const Total& total);
    Expr level(const Total& total) { return total.level ? resolve(*total.level) : startingSum(total); }
    /// NaN for what is not a constant of the target.
    double number(Expr resolved) const;
    /// How many items it has had to look at.
    int work() const { return static_cast<int>(resolved_.size() + remainderOf_.size()); }

private:
    // An item is a node of the model's graph or, beyond those, the starting value of a variable.
    int startItem(int variable) const { return model_.graph.size() + variable; }
    std::optional<double> givenStart(int variable) const;
    void chooseRemainders();
    std::vector<int> needs(int item);
    Expr build(int item);
    Expr remainder(int variable, const Total& total);

    const Model& model_;
    const Values& values_;
    Graph& target_;
    int parameterCount_;
    std::unordered_map<int, Expr> inputs_;  ///< by parameter leaf
    std::vector<const Total*> remainderOf_;
    std::unordered_map<int, Expr> resolved_;
};

}  // namespace retrato
