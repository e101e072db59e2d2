#include "core/numeric/perron.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

constexpr double accuracy = 1e-12;
constexpr int mostTrials = 200;
/// An infection that lasts this many times the fastest time scale is kept from lasting for ever by
/// rounding alone.
constexpr double longestStay = 1e13;

}  // namespace

double sumOf(const Vector& x) { return std::accumulate(x.begin(), x.end(), 0.0); }

Perron::Perron(int size, const std::vector<Entry>& pattern)
    : size_(size), pattern_(pattern), solver_(size, pattern), work_(pattern.size()), direction_(size, 1.0) {}

void Perron::set(std::span<const double> entries) {
    f_ = entries.first(pattern_.size());
    v_ = entries.last(pattern_.size());
}

/// Whether V − weight · F + shift has a non-negative inverse. Leaves it factored.
bool Perron::isAbove(double weight, double shift) {
    for (size_t k = 0; k < work_.size(); ++k) work_[k] = v_[k] - weight * f_[k];
    if (!solver_.factor(work_, shift)) return false;
    Vector x(size_, 1.0);
    solver_.solveInPlace(x);
    return std::ranges::all_of(x, [](double value) { return value > 0 && std::isfinite(value); });
}

bool Perron::clears() { return isAbove(0, -maxNorm(v_) / longestStay); }

Vector Perron::timesF(const Vector& x) const {
    Vector result(size_);
    for (size_t k = 0; k < f_.size(); ++k) result[pattern_[k].row] += f_[k] * x[pattern_[k].column];
    return result;
}

/// A step of inverse iteration with V − F/above factored, which gives an estimate of the radius.
double Perron::iterate(double above) {
    Vector next = timesF(direction_);
    solver_.solveInPlace(next);
    const double total = sumOf(next);
    if (!(total > 0) || !std::isfinite(total)) return 0;
    const double gain = total / sumOf(direction_);
    for (int i = 0; i < size_; ++i) direction_[i] = std::max(0.0, next[i] / total);
    return gain / (1 + gain / above);
}

/// With V factored and at most two rows of F that are not 0, the radius is that of those rows and
/// columns of FV⁻¹.
double Perron::radiusOfRows(const std::vector<int>& rows) const {
    Matrix k(2, 2);
    for (int j = 0; j < std::ssize(rows); ++j) {
        Vector stay(size_);
        stay[rows[j]] = 1;
        solver_.solveInPlace(stay);
        const Vector infections = timesF(stay);
        for (int i = 0; i < std::ssize(rows); ++i) k(i, j) = infections[rows[i]];
    }
    const double half = (k(0, 0) - k(1, 1)) / 2;
    return trace(k) / 2 + std::sqrt(std::max(0.0, half * half + k(0, 1) * k(1, 0)));
}

double Perron::radius() {
    if (size_ == 1) return f_[0] / v_[0];
    isAbove(0);
    std::vector<int> rows;
    for (size_t k = 0; k < f_.size() && rows.size() <= 2; ++k) {
        if (f_[k] != 0 && std::ranges::count(rows, pattern_[k].row) == 0) rows.push_back(pattern_[k].row);
    }
    return rows.size() <= 2 ? radiusOfRows(rows) : radiusByBracketing();
}

/// Not `bisect`: each factorisation also gives a step of inverse iteration, which saves most of the trials.
double Perron::radiusByBracketing() {
    // The greatest row sum of V⁻¹F is a bound.
    Vector sums = timesF(Vector(size_, 1.0));
    solver_.solveInPlace(sums);
    const double bound = maxNorm(sums);
    if (!(bound > 0)) return bound;
    for (double& value : direction_) value += accuracy;
    Range bracket{0, bound * (1 + 1e-3)};
    double estimate = bound;
    double trial = bracket.high;
    for (int count = 0; count < mostTrials && bracket.width() > accuracy * bracket.high; ++count) {
        if (!isAbove(1 / trial)) {
            bracket.low = trial;
            trial = bracket.at(0.5);
            continue;
        }
        bracket.high = trial;
        if (trial < accuracy * accuracy * bound) return 0;
        iterate(trial);
        const double earlier = iterate(trial);
        estimate = iterate(trial);
        const double margin = std::max(4 * std::abs(estimate - earlier), 0.4 * accuracy * estimate);
        trial = estimate + 2 * margin < bracket.high ? estimate + margin : estimate - margin;
        if (!(trial > bracket.low) || count % 8 == 7) trial = bracket.at(0.5);
    }
    return bracket.contains(estimate) ? estimate : bracket.at(0.5);
}

Vector Perron::vector(double radius) {
    const double above = radius * (1 + 1e-9);
    isAbove(1 / above);
    direction_.assign(size_, 1.0 / size_);
    for (int count = 0; count < 3; ++count) iterate(above);
    return direction_;
}

double Perron::growthRate() {
    if (size_ == 1) return f_[0] - v_[0];
    Vector columns(size_);
    for (size_t k = 0; k < f_.size(); ++k) columns[pattern_[k].column] += f_[k] - v_[k];
    constexpr int halvings = 44;
    const auto [above, below] = bisect([&](double rate) { return isAbove(1, rate); },
                                       {std::ranges::max(columns), std::ranges::min(columns)}, halvings);
    return std::midpoint(above, below);
}

}  // namespace retrato
