#pragma once

#include "core/model/model.h"

// Conserved sums, by evaluating the equations at fixed pseudo-random points with a running bound on rounding.
// Jumps, and functions where they are flat or undefined, are replaced by a generic function of their
// operands, so that a pulse or a threshold cannot hide between the points. The price is that a sum which is
// kept only by an identity between such functions, as min(a, b) + max(a, b) = a + b, is not recognised.
namespace retrato {

std::vector<Expr> ratesOf(const Model& model);
std::vector<Expr> delayedRatesOf(const Model& model);

/// Sets `always` in each of the model's totals.
void markAlwaysKept(Model& model);

/// The first of the model's totals that the equations leave, from states that are on all of them; else −1.
/// `leaves` holds the parameters, then the starting values.
int firstTotalNotKept(const Model& model, const Vector& leaves, const Vector& levels);

/// Sums with positive constant weights that are always kept, among `variables`, under the given `rates`. Up
/// to 200 variables any weights are found; beyond, only plain sums of the variables that flows or equations
/// link.
std::vector<Total> findTotals(const Model& model, const std::vector<int>& variables,
                              const std::vector<Expr>& rates);

/// The variables that always change as a plain sum of others does: each as a total in which it has weight −1.
std::vector<Total> findSumVariables(const Model& model);

/// Whether each total has a variable that is in no other.
bool eachHasOwnVariable(const std::vector<Total>& totals, int variableCount);
/// How many totals each variable is in.
std::vector<int> memberships(const std::vector<Total>& totals, int variableCount);

/// For each of `count` items, the least item that `links` join it to.
std::vector<int> linkedGroups(int count, const std::vector<std::pair<int, int>>& links);

/// "S + I + 2 R"; a long one is cut short.
std::string sumText(const Model& model, const Total& total);

}  // namespace retrato
