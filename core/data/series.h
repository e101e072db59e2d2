#pragma once

#include "core/base/diagnostic.h"
#include "core/base/geometry.h"

namespace retrato {

/// Observations of one quantity, in order of time. A time may repeat.
struct Series {
    std::string name;
    Vector times;
    Vector values;
    std::vector<Place> places;  ///< of each value in its file; empty if there is none
    /// The time of the row before each, from which new cases are counted. Empty if that is the point before.
    Vector since;

    Place place(size_t point) const { return point < places.size() ? places[point] : Place{}; }
};

/// `since`, or else the time before each point. The first counts over as long as the second, and a lone
/// one from −∞.
Vector intervalStarts(const Series& series);

/// The points that pass a test of their index. Each still counts over its own interval.
template <class Test>
Series pointsWhere(const Series& series, Test keep) {
    const Vector starts = intervalStarts(series);
    Series kept{series.name};
    for (size_t i = 0; i < series.times.size(); ++i) {
        if (!keep(i)) continue;
        kept.times.push_back(series.times[i]);
        kept.values.push_back(series.values[i]);
        kept.since.push_back(starts[i]);
        if (!series.places.empty()) kept.places.push_back(series.places[i]);
    }
    return kept;
}

Series pointsWithin(const Series& series, Range times);

/// Whether the values hardly ever fall, and their name or their length and shape make them running totals.
bool looksCumulative(const Series& series);

enum class Counts { AsGiven, New, Cumulative };

/// Differences or running sums. Differences begin at the second time, since nothing tells over how long the
/// first total had grown. Throws InputError if a time repeats, or nothing is left.
Series convertCounts(const Series& series, Counts wanted);

}  // namespace retrato
