#include "app/scene/frame.h"
#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/views/phase/angles.h"
#include "app/views/phase/phase.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

/// Layers from this one on draw projected states; those below it draw functions of the plane.
constexpr int firstLayerOfStates = 380;

Formula rateLabel(const System& system, const StateAxis& axis) {
    if (system.discrete()) return tex::name("Δ") + tex::name(axis.name);
    return axis.variables.size() == 1 ? tex::name(axis.name + "'")
                                      : tex::brackets(tex::name(axis.name)) + tex::op("′");
}

Formula axisLabel(const Model& model, const StateAxis& axis) {
    const std::string name = shortName(model, axis);
    QStringList words{name.find('+') == std::string::npos
                          ? localized(model.variables[axis.variables[0]].meaning)
                          : QString()};
    if (name != axis.name) words << (model.grouped ? Tr::tr("all groups") : Tr::tr("all regions"));
    words.removeAll(QString());
    return words.isEmpty() ? tex::name(name) : tex::name(name) + tex::text("  " + words.join(", "));
}

void remarkOnSlice(Study& study, Plot& plot) {
    constexpr size_t mostListed = 4;
    const Plane& plane = planeOf(study);
    if (!study.scene().layers.value("field") && !study.scene().layers.value("nullclines")) {
        plot.remarks.push_back(tex::text(Tr::tr("Orbits are projected onto this plane.")));
        return;
    }
    if (plane.held().empty() || plane.held().size() > mostListed) {
        plot.remarks.push_back(tex::text(Tr::tr("Orbits are projected; the field is a slice.")));
        return;
    }
    const Vector state = plane.lift({});
    std::vector<Formula> held;
    for (const int variable : plane.held()) {
        held.push_back(
            tex::equals(tex::name(study.model().variables[variable].name), tex::number(state[variable], 2)));
    }
    plot.remarks.push_back(
        tex::sentence(Tr::tr("Orbits are projected; the field is a slice at %1."), {tex::list(held)}));
}

QString describePlane(Study& study) {
    const Plane& plane = planeOf(study);
    const QString what =
        plane.isLine() ? Tr::tr("Phase line of %1.").arg(toQt(plane.x().name))
                       : Tr::tr("Phase plane of %1 and %2.").arg(toQt(plane.x().name), toQt(plane.y().name));
    QString found;
    failureOf([&] {
        const std::vector<Equilibrium>& points = equilibriaOf(study).points;
        found = Tr::tr("Equilibria: %1, of which stable: %2.")
                    .arg(points.size())
                    .arg(std::ranges::count(points, Stability::Stable, &Equilibrium::stability));
    });
    return what + ' ' + found;
}

/// Most of a frame's work, in parts that do not depend on each other.
void prepareLayers(Study& study) {
    if (study.scene().answerHidden) return;
    windowOf(study);
    const auto shows = [&](const char* id) { return study.scene().layers.value(id, true); };
    std::vector<Errand> errands{[](Study& own) { equilibriaOf(own); }};
    if (shows("nullclines") && study.system().dimension() == 2 && hasField(study.model())) {
        for (const int axis : {0, 1})
            errands.emplace_back([axis](Study& own) { nullclineOf(own, axis, true); });
    }
    if (shows("orbits")) addOrbitErrands(study, errands);
    workAhead(study, errands);
}

void setAxes(Study& study, Plot& plot) {
    const Model& model = study.model();
    const Plane& plane = planeOf(study);
    const Window shown = shownWindowOf(study);
    if (plane.isPolar()) {
        const auto label = [&](const char* function) {
            return tex::name(plane.x().name) +
                   Formula{Formula::Kind::Upright, QString(" %1 ").arg(function)} + tex::name(plane.y().name);
        };
        plot.x = {shown.x, label("cos")};
        plot.y = {shown.y, label("sin")};
    } else {
        plot.x = axisFor(model, plane.x(), shown.x);
        plot.y = plane.isLine() ? Axis{shown.y, rateLabel(study.system(), plane.x())}
                                : axisFor(model, plane.y(), shown.y);
    }
    plot.equalScales = plot.exactRanges = hasEqualScales(study);
    plot.x.logarithmic = logarithmsOf(study)[0];
    plot.y.logarithmic = logarithmsOf(study)[1];
}

