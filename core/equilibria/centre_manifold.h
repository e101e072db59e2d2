#pragma once

#include "core/expression/function.h"
#include "core/expression/interval.h"

// The leading nonlinear terms on a centre manifold, by projection on the critical eigenvectors, from exact
// second and third derivatives. A coefficient is exactly 0 where it is lost in the rounding of its terms.
namespace retrato {

/// The motion s' = quadratic · s² + cubic · s³ along `direction`.
struct CentreManifold {
    Vector direction;
    double quadratic = 0;
    double cubic = 0;  ///< only where `quadratic` is 0
};

/// At a zero of `change` where its Jacobian has a simple eigenvalue 0.
CentreManifold centreManifold(const Function& change, const Vector& x);

/// The counterpart of `firstLyapunovCoefficient` for a map with a complex pair on the unit circle. It is 0
/// at the strong resonances, where it decides nothing.
double neimarkSackerCoefficient(const Function& map, const Vector& x);

/// False if the function may have a kink, jump or pole on the cell, so that its Taylor series says nothing.
bool isSmoothAt(const Function& function, const std::vector<Interval>& cell);

}  // namespace retrato
