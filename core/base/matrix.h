#pragma once

#include <complex>
#include <span>

#include "core/base/geometry.h"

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

/// The position of an entry of a sparse matrix.
struct Entry {
    int row = 0;
    int column = 0;
};

}  // namespace retrato
