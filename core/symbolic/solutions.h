#pragma once

#include "core/expression/ratio.h"

// Solves equations as one would by hand: a case for each factor, then an unknown of first degree, a
// quadratic, an inverse function, or the elimination of a leading term. Parameters are generic: one that
// happens to make a coefficient 0 is not a case of its own.
namespace retrato {

struct AlgebraicSolution {
    std::map<Expr, Expr> values;  ///< of the unknowns; one that is absent is free
    std::optional<Ratio>
        equation;  ///< what the one free unknown must make 0, where its roots have no formula
};

struct AlgebraicSolutions {
    std::vector<AlgebraicSolution> found;
    bool complete = true;
    bool periodic = false;  ///< angles are given within one turn
};

AlgebraicSolutions solveEquations(Algebra& algebra, const std::vector<Ratio>& equations,
                                  const std::vector<Expr>& unknowns);

}  // namespace retrato
