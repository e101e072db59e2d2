#pragma once

#include "core/numeric/newton.h"

// Pseudo-arclength continuation of a curve of solutions. The step shortens where the curve bends and where a
// test function nears 0, so that two sign changes seldom share a step. Corners are gone round.
namespace retrato {

struct ContinuationPoint {
    Vector z;
    Vector tangent;  ///< of unit length, in the direction of travel
    Matrix jacobian;
    Vector tests;
    int positive = 0;  ///< how many of the tests are
};

/// A place where the number of positive test functions changes.
struct SignChange {
    ContinuationPoint at;  ///< on the side that has more, as near as can be told
    int test = 0;          ///< the number on the other side, and so the index of the one that changed
    bool turns = false;    ///< the last unknown turns back here
    bool jumps = false;    ///< the Jacobian does, at a corner or a pole of the equations
};

struct Branch {
    std::vector<ContinuationPoint> points;  ///< two at each sign change, one for each side
    std::vector<SignChange> changes;
    bool closed = false;
    std::vector<ContinuationPoint> deadEnds;  ///< where it could not be followed further
};

/// All lengths are in unknowns that range over about 1.
struct ContinuationProblem {
    /// With one more unknown than equations.
    Residual residual;
    /// In its place, for equations of any shape and rank: a solution near a guess, found across a direction.
    /// Tangents are then secants.
    std::function<std::optional<Vector>(const Vector& guess, const Vector& direction)> corrector;
    std::function<bool(const Vector&)> inside;
    /// The test functions at a point, falling. May be empty.
    std::function<Vector(const Matrix& jacobian)> tests;

    double precision = 1e-12;  ///< the error of a solution
    double samePoint = 1e-8;
    double longestStep = 0.01;
    double cautiousStep = 1e-6;  ///< the one that passes a sign change
    double finestStep = 1e-14;   ///< how closely a sign change or an edge is located
    long mostPoints = 20'000;    ///< on all branches together
};

class Continuation {
public:
    explicit Continuation(ContinuationProblem problem) : problem_(std::move(problem)) {}

    /// The solution on the plane through `guess` that is normal to `direction`.
    std::optional<Vector> correct(const Vector& guess, const Vector& direction) const;
    /// The branch through a solution, both ways until it leaves the region or closes. `heading` is any
    /// direction that is not normal to it.
    Branch follow(const Vector& z, const Vector& heading);
    /// Whether a solution lies on the branch.
    bool covers(const Branch& branch, const Vector& z) const;
    bool exhausted() const { return pointsTaken_ >= problem_.mostPoints; }

private:
    using Node = ContinuationPoint;
    void extend(Branch& branch);
    std::optional<Node> pointAt(const Vector& z, const Vector& heading);
    std::optional<Node> stepFrom(const Node& here, double length);
    double nextLength(const Node& before, const Node& here) const;
    Vector solutionBetween(const Vector& a, const Vector& b, double fraction) const;
    void findChanges(const Node& a, const Node& b, const Node& first, const Node& last, Branch& branch);
    bool onSegment(const Vector& a, const Vector& b, const Vector& z) const;

    ContinuationProblem problem_;
    long pointsTaken_ = 0;
};

}  // namespace retrato
