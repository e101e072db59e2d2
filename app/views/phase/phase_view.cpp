#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

/// An equilibrium or a nullcline on the edge of the range needs a little room around it.
constexpr double margin = 0.025;

Range padded(Range range) { return {range.at(-margin), range.at(1 + margin)}; }
Range unpadded(Range range) {
    return {range.at(margin / (1 + 2 * margin)), range.at((1 + margin) / (1 + 2 * margin))};
}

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
    if (name != axis.name) words << Tr::tr("all regions");
    words.removeAll(QString());
    return words.isEmpty() ? tex::name(name) : tex::name(name) + tex::text("  " + words.join(", "));
}

void remarkOnSlice(Study& study, Plot& plot) {
    constexpr size_t mostListed = 4;
    const Plane& plane = planeOf(study);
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
    return what + ' ' + found + ' ' + Tr::tr("Arrow keys move a crosshair and Enter starts an orbit there.");
}

/// Most of a frame's work, in parts that do not depend on each other.
void prepareLayers(Study& study) {
    if (study.scene().answerHidden) return;
    windowOf(study);
    const auto shows = [&](const char* id) { return study.scene().layers.value(id, true); };
    std::vector<Errand> errands{[](Study& own) { equilibriaOf(own); }};
    if (shows("nullclines") && !planeOf(study).isLine()) {
        for (const int axis : {0, 1}) errands.emplace_back([axis](Study& own) { nullclineOf(own, axis); });
    }
    if (shows("orbits")) addOrbitErrands(study, errands);
    workAhead(study, errands);
}

Picture drawPhase(Study& study) {
    prepareLayers(study);
    const Scene& scene = study.scene();
    Picture picture{.controls = phaseControls(study)};
    Plot plot = drawLayers(
        study, [&](const Layer& layer) { return !(layer.answer && scene.answerHidden); }, picture.controls);

    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    plot.x = {padded(window.x), axisLabel(study.model(), plane.x()), colourOf(study.model(), plane.x())};
    plot.y = {padded(window.y),
              plane.isLine() ? rateLabel(study.system(), plane.x()) : axisLabel(study.model(), plane.y()),
              colourOf(study.model(), plane.y())};
    plot.navigable = !scene.answerHidden;
    if (plane.isSlice()) remarkOnSlice(study, plot);
    if (study.system().dependsOnTime()) {
        plot.remarks.push_back(tex::sentence(Tr::tr("The field is that of %1."),
                                             {tex::equals(tex::name("t"), tex::number(cursorTime(study)))}));
    }
    if (scene.answerHidden) {
        plot.hint = tex::text(Tr::tr("Click a start, then drag to sketch its orbit"));
    } else if (scene.orbits.empty()) {
        plot.hint = tex::text(Tr::tr("Click to start an orbit"));
    }

    picture.figure = {{{std::move(plot)}}, describePlane(study)};
    picture.respond = [respond = phaseResponder(study)](Scene& changed, Gesture gesture) {
        gesture.window = {unpadded(gesture.window.x), unpadded(gesture.window.y)};
        respond(changed, gesture);
    };
    return picture;
}

const Registered<View> phaseView({.order = 0,
                                  .id = "phase",
                                  .slot = View::Slot::Main,
                                  .title = [] { return Tr::tr("Phase portrait"); },
                                  .draw = drawPhase});

}  // namespace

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
        if (!isOn(layer, study.scene()) || !wanted(layer)) continue;
        if (layer.applies != nullptr && !layer.applies(study.model())) continue;
        // One layer that cannot be drawn does not take the others with it.
        const Formula failure = tex::text(failureOf([&] { layer.draw(study, plot, controls); }));
        if (failure != tex::text({}) && std::ranges::find(plot.remarks, failure) == plot.remarks.end()) {
            plot.remarks.push_back(failure);
        }
    }
    for (ViewControl& viewControl : std::span(controls).subspan(ownControls)) viewControl.ofLayer = true;
    return plot;
}

}  // namespace retrato
