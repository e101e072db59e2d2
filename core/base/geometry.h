#pragma once

#include <vector>

namespace retrato {

using Vector = std::vector<double>;

struct Range {
    double low = 0;
    double high = 1;

    double width() const { return high - low; }
    double at(double fraction) const { return low + fraction * (high - low); }
    double fraction(double value) const { return (value - low) / (high - low); }
    bool contains(double value, double slack = 0) const {
        return value >= low - slack && value <= high + slack;
    }
    bool operator==(const Range&) const = default;
};

/// A range for each variable.
using Box = std::vector<Range>;

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

using Polyline = std::vector<Point>;

/// The part of a plane that is on view.
struct Window {
    Range x;
    Range y;
    bool contains(Point p) const { return x.contains(p.x) && y.contains(p.y); }
    bool operator==(const Window&) const = default;
};

/// A class for each cell of a grid over a window, row by row from the bottom left. Class 0 is "none".
struct Raster {
    Window window;
    int columns = 0;
    int rows = 0;
    std::vector<unsigned char> classes;
    bool operator==(const Raster&) const = default;
};

}  // namespace retrato
