#pragma once

#include "core/numeric/linear_algebra.h"

// The dominant eigenvalue of FV⁻¹, for a non-negative F and a V whose off-diagonal entries are not
// positive. Such a matrix has a non-negative inverse exactly when it takes some positive vector to a
// positive one, and V − F/λ does so exactly when λ exceeds the eigenvalue. That brackets it with one sparse
// factorisation a step, even where the matrix is reducible or its eigenvalues crowd together.
namespace retrato {

class Perron {
public:
    Perron(int size, const std::vector<Entry>& pattern);

    /// `entries` holds F at the pattern, then V. They must outlive the calls below.
    void set(std::span<const double> entries);
    /// Whether V has a non-negative inverse: every infection ends.
    bool clears();
    /// ρ(FV⁻¹), to about twelve digits. Needs `clears()`.
    double radius();
    /// The y ≥ 0, of sum 1, with Fy = radius · Vy.
    Vector vector(double radius);
    /// The leading eigenvalue of F − V.
    double growthRate();

private:
    bool isAbove(double weight, double shift = 0);
    Vector timesF(const Vector& x) const;
    double iterate(double above);
    double radiusOfRows(const std::vector<int>& rows) const;
    double radiusByBracketing();

    int size_;
    std::vector<Entry> pattern_;
    LinearSolver solver_;
    std::span<const double> f_;
    std::span<const double> v_;
    Vector work_;
    Vector direction_;
};

double sumOf(const Vector& x);

}  // namespace retrato
