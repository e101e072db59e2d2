#pragma once

#include "widgets/canvas/canvas.h"
#include "widgets/figure/mapping.h"
#include "widgets/figure/theme.h"

namespace retrato {

/// Something that the pointer can take hold of: a box, or else lines.
struct Target {
    Handle handle;
    QRectF box;
    std::vector<QPolygonF> lines;
    bool orbit = false;  ///< orbits lie everywhere, so a drag that begins on one still pans
};

/// Where the parts of a panel came to lie.
struct PanelLayout {
    QRectF box;
    Mapping mapping;  ///< of a plot
    std::vector<Target> targets;
    QPointF readout;      ///< the bottom right corner for the pointer's coordinates
    double scroll = 0;    ///< of a sheet
    double overflow = 0;  ///< how far it can scroll
    // The next frame prefers the same places, so that nothing jumps about in a drag.
    int legendPlace = -1;
    std::vector<QPointF> curveLabels;

    /// Makes a box a target, if it has a handle.
    void offer(Handle handle, const QRectF& place) {
        if (handle.kind != 0) targets.push_back({handle, place});
    }
    /// The topmost box under a point, or else the nearest line.
    const Target* targetAt(QPointF pixel) const;
};

using FigureLayout = std::vector<PanelLayout>;

enum class Medium {
    Screen,  ///< hints show, and a long sheet scrolls
    Page,    ///< a long sheet shrinks
};

/// Draws for a page, with labels where they were in `previous` if they can be. Interface thread only.
FigureLayout paintFigure(Canvas& canvas, const Figure& figure, const Theme& theme, const QRectF& box,
                         const FigureLayout& previous = {});

/// The height that the sheets of a figure need at a width.
double sheetsHeight(const Figure& figure, const Theme& theme, double width);

}  // namespace retrato
