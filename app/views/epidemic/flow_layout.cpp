#include "app/views/epidemic/flow_layout.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <ranges>

#include "core/numeric/digraph.h"

namespace retrato {
namespace {

constexpr double fullWidth = 680;
constexpr double boxWidth = 44;
constexpr double boxHalfHeight = 18;
constexpr double labelHeight = 25;
constexpr double leastGap = 105;
constexpr double widestGap = 215;
constexpr double rowPitch = 92;
constexpr double bandGap = 14;
constexpr double openLength = 66;
constexpr double highBow = 34;
constexpr double lowBow = 23;

class Planner {
public:
    Planner(int boxes, const std::vector<FlowArrow>& arrows)
        : arrows_(arrows),
          next_(boxes),
          column_(boxes),
          layout_{std::vector<Point>(boxes), std::vector<FlowLayout::Route>(arrows.size())} {
        for (const FlowArrow& arrow : arrows) {
            if (isInner(arrow)) next_[arrow.from].push_back(arrow.to);
        }
    }

    FlowLayout run() {
        findColumns();
        spaceColumns();
        const std::vector<std::vector<int>> bands = weakComponents(next_);
        bow_ = bands.size() > 1 ? lowBow : highBow;
        double floor = 0;
        for (size_t k = 0; k < bands.size(); ++k) {
            lowest_ = k + 1 == bands.size();
            const Range height = layOutBand(bands[k], k > 0 && lowest_ && !hasDeaths(bands[k]) ? -1 : 1);
            lower(bands[k], height.high - floor);
            floor -= height.width() + bandGap;
        }
        layout_.extent.y = {floor + bandGap - 6, 12};
        return layout_;
    }

private:
    static bool isInner(const FlowArrow& arrow) { return arrow.from >= 0 && arrow.to >= 0; }
    static int boxOf(const FlowArrow& arrow) { return std::max(arrow.from, arrow.to); }
    bool isBirthFromTheLeft(const FlowArrow& arrow) const { return arrow.from < 0 && column_[arrow.to] == 0; }

    bool hasDeaths(const std::vector<int>& band) const {
        return std::ranges::any_of(arrows_, [&](const FlowArrow& arrow) {
            return arrow.to < 0 && std::ranges::binary_search(band, arrow.from);
        });
    }

    /// The longest chain that leads to each box, leaving out the arrows that close a loop.
    void findColumns() {
        std::vector<int> roots(next_.size());
        for (size_t i = 0; i < roots.size(); ++i) roots[i] = static_cast<int>(i);
        std::vector<bool> entered(next_.size());
        for (const int to : next_ | std::views::join) entered[to] = true;
        // A side entrance, such as the vaccinated, must not decide where a loop is cut.
        const auto feedsFirst = [&](int box) {
            return !entered[box] && std::ranges::count(next_[box], 0) > 0;
        };
        std::ranges::stable_partition(roots, feedsFirst);
        std::vector<int> order = finishingOrder(next_, roots);
        std::ranges::reverse(order);
        std::vector<bool> placed(next_.size());
        for (const int from : order) {
            placed[from] = true;
            for (const int to : next_[from]) {
                if (!placed[to]) column_[to] = std::max(column_[to], column_[from] + 1);
            }
        }
    }

    /// Each gap holds its widest label, and what is left of the width is shared out.
    void spaceColumns() {
        Vector gaps(std::ranges::max(column_), leastGap);
        double lead = boxWidth;
        double tail = boxWidth;
        for (const FlowArrow& arrow : arrows_) {
            if (isBirthFromTheLeft(arrow)) lead = std::max({lead, leastGap, arrow.labelWidth + boxWidth});
            if (arrow.to < 0 && column_[arrow.from] == std::ssize(gaps))
                tail = std::max(tail, arrow.labelWidth + boxWidth);
            if (!isInner(arrow) || column_[arrow.to] != column_[arrow.from] + 1) continue;
            gaps[column_[arrow.from]] = std::max(gaps[column_[arrow.from]], arrow.labelWidth + boxWidth + 20);
        }
        double spare = fullWidth - lead - tail;
        for (const double gap : gaps) spare -= gap;
        Vector x{0};
        for (const double gap : gaps) {
            x.push_back(x.back() +
                        std::max(gap, std::min(widestGap, gap + spare / static_cast<double>(gaps.size()))));
        }
        for (size_t box = 0; box < column_.size(); ++box) layout_.boxes[box].x = x[column_[box]];
        const double margin = std::max(0.0, fullWidth - lead - x.back() - tail) / 2;
        layout_.extent.x = {-lead - margin, x.back() + tail + margin};
        lead_ = lead - 8;
    }

    /// Each column is centred on the boxes that lead to it.
    void findRows(const std::vector<int>& band) {
        std::map<int, std::vector<std::pair<double, int>>> columns;
        for (const int box : band) columns[column_[box]].emplace_back(0, box);
        for (auto& [column, members] : columns) {
            double middle = 0;
            for (auto& [wanted, box] : members) {
                int count = 0;
                for (const FlowArrow& arrow : arrows_) {
                    if (arrow.to != box || arrow.from < 0 || column_[arrow.from] >= column) continue;
                    wanted += (layout_.boxes[arrow.from].y - wanted) / ++count;
                }
                middle += wanted / static_cast<double>(members.size());
            }
            std::ranges::stable_sort(members, std::greater(),
                                     [](const auto& member) { return member.first; });
            for (size_t k = 0; k < members.size(); ++k) {
                const double row = static_cast<double>(members.size() - 1) / 2 - static_cast<double>(k);
                layout_.boxes[members[k].second].y = middle + row * rowPitch;
            }
        }
    }

