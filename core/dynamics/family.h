#pragma once

#include "core/dynamics/scaled_system.h"
#include "core/numeric/continuation.h"

namespace retrato {

/// The equations F(z) = 0 of the steady states of a system as one parameter varies: equilibria, fixed
/// points of a map, or fixed points of a forced flow's stroboscopic map. A point z holds the scaled
/// coordinates, then the parameter as a share of its range, so lengths do not depend on units. With more
/// `turns`, the map is taken so many times.
class Family {
public:
    Family(const System& system, int parameter, Range range, const Box& box, Control control, int turns = 1);

    const Model& model() const { return scaled_.system().model(); }
    /// The number of equations.
    int size() const { return scaled_.size(); }
    /// Stability goes by the unit circle.
    bool iterated() const { return forced_ || scaled_.system().discrete(); }
    bool forced() const { return forced_; }
    int turns() const { return turns_; }
    /// The error of a point that has been solved for.
    double precision() const { return forced_ ? 1e-8 : 1e-12; }
    /// The box in these coordinates.
    const Box& box() const { return box_; }

    /// Empty where the equations are undefined.
    std::optional<Linearisation> at(const Vector& z) const;
    /// Its test functions are the growth rates of the modes, each 0 if within rounding of neutral.
    ContinuationProblem problem() const;
    /// The eigenvalues or multipliers for a Jacobian of F, the most unstable first.
    /// With delays they are the characteristic roots at the point.
    ComplexVector spectrum(const Vector& z, const Matrix& jacobian) const;
    /// The point after one step of the map, or one period of the forcing.
    std::optional<Vector> image(const Vector& z) const;

    Vector point(const Vector& state, double value) const;
    double value(const Vector& z) const { return range_.at(z.back()); }
    Vector state(const Vector& z) const;
    /// Empty where the value breaks the model.
    std::optional<System> systemAt(const Vector& z) const;
    /// Whether an `abs`, `min`, `if` or the like changes sides next to the point.
    bool hasCornerAt(const Vector& z) const;
    /// Within the ranges and the feasible region, give or take `slack`.
    bool inside(const Vector& z, double slack) const;

private:
    Vector inputs(const Vector& z) const;
    Linearisation ofMap(const Vector& z) const;
    std::optional<Linearisation> overOnePeriod(const Vector& z) const;

    ScaledSystem scaled_;
    int parameter_;
    Range range_;
    Box stateBox_;
    Box box_;
    Reduced reduced_;
    Function constraints_;
    bool forced_;
    int turns_;
    Control control_;
};

/// The matrix without its last column.
Matrix squarePart(const Matrix& jacobian);

}  // namespace retrato
