#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <span>

#include "core/base/geometry.h"

// Linear algebra on Eigen, behind plain types so that few files pay for compiling it.
namespace retrato {

using Complex = std::complex<double>;
using ComplexVector = std::vector<Complex>;

/// Dense and row-major.
struct Matrix {
    int rows = 0;
    int columns = 0;
    Vector values;

    Matrix() = default;
    Matrix(int rowCount, int columnCount)
        : rows(rowCount), columns(columnCount), values(static_cast<size_t>(rowCount) * columnCount) {}
    static Matrix identity(int size);

    double& operator()(int row, int column) { return values[static_cast<size_t>(row) * columns + column]; }
    double operator()(int row, int column) const {
        return values[static_cast<size_t>(row) * columns + column];
    }
    Vector row(int index) const;
    Vector column(int index) const;
    Matrix transposed() const;
    bool operator==(const Matrix&) const = default;
};

Matrix operator*(const Matrix& a, const Matrix& b);
Matrix operator-(const Matrix& a, const Matrix& b);
Vector operator*(const Matrix& a, const Vector& x);
double dot(std::span<const double> a, std::span<const double> b);
double norm(std::span<const double> x);
double maxNorm(std::span<const double> x);
bool allFinite(std::span<const double> x);
/// x + factor · direction.
Vector moved(const Vector& x, double factor, const Vector& direction);
double trace(const Matrix& a);
double determinant(const Matrix& a);

/// By LU with pivoting. Empty where the result is not finite; a nearly singular matrix is not detected.
std::optional<Vector> solve(const Matrix& a, const Vector& b);
std::optional<Matrix> solve(const Matrix& a, const Matrix& b);
std::optional<ComplexVector> solveShifted(const Matrix& a, Complex shift,
                                          const ComplexVector& b);  // a − shift

/// Eigenvalues after balancing, by falling real part, then falling imaginary part. NaN if `a` is not finite.
ComplexVector eigenvalues(const Matrix& a);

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

/// The position of an entry of a sparse matrix.
struct Entry {
    int row = 0;
    int column = 0;
};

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
