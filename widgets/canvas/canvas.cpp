#include "widgets/canvas/canvas.h"

#include <QLineF>
#include <numbers>

namespace retrato {
namespace {

constexpr double quarterTurn = std::numbers::pi / 2;
/// Smaller markers are dots of a cloud, with no rim of paper.
constexpr double leastRimmedMarker = 6.5;

void appendArc(QPolygonF& points, QPointF centre, double radius, double from, int quarters) {
    constexpr int stepsInQuarter = 8;
    for (int step = 0; step <= quarters * stepsInQuarter; ++step) {
        const double angle = from + quarterTurn * step / stepsInQuarter;
        points.append(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
}

QPolygonF cornersOf(Shape shape) {
    if (shape == Shape::Square)
        return QPolygonF({{-0.85, -0.85}, {0.85, -0.85}, {0.85, 0.85}, {-0.85, 0.85}});
    if (shape == Shape::Diamond) return QPolygonF({{0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}});
    return QPolygonF({{0, -1.2}, {1.1, 0.75}, {-1.1, 0.75}});
}

}  // namespace

std::vector<double> Pen::dashes() const {
    const double unit = std::max(width, 1.2);
    constexpr double dot = 0.05;
    switch (dash) {
        case Dash::Solid: return {};
        case Dash::Dashed: return {3.2 * unit, 3 * unit};
        case Dash::Dotted: return {dot, 2.4 * unit};
        case Dash::DashDot: return {4.5 * unit, 2.6 * unit, dot, 2.6 * unit};
    }
    return {};
}

double Canvas::grain() const { return 0.02; }

void Canvas::rule(const QLineF& rule, const Pen& pen) { line(QPolygonF({rule.p1(), rule.p2()}), pen); }

void Canvas::box(const QRectF& box, double radius, const QColor& inside, const Pen& outline) {
    radius = std::min({radius, box.width() / 2, box.height() / 2});
    const QRectF centres = box.adjusted(radius, radius, -radius, -radius);
    QPolygonF points;
    int quarter = 0;
    for (const QPointF centre :
         {centres.bottomRight(), centres.bottomLeft(), centres.topLeft(), centres.topRight()}) {
        appendArc(points, centre, radius, quarterTurn * quarter++, radius > 0 ? 1 : 0);
    }
    points.append(points.front());
    if (inside.alpha() > 0) fill({&points, 1}, inside);
    if (outline.visible()) line(points, outline);
}

void Canvas::haloBands(const Typeset& text, const QColor& colour) {
    const double em = text.style.size;
    for (const Typeset::Line& line : text.lines)
        box({line.at.x(), line.at.y() - 0.65 * em, line.width, 0.75 * em}, haloReach * em, colour);
}

void Canvas::markers(std::span<const QPointF> places, const MarkerLook& look) {
    if (look.shape != Shape::Disc || look.size >= leastRimmedMarker) {
        for (const QPointF at : places) marker(at, look);
        return;
    }
    // A very short line with round ends is a dot, and takes far less room in a file than a circle.
    std::vector<QPolygonF> dots;
    dots.reserve(places.size());
    for (const QPointF at : places) dots.push_back(QPolygonF({at, at + QPointF(0.02, 0)}));
    stroke(dots, {look.colour, look.size});
}

void Canvas::marker(QPointF at, const MarkerLook& look) {
    const double radius = look.size / 2;
    const Pen edge{look.colour, std::max(1.1, look.size * 0.16)};
    const double inner = radius - edge.width / 2;
    const auto ring = [&](const QColor& inside) {
        if (look.size >= leastRimmedMarker) circle(at, radius * 1.22, look.paper, {});
        circle(at, inner, inside, edge);
    };
    QPolygonF points;
    switch (look.shape) {
        case Shape::Disc:
            circle(at, radius * 1.22, look.paper, {});
            return circle(at, radius, look.colour, {});
        case Shape::Ring: return ring(look.paper);
        case Shape::HalfDisc:
            ring(look.paper);
            appendArc(points, at, inner, quarterTurn, 2);
            return fill({&points, 1}, look.colour);
        case Shape::DottedRing: ring(look.paper); return circle(at, radius * 0.28, look.colour, {});
        case Shape::Square:
        case Shape::Diamond:
        case Shape::Triangle:
            for (const QPointF corner : cornersOf(look.shape)) points.append(at + radius * corner);
            return fill({&points, 1}, look.colour);
        case Shape::Cross:
            for (const QPointF arm : {QPointF(inner, inner), QPointF(inner, -inner)})
                line(QPolygonF({at - arm, at + arm}), edge);
            return;
        case Shape::Halo: {
            QColor glow = look.colour;
            glow.setAlphaF(glow.alphaF() * 0.16F);
            return circle(at, radius, glow, {look.colour, std::max(1.0, look.size * 0.055)});
        }
    }
}

void Canvas::arrows(std::span<const Heading> headings, double length, const Pen& pen) {
    const double head = std::min(length * 0.42, pen.width * 5.5);
    std::vector<QPolygonF> shafts;
    std::vector<QPolygonF> heads;
    for (const auto& [at, along] : headings) {
        const QPointF tip = at + along * length / 2;
        shafts.push_back(QPolygonF({at - along * length / 2, tip - along * head * headNotch}));
        heads.push_back(headOutline({tip, along}, head));
    }
    stroke(shafts, pen);
    fill(heads, pen.colour);
}

void Canvas::arrowhead(const Heading& tip, double length, const QColor& colour) {
    const QPolygonF outline = headOutline(tip, length);
    fill({&outline, 1}, colour);
}

QPolygonF Canvas::headOutline(const Heading& tip, double length) {
    const QPointF back = -tip.along * length;
    const QPointF side = leftOf(tip.along) * length * headHalfWidth;
    return QPolygonF({tip.at, tip.at + back + side, tip.at + back * headNotch, tip.at + back - side});
}

}  // namespace retrato