    /// A box that a chain can skip, such as the vaccinated, steps out of the chain's line.
    void lowerDetours(const std::vector<int>& band) {
        for (const FlowArrow& arrow : arrows_) {
            if (!isInner(arrow) || column_[arrow.to] != column_[arrow.from] + 2 ||
                !std::ranges::binary_search(band, arrow.to))
                continue;
            const auto isBetween = [&](int box) { return column_[box] == column_[arrow.from] + 1; };
            if (std::ranges::count_if(band, isBetween) != 1) continue;
            Point& detour = layout_.boxes[*std::ranges::find_if(band, isBetween)];
            if (detour.y == layout_.boxes[arrow.from].y && detour.y == layout_.boxes[arrow.to].y)
                detour.y -= 0.8 * rowPitch;
        }
    }

    bool isBlocked(const FlowArrow& arrow, const std::vector<int>& band) const {
        const Point a = layout_.boxes[arrow.from];
        const Point b = layout_.boxes[arrow.to];
        return std::ranges::any_of(band, [&](int box) {
            const Point at = layout_.boxes[box];
            const double fraction = (at.x - a.x) / (b.x - a.x);
            return fraction > 0 && fraction < 1 &&
                   std::abs(Range{a.y, b.y}.at(fraction) - at.y) < 2 * boxHalfHeight;
        });
    }

    /// Which way is outwards from a height in a band: `side` for its middle.
    static double outwards(double y, double side) { return std::abs(y) < 1 ? side : std::copysign(1.0, y); }

    /// Bends an arrow between boxes if it needs it, and gives the height that it and its label reach.
    double routeInner(size_t k, const std::vector<int>& band, double side) {
        const FlowArrow& arrow = arrows_[k];
        const Point a = layout_.boxes[arrow.from];
        const Point b = layout_.boxes[arrow.to];
        const int span = std::abs(column_[arrow.to] - column_[arrow.from]);
        const bool opposed = std::ranges::count(next_[arrow.to], arrow.from) > 0;
        const bool returns = b.x <= a.x && (opposed || span > 1);
        if (!returns && !isBlocked(arrow, band)) return std::max(a.y, b.y) + labelHeight;
        const double middle = (a.y + b.y) / 2;
        // A short return would run into a long one that passes over it.
        const bool underAnother = span == 1 && std::ranges::any_of(arrows_, [&](const FlowArrow& other) {
                                      return isInner(other) && std::ranges::binary_search(band, other.to) &&
                                             column_[other.from] >= column_[arrow.from] &&
                                             column_[other.to] <= column_[arrow.to] &&
                                             column_[other.from] - column_[other.to] > 1;
                                  });
        const double direction = outwards(middle, returns && !underAnother ? side : -side);
        double bow = bow_ * (1 + 0.8 * std::min(span - 1, 1) + 0.25 * std::max(span - 2, 0));
        for (const int box : band) {
            const Point at = layout_.boxes[box];
            if ((at.x - a.x) * (at.x - b.x) < 0)
                bow = std::max(bow, direction * (at.y - middle) + 1.5 * bow_);
        }
        const double left = b.x > a.x ? 1 : -1;
        layout_.routes[k].bend =
            static_cast<float>(left * direction * bow / std::hypot(b.x - a.x, b.y - a.y));
        return middle + direction * (bow + labelHeight);
    }

    /// Births come from the left or from the side of the returns; deaths leave by the other side.
    double routeOpen(size_t k, double side) {
        const FlowArrow& arrow = arrows_[k];
        const Point at = layout_.boxes[boxOf(arrow)];
        Point& end = layout_.routes[k].outside;
        if (isBirthFromTheLeft(arrow)) {
            end = {at.x - lead_, at.y};
        } else if (arrow.from < 0) {
            end = {at.x - 0.6 * openLength, at.y + outwards(at.y, side) * openLength};
        } else if (lowest_ && at.y == 0) {
            end = {at.x, -side * openLength};
        } else {
            // A slant saves height, and keeps the arrow from pointing at a box below.
            end = {at.x + 0.9 * openLength, at.y + 0.65 * outwards(at.y, -side) * openLength};
        }
        return end.y;
    }

    /// Lays a population out round y = 0, with its returns on `side`, and gives the heights that it spans.
    Range layOutBand(const std::vector<int>& band, double side) {
        findRows(band);
        lowerDetours(band);
        Range height{0, 0};
        const auto reach = [&](double y) { height = {std::min(height.low, y), std::max(height.high, y)}; };
        for (const int box : band) {
            reach(layout_.boxes[box].y + boxHalfHeight);
            reach(layout_.boxes[box].y - boxHalfHeight);
        }
        for (size_t k = 0; k < arrows_.size(); ++k) {
            if (!std::ranges::binary_search(band, boxOf(arrows_[k]))) continue;
            reach(isInner(arrows_[k]) ? routeInner(k, band, side) : routeOpen(k, side));
        }
        return height;
    }

    void lower(const std::vector<int>& band, double by) {
        for (const int box : band) layout_.boxes[box].y -= by;
        for (size_t k = 0; k < arrows_.size(); ++k) {
            if (std::ranges::binary_search(band, boxOf(arrows_[k]))) layout_.routes[k].outside.y -= by;
        }
    }

    const std::vector<FlowArrow>& arrows_;
    Digraph next_;
    std::vector<int> column_;
    FlowLayout layout_;
    double bow_ = 0;      // how far a short return bows out
    bool lowest_ = true;  // the band in hand is the last
    double lead_ = 0;     // the length of a birth from the left
};

}  // namespace

FlowLayout layOutFlows(int boxes, const std::vector<FlowArrow>& arrows) {
    return Planner(boxes, arrows).run();
}

}  // namespace retrato
