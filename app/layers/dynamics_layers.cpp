#include <set>

#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/legend.h"
#include "app/views/phase/phase.h"
#include "app/views/phase/plane_marks.h"
#include "core/dynamics/manifolds.h"
#include "core/numeric/points.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

Polyline projected(const Plane& plane, const std::vector<Vector>& states) {
    Polyline points;
    for (const Vector& state : states) points.push_back(plane.project(state));
    return points;
}

void drawCycles(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Latest<Structure> structure = structureOf(study);
    if (structure.value == nullptr) return;
    const Plane& plane = planeOf(study);
    for (const Cycle& cycle : structure.value->finder->cycles()) {
        const Dash dash = cycle.stability == Stability::Stable ? Dash::Solid
                          : cycle.semistable                   ? Dash::DashDot
                                                               : Dash::Dashed;
        const Stroke stroke{colourOf(cycle.stability), plane.isLine() ? 5 : 3.2F, dash};
        const Colour colour = stroke.colour.faded(structure.stale ? staleOpacity : 1);
        const Formula name = tex::text(nameOf(study.system(), cycle));
        if (!study.system().discrete()) {
            Polyline path = projected(plane, cycle.path);
            // Paper under the dashes keeps the orbits that wind on to the cycle from filling the gaps.
            if (dash != Dash::Solid && !structure.stale)
                plot.marks.emplace_back(Curve{path, {{Ink::Paper}, stroke.width}});
            plot.marks.emplace_back(Curve{std::move(path), {colour, stroke.width, dash}, !plane.isLine()});
            addOnce(plot.legend, {name, stroke, {}, stroke.colour});
        } else {
            const Shape shape = cycle.stability == Stability::Stable ? Shape::Diamond : Shape::Cross;
            plot.marks.emplace_back(Markers{projected(plane, cycle.path), shape, colour, 9});
            addOnce(plot.legend, {name, {}, shape, stroke.colour});
        }
    }
}

void drawStrobe(Study& study, Plot& plot, std::vector<ViewControl>&) {
    constexpr int beatsInAll = 2000;
    const System& system = study.system();
    if (!system.dependsOnTime() || !system.period()) return;
    const std::vector<int> shown = shownOrbits(study.scene());
    if (shown.empty()) return;
    std::vector<Vector> starts;
    for (const int index : shown) starts.push_back(orbitStart(study, index));
    const Latest<std::vector<Vector>> beats = study.slow<std::vector<Vector>>(
        "strobe", Key(study.key(), starts), Tr::tr("Stroboscopic points"),
        [system, starts](const SlowRun<std::vector<Vector>>& run) {
            const int count =
                std::max(10, beatsInAll / static_cast<int>(starts.size()) / (1 + system.size() / 10));
            std::vector<Vector> states;
            for (const Vector& start : starts) {
                std::ranges::move(stroboscope(system, start, system.timeSpan().low, count, run.control),
                                  std::back_inserter(states));
            }
            return states;
        });
    if (beats.value == nullptr) return;
    // Most orbits settle, and one dot does for all that share a place.
    const Window window = windowOf(study);
    std::set<std::pair<double, double>> taken;
    Markers dots{{}, Shape::Square, Colour{}.faded(beats.stale ? staleOpacity : 1)};
    for (const Point point : projected(planeOf(study), *beats.value)) {
        const std::pair cell(std::round(2000 * window.x.fraction(point.x)),
                             std::round(2000 * window.y.fraction(point.y)));
        if (taken.insert(cell).second) dots.at.push_back(point);
    }
    dots.size = dots.at.size() > 200 ? 2.5F : 5.5F;
    plot.marks.emplace_back(std::move(dots));
    plot.legend.push_back({tex::text(Tr::tr("once a period")), {}, Shape::Square});
}

std::vector<Curve> manifoldCurves(Study& study) {
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    // A saddle out of view still sends its manifolds through it.
    const System& system = unzoomedSystem(study);
    const Box box = searchBox(system, study.control());
    const bool zoomed = box != boxOf(study) && system.dimension() <= 3;
    const Equilibria wide = zoomed ? findEquilibria(system, box, {.control = study.control()}) : Equilibria{};
    const std::vector<Equilibrium>& points = zoomed ? wide.points : equilibriaOf(study).points;

    std::vector<Curve> curves;
    for (const Manifold& manifold : findManifolds(system, box, points, study.control())) {
        Polyline line =
            manifold.orbit ? traceOrbit(*manifold.orbit, plane, window) : projected(plane, manifold.states);
        line.insert(line.begin(), plane.project(points[manifold.saddle].state));
        if (manifold.stable) std::ranges::reverse(line);
        const Stroke stroke =
            manifold.stable ? Stroke{{Ink::Stable}, 2.2F} : Stroke{{Ink::Unstable}, 2.2F, Dash::Dashed};
        curves.push_back({std::move(line), stroke, manifold.orbit.has_value()});
    }
    return curves;
}

