#include <algorithm>

#include "widgets/figure/paint_context.h"

namespace retrato {
namespace {

/// A vertex as it lies on the canvas.
struct PlacedVertex {
    TypesetPtr text;
    QRectF box;
    bool round = false;

    bool covers(QPointF point, double margin) const {
        if (box.isEmpty()) return false;
        return round ? lengthOf(point - box.center()) < box.width() / 2 + margin
                     : grown(box, margin).contains(point);
    }
};

class DiagramPainter {
public:
    DiagramPainter(const PaintContext& context, LabelSpace& space, PanelLayout& layout)
        : context_(context), canvas_(context.canvas), space_(space), layout_(layout) {}

    void paint(const Diagram& diagram) {
        for (const Diagram::Vertex& vertex : diagram.vertices) nodes_.push_back(nodeOf(vertex));
        std::vector<QPolygonF> paths;
        for (const Diagram::Arc& arc : diagram.arcs) {
            paths.push_back(pathOf(arc));
            if (!paths.back().isEmpty()) paintArc(arc, paths.back());
        }
        for (size_t k = 0; k < nodes_.size(); ++k) paintVertex(diagram.vertices[k], nodes_[k]);
        for (size_t k = 0; k < paths.size(); ++k)
            if (!paths[k].isEmpty() && !diagram.arcs[k].label.empty()) writeLabel(diagram.arcs[k], paths[k]);
    }

private:
    PlacedVertex nodeOf(const Diagram::Vertex& vertex) {
        const QPointF centre = layout_.mapping.toPixel(vertex.at);
        const double em = context_.em();
        if (vertex.hidden || !std::isfinite(centre.x() + centre.y()))
            return {nullptr, {centre, QSizeF(0, 0)}};
        const bool round = vertex.radius > 0;
        const TypesetPtr text = context_.set(vertex.text, round ? labelType : 1.2);
        const double across = 2 * vertex.radius * context_.theme.lineScale;
        const QSizeF size = round ? QSizeF(across, across)
                                  : (text->size + QSizeF(1.3 * em, 0.9 * em)).expandedTo({3 * em, 0});
        const QRectF box = space_.inside(centredOn(centre, size));
        space_.take(box);
        return {text, box, round};
    }

    /// From the edge of one vertex to the edge of the other; empty if they touch.
    QPolygonF pathOf(const Diagram::Arc& arc) const {
        if (std::min(arc.from, arc.to) < 0 || std::max(arc.from, arc.to) >= std::ssize(nodes_)) return {};
        const PlacedVertex& from = nodes_[arc.from];
        const PlacedVertex& to = nodes_[arc.to];
        const QPointF start = from.box.center();
        const QPointF chord = to.box.center() - start;
        if (!(lengthOf(chord) < 4 * (space_.area().width() + space_.area().height()))) return {};
        const auto at = [&](double fraction) {
            return start + chord * fraction + leftOf(chord) * (4 * arc.bend * fraction * (1 - fraction));
        };
        const auto edge = [&](const PlacedVertex& node, double inside) {
            double outside = 1 - inside;
            for (int halving = 0; halving < 12; ++halving) {
                const double middle = (inside + outside) / 2;
                (node.covers(at(middle), 3) ? inside : outside) = middle;
            }
            return outside;
        };
        const Range fractions{edge(from, 0), edge(to, 1)};
        if (fractions.width() <= 0) return {};
        const int steps = arc.bend == 0 ? 1 : 24;
        QPolygonF path;
        for (int step = 0; step <= steps; ++step)
            path.append(at(fractions.at(static_cast<double>(step) / steps)));
        return path;
    }

    void paintArc(const Diagram::Arc& arc, const QPolygonF& path) {
        const Pen pen = context_.pen(arc.stroke);
        const Route route(path);
        const double head = std::min(6 * context_.theme.lineScale + 2.2 * pen.width, 0.7 * route.length());
        const Heading tip = route.heading(route.length(), head);
        QPolygonF shaft = path;
        while (shaft.size() > 1 && lengthOf(shaft.back() - tip.at) < head) shaft.removeLast();
        shaft.append(tip.at - tip.along * 0.7 * head);
        canvas_.line(shaft, pen);
        canvas_.arrowhead(tip, head, pen.colour);
        space_.ink(path, 2);
        if (arc.handle.kind != 0) layout_.targets.push_back({arc.handle, {}, {path}});
    }

    void paintVertex(const Diagram::Vertex& vertex, const PlacedVertex& node) {
        if (!node.text) return;
        const Pen outline{context_.colour(vertex.colour), 1.7 * context_.theme.lineScale};
        const auto shape = [&](const QColor& inside, const Pen& pen) {
            if (node.round) return canvas_.circle(node.box.center(), node.box.width() / 2, inside, pen);
            canvas_.box(node.box, 0.5 * context_.em(), inside, pen);
        };
        shape(context_.paper(), {});
        shape(context_.colour(vertex.fill), outline);
        layout_.offer(vertex.handle, grown(node.box, 2));

        QRectF box = centredOn(node.box.center(), node.text->size);
        if (box.width() <= node.box.width() - 2) {
            const QColor fill = context_.colour(vertex.fill);
            const float contrast =
                std::abs(fill.lightnessF() - context_.paper().lightnessF()) * fill.alphaF();
            return context_.write(node.text, box.topLeft(), {contrast > 0.42F ? Ink::Paper : Ink::Text},
                                  Qt::AlignHCenter);
        }
        for (const QPointF side : {QPointF(0, 1), QPointF(0, -1), QPointF(1, 0), QPointF(-1, 0)}) {
            box = space_.inside(beside(node.box.center(), side, node.box.width() / 2 + 2, node.text->size));
            if (!space_.isFree(box)) continue;
            space_.take(box);
            return context_.label(node.text, box.topLeft(), {});
        }
    }

    /// Near the middle of the arc and on its outer side, if there is room.
    void writeLabel(const Diagram::Arc& arc, const QPolygonF& path) {
        const Route route(path);
        const TypesetPtr text = context_.set(arc.label, labelType, 14 * context_.em());
        const QPointF chord = path.back() - path.front();
        const double outer = arc.bend != 0 ? std::copysign(1.0, arc.bend) : chord.x() < -1 ? -1 : 1;
        QRectF best;
        double least = std::numeric_limits<double>::infinity();
        for (const double fraction : {0.5, 0.35, 0.65}) {
            const Heading on = route.heading(fraction * route.length(), 2);
            for (const double gap : {0.25, -0.25, 1.3, -1.3}) {
                const QPointF side = leftOf(on.along) * std::copysign(1.0, gap) * outer;
                const QRectF box = space_.inside(
                    beside(on.at, side, std::abs(gap) * context_.em() + context_.pen(arc.stroke).width / 2,
                           text->size));
                const double cost = space_.hidden(grown(box, -3)) + (space_.isFree(box) ? 0 : 1000) +
                                    30 * std::abs(fraction - 0.5) + 8 * std::abs(gap) + (gap < 0 ? 3 : 0);
                if (cost >= least) continue;
                least = cost;
                best = box;
            }
        }
        space_.take(best);
        context_.label(text, best.topLeft(), {});
        layout_.offer(arc.handle, best);
    }

    const PaintContext& context_;
    Canvas& canvas_;
    LabelSpace& space_;
    PanelLayout& layout_;
    std::vector<PlacedVertex> nodes_;
};

}  // namespace

void paintDiagram(const PaintContext& context, const Diagram& diagram, LabelSpace& space,
                  PanelLayout& layout) {
    DiagramPainter(context, space, layout).paint(diagram);
}

}  // namespace retrato
