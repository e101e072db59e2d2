#include "widgets/canvas/raster_canvas.h"

#include <numbers>
#include <optional>

#include "widgets/canvas/filler.h"
#include "widgets/canvas/stroker.h"
#include "widgets/typeset/recent.h"

namespace retrato {
namespace {

/// The tip of an arrow 40 pixels long is then within a quarter of a pixel.
constexpr int arrowAngles = 256;
/// A marker is placed to this share of a pixel.
constexpr int markerPhases = 4;
/// At higher resolutions sprites would be large, and the picture is not being dragged.
constexpr double greatestSpriteScale = 4;

/// The pixels of a small drawing that are not clear, by their offsets from its origin.
class Sprite {
public:
    /// `draw` keeps within `extent`, in logical pixels.
    template <class Draw>
    Sprite(const QRectF& extent, double scale, Draw draw)
        : bounds_(QRectF(extent.topLeft() * scale, extent.size() * scale)
                      .toAlignedRect()
                      .adjusted(-1, -1, 2, 2)) {
        QImage image(bounds_.size(), QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        PainterCanvas canvas(image, scale, -bounds_.topLeft());
        draw(canvas);
        canvas.finish();
        for (int y = 0; y < image.height(); ++y) {
            const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
            for (int x = 0; x < image.width(); ++x) {
                if (row[x] == 0) continue;
                Quad colours{};
                for (int k = 0; k < 4 && x + k < image.width(); ++k) colours[k] = row[x + k];
                offsets_.push_back(QPoint(x, y) + bounds_.topLeft());
                colours_.push_back(colours);
                x += 3;
            }
        }
        bounds_.adjust(0, 0, 3, 0);
    }

    void stamp(const Pixels& pixels, QPoint at) const {
        const bool whole = pixels.clip.contains(bounds_.translated(at));
        for (size_t group = 0; group < offsets_.size(); ++group) {
            const QPoint place = at + offsets_[group];
            const int index = place.y() * pixels.stride + place.x();
            if (whole) {
                blend(pixels.data + index, colours_[group]);
                continue;
            }
            for (int k = 0; k < 4; ++k)
                if (pixels.clip.contains(place + QPoint(k, 0)))
                    blend(pixels.data[index + k], colours_[group][k]);
        }
    }

private:
    QRect bounds_;
    std::vector<QPoint> offsets_;
    std::vector<Quad> colours_;
};

/// All that decides the look of a family of sprites.
struct SpriteKey {
    enum class Of { Marker, Arrow, Text };
    Of of = Of::Marker;
    double scale = 1;
    QRgb colour = 0;
    QRgb paper = 0;
    double size = 0;
    double variant = 0;
    TypesetPtr text;
    size_t hash() const { return qHashMulti(0, colour, size, variant, text.get()); }
    bool operator==(const SpriteKey&) const = default;
};

using Sprites = std::vector<std::optional<Sprite>>;

/// Each member is drawn when it is first needed.
std::shared_ptr<Sprites> family(const SpriteKey& key, int members) {
    return Recent<SpriteKey, std::shared_ptr<Sprites>, 120>::shared().get(
        key, [&] { return std::make_shared<Sprites>(members); });
}

/// The pixels under a text that stands still, before and after it is written. A sprite would not do: Qt
/// blends letters differently on a clear ground, and they would change weight.
struct StillText {
    int sightings = 0;
    QRect dots;
    std::vector<QRgb> before;
    std::vector<QRgb> after;
};

std::shared_ptr<StillText> stillText(const SpriteKey& key) {
    return Recent<SpriteKey, std::shared_ptr<StillText>, 150>::shared().get(
        key, [] { return std::make_shared<StillText>(); });
}

QRectF around(double radius) { return {-radius, -radius, 2 * radius, 2 * radius}; }

}  // namespace

// Fresh pixels are not moved by `bits()`, so the painter and the stroker write to the same ones.
RasterCanvas::RasterCanvas(QImage& image, double scale)
    : PainterCanvas(image, scale), pixels_(image), bounds_(image.rect()), scale_(scale) {}

void RasterCanvas::setClip(const QRectF& clip) {
    const QRect dots = QRectF(clip.topLeft() * scale_, clip.size() * scale_).toRect();
    pixels_.clip = clip.isNull() ? bounds_ : bounds_ & dots;
    // Whole pixels keep the painter's clip a plain rectangle, which costs nothing.
    PainterCanvas::setClip(QRectF(QPointF(dots.topLeft()) / scale_, QSizeF(dots.size()) / scale_));
}

QRect RasterCanvas::dotsOf(const QRectF& box) const {
    return QRectF(box.topLeft() * scale_, box.size() * scale_).toAlignedRect() & bounds_;
}

std::vector<QRgb> RasterCanvas::read(const QRect& dots) const {
    std::vector<QRgb> kept;
    kept.reserve(static_cast<size_t>(dots.width()) * dots.height());
    for (int y = dots.top(); y <= dots.bottom(); ++y)
        kept.insert(kept.end(), at(dots.left(), y), at(dots.right() + 1, y));
    return kept;
}

void RasterCanvas::write(const QRect& dots, const std::vector<QRgb>& kept) {
    const size_t width = dots.width();
    for (int y = 0; y < dots.height(); ++y)
        std::copy_n(&kept[y * width], width, at(dots.left(), dots.top() + y));
}

bool RasterCanvas::holds(const QRect& dots, const std::vector<QRgb>& kept) const {
    const QRgb* row = kept.data();
    for (int y = dots.top(); y <= dots.bottom(); ++y, row += dots.width()) {
        if (!std::equal(row, row + dots.width(), at(dots.left(), y))) return false;
    }
    return true;
}

double RasterCanvas::grain() const { return 0.25 / scale_; }

void RasterCanvas::stroke(std::span<const QPolygonF> lines, const Pen& pen) {
    strokePixels(pixels_, lines, pen, scale_);
}

void RasterCanvas::fill(std::span<const QPolygonF> rings, const QColor& colour) {
    fillPixels(pixels_, rings, colour, scale_);
}

// Qt would hand the rows of a disc to other threads and wait for them.
void RasterCanvas::circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) {
    // The sides of the polygon then stay within a twentieth of a pixel of the circle.
    const int sides = std::clamp(qCeil(10 * std::sqrt(std::max(radius, 0.0) * scale_)), 12, 1000);
    QPolygonF ring;
    for (int k = 0; k <= sides; ++k) {
        const double angle = 2 * std::numbers::pi * k / sides;
        ring.append(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
    fill({&ring, 1}, inside);
    line(ring, outline);
}

void RasterCanvas::rule(const QLineF& line, const Pen& pen) {
    const int width = std::max(1, qRound(pen.width * scale_));
    const auto corner = [&](QPointF end) { return (end * scale_ - QPointF(width, width) / 2).toPoint(); };
    const QRect area =
        QRect::span(corner(line.p1()), corner(line.p2())).adjusted(0, 0, width - 1, width - 1) & pixels_.clip;
    const QRgb colour = qPremultiply(pen.colour.rgba());
    for (int y = area.top(); y <= area.bottom(); ++y) blendRun(at(area.left(), y), area.width(), colour);
}

void RasterCanvas::plainText(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) {
    // A number that passes through a value now and then in a drag is not worth keeping.
    constexpr int leastSightings = 4;
    constexpr int mostDots = 60'000;
    const double em = text->style.size;
    const QRect dots =
        dotsOf(QRectF(topLeft, text->size).adjusted(-em / 2, -em / 4, em / 2, em / 4)) & pixels_.clip;
    if (dots.isEmpty() || dots.width() * dots.height() > mostDots)
        return PainterCanvas::text(text, topLeft, look);
    const auto still =
        stillText({SpriteKey::Of::Text, scale_, look.colour.rgba(), 0, topLeft.x(), topLeft.y(), text});
    if (still->dots == dots && holds(dots, still->before)) return write(dots, still->after);
    if (++still->sightings < leastSightings) return PainterCanvas::text(text, topLeft, look);
    still->dots = dots;
    still->before = read(dots);
    PainterCanvas::text(text, topLeft, look);
    still->after = read(dots);
}

void RasterCanvas::text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) {
    if (scale_ > greatestSpriteScale) return PainterCanvas::text(text, topLeft, look);
    if (!look.turned && look.halo.alpha() == 0) return plainText(text, topLeft, look);
    const auto sprites = family(
        {SpriteKey::Of::Text, scale_, look.colour.rgba(), look.halo.rgba(), 0, look.turned ? 1.0 : 0.0, text},
        1);
    std::optional<Sprite>& sprite = sprites->front();
    if (!sprite) {
        const QRectF box = look.turned ? QRectF({0, -text->size.width()}, text->size.transposed())
                                       : QRectF({0, 0}, text->size);
        const double margin = 2 * haloReach * text->style.size;
        sprite.emplace(box.adjusted(-margin, -margin, margin, margin), scale_,
                       [&](Canvas& canvas) { canvas.text(text, {}, look); });
    }
    sprite->stamp(pixels_, (topLeft * scale_).toPoint());
}

void RasterCanvas::markers(std::span<const QPointF> places, const MarkerLook& look) {
    const auto sprites = family({SpriteKey::Of::Marker, scale_, look.colour.rgba(), look.paper.rgba(),
                                 look.size, static_cast<double>(look.shape)},
                                markerPhases * markerPhases);
    for (const QPointF place : places) {
        const QPoint fine = (place * scale_ * markerPhases).toPoint();
        const QPoint phase(fine.x() & (markerPhases - 1), fine.y() & (markerPhases - 1));
        std::optional<Sprite>& sprite = (*sprites)[phase.y() * markerPhases + phase.x()];
        if (!sprite) {
            const QPointF shift = QPointF(phase) / (markerPhases * scale_);
            sprite.emplace(around(look.size * 0.65 + 1), scale_,
                           [&](Canvas& canvas) { canvas.markers({&shift, 1}, look); });
        }
        sprite->stamp(pixels_, (fine - phase) / markerPhases);
    }
}

void RasterCanvas::arrows(std::span<const Heading> headings, double length, const Pen& pen) {
    if (scale_ > greatestSpriteScale) return Canvas::arrows(headings, length, pen);
    constexpr double step = 2 * std::numbers::pi / arrowAngles;
    const auto sprites =
        family({SpriteKey::Of::Arrow, scale_, pen.colour.rgba(), 0, length, pen.width}, arrowAngles);
    // An arrow runs through the centre of a pixel, where a level or upright one is sharp.
    const QPointF centre(0.5, 0.5);
    for (const auto& [at, along] : headings) {
        const float angle = std::atan2(static_cast<float>(along.y()), static_cast<float>(along.x()));
        const int turn = qRound(angle / step) & (arrowAngles - 1);
        std::optional<Sprite>& sprite = (*sprites)[turn];
        if (!sprite) {
            const Heading heading{centre / scale_, {std::cos(turn * step), std::sin(turn * step)}};
            sprite.emplace(around(length / 2 + pen.width), scale_,
                           [&](Canvas& canvas) { canvas.arrows({&heading, 1}, length, pen); });
        }
        sprite->stamp(pixels_, (at * scale_ - centre).toPoint());
    }
}

void RasterCanvas::arrowhead(const Heading& tip, double length, const QColor& colour) {
    length *= scale_;
    const QPointF point = tip.at * scale_;
    const QRect area = headOutline({point, tip.along}, length).boundingRect().toAlignedRect() & pixels_.clip;
    const QRgb ink = qPremultiply(colour.rgba());
    constexpr double barb = (1 - headNotch) / headHalfWidth;
    const double perFlank = 1 / std::hypot(1.0, headHalfWidth);
    const double perBarb = 1 / std::hypot(1.0, barb);
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            const QPointF offset = QPointF(x + 0.5, y + 0.5) - point;
            const double behind = -QPointF::dotProduct(offset, tip.along);
            const double aside = std::abs(QPointF::dotProduct(offset, leftOf(tip.along)));
            const double depth = std::min((behind * headHalfWidth - aside) * perFlank,
                                          (headNotch * length + aside * barb - behind) * perBarb);
            if (depth <= -0.5) continue;
            blend(*at(x, y), scaled(ink, static_cast<unsigned>(255 * std::min(depth + 0.5, 1.0))));
        }
    }
}

}  // namespace retrato
