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
    /// The variables whose disease-free values, written S*, depend on the start and stay in the formula.
    std::vector<int> starred;
    /// From the parameters and the disease-free state.
    std::function<double(const Vector& parameters, const Vector& diseaseFree)> evaluate;

    bool agrees(const System& system, const NextGeneration& threshold) const;
};

std::optional<SymbolicR0> symbolicR0(const ModelPtr& model);

}  // namespace retrato
