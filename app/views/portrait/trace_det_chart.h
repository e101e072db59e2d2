#pragma once

#include "core/base/matrix.h"
#include "widgets/figure/figure.h"

namespace retrato {

/// Where a trace T and a determinant D lie on the chart, and the chart's fixed parts.
///
/// For flows the whole plane is squeezed into the frame, so the scale never has to change: T goes to g(T)
/// and D to g(2√D)², which keeps T² = 4D a true parabola. For maps the scale is plain, around Jury's
/// triangle.
class TraceDetChart {
public:
    enum class Scale {
        Gentle,  ///< nearly even up to `unit`, for dragging a linear system
        Strong,  ///< decades on both sides of `unit`, so a slow focus and a fast saddle both show
        Jury,
    };
    explicit TraceDetChart(Scale scale, double unit = 1) : scale_(scale), unit_(unit) {}

    /// (T, D) → the chart, held inside the frame.
    Point place(Point invariants) const;
    /// The chart → (T, D). A point close to a border between regions is put exactly on it.
    Point read(Point at, bool* snapped) const;

    /// Axes, borders and named regions; `compact` shortens the names.
    Plot backdrop(bool compact) const;
    /// The complex plane, with the stable part shaded.
    Plot spectrumBackdrop(bool compact) const;
    Point place(Complex eigenvalue) const;

private:
    double squeezed(double value) const;
    double restored(double position) const;
    std::vector<Axis::Tick> ticks(double (*size)(double), double (*position)(double), double gap) const;
    Plot flowBackdrop(bool compact) const;

    Scale scale_;
    double unit_;
};

/// The trace and determinant of the two leading eigenvalues. If the second is one of a complex pair, its
/// real part (or, for multipliers, its modulus) stands for it.
Point leadingInvariants(const ComplexVector& leadingFirst, bool multipliers);

}  // namespace retrato
