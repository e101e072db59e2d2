#include "widgets/controls/icons.h"

#include <QPainter>
#include <QPainterPath>

namespace retrato {
namespace {

constexpr double gridSize = 16;

/// Strokes on a grid of 16 by 16.
struct Drawing {
    QPainterPath path;

    Drawing& line(std::initializer_list<QPointF> points) {
        path.addPolygon(QPolygonF(QList<QPointF>(points)));
        return *this;
    }
    Drawing& curve(QPointF from, QPointF first, QPointF second, QPointF to) {
        path.moveTo(from);
        path.cubicTo(first, second, to);
        return *this;
    }
    Drawing& circle(QPointF centre, double radius) {
        path.addEllipse(centre, radius, radius);
        return *this;
    }
    Drawing& arc(const QRectF& box, double from, double sweep) {
        path.arcMoveTo(box, from);
        path.arcTo(box, from, sweep);
        return *this;
    }
};

Drawing drawingOf(IconShape glyph) {
    Drawing d;
    const auto mirrored = [](IconShape other) {
        return Drawing{QTransform(-1, 0, 0, 1, gridSize, 0).map(drawingOf(other).path)};
    };
    switch (glyph) {
        case IconShape::None: break;
        case IconShape::Down: return d.line({{4, 6.5}, {8, 10.5}, {12, 6.5}});
        case IconShape::Previous: return d.line({{10, 3}, {5, 8}, {10, 13}});
        case IconShape::Next: return mirrored(IconShape::Previous);
        case IconShape::More: return d.circle({3, 8}, 0.6).circle({8, 8}, 0.6).circle({13, 8}, 0.6);
        case IconShape::Tick: return d.line({{3.5, 8.5}, {6.5, 11.5}, {12.5, 4.5}});
        case IconShape::Close: return d.line({{4, 4}, {12, 12}}).line({{12, 4}, {4, 12}});
        case IconShape::Undo:
            d.line({{5.5, 2.5}, {2.5, 5.5}, {5.5, 8.5}}).line({{2.5, 5.5}, {10, 5.5}});
            return d.arc({6, 5.5, 8, 8}, 90, -180).line({{10, 13.5}, {6.5, 13.5}});
        case IconShape::Redo: return mirrored(IconShape::Undo);
        case IconShape::Reset: return d.arc({3, 3, 10, 10}, 150, -315).line({{3, 2.5}, {3.3, 6}, {6.7, 5.7}});
        case IconShape::Play: return d.line({{5, 3}, {13, 8}, {5, 13}, {5, 3}});
        case IconShape::Pause: return d.line({{5.5, 3.5}, {5.5, 12.5}}).line({{10.5, 3.5}, {10.5, 12.5}});
        case IconShape::Branch:
            return d.line({{1.5, 8}, {14, 8}}).curve({14, 3}, {3.5, 3}, {3.5, 13}, {14, 13});
        case IconShape::Pencil:
            d.line({{2.5, 13.5}, {3.2, 10.2}, {11, 2.4}, {13.6, 5}, {5.8, 12.8}, {2.5, 13.5}});
            return d.line({{9.2, 4.2}, {11.8, 6.8}});
        case IconShape::Enlarge:
            d.line({{9.5, 3}, {13, 3}, {13, 6.5}}).line({{13, 3}, {9.5, 6.5}});
            return d.line({{3, 9.5}, {3, 13}, {6.5, 13}}).line({{3, 13}, {6.5, 9.5}});
        case IconShape::Shrink:
            d.line({{9.5, 3}, {9.5, 6.5}, {13, 6.5}}).line({{13.5, 2.5}, {9.5, 6.5}});
            return d.line({{3, 9.5}, {6.5, 9.5}, {6.5, 13}}).line({{2.5, 13.5}, {6.5, 9.5}});
        case IconShape::Layers:
            d.line({{8, 2}, {14.5, 6}, {8, 10}, {1.5, 6}, {8, 2}});
            return d.line({{1.5, 10}, {8, 14}, {14.5, 10}});
        case IconShape::Screen:
            d.line({{1.5, 2.5}, {14.5, 2.5}, {14.5, 11.5}, {1.5, 11.5}, {1.5, 2.5}});
            return d.line({{5, 14.5}, {8, 11.5}, {11, 14.5}});
        case IconShape::Export:
            d.line({{2.5, 9.5}, {2.5, 13.5}, {13.5, 13.5}, {13.5, 9.5}});
            return d.line({{8, 10}, {8, 2}}).line({{5, 5}, {8, 2}, {11, 5}});
        case IconShape::Flow:
            d.curve({1.5, 5}, {5, 1.5}, {7, 7}, {10.5, 4.5}).circle({13.5, 3.5}, 0.8);
            return d.curve({1.5, 12}, {5, 8.5}, {7, 14}, {10.5, 11.5}).circle({13.5, 10.5}, 0.8);
        case IconShape::Pin:
            d.line({{6, 2}, {6, 6.5}, {3.5, 10}, {12.5, 10}, {10, 6.5}, {10, 2}});
            return d.line({{4.5, 2}, {11.5, 2}}).line({{8, 10}, {8, 14.5}});
        case IconShape::Eye:
            d.curve({1, 8}, {4.5, 2}, {11.5, 2}, {15, 8}).curve({1, 8}, {4.5, 14}, {11.5, 14}, {15, 8});
            return d.circle({8, 8}, 1.8).line({{3, 14}, {13, 2}});
        case IconShape::Note:
            d.line({{2, 2.5}, {14, 2.5}, {14, 11}, {8, 11}, {5, 14}, {5, 11}, {2, 11}, {2, 2.5}});
            return d.line({{5, 6.75}, {11, 6.75}});
    }
    return d;
}

}  // namespace

void paintIcon(QPainter& painter, IconShape glyph, const QRectF& box, const QColor& colour) {
    const double scale = std::min(box.width(), box.height()) / gridSize;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center());
    painter.scale(scale, scale);
    painter.translate(-gridSize / 2, -gridSize / 2);
    painter.strokePath(drawingOf(glyph).path, QPen(colour, 1.35, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.restore();
}

}  // namespace retrato
