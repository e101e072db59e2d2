#pragma once

#include "core/equilibria/equilibria.h"
#include "core/numeric/scaling.h"

// Stability where the eigenvalues do not decide it, or there are none.
namespace retrato {

/// A system near one of its equilibria.
struct Germ {
    Function rate;
    Function constraints;  ///< of the same coordinates
    Vector x;
    Scaling scaling;
    bool discrete = false;
};

struct Judgement {
    Stability stability = Stability::Undecided;
    Reason reason;
};

/// How it is known that every output of `function` is 0: by algebra, at sample points, or not at all.
Grounds vanishesNear(const Germ& germ, const Function& function);

// Lyapunov's direct method, with LaSalle's principle, for an isolated equilibrium. Signs are those of the
// extremes on three small shells round it, which are sought by descent so that a thin cusp is not missed.
Judgement byLyapunovFunction(const Germ& germ, const Function& value, Criterion criterion);
/// In a planar flow: ∫ f(x*, y) dy − ∫ g(x, y*) dx, which for x'' = g is kinetic plus potential energy.
Judgement byEnergy(const Germ& germ);
/// The squared distance; in up to three dimensions, also with a small whole weight on one term.
Judgement bySumOfSquares(const Germ& germ);

// For planar flows.

/// The index on a small square, by intervals. A stable equilibrium has index 1.
std::optional<int> indexOf(const Germ& germ);
/// Whether a reflection in a horizontal, vertical or diagonal line through the point reverses the flow.
Grounds isReversible(const Germ& germ);
/// For a flow that is continuous, with a kink at the point: by the rays that its linear pieces keep or, if
/// there is none, by their return map. That criterion is given even where it decides nothing.
Judgement byPieces(const Germ& germ);

}  // namespace retrato
