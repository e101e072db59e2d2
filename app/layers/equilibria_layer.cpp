#include <algorithm>
#include <cmath>

#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/view/legend.h"
#include "app/view/view.h"
#include "core/expression/derivative.h"
#include "core/expression/factors.h"
#include "core/model/tallies.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

/// Beyond this many, markers shrink and eigendirections are drawn for the selected one alone.
constexpr size_t crowd = 40;

Formula legendOfSet(Stability stability) {
    if (stability == Stability::Stable) return tex::text(Tr::tr("attracting equilibria"));
    return tex::text(stability == Stability::Unstable ? Tr::tr("repelling equilibria")
                                                      : Tr::tr("equilibria"));
}

void drawCurve(const EquilibriumSet& set, const Plane& plane, Plot& plot) {
    // A step takes the verdict of whichever end has one, so stretches meet at the point of change.
    const auto stabilityOf = [&](size_t step) {
        return set.stability[set.stability[step] == Stability::Undecided ? step + 1 : step];
    };
    for (size_t step = 0; step + 1 < set.points.size();) {
        const Stability stability = stabilityOf(step);
        Polyline line{plane.project(set.points[step])};
        while (step + 1 < set.points.size() && stabilityOf(step) == stability)
            line.push_back(plane.project(set.points[++step]));
        if (std::ranges::count(line, line.front()) == std::ssize(line)) {
            // Seen end on.
            plot.marks.emplace_back(Markers{{line.front()}, shapeOf(stability), colourOf(stability)});
            addOnce(plot.legend, {legendOfSet(stability), {}, shapeOf(stability), colourOf(stability)});
            continue;
        }
        const Dash dash = stability == Stability::Stable     ? Dash::Solid
                          : stability == Stability::Unstable ? Dash::Dashed
                                                             : Dash::Dotted;
        const Stroke stroke{colourOf(stability), 4, dash};
        if (dash != Dash::Solid) plot.marks.emplace_back(Curve{line, {{Ink::Paper}, stroke.width}});
        plot.marks.emplace_back(Curve{std::move(line), stroke});
        addOnce(plot.legend, {legendOfSet(stability), stroke, {}, stroke.colour});
    }
}

void drawSamples(const EquilibriumSet& set, const Plane& plane, Plot& plot) {
    for (const Stability stability :
         {Stability::Undecided, Stability::Neutral, Stability::Unstable, Stability::Stable}) {
        // Samples of both kinds may fall on one point of the plane, so a ring has room for a dot.
        Markers markers{
            {}, shapeOf(stability), colourOf(stability), stability == Stability::Stable ? 6.0F : 11.0F};
        for (size_t k = 0; k < set.points.size(); ++k) {
            if (set.stability[k] == stability) markers.at.push_back(plane.project(set.points[k]));
        }
        if (markers.at.empty()) continue;
        addOnce(plot.legend, {legendOfSet(stability), {}, markers.shape, markers.colour});
        plot.marks.emplace_back(std::move(markers));
    }
    const Formula remark =
        tex::text(Tr::tr("Small markers sample a set of equilibria of dimension %1.").arg(set.dimension));
    if (std::ranges::count(plot.remarks, remark) == 0) plot.remarks.push_back(remark);
}

void drawEquilibria(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Equilibria& equilibria = equilibriaOf(study);
    const Plane& plane = planeOf(study);
    for (const EquilibriumSet& set : equilibria.sets)
        (set.dimension == 1 ? drawCurve : drawSamples)(set, plane, plot);
    const float size = equilibria.points.size() > crowd ? 8 : 12;
    for (const Equilibrium& point : equilibria.pseudo) {
        plot.marks.emplace_back(
            Markers{{plane.project(point.state)}, Shape::Square, colourOf(point), size - 2});
        addOnce(plot.legend, {tex::text(pseudoTitleOf(point)), {}, Shape::Square, colourOf(point)});
    }
    if (equilibria.points.size() > 1) {
        const Point selected = plane.project(equilibria.points[selectedEquilibrium(study)].state);
        plot.marks.emplace_back(Markers{{selected}, Shape::Halo, {Ink::Accent}, size + 10});
    }
    for (int index = 0; const Equilibrium& point : equilibria.points) {
        plot.marks.emplace_back(Markers{{plane.project(point.state)},
                                        shapeOf(point),
                                        colourOf(point),
                                        size,
                                        {equilibriumHandle, index++}});
        addOnce(plot.legend, {tex::text(nameOf(point)), {}, shapeOf(point), colourOf(point)});
    }
}

