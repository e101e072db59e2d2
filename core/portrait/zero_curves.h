#pragma once

#include "core/base/control.h"
#include "core/expression/function.h"

// Where a function of the plane vanishes: nullclines and level curves.
//
// Each factor is traced on its own in a quadtree. Interval arithmetic discards cells without a zero and stops
// where the curve is straight to a third of a pixel; cells at crossings, poles, jumps and the edge of the
// domain shrink to a pixel, a thousandth of the window. Every vertex is a zero, found on a side of a cell
// where the function is continuous. Detail smaller than a pixel becomes one point.
namespace retrato {

struct ZeroCurves {
    std::vector<Polyline> lines;  ///< a closed one ends on its first point
    bool fillsArea = false;       ///< the function is 0 over an area, which has no lines
    bool finished = true;         ///< false if the budget of cells ran out
};

/// Of one output of (x, y) ↦ values, which must not depend on time. The window's edges are included.
ZeroCurves zeroCurves(const Function& function, int output, const Window& window,
                      const Control& control = {});

/// Where the first output equals `level`.
ZeroCurves levelCurves(const Function& function, double level, const Window& window,
                       const Control& control = {});

}  // namespace retrato
