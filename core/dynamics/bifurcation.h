#pragma once

#include "core/equilibria/equilibria.h"

// The bifurcation diagram of one parameter. Branches are followed by continuation from the equilibria at
// many values, from a spread of Newton starts, and from every branch point; a bifurcation is where the
// count of unstable eigenvalues changes. A forced system's branches are its periodic and constant
// solutions at t = 0. Not found: an isola that no start falls into, and crossings that undo each other
// within one step. For cycles see `oscillations.h`.
namespace retrato {

struct DiagramPoint {
    double value = 0;
    Vector state;
    Stability stability = Stability::Undecided;
};

/// Where the stability changes, two points in a row share a place.
struct DiagramBranch {
    std::vector<DiagramPoint> points;
    bool closed = false;
};

struct Bifurcation {
    enum class Kind {
        Fold,
        Transcritical,
        Pitchfork,
        Hopf,
        PeriodDoubling,
        NeimarkSacker,
        BorderCollision,  ///< stability changes at a corner of the equations, with no fold
        Degenerate,       ///< the branch meets a whole line of equilibria, as in x' = r x
    };
    enum class Direction { Forward, Backward };
    enum class Criticality { Supercritical, Subcritical };

    Kind kind = Kind::Fold;
    double value = 0;
    Vector state;
    std::optional<Direction> direction;      ///< where R₀ crosses 1
    std::optional<Criticality> criticality;  ///< of a Hopf point, unless its orbits are all closed
    double frequency = 0;                    ///< at a Hopf point
    bool delayed = false;                    ///< then no criticality is worked out
};

/// A set of equilibria at one value.
struct SetSlice {
    double value = 0;
    EquilibriumSet set;
};

struct Sweep {
    int parameter = 0;
    Range range;
    Box box;  ///< holds every variable's range at every value
    std::vector<DiagramBranch> branches;
    std::vector<Bifurcation> points;  ///< by rising value
    std::vector<SetSlice> sets;
    std::vector<Diagnostic> warnings;
};

constexpr int mostSweepDimensions = 300;

/// Throws InputError if the range is empty, the system too large, or forced without a period. A `rough` sweep
/// starts from far fewer places, and is quick enough to follow a drag.
Sweep sweep(const System& system, int parameter, Range range, const Control& control = {},
            bool rough = false);

/// The system with another value of a parameter, unless that breaks the model.
std::optional<System> withValue(const System& system, int parameter, double value);

}  // namespace retrato
