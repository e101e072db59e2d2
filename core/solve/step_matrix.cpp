#include "core/solve/step_matrix.h"

#include <cmath>

namespace retrato {

namespace {

/// Without the columns of delayed values, which a step does not change.
BorderedJacobian ofStateAlone(const Function& rate) {
    if (rate.inputs() == rate.outputs()) return borderedJacobian(rate);
    const SparseJacobian& whole = rate.jacobian();
    std::vector<int> kept;
    std::vector<Entry> pattern;
    for (int k = 0; k < std::ssize(whole.pattern); ++k) {
        if (whole.pattern[k].column >= rate.outputs()) continue;
        kept.push_back(k);
        pattern.push_back(whole.pattern[k]);
    }
    return {{whole.values.select(kept), pattern}};
}

}  // namespace

StepMatrix::StepMatrix(const Function& rate)
    : size_(rate.outputs()),
      jacobian_(ofStateAlone(rate)),
      evaluate_(jacobian_.entries.values),
      pattern_(jacobian_.entries.pattern) {
    for (int k = 0; k < order(); ++k) pattern_.push_back({k, k});
    values_.assign(pattern_.size(), 1);
    static_ = StaticLu::of(order(), pattern_);
}

bool StepMatrix::factor(const double* x, double t, double shift, Vector& damping) {
    const size_t entries = pattern_.size() - order();
    evaluate_(x, t, values_.data());
    damping.assign(size_, 0);
    for (size_t k = 0; k < entries; ++k) {
        // An infinite derivative, as that of a root at 0, says nothing of use about the step.
        values_[k] = std::isfinite(values_[k]) ? -values_[k] : 0;
        if (pattern_[k].row == pattern_[k].column) damping[pattern_[k].row] = std::abs(values_[k]);
    }
    std::fill_n(&values_[entries], size_, shift);
    pivoted_ = !static_ || !static_->factor(values_);
    if (!pivoted_) return true;
    if (!pivoting_) pivoting_.emplace(order(), pattern_);
    return pivoting_->factor(values_);
}

void StepMatrix::solveInPlace(Vector& b) const {
    std::fill(b.begin() + size_, b.end(), 0);
    if (pivoted_) return pivoting_->solveInPlace(b);
    static_->solveInPlace(b);
}

void StepMatrix::multiply(Vector& v, Vector& product) const {
    std::fill(v.begin() + size_, v.end(), 0);
    std::ranges::fill(product, 0);
    for (size_t k = 0; k < pattern_.size() - order(); ++k) {
        const auto [row, column] = pattern_[k];
        (row < size_ ? product : v)[row] -= values_[k] * v[column];
    }
}

double StepMatrix::work(int solutions) const {
    if (!static_) return std::numeric_limits<double>::infinity();
    return static_cast<double>(static_->factorWork() + solutions * static_->solveWork());
}

}  // namespace retrato
