#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/views/data/data_view.h"
#include "app/views/time/overlay.h"

namespace retrato {
namespace {

/// The data that observes an axis, or null.
const Match* matchOn(const Model& model, const std::vector<Match>& matches, const StateAxis& axis) {
    const auto observes = [&](const Match& match) {
        std::vector<int> variables;
        failureOf([&] { variables = StateAxis::parse(model, match.target).variables; });
        return !variables.empty() && std::ranges::is_permutation(variables, axis.variables);
    };
    const auto found = std::ranges::find_if(matches, observes);
    return found == matches.end() ? nullptr : &*found;
}

/// A point for each time at which both axes were observed.
Polyline pairedPoints(const Series& x, const Series& y) {
    Polyline points;
    for (const Point& observed : pointsOf(x)) {
        const auto same = std::ranges::lower_bound(y.times, observed.x);
        if (same != y.times.end() && *same == observed.x)
            points.push_back({observed.y, y.values[same - y.times.begin()]});
    }
    return points;
}

/// Observations of one axis, with the other coordinate taken from the starting orbit at the same time.
Polyline completedPoints(Study& study, const Series& series, double Point::* coordinate) {
    const Orbit& orbit = orbitOf(study, 0);
    Polyline points;
    for (const Point& observed : pointsOf(series))
        if (observed.x >= orbit.time(0) && observed.x <= orbit.endTime())
            points.emplace_back(planeOf(study).project(orbit.at(observed.x))).*coordinate = observed.y;
    return points;
}

void drawOnPlane(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const std::vector<Match> matches = matchesOf(study.scene());
    const Plane& plane = planeOf(study);
    const Match* x = matchOn(study.model(), matches, plane.x());
    const Match* y = matchOn(study.model(), matches, plane.y());
    const Match* known = y != nullptr ? y : x;
    if (known == nullptr) return;
    const bool both = x != nullptr && y != nullptr;
    const Colour colour = both ? Colour{} : colourOfTarget(study.model(), known->target);
    addPoints(plot,
              both ? pairedPoints(x->series, y->series)
                   : completedPoints(study, known->series, known == x ? &Point::x : &Point::y),
              colour);
    const Formula text = both || plane.isLine()
                             ? tex::text(Tr::tr("data"))
                             : tex::sentence(Tr::tr("data (%1 from the model)"),
                                             {tex::name((known == x ? plane.y() : plane.x()).name)});
    plot.legend.push_back({.text = text, .shape = Shape::Square, .colour = colour});
}

/// The curve is that of the starting orbit, which the data is fitted to.
void drawNewCases(Study& study, Plot& plot, const Match& match, size_t index) {
    const Series shown = pointsWithin(match.series, plot.x.range);
    if (shown.times.empty()) return;
    const std::vector<Match> matches{{match.target, shown}};
    const Colour colour = colourOfTarget(study.model(), match.target);
    const Formula name = targetLabel(study.model(), match.target);
    const ModelCurve& model = study.quick(
        "new cases " + std::to_string(index), Key(study.key(), keyOf(matches)),
        [&] { return modelCurves(study.system(), matches, drawingAccuracy, study.control())[0]; });
    plot.marks.emplace_back(Curve{model.curve, {colour, 1.6F, Dash::Dashed}, false, name});
    addBars(plot, shown, colour);
    plot.legend.push_back(
        {.text = tex::sentence(Tr::tr("%1 observed"), {name}), .colour = colour.faded(0.5F)});
}

void drawOverTime(Study& study, Plot& plot) {
    const std::vector<Match> matches = matchesOf(study.scene());
    if (!matches.empty()) showDates(plot.x, study.scene());
    for (const Match& match : matches) {
        std::optional<Function> quantity;
        failureOf([&] { quantity = compileTarget(study.system(), match.target); });
        if (!quantity) continue;
        if (countsNew(study.model(), match.target)) {
            drawNewCases(study, plot, match, &match - matches.data());
            continue;
        }
        const Colour colour = colourOfTarget(study.model(), match.target);
        const Formula name = tex::name(match.target);
        // Only variables are sure to have a curve already.
        if (colour.ink != Ink::Series)
            plot.marks.emplace_back(
                Curve{curveOf(study.system(), *quantity, selectedOrbit(study)), {colour, 2}, false, name});
        Polyline points = pointsOf(match.series);
        std::erase_if(points, [&](Point point) { return !plot.x.range.contains(point.x); });
        addPoints(plot, points, colour);
        plot.legend.push_back(
            {.text = tex::sentence(Tr::tr("%1 observed"), {name}), .shape = Shape::Square, .colour = colour});
    }
}

const Registered<Layer> dataLayer({.order = 650,
                                   .id = "data",
                                   .title = [] { return Tr::tr("Data"); },
                                   .byDefault = true,
                                   .minor = true,
                                   .answer = false,
                                   .draw = drawOnPlane});
const Registered<TimeOverlay> dataOverlay({.order = 100, .draw = drawOverTime});

}  // namespace
}  // namespace retrato
