#pragma once

#include <memory>
#include <optional>

#include "core/base/matrix.h"

// Linear algebra on Eigen, behind plain types so that few files pay for compiling it.
namespace retrato {

double determinant(const Matrix& a);

/// By LU with pivoting. Empty where the result is not finite; a nearly singular matrix is not detected.
std::optional<Vector> solve(const Matrix& a, const Vector& b);
std::optional<Matrix> solve(const Matrix& a, const Matrix& b);
std::optional<ComplexVector> solveShifted(const Matrix& a, Complex shift,
                                          const ComplexVector& b);  // a − shift

/// Eigenvalues after balancing, by falling real part, then falling imaginary part. NaN if `a` is not finite.
ComplexVector eigenvalues(const Matrix& a);
double spectralRadius(const ComplexVector& values);
/// Positive where the mode of an eigenvalue, or of a map's multiplier, grows.
inline double growthOf(Complex value, bool multiplier) {
    return multiplier ? std::abs(value) - 1 : value.real();
}

struct Eigensystem {
    ComplexVector values;
    std::vector<ComplexVector> vectors;  ///< right eigenvectors of unit length, in the order of `values`
};
Eigensystem eigensystem(const Matrix& a);

/// a = u · diag(values) · vᵀ, with falling values and square u and v. NaN values if `a` is not finite.
struct SingularValues {
    Matrix u;
    Vector values;
    Matrix v;

    /// How many values exceed `tolerance` times the largest.
    int rank(double tolerance) const;
    /// The shortest x that minimises |a x − b|, using the first `rank` values.
    Vector solve(const Vector& b, int rank) const;
};
SingularValues singularValues(const Matrix& a);

/// Factors square matrices that share one pattern: densely when small, by sparse LU otherwise.
class LinearSolver {
public:
    LinearSolver(int size, std::vector<Entry> pattern);
    LinearSolver(LinearSolver&&) noexcept;
    ~LinearSolver();

    /// Factors A + diagonal · identity, where A has `values` at the pattern (repeats add up).
    bool factor(std::span<const double> values, double diagonal = 0);
    void solveInPlace(std::span<double> b) const;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace retrato
