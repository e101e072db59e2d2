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

/// How sure a verdict is, rising. Whatever samples or rounds is numerical.
enum class Grounds { Undecided, Numerical, Identity, Intervals };

/// What decided a stability.
enum class Criterion {
    Eigenvalues,
    Signs,  ///< of the rate on each side, on a line
    CentreManifold,
    LyapunovCoefficient,
    FirstIntegral,
    Reversibility,
    LyapunovFunction,  ///< the model's own
    Energy,
    SumOfSquares,
    Index,
    InvariantRays,  ///< of the linear pieces at a kink
    ReturnMap,      ///< of the same
    Sliding,
};

struct Reason {
    Criterion criterion = Criterion::Eigenvalues;
    Grounds grounds = Grounds::Numerical;
    bool laSalle = false;  ///< the function's derivative is 0 in places, where no orbit stays
};

/// An equilibrium of a flow, a fixed point of a map, or a constant solution of a forced system.
struct Equilibrium {
    Vector state;
    Matrix jacobian;  ///< in the coordinates of `withoutTallies(system).reduced()`; with `floquet`, the
                      ///< monodromy
    ComplexVector eigenvalues;  ///< leading first; the Floquet multipliers where `floquet` is set
    bool floquet = false;
    /// With no linearisation (at a kink or a jump, or forced with no period) `eigenvalues` is empty.
    Kind kind = Kind::NonHyperbolic;
    Stability stability = Stability::Undecided;
    Reason reason;  ///< of a stability that is decided
    /// With delays `jacobian` is empty, and `eigenvalues` are the rightmost of the infinitely many roots of
    /// the characteristic equation.
    bool delayed = false;
    /// The condition of a `when` holds there, so an orbit that comes from where it does not is reset on the
    /// way.
    bool beyondEvent = false;
};

/// 2π/ω for the least damped complex pair, in the model's time. Empty if there is none, or the system is
/// forced.
std::optional<double> oscillationPeriod(const System& system, const Equilibrium& equilibrium);

/// A curve, surface or larger set of equilibria.
struct EquilibriumSet {
    int dimension = 1;
    std::vector<Vector> points;        ///< in order along a curve; otherwise samples
    std::vector<Stability> stability;  ///< across the set, at each point
    bool sliding = false;              ///< it lies on a switch, whose two sides cancel
};

struct Equilibria {
    std::vector<Equilibrium> points;
    std::vector<EquilibriumSet> sets;
    std::vector<Equilibrium>
        pseudo;           ///< no zeros of the equations, but points of a switch whose sides cancel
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
