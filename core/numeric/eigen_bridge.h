#pragma once

#include <Eigen/Core>

#include "core/numeric/linear_algebra.h"

// For the files of this folder alone.
namespace retrato {

using RowMajor = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline Eigen::MatrixXd toEigen(const Matrix& a) {
    return Eigen::Map<const RowMajor>(a.values.data(), a.rows, a.columns);
}

inline Matrix fromEigen(const Eigen::MatrixXd& a) {
    Matrix result(static_cast<int>(a.rows()), static_cast<int>(a.cols()));
    Eigen::Map<RowMajor>(result.values.data(), a.rows(), a.cols()) = a;
    return result;
}

}  // namespace retrato
