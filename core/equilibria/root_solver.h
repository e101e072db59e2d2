#pragma once

#include "core/expression/evaluator.h"
#include "core/numeric/elimination.h"
#include "core/numeric/scaling.h"

// Local work on the zeros of m equations in n unknowns. A point is a zero only if interval arithmetic cannot
// tell its residual from 0, so there is no tolerance on the residual to tune, and none that depends on units.
namespace retrato {

/// Marks the coordinates that must not move; empty means none.
using Frozen = std::vector<bool>;

Vector middleOf(const IntervalBox& cell);

class RootSolver {
public:
    enum class Verdict { NoRoot, OneRoot, Unknown, Discontinuous };
    /// The zeros near a zero.
    struct Neighbourhood {
        int dimension = 0;
        Vector next;  ///< another zero close by, if the dimension is not 0
    };

    RootSolver(const Function& equations, const Scaling& scaling);

    int unknowns() const { return static_cast<int>(scaling_.widths.size()); }
    int equations() const { return static_cast<int>(values_.size()); }
    const Scaling& scaling() const { return scaling_; }
    /// Roughly the arithmetic operations spent so far.
    double work() const { return work_; }

    bool vanishes(const Vector& x);
    /// Newton's method, on the equations and unknowns that are independent. Empty unless it ends on a zero.
    /// Unlike `newton` it takes any rank, and allocates nothing: it runs thousands of times in a frame.
    std::optional<Vector> settle(Vector x, const Frozen& frozen = {});
    /// Further steps at a simple root, for the digits of a coordinate that is many decades below the box.
    void polish(Vector& x);
    /// Shrinks a cell without losing a zero, by Krawczyk's operator. With OneRoot the zero lies in the cell
    /// as it is returned, which may reach a little beyond the cell that was given.
    Verdict narrow(IntervalBox& cell);
    /// Whether a tiny cell holds no zero, by a margin far beyond the rounding of the equations.
    bool excludes(const IntervalBox& cell);
    /// Whether a zero near `x` is shown to be simple. `uncertainty` receives where it may lie.
    bool isSimple(const Vector& x, IntervalBox* uncertainty = nullptr);
    /// Whether the equations have a jump or a pole at `x`, as opposed to the edge of their domain.
    bool jumpsAt(const Vector& x);
    /// Zero where an entry cannot be told from zero on `uncertainty`.
    Matrix jacobian(const Vector& x, const IntervalBox& uncertainty);

    /// Counts the coordinates that can be changed independently without leaving the zeros.
    Neighbourhood explore(const Vector& root);
    /// Whether zeros go on halfway between two zeros, as on a set or in the blur of a multiple root.
    bool joined(const Vector& a, const Vector& b);
    /// A zero with round coordinates close to `x`. Newton's method cannot land exactly on a multiple root, a
    /// kink or the edge of the domain, and those mostly lie at round numbers.
    std::optional<Vector> rounded(const Vector& x);

private:
    bool linearise(const Vector& x, const Frozen& frozen);
    double advance(Vector& x);
    bool underflows(const Vector& x, int equation);
    Verdict krawczyk(const IntervalBox& cell, IntervalBox& image, double margin = 0);
    bool precondition();
    Interval imageOfRow(int row, const IntervalBox& cell);
    std::optional<Vector> nudged(const Vector& root, int coordinate, const Frozen& frozen);

    Scaling scaling_;
    std::vector<Entry> pattern_;
    Evaluator value_;
    Evaluator slope_;
    IntervalEvaluator valueRange_;
    IntervalEvaluator slopeRange_;
    double costOfStep_;
    double work_ = 0;

    Elimination table_;
    Vector values_;
    Vector slopes_;
    IntervalBox valueRanges_;
    IntervalBox slopeRanges_;
    IntervalBox point_;
    Vector rowMiddle_;
    Vector rowRadius_;
};

}  // namespace retrato
