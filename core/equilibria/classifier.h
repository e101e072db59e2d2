#pragma once

#include "core/equilibria/lyapunov.h"
#include "core/equilibria/root_solver.h"

namespace retrato {

/// The error of an eigenvalue beside the largest.
constexpr double sharedRounding = 4e-15;

/// How far from a double root, as a share of the box, rounding can leave a point.
constexpr double doubleRootError = 2e-8;

/// The same for a root on a kink.
constexpr double kinkError = 4e-16;

inline bool isDecided(const Judgement& judgement) { return judgement.stability != Stability::Undecided; }

/// Classifies many states of rest of one system.
///
/// An eigenvalue is 0 (for a map, 1) exactly when interval arithmetic cannot show the root to be simple, and
/// the other comparisons are between eigenvalues, so no verdict depends on units or on the scale of time.
/// A forced system is judged by its Floquet multipliers; without a period it is undecided.
class Classifier {
public:
    Classifier(const System& system, const Box& box, Control control = {});

    /// For the origin of a planar polar model, in the coordinates r cos θ and r sin θ.
    static Classifier inCartesian(const System& system, const Box& box);

    Equilibrium classify(const Vector& state);
    /// The stability across a set of equilibria, at a point in the coordinates of `System::reduced()`.
    Stability across(const Vector& x, int dimension);
    /// Whether anything was left undecided for want of a period.
    bool lackedPeriod() const { return lackedPeriod_; }

private:
    Classifier(const System& system, Function rate, const Scaling& scaling, Control control);

    static bool areDistinct(const ComplexVector& values);
    std::pair<Matrix, bool> linearise(const Vector& x);
    std::optional<Matrix> limitOfJacobian(const Vector& x);
    std::optional<Matrix> jacobianAcrossGap(const Vector& x);
    std::optional<Matrix> monodromy(const Vector& x, int parts, bool& overflows);
    Equilibrium classifyForced(const Vector& state);
    Equilibrium classifyDelayed(const Vector& state);
    Germ germAt(const Vector& x) const;
    Judgement beyondLinear(const Equilibrium& equilibrium, const ComplexVector& critical);
    Judgement byNormalForm(const Vector& x, const ComplexVector& critical);
    Judgement withoutLinearisation(const Vector& state);
    Judgement byFunctions(const Vector& state);
    Stability alongNeutralDirection(const Vector& x, bool flips);
    Stability bySigns(const Vector& x) const;
    bool isFeasible(const Vector& x, const Vector& direction) const;

    System system_;
    Function rate_;
    Control control_;
    bool forced_;
    bool multipliers_;  ///< the unit circle decides
    RootSolver solver_;
    std::optional<Function> variational_;
    bool lackedPeriod_ = false;
    bool cartesian_ = false;
};

}  // namespace retrato
