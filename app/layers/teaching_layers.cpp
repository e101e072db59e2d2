#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/view/user_curves.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

/// Turns a mark into a pale copy that takes no clicks and has no label; false if it has no such form.
bool fade(Mark& mark) {
    constexpr float paleness = 0.35F;
    if (auto* curve = std::get_if<Curve>(&mark)) {
        *curve = {std::move(curve->points),
                  {curve->stroke.colour.faded(paleness), curve->stroke.width, Dash::Dotted}};
        curve->stroke.colour.opacity *= 1.6F;
        return true;
    }
    if (auto* markers = std::get_if<Markers>(&mark)) {
        markers->colour = markers->colour.faded(paleness);
        markers->handle = {};
        return markers->shape != Shape::Halo;
    }
    return false;
}

std::vector<Mark> ghostMarks(Study& study) {
    Scene pinned = study.scene();
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    pinned.values = *pinned.ghost;
    pinned.values.axes = study.scene().values.axes;
    holdFrame(study.scene(), pinned);
    setZoom(pinned, zoomNameOf(plane, 0), window.x);
    if (!plane.isLine()) setZoom(pinned, zoomNameOf(plane, 1), window.y);
    pinned.autoOrbits = false;
    pinned.cursor.reset();

    Study then = Study::ofPictures(pinned, study.control());
    std::vector<ViewControl> unused;
    const QStringList kept{"nullclines", "orbits", "equilibria", plane.isLine() ? "field" : ""};
    std::vector<Mark> marks;
    for (Mark& mark :
         drawLayers(then, [&](const Layer& layer) { return kept.contains(layer.id); }, unused).marks) {
        if (fade(mark)) marks.push_back(std::move(mark));
    }
    return marks;
}

void drawGhost(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Scene& scene = study.scene();
    if (!scene.ghost) return;
    const Key key(scene.ghost->parameters, scene.ghost->starts, scene.ghost->ranges, windowOf(study),
                  scene.orbits, scene.startOrbit, scene.selectedOrbit, scene.layers.keys(),
                  scene.layers.values());
    const std::vector<Mark>& marks = study.quick("ghost marks", key, [&] { return ghostMarks(study); });
    plot.marks.insert(plot.marks.end(), marks.begin(), marks.end());
    plot.legend.push_back({.text = tex::text(Tr::tr("pinned")),
                           .line = Stroke{Colour{Ink::Accent}.faded(0.56F), 2.6F, Dash::Dotted}});
}

void drawAnnotations(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Stroke chalk{Colour::ofSeries(3), 3};
    for (const Polyline& sketch : study.scene().sketches) plot.marks.emplace_back(Curve{sketch, chalk});
    if (!study.scene().sketches.empty())
        plot.legend.push_back({.text = tex::text(Tr::tr("sketch")), .line = chalk});
    int index = 0;
    for (const Note& note : study.scene().notes) {
        plot.marks.emplace_back(Label{.at = note.at,
                                      .text = tex::text(note.text),
                                      .placing = Label::Placing::Note,
                                      .handle = {NoteHandle, index++}});
    }
}

void drawUserCurves(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Plane& plane = planeOf(study);
    if (plane.isPolar() || plane.x().variables.size() != 1 || plane.y().variables.size() > 1) return;
    const auto quantity = [](const StateAxis& axis) {
        return AxisQuantity{AxisQuantity::Kind::Variable, axis.variables.empty() ? -1 : axis.variables[0]};
    };
    addUserCurves(study, quantity(plane.x()), quantity(plane.y()), shownWindowOf(study), plot);
}

const Registered<Layer> userCurvesLayer({.order = 300,
                                         .id = "curves",
                                         .title = [] { return Tr::tr("The model's own curves"); },
                                         .applies = [](const Model& model) { return !model.curves.empty(); },
                                         .byDefault = true,
                                         .answer = false,
                                         .draw = drawUserCurves});

const Registered<Layer> ghostLayer({.order = 190,
                                    .id = "ghost",
                                    .title = [] { return Tr::tr("Pinned picture"); },
                                    .byDefault = true,
                                    .minor = true,
                                    .answer = false,
                                    .draw = drawGhost});
const Registered<Layer> noteLayer({.order = 800,
                                   .id = "notes",
                                   .title = [] { return Tr::tr("Notes and sketches"); },
                                   .byDefault = true,
                                   .minor = true,
                                   .answer = false,
                                   .draw = drawAnnotations});

}  // namespace
}  // namespace retrato
