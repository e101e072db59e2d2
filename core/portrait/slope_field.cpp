#include "core/portrait/slope_field.h"

#include <algorithm>
#include <cmath>

#include "core/base/numbers.h"
#include "core/numeric/points.h"

namespace retrato {

Function slopeOf(const Plane& line) {
    const Function& rate = line.rate();
    return {rate.graph(), std::span(rate.expressions()).first(1), 2,
            [](Graph& into, const Node& leaf) { return into.variable(leaf.op == Op::Time ? 0 : 1); }};
}

Vector isoclineLevels(const Function& slope, const Window& window) {
    constexpr int samples = 200;
    Vector slopes;
    for (int k = 0; k < samples; ++k) slopes.push_back(slope(spreadPoint({window.x, window.y}, k))[0]);
    std::erase_if(slopes, [](double value) { return !std::isfinite(value); });
    if (slopes.empty()) return {};
    std::ranges::sort(slopes);
    // The steepest tenth at either end may belong to a pole.
    const Range usual{slopes[slopes.size() / 10], slopes[slopes.size() * 9 / 10]};
    if (!std::isnormal(usual.width())) return {};
    const double decade = decadeOf(usual.width() / 3);
    const double least = usual.width() / 3 / decade;
    const double step = decade * (least >= 5 ? 5 : least >= 2 ? 2 : 1);
    Vector levels;
    const double first = std::ceil(usual.low / step);
    for (int k = 0; k < 8 && (first + k) * step <= usual.high; ++k)
        levels.push_back((first + k) * step + 0.0);
    if (!usual.contains(0) && slopes.front() < 0 && slopes.back() > 0) levels.push_back(0);
    return levels;
}

}  // namespace retrato
