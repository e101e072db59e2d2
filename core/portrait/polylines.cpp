#include "core/portrait/polylines.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/expression/evaluator.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// Points closer than this share of the window are one: a double root is no more accurate.
constexpr double samePoint = 1e-6;

double gapOf(Point a, Point b, const Window& window) {
    return std::max(std::abs(a.x - b.x) / window.x.width(), std::abs(a.y - b.y) / window.y.width());
}

/// Narrows `fractions` to where from + share · (to − from) lies in `range`.
void clipAxis(double from, double to, Range range, Range& fractions) {
    const double slack = samePoint * range.width();
    if (range.contains(from, slack) && range.contains(to, slack)) return;
    const double a = (range.low - from) / (to - from);
    const double b = (range.high - from) / (to - from);
    fractions = {std::max(fractions.low, std::min(a, b)), std::min(fractions.high, std::max(a, b))};
}

/// For each end (2k and 2k + 1 belong to segment k), the end of another segment at the same place, or −1.
std::vector<int> partnersOf(const std::vector<Point>& ends, const Window& window) {
    // Sorted along a slant, because lines parallel to an axis are common.
    Vector keys;
    for (const Point end : ends) keys.push_back(window.x.fraction(end.x) + 0.618 * window.y.fraction(end.y));
    std::vector<int> order(ends.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int end) { return keys[end]; });
    std::vector<int> partners(ends.size(), -1);
    for (size_t i = 0; i < order.size(); ++i) {
        const int a = order[i];
        for (size_t j = i + 1;
             j < order.size() && partners[a] < 0 && keys[order[j]] - keys[a] < 2 * samePoint; ++j) {
            const int b = order[j];
            if (partners[b] >= 0 || a / 2 == b / 2 || gapOf(ends[a], ends[b], window) > samePoint) continue;
            partners[a] = b;
            partners[b] = a;
        }
    }
    return partners;
}

class FeasibleTest {
public:
    FeasibleTest(const Function& constraints, const Window& window)
        : evaluate_(constraints), values_(constraints.outputs()), window_(window) {}

    bool operator()(Point p) {
        const double dx = samePoint * window_.x.width();
        const double dy = samePoint * window_.y.width();
        const Interval near[] = {{p.x - dx, p.x + dx}, {p.y - dy, p.y + dy}};
        evaluate_(near, {}, values_.data());
        return std::ranges::all_of(values_, [](const Interval& value) { return value.high >= 0; });
    }

    Point border(Point inside, Point outside) {
        const auto holds = [&](double fraction) { return (*this)(between(inside, outside, fraction)); };
        return between(inside, outside, bisect(holds, {0, 1}, 12).inside);
    }

private:
    IntervalEvaluator evaluate_;
    std::vector<Interval> values_;
    Window window_;
};

/// With points added so that no step is long enough to cross a region unseen.
Polyline densified(const Polyline& line, const Window& window) {
    constexpr double longestStep = 1.0 / 24;
    Polyline dense{line.front()};
    for (size_t k = 1; k < line.size(); ++k) {
        const double steps =
            std::clamp(std::ceil(gapOf(line[k - 1], line[k], window) / longestStep), 1.0, 100.0);
        for (int step = 1; step <= steps; ++step)
            dense.push_back(between(line[k - 1], line[k], step / steps));
    }
    return dense;
}

}  // namespace

std::optional<Segment> clipped(Segment segment, const Window& window) {
    Range fractions;
    clipAxis(segment.from.x, segment.to.x, window.x, fractions);
    clipAxis(segment.from.y, segment.to.y, window.y, fractions);
    if (!(fractions.low < fractions.high)) return std::nullopt;
    const auto at = [&](double fraction) {
        const Point p = between(segment.from, segment.to, fraction);
        return Point{std::clamp(p.x, window.x.low, window.x.high),
                     std::clamp(p.y, window.y.low, window.y.high)};
    };
    return Segment{at(fractions.low), at(fractions.high)};
}

std::vector<Polyline> stitched(const std::vector<Segment>& segments, const Window& window) {
    std::vector<Point> ends;
    for (const Segment& segment : segments) ends.insert(ends.end(), {segment.from, segment.to});
    const std::vector<int> partners = partnersOf(ends, window);
    std::vector<bool> used(segments.size(), false);
    std::vector<Polyline> lines;
    for (const bool closed : {false, true}) {
        for (int start = 0; start < std::ssize(ends); ++start) {
            if (used[start / 2] || (!closed && partners[start] >= 0)) continue;
            Polyline& line = lines.emplace_back(Polyline{ends[start]});
            for (int end = start; end >= 0 && !used[end / 2]; end = partners[end ^ 1]) {
                used[end / 2] = true;
                line.push_back(ends[end ^ 1]);
            }
            if (closed) line.back() = line.front();
        }
    }
    return lines;
}

std::vector<Polyline> feasibleParts(const std::vector<Polyline>& lines, const Function& constraints,
                                    const Window& window) {
    if (constraints.outputs() == 0) return lines;
    FeasibleTest feasible(constraints, window);
    std::vector<Polyline> parts;
    for (const Polyline& whole : lines) {
        const Polyline line = densified(whole, window);
        bool wasInside = false;
        for (size_t k = 0; k < line.size(); ++k) {
            const bool inside = feasible(line[k]);
            if (inside && !wasInside) parts.emplace_back();
            if (k > 0 && inside != wasInside) {
                parts.back().push_back(feasible.border(line[inside ? k : k - 1], line[inside ? k - 1 : k]));
            }
            if (inside) parts.back().push_back(line[k]);
            wasInside = inside;
        }
    }
    return parts;
}

}  // namespace retrato
