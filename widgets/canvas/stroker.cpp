#include "widgets/canvas/stroker.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/base/per_thread.h"
#include "core/base/vector_code.h"

namespace retrato {
namespace {

using Floats [[gnu::vector_size(16)]] = float;
using Ints [[gnu::vector_size(16)]] = int;

Floats least(Floats a, Floats b) { return a < b ? a : b; }
Floats greatest(Floats a, Floats b) { return a > b ? a : b; }

/// How near the line in hand comes to each group of four pixels that it touches, as the square of its reach
/// less that of the distance. All zero between lines.
struct Coverage {
    std::vector<int> slots;  ///< for each group of the image, its place below; 0 if it has none
    std::vector<int> groups;
    std::vector<Floats> nearness;
};

class Stroker {
public:
    Stroker(const Pixels& pixels, double width)
        : pixels_(pixels), reach_(static_cast<float>(width / 2 + 0.5)), coverage_(scratch()) {
        const size_t needed = pixels.count / 4 + 1;
        if (coverage_.slots.size() < needed) coverage_.slots.resize(needed);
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

    RETRATO_FOR_EACH_PROCESSOR void paint(QRgb colour) {
        const Quad colours = Quad{} + colour;
        for (int slot = 1; slot < used_; ++slot) {
            const int group = coverage_.groups[slot];
            coverage_.slots[group] = 0;
            Floats distance = reach_ * reach_ - std::exchange(coverage_.nearness[slot], Floats{});
            for (int k = 0; k < 4; ++k) distance[k] = std::sqrt(distance[k]);
            const Floats fractions = least(reach_ - distance, Floats{} + 1) * 255;
            const Quad ink = scaled(colours, std::bit_cast<Quad>(__builtin_convertvector(fractions, Ints)));
            if (4 * group + 4 <= pixels_.count) {
                blend(pixels_.data + 4 * group, ink);
            } else {
                for (int k = 4 * group; k < pixels_.count; ++k) blend(pixels_.data[k], ink[k % 4]);
            }
        }
    }

private:
    static Coverage& scratch() {
        auto& coverage = perThread<Coverage>();
        return coverage;
    }

    RETRATO_FOR_EACH_PROCESSOR void segment(QPointF from, QPointF to) {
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
        makeRoom((bottom - top + 1) * (std::min(right - left, static_cast<int>(2 * half)) / 4 + 3));
        int* const slots = coverage_.slots.data();
        int* const groups = coverage_.groups.data();
        Floats* const nearness = coverage_.nearness.data();
        int used = used_;
        for (int y = top; y <= bottom; ++y) {
            const float py = static_cast<float>(y) - y0;
            const float middle = x0 + slope * py;
            const int row = y * pixels_.stride;
            const int first = row + std::max(left, above(middle - half));
            const int last = row + std::min(right, above(middle + half) - 1);
            for (int group = first >> 2; group <= last >> 2; ++group) {
                const Ints x = Ints{0, 1, 2, 3} + (4 * group - row);
                const Floats px = __builtin_convertvector(x, Floats) - x0;
                const Floats along = least(greatest((px * dx + py * dy) * inverse, Floats{}), Floats{} + 1);
                const Floats ex = px - along * dx;
                const Floats ey = py - along * dy;
                const Floats near = reach_ * reach_ - (ex * ex + ey * ey);
                __builtin_prefetch(pixels_.data + 4 * group);
                // With no branch, as whether a group is new cannot be foreseen.
                const int fresh = static_cast<int>(slots[group] == 0);
                const int slot = slots[group] |= used & -fresh;
                used += fresh;
                groups[slot] = group;
                nearness[slot] = greatest(nearness[slot], ((x >= left) & (x <= right)) ? near : Floats{});
            }
        }
        used_ = used;
    }

    /// The least whole number above a value, or 0 for any negative one.
    static int above(float value) { return static_cast<int>(std::max(value + 1, 0.0F)); }

    void makeRoom(int more) {
        const size_t needed = used_ + more;
        if (coverage_.groups.size() >= needed) return;
        coverage_.groups.resize(2 * needed);
        coverage_.nearness.resize(2 * needed);
    }

    const Pixels pixels_;
    const float reach_;
    Coverage& coverage_;
    int used_ = 1;
};

}  // namespace

void strokePixels(const Pixels& pixels, std::span<const QPolygonF> lines, const Pen& pen, double scale) {
    constexpr qsizetype longLine = 800;
    if (!pen.visible() || pixels.clip.isEmpty()) return;
    const double width = pen.width * scale;
    const std::vector<double> dashes = pen.dashes();
    const auto strokeWithin = [&](const Pixels& band) {
        Stroker stroker(band, std::max(width, 1.0));
        for (const QPolygonF& line : lines) {
            if (dashes.empty()) {
                stroker.solid(line, scale);
            } else {
                stroker.dashed(line, scale, dashes);
            }
        }
        // A line thinner than a pixel is a paler one of a pixel.
        stroker.paint(
            scaled(qPremultiply(pen.colour.rgba()), static_cast<unsigned>(255 * std::min(width, 1.0))));
    };
    if (lines.empty() || lines[0].size() < longLine) return strokeWithin(pixels);

    // Two threads share a long line, above and below a row that no group of four pixels straddles.
    double heights = 0;
    for (const QPointF point : lines[0]) heights += point.y();
    const int middle = static_cast<int>(scale * heights / static_cast<double>(lines[0].size())) / 4 * 4;
    parallelFor(2, [&](int half) {
        Pixels band = pixels;
        half == 0 ? band.clip.setBottom(std::min(middle - 1, pixels.clip.bottom()))
                  : band.clip.setTop(std::max(middle, pixels.clip.top()));
        strokeWithin(band);
    });
}

}  // namespace retrato
