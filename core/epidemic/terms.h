#pragma once

#include <map>
#include <optional>

#include "core/base/geometry.h"
#include "core/model/model.h"

// Right-hand sides as sums of terms. Only what depends on the state is multiplied out, so that
// (1 − p)βSI stays one term, and like terms are gathered.
namespace retrato {

/// The factors of a term that depend on the state, each with its power.
using Monomial = std::map<Expr, int>;
/// The coefficient of each monomial, which depends on parameters and time only.
using Terms = std::map<Monomial, Expr>;

/// The terms of each root; empty for a root that has too many.
std::vector<std::optional<Terms>> expandTerms(Graph& graph, std::span<const Expr> roots);

Expr termOf(Graph& graph, const Monomial& monomial, Expr coefficient);

/// The model's parameters moved slightly off 0, 1 and each other, so that nothing cancels by chance,
/// then a value for each x(0).
Vector typicalParameters(const Model& model);

/// The value of an expression of parameters, averaged over a few moments if it depends on time.
double typicalValue(const Graph& graph, Expr e, const Vector& parameters);

}  // namespace retrato
