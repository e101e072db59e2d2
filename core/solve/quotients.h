#pragma once

#include "core/expression/function.h"

// Quotients that are 0/0 on a surface. Each function gives back its argument if it has none.
namespace retrato {

/// With sign(u) for u/|u|, |u|/u and u/√u², so that an orbit can slide where u is 0.
Function withSigns(const Function& function);

/// With L'Hôpital's limit where a numerator and its denominator vanish together, as in u/(1 − e⁻ᵘ).
Function withLimits(const Function& function);

/// Copies expressions within a graph. `replace` sees each operation and its copy, whose operands are done,
/// and gives what stands for it.
std::vector<Expr> rewritten(Graph& graph, std::vector<Expr> roots,
                            const std::function<Expr(Expr old, Expr copy)>& replace);

}  // namespace retrato
