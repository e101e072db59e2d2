#include <Eigen/Eigenvalues>
#include <Eigen/SVD>
#include <algorithm>
#include <numeric>

#include "core/numeric/eigen_bridge.h"

namespace retrato {
namespace {

/// Rescales the variables by powers of two until rows and columns have like sizes, so that units do not
/// cost accuracy. Gives the factor of each variable.
Vector balance(Eigen::MatrixXd& a) {
    constexpr int mostSweeps = 30;
    Vector factors(a.rows(), 1);
    bool changed = true;
    for (int sweep = 0; changed && sweep < mostSweeps; ++sweep) {
        changed = false;
        for (Eigen::Index k = 0; k < a.rows(); ++k) {
            // Counting the diagonal on both sides also shrinks the corner of a triangular matrix.
            const double column = a.col(k).cwiseAbs().sum();
            const double row = a.row(k).cwiseAbs().sum();
            if (column == 0 || row == 0) continue;
            const double factor = std::exp2(std::trunc((std::log2(row) - std::log2(column)) / 2));
            if (factor == 1 || !std::isnormal(factor)) continue;
            a.col(k) *= factor;
            a.row(k) /= factor;
            factors[k] *= factor;
            changed = true;
        }
    }
    return factors;
}

bool leads(Complex a, Complex b) { return a.real() != b.real() ? a.real() > b.real() : a.imag() > b.imag(); }

/// In closed form: the small root keeps its digits however far apart the two are, and a repeated one stays
/// so.
ComplexVector planarEigenvalues(const Matrix& a) {
    const double coupling = a(0, 1) * a(1, 0);

    const double mean = trace(a) / 2;
    const double gap = (a(0, 0) - a(1, 1)) / 2;
    const double discriminant = gap * gap + coupling;
    constexpr double rounding = 3.2e-14;
    const double gapError = rounding * (std::abs(a(0, 0)) + std::abs(a(1, 1)));
    if (std::abs(discriminant) <= gapError * (gapError + std::abs(gap)) + 2 * rounding * std::abs(coupling))
        return {mean, mean};
    if (coupling == 0) return {std::max(a(0, 0), a(1, 1)), std::min(a(0, 0), a(1, 1))};
    const double root = std::sqrt(std::abs(discriminant));
    if (discriminant < 0) return {{mean, root}, {mean, -root}};
    const double large = mean + std::copysign(root, mean);
    const double small = determinant(a) / large;
    return {std::max(large, small), std::min(large, small)};
}

Eigensystem decompose(const Matrix& a, bool withVectors) {
    const int n = a.rows;
    const ComplexVector unknown(n, Complex(NAN, NAN));
    Eigensystem result{unknown, std::vector<ComplexVector>(withVectors ? n : 0, unknown)};
    if (n == 0 || !allFinite(a.values)) return result;
    Eigen::MatrixXd balanced = toEigen(a);
    const Vector factors = balance(balanced);
    const Eigen::EigenSolver<Eigen::MatrixXd> solver(balanced, withVectors);
    if (solver.info() != Eigen::Success) return result;

    std::vector<int> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order,
                      [&](int i, int j) { return leads(solver.eigenvalues()[i], solver.eigenvalues()[j]); });
    for (int k = 0; k < n; ++k) result.values[k] = solver.eigenvalues()[order[k]];
    if (!withVectors) return result;

    const Eigen::MatrixXcd vectors = solver.eigenvectors();
    for (int k = 0; k < n; ++k) {
        double length = 0;
        for (int i = 0; i < n; ++i)
            length += std::norm(result.vectors[k][i] = vectors(i, order[k]) * factors[i]);
        for (Complex& component : result.vectors[k]) component /= std::sqrt(length);
    }
    return result;
}

}  // namespace

ComplexVector eigenvalues(const Matrix& a) {
    if (a.rows == 1 && allFinite(a.values)) return {a(0, 0)};
    if (a.rows == 2 && std::isfinite(dot(a.values, a.values))) return planarEigenvalues(a);
    return decompose(a, false).values;
}

double spectralRadius(const ComplexVector& values) {
    double radius = 0;
    for (const Complex value : values) radius = std::max(radius, std::abs(value));
    return radius;
}

Eigensystem eigensystem(const Matrix& a) { return decompose(a, true); }

SingularValues singularValues(const Matrix& a) {
    const int count = std::min(a.rows, a.columns);
    if (count == 0 || !allFinite(a.values)) {
        return {Matrix::identity(a.rows), Vector(count, NAN), Matrix::identity(a.columns)};
    }
    const Eigen::JacobiSVD<Eigen::MatrixXd> svd(toEigen(a), Eigen::ComputeFullU | Eigen::ComputeFullV);
    const double* values = svd.singularValues().data();
    return {fromEigen(svd.matrixU()), Vector(values, values + count), fromEigen(svd.matrixV())};
}

int SingularValues::rank(double tolerance) const {
    return static_cast<int>(
        std::ranges::count_if(values, [&](double value) { return value > tolerance * values[0]; }));
}

Vector SingularValues::solve(const Vector& b, int rank) const {
    Vector x(v.rows);
    for (int k = 0; k < rank; ++k) {
        double weight = 0;
        for (int i = 0; i < u.rows; ++i) weight += u(i, k) * b[i];
        weight /= values[k];
        for (int i = 0; i < v.rows; ++i) x[i] += weight * v(i, k);
    }
    return x;
}

}  // namespace retrato