void drawManifolds(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Key key(study.key(), boxOf(study), windowOf(study), equilibriaOf(study).points.size());
    const std::vector<Curve>& curves = study.quick("manifolds", key, [&] { return manifoldCurves(study); });
    for (const Curve& curve : curves) {
        plot.marks.emplace_back(curve);
        const QString name =
            curve.stroke.dash == Dash::Solid ? Tr::tr("stable manifold") : Tr::tr("unstable manifold");
        addOnce(plot.legend, {tex::text(name), curve.stroke, {}, curve.stroke.colour});
    }
    if (study.system().dimension() > 2) {
        plot.remarks.push_back(tex::text(Tr::tr("Only manifolds of one dimension are drawn.")));
    } else if (curves.empty()) {
        plot.remarks.push_back(tex::text(Tr::tr("There is no saddle here, so no manifold is drawn.")));
    }
}

Latest<Basins> basinsOf(Study& study) {
    const Latest<Structure> structure = structureOf(study);
    if (structure.value == nullptr || structure.stale) return {study.previous<Basins>("basins"), true};
    const Plane& plane = planeOf(study);
    // The plot shows a little more than the window.
    const Box shown = widened({windowOf(study).x, windowOf(study).y}, 0.03);
    const Window window{shown[0], shown[1]};
    const double from = study.system().dependsOnTime() ? study.system().timeSpan().low : 0;
    return study.slow<Basins>(
        "basins", Key(structure.value->key, window, plane.lift({}), from), Tr::tr("Basins of attraction"),
        [finder = structure.value->finder, plane, window, from](const SlowRun<Basins>& run) {
            return findBasins(*finder, plane, window, from, run.show, run.control);
        });
}

void drawBasins(Study& study, Plot& plot, std::vector<ViewControl>&) {
    constexpr size_t mostNamed = 5;
    const Latest<Basins> found = basinsOf(study);
    if (!found.error.isEmpty()) throw Failure(found.error);
    if (found.value == nullptr) return;
    const Basins& basins = *found.value;
    if (basins.attractors.empty()) {
        plot.remarks.push_back(
            tex::text(Tr::tr("No stable equilibrium or cycle was found, so there is no basin.")));
        return;
    }
    Cells cells{basins.raster};
    for (const Limit& attractor : basins.attractors) {
        const Colour colour =
            Colour::ofSeries(static_cast<int>(cells.colours.size())).faded(1.3F * shadeOpacity);
        cells.colours.push_back(colour.faded(found.stale ? staleOpacity : 1));
        if (basins.attractors.size() > mostNamed) continue;
        plot.legend.push_back({basinName(planeOf(study), attractor), {}, {}, colour});
    }
    plot.marks.emplace_back(std::move(cells));
    if (basins.attractors.size() > mostNamed) {
        plot.remarks.push_back(tex::text(Tr::tr("Each patch of colour is the basin of one attractor.")));
    }
    if (study.system().dependsOnTime()) {
        plot.remarks.push_back(
            tex::text(Tr::tr("The basins are those of orbits that start when the time span does.")));
    }
}

const Registered<Layer> basinsLayer(
    {.order = 20,
     .id = "basins",
     .title = [] { return Tr::tr("Basins of attraction"); },
     .applies = [](const Model& model) { return model.dimension() <= mostCycleDimensions; },
     .draw = drawBasins});

const Registered<Layer> manifoldsLayer(
    {.order = 440,
     .id = "manifolds",
     .title = [] { return Tr::tr("Stable and unstable manifolds"); },
     .applies = [](const Model& model) { return hasPlane(model) && !model.dependsOnTime(); },
     .draw = drawManifolds});

const Registered<Layer> cyclesLayer({.order = 450,
                                     .id = "cycles",
                                     .title = [] { return Tr::tr("Cycles"); },
                                     .applies = mayCycle,
                                     .byDefault = true,
                                     .draw = drawCycles});

const Registered<Layer> strobeLayer(
    {.order = 460,
     .id = "strobe",
     .title = [] { return Tr::tr("Stroboscopic points"); },
     .applies = [](const Model& model) { return model.dependsOnTime() && model.period; },
     .byDefault = true,
     .draw = drawStrobe});

}  // namespace
}  // namespace retrato
