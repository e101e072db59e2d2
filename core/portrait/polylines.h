#pragma once

#include <optional>

#include "core/expression/function.h"

namespace retrato {

struct Segment {
    Point from;
    Point to;
};

inline Point between(Point a, Point b, double fraction) {
    return {a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)};
}

/// The part of a segment in a window. What runs along an edge, within rounding, is put on it.
std::optional<Segment> clipped(Segment segment, const Window& window);

/// Joins segments that share an end into lines.
std::vector<Polyline> stitched(const std::vector<Segment>& segments, const Window& window);

/// The parts of lines where no output of `constraints` is negative.
std::vector<Polyline> feasibleParts(const std::vector<Polyline>& lines, const Function& constraints,
                                    const Window& window);

}  // namespace retrato
