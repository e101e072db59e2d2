#include <algorithm>
#include <map>
#include <unordered_set>

#include "core/base/parallel.h"
#include "widgets/figure/annotator.h"
#include "widgets/figure/outlines.h"
#include "widgets/figure/paint_context.h"

namespace retrato {
namespace {

// Lengths are in pixels of the normal window.
constexpr double firstArrowhead = 64;
constexpr double arrowheadSpacing = 210;
constexpr double closestArrowheads = 24;
constexpr int mostArrowheads = 3;
constexpr double leastGrip = 16;
/// More markers than this are a cloud: text may lie over it, and the frame cuts it.
constexpr size_t mostLandmarks = 40;
constexpr float landmarkWeight = 25;

class MarkPainter {
public:
    MarkPainter(const PaintContext& context, PanelLayout& layout)
        : context_(context),
          canvas_(context.canvas),
          layout_(layout),
          map_(layout.mapping),
          space_(map_.area),
          annotator_(context, layout, space_) {}

    LabelSpace paint(std::span<const Mark> marks, bool framed, Legend& legend) {
        // Lines along an edge show at their full width.
        lineClip_ = grown(map_.area, framed ? 1.5 * scale() : 0.5 * context_.em());
        traceLongCurves(marks);
        for (const Mark& mark : marks) std::visit([this](const auto& kind) { draw(kind); }, mark);
        clipTo({});
        for (const auto& [tip, text, box, colour] : pointers_) {
            canvas_.arrowhead(tip, 0.75 * context_.em(), context_.colour(colour));
            context_.label(text, box.topLeft(), colour);
        }
        annotator_.writeAll(legend);
        return std::move(space_);
    }

private:
    struct Pointer {
        Heading tip;
        TypesetPtr text;
        QRectF box;
        Colour colour;
    };

    double scale() const { return context_.theme.lineScale; }
    bool onView(QPointF pixel) const {
        const QRectF box = grown(map_.area, 1);
        return pixel.x() >= box.left() && pixel.x() <= box.right() && pixel.y() >= box.top() &&
               pixel.y() <= box.bottom();
    }
    void clipTo(const QRectF& clip) {
        if (std::exchange(clip_, clip) != clip) canvas_.setClip(clip);
    }

    /// On every core, where there are enough to repay waking them.
    void traceLongCurves(std::span<const Mark> marks) {
        constexpr size_t longCurve = 2000;
        std::vector<const Curve*> curves;
        for (const Mark& mark : marks) {
            const auto* curve = std::get_if<Curve>(&mark);
            if (curve == nullptr || curve->points.size() < longCurve) continue;
            curves.push_back(curve);
            traced_[curve];
        }
        parallelFor(static_cast<int>(curves.size()), [&, grain = canvas_.grain()](int k) {
            traced_.at(curves[k]) = map_.trace(curves[k]->points, grain);
        });
    }

    void draw(const Curve& curve) {
        auto ready = traced_.extract(&curve);
        std::vector<QPolygonF> pieces =
            ready ? std::move(ready.mapped()) : map_.trace(curve.points, canvas_.grain());
        if (pieces.empty()) return;
        clipTo(lineClip_);
        const Pen pen = context_.pen(curve.stroke);
        canvas_.stroke(pieces, pen);
        for (const QPolygonF& piece : pieces) {
            space_.ink(piece, pen.colour.alphaF() * curve.stroke.width * curve.stroke.width / 3);
            if (curve.arrowheads) addArrowheads(piece, pen);
        }
        if (curve.handle.kind != 0) layout_.targets.push_back({curve.handle, {}, pieces, curve.arrowheads});
        if (!curve.label.empty()) annotator_.add(curve, std::move(pieces));
    }

    void addArrowheads(const QPolygonF& piece, const Pen& pen) {
        const Route route(piece);
        const double size = 5.5 * scale() + 2.3 * pen.width;
        if (route.length() < 2.5 * size) return;
        double way = std::min(firstArrowhead * scale(), (route.length() + size) / 2);
        for (int count = 0; count < mostArrowheads && way < route.length() - size / 2; ++count) {
            const Heading tip = route.heading(way, 0.8 * size);
            // None where orbits run together, or curl more tightly than the head is long.
            const bool straight = lengthOf(tip.at - route.at(way - 2 * size)) > 1.5 * size;
            const auto near = [&](QPointF other) {
                return (other - tip.at).manhattanLength() < closestArrowheads * scale();
            };
            if (straight && onView(tip.at) && (count == 0 || std::ranges::none_of(arrowheads_, near))) {
                canvas_.arrowhead(tip, size, pen.colour);
                arrowheads_.push_back(tip.at);
            }
            way += arrowheadSpacing * scale();
        }
    }

