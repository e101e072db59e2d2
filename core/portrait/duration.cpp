#include "core/portrait/duration.h"

#include <algorithm>
#include <cmath>

#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// A change by less than this fraction of a variable's reach cannot be seen.
constexpr double visibleChange = 0.02;
/// Some time at rest shows that it is rest.
constexpr double settlingMargin = 1.25;
// How many peaks tell the story.
constexpr size_t dampedPeaks = 9;
constexpr size_t cyclePeaks = 4;
constexpr size_t mostTransientPeaks = 16;
constexpr size_t irregularPeaks = 45;

bool moves(const Survey& survey, int i) {
    const Range reach = survey.reach[i];
    return survey.bounded(i) && reach.width() > 1e-5 * std::max(std::abs(reach.low), std::abs(reach.high));
}

Polyline peaksOfVariable(const Orbit& orbit, int variable, double prominence) {
    Polyline peaks;
    Point extreme{orbit.time(0), orbit.state(0)[variable]};
    bool rising = false;
    for (int k = 1; k < orbit.points(); ++k) {
        const Point point{orbit.time(k), orbit.state(k)[variable]};
        const double gain = rising ? point.y - extreme.y : extreme.y - point.y;
        if (gain < -prominence) {
            if (rising) peaks.push_back(extreme);
            rising = !rising;
        }
        if (gain > 0 || gain < -prominence) extreme = point;
    }
    return peaks;
}

double settlingTime(const Survey& survey) {
    const Orbit& orbit = survey.orbit;
    const Vector end = orbit.endState();
    const auto away = [&](double t) {
        const Vector state = orbit.at(t);
        for (int i = 0; i < orbit.size(); ++i) {
            if (moves(survey, i) && std::abs(state[i] - end[i]) > visibleChange * survey.reach[i].width())
                return true;
        }
        return false;
    };
    for (int k = orbit.points() - 2; k >= 0; --k) {
        if (away(orbit.time(k))) return bisect(away, {orbit.time(k), orbit.time(k + 1)}, 12).outside;
    }
    return orbit.time(0);
}

/// How many peaks there are up to the point where nothing new happens.
size_t tellingPeaks(const System& system, const Survey& survey, const Polyline& peaks) {
    const Range whole{survey.orbit.time(0), survey.orbit.endTime()};
    if (peaks.back().x < whole.at(0.75)) return dampedPeaks;
    const std::span late = std::span(peaks).subspan(peaks.size() / 2);
    const auto [lowest, highest] = std::ranges::minmax(late, {}, &Point::y);
    const double size = std::ranges::max(survey.reach, {}, &Range::width).width();
    const bool mayBeChaotic = system.dimension() > 2 || !hasFixedField(system);
    const bool monotone = std::ranges::is_sorted(late, std::greater(), &Point::y);
    if (mayBeChaotic && !monotone && highest.y - lowest.y > 0.08 * size) return irregularPeaks;
    const double slack = visibleChange * std::abs(peaks.back().y);
    const auto settled = std::ranges::find_if(
        peaks, [&](Point peak) { return Range{lowest.y, highest.y}.contains(peak.y, slack); });
    const auto transient = static_cast<size_t>(settled - peaks.begin());
    return transient > mostTransientPeaks ? mostTransientPeaks - cyclePeaks : transient + cyclePeaks;
}

}  // namespace

Polyline peaksOf(const Survey& survey) {
    Polyline most;
    for (int i = 0; i < survey.orbit.size(); ++i) {
        if (!moves(survey, i)) continue;
        Polyline peaks = peaksOfVariable(survey.orbit, i, visibleChange * survey.reach[i].width());
        if (peaks.size() > most.size()) most = std::move(peaks);
    }
    return most;
}

double timeToOutcome(const System& system, const Survey& survey) {
    const double start = survey.orbit.time(0);
    double time = settlingMargin * (settlingTime(survey) - start);
    time = std::min(time, survey.orbit.endTime() - start);
    if (const Polyline peaks = peaksOf(survey); peaks.size() > cyclePeaks) {
        const size_t wanted = tellingPeaks(system, survey, peaks);
        if (wanted < peaks.size()) time = std::min(time, peaks[wanted].x - start);
    }
    return time;
}

double timeToLeave(const Survey& survey, const Box& box) {
    const Orbit& orbit = survey.orbit;
    const auto inside = [&](double t) {
        const Vector state = orbit.at(t);
        for (int i = 0; i < orbit.size(); ++i) {
            if (!survey.bounded(i) && !box[i].contains(state[i])) return false;
        }
        return true;
    };
    for (int k = 1; k < orbit.points(); ++k) {
        if (!inside(orbit.time(k)))
            return bisect(inside, {orbit.time(k - 1), orbit.time(k)}, 20).outside - orbit.time(0);
    }
    return orbit.endTime() - orbit.time(0);
}

}  // namespace retrato
