#include <array>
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
    const Plane& plane = planeOf(study);
    for (const Cycle& cycle : presentCycles(study)) {
        const Dash dash = cycle.stability == Stability::Stable || cycle.multipliers.empty() ? Dash::Solid
                          : cycle.semistable                                                ? Dash::DashDot
                                                                                            : Dash::Dashed;
        const Stroke stroke{colourOf(cycle.stability), plane.isLine() ? 5 : 3.2F, dash};
        const Colour colour = stroke.colour;
        const Formula name = tex::text(nameOf(study.system(), cycle));
        if (!study.system().discrete()) {
            Polyline path = projected(plane, cycle.path);
            Polyline jumps;
            for (const int point : cycle.jumps | std::views::reverse) {
                if (path[point] == path[point + 1]) continue;
                jumps.insert(jumps.end(), {path[point], path[point + 1], {NAN, NAN}});
                path.insert(path.begin() + point + 1, {NAN, NAN});
            }
            if (!plane.isLine()) addJumps(plot, std::move(jumps), stroke);
            // Paper under the dashes keeps the orbits that wind on to the cycle from filling the gaps.
            if (dash != Dash::Solid) plot.marks.emplace_back(Curve{path, {{Ink::Paper}, stroke.width}});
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
    if (!system.isDriven() || !system.period()) return;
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
    // Dots of earlier values would lie off the orbits that are drawn.
    if (beats.value == nullptr || beats.stale) return;
    // Most orbits settle, and one dot does for all that share a place.
    const Window window = windowOf(study);
    std::set<std::pair<double, double>> taken;
    Markers dots{{}, Shape::Square, Colour{}};
    for (const Point point : projected(planeOf(study), *beats.value)) {
        const std::pair cell(std::round(2000 * window.x.fraction(point.x)),
                             std::round(2000 * window.y.fraction(point.y)));
        if (taken.insert(cell).second) dots.at.push_back(point);
    }
    dots.size = dots.at.size() > 200 ? 2.5F : 5.5F;
    plot.marks.emplace_back(std::move(dots));
    plot.legend.push_back({tex::text(Tr::tr("once a period")), {}, Shape::Square});
}

std::vector<Curve> curvesOf(Study& study, const std::vector<Manifold>& manifolds, float width) {
    const Plane& plane = planeOf(study);
    std::vector<Curve> curves;
    for (const Manifold& manifold : manifolds) {
        Polyline line = manifold.orbit ? traceOrbit(*manifold.orbit, plane, windowOf(study))
                                       : projected(plane, manifold.states);
        line.insert(line.begin(), plane.project(manifold.origin));
        if (manifold.stable) std::ranges::reverse(line);
        const Stroke stroke =
            manifold.stable ? Stroke{{Ink::Stable}, width} : Stroke{{Ink::Unstable}, width, Dash::Dashed};
        curves.push_back({std::move(line), stroke, manifold.orbit.has_value()});
    }
    return curves;
}

Key manifoldsKey(Study& study) {
    const Equilibria& equilibria = equilibriaOf(study);
    return Key(study.key(), boxOf(study), windowOf(study), equilibria.points.size(), equilibria.sets.size());
}

void addManifolds(const std::vector<Curve>& curves, Plot& plot) {
    for (const Curve& curve : curves) {
        plot.marks.emplace_back(curve);
        const QString name =
            curve.stroke.dash == Dash::Solid ? Tr::tr("stable manifold") : Tr::tr("unstable manifold");
        addOnce(plot.legend, {tex::text(name), curve.stroke, {}, curve.stroke.colour});
    }
}

void drawManifolds(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const std::vector<Curve>& curves = study.quick("manifolds", manifoldsKey(study), [&] {
        return curvesOf(
            study, findManifolds(study.system(), boxOf(study), equilibriaOf(study).points, study.control()),
            2.2F);
    });
    addManifolds(curves, plot);
    if (study.system().dimension() > 2) {
        plot.remarks.push_back(tex::text(Tr::tr("Only manifolds of one dimension are drawn.")));
    } else if (curves.empty()) {
        plot.remarks.push_back(tex::text(Tr::tr("There is no saddle here, so no manifold is drawn.")));
    }
}

void drawCurveManifolds(Study& study, Plot& plot, std::vector<ViewControl>&) {
    constexpr size_t mostCurves = 4;
    const std::vector<Curve>& curves = study.quick("manifolds of curves", manifoldsKey(study), [&] {
        const std::vector<EquilibriumSet>& sets = equilibriaOf(study).sets;
        std::vector<Manifold> manifolds;
        for (const EquilibriumSet& set : std::span(sets).first(std::min(sets.size(), mostCurves)))
            std::ranges::move(findManifolds(study.system(), boxOf(study), set, study.control()),
                              std::back_inserter(manifolds));
        return curvesOf(study, manifolds, 1.6F);
    });
    addManifolds(curves, plot);
    if (curves.empty())
        plot.remarks.push_back(
            tex::text(Tr::tr("No curve of equilibria here has manifolds of one dimension.")));
}

struct ColouredBasins : Basins {
    std::vector<int> series;  ///< the colour of each
};

/// Each attractor takes over the colour of the nearest old one of its kind, so that a drag does not swap
/// them.
ColouredBasins coloured(Basins basins, const ColouredBasins& old, const Scaling& scaling) {
    std::vector<std::tuple<double, size_t, int>> pairs;
    for (size_t k = 0; k < basins.attractors.size(); ++k) {
        for (size_t j = 0; j < old.attractors.size(); ++j) {
            if (basins.attractors[k].kind == old.attractors[j].kind)
                pairs.emplace_back(scaling.distance(basins.attractors[k].state, old.attractors[j].state), k,
                                   old.series[j]);
        }
    }
    std::ranges::sort(pairs);
    std::vector<int> series(basins.attractors.size(), -1);
    const auto isFree = [&](int colour) { return std::ranges::count(series, colour) == 0; };
    for (const auto& [gap, k, colour] : pairs) {
        if (series[k] < 0 && isFree(colour)) series[k] = colour;
    }
    for (int next = 0; int& colour : series) {
        while (!isFree(next)) ++next;
        if (colour < 0) colour = next;
    }
    return {std::move(basins), series};
}

Latest<ColouredBasins> basinsOf(Study& study) {
    const System& system = study.system();
    const Plane& plane = planeOf(study);
    const Box& box = boxOf(study);
    const std::vector<Equilibrium>& points = equilibriaOf(study).points;
    const std::vector<Cycle>& cycles = presentCycles(study);
    // The plot shows a little more than the window.
    const Box shown = widened({windowOf(study).x, windowOf(study).y}, 0.03);
    const Window window{shown[0], shown[1]};
    const double from = system.isDriven() ? system.timeSpan().low : 0;
    ColouredBasins old;
    if (const auto* last = study.previous<ColouredBasins>("basins")) old = {{last->attractors}, last->series};
    return study.slow<ColouredBasins>(
        "basins",
        Key(system.parameters(), system.levels(), box, points.size(), cycles.size(), window, plane.lift({}),
            from),
        Tr::tr("Basins of attraction"), [=](const SlowRun<ColouredBasins>& run) {
            const auto show = [&](Basins part) { run.show(coloured(std::move(part), old, Scaling(box))); };
            return coloured(findBasins({system, box, points, cycles}, plane, window, from, show, run.control),
                            old, Scaling(box));
        });
}

/// Old basins may stand in for a moment, but not one of an attractor that has gone.
bool hasSameAttractors(Study& study, const Basins& basins) {
    const auto count = [&](Limit::Kind kind) {
        return std::ranges::count(basins.attractors, kind, &Limit::kind);
    };
    return count(Limit::Kind::Equilibrium) ==
               std::ranges::count(equilibriaOf(study).points, Stability::Stable, &Equilibrium::stability) &&
           count(Limit::Kind::Cycle) ==
               std::ranges::count(presentCycles(study), Stability::Stable, &Cycle::stability);
}

void drawBasins(Study& study, Plot& plot, std::vector<ViewControl>&) {
    constexpr size_t mostNamed = 5;
    const Latest<ColouredBasins> found = basinsOf(study);
    if (!found.error.isEmpty()) throw Failure(found.error);
    if (found.value == nullptr || (found.stale && !hasSameAttractors(study, *found.value))) return;
    const ColouredBasins& basins = *found.value;
    if (basins.attractors.empty()) {
        plot.remarks.push_back(
            tex::text(Tr::tr("No stable equilibrium or cycle was found, so there is no basin.")));
        return;
    }
    Cells cells{basins.raster};
    for (const Limit& attractor : basins.attractors) {
        // They differ in depth as well as hue, so that black and white tells them apart.
        constexpr std::array depths{0.7F, 1.8F, 1.2F};
        const auto series = basins.series[cells.colours.size()];
        const Colour colour = Colour::ofSeries(series).faded(depths[series % depths.size()] * shadeOpacity);
        cells.colours.push_back(colour.faded(found.stale ? staleOpacity : 1));
        if (basins.attractors.size() > mostNamed) continue;
        plot.legend.push_back({basinName(planeOf(study), attractor), {}, {}, colour});
    }
    plot.marks.emplace_back(std::move(cells));
    if (basins.attractors.size() > mostNamed) {
        plot.remarks.push_back(tex::text(Tr::tr("Each patch of colour is the basin of one attractor.")));
    }
    if (study.system().isDriven()) {
        plot.remarks.push_back(
            tex::text(Tr::tr("The basins are those of orbits that start when the time span does.")));
    }
}

const Registered<Layer> basinsLayer({.order = 20,
                                     .id = "basins",
                                     .title = [] { return Tr::tr("Basins of attraction"); },
                                     .applies =
                                         [](const Model& model) {
                                             return model.dimension() <= mostCycleDimensions &&
                                                    !model.hasDelays();
                                         },
                                     .draw = drawBasins});

const Registered<Layer> manifoldsLayer(
    {.order = 380,
     .id = "manifolds",
     .title = [] { return Tr::tr("Stable and unstable manifolds"); },
     .applies = [](const Model& model) { return hasPlane(model) && hasFixedField(model); },
     .draw = drawManifolds,
     .opensWith = isPlanarFlow});

const Registered<Layer> curveManifoldsLayer(
    {.order = 441,
     .id = "line-manifolds",
     .title = [] { return Tr::tr("Manifolds of a line of equilibria"); },
     .applies = [](const Model& model) { return hasPlane(model) && hasFixedField(model) && !model.discrete; },
     .draw = drawCurveManifolds});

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
