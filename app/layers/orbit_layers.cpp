#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/views/phase/logarithms.h"
#include "app/views/phase/orbit_styles.h"
#include "app/views/phase/phase.h"
#include "core/portrait/field.h"
#include "core/portrait/framing.h"
#include "core/portrait/spacing.h"
#include "core/portrait/streamlines.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

/// The range of like size and place, out of a fixed ladder, so that the background holds still while the
/// view moves a little.
Range snapped(Range range, Range home) {
    const double width = home.width() * std::exp2(std::round(std::log2(range.width() / home.width())));
    const double stride = width / 4;
    const double centre = home.at(0.5) + stride * std::round((range.at(0.5) - home.at(0.5)) / stride);
    return {centre - width / 2, centre + width / 2};
}

int backgroundCount(const System& system) {
    constexpr int mostVariables = 12;
    if (system.dimension() == 1 || system.size() > mostVariables) return 0;
    if (!isOrdinary(system)) return 0;
    if (hasTidyPast(system)) return 12;
    if (system.dimension() == 2) return system.discrete() ? 3 : 2;
    return system.model().flows.empty() ? 0 : 4;
}

/// The model as the frame has it. Spacing the background by this, and not by the sliders, keeps its starts
/// still during a drag, and the same whenever the scene is opened.
const System& homeSystem(Study& study) {
    const Values held = framedValues(study.scene());
    return study.quick("home", Key(held.parameters, held.starts, held.ranges), [&] {
        const System system(study.system().modelPtr(), held);
        return study.framing() != nullptr ? study.framing()->applyTo(system) : system;
    });
}

Key lineKey(Study& study, const Window& window, const Vector& start) {
    return Key(study.system().parameters(), study.system().timeSpan(), window, start);
}

const Polyline& followed(Study& study, const std::string& id, const Vector& start, bool backwards) {
    const Window window = windowOf(study);
    return study.quick(id + (backwards ? " past" : " future"), lineKey(study, window, start), [&] {
        return followInPlane(study.system(), planeOf(study), window, start, backwards, study.control());
    });
}

const Polyline& backgroundLine(Study& study, int index, const Vector& start, bool backwards) {
    return followed(study, "background " + std::to_string(index), start, backwards);
}

const Polyline& pastOf(Study& study, int index) {
    return followed(study, "orbit " + std::to_string(index), orbitStart(study, index), true);
}

const Polyline& lineOf(Study& study, int index) {
    const Window window = windowOf(study);
    const Orbit& orbit = orbitOf(study, index);
    const Key key = lineKey(study, window, {orbit.state(0).begin(), orbit.state(0).end()});
    return study.quick("line " + std::to_string(index), Key(key, logarithmsOf(study), orbit.points()), [&] {
        const Plane& plane = planeOf(study);
        if (const EvenCoordinates even(study); even.differ() && !orbit.discrete()) {
            const auto project = [&](std::span<const double> state) { return even.of(plane.project(state)); };
            return even.toData(traceOrbit(orbit, project, even.of(window)));
        }
        return orbit.discrete() ? orbitPoints(orbit, plane) : traceOrbit(orbit, plane, window);
    });
}

void addPath(Plot& plot, bool discrete, Polyline points, Stroke stroke, Handle handle,
             const QString& label = {}) {
    const Formula name = label.isEmpty() ? Formula() : tex::text(label);
    if (!discrete) {
        plot.marks.emplace_back(Curve{.points = std::move(points),
                                      .stroke = stroke,
                                      .arrowheads = true,
                                      .label = name,
                                      .handle = handle});
        return;
    }
    // The thread between iterates only shows their order, and a cloud of them is clearer without it.
    constexpr size_t mostThreaded = 400;
    if (points.size() <= mostThreaded) {
        plot.marks.emplace_back(Curve{
            .points = points, .stroke = {stroke.colour.faded(0.3F), 1}, .label = name, .handle = handle});
    }
    plot.marks.emplace_back(
        Markers{.at = std::move(points), .colour = stroke.colour, .size = 1 + 1.5F * stroke.width});
}

bool showsPast(Study& study) {
    return hasTidyPast(study.system()) && study.scene().layers.value("past", true) &&
           !EvenCoordinates(study).differ();
}

void drawBackground(Study& study, Plot& plot) {
    const std::vector<Vector> starts = backgroundStarts(study);
    if (starts.empty()) return;
    StreamlineSpacer spacer(windowOf(study));
    for (const int index : shownOrbits(study.scene())) spacer.add(lineOf(study, index));
    int index = 0;
    for (const Vector& start : starts) {
        const Polyline past = showsPast(study) ? backgroundLine(study, index, start, true) : Polyline();
        const Polyline& future = backgroundLine(study, index++, start, false);
        // Only in a true phase plane do orbits never cross.
        addPath(plot, study.system().discrete(),
                hasTidyPast(study.system()) ? spacer.addTrimmed(past, future) : future,
                {Colour{Ink::Orbit}.faded(0.55F), 1.2F}, {});
    }
}

/// The selected orbit comes last, so that it lies on top.
std::vector<int> inDrawingOrder(Study& study) {
    std::vector<int> order = shownOrbits(study.scene());
    std::ranges::stable_partition(
        order, [selected = selectedOrbitIndex(study)](int index) { return index != selected; });
    return order;
}

