#pragma once

#include "core/expression/function.h"

namespace retrato {

/// A Jacobian in which each long sum of the function, such as the whole population, is one more unknown. A
/// sum that every equation shares then adds a row and a column, where it would fill the matrix with a term of
/// rank one. The plain Jacobian is the Schur complement.
struct BorderedJacobian {
    /// Row `outputs() + k` is the gradient of sum k, and column `inputs() + k` the derivative by it. The rows
    /// of the sums come first, and each uses only earlier sums.
    SparseJacobian entries;
    int sums = 0;
};

BorderedJacobian borderedJacobian(const Function& function);

}  // namespace retrato
