#include "widgets/figure/outlines.h"

#include <array>

namespace retrato {
namespace {

/// Walks round a class with its cells on the left, from corner to corner of the grid.
class OutlineTracer {
public:
    OutlineTracer(const Raster& raster, int wanted)
        : raster_(raster), wanted_(wanted), seen_(raster.classes.size()) {}

    std::vector<Polyline> rings() {
        std::vector<Polyline> found;
        for (int row = 0; row < raster_.rows; ++row)
            for (int column = 0; column < raster_.columns; ++column)
                if (holds(column, row) && !holds(column, row - 1) && !seen_[index(column, row)])
                    found.push_back(ring(column, row));
        return found;
    }

private:
    struct Step {
        int x;
        int y;
    };
    /// East, north, west and south, and the cell ahead on the left when facing each.
    static constexpr std::array<Step, 4> ways{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    static constexpr std::array<Step, 4> leftCell{{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};

    size_t index(int column, int row) const { return static_cast<size_t>(row) * raster_.columns + column; }
    bool holds(int column, int row) const {
        return column >= 0 && row >= 0 && column < raster_.columns && row < raster_.rows &&
               raster_.classes[index(column, row)] == wanted_;
    }
    Point at(double column, double row) const {
        return {raster_.window.x.at(column / raster_.columns), raster_.window.y.at(row / raster_.rows)};
    }

    Polyline ring(int startX, int startY) {
        Polyline points;
        int x = startX;
        int y = startY;
        int way = 0;
        do {
            if (way == 0) seen_[index(x, y)] = true;
            points.push_back(at(x + ways[way].x / 2.0, y + ways[way].y / 2.0));
            x += ways[way].x;
            y += ways[way].y;
            if (x == 0 || y == 0 || x == raster_.columns || y == raster_.rows) points.push_back(at(x, y));
            const int right = (way + 3) % 4;
            if (!holds(x + leftCell[way].x, y + leftCell[way].y)) {
                way = (way + 1) % 4;
            } else if (holds(x + leftCell[right].x, y + leftCell[right].y)) {
                way = right;
            }
        } while (x != startX || y != startY || way != 0);
        return points;
    }

    const Raster& raster_;
    int wanted_;
    std::vector<bool> seen_;
};

}  // namespace

std::vector<Polyline> outlinesOf(const Raster& raster, int wanted) {
    if (raster.classes.size() < static_cast<size_t>(raster.columns) * raster.rows) return {};
    return OutlineTracer(raster, wanted).rings();
}

}  // namespace retrato
