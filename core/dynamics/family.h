#pragma once

#include "core/dynamics/scaled_system.h"

namespace retrato {

/// The equations F(z) = 0 of the states of rest of a system as one parameter varies: equilibria, fixed
/// points of a map, or fixed points of a forced flow's stroboscopic map. A point z holds the arena's
/// coordinates, then the parameter as a share of its range, so lengths do not depend on units.
class Family {
public:
    struct Local {
        Vector residual;
        Matrix jacobian;  ///< with one more column than rows
    };

    Family(const System& system, int parameter, Range range, const Box& box, Control control);

    const Model& model() const { return scaled_.system().model(); }
    /// The number of equations.
    int size() const { return scaled_.size(); }
    /// Stability goes by the unit circle.
    bool iterated() const { return forced_ || scaled_.system().discrete(); }
    bool forced() const { return forced_; }
    /// The error of a point that has been solved for.
    double precision() const { return forced_ ? 1e-8 : 1e-12; }
    /// The box in these coordinates.
    const Box& box() const { return box_; }

    /// Empty where the equations are undefined.
    std::optional<Local> at(const Vector& z) const;
    /// The solution on the plane through `guess` that is normal to `normal`.
    std::optional<Vector> correct(const Vector& guess, const Vector& normal) const;
    /// A solution near `guess`, by Newton steps of least length.
    std::optional<Vector> nearest(Vector guess) const;

    Vector point(const Vector& state, double value) const;
    double value(const Vector& z) const { return range_.at(z.back()); }
    Vector state(const Vector& z) const;
    /// Empty where the value breaks the model.
    std::optional<System> systemAt(const Vector& z) const;
    /// Within the ranges and the feasible region, give or take `slack`.
    bool inside(const Vector& z, double slack) const;

private:
    Vector inputs(const Vector& z) const;
    std::optional<Local> overOnePeriod(const Vector& z) const;

    ScaledSystem scaled_;
    int parameter_;
    Range range_;
    Box stateBox_;
    Box box_;
    Reduced reduced_;
    Function constraints_;
    bool forced_;
    Control control_;
};

/// The matrix without its last column.
Matrix squarePart(const Matrix& jacobian);
/// Solves the Jacobian with `border` as one more row.
std::optional<Vector> solveBordered(const Matrix& jacobian, const Vector& border, Vector right, double last);

}  // namespace retrato
