#pragma once

#include "core/base/control.h"
#include "core/base/geometry.h"

namespace retrato {

/// How finely a window is divided into classes.
struct Refinement {
    int columns = 60;  ///< cells of the first, complete pass
    int rows = 40;
    int halvings = 3;
    int mostSamples = 40'000;                 ///< no further pass begins that would take more
    std::function<void(const Raster&)> show;  ///< given each pass but the last
    Control control;
};

/// Samples `classOf` on a coarse grid, then on finer ones along the borders between classes only, so a
/// patch that misses the first grid is lost. `classOf` is called from several threads.
Raster refineRaster(const Window& window, const std::function<int(Point)>& classOf,
                    const Refinement& options);

}  // namespace retrato
