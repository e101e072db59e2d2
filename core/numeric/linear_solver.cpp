#include <Eigen/LU>
#include <Eigen/SparseLU>

#include "core/numeric/eigen_bridge.h"

namespace retrato {
namespace {

/// Above this many unknowns the sparse factorisation is the quicker one.
constexpr int mostDense = 60;

}  // namespace

double determinant(const Matrix& a) {
    if (a.rows == 2) return a(0, 0) * a(1, 1) - a(0, 1) * a(1, 0);
    return a.rows == 0 ? 1 : Eigen::PartialPivLU<Eigen::MatrixXd>(toEigen(a)).determinant();
}

std::optional<Matrix> solve(const Matrix& a, const Matrix& b) {
    if (a.rows == 0) return b;
    const Eigen::PartialPivLU<Eigen::MatrixXd> lu(toEigen(a));
    if ((lu.matrixLU().diagonal().array() == 0).any()) return std::nullopt;
    Matrix x = fromEigen(lu.solve(toEigen(b)));
    if (!allFinite(x.values)) return std::nullopt;
    return x;
}

std::optional<Vector> solve(const Matrix& a, const Vector& b) {
    Matrix column(a.rows, 1);
    column.values = b;
    std::optional<Matrix> x = solve(a, column);
    if (!x) return std::nullopt;
    return std::move(x->values);
}

// As a real system of twice the size, which spares compiling a complex LU.
std::optional<ComplexVector> solveShifted(const Matrix& a, Complex shift, const ComplexVector& b) {
    const int n = a.rows;
    Matrix real(2 * n, 2 * n);
    Vector right(2 * static_cast<size_t>(n));
    for (int i = 0; i < n; ++i) {
        for (int j = 0; j < n; ++j) real(i, j) = real(n + i, n + j) = a(i, j) - (i == j ? shift.real() : 0);
        real(i, n + i) = shift.imag();
        real(n + i, i) = -shift.imag();
        right[i] = b[i].real();
        right[n + i] = b[i].imag();
    }
    const std::optional<Vector> parts = solve(real, right);
    if (!parts) return std::nullopt;
    ComplexVector x(n);
    for (int i = 0; i < n; ++i) x[i] = {(*parts)[i], (*parts)[n + i]};
    return x;
}

struct LinearSolver::Parts {
    int size = 0;
    std::vector<Entry> pattern;
    Eigen::MatrixXd dense;
    Eigen::PartialPivLU<Eigen::MatrixXd> denseLu;
    Eigen::SparseMatrix<double> sparse;
    Eigen::SparseLU<Eigen::SparseMatrix<double>> sparseLu;
    std::vector<double*> entries;  ///< where each value of the pattern goes, then each of the diagonal
    Eigen::VectorXd scratch;
};

LinearSolver::LinearSolver(int size, std::vector<Entry> pattern) : parts_(std::make_unique<Parts>()) {
    Parts& p = *parts_;
    p.size = size;
    p.pattern = std::move(pattern);
    for (int k = 0; k < size; ++k) p.pattern.push_back({k, k});
    if (size <= mostDense) {
        p.dense.resize(size, size);
        for (const Entry& entry : p.pattern) p.entries.push_back(&p.dense(entry.row, entry.column));
        return;
    }
    std::vector<Eigen::Triplet<double>> triplets;
    for (const Entry& entry : p.pattern) triplets.emplace_back(entry.row, entry.column, 1);
    p.sparse.resize(size, size);
    p.sparse.setFromTriplets(triplets.begin(), triplets.end());
    for (const Entry& entry : p.pattern) p.entries.push_back(&p.sparse.coeffRef(entry.row, entry.column));
    p.sparseLu.analyzePattern(p.sparse);
}

LinearSolver::LinearSolver(LinearSolver&&) noexcept = default;
LinearSolver::~LinearSolver() = default;

bool LinearSolver::factor(std::span<const double> values, double diagonal) {
    Parts& p = *parts_;
    if (!allFinite(values) || !std::isfinite(diagonal)) return false;
    if (p.size == 0) return true;
    p.dense.setZero();
    for (double* entry : p.entries) *entry = 0;
    const size_t given = p.entries.size() - p.size;
    for (size_t k = 0; k < p.entries.size(); ++k) *p.entries[k] += k < given ? values[k] : diagonal;
    if (p.size <= mostDense) {
        p.denseLu.compute(p.dense);
        return !(p.denseLu.matrixLU().diagonal().array() == 0).any();
    }
    p.sparseLu.factorize(p.sparse);
    return p.sparseLu.info() == Eigen::Success;
}

void LinearSolver::solveInPlace(std::span<double> b) const {
    Parts& p = *parts_;
    if (p.size == 0) return;
    Eigen::Map<Eigen::VectorXd> x(b.data(), p.size);
    p.scratch = x;
    if (p.size <= mostDense) {
        x = p.denseLu.solve(p.scratch);
    } else {
        p.scratch = p.sparseLu.solve(p.scratch).eval();
        x = p.scratch;
    }
}

}  // namespace retrato
