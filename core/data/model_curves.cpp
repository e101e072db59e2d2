#include "core/data/model_curves.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

constexpr size_t curveSamples = 300;

/// The data's own times, and even ones from the start of the span.
Series sampledStates(const System& system, const Series& data) {
    const Range span{system.timeSpan().low, data.times.back()};
    Series samples{.times = data.times.size() < 10 * curveSamples ? data.times : Vector{}};
    const size_t count = std::clamp(data.times.size(), curveSamples, 10 * curveSamples);
    for (size_t k = 0; k <= count; ++k) {
        const double elapsed = span.width() * static_cast<double>(k) / static_cast<double>(count);
        samples.times.push_back(k == count ? span.high
                                           : span.low + (system.discrete() ? std::round(elapsed) : elapsed));
    }
    std::ranges::sort(samples.times);
    samples.times.erase(std::unique(samples.times.begin(), samples.times.end()), samples.times.end());
    return samples;
}

/// The data's own intervals, and others that slide from each to the next.
Series sampledIntervals(const System& system, const Series& data) {
    Vector since = intervalStarts(data);
    for (double& start : since) start = std::max(start, system.timeSpan().low);
    const size_t parts = system.discrete() ? 1 : 1 + curveSamples / data.times.size();
    Series samples{.times = {data.times[0]}, .since = {since[0]}};
    for (size_t i = 1; i < data.times.size(); ++i) {
        for (size_t part = 1; part <= parts && data.times[i] > data.times[i - 1]; ++part) {
            const double share = static_cast<double>(part) / static_cast<double>(parts);
            samples.times.push_back(std::lerp(data.times[i - 1], data.times[i], share));
            samples.since.push_back(std::lerp(since[i - 1], since[i], share));
        }
    }
    return samples;
}

}  // namespace

std::vector<ModelCurve> modelCurves(const System& system, const std::vector<Match>& matches,
                                    const Accuracy& accuracy, const Control& control,
                                    const Uncertainty& uncertainty) {
    // The samples of each curve follow its data, as points of the same match.
    std::vector<Match> sampled;
    for (const Match& match : matches) {
        const bool counted = countsNew(system.model(), match.target);
        const Series samples = (counted ? sampledIntervals : sampledStates)(system, match.series);
        const Vector since = intervalStarts(samples);
        Series all{.times = match.series.times, .since = intervalStarts(match.series)};
        all.times.insert(all.times.end(), samples.times.begin(), samples.times.end());
        all.since.insert(all.since.end(), since.begin(), since.end());
        sampled.push_back({match.target, std::move(all)});
    }
    const Matrix rows = SensitivitySolver(system, uncertainty.free, sampled, control)
                            .withDerivatives(uncertainty.values, accuracy);

    std::vector<ModelCurve> curves(matches.size());
    int row = 0;
    for (size_t m = 0; m < matches.size(); ++m) {
        const Vector& times = sampled[m].series.times;
        for (size_t i = 0; i < times.size(); ++i, ++row) {
            if (i < matches[m].series.times.size()) {
                curves[m].modelled.push_back(rows(row, 0));
                continue;
            }
            curves[m].curve.push_back({times[i], rows(row, 0)});
            if (uncertainty.free.empty()) continue;
            Vector slopes = rows.row(row);
            slopes.erase(slopes.begin());
            curves[m].error.push_back(std::sqrt(std::max(dot(slopes, uncertainty.covariance * slopes), 0.0)));
        }
    }
    return curves;
}

}  // namespace retrato
