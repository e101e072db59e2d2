#include "core/data/series.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/data/cells.h"
#include "core/data/faults.h"

namespace retrato {

Vector intervalStarts(const Series& series) {
    const Vector& times = series.times;
    if (series.since.size() == times.size() || times.empty()) return series.since;
    const auto second = std::ranges::upper_bound(times, times[0]);
    Vector starts{second == times.end() ? -INFINITY : 2 * times[0] - *second};
    for (size_t i = 1; i < times.size(); ++i)
        starts.push_back(times[i] > times[i - 1] ? times[i - 1] : starts.back());
    return starts;
}

Series pointsWithin(const Series& series, Range times) {
    return pointsWhere(series, [&](size_t i) { return times.contains(series.times[i]); });
}

bool looksCumulative(const Series& series) {
    int rises = 0;
    int falls = 0;
    double largestRise = 0;
    double lastRise = 0;
    for (size_t i = 1; i < series.values.size(); ++i) {
        lastRise = series.values[i] - series.values[i - 1];
        largestRise = std::max(largestRise, lastRise);
        rises += lastRise > 0 ? 1 : 0;
        falls += lastRise < 0 ? 1 : 0;
    }
    if (rises < 2 || series.values.back() < 0.9 * std::ranges::max(series.values)) return false;
    const auto says = [&](std::string_view words) {
        return std::ranges::any_of(wordsOf(series.name), [&](auto& word) { return isOneOf(word, words); });
    };
    if (says("new daily novos novas nuevos")) return false;
    // Corrections make a published total fall now and then.
    if (says("total cum cumul cumulative acum acumulado acumulados acumuladas confirmed"))
        return 4 * falls <= rises;
    // New cases never fall either while they grow, so the rise must be long, or have levelled off.
    return 20 * falls <= rises && (rises >= 20 || (rises >= 5 && lastRise < largestRise / 2));
}

Series convertCounts(const Series& series, Counts wanted) {
    if (wanted == Counts::AsGiven) return series;
    const auto repeated = std::ranges::adjacent_find(series.times);
    if (repeated != series.times.end())
        throw InputError(DataFault::RepeatedTime, series.place(repeated - series.times.begin() + 1));
    Series converted = series;
    converted.since.clear();
    if (wanted == Counts::Cumulative) {
        std::partial_sum(series.values.begin(), series.values.end(), converted.values.begin());
        return converted;
    }
    if (series.times.size() < 2) throw InputError(DataFault::NoValues, {}, {series.name});
    std::adjacent_difference(series.values.begin(), series.values.end(), converted.values.begin());
    return pointsWhere(converted, [](size_t i) { return i > 0; });
}

}  // namespace retrato