    void draw(const Arrows& arrows) {
        std::vector<Heading> headings;
        headings.reserve(arrows.at.size());
        for (size_t k = 0; k < std::min(arrows.at.size(), arrows.direction.size()); ++k) {
            const Point at = arrows.at[k];
            const Point way = arrows.direction[k];
            const double size = std::max(std::abs(way.x), std::abs(way.y));
            const QPointF along(way.x / size * map_.x.slope(at.x), way.y / size * map_.y.slope(at.y));
            const double length = lengthOf(along);
            const QPointF pixel = map_.toPixel(at);
            if (length > 0 && std::isfinite(length) && onView(pixel))
                headings.push_back({pixel, along / length});
        }
        clipTo(map_.area);
        annotator_.addField();
        const double length = arrows.length > 0 ? arrows.length * scale() : thinOut(headings);
        const Pen pen = context_.pen({arrows.colour, arrows.length > 0 || !arrows.heads ? 1.3F : 1.0F});
        if (arrows.heads) return canvas_.arrows(headings, length, pen);
        std::vector<QPolygonF> dashes;
        dashes.reserve(headings.size());
        for (const auto& [at, along] : headings)
            dashes.emplace_back(QList{at - along * length / 2, at + along * length / 2});
        canvas_.stroke(dashes, pen);
    }

    void draw(const EdgePointer& pointer) {
        const QPointF pixel = map_.toPixel(pointer.at);
        if (context_.medium != Medium::Screen || onView(pixel) || !std::isfinite(lengthOf(pixel))) return;
        const double size = 0.75 * context_.em();
        const QPointF tip = space_.inside(centredOn(pixel, {size / 2, size / 2})).center();
        const QPointF along = (pixel - tip) / lengthOf(pixel - tip);
        const TypesetPtr text = context_.set(pointer.text, 0.8);
        const QRectF box = space_.inside(beside(tip, -along, 1.3 * size, text->size));
        const QRectF whole = box | centredOn(tip, {size / 4, size / 4});
        if (!space_.isFree(grown(box, -1))) return;
        space_.take(whole);
        pointers_.push_back({{tip, along}, text, box, pointer.colour});
    }

    /// Drops rows and columns of arrows until the rest have room for a head that can be seen. Gives their
    /// length, which is somewhat less than their spacing.
    double thinOut(std::vector<Heading>& headings) const {
        double across = map_.area.width();
        double down = map_.area.height();
        for (size_t k = 1; k < headings.size(); ++k) {
            const QPointF step = headings[k].at - headings[k - 1].at;
            if (std::abs(step.x()) > 1) across = std::min(across, std::abs(step.x()));
            if (std::abs(step.y()) > 1) down = std::min(down, std::abs(step.y()));
        }
        const auto thin = [&, least = std::max(0.95 * context_.em(), 14 * scale())](double& gap,
                                                                                    auto coordinateOf) {
            const double stride = std::ceil(least / gap);
            if (stride <= 1 || headings.empty()) return;
            const double first = coordinateOf(headings.front().at);
            std::erase_if(headings, [&](const Heading& heading) {
                return std::fmod(std::round(std::abs(coordinateOf(heading.at) - first) / gap), stride) != 0;
            });
            gap *= stride;
        };
        thin(across, [](QPointF at) { return at.x(); });
        thin(down, [](QPointF at) { return at.y(); });
        const double spacing = std::min(std::sqrt(across * down), 1.25 * std::min(across, down));
        return std::round(std::clamp(0.62 * spacing, 7.0, 24 * scale()));
    }

