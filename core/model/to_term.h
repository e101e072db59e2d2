#pragma once

#include "core/expression/ratio.h"
#include "core/model/model.h"

namespace retrato {

/// What to print for some atoms, in place of what the model calls them.
using AtomNames = std::map<Expr, Term>;

/// A ratio as a textbook prints it: small whole numbers, and sums written so that they are positive at the
/// model's own values. Throws NoShortForm.
Term toTerm(const Model& model, const Graph& graph, const Ratio& ratio, const AtomNames& names = {});

/// An expression with like terms gathered. Throws NoShortForm if it has more than `mostParts`.
Term gatheredTerm(const Model& model, const Graph& graph, Expr e, int mostParts, const AtomNames& names = {});

/// Each number that takes more than `mostCharacters` is rounded to four digits, for display.
Term withFewDigits(Term term, size_t mostCharacters);

/// The value of an expression at a point where nothing cancels by chance: the model's parameters moved
/// slightly off 0, 1 and each other, and a small positive state. Time is averaged over a few moments.
double typicalValue(const Model& model, const Graph& graph, Expr e);

}  // namespace retrato
