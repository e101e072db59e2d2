#pragma once

#include <optional>

#include "core/base/matrix.h"

// The linear systems of periodic problems, solved in time proportional to the number of blocks.
namespace retrato {

/// Overwrites the right part of [A | B] with A⁻¹B, by elimination with pivoting. False if A is singular.
bool solveAugmented(Matrix& a);

/// x[j + 1] = A[j] x[j] + B[j] y + r[j] round a ring of blocks, with two more unknowns y and two more
/// equations.
struct CyclicSystem {
    std::vector<Matrix> blocks;  ///< each [A | B | r]
    Matrix borders;              ///< two rows: the factors of every x[j], those of y, and the right side
};

struct CyclicSolution {
    Vector solution;  ///< every x[j], then y
    Vector response;  ///< the same where the only right side is a 1 in the second border
};

/// By orthogonal elimination, which stays accurate however fast the product of the blocks grows.
std::optional<CyclicSolution> solveCyclic(const CyclicSystem& system);

}  // namespace retrato