/// Says where the equilibria are that are off view. True if there are any, or the selected orbit has left
/// too.
bool pointBeyondEdges(Study& study, Plot& plot) {
    constexpr size_t mostPointers = 4;
    const Plane& plane = planeOf(study);
    const Window shown = shownWindowOf(study);
    const auto remoteness = [&](Point p) {
        return std::max(std::abs(shown.x.fraction(p.x) - 0.5),
                        plane.isLine() ? 0 : std::abs(shown.y.fraction(p.y) - 0.5));
    };
    std::vector<EdgePointer> pointers;
    for (const Equilibrium& point : equilibriaOf(study).points) {
        const Point at = plane.project(point.state);
        const Formula place = plane.isLine()
                                  ? tex::number(at.x)
                                  : tex::brackets(tex::list({tex::number(at.x), tex::number(at.y)}));
        if (remoteness(at) > 0.5) pointers.push_back({at, place, colourOf(point)});
    }
    std::ranges::sort(pointers, {}, [&](const EdgePointer& pointer) { return remoteness(pointer.at); });
    pointers.resize(std::min(pointers.size(), mostPointers));
    const Orbit& orbit = selectedOrbit(study);
    if (frameIsHeld(study.scene()) && orbit.ending() == Ending::Finished &&
        !shownOrbits(study.scene()).empty()) {
        const Polyline points = orbitPoints(orbit, plane);
        if (std::ranges::all_of(points, [&](Point p) { return remoteness(p) > 0.5; }))
            pointers.push_back({points.front(), tex::text(Tr::tr("orbit")), {Ink::Accent}});
    }
    plot.marks.insert(plot.marks.end(), pointers.begin(), pointers.end());
    return !pointers.empty();
}

Picture drawPhase(Study& study) {
    if (study.model().hasDelays() && planeOf(study).isLine()) return drawAgainstDelayed(study);
    prepareLayers(study);
    const Scene& scene = study.scene();
    Picture picture{.controls = phaseControls(study)};
    Plot plot = drawLayers(
        study, [&](const Layer& layer) { return !(layer.answer && scene.answerHidden); }, picture.controls);

    const Plane& plane = planeOf(study);
    setAxes(study, plot);
    bool lost = false;
    if (!scene.answerHidden) failureOf([&] { lost = pointBeyondEdges(study, plot); });
    plot.navigable = !scene.answerHidden;
    if (plane.isSlice() && hasField(study.model())) remarkOnSlice(study, plot);
    if (study.model().hasDelays()) {
        plot.remarks.push_back(tex::text(Tr::tr("With a delay there is no field, and orbits may cross.")));
    } else if (study.system().dependsOnTime()) {
        plot.remarks.push_back(tex::sentence(
            Tr::tr("The field is that of %1."),
            {tex::equals(tex::name(study.model().independent), tex::number(cursorTime(study)))}));
    }
    if (scene.answerHidden) {
        plot.hint = tex::text(Tr::tr("Click a start, then drag to sketch its orbit"));
    } else if (lost && frameIsHeld(scene) && !study.system().statedRange(plane.x().variables[0])) {
        plot.hint = tex::text(Tr::tr("Press R to fit the frame"));
    } else if (scene.orbits.empty()) {
        plot.hint = tex::text(Tr::tr("Click to start an orbit"));
    }

    picture.figure = {{{std::move(plot)}},
                      describePlane(study),
                      Tr::tr("Arrow keys move a crosshair and Enter starts an orbit there.")};
    if (plane.isLine() && plane.turns(0) && !study.model().discrete)
        picture.figure.panels.push_back({phaseCircle(study), 0.6F});
    picture.respond = [respond = phaseResponder(study), logarithms = logarithmsOf(study)](Scene& changed,
                                                                                          Gesture gesture) {
        gesture.window = {unpadded(gesture.window.x, logarithms[0]),
                          unpadded(gesture.window.y, logarithms[1])};
        if (gesture.panel == 0) respond(changed, gesture);
    };
    picture.menu = phaseMenu(study);
    picture.zoomsUp = !plane.isLine();
    return picture;
}

