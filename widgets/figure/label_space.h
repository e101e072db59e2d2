#pragma once

#include <QPolygonF>
#include <vector>

namespace retrato {

/// Knows where a plot is inked and where text already stands, to find room for more.
class LabelSpace {
public:
    explicit LabelSpace(const QRectF& area);

    const QRectF& area() const { return area_; }
    void ink(QPointF at, float weight);
    void ink(const QPolygonF& line, float weight);
    void ink(const QRectF& box, float weight);
    /// How much ink a box would hide; one line across one cell of the grid counts its weight.
    double hidden(const QRectF& box) const;

    void take(const QRectF& box) { taken_.push_back(box); }
    bool isFree(const QRectF& box) const;
    /// The box, moved as little as will put it inside the plot.
    QRectF inside(QRectF box) const;

private:
    QRect cellsOf(const QRectF& box) const;

    QRectF area_;
    double cell_;
    int columns_;
    int rows_;
    std::vector<float> ink_;
    std::vector<QRectF> taken_;
};

inline QRectF centredOn(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

inline QRectF grown(const QRectF& box, double by) { return box.adjusted(-by, -by, by, by); }

/// A box that stands `gap` away from a point, in the direction of a unit vector.
QRectF beside(QPointF at, QPointF direction, double gap, QSizeF size);

}  // namespace retrato
