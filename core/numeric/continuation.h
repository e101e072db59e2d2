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
    int positive = 0;        ///< how many of the tests are
    ComplexVector spectrum;  ///< what a `solver` made its tests from
};

/// A place where a test function changes its sign.
struct SignChange {
    ContinuationPoint at;  ///< as near as can be told; unless the tests are smooth, on the positive side
    int test = 0;          ///< the first that changed
    bool turns = false;    ///< the last unknown turns back here
    bool jumps = false;    ///< the Jacobian does, at a corner or a pole of the equations
};

struct Branch {
    std::vector<ContinuationPoint> points;  ///< also at each sign change: one if smooth, else one a side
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
    /// Or, for equations too large for a dense Jacobian: that solution with its tangent and tests, `closely`
    /// where a sign change is being located.
    std::function<std::optional<ContinuationPoint>(const Vector& guess, const Vector& direction,
                                                   bool closely)>
        solver;
    std::function<bool(const Vector&)> inside = [](const Vector&) { return true; };
    /// The test functions at a point, which has its Jacobian. May be empty.
    std::function<Vector(const ContinuationPoint&)> tests;
    /// Called after each step. It may take points and changes out of the branch, restate the last point in
    /// other unknowns, as on a new mesh, and shorten the next step. False ends the branch.
    std::function<bool(Branch&, double& nextStep)> revise;

    /// The tests are independent and have simple zeros, which are located by interpolation. Otherwise they
    /// are falling and may jump, and a change is approached with caution and then bisected.
    bool smoothTests = false;
    double sharpestBend = 0.12;  ///< radians in one step
    double cornerLength = 1e-7;  ///< a bend that stays sharp in so short a step is a corner
    double precision = 1e-12;    ///< the error of a solution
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
    /// The same, only the way of `heading`.
    Branch followOneWay(const Vector& z, const Vector& heading);
    /// Lengthens a branch from its one point, along that point's tangent.
    void extend(Branch& branch, double firstStep);
    /// Whether a solution lies on the branch.
    bool covers(const Branch& branch, const Vector& z) const;
    bool exhausted() const { return pointsTaken_ >= problem_.mostPoints; }

private:
    using Node = ContinuationPoint;
    double usualFirstStep() const { return std::min(100 * problem_.cautiousStep, problem_.longestStep / 3); }
    std::optional<Node> pointAt(const Vector& z, const Vector& heading);
    std::optional<Node> stepFrom(const Node& here, double length);
    double nextLength(const Node& before, const Node& here) const;
    Vector solutionBetween(const Vector& a, const Vector& b, double fraction) const;
    void findChanges(const Node& a, const Node& b, const Node& first, const Node& last, Branch& branch);
    Node zeroOfTest(Node a, Node b, int test);
    void findZeros(const Node& first, const Node& last, Branch& branch);
    bool onSegment(const Vector& a, const Vector& b, const Vector& z) const;

    ContinuationProblem problem_;
    long pointsTaken_ = 0;
};

}  // namespace retrato
