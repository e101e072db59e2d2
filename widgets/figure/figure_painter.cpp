#include "widgets/figure/figure_painter.h"

#include <algorithm>

#include "widgets/figure/figure_plot.h"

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
                         const FigureLayout& previous) {
    FigurePlot plot(Medium::Page);
    plot.panels.assign(previous.begin(), previous.end());
    plot.drawOn(canvas, figure, theme, box.toRect());
    return {plot.panels.begin(), plot.panels.end()};
}

double sheetsHeight(const Figure& figure, const Theme& theme, double width) {
    double height = 0;
    for (const Panel& panel : figure.panels)
        if (const auto* sheet = std::get_if<Sheet>(&panel.content))
            height += sheetHeight(*sheet, theme, width);
    return height;
}

}  // namespace retrato
