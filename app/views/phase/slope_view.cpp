#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/legend.h"
#include "app/view/user_curves.h"
#include "app/views/phase/phase.h"
#include "app/views/time/series.h"
#include "core/portrait/field.h"
#include "core/portrait/slope_field.h"
#include "core/portrait/streamlines.h"
#include "core/portrait/zero_curves.h"

namespace retrato {
namespace {

const Option<QVariantList> pointsOption{
    "slope.points", {}, {"The points `[t, y]` of the slope field through which a solution is drawn"}};
const Option<bool> isoclinesOption{"slope.isoclines", false, {"Draws isoclines of several slopes"}};

constexpr int pointHandle = 1;
constexpr int firstStartHandle = 2;
constexpr int mostSolutionSteps = 4000;
/// The strip for the phase line, as a fraction of the time on view.
constexpr double phaseLineStrip = 0.07;
constexpr const char* timeZoom = "t";

class SlopeField {
public:
    explicit SlopeField(Study& study)
        : study_(study),
          system_(study.system()),
          plane_(planeOf(study)),
          slope_(slopeOf(plane_)),
          window_{zoomOf(study.scene(), timeZoom).value_or(system_.wholeSpan()),
                  padded(rangeOf(study, plane_.x()))},
          spacer_(window_) {}

    Plot draw() {
        const Model& model = study_.model();
        const Scene& scene = study_.scene();
        const bool autonomous = hasFixedField(system_);
        plot_.x = {{window_.x.low, window_.x.at(autonomous ? 1 + phaseLineStrip : 1)},
                   tex::name(model.independent)};
        plot_.y = axisFor(model, plane_.x(), window_.y);
        plot_.navigable = true;
        drawField();
        addUserCurves(study_, {}, {AxisQuantity::Kind::Variable, plane_.x().variables[0]}, window_, plot_);
        if (scene.answerHidden) return std::move(plot_);
        if (scene.get(isoclinesOption) || !autonomous) drawIsoclines();
        if (autonomous) drawEquilibria();
        drawSolutions();
        if (scene.get(pointsOption).isEmpty())
            plot_.hint = tex::text(Tr::tr("Click for the solution through a point"));
        return std::move(plot_);
    }

private:
    void drawField() {
        Arrows arrows{.heads = false};
        for (const double y : lattice(window_.y, 19)) {
            if (!feasibleAt(plane_, {y, 0})) continue;
            for (const double t : lattice(window_.x, 27)) {
                arrows.at.push_back({t, y});
                arrows.direction.push_back({1, slope_(Vector{t, y})[0]});
            }
        }
        plot_.marks.emplace_back(std::move(arrows));
    }

    void drawIsoclines() {
        const Formula rate = tex::name(plane_.x().name + "'");
        for (const double level :
             study_.scene().get(isoclinesOption) ? isoclineLevels(slope_, window_) : Vector{0}) {
            Graph graph = slope_.graph();
            const Expr excess = graph.subtract(slope_.expressions()[0], graph.constant(level));
            const Stroke stroke = level == 0 ? Stroke{Colour::ofSeries(1), 2, Dash::Dashed}
                                             : Stroke{Colour::ofSeries(2), 1.3F, Dash::Dotted};
            std::vector<Polyline> lines =
                zeroCurves({graph, {&excess, 1}, 2}, 0, window_, study_.control()).lines;
            std::ranges::sort(lines, std::greater(), &Polyline::size);
            Formula label = tex::equals(rate, tex::number(level));
            for (Polyline& line : lines)
                plot_.marks.emplace_back(Curve{std::move(line), stroke, false, std::exchange(label, {})});
        }
    }

    /// Each is a level line, and a point of the phase line at the right.
    void drawEquilibria() {
        const double t = window_.x.at(1 + phaseLineStrip / 2);
        plot_.marks.emplace_back(Curve{{{t, window_.y.low}, {t, window_.y.high}}, {{Ink::Text}, 1.2F}});
        Vector stops{window_.y.low, window_.y.high};
        std::vector<Mark> markers;
        for (const Equilibrium& point : equilibriaOf(study_).points) {
            const double y = plane_.x().of(point.state);
            if (!window_.y.contains(y)) continue;
            stops.push_back(y);
            const Stroke stroke{colourOf(point), 2,
                                point.stability == Stability::Stable ? Dash::Solid : Dash::Dashed};
            const Polyline line{{window_.x.low, y}, {t, y}};
            plot_.marks.emplace_back(Curve{line, stroke});
            markers.emplace_back(Markers{{{t, y}}, shapeOf(point), colourOf(point), 11});
            addOnce(plot_.legend,
                    {tex::text(nameOf(point.stability)), stroke, shapeOf(point), stroke.colour});
        }
        std::ranges::sort(stops);
        Arrows arrows{.colour = {Ink::Text}, .length = 22};
        for (size_t k = 1; k < stops.size(); ++k) {
            const double y = (stops[k - 1] + stops[k]) / 2;
            if (stops[k] - stops[k - 1] < 0.06 * window_.y.width() || !feasibleAt(plane_, {y, 0})) continue;
            arrows.at.push_back({t, y});
            arrows.direction.push_back({0, slope_(Vector{t, y})[0]});
        }
        plot_.marks.emplace_back(std::move(arrows));
        std::ranges::move(markers, std::back_inserter(plot_.marks));
    }

