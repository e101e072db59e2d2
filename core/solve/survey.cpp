#include "core/solve/survey.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

constexpr double surveyTolerance = 1e-6;
/// The solver's steps are tied to the span, so an autonomous flow is followed over longer and longer ones, in
/// units of its fastest time scale. A forced one may wake at any time.
constexpr double horizonFactor = 300;
constexpr int mostHorizons = 5;
constexpr double forcedHorizon = 1e4;
/// An orbit rests once, while its age doubles, no variable moves by this fraction of its whole reach.
constexpr double restingFraction = 1e-4;
constexpr int mostPacedVariables = 200;
constexpr double runawayFactor = 1e15;
/// How much a variable's reach may grow in the second half of the time, if it is bounded or steady.
constexpr double boundedRatio = 1.3;
constexpr double steadyRatio = 20;

Box boxAt(std::span<const double> state) {
    Box box;
    for (const double value : state) box.push_back({value, value});
    return box;
}

void extendTo(Box& box, std::span<const double> state) {
    for (size_t i = 0; i < box.size(); ++i)
        box[i] = {std::min(box[i].low, state[i]), std::max(box[i].high, state[i])};
}

/// Tells an orbit when to stop.
class RestDetector {
public:
    RestDetector(const Vector& start, bool mayRest, double lastEvent)
        : whole_(boxAt(start)),
          recent_(whole_),
          most_(runawayFactor * std::max(maxNorm(start), 1.0)),
          mayRest_(mayRest),
          lastEvent_(lastEvent) {}

    bool goesOn(const Orbit& orbit) {
        const std::span<const double> state = orbit.state(orbit.points() - 1);
        extendTo(whole_, state);
        extendTo(recent_, state);
        const double age = std::abs(orbit.endTime() - orbit.time(0));
        if (age < 2 * checkedAt_) return maxNorm(state) < most_;
        rests = mayRest_ && checkedAt_ > 0 && orbit.time(0) + checkedAt_ > lastEvent_;
        for (size_t i = 0; i < whole_.size(); ++i)
            rests = rests && recent_[i].width() <= restingFraction * whole_[i].width();
        checkedAt_ = age;
        recent_ = boxAt(state);
        return !rests;
    }

    bool rests = false;

private:
    Box whole_;
    Box recent_;
    double most_;
    bool mayRest_;
    double lastEvent_;
    double checkedAt_ = 0;
};

}  // namespace

bool Survey::explodes() const { return std::ranges::count(growth, GrowthKind::Explosive) > 0; }

Box reachUntil(const Orbit& orbit, double t) {
    Box box = boxAt(orbit.at(t));
    const double age = std::abs(t - orbit.time(0));
    for (int k = 0; k < orbit.points() && std::abs(orbit.time(k) - orbit.time(0)) <= age; ++k)
        extendTo(box, orbit.state(k));
    return box;
}

Survey surveyOrbit(const System& system, const Vector& start, int mostSteps, const Control& control,
                   bool backwards) {
    const Range span = system.timeSpan();
    const bool timed = system.isDriven() || system.lastOneOff() >= span.low;
    const bool repeats = !timed && !system.discrete();
    const double pace =
        repeats && system.size() <= mostPacedVariables ? maxNorm(system.rate().jacobianAt(start).values) : 0;
    double horizon = repeats ? horizonFactor / (std::isnormal(pace) ? pace : 1) : forcedHorizon;
    if (timed && !system.dependsOnTime()) {
        const double scale = std::max(system.lastOneOff() - span.low, system.period().value_or(0));
        horizon = std::max(horizon, horizonFactor * scale);
    }
    if (timed && system.spanStated()) horizon = span.width();
    if (system.discrete()) horizon = std::min<double>(horizon, mostSteps);
    RestDetector detector(start, !system.isDriven(), system.lastOneOff());
    const OrbitOptions options{.tolerance = surveyTolerance,
                               .mostSteps = mostSteps,
                               .observe = [&](const Orbit& orbit) { return detector.goesOn(orbit); },
                               .control = control.quiet()};
    // Far from 0, the first steps of a fast model would be lost in the rounding of the time.
    const double from = timed || system.hasDelays() ? span.low : 0;
    Survey survey;
    for (int attempt = 0; attempt < (repeats ? mostHorizons : 1); ++attempt, horizon *= horizonFactor) {
        detector = {start, !system.isDriven(), system.lastOneOff()};
        survey.orbit = solveOrbit(system, start, from, from + (backwards ? -horizon : horizon), options);
        // An orbit that has used much of its budget has shown what it does.
        if (survey.orbit.ending() != Ending::Finished || survey.orbit.points() > mostSteps / 2) break;
    }
    const Orbit& orbit = survey.orbit;
    survey.reach = reachUntil(orbit, orbit.endTime());
    const Box early = reachUntil(orbit, (from + orbit.endTime()) / 2);
    // An orbit that ends where its equations do, as a draining tank's, has gone all the way.
    const bool ended = detector.rests || orbit.ending() == Ending::LeftDomain ||
                       orbit.ending() == Ending::Stalled || orbit.ending() == Ending::Zeno;
    for (int i = 0; i < system.size(); ++i) {
        const auto within = [&](double ratio) { return survey.reach[i].width() <= ratio * early[i].width(); };
        survey.growth.push_back(within(ended ? 1e3 : boundedRatio) ? GrowthKind::Bounded
                                : within(steadyRatio)              ? GrowthKind::Steady
                                                                   : GrowthKind::Explosive);
    }
    return survey;
}

}  // namespace retrato
