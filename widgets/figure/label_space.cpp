#include "widgets/figure/label_space.h"

#include <algorithm>

#include "widgets/canvas/canvas.h"

namespace retrato {
namespace {

constexpr double leastCell = 6;  ///< pixels
constexpr double mostCellsAcross = 160;

}  // namespace

LabelSpace::LabelSpace(const QRectF& area)
    : area_(area),
      cell_(std::max(leastCell, std::max(area.width(), area.height()) / mostCellsAcross)),
      columns_(static_cast<int>(area.width() / cell_) + 1),
      rows_(static_cast<int>(area.height() / cell_) + 1),
      ink_(static_cast<size_t>(columns_) * rows_) {}

void LabelSpace::ink(QPointF at, float weight) {
    const QPointF cell = (at - area_.topLeft()) / cell_;
    if (cell.x() >= 0 && cell.y() >= 0 && cell.x() < columns_ && cell.y() < rows_)
        ink_[static_cast<int>(cell.y()) * columns_ + static_cast<int>(cell.x())] += weight;
}

void LabelSpace::ink(const QPolygonF& line, float weight) {
    // A line with this many bends is a tangle, of which a sample tells enough.
    constexpr qsizetype mostBends = 1000;
    const qsizetype stride = 1 + line.size() / mostBends;
    weight *= static_cast<float>(stride);
    double ahead = 0;
    for (qsizetype k = 1; k < line.size(); k += stride) {
        const QPointF step = line[k] - line[k - 1];
        const double length = lengthOf(step);
        for (; ahead < length; ahead += cell_) ink(line[k - 1] + step * (ahead / length), weight);
        ahead -= length;
    }
}

void LabelSpace::ink(const QRectF& box, float weight) {
    const QRect cells = cellsOf(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            ink_[row * columns_ + column] += weight;
}

double LabelSpace::hidden(const QRectF& box) const {
    const QRect cells = cellsOf(box);
    float sum = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row)
        for (int column = cells.left(); column <= cells.right(); ++column)
            sum += ink_[row * columns_ + column];
    return sum;
}

QRect LabelSpace::cellsOf(const QRectF& box) const {
    const QRectF within = box.translated(-area_.topLeft());
    return QRectF(within.topLeft() / cell_, within.size() / cell_).toRect() & QRect(0, 0, columns_, rows_);
}

bool LabelSpace::isFree(const QRectF& box) const {
    return grown(area_, 1).contains(box) &&
           std::ranges::none_of(taken_, [&](const QRectF& other) { return other.intersects(box); });
}

QRectF LabelSpace::inside(QRectF box) const {
    const QRectF bounds = grown(area_, -2);
    box.moveLeft(std::max(bounds.left(), std::min(box.left(), bounds.right() - box.width())));
    box.moveTop(std::max(bounds.top(), std::min(box.top(), bounds.bottom() - box.height())));
    return box;
}

QRectF beside(QPointF at, QPointF direction, double gap, QSizeF size) {
    // The box's nearest side or corner touches the point, so a long label is as close as a short one.
    const auto fraction = [](double part) { return std::clamp(part * 3, -1.0, 1.0) / 2; };
    const QPointF shift(fraction(direction.x()) * size.width(), fraction(direction.y()) * size.height());
    return centredOn(at + direction * gap + shift, size);
}

}  // namespace retrato
