#pragma once

#include "core/expression/evaluator.h"
#include "core/numeric/elimination.h"

// Local work on the zeros of m equations in n unknowns. A point is a zero only if interval arithmetic cannot
// tell its residual from 0, so there is no tolerance on the residual to tune, and none that depends on units.
namespace retrato {

using IntervalBox = std::vector<Interval>;
/// Marks the coordinates that must not move; empty means none.
using Frozen = std::vector<bool>;

/// Measures in shares of a box, so that axes of any scale count alike.
struct Metric {
    Vector widths;

    explicit Metric(const Box& box);
    /// The largest difference in any coordinate.
    double distance(const Vector& a, const Vector& b) const;
    double size(const IntervalBox& cell) const;
    /// The points within `fraction` of `x`, and within rounding of it.
    IntervalBox around(const Vector& x, double fraction = 0) const;
};

Vector middleOf(const IntervalBox& cell);
Vector between(const Vector& a, const Vector& b, double fraction = 0.5);

class RootSolver {
public:
    enum class Verdict { NoRoot, OneRoot, Unknown, Discontinuous };
    /// The zeros near a zero.
    struct Neighbourhood {
        int dimension = 0;
        Vector next;  ///< another zero close by, if the dimension is not 0
    };

    RootSolver(const Function& equations, const Metric& metric);

    int unknowns() const { return static_cast<int>(metric_.widths.size()); }
    int equations() const { return static_cast<int>(values_.size()); }
    const Metric& metric() const { return metric_; }
    /// Roughly the arithmetic operations spent so far.
    double work() const { return work_; }

    bool vanishes(const Vector& x);
    /// Newton's method, on the equations and unknowns that are independent. Empty unless it ends on a zero.
    std::optional<Vector> settle(Vector x, const Frozen& frozen = {});
    /// Shrinks a cell without losing a zero, by Krawczyk's operator. With OneRoot the zero lies in the cell
    /// as it is returned, which may reach a little beyond the cell that was given.
    Verdict narrow(IntervalBox& cell);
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
    Verdict krawczyk(const IntervalBox& cell, IntervalBox& image);
    bool precondition();
    Interval imageOfRow(int row, const IntervalBox& cell);
    std::optional<Vector> nudged(const Vector& root, int coordinate, const Frozen& frozen);

    Metric metric_;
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
