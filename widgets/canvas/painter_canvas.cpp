#include "widgets/canvas/painter_canvas.h"

#include <QPaintEngine>
#include <QPainterPath>
#include <numbers>

#include "widgets/typeset/shaping.h"

namespace retrato {
namespace {

QPen toQPen(const Pen& pen) {
    if (!pen.visible()) return Qt::NoPen;
    QPen result(pen.colour, pen.width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    QList<double> pattern;
    for (const double length : pen.dashes()) pattern.append(length / pen.width);
    if (!pattern.isEmpty()) result.setDashPattern(pattern);
    return result;
}

QPainterPath pathOf(std::span<const QPolygonF> lines) {
    QPainterPath path;
    for (const QPolygonF& line : lines) path.addPolygon(line);
    return path;
}

}  // namespace

PainterCanvas::PainterCanvas(QPaintDevice& device, double scale, QPointF origin) : painter_(&device) {
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.translate(origin);
    painter_.scale(scale, scale);
}

void PainterCanvas::setClip(const QRectF& clip) {
    if (clip.isNull()) return painter_.setClipping(false);
    painter_.setClipRect(clip);
}

void PainterCanvas::stroke(std::span<const QPolygonF> lines, const Pen& pen) {
    const QPainterPath path = pathOf(lines);
    // For a line of no length Qt would write an empty path, which PDF forbids.
    const QRectF extent = path.controlPointRect();
    if (pen.visible() && extent.width() + extent.height() > grain() / 2)
        painter_.strokePath(path, toQPen(pen));
}

void PainterCanvas::fill(std::span<const QPolygonF> rings, const QColor& colour) {
    if (colour.alpha() > 0 && !rings.empty()) painter_.fillPath(pathOf(rings), colour);
}

void PainterCanvas::circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) {
    painter_.setPen(toQPen(outline));
    painter_.setBrush(inside.alpha() > 0 ? QBrush(inside) : QBrush());
    painter_.drawEllipse(centre, radius, radius);
}

void PainterCanvas::text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) {
    if (!look.turned && look.halo.alpha() == 0) return paintTypeset(painter_, *text, topLeft, look.colour);
    painter_.save();
    painter_.translate(topLeft);
    if (look.turned) painter_.rotate(-90);
    if (look.halo.alpha() > 0) halo(*text, look.halo);
    paintTypeset(painter_, *text, {}, look.colour);
    painter_.restore();
}

void PainterCanvas::halo(const Typeset& text, const QColor& colour) {
    haloBands(text, colour);
    const double reach = haloReach * text.style.size;
    if (painter_.paintEngine()->type() == QPaintEngine::Raster) {
        // Stamping cached glyphs round about is many times quicker than stroking their outlines.
        constexpr int stamps = 8;
        for (int k = 0; k < stamps; ++k) {
            const double angle = 2 * std::numbers::pi * k / stamps;
            paintTypeset(painter_, text, reach * QPointF(std::cos(angle), std::sin(angle)), colour);
        }
        return;
    }
    QPainterPath outlines;
    for (const Typeset::Run& run : text.runs) outlines.addText(run.at, run.glyphs->font, run.glyphs->text);
    painter_.strokePath(outlines, toQPen({colour, 2 * reach}));
}

}  // namespace retrato