Colour colourOfOrbit(Study& study, int index) {
    return styleOf(study.scene(), index)
        .colour.value_or(Colour{index == selectedOrbitIndex(study) ? Ink::Accent : Ink::Orbit});
}

void drawPast(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (!showsPast(study)) return;
    for (const int index : inDrawingOrder(study)) {
        // A long past is a slow spiral, which would blot.
        constexpr size_t longestPast = 500;
        Polyline past = pastOf(study, index);
        if (past.size() > longestPast) past = StreamlineSpacer(windowOf(study)).addTrimmed(past, {});
        addPath(plot, false, std::move(past), {colourOfOrbit(study, index).faded(0.5F), 1.4F},
                {OrbitHandle, index});
    }
}

void drawOrbits(Study& study, Plot& plot, std::vector<ViewControl>&) {
    drawBackground(study, plot);
    const Plane& plane = planeOf(study);
    const bool discrete = study.system().discrete();
    for (const int index : inDrawingOrder(study)) {
        const Orbit& orbit = orbitOf(study, index);
        const bool selected = index == selectedOrbitIndex(study);
        // A long tangle, as on a strange attractor, needs a finer pen.
        const bool tangled = plane.isSlice() && orbit.points() > 1000;
        const Stroke stroke{colourOfOrbit(study, index), tangled ? 1 : selected ? 2.6F : 2};
        // On a line, a jump lies along the orbit itself.
        if (!plane.isLine())
            addJumps(plot, traceJumps(orbit, [&](auto state) { return plane.project(state); }), stroke);
        addPath(plot, discrete, lineOf(study, index), stroke, {OrbitHandle, index},
                styleOf(study.scene(), index).label);
    }
}

void drawStarts(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Plane& plane = planeOf(study);
    for (const int index : inDrawingOrder(study)) {
        // A square, since discs and rings mean equilibria.
        plot.marks.emplace_back(Markers{{plane.project(orbitStart(study, index))},
                                        Shape::Square,
                                        colourOfOrbit(study, index),
                                        7,
                                        {StartHandle, index}});
    }
}

void drawCursor(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (!study.scene().cursor) return;
    const Point at = planeOf(study).project(selectedOrbit(study).at(cursorTime(study)));
    plot.marks.emplace_back(Markers{{at}, Shape::Halo, {Ink::Accent}, 20});
    plot.marks.emplace_back(Markers{{at}, Shape::Diamond, {Ink::Accent}, 11});
}

const Registered<Layer> pastLayer({
    .order = 390,
    .id = "past",
    .title = [] { return Tr::tr("Orbits backwards in time"); },
    .applies =
        [](const Model& model) { return model.dimension() == 2 && !model.discrete && hasFixedField(model); },
    .byDefault = true,
    .minor = true,
    .draw = drawPast,
});
const Registered<Layer> orbitLayer({.order = 400,
                                    .id = "orbits",
                                    .title = [] { return Tr::tr("Orbits"); },
                                    .byDefault = true,
                                    .draw = drawOrbits});
const Registered<Layer> startLayer({.order = 590,
                                    .id = "starts",
                                    .title = [] { return Tr::tr("Starting points"); },
                                    .byDefault = true,
                                    .minor = true,
                                    .answer = false,
                                    .draw = drawStarts});
const Registered<Layer> cursorLayer({.order = 700,
                                     .id = "cursor",
                                     .title = [] { return Tr::tr("Time cursor"); },
                                     .byDefault = true,
                                     .minor = true,
                                     .draw = drawCursor});

}  // namespace

std::vector<int> shownOrbits(const Scene& scene) {
    std::vector<int> shown;
    for (int index = scene.startOrbit ? 0 : 1; index <= std::ssize(scene.orbits); ++index)
        if (!styleOf(scene, index).hidden) shown.push_back(index);
    return shown;
}

void addOrbitErrands(Study& study, std::vector<Errand>& errands) {
    const bool past = showsPast(study);
    int count = 0;
    for (const Vector& start : backgroundStarts(study)) {
        errands.emplace_back([start, past, index = count++](Study& own) {
            backgroundLine(own, index, start, false);
            if (past) backgroundLine(own, index, start, true);
        });
    }
    for (const int index : shownOrbits(study.scene())) {
        errands.emplace_back([index, past](Study& own) {
            lineOf(own, index);
            if (past) pastOf(own, index);
        });
    }
}

std::vector<Vector> backgroundStarts(Study& study) {
    if (!study.scene().autoOrbits || backgroundCount(study.system()) == 0 || EvenCoordinates(study).differ())
        return {};
    std::vector<Vector> states;
    // The values that the frame is held for may be the ones that are wrong; then there is simply no
    // background.
    failureOf([&] {
        const System& home = homeSystem(study);
        const Window shown = windowOf(study);
        const Window opening = openingWindowOf(study);
        const Window window{snapped(shown.x, opening.x), snapped(shown.y, opening.y)};
        const auto& starts =
            study.quick("background starts", Key(home.parameters(), home.start(), window), [&] {
                const Plane plane(home, home.start());
                const Polyline own = followInPlane(home, plane, window, home.start(), false, study.control());
                return spacedStarts(home, plane, window, {own}, backgroundCount(home), study.control());
            });
        const Plane plane =
            study.system().dimension() == 2 ? planeOf(study) : Plane(study.system(), study.system().start());
        for (const Point start : starts) {
            if (feasibleAt(plane, start)) states.push_back(plane.lift(start));
        }
    });
    return states;
}

}  // namespace retrato
