#include "app/views/time/series.h"

#include <array>
#include <cmath>
#include <limits>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "core/base/numbers.h"
#include "core/epidemic/series.h"
#include "core/expression/evaluator.h"
#include "core/solve/survey.h"

namespace retrato {
namespace {

constexpr double undefined = std::numeric_limits<double>::quiet_NaN();
constexpr size_t mostListedDefinitions = 30;
/// Straight pieces across the plot: about two pixels each on a wide screen.
constexpr int piecesAcross = 600;
/// R_e takes an eigenvalue problem at every point, so a large system gets few.
constexpr int reproductionWork = 2400;
constexpr int leastReproductionPieces = 24;
/// A curve with more points than this keeps only the extremes of each column of the plot.
constexpr size_t mostCurvePoints = 8000;
constexpr int envelopeColumns = 2000;
/// A series that starts at 0 would stretch a logarithmic axis without end; this share of the time is ignored.
constexpr double riseFraction = 0.01;

/// A series that runs away is shown until it has grown this much, if it goes on to grow so much more.
constexpr double readableGrowth = 50;
constexpr double unreadableGrowth = 200;

void addVariables(const Model& model, int region, std::vector<TimeSeries>& series) {
    std::map<std::string, size_t> places;
    for (int i = 0; i < model.size(); ++i) {
        const Variable& variable = model.variables[i];
        if (region >= 0 && variable.region >= 0 && variable.region != region) continue;
        const auto [place, isNew] = places.emplace(variable.base, series.size());
        if (isNew) {
            series.push_back({TimeSeries::Kind::Variable, toQt(variable.base),
                              tex::name(region < 0 ? variable.base : variable.name), colourOf(model, i)});
        }
        series[place->second].indices.push_back(i);
    }
}

void addDefinitions(const Model& model, int region, std::vector<TimeSeries>& series) {
    const std::string own = region < 0 ? "" : "[" + model.regions[region] + "]";
    const size_t most = series.size() + mostListedDefinitions;
    for (int k = 0; k < std::ssize(model.definitions) && series.size() < most; ++k) {
        const std::string& name = model.definitions[k].name;
        if (name.ends_with(']') && !name.ends_with(own)) continue;
        const Colour colour = Colour::ofSeries(static_cast<int>(series.size()) + 1);
        series.push_back({TimeSeries::Kind::Definition, toQt(name), tex::name(name), colour, {k}});
    }
}

Gauge gaugeOfFunction(const System& system, const Function& function, const Orbit& orbit) {
    return [&, evaluate = Evaluator(function)](std::span<const double> state, double t) mutable {
        double value = 0;
        evaluate(system.delays().empty() ? state.data() : withLags(system, orbit, state, t).data(), t,
                 &value);
        return value;
    };
}

/// Visits the orbit's points within `times`, as time rises, and enough between them for a smooth curve.
void walk(const Orbit& orbit, Range times,
          const std::function<void(double, std::span<const double>)>& visit) {
    Vector state(orbit.size());
    const auto visitWithin = [&](int point, double t) {
        orbit.within(point, t, state.data());
        visit(t, state);
    };
    if (orbit.discrete() || orbit.points() == 1) {
        for (int point = 0; point < orbit.points(); ++point) {
            if (times.contains(orbit.time(point), 1)) visit(orbit.time(point), orbit.state(point));
        }
        return;
    }
    bool begun = false;
    const int steps = orbit.points() - 1;
    const bool backwards = orbit.endTime() < orbit.time(0);
    for (int step = 0; step < steps; ++step) {
        const int point = backwards ? steps - 1 - step : step;
        const auto [early, late] = std::minmax({orbit.time(point), orbit.time(point + 1)});
        if (early == late && times.contains(early)) {
            if (!std::exchange(begun, true)) visit(early, orbit.state(point));
            visit(early, orbit.state(point + 1));
            continue;
        }
        if (early >= times.high) break;
        const Range shown{std::max(early, times.low), std::min(late, times.high)};
        if (shown.width() <= 0) continue;
        if (!std::exchange(begun, true)) visitWithin(point, shown.low);
        const int pieces = static_cast<int>(std::ceil(piecesAcross * shown.width() / times.width()));
        for (int k = 1; k < pieces; ++k) visitWithin(point, shown.at(static_cast<double>(k) / pieces));
        visitWithin(point, shown.high);
    }
}

Polyline envelopeOf(const Polyline& curve, Range times) {
    const auto columnOf = [&](Point point) { return std::floor(times.fraction(point.x) * envelopeColumns); };
    Polyline kept;
    for (auto first = curve.begin(); first != curve.end();) {
        const auto last =
            std::find_if(first, curve.end(), [&](Point p) { return columnOf(p) != columnOf(*first); });
        const auto [lowest, highest] = std::ranges::minmax_element(first, last, {}, &Point::y);
        kept.push_back(*std::min(lowest, highest));
        if (lowest != highest) kept.push_back(*std::max(lowest, highest));
        first = last;
    }
    return kept;
}

Polyline sparseCurve(const Gauge& gauge, const Orbit& orbit, Range times, const Control& control) {
    const int pieces = std::clamp(reproductionWork / orbit.size(), leastReproductionPieces, piecesAcross / 2);
    times.high = std::min(times.high, orbit.endTime());
    Polyline curve;
    for (int k = 0; k <= pieces; ++k) {
        control.check();
        double t = times.at(static_cast<double>(k) / pieces);
        if (orbit.discrete()) t = orbit.time(0) + std::floor(t - orbit.time(0));
        if (curve.empty() || t > curve.back().x) curve.push_back({t, gauge(orbit.at(t), t)});
    }
    return curve;
}

void extend(Range& reach, const Polyline& points, Range times, bool logarithmic) {
    const bool risesFromZero = logarithmic && !points.empty() && points.front().y == 0;
    if (risesFromZero) times.low = times.at(riseFraction);
    for (const Point point : points) {
        if (!times.contains(point.x) || !std::isfinite(point.y) || (logarithmic && point.y <= 0)) continue;
        reach = {std::min(reach.low, point.y), std::max(reach.high, point.y)};
    }
}

}  // namespace

std::vector<TimeSeries> availableSeries(const Model& model, int region) {
    std::vector<TimeSeries> series;
    addVariables(model, region, series);
    addDefinitions(model, region, series);
    if (model.infected().empty() || region >= 0) return series;
    series.push_back(
        {TimeSeries::Kind::Incidence, "@incidence", tex::text(Tr::tr("incidence")), {Ink::Text}});
    series.push_back({TimeSeries::Kind::Reproduction, "@reproduction", tex::name("R_e"), {Ink::Accent}});
    return series;
}

Gauge gaugeOf(const System& system, const TimeSeries& series, const Orbit& orbit) {
    switch (series.kind) {
        case TimeSeries::Kind::Variable:
            return [sum = StateAxis{{}, series.indices}](std::span<const double> state, double) {
                return sum.of(state);
            };
        case TimeSeries::Kind::Definition:
            return gaugeOfFunction(
                system,
                system.compileDelayed(system.model().graph,
                                      std::array{system.model().definitions[series.indices[0]].delayedValue}),
                orbit);
        case TimeSeries::Kind::Incidence:
            if (const auto incidence = incidenceOf(system)) return gaugeOfFunction(system, *incidence, orbit);
            break;
        case TimeSeries::Kind::Reproduction:
            if (const auto number = std::make_shared<EffectiveReproduction>(system); number->exists()) {
                return [number](std::span<const double> state, double t) { return (*number)(state, t); };
            }
    }
    return [](std::span<const double>, double) { return undefined; };
}

std::vector<Polyline> seriesCurves(const System& system, const std::vector<TimeSeries>& series,
                                   const Orbit& orbit, Range times, const Control& control) {
    std::vector<Polyline> curves(series.size());
    std::vector<std::pair<Gauge, Polyline*>> cheap;
    for (size_t k = 0; k < series.size(); ++k) {
        Gauge gauge = gaugeOf(system, series[k], orbit);
        if (series[k].kind == TimeSeries::Kind::Reproduction) {
            curves[k] = sparseCurve(gauge, orbit, times, control);
        } else {
            cheap.emplace_back(std::move(gauge), &curves[k]);
        }
    }
    walk(orbit, times, [&](double t, std::span<const double> state) {
        for (auto& [gauge, curve] : cheap) curve->push_back({t, gauge(state, t)});
    });
    for (Polyline& curve : curves) {
        if (curve.size() > mostCurvePoints && !orbit.discrete()) curve = envelopeOf(curve, times);
    }
    return curves;
}

std::optional<double> runawayTime(const Orbit& orbit) {
    const Range times{orbit.time(0), orbit.endTime()};
    const auto largestUntil = [&](double fraction) {
        double largest = 0;
        for (const Range reach : reachUntil(orbit, times.at(fraction)))
            largest = std::max({largest, -reach.low, reach.high});
        return largest;
    };
    const double start = maxNorm(orbit.state(0));
    const double readable = readableGrowth * (start > 0 ? start : largestUntil(0.05));
    const double most = largestUntil(1);
    if (!(most > unreadableGrowth * readable) || most < 10 * largestUntil(0.75)) return {};
    for (int point = 0; point < orbit.points(); ++point) {
        if (maxNorm(orbit.state(point)) > readable) return orbit.time(point);
    }
    return {};
}

Range fittedRange(const Plot& plot, Range times, bool logarithmic) {
    Range reach{std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest()};
    for (const Mark& mark : plot.marks) {
        if (const auto* curve = std::get_if<Curve>(&mark)) extend(reach, curve->points, times, logarithmic);
        if (const auto* markers = std::get_if<Markers>(&mark)) extend(reach, markers->at, times, logarithmic);
        if (const auto* area = std::get_if<Area>(&mark)) {
            for (const Polyline& ring : area->rings) extend(reach, ring, times, logarithmic);
        }
    }
    if (reach.low > reach.high) return logarithmic ? Range{0.1, 1} : Range{0, 1};
    if (logarithmic) {
        const Range decades{std::floor(std::log10(reach.low) - 0.01), std::ceil(std::log10(reach.high))};
        return {std::pow(10, decades.low), std::pow(10, decades.at(1.03))};
    }
    if (reach.low > 0 && reach.low < 0.7 * reach.high) reach.low = 0;
    if (reach.high < 0 && reach.high > 0.7 * reach.low) reach.high = 0;
    // What is constant to six digits is drawn flat, and not as its rounding errors.
    if (reach.width() <= 1e-6 * std::abs(reach.high)) {
        reach = reach.high == 0 ? Range{0, 1}
                                : Range{std::min(1.2 * reach.low, 0.0), std::max(1.2 * reach.high, 0.0)};
    }
    // Round bounds keep the axis still during most of a drag.
    const double unit = decadeOf(reach.width() / 1.5) / 2;
    reach = {unit * std::floor(reach.low / unit + 1e-6), unit * std::ceil(reach.high / unit - 1e-6)};
    return {reach.at(-0.03), reach.at(1.04)};
}

}  // namespace retrato
