#include "widgets/figure/figure_painter.h"

#include <algorithm>

#include "widgets/figure/paint_context.h"

namespace retrato {
namespace {

/// How near to a line the pointer takes hold of it, in pixels.
constexpr double lineGrip = 5;

double distanceTo(const std::vector<QPolygonF>& lines, QPointF point) {
    double least = std::numeric_limits<double>::infinity();
    for (const QPolygonF& line : lines) {
        for (qsizetype k = 1; k < line.size(); ++k) {
            const QPointF step = line[k] - line[k - 1];
            const QPointF offset = point - line[k - 1];
            const double fraction =
                QPointF::dotProduct(offset, step) / (QPointF::dotProduct(step, step) + 1e-12);
            least = std::min(least, lengthOf(offset - step * std::clamp(fraction, 0.0, 1.0)));
        }
    }
    return least;
}

}  // namespace

const Target* PanelLayout::targetAt(QPointF pixel) const {
    // Of boxes that overlap, one whose centre is clearly nearer wins over one that is on top.
    constexpr double clearlyNearer = 2;
    const Target* found = nullptr;
    double least = std::numeric_limits<double>::infinity();
    for (const Target& target : targets) {
        const double distance = lengthOf(target.box.center() - pixel);
        if (!target.box.contains(pixel) || distance > least + clearlyNearer) continue;
        found = &target;
        least = distance;
    }
    if (found != nullptr) return found;
    least = lineGrip;
    for (const Target& target : targets) {
        const double distance = distanceTo(target.lines, pixel);
        if (distance > least) continue;
        found = &target;
        least = distance;
    }
    return found;
}

FigureLayout paintFigure(Canvas& canvas, const Figure& figure, const Theme& theme, const QRectF& box,
                         Medium medium, const FigureLayout& previous) {
    const PaintContext context{canvas, theme, medium};
    const bool stacked = box.height() > box.width();
    if (figure.panels.empty()) context.clear(box);
    double total = 0;
    for (const Panel& panel : figure.panels) total += panel.weight;
    FigureLayout layouts;
    double done = 0;
    for (const Panel& panel : figure.panels) {
        const double length = stacked ? box.height() : box.width();
        const double start = std::round(length * done / total);
        const double rest = length - std::round(length * (done += panel.weight) / total);
        PanelLayout layout{stacked ? box.adjusted(0, start, 0, -rest) : box.adjusted(start, 0, -rest, 0)};
        if (layouts.size() < previous.size()) {
            const PanelLayout& before = previous[layouts.size()];
            layout.scroll = before.scroll;
            layout.legendPlace = before.legendPlace;
            layout.curveLabels = before.curveLabels;
            layout.backdrop = before.backdrop;
        }
        if (const auto* plot = std::get_if<Plot>(&panel.content)) {
            paintPlot(context, *plot, layout);
        } else {
            context.clear(layout.box);
            paintSheet(context, std::get<Sheet>(panel.content), layout);
        }
        layouts.push_back(std::move(layout));
    }
    return layouts;
}

double sheetsHeight(const Figure& figure, const Theme& theme, double width) {
    double height = 0;
    for (const Panel& panel : figure.panels)
        if (const auto* sheet = std::get_if<Sheet>(&panel.content))
            height += sheetHeight(*sheet, theme, width);
    return height;
}

}  // namespace retrato
