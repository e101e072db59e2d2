#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/views/phase/phase.h"
#include "core/portrait/field.h"

namespace retrato {
namespace {

/// Up from the diagonal to the graph, across to the diagonal, and so on.
Polyline cobweb(const Orbit& orbit, const Plane& plane, double floor) {
    constexpr int mostSteps = 2000;
    double x = plane.x().of(orbit.state(0));
    Polyline web{{x, floor}};
    for (int k = 1; k < std::min(orbit.points(), mostSteps); ++k) {
        const double next = plane.x().of(orbit.state(k));
        web.insert(web.end(), {{x, next}, {next, next}});
        x = next;
    }
    return web;
}

void addOrbits(Study& study, Plot& plot, double floor) {
    const Plane& plane = planeOf(study);
    for (const int index : shownOrbits(study.scene())) {
        const Colour colour{index == selectedOrbitIndex(study) ? Ink::Accent : Ink::Orbit};
        const Polyline web = cobweb(orbitOf(study, index), plane, floor);
        if (!study.scene().answerHidden)
            plot.marks.emplace_back(Curve{.points = web, .stroke = {colour, 1.3F}, .arrowheads = true});
        plot.marks.emplace_back(Markers{{web[0]}, Shape::Square, colour, 7, {StartHandle, index}});
    }
    if (study.scene().cursor && !study.scene().answerHidden) {
        const double x = plane.x().of(selectedOrbit(study).at(cursorTime(study)));
        plot.marks.emplace_back(Markers{{{x, x}}, Shape::Diamond, {Ink::Accent}, 11});
    }
}

Picture drawCobweb(Study& study) {
    const Plane& plane = planeOf(study);
    const Range range = windowOf(study).x;
    const Colour colour = colourOf(study.model(), plane.x());
    const Formula name = tex::name(plane.x().name);
    const Formula now = name + tex::brackets(tex::name("t"));
    const Formula next = name + tex::brackets(tex::name("t") + tex::op("+") + tex::number(1.0));

    Plot plot;
    plot.x = {{range.at(-0.025), range.at(1.025)}, now, colour};
    plot.y = {plot.x.range, next, colour};
    Polyline graph = graphOf(plane.rate(), range, cursorTime(study));
    for (Point& point : graph) point.y += point.x;
    const Stroke diagonal{{Ink::Muted}, 1.2F, Dash::Dashed};
    plot.marks.emplace_back(Curve{{{range.low, range.low}, {range.high, range.high}}, diagonal});
    plot.marks.emplace_back(Curve{std::move(graph), {colour, 2.4F}});
    plot.legend = {{.text = tex::text(Tr::tr("the map")), .line = Stroke{colour, 2.4F}},
                   {.text = tex::equals(next, now), .line = diagonal}};
    addOrbits(study, plot, std::clamp(0.0, range.low, range.high));

    int index = 0;
    for (const Equilibrium& point : equilibriaOf(study).points) {
        const double x = plane.x().of(point.state);
        if (!study.scene().answerHidden)
            plot.marks.emplace_back(
                Markers{{{x, x}}, shapeOf(point), colourOf(point), 11, {EquilibriumHandle, index++}});
    }
    if (study.scene().orbits.empty()) plot.hint = tex::text(Tr::tr("Click to start an orbit"));
    return {Figure{{{std::move(plot)}}, Tr::tr("Cobweb diagram of %1.").arg(toQt(plane.x().name))},
            phaseControls(study), phaseResponder(study)};
}

const Registered<View> cobwebView({
    .order = 20,
    .id = "cobweb",
    .slot = View::Slot::Main,
    .title = [] { return Tr::tr("Cobweb"); },
    .applies = [](const Model& model) { return model.discrete && model.dimension() == 1; },
    .draw = drawCobweb,
});

}  // namespace
}  // namespace retrato
