#pragma once

#include "core/equilibria/equilibria.h"
#include "core/equilibria/equilibrium_curves.h"

// The search for the zeros of one set of equations: by subdivision, which can show that none is missed, and
// from many starts, which cannot.
namespace retrato {

/// More would be neither readable nor quick to draw.
constexpr size_t mostEquilibria = 5000;

/// What the searches of one problem have found between them.
struct ZeroSet {
    struct Root {
        Vector x;
        bool simple = false;
    };
    struct Surface {
        int dimension = 2;
        Path samples;
    };
    std::vector<Root> roots;
    std::vector<Path> curves;
    std::vector<Surface> surfaces;
    Path tangencies;  ///< where a curve only touches the region
    bool curvesFinished = true;
    bool mergedRoots = false;  ///< those of two subsystems, which may differ by less than the box can tell
    double workLeft = 0;
};

/// Searches every subsystem. `result` gets the warnings, and whether there are no other zeros.
ZeroSet findZeros(EquilibriumProblem& problem, const EquilibriumOptions& options, Equilibria& result);

class EquilibriumSearch {
public:
    enum class Outcome {
        Proven,   ///< every cell was shown to hold no zero or exactly one
        Covered,  ///< some small cells, at sets, multiple roots or poles, were left to Newton's method
        Unfinished,
    };

    EquilibriumSearch(const Function& equations, EquilibriumProblem& problem, ZeroSet& zeros,
                      const Control& control);

    /// Each root that is found adds to the budget of cells.
    Outcome subdivide(double budget);
    /// Newton's method from `x`.
    void startFrom(const Vector& x, const Frozen& frozen = {});
    /// Starts all over the region and on its faces, until `patience` starts in a row find nothing new.
    /// False if the budget ends first.
    bool scatter(int patience);
    /// Adds the surfaces to the zeros, and charges them for the work.
    void finish();

private:
    struct PendingCell {
        IntervalBox cell;
        double triedAt = 0;  ///< its size when Newton's method last started in it
    };
    enum class RootKind { Nothing, Point, Curve, Surface };

    bool exhausted() const;
    size_t discoveries() const { return zeros_.roots.size() + zeros_.curves.size(); }
    void examine(PendingCell piece, bool crowded, std::vector<PendingCell>& next);
    bool isSettled(PendingCell& piece, bool singular, bool crowded);
    void split(PendingCell piece, std::vector<PendingCell>& next) const;
    bool isNearMultipleRoot(const Vector& x, double reach) const;
    bool isNearCurve(const Vector& x, double reach = 0) const;
    RootKind solveFrom(const Vector& start, const Frozen& frozen = {});
    RootKind admit(const Vector& root);
    RootKind admitSingular(const Vector& root);
    void addPoint(Vector root, bool simple);
    bool isKnown(const Vector& root, bool simple);
    Vector scatteredStart(int index, Frozen& frozen);

    Function equations_;
    RootSolver solver_;
    EquilibriumProblem& problem_;
    const Scaling& scaling_;
    ZeroSet& zeros_;
    const Control& control_;
    size_t firstOwnRoot_;
    std::vector<std::pair<Vector, int>> samples_;  ///< of surfaces, with their dimensions
    Path multipleRoots_;                           ///< those outside the region too
    bool proven_ = true;
    int singularCells_ = 0;
};

}  // namespace retrato
