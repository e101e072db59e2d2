#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

// The classical tests: Bendixson–Dulac, Lyapunov's derivative, Routh–Hurwitz and Jury.
namespace retrato {

/// div(weight · rate), for functions of the plane.
Function weightedDivergence(const Function& weight, const Function& rate);

struct DulacResult {
    enum class Verdict {
        NoCycles,
        BothSigns,
        Vanishes,  ///< the divergence is 0 over an area
        Singular,  ///< the weight or the field has a pole or jump, or is undefined, inside the region
        Holed,     ///< the region may not be simply connected
        Refuted,   ///< the samples had one sign, but a closed orbit was found
    };
    Verdict verdict = Verdict::Vanishes;
    int sign = 0;  ///< of the divergence, for NoCycles
    /// Intervals showed the sign in every cell. Otherwise some cells were only sampled.
    bool proven = false;
    double sampledFraction = 0;  ///< the area of those cells, as a share of the window
};

/// Tests the inside of the part of `window` where no output of `constraints` is negative. The weight may be
/// singular on the border; a pole within about a thousandth of the window from it counts as on it.
DulacResult testDulac(const Function& weight, const Function& rate, const Function& constraints,
                      const Window& window, const Control& control = {});

/// State ↦ how fast `value` changes along orbits; for a map, its change in one step.
Function changeAlongOrbits(const Function& value, const System& system);

/// The coefficients 1, a₁, …, aₙ of the polynomial λⁿ + a₁λⁿ⁻¹ + … + aₙ with these roots.
Vector characteristicPolynomial(const ComplexVector& roots);

/// The leading minors Δ₁ … Δₙ of the Hurwitz matrix: all positive exactly when every root has a negative
/// real part.
Vector hurwitzMinors(const Vector& polynomial);

/// p(1), (−1)ⁿ p(−1), then 1 − |k| for the ratio k of the last to the first entry in each row of Jury's
/// table down to degree 2: all positive exactly when every root is inside the unit circle. It stops early at
/// a row that cannot be divided by.
Vector juryMargins(const Vector& polynomial);

}  // namespace retrato
