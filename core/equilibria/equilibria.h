#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

// Equilibria are the zeros of the factors of the equations, found by interval subdivision with Krawczyk's
// test, which can show that none is missed, and from many starts where that does not finish. Curves are
// followed by continuation and larger sets are sampled. Roots closer than rounding can tell apart count as
// one. Every budget that runs out leaves a warning; above 300 dimensions there is no search.
namespace retrato {

enum class Kind {
    Saddle,
    Center,
    NonHyperbolic,
    StableNode,
    UnstableNode,
    StableFocus,
    UnstableFocus,
    StableStar,
    UnstableStar,
    StableDegenerateNode,
    UnstableDegenerateNode,
};

enum class Stability { Stable, Unstable, Neutral, Undecided };

/// An equilibrium of a flow, a fixed point of a map, or a constant solution of a forced system.
struct Equilibrium {
    Vector state;
    Matrix jacobian;            ///< in the coordinates of `System::reduced()`; with `floquet`, the monodromy
    ComplexVector eigenvalues;  ///< leading first; the Floquet multipliers where `floquet` is set
    bool floquet = false;
    /// With no linearisation (at a jump, or forced with no period) `eigenvalues` is empty.
    Kind kind = Kind::NonHyperbolic;
    Stability stability = Stability::Undecided;
};

/// A curve, surface or larger set of equilibria.
struct EquilibriumSet {
    int dimension = 1;
    std::vector<Vector> points;        ///< in order along a curve; otherwise samples
    std::vector<Stability> stability;  ///< across the set, at each point
};

struct Equilibria {
    std::vector<Equilibrium> points;
    std::vector<EquilibriumSet> sets;
    bool proven = false;  ///< interval arithmetic showed that the box holds no others
    std::vector<Diagnostic> warnings;
};

struct EquilibriumOptions {
    double effort = 1;          ///< scales every budget
    std::vector<Vector> hints;  ///< states to start Newton from, such as the last frame's equilibria
    Control control;
};

/// Everything at rest in `box` (a range for each variable) and the feasible region, edges included.
Equilibria findEquilibria(const System& system, const Box& box, const EquilibriumOptions& options = {});

/// Linearises at a state of rest and decides its kind and stability.
Equilibrium classify(const System& system, const Vector& state, const Box& box);

/// The first Lyapunov coefficient of the flow `rate` at `x`, where the Jacobian has eigenvalues ±iω:
/// negative if the nonlinear terms attract, and exactly 0 where it vanishes within rounding.
double firstLyapunovCoefficient(const Function& rate, const Vector& x);

}  // namespace retrato