const Registered<View> phaseView({.order = 0,
                                  .id = "phase",
                                  .slot = View::Slot::Main,
                                  .title = [] { return Tr::tr("Phase portrait"); },
                                  .draw = drawPhase});

}  // namespace

void addGraph(Plot& plot, const Polyline& points, Stroke stroke, const Formula& label) {
    Polyline line;
    Polyline jumps;
    line.reserve(points.size());
    for (const Point point : points) {
        if (!line.empty() && line.back().x == point.x && line.back().y != point.y) {
            jumps.insert(jumps.end(), {line.back(), point, {NAN, NAN}});
            line.push_back({NAN, NAN});
        }
        line.push_back(point);
    }
    addJumps(plot, std::move(jumps), stroke);
    plot.marks.emplace_back(Curve{std::move(line), stroke, false, label});
}

void addJumps(Plot& plot, Polyline jumps, Stroke stroke) {
    if (!jumps.empty())
        plot.marks.emplace_back(
            Curve{std::move(jumps), {stroke.colour, std::max(0.7F * stroke.width, 1.3F), Dash::Dotted}});
}

Axis axisFor(const Model& model, const StateAxis& axis, Range range) {
    const bool angle = axis.variables.size() == 1 && model.variables[axis.variables[0]].angle;
    return {.range = range,
            .label = axisLabel(model, axis),
            .colour = colourOf(model, axis),
            .numbering = angle ? Axis::Numbering::Pi : Axis::Numbering::Plain};
}

std::string shortName(const Model& model, const StateAxis& axis) {
    QStringList bases;
    for (const int variable : axis.variables) bases << toQt(model.variables[variable].base);
    bases.removeDuplicates();
    const bool everywhere =
        model.regions.size() > 1 && axis.variables.size() == bases.size() * model.regions.size();
    return everywhere ? bases.join(" + ").toStdString() : axis.name;
}

const Plane& widestPlane(Study& study) {
    const Plane& plane = planeOf(study);
    if (plane.held().empty()) return plane;
    const Window window = windowOf(study);
    Vector anchor = plane.lift({window.x.high, window.y.high});
    for (const int variable : plane.held()) {
        if (study.model().variables[variable].compartment) anchor[variable] = 0;
    }
    return study.quick("widest plane", Key(study.key(), anchor),
                       [&] { return Plane(study.system(), anchor); });
}

Plot drawLayers(Study& study, const std::function<bool(const Layer&)>& wanted,
                std::vector<ViewControl>& controls) {
    Plot plot;
    const Window window = windowOf(study);
    plot.x.range = window.x;
    plot.y.range = window.y;
    const size_t ownControls = controls.size();
    for (const Layer& layer : Registered<Layer>::all()) {
        if (!isOn(layer, study.scene(), study.model()) || !wanted(layer)) continue;
        if (layer.applies != nullptr && !layer.applies(study.model())) continue;
        const bool unasked = !layer.byDefault && !study.scene().layers.contains(layer.id);
        if (unasked && logarithmsOf(study) != std::array{false, false}) continue;
        const size_t marks = plot.marks.size();
        const size_t remarks = plot.remarks.size();
        // One layer that cannot be drawn does not take the others with it.
        const Formula failure = tex::text(failureOf([&] { layer.draw(study, plot, controls); }));
        if (failure != tex::text({}) && std::ranges::find(plot.remarks, failure) == plot.remarks.end()) {
            plot.remarks.push_back(failure);
        }
        if (unasked) plot.remarks.resize(remarks);
        if (layer.order >= firstLayerOfStates) cutCylinder(planeOf(study), plot.marks, marks);
    }
    for (ViewControl& viewControl : std::span(controls).subspan(ownControls)) viewControl.ofLayer = true;
    return plot;
}

}  // namespace retrato
