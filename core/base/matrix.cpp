#include "core/base/matrix.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace retrato {

Matrix Matrix::identity(int size) {
    Matrix result(size, size);
    for (int k = 0; k < size; ++k) result(k, k) = 1;
    return result;
}

Vector Matrix::row(int index) const {
    const auto first = values.begin() + static_cast<std::ptrdiff_t>(index) * columns;
    return {first, first + columns};
}

Vector Matrix::column(int index) const {
    Vector result(rows);
    for (int i = 0; i < rows; ++i) result[i] = (*this)(i, index);
    return result;
}

Matrix Matrix::transposed() const {
    Matrix result(columns, rows);
    for (int i = 0; i < rows; ++i) {
        for (int j = 0; j < columns; ++j) result(j, i) = (*this)(i, j);
    }
    return result;
}

Matrix operator*(const Matrix& a, const Matrix& b) {
    Matrix result(a.rows, b.columns);
    for (int i = 0; i < a.rows; ++i) {
        for (int k = 0; k < a.columns; ++k) {
            const double factor = a(i, k);
            if (factor == 0) continue;
            for (int j = 0; j < b.columns; ++j) result(i, j) += factor * b(k, j);
        }
    }
    return result;
}

Matrix operator-(const Matrix& a, const Matrix& b) {
    Matrix result = a;
    result.values = moved(a.values, -1, b.values);
    return result;
}

Vector operator*(const Matrix& a, const Vector& x) {
    Vector result(a.rows);
    for (int i = 0; i < a.rows; ++i) {
        result[i] = dot(std::span(a.values).subspan(static_cast<size_t>(i) * a.columns, a.columns), x);
    }
    return result;
}

double dot(std::span<const double> a, std::span<const double> b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double norm(std::span<const double> x) { return std::sqrt(dot(x, x)); }

double maxNorm(std::span<const double> x) {
    double largest = 0;
    for (const double value : x) {
        if (std::isnan(value)) return value;
        largest = std::max(largest, std::abs(value));
    }
    return largest;
}

bool allFinite(std::span<const double> x) {
    return std::ranges::all_of(x, [](double value) { return std::isfinite(value); });
}

Vector moved(const Vector& x, double factor, const Vector& direction) {
    Vector result = x;
    for (size_t k = 0; k < result.size(); ++k) result[k] += factor * direction[k];
    return result;
}

double trace(const Matrix& a) {
    double sum = 0;
    for (int k = 0; k < a.rows; ++k) sum += a(k, k);
    return sum;
}

}  // namespace retrato
