#include "app/study/dynamics_results.h"
#include "app/study/portrait_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/legend.h"
#include "app/views/phase/orbit_styles.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

/// The first lag of the horizontal axis, or else the first of all.
int shownLag(Study& study) {
    const std::vector<Lag>& lags = study.model().lags;
    const auto own = std::ranges::find(lags, planeOf(study).x().variables[0], &Lag::variable);
    return own == lags.end() ? 0 : static_cast<int>(own - lags.begin());
}

Point delayedPoint(const System& system, const Orbit& orbit, int lag, double t) {
    const int variable = system.model().lags[lag].variable;
    const double then = t - system.delays()[lag];
    return {orbit.at(t)[variable],
            (then < orbit.time(0) ? system.history()(orbit.state(0), then) : orbit.at(then))[variable]};
}

Polyline delayedLine(const System& system, const Orbit& orbit, int lag) {
    constexpr int enoughPoints = 600;
    const int parts = (orbit.points() < 3 * enoughPoints ? 3 : 1) + enoughPoints / orbit.points();
    Polyline line;
    for (int point = 0; point + 1 < orbit.points(); ++point) {
        if (orbit.jumpsAt(point)) line.push_back({NAN, NAN});
        const Range step{orbit.time(point), orbit.time(point + 1)};
        for (int part = 0; part < parts && step.width() > 0; ++part)
            line.push_back(delayedPoint(system, orbit, lag, step.at(static_cast<double>(part) / parts)));
    }
    line.push_back(delayedPoint(system, orbit, lag, orbit.endTime()));
    return line;
}

const Polyline& delayedLineOf(Study& study, int index, int lag) {
    const Orbit& orbit = orbitOf(study, index);
    return study.quick("delayed line " + std::to_string(index),
                       Key(study.key(), orbit.state(0), orbit.points(), lag),
                       [&] { return delayedLine(study.system(), orbit, lag); });
}

void addDelayedOrbits(Study& study, int lag, Plot& plot) {
    std::vector<Errand> errands;
    for (const int index : shownOrbits(study.scene()))
        errands.emplace_back([=](Study& own) { delayedLineOf(own, index, lag); });
    workAhead(study, errands);
    for (const int index : shownOrbits(study.scene())) {
        const bool selected = index == selectedOrbitIndex(study);
        const OrbitStyle style = styleOf(study.scene(), index);
        const Colour colour = style.colour.value_or(Colour{selected ? Ink::Accent : Ink::Orbit});
        const Orbit& orbit = orbitOf(study, index);
        const Polyline& line = delayedLineOf(study, index, lag);
        if (!study.scene().answerHidden)
            plot.marks.emplace_back(Curve{line,
                                          {colour, orbit.points() > 1500 ? 1
                                                   : selected            ? 2.2F
                                                                         : 1.7F},
                                          true,
                                          style.label.isEmpty() ? Formula() : tex::text(style.label),
                                          {OrbitHandle, index}});
        plot.marks.emplace_back(Markers{{line.front()}, Shape::Square, colour, 7, {StartHandle, index}});
    }
    if (study.scene().cursor && !study.scene().answerHidden) {
        const Point at = delayedPoint(study.system(), selectedOrbit(study), lag, cursorTime(study));
        plot.marks.emplace_back(Markers{{at}, Shape::Diamond, {Ink::Accent}, 11});
    }
}

/// The path of a cycle with a delay is evenly spaced in time.
void addDelayedCycles(Study& study, int lag, Plot& plot) {
    if (study.scene().answerHidden || !study.system().hasDelays() ||
        !study.scene().layers.value("cycles", true))
        return;
    const int variable = study.model().lags[lag].variable;
    for (const Cycle& cycle : presentCycles(study)) {
        const auto steps = static_cast<double>(cycle.path.size() - 1);
        const double back = steps * (1 - std::fmod(study.system().delays()[lag] / cycle.period, 1));
        Polyline line;
        for (const Vector& state : cycle.path) {
            const double place = std::fmod(static_cast<double>(line.size()) + back, steps);
            const auto before = static_cast<size_t>(place);
            line.push_back(
                {state[variable], std::lerp(cycle.path[before][variable], cycle.path[before + 1][variable],
                                            place - std::floor(place))});
        }
        const Stroke stroke{colourOf(cycle.stability), 3.2F};
        plot.marks.emplace_back(Curve{std::move(line), stroke, true});
        addOnce(plot.legend, {tex::text(nameOf(study.system(), cycle)), stroke, {}, stroke.colour});
    }
}

const Registered<View> delayView(
    {.order = 15,
     .id = "delay",
     .slot = View::Slot::Main,
     .title = [] { return Tr::tr("Delayed self"); },
     .applies = [](const Model& model) { return model.hasDelays() && model.dimension() > 1; },
     .draw = drawAgainstDelayed});

}  // namespace

Picture drawAgainstDelayed(Study& study) {
    const Model& model = study.model();
    const int lag = shownLag(study);
    const int variable = model.lags[lag].variable;
    const StateAxis axis{model.variables[variable].name, {variable}};
    const Range range = padded(rangeOf(study, axis));
    const Formula time = tex::name(model.independent);
    const std::optional<Term> written = toTerm(model, model.graph, model.lags[lag].delay);
    const Formula delay = written && written->kind != Term::Kind::Sum
                              ? tex::term(*written)
                              : tex::number(study.system().delays()[lag]);
    Plot plot;
    plot.x = {range, tex::name(axis.name) + tex::brackets(time), colourOf(model, variable)};
    plot.y = {range, tex::name(axis.name) + tex::brackets(time + tex::op("−") + delay),
              colourOf(model, variable)};
    plot.marks.emplace_back(
        Curve{{{range.low, range.low}, {range.high, range.high}}, {{Ink::Muted}, 1, Dash::Dashed}});
    addDelayedOrbits(study, lag, plot);
    addDelayedCycles(study, lag, plot);
    for (int index = 0; const Equilibrium& point : equilibriaOf(study).points) {
        if (study.scene().answerHidden) break;
        const double x = point.state[variable];
        plot.marks.emplace_back(
            Markers{{{x, x}}, shapeOf(point), colourOf(point), 12, {EquilibriumHandle, index++}});
        addOnce(plot.legend, {tex::text(nameOf(point)), {}, shapeOf(point), colourOf(point)});
    }
    const bool line = planeOf(study).isLine();
    if (line && study.scene().orbits.empty()) plot.hint = tex::text(Tr::tr("Click to start an orbit"));
    Picture picture{
        Figure{{{std::move(plot)}}, Tr::tr("%1 against its own delayed value.").arg(toQt(axis.name))}};
    if (!line) return picture;
    picture.controls = phaseControls(study);
    picture.respond = phaseResponder(study);
    return picture;
}

}  // namespace retrato
