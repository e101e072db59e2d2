#pragma once

#include "widgets/canvas/painter_canvas.h"
#include "widgets/canvas/pixels.h"

namespace retrato {

/// Draws into an image fast enough for a drag: lines and areas by its own means, and whatever repeats
/// (arrows, markers, labels) from sprites that outlive the frame. Interface thread only.
class RasterCanvas : public PainterCanvas {
public:
    /// The image is RGB32 or premultiplied ARGB32, shares its pixels with no other, and has a pixel ratio
    /// of 1.
    RasterCanvas(QImage& image, double scale);

    void setClip(const QRectF& clip) override;
    void stroke(std::span<const QPolygonF> lines, const Pen& pen) override;
    void fill(std::span<const QPolygonF> rings, const QColor& colour) override;
    void circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) override;
    void text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) override;
    double grain() const override;
    void rule(const QLineF& line, const Pen& pen) override;
    void markers(std::span<const QPointF> places, const MarkerLook& look) override;
    void arrows(std::span<const Heading> headings, double length, const Pen& pen) override;
    void arrowhead(const Heading& tip, double length, const QColor& colour) override;

private:
    void plainText(const TypesetPtr& text, QPointF topLeft, const TextStyle& look);
    QRect dotsOf(const QRectF& box) const;
    std::vector<QRgb> read(const QRect& dots) const;
    void write(const QRect& dots, const std::vector<QRgb>& kept);
    bool holds(const QRect& dots, const std::vector<QRgb>& kept) const;
    QRgb* at(int x, int y) const { return pixels_.data + static_cast<qsizetype>(y) * pixels_.stride + x; }

    Pixels pixels_;
    QRect bounds_;
    double scale_;
};

}  // namespace retrato
