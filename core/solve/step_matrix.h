#pragma once

#include "core/expression/bordered_jacobian.h"
#include "core/expression/evaluator.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/static_lu.h"

namespace retrato {

/// The matrix shift · identity − J of an implicit step, on the bordered Jacobian of a rate.
class StepMatrix {
public:
    explicit StepMatrix(const Function& rate);

    /// The length of the vectors below: the variables, then room for the border.
    int order() const { return size_ + jacobian_.sums; }
    /// False if the matrix is singular. `damping` gets |∂fᵢ/∂xᵢ|.
    bool factor(const double* x, double t, double shift, Vector& damping);
    void solveInPlace(Vector& b) const;
    /// J v, which overwrites the border of `v`.
    void multiply(Vector& v, Vector& product) const;
    /// About how many multiplications one factorisation and so many solutions take.
    double work(int solutions) const;

private:
    int size_;
    BorderedJacobian jacobian_;
    Evaluator evaluate_;
    std::vector<Entry> pattern_;  ///< of the Jacobian, then the diagonal
    Vector values_;
    std::optional<StaticLu> static_;
    std::optional<LinearSolver> pivoting_;
    bool pivoted_ = false;
};

}  // namespace retrato
