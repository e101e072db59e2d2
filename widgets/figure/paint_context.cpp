#include "widgets/figure/paint_context.h"

#include <algorithm>

namespace retrato {

Pen PaintContext::pen(const Stroke& stroke) const {
    Pen pen{colour(stroke.colour), stroke.width * theme.lineScale, stroke.dash};
    if (theme.palette == Theme::Palette::HighContrast) pen.width *= 1.2;
    // With no colour, dashes tell the series apart.
    if (theme.palette == Theme::Palette::BlackAndWhite && stroke.colour.ink == Ink::Series &&
        stroke.dash == Dash::Solid) {
        pen.dash = static_cast<Dash>(static_cast<unsigned>(stroke.colour.series) % 4);
    }
    return pen;
}

Pen hairlineOf(const Theme& theme, Medium medium, float opacity) {
    const float strength = theme.palette == Theme::Palette::HighContrast ? 2 : 1;
    return {theme.colour({Ink::Text, 0, opacity * strength}),
            (medium == Medium::Page ? 0.7 : 1) * theme.lineScale};
}

MarkerLook PaintContext::marker(Shape shape, Colour role, double size) const {
    return {shape, size * theme.lineScale, colour(role), paper(role.opacity)};
}

void PaintContext::label(const TypesetPtr& text, QPointF topLeft, Colour role) const {
    canvas.text(text, topLeft, {colour(role), paper(), Qt::AlignHCenter});
}

Route::Route(const QPolygonF& points) : points_(points), ways_{0} {
    ways_.reserve(points.size());
    for (qsizetype k = 1; k < points.size(); ++k)
        ways_.push_back(ways_.back() + lengthOf(points[k] - points[k - 1]));
}

QPointF Route::at(double way) const {
    if (way <= 0) return points_.front();
    const auto next = std::ranges::upper_bound(ways_, way) - ways_.begin();
    if (next == std::ssize(ways_)) return points_.back();
    const double fraction = (way - ways_[next - 1]) / (ways_[next] - ways_[next - 1]);
    return points_[next - 1] + (points_[next] - points_[next - 1]) * fraction;
}

Heading Route::heading(double way, double span) const {
    const QPointF tip = at(way);
    const QPointF step = tip - at(way - span);
    const double length = lengthOf(step);
    return {tip, length > 0 ? step / length : QPointF(1, 0)};
}

}  // namespace retrato
