#pragma once

#include "core/base/control.h"
#include "core/base/geometry.h"

namespace retrato {

/// The class of a point, and how many steps of integration, or the like, it took to find.
struct ClassifiedPoint {
    int number = 0;
    double work = 1;
};

/// How finely a window is divided into classes.
struct Refinement {
    int columns = 60;  ///< cells of the first, complete pass
    int rows = 40;
    int halvings = 3;
    double mostWork = 1e7;                    ///< no further pass begins that looks like taking more
    std::function<void(const Raster&)> show;  ///< given each pass but the last
    Control control;
};

/// Samples `classOf` on a coarse grid, then on finer ones along the borders between classes only, so a
/// patch that misses the first grid is lost. `classOf` is called from several threads.
Raster refineRaster(const Window& window, const std::function<ClassifiedPoint(Point)>& classOf,
                    const Refinement& options);

}  // namespace retrato
