#include "widgets/canvas/filler.h"

#include <algorithm>
#include <cmath>

#include "core/base/per_thread.h"

namespace retrato {
namespace {

/// From pixel `x` of a row onwards, the winding of the outline changes by this much.
struct Change {
    int x;
    float by;
};

class Filler {
public:
    explicit Filler(const Pixels& pixels) : pixels_(pixels), clip_(pixels.clip), rows_(scratch()) {
        if (std::ssize(rows_) <= clip_.bottom()) rows_.resize(clip_.bottom() + 1);
    }

    void edge(QPointF from, QPointF to) {
        const double sign = from.y() < to.y() ? 1 : -1;
        if (sign < 0) std::swap(from, to);
        const double top = std::max<double>(from.y(), clip_.top());
        const double bottom = std::min<double>(to.y(), clip_.bottom() + 1);
        if (!(top < bottom)) return;
        const double slope = (to.x() - from.x()) / (to.y() - from.y());
        for (int y = static_cast<int>(top); y < bottom; ++y) {
            const double start = std::max<double>(y, top);
            const double end = std::min<double>(y + 1, bottom);
            const double a = from.x() + slope * (start - from.y());
            const double b = from.x() + slope * (end - from.y());
            cross(rows_[y], std::min(a, b), std::max(a, b), sign * (end - start));
        }
    }

    void paint(QRgb colour) {
        for (int y = clip_.top(); y <= clip_.bottom(); ++y) {
            std::vector<Change>& changes = rows_[y];
            std::ranges::sort(changes, {}, &Change::x);
            QRgb* const row = pixels_.data + static_cast<qsizetype>(y) * pixels_.stride;
            float winding = 0;
            for (size_t k = 0; k + 1 < changes.size(); ++k) {
                winding += changes[k].by;
                const int start = std::max(changes[k].x, clip_.left());
                const int end = std::min(changes[k + 1].x, clip_.right() + 1);
                if (start >= end) continue;
                // NOLINTNEXTLINE(bugprone-incorrect-roundings): never negative, and much quicker than lround
                const int turns = static_cast<int>(std::abs(winding) * 255 + 0.5F) % (2 * 255);
                const int fraction = turns > 255 ? 2 * 255 - turns : turns;
                if (fraction > 0) blendRun(row + start, end - start, scaled(colour, fraction));
            }
            changes.clear();
        }
    }

private:
    static std::vector<std::vector<Change>>& scratch() {
        auto& rows = perThread<std::vector<std::vector<Change>>>();
        return rows;
    }

    /// An edge runs from `left` to `right` within one row, and falls by `height`.
    void cross(std::vector<Change>& changes, double left, double right, double height) const {
        const auto add = [&](double middle, double part) {
            // What lies beyond the clip counts as lying on it.
            middle = std::clamp<double>(middle, clip_.left(), clip_.right() + 1);
            const int x = static_cast<int>(middle);
            changes.push_back({x, static_cast<float>(part * (x + 1 - middle))});
            changes.push_back({x + 1, static_cast<float>(part * (middle - x))});
        };
        if (std::floor(left) + 1 >= right) return add((left + right) / 2, height);
        for (double start = left; start < right;) {
            const double next =
                start > clip_.right() + 1 ? right : std::max<double>(std::floor(start) + 1, clip_.left());
            const double end = std::min(next, right);
            add((start + end) / 2, height * (end - start) / (right - left));
            start = end;
        }
    }

    const Pixels& pixels_;
    const QRect clip_;
    std::vector<std::vector<Change>>& rows_;
};

}  // namespace

void fillPixels(const Pixels& pixels, std::span<const QPolygonF> rings, const QColor& colour, double scale) {
    if (colour.alpha() == 0 || pixels.clip.isEmpty()) return;
    Filler filler(pixels);
    for (const QPolygonF& ring : rings) {
        for (qsizetype k = 0; k < ring.size(); ++k)
            filler.edge((k == 0 ? ring.back() : ring[k - 1]) * scale, ring[k] * scale);
    }
    filler.paint(qPremultiply(colour.rgba()));
}

}  // namespace retrato
