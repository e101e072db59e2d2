#pragma once

#include "core/expression/graph.h"

// Exact derivatives, as new expressions. Jumps (step, sign, floor, comparisons) have derivative 0.
namespace retrato {

/// The derivative of each root when every leaf moves at the speed that `speed` gives it (−1: at rest).
std::vector<Expr> differentiate(Graph& graph, std::span<const Expr> roots, const Graph::LeafMap& speed);

/// ∂e/∂leaf, for a Variable, Parameter or Time node.
Expr derivative(Graph& graph, Expr e, Expr leaf);

struct Partial {
    int variable = 0;
    Expr value = Graph::zero;
};

/// For each root, its derivatives by the variables that it depends on, rising. The cost follows the
/// number of non-zero entries.
std::vector<std::vector<Partial>> gradients(Graph& graph, std::span<const Expr> roots);

}  // namespace retrato
