#pragma once

#include "core/base/geometry.h"

namespace retrato {

/// Keeps orbits evenly spaced, after Jobard and Lefer: each ends where it comes close to one drawn before it,
/// or to its own earlier turns, so that a slow spiral does not become a blot.
class StreamlineSpacer {
public:
    explicit StreamlineSpacer(const Window& window);

    /// Takes note of a line that is drawn whole.
    void add(const Polyline& line);
    /// The orbit with `past` up to its start and `future` from it, cut short at both ends, and noted. Empty
    /// if too little is left to show.
    Polyline addTrimmed(const Polyline& past, const Polyline& future);

private:
    struct Footprint {
        int line = -1;
        float way = 0;  ///< how far along it, in widths of the window
    };
    /// Gives the part of the line that was followed. `sense` is −1 along a past.
    Polyline follow(const Polyline& line, float sense, bool stops);
    Footprint* cellAt(Point fraction);
    /// How much farther a line may run from a point: without end, a little to close a loop, or not at all.
    double roomAhead(const Footprint* cell, float way) const;

    Window window_;
    std::vector<Footprint> cells_;
    int line_ = 0;
    double length_ = 0;  ///< of the present line, on view
};

}  // namespace retrato