    void draw(const Markers& markers) {
        // A halo marks what is selected, which means nothing on paper.
        if (markers.shape == Shape::Halo && context_.medium == Medium::Page) return;
        const MarkerLook look = context_.marker(markers.shape, markers.colour, markers.size);
        const bool cloud = markers.at.size() > mostLandmarks;
        const double grip = std::max(look.size + 4, leastGrip);
        std::vector<QPointF> places;
        for (int k = 0; k < std::ssize(markers.at); ++k) {
            const QPointF pixel = map_.toPixel(markers.at[k]);
            if (!onView(pixel)) continue;
            places.push_back(pixel);
            layout_.offer({markers.handle.kind, markers.handle.index + k}, centredOn(pixel, {grip, grip}));
            if (cloud) {
                space_.ink(pixel, 0.2F);
            } else {
                space_.ink(centredOn(pixel, QSizeF(2, 2) + QSizeF(look.size, look.size)),
                           markers.size > 8 ? landmarkWeight : 2);
            }
        }
        if (cloud && context_.medium == Medium::Page) dropRepeats(places, look.size / 4);
        clipTo(cloud ? lineClip_ : QRectF());
        canvas_.markers(places, look);
    }

    /// Keeps one point in each square of a fine grid, so that a file does not grow with hidden dots.
    static void dropRepeats(std::vector<QPointF>& places, double side) {
        std::unordered_set<qint64> seen;
        std::erase_if(places, [&](QPointF place) {
            const QPoint square = (place / std::max(side, 0.2)).toPoint();
            return !seen.insert(square.x() * qint64{1'000'003} + square.y()).second;
        });
    }

    template <class Shading>
    void draw(const Shading& shading) {
        clipTo(map_.area);
        paintShading(context_, shading, map_);
    }

    void draw(const Diagram& diagram) {
        clipTo({});
        paintDiagram(context_, diagram, space_, layout_);
    }

    void draw(const Label& label) {
        if (!label.text.empty() && onView(map_.toPixel(label.at))) annotator_.add(label);
    }

    void draw(const Sketch& sketch) {
        if (!onView(map_.toPixel(sketch.at))) return;
        const double side = sketch.curves.empty() ? 0 : sketch.size * context_.em() / Theme().typeSize;
        const TypesetPtr caption =
            typeset(sketch.caption, {.size = 0.8 * context_.em(),
                                     .width = std::max(6.5 * context_.em(), map_.area.width() / 5),
                                     .centred = true});
        const QSizeF size(std::max(side, caption->size.width()), side + caption->size.height());
        const QRectF box = space_.inside(centredOn(map_.toPixel(sketch.at), size));
        if (!space_.isFree(grown(box, -2))) return;
        space_.take(box);
        clipTo({});
        const QPointF centre(box.center().x(), box.top() + side / 2);
        const Pen pen = context_.pen({sketch.colour, 1});
        for (const Polyline& curve : sketch.curves) {
            QPolygonF points;
            for (const Point point : curve)
                if (std::abs(point.x) + std::abs(point.y) < 4)
                    points.append(centre + QPointF(point.x, -point.y) * side / 2);
            if (points.size() < 2) continue;
            canvas_.line(points, pen);
            const Route route(points);
            const double head = 0.15 * side;
            canvas_.arrowhead(route.heading((route.length() + head) / 2, head), head, pen.colour);
        }
        annotator_.writeOver(caption, beside({centre.x(), box.top()}, {0, 1}, side, caption->size),
                             sketch.colour);
    }

    const PaintContext& context_;
    Canvas& canvas_;
    PanelLayout& layout_;
    const Mapping& map_;
    LabelSpace space_;
    Annotator annotator_;
    std::map<const Curve*, std::vector<QPolygonF>> traced_;
    QRectF clip_;
    QRectF lineClip_;
    std::vector<QPointF> arrowheads_;
    std::vector<Pointer> pointers_;
};

}  // namespace

void paintShading(const PaintContext& context, const Area& area, const Mapping& mapping) {
    std::vector<QPolygonF> outlines;
    for (const Polyline& ring : area.rings)
        if (QPolygonF outline = mapping.enclose(ring, context.canvas.grain()); outline.size() > 2)
            outlines.push_back(std::move(outline));
    context.canvas.fill(outlines, context.colour(area.fill));
}

void paintShading(const PaintContext& context, const Cells& cells, const Mapping& mapping) {
    for (int k = 0; k < std::ssize(cells.colours); ++k)
        if (cells.colours[k].ink != Ink::None)
            paintShading(context, Area{outlinesOf(cells.raster, k + 1), cells.colours[k]}, mapping);
}

LabelSpace paintMarks(const PaintContext& context, std::span<const Mark> marks, bool framed, Legend& legend,
                      PanelLayout& layout) {
    return MarkPainter(context, layout).paint(marks, framed, legend);
}

}  // namespace retrato
