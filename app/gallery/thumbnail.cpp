#include "app/gallery/thumbnail.h"

#include "app/view/view.h"

namespace retrato {
namespace {

constexpr float shrinking = 0.65F;

/// Makes a mark suit a small picture; false if it has no place in one.
bool shrink(Mark& mark) {
    if (auto* curve = std::get_if<Curve>(&mark)) {
        curve->label = {};
        curve->arrowheads = false;
        curve->stroke.width *= shrinking;
    }
    if (auto* diagram = std::get_if<Diagram>(&mark)) {
        for (Diagram::Arc& arc : diagram->arcs) arc.label = {};
        for (Diagram::Vertex& vertex : diagram->vertices) {
            vertex.text = {};
            vertex.radius *= shrinking * shrinking;
        }
    }
    if (auto* markers = std::get_if<Markers>(&mark)) {
        markers->size *= shrinking;
        return markers->shape != Shape::Halo;
    }
    return !std::holds_alternative<Label>(mark) && !std::holds_alternative<Arrows>(mark);
}

}  // namespace

Figure thumbnailOf(Scene scene, const Control& control) {
    const QStringList shown{"feasible", "field",  "nullclines", "past",
                            "orbits",   "cycles", "equilibria", "data"};
    for (const Layer& layer : Registered<Layer>::all()) scene.layers[layer.id] = shown.contains(layer.id);
    Study study = Study::ofPictures(std::move(scene), control);
    Figure small;
    for (Panel& panel : mainViewOf(study.scene(), study.model()).draw(study).figure.panels) {
        auto* plot = std::get_if<Plot>(&panel.content);
        if (plot == nullptr) continue;
        Plot bare{.x = {plot->x.range},
                  .y = {.range = plot->y.range, .logarithmic = plot->y.logarithmic},
                  .framed = false,
                  .equalScales = plot->equalScales};
        for (Mark& mark : plot->marks)
            if (shrink(mark)) bare.marks.push_back(std::move(mark));
        small.panels.push_back({std::move(bare)});
        break;
    }
    return small;
}

}  // namespace retrato
