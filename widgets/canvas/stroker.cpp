#include "widgets/canvas/stroker.h"

#include <algorithm>

namespace retrato {
namespace {

/// How much of each pixel the line in hand covers. It is all zero between lines.
struct Coverage {
    std::vector<quint8> shares;
    std::vector<int> touched;
};

class Stroker {
public:
    Stroker(const Pixels& pixels, double width)
        : pixels_(pixels), reach_(static_cast<float>(width / 2 + 0.5)), coverage_(scratch()) {
        const size_t needed = static_cast<size_t>(pixels.stride) * (pixels.clip.bottom() + 1);
        if (coverage_.shares.size() < needed) coverage_.shares.resize(needed);
    }

    void solid(const QPolygonF& points, double scale) {
        for (qsizetype k = 1; k < points.size(); ++k) segment(points[k - 1] * scale, points[k] * scale);
    }

    void dashed(const QPolygonF& points, double scale, const std::vector<double>& dashes) {
        size_t dash = 0;
        double left = dashes[0];
        for (qsizetype k = 1; k < points.size(); ++k) {
            const QPointF step = points[k] - points[k - 1];
            const double length = lengthOf(step);
            const auto at = [&](double way) { return (points[k - 1] + step * (way / length)) * scale; };
            for (double done = 0; done < length;) {
                const double end = std::min(length, done + left);
                if (dash % 2 == 0) segment(at(done), at(end));
                left -= end - done;
                if (end < length) left = dashes[++dash % dashes.size()];
                done = end;
            }
        }
    }

    void paint(QRgb colour) {
        quint8* const shares = coverage_.shares.data();
        for (const int index : std::span(coverage_.touched.data(), count_))
            blend(pixels_.data[index], scaled(colour, std::exchange(shares[index], 0)));
        count_ = 0;
    }

private:
    static Coverage& scratch() {
        thread_local Coverage coverage;
        return coverage;
    }

    void segment(QPointF from, QPointF to) {
        // From here on, whole coordinates are the centres of pixels.
        const auto x0 = static_cast<float>(from.x() - 0.5);
        const auto y0 = static_cast<float>(from.y() - 0.5);
        const auto dx = static_cast<float>(to.x() - from.x());
        const auto dy = static_cast<float>(to.y() - from.y());
        const QRect& clip = pixels_.clip;
        const int left = std::max(clip.left(), above(x0 + std::min(dx, 0.0F) - reach_));
        const int right = std::min(clip.right(), above(x0 + std::max(dx, 0.0F) + reach_) - 1);
        const int top = std::max(clip.top(), above(y0 + std::min(dy, 0.0F) - reach_));
        const int bottom = std::min(clip.bottom(), above(y0 + std::max(dy, 0.0F) + reach_) - 1);
        if (left > right || top > bottom) return;

        const float squared = std::max(dx * dx + dy * dy, 1e-12F);
        const float inverse = 1 / squared;
        const bool level = std::abs(dy) < 0.5F;
        const float slope = level ? 0 : dx / dy;
        const float half = level ? std::abs(dx) + reach_ : reach_ * std::sqrt(squared) / std::abs(dy);
        const float full = 255 * reach_;
        for (int y = top; y <= bottom; ++y) {
            const float py = static_cast<float>(y) - y0;
            const float middle = x0 + slope * py;
            const int first = std::max(left, above(middle - half));
            const int last = std::min(right, above(middle + half) - 1);
            int* touched = roomFor(last - first + 1);
            const int row = y * pixels_.stride;
            quint8* const shares = coverage_.shares.data() + row;
            for (int x = first; x <= last; ++x) {
                const float px = static_cast<float>(x) - x0;
                const float along = std::min(std::max((px * dx + py * dy) * inverse, 0.0F), 1.0F);
                const float ex = px - along * dx;
                const float ey = py - along * dy;
                const int share = std::min(static_cast<int>(full - 255 * std::sqrt(ex * ex + ey * ey)), 255);
                const int old = shares[x];
                *touched = row + x;
                touched += static_cast<int>(old == 0) & static_cast<int>(share > 0);
                shares[x] = static_cast<quint8>(std::max(old, share));
            }
            count_ = touched - coverage_.touched.data();
        }
    }

    /// The least whole number above a value, or 0 for any negative one.
    static int above(float value) { return static_cast<int>(std::max(value + 1, 0.0F)); }

    int* roomFor(int more) {
        const size_t needed = count_ + std::max(more, 0) + 1;
        if (coverage_.touched.size() < needed) coverage_.touched.resize(2 * needed);
        return coverage_.touched.data() + count_;
    }

    const Pixels pixels_;
    const float reach_;
    Coverage& coverage_;
    size_t count_ = 0;
};

}  // namespace

void strokePixels(const Pixels& pixels, std::span<const QPolygonF> lines, const Pen& pen, double scale) {
    if (!pen.visible() || pixels.clip.isEmpty()) return;
    const double width = pen.width * scale;
    Stroker stroker(pixels, std::max(width, 1.0));
    const std::vector<double> dashes = pen.dashes();
    for (const QPolygonF& line : lines) {
        if (dashes.empty()) {
            stroker.solid(line, scale);
        } else {
            stroker.dashed(line, scale, dashes);
        }
    }
    // A line thinner than a pixel is a paler one of a pixel.
    stroker.paint(scaled(qPremultiply(pen.colour.rgba()), static_cast<unsigned>(255 * std::min(width, 1.0))));
}

}  // namespace retrato
