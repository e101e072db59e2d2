#include "core/portrait/streamlines.h"

#include <algorithm>
#include <cmath>

#include "core/portrait/polylines.h"

namespace retrato {
namespace {

// Lengths are in widths of the window.
constexpr int cellsAcross = 110;
constexpr double cellSide = 1.0 / cellsAcross;
/// The grid reaches past the window, so that neighbours can be read without a check.
constexpr int rim = 6;
constexpr int gridStride = cellsAcross + 2 * rim;
/// In cells: how near a line may come to another, and to itself.
constexpr int nearOther = 1;
constexpr int nearItself = 2;
/// A line's own points count only from this far back.
constexpr double ownPast = 12 * cellSide;
constexpr double shortestLine = 0.12;

}  // namespace

StreamlineSpacer::StreamlineSpacer(const Window& window)
    : window_(window), cells_(size_t{gridStride} * gridStride) {}

StreamlineSpacer::Footprint* StreamlineSpacer::cellAt(Point fraction) {
    const double column = fraction.x * cellsAcross + rim;
    const double row = fraction.y * cellsAcross + rim;
    const Range inner{nearItself, gridStride - nearItself - 1};
    if (!inner.contains(column) || !inner.contains(row)) return nullptr;
    return &cells_[static_cast<size_t>(row) * gridStride + static_cast<size_t>(column)];
}

double StreamlineSpacer::roomAhead(const Footprint* cell, float way) const {
    double room = HUGE_VAL;
    for (int row = -nearItself; row <= nearItself; ++row) {
        for (int column = -nearItself; column <= nearItself; ++column) {
            const Footprint& near = cell[row * gridStride + column];
            if (near.line < 0) continue;
            if (near.line != line_ && std::max(std::abs(row), std::abs(column)) <= nearOther) return 0;
            if (near.line == line_ && std::abs(near.way - way) > ownPast)
                room = 1.5 * (nearItself + 1) * cellSide;
        }
    }
    return room;
}

Polyline StreamlineSpacer::follow(const Polyline& line, float sense, bool stops) {
    const auto fractionOf = [&](Point p) { return Point{window_.x.fraction(p.x), window_.y.fraction(p.y)}; };
    double way = 0;
    double end = HUGE_VAL;
    double lookedAt = -1;
    for (size_t k = 1; k < line.size(); ++k) {
        const Point from = fractionOf(line[k - 1]);
        const Point to = fractionOf(line[k]);
        const double length =
            std::sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y));
        // A longer chord is off view, or the jump of an angle.
        if (!(length < 0.5)) continue;
        const int pieces = 1 + static_cast<int>(length / cellSide);
        for (int piece = 1; piece <= pieces; ++piece) {
            const double fraction = static_cast<double>(piece) / pieces;
            way += length / pieces;
            Footprint* cell = cellAt(between(from, to, fraction));
            if (cell == nullptr) continue;
            length_ += length / pieces;
            if (way - lookedAt < cellSide / 2) continue;
            lookedAt = way;
            if (stops) end = std::min(end, way + roomAhead(cell, sense * static_cast<float>(way)));
            if (way >= end) {
                Polyline kept(line.begin(), line.begin() + static_cast<std::ptrdiff_t>(k));
                kept.push_back(between(line[k - 1], line[k], fraction));
                return kept;
            }
            if (cell->line < 0) *cell = {line_, sense * static_cast<float>(way)};
        }
    }
    return stops ? line : Polyline();
}

void StreamlineSpacer::add(const Polyline& line) {
    follow(line, 1, false);
    ++line_;
}

Polyline StreamlineSpacer::addTrimmed(const Polyline& past, const Polyline& future) {
    length_ = 0;
    const Polyline ahead = follow(future, 1, true);
    Polyline line = follow({past.rbegin(), past.rend()}, -1, true);
    std::ranges::reverse(line);
    line.insert(line.end(), ahead.begin(), ahead.end());
    ++line_;
    return length_ < shortestLine ? Polyline() : line;
}

}  // namespace retrato
