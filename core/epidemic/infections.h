#pragma once

#include "core/epidemic/roles.h"
#include "core/model/system.h"

// How infection runs through a model, whatever the values of its parameters.
namespace retrato {

/// F and V as expressions, at the positions where either may be other than 0.
struct SymbolicBlock {
    std::vector<Entry> pattern;
    std::vector<Expr> entries;  ///< those of F in the order of `pattern`, then those of V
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

    Roles roles;
};

/// Worked out once for each model, and shared between threads.
std::shared_ptr<const Infections> infectionsOf(const ModelPtr& model);

}  // namespace retrato
