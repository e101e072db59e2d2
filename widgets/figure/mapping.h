#pragma once

#include <QPolygonF>
#include <cmath>

#include "widgets/figure/figure.h"

namespace retrato {

/// The range, or one near it if it cannot be drawn.
Range drawable(Range range, bool logarithmic);

/// Takes one axis's data to pixels and back, as its QCPAxis does. It is inline, for curves of many points,
/// and a value, so that a drag can keep the scale that it began with.
class Scale {
public:
    Scale() = default;
    /// `start` is the pixel of the low end.
    Scale(Range range, bool logarithmic, double start, double end);

    double toPixel(double value) const { return start_ + (warp(value) - low_) * factor_; }
    double toData(double pixel) const;
    /// Pixels for a unit of data, at a value.
    double slope(double value) const { return logarithmic_ ? factor_ / value : factor_; }
    Range range() const { return range_; }
    bool logarithmic() const { return logarithmic_; }

private:
    double warp(double value) const { return logarithmic_ ? std::log(value) : value; }

    Range range_;
    bool logarithmic_ = false;
    double start_ = 0;
    double low_ = 0;
    double factor_ = 1;
};

/// Where a plot's data lie on the canvas.
struct Mapping {
    Mapping() = default;
    Mapping(const Window& window, const QRectF& box, bool logarithmicX = false, bool logarithmicY = false);

    QPointF toPixel(Point point) const { return {x.toPixel(point.x), y.toPixel(point.y)}; }
    Point toData(QPointF pixel) const { return {x.toData(pixel.x()), y.toData(pixel.y())}; }
    Window window() const { return {x.range(), y.range()}; }

    /// The pieces of a line that lie on view or just outside, without points that stray less than `grain`.
    std::vector<QPolygonF> trace(const Polyline& points, double grain) const;
    /// The part of a closed ring that lies on view or just outside.
    QPolygonF enclose(const Polyline& ring, double grain) const;

    QRectF area;
    Scale x;
    Scale y;
};

}  // namespace retrato
