#pragma once

#include <QPainter>

#include "widgets/canvas/canvas.h"

namespace retrato {

/// Draws with Qt's painter: for PDF, printers and small pictures.
class PainterCanvas : public Canvas {
public:
    /// `scale` is the number of the device's dots in a logical pixel.
    PainterCanvas(QPaintDevice& device, double scale, QPointF origin = {});

    bool ready() const { return painter_.isActive(); }
    /// Ends the painting, and tells whether the device took it.
    bool finish() { return painter_.isActive() && painter_.end(); }

    void setClip(const QRectF& clip) override;
    void stroke(std::span<const QPolygonF> lines, const Pen& pen) override;
    void fill(std::span<const QPolygonF> rings, const QColor& colour) override;
    void circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) override;
    void text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) override;

private:
    void halo(const Typeset& text, const QColor& colour);

    QPainter painter_;
};

}  // namespace retrato
