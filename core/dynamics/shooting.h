#pragma once

#include "core/dynamics/scaled_system.h"
#include "core/numeric/newton.h"

// Periodic orbits by multiple shooting: the period is cut into segments, and Newton's method joins the end of
// each to the start of the next. Short segments keep unstable orbits within its reach.
namespace retrato {

/// A stretch of an orbit, and how its end moves with its start.
struct ShootingSegment {
    Vector end;
    Matrix sensitivity;
};

struct ShootingMesh {
    std::vector<Vector> nodes;  ///< evenly spaced in time, from t = 0
    double period = 0;
    Matrix monodromy;
};

class Shooter {
public:
    Shooter(const ScaledSystem& scaled, Budget& budget);

    /// Where a point goes under the flow or the map. Empty if its orbit ends early.
    std::optional<Vector> advance(Vector point, Range span, double tolerance);
    std::optional<ShootingSegment> segment(const Vector& point, Range span, double tolerance);
    /// The periodic orbit near a guess. In an autonomous flow the period is an unknown too. The search is
    /// given up as soon as `hopeless` says so of a guess, whose monodromy is then roughly known.
    std::optional<ShootingMesh> close(ShootingMesh guess, double tolerance,
                                      const std::function<bool(const ShootingMesh&)>& hopeless);

private:
    std::optional<Vector> endOf(const Function& rate, Vector point, Range span, double tolerance);
    /// The end of the orbit, then column `index` of its sensitivity.
    std::optional<Vector> column(const Vector& point, int index, Range span, double tolerance);
    std::optional<Linearisation> mismatch(ShootingMesh& mesh, double tolerance);

    const ScaledSystem& scaled_;
    Budget& budget_;
    Function tangent_;
    bool freePeriod_;
};

}  // namespace retrato
