#pragma once

#include "core/base/geometry.h"

namespace retrato {

/// Closed rings that hold the cells of one class, by the even-odd rule. They pass through the middles of the
/// cells' sides, so that slopes are not stairs and the outlines of two classes meet.
std::vector<Polyline> outlinesOf(const Raster& raster, int wanted);

}  // namespace retrato
