#pragma once

#include <functional>

#include "core/numeric/linear_algebra.h"

// Levenberg–Marquardt within bounds, with Moré's scaling and Nielsen's damping. It finds a local minimum.
namespace retrato {

/// Residuals and their Jacobian J at one point, kept as the triangle R of J = QR so that the size does not
/// grow with the data.
class Residuals {
public:
    explicit Residuals(int unknowns) : triangle(unknowns, unknowns), projected(unknowns) {}
    /// Adds one observation, with the model's value and its derivatives by the unknowns. A `deviance` takes
    /// the place of its square in the sum: with weighted observations, that makes the method Fisher's
    /// scoring.
    void add(double observed, double modelled, Vector derivatives, std::optional<double> deviance = {});
    double columnNorm(int unknown) const { return norm(triangle.column(unknown)); }

    Matrix triangle;
    Vector projected;      ///< Qᵀ · residuals
    double rss = 0;        ///< what is minimised
    double chiSquare = 0;  ///< the sum of squares, even where `rss` is a deviance
    double modelSquares = 0;
};

/// Empty where the model has no value.
using ResidualFunction = std::function<std::optional<Residuals>(const Vector& unknowns)>;

struct Minimum {
    Vector at;
    Residuals residuals;
    bool converged = false;
    bool stalled = false;  ///< no step helps, however short: it is converged, or on a kink
};

struct Stopping {
    int mostIterations = 10'000;
    /// Done when a full Gauss–Newton step would remove less than this share of the sum of squares.
    double goal = 1e-15;
};

/// Empty if the model has no value at `start`. Bounds may be infinite.
std::optional<Minimum> minimise(const ResidualFunction& residualsAt, const Vector& start, const Box& bounds,
                                const Stopping& stopping = {});

/// What the Jacobian at a minimum says about the unknowns.
struct Identifiability {
    std::vector<int> insensitive;  ///< the model's values do not depend on them
    std::vector<int> confounded;   ///< some change of them together leaves those values the same
    Matrix covariance;             ///< (JᵀJ)⁻¹ over the directions that the data do determine
};
Identifiability identifiability(const Minimum& minimum);

}  // namespace retrato
