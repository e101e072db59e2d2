#pragma once

#include "app/study/results.h"
#include "widgets/figure/figure.h"

// Drawing for variables that are angles.
namespace retrato {

/// The plane of an angle is a cylinder, cut open. Breaks the curves where they cross the cut, and shows on
/// both edges the markers that lie on it, for the marks from `first` on.
void cutCylinder(const Plane& plane, std::vector<Mark>& marks, size_t first);

/// The phase line of an angle, closed into a circle.
Plot phaseCircle(Study& study);

}  // namespace retrato
