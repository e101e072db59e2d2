#pragma once

#include "core/expression/evaluator.h"
#include "core/numeric/continuation.h"
#include "core/numeric/cyclic_system.h"

// Periodic solutions of x' = rate(x, λ) by orthogonal collocation: polynomials of degree 4 that meet the
// equation at the Gauss points of an adaptive mesh. Neither instability nor stiffness hinders it.
namespace retrato {

/// A point z holds the values at evenly spaced nodes of each interval, then the logarithm of the period, then
/// λ. The first two are weighted so that lengths do not depend on the mesh. Time s runs from 0 to 1.
class Collocation {
public:
    /// `turn` is x(1) − x(0), which is 0 except in an angle.
    Collocation(const Function& rate, Vector turn);

    int size() const { return size_; }
    int intervals() const { return static_cast<int>(mesh_.size()) - 1; }
    int nodes() const;
    const Function& rate() const { return rate_; }

    /// Takes a mesh that suits a guess, and gives the guess as a point.
    Vector begin(const std::function<Vector(double s)>& guess, double period, double value);
    /// A function of s as a direction, with no change of the period or of λ.
    Vector direction(const std::function<Vector(double s)>& change) const;
    /// The solution across `direction` from a guess, with its tangent. Its spectrum holds the multipliers
    /// without the trivial one, largest first, or NaN where they cannot be trusted.
    std::optional<ContinuationPoint> solve(const Vector& guess, const Vector& direction, bool closely);
    /// Solves a point again on a better mesh, if the present one suits it badly.
    void adapt(ContinuationPoint& point);
    /// At a period doubling: takes a mesh for two turns, and gives the point with the new branch's tangent.
    std::optional<ContinuationPoint> doubled(const Vector& z);

    double period(const Vector& z) const;
    double timeOf(int node) const;
    /// Node `nodes()` is the first again, a turn later.
    void nodeOf(const Vector& z, int node, double* out) const;
    Vector at(const Vector& z, double s) const;
    /// The width of the orbit in each coordinate.
    Vector widths(const Vector& z) const;
    /// dλ over d ln(period), along a tangent.
    static double valuePerPeriod(const Vector& tangent);

private:
    double weight() const;
    Vector sample(const std::function<Vector(double s)>& function) const;
    Vector between(const Vector& z, double s, double turns) const;
    Vector betterMesh(const Vector& z, bool& needed) const;
    bool linearise(const Vector& z);
    void fillStage(int stage, double length, double period, double value, Matrix& block);
    void condense(int border, const Vector& row);
    Vector expand(const Vector& ring, double constant) const;
    ComplexVector multipliers(const Vector& z);

    Function rate_;
    int size_;
    Vector turn_;
    std::vector<Entry> pattern_;
    Evaluator evaluate_;  ///< the rate, then its Jacobian's entries
    Vector mesh_;
    std::vector<Matrix> blocks_;  ///< for each interval: how its nodes follow its first, the period and λ
    CyclicSystem ring_;
    double divergence_ = 0;  ///< its integral round the orbit
    Vector local_;           ///< the nodes of one interval
    Vector inputs_;
    Vector outputs_;
};

}  // namespace retrato
