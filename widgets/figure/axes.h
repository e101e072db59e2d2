#pragma once

#include <QLineF>

#include "widgets/figure/mapping.h"

// Axes come from QCustomPlot: its tickers choose the ticks, and its axis rect lays out the grid, the frame
// and the tick marks. They are recorded once and replayed, in every frame and every format.
namespace retrato {

/// The ticks of an axis that lie on view: its own, or about `count` round numbers.
std::vector<Axis::Tick> ticksOf(const Axis& axis, const Scale& scale, int count);

struct AxisLines {
    std::vector<QLineF> grid;
    std::vector<QLineF> frame;  ///< the top and right sides
    std::vector<QLineF> axes;   ///< the other two sides and their tick marks
};

/// The plot's area lies on whole pixels. Interface thread only.
std::shared_ptr<const AxisLines> axisLines(const Mapping& mapping, const std::vector<Axis::Tick>& xTicks,
                                           const std::vector<Axis::Tick>& yTicks, int tickLength);

}  // namespace retrato
