#include "widgets/figure/mapping.h"

#include <algorithm>
#include <optional>

#include "widgets/canvas/canvas.h"

namespace retrato {
namespace {

/// Lines are cut this many pixels outside the plot, so that no cut end shows.
constexpr double overscan = 12;
/// Differences of pixels this far off still fit a double.
constexpr double farthestPixel = 1e150;
/// Narrower ranges, as a share of their values, have too few doubles in them to draw.
constexpr double narrowestRange = 1e-12;
constexpr double greatestValue = 1e240;

/// Collects points, dropping those that stay within a strip along the way taken so far.
class Thinner {
public:
    explicit Thinner(double grain) : grain_(grain) {}

    bool empty() const { return kept_.isEmpty(); }

    void add(QPointF point) {
        if (kept_.isEmpty()) return keep(point);
        QPointF step = point - anchor_;
        if (reach_ > 0) {
            const double along = QPointF::dotProduct(step, way_);
            if (std::abs(QPointF::dotProduct(step, leftOf(way_))) <= grain_ && along >= reach_ - grain_) {
                reach_ = std::max(reach_, along);
                last_ = point;
                return;
            }
            keep(last_);
            step = point - anchor_;
        }
        last_ = point;
        if (QPointF::dotProduct(step, step) <= grain_ * grain_) return;
        reach_ = lengthOf(step);
        way_ = step / reach_;
    }

    QPolygonF take() {
        if (!kept_.isEmpty()) kept_.append(last_);
        return std::exchange(kept_, {});
    }

private:
    void keep(QPointF point) {
        kept_.append(point);
        anchor_ = last_ = point;
        reach_ = 0;
    }

    double grain_;
    QPolygonF kept_;
    QPointF anchor_;
    QPointF last_;
    QPointF way_;
    double reach_ = 0;
};

/// One side of a rectangle.
struct Edge {
    bool upright;
    double at;
    double inward;

    double depth(QPointF point) const { return ((upright ? point.x() : point.y()) - at) * inward; }
    /// Measured from the nearer end, so that a far one costs no precision.
    QPointF crossing(QPointF a, QPointF b) const {
        if (std::abs(depth(a)) > std::abs(depth(b))) std::swap(a, b);
        QPointF point = a + (b - a) * (depth(a) / (depth(a) - depth(b)));
        (upright ? point.rx() : point.ry()) = at;
        return point;
    }
};

using Edges = std::array<Edge, 4>;

Edges edgesOf(const QRectF& area) {
    return {{{true, area.left() - overscan, 1},
             {true, area.right() + overscan, -1},
             {false, area.top() - overscan, 1},
             {false, area.bottom() + overscan, -1}}};
}

bool cut(const Edges& edges, QPointF& from, QPointF& to) {
    for (const Edge& edge : edges) {
        const bool fromOut = edge.depth(from) < 0;
        const bool toOut = edge.depth(to) < 0;
        if (fromOut && toOut) return false;
        if (fromOut || toOut) (fromOut ? from : to) = edge.crossing(from, to);
    }
    return true;
}

QPointF bounded(QPointF pixel) {
    return {std::clamp(pixel.x(), -farthestPixel, farthestPixel),
            std::clamp(pixel.y(), -farthestPixel, farthestPixel)};
}

}  // namespace

Range drawable(Range range, bool logarithmic) {
    if (std::isnan(range.low) || std::isnan(range.high)) range = {};
    range = {std::clamp(range.low, -greatestValue, greatestValue),
             std::clamp(range.high, -greatestValue, greatestValue)};
    if (logarithmic && range.high <= 0) range.high = 1;
    if (logarithmic && range.low <= 0) range.low = range.high * 1e-6;
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (size < 1 / greatestValue) return logarithmic ? Range{0.1, 1} : Range{-1, 1};
    if (logarithmic) range.low = std::max(range.low, std::max(range.high, 1.0) * 1e-300);
    if (std::abs(range.width()) >= size * narrowestRange) return range;
    const double half = size * (range.width() == 0 ? 0.5 : narrowestRange);
    return {range.low - half, range.low + half};
}

Scale::Scale(Range range, bool logarithmic, double start, double end)
    : range_(range),
      logarithmic_(logarithmic),
      start_(start),
      low_(warp(range_.low)),
      factor_((end - start) / (warp(range_.high) - low_)) {}

double Scale::toData(double pixel) const {
    const double warped = low_ + (pixel - start_) / factor_;
    return logarithmic_ ? std::exp(warped) : warped;
}

Mapping::Mapping(const Window& window, const QRectF& box, bool logarithmicX, bool logarithmicY)
    : area(box),
      x(window.x, logarithmicX, box.left(), box.right()),
      y(window.y, logarithmicY, box.bottom(), box.top()) {}

std::vector<QPolygonF> Mapping::trace(const Polyline& points, double grain) const {
    const Edges edges = edgesOf(area);
    std::vector<QPolygonF> pieces;
    Thinner piece(grain);
    const auto endPiece = [&] {
        if (!piece.empty()) pieces.push_back(piece.take());
    };
    std::optional<QPointF> previous;
    bool wasInside = false;
    for (const Point point : points) {
        const QPointF pixel = toPixel(point);
        const bool inside = pixel.x() >= edges[0].at && pixel.x() <= edges[1].at &&
                            pixel.y() >= edges[2].at && pixel.y() <= edges[3].at;
        if (inside && wasInside && !piece.empty()) {
            piece.add(pixel);
        } else if (!std::isfinite(pixel.x()) || !std::isfinite(pixel.y())) {
            endPiece();
            previous.reset();
            continue;
        } else if (previous) {
            QPointF from = bounded(*previous);
            QPointF to = bounded(pixel);
            if (cut(edges, from, to)) {
                if (piece.empty()) piece.add(from);
                piece.add(to);
            }
            if (!inside) endPiece();
        }
        previous = pixel;
        wasInside = inside;
    }
    endPiece();
    return pieces;
}

QPolygonF Mapping::enclose(const Polyline& ring, double grain) const {
    QPolygonF points;
    points.reserve(std::ssize(ring));
    for (Point point : ring) {
        // On a logarithmic axis an area that reaches zero runs off the plot.
        if (x.logarithmic()) point.x = std::max(point.x, std::numeric_limits<double>::min());
        if (y.logarithmic()) point.y = std::max(point.y, std::numeric_limits<double>::min());
        const QPointF pixel = toPixel(point);
        if (!std::isnan(pixel.x()) && !std::isnan(pixel.y())) points.append(bounded(pixel));
    }
    for (const Edge& edge : edgesOf(area)) {
        if (std::ranges::all_of(points, [&](QPointF point) { return edge.depth(point) >= 0; })) continue;
        const QPolygonF whole = std::exchange(points, {});
        QPointF previous = whole.back();
        for (const QPointF point : whole) {
            const bool inside = edge.depth(point) >= 0;
            if (inside != (edge.depth(previous) >= 0)) points.append(edge.crossing(previous, point));
            if (inside) points.append(point);
            previous = point;
        }
    }
    Thinner thinner(grain);
    for (const QPointF point : std::as_const(points)) thinner.add(point);
    return thinner.take();
}

}  // namespace retrato