    /// The solution through a point, from there to one edge of the plot, with time rising.
    Polyline halfSolution(Point through, double to) const {
        if (!feasibleAt(plane_, {through.y, 0}) || through.x == to) return {};
        const auto near = [&](const Orbit& orbit) {
            return window_.y.contains(plane_.x().of(orbit.state(orbit.points() - 1)), 20 * window_.y.width());
        };
        const Orbit orbit = solveOrbit(system_, plane_.lift({through.y, 0}), through.x, to,
                                       {.tolerance = 1e-7,
                                        .mostSteps = mostSolutionSteps,
                                        .observe = near,
                                        .control = study_.control()});
        const TimeSeries series{.indices = plane_.x().variables};
        return seriesCurves(system_, {series}, orbit, window_.x, study_.control()).front();
    }
    Polyline pastOf(Point through) const {
        return system_.hasEvents() ? Polyline() : halfSolution(through, std::min(through.x, window_.x.low));
    }
    Polyline futureOf(Point through) const {
        return halfSolution(through, std::max(through.x, window_.x.high));
    }

    void drawSolutions() {
        const Scene& scene = study_.scene();
        Plot chosen;
        const auto add = [&](Point through, Ink ink, Handle handle) {
            Polyline line = pastOf(through);
            std::ranges::copy(futureOf(through), std::back_inserter(line));
            spacer_.add(line);
            addGraph(chosen, line, {{ink}, ink == Ink::Accent ? 2.6F : 2});
            chosen.marks.emplace_back(Markers{{through}, Shape::Square, {ink}, 7, handle});
        };
        const QVariantList points = scene.get(pointsOption).mid(0, mostOrbits);
        for (int k = 0; k < points.size(); ++k) {
            const QVariantList at = points[k].toList();
            add({at.value(0).toDouble(), at.value(1).toDouble()}, Ink::Orbit, {pointHandle, k});
        }
        for (const int index : shownOrbits(scene)) {
            add({system_.timeSpan().low, plane_.x().of(orbitStart(study_, index))},
                index == selectedOrbitIndex(study_) ? Ink::Accent : Ink::Orbit, {firstStartHandle, index});
        }
        if (scene.autoOrbits && !system_.hasEvents()) drawBackground();
        std::ranges::move(chosen.marks, std::back_inserter(plot_.marks));
    }

    /// Solutions through two columns of points, each cut where it runs into another.
    void drawBackground() {
        constexpr int rows = 6;
        for (const double across : {0.12, 0.62}) {
            for (int row = 0; row < rows; ++row) {
                const Point through{window_.x.at(across), window_.y.at((row + 0.45) / rows)};
                plot_.marks.emplace_back(Curve{spacer_.addTrimmed(pastOf(through), futureOf(through)),
                                               {Colour{Ink::Orbit}.faded(0.55F), 1.2F}});
            }
        }
    }

    Study& study_;
    const System& system_;
    const Plane& plane_;
    Function slope_;
    Window window_;
    StreamlineSpacer spacer_;
    Plot plot_;
};

void respondOnSlopes(Scene& scene, const Gesture& gesture, const System& system, const Plane& plane) {
    using Kind = Gesture::Kind;
    QVariantList points = scene.get(pointsOption);
    const QVariant at = QVariantList{gesture.at.x, gesture.at.y};
    const auto [kind, index] = gesture.handle;
    const bool onPoint = kind == pointHandle && index < points.size();
    if (gesture.kind == Kind::Click && kind == 0 && points.size() < mostOrbits) points << at;
    if (gesture.kind == Kind::Drag && onPoint) points[index] = at;
    if (gesture.kind == Kind::Delete && !points.isEmpty())
        points.removeAt(onPoint ? index : points.size() - 1);
    if (points != scene.get(pointsOption)) return scene.set(pointsOption, points);
    if (gesture.kind == Kind::Drag && kind == firstStartHandle && index <= std::ssize(scene.orbits) &&
        feasibleAt(plane, {gesture.at.y, 0}))
        moveOrbit(scene, system, index, startAt(system.model(), plane, {gesture.at.y, 0}));
    if (gesture.kind == Kind::ResetView) refit(scene);
    if (gesture.kind != Kind::Navigate) return;
    const Range times = gesture.window.x;
    setZoom(scene, timeZoom, {times.low, times.at(system.dependsOnTime() ? 1 : 1 / (1 + phaseLineStrip))});
    setZoom(scene, plane.x().name, unpadded(gesture.window.y));
}

Picture drawSlopes(Study& study) {
    const Plane& plane = planeOf(study);
    Picture picture;
    picture.figure = {{{SlopeField(study).draw()}}, Tr::tr("Slope field of %1.").arg(toQt(plane.x().name))};
    picture.controls = {
        ViewControl::of(ViewControl::Kind::Toggle, study.scene(), isoclinesOption, Tr::tr("Isoclines")),
        button("slope.clear", Tr::tr("Clear"), Tr::tr("Remove every orbit and sketch"),
               [](Scene& scene) {
                   scene.options.remove(pointsOption.key);
                   clearOrbits(scene);
               }),
        button("slope.reset", Tr::tr("Refit"), Tr::tr("Fit the frame to the present values (R)"), refit)};
    picture.respond = [system = study.system(), plane](Scene& scene, const Gesture& gesture) {
        respondOnSlopes(scene, gesture, system, plane);
    };
    return picture;
}

bool isScalarFlow(const Model& model) {
    return model.dimension() == 1 && !model.discrete && !model.hasDelays();
}

const Registered<View> slopeView(
    {.order = 5,
     .id = "slope",
     .slot = View::Slot::Main,
     .title = [] { return Tr::tr("Slope field"); },
     .applies = isScalarFlow,
     .draw = drawSlopes,
     .opensFirst = [](const Model& model) { return !hasFixedField(model) && !model.opensOnTimeSeries; }});

}  // namespace
}  // namespace retrato
