#pragma once

#include "core/model/system.h"

namespace retrato {

/// The rightmost roots of det(λ − A₀ − Σ Aₖ e^(−λτₖ)) = 0 at an equilibrium of a system with delays, by
/// falling real part. They are the eigenvalues of the past's generator, collocated at Chebyshev points
/// (Breda, Maset and Vermiglio 2005); those that the points do not resolve are left out. Empty if there is no
/// linearisation, or the delays are too many or too long for the system's pace.
ComplexVector characteristicRoots(const System& system, const Vector& state);

}  // namespace retrato