/// Both ways from an equilibrium along an eigenvector, in the direction of motion.
void drawDirection(Point at, Point along, double reach, bool grows, Formula label, Plot& plot) {
    const Stroke stroke{colourOf(grows ? Stability::Unstable : Stability::Stable), 2,
                        grows ? Dash::Dotted : Dash::Solid};
    for (const double side : {reach, -reach}) {
        const Point end{at.x + side * along.x, at.y + side * along.y};
        plot.marks.emplace_back(
            Curve{grows ? Polyline{at, end} : Polyline{end, at}, stroke, true, std::exchange(label, {})});
    }
    const QString text = grows ? Tr::tr("unstable direction") : Tr::tr("stable direction");
    addOnce(plot.legend, {tex::text(text), stroke, {}, stroke.colour});
}

/// False if it has no real direction that grows or decays.
bool drawDirectionsOf(Study& study, const Equilibrium& point, bool labelled, Plot& plot) {
    if (point.floquet || point.eigenvalues.empty() || point.jacobian.rows == 0) return false;
    // The Jacobian of a polar origin is not in the model's variables.
    if (const auto& polar = study.model().polar; polar && point.state[polar->radius] == 0) return false;
    const System held = withoutTallies(study.system());
    const Reduced& reduced = held.reduced();
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    // In a linear system the directions are orbits all the way.
    const double reach = isAffine(reduced.rate) ? 1.5 : 0.13;
    const Point origin = plane.project(reduced.lift(Vector(reduced.kept.size())));
    const Eigensystem modes = eigensystem(point.jacobian);
    const double noise = 1e-12 * maxNorm(point.jacobian.values);
    std::vector<Point> drawn;
    for (size_t k = 0; k < std::min<size_t>(modes.values.size(), 6); ++k) {
        const Complex value = modes.values[k];
        const double growth = study.model().discrete ? std::abs(value) - 1 : value.real();
        if (std::abs(value.imag()) > 1e-7 * std::abs(value) || std::abs(growth) <= noise) continue;
        Vector vector;
        for (const Complex entry : modes.vectors[k]) vector.push_back(entry.real());
        const Point tip = plane.project(reduced.lift(vector));
        const Point fraction{(tip.x - origin.x) / window.x.width(), (tip.y - origin.y) / window.y.width()};
        const double length = std::hypot(fraction.x, fraction.y);
        const auto isParallel = [&](Point other) {
            return std::abs(other.x * fraction.y - other.y * fraction.x) < 1e-5 * length;
        };
        if (!(length > 0) || std::ranges::any_of(drawn, isParallel)) continue;
        drawn.push_back({fraction.x / length, fraction.y / length});
        drawDirection(plane.project(point.state), {tip.x - origin.x, tip.y - origin.y}, reach / length,
                      growth > 0,
                      labelled ? tex::equals(tex::name("λ"), tex::number(value.real())) : Formula(), plot);
    }
    return !drawn.empty();
}

bool isLinearFlow(const Model& model) {
    if (!isPlanarFlow(model) || model.size() != 2) return false;
    Graph graph = model.graph;
    for (const std::vector<Partial>& row :
         gradients(graph, std::array{model.variables[0].rate, model.variables[1].rate})) {
        for (const Partial& slope : row) {
            if (!graph.leaves(slope.value, Op::Variable).empty()) return false;
        }
    }
    return true;
}

void drawEigendirections(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (planeOf(study).isLine()) return;
    const auto& points = equilibriaOf(study).points;
    bool any = false;
    for (int index = 0; index < std::ssize(points); ++index) {
        const bool selected = index == selectedEquilibrium(study);
        // A linear saddle's directions are its manifolds, which are drawn already.
        if (points[index].kind == Kind::Saddle && !study.scene().layers.contains("eigendirections") &&
            study.scene().layers.value("manifolds", true))
            continue;
        if (selected || points.size() <= crowd)
            any = drawDirectionsOf(study, points[index], selected, plot) || any;
    }
    if (!any)
        plot.remarks.push_back(tex::text(Tr::tr("No isolated equilibrium here has a real eigendirection.")));
}

const Registered<Layer> equilibriaLayer({.order = 600,
                                         .id = "equilibria",
                                         .title = [] { return Tr::tr("Equilibria"); },
                                         .byDefault = true,
                                         .draw = drawEquilibria});

const Registered<Layer> eigendirectionsLayer({.order = 480,
                                              .id = "eigendirections",
                                              .title = [] { return Tr::tr("Eigendirections"); },
                                              .applies =
                                                  [](const Model& model) {
                                                      return model.dimension() > 1 && model.regions.empty() &&
                                                             hasFixedField(model);
                                                  },
                                              .draw = drawEigendirections,
                                              .opensWith = isLinearFlow});

}  // namespace
}  // namespace retrato
