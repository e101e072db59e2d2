#pragma once

#include "core/model/system.h"

// How infection runs through a model, whatever the values of its parameters.
namespace retrato {

/// F and V as expressions, at the positions where either may be other than 0.
struct SymbolicBlock {
    std::vector<Entry> pattern;
    std::vector<Expr> entries;  ///< those of F in the order of `pattern`, then those of V
};

/// Individuals that pass from one variable to another: a flow, or a term that one equation loses and
/// another gains. Travel is left out.
struct Passage {
    int from = 0;
    int to = 0;
};

struct Infections {
    Graph graph;  ///< the model's, grown
    std::vector<int> infected;
    std::optional<Diagnostic> fault;  ///< why new infections cannot be told from the rest

    std::vector<Expr> incidence;  ///< ℱ, for each of `infected`
    std::vector<Expr> change;     ///< each variable's derivative; in a map, its change in a step
    SymbolicBlock linear;         ///< the Jacobians where nobody is infected
    SymbolicBlock perHead;        ///< such that ℱ = F·x and 𝒱 = V·x at any state

    std::vector<Expr> healthy;     ///< `change` where nobody is infected, and 0 for the infected
    std::vector<Expr> unprompted;  ///< the `change` of each of `infected` where nobody is infected

    std::vector<Passage> passages;
    /// For each variable, the susceptibles among whom it is shared out to make a population wholly
    /// susceptible. A susceptible is its own home; a variable that counts no individuals has none.
    std::vector<std::vector<int>> homes;
};

/// Worked out once for each model, and shared between threads.
std::shared_ptr<const Infections> infectionsOf(const ModelPtr& model);

/// `Infections::homes`, from the passages and the totals.
std::vector<std::vector<int>> homesOf(const Model& model, const std::vector<Passage>& passages);

/// `amounts` with each variable moved to its homes, in the proportions that those have in `start`.
Vector returnedHome(const Model& model, const Infections& infections, const Vector& start,
                    const Vector& amounts);

}  // namespace retrato
