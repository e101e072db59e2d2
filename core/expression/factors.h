#pragma once

#include "core/expression/function.h"

namespace retrato {

/// Expressions, added to `graph`, whose zeros together are the zeros of `e` wherever `e` is defined.
/// Products are split, a factor shared by all terms of a sum is taken out (βSI − γI gives I and βS − γ),
/// and powers, denominators and factors that never vanish are left out. It reads only the structure, so
/// x² − y² stays whole. An `e` that is identically zero gives `Graph::zero` alone.
std::vector<Expr> vanishingFactors(Graph& graph, Expr e);

/// a · b, with the factors that one divides by and the other multiplies by cancelled.
Expr cancelledProduct(Graph& graph, Expr a, Expr b);

/// Whether every output is of first degree in the variables, by its structure.
bool isAffine(const Function& function);

}  // namespace retrato
