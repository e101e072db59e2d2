#pragma once

#include "core/epidemic/next_generation.h"

// R₀ in symbols, for a small autonomous model whose disease-free state can be solved for one variable at
// a time, and whose FV⁻¹ has rank one, alternates between two populations or is triangular. The algebra
// picks one root where there are several, so the result is to be trusted only where it `agrees`.
namespace retrato {

struct SymbolicR0 {
    std::optional<Term> formula;  ///< empty where it is too long to read
    std::vector<Term> f;          ///< row by row
    std::vector<Term> v;
    /// It may hold a starting value S(0), or a disease-free value S* that the starting values set.
    bool dependsOnStart = false;
    Graph graph;
    Expr expression = Graph::zero;  ///< with the model's leaves; a variable stands for its disease-free value
    Function value;  ///< of the parameters, then the starting values, then the disease-free state

    double evaluate(Vector parameters, const Vector& start, const Vector& diseaseFree) const;
    bool agrees(const System& system, const NextGeneration& threshold) const;
};

std::optional<SymbolicR0> symbolicR0(const ModelPtr& model);

}  // namespace retrato
