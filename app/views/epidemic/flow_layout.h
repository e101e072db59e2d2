#pragma once

#include "core/base/geometry.h"

// Lays out a flow diagram: each population in a band of its own, with chains from left to right,
// branches above one another, returns bent round the outside, and births and deaths as short arrows.
// Lengths are the pixels of a wide, low view, with y upwards.
namespace retrato {

struct FlowArrow {
    int from = -1;  ///< a box, or −1 for outside
    int to = -1;
    double labelWidth = 0;
};

struct FlowLayout {
    struct Route {
        Point outside;   ///< the open end of a birth or a death
        float bend = 0;  ///< as in a Diagram
    };
    std::vector<Point> boxes;
    std::vector<Route> routes;  ///< one for each arrow
    Window extent;
};

FlowLayout layOutFlows(int boxes, const std::vector<FlowArrow>& arrows);

}  // namespace retrato
