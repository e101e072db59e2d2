#include <array>
#include <numbers>

#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/legend.h"
#include "app/views/phase/phase.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

const Option<double> turnOption{"space.turn", 35, {"The turn of the view in three dimensions, in degrees"}};
const Option<double> tiltOption{"space.tilt", 22, {"Its tilt, in degrees", nullptr, {0, 89}}};
const Option<QStringList> axesOption{"space.axes", {}, {"Its three axes"}};

using Triple = std::array<double, 3>;
constexpr Window stage{{-0.8, 0.8}, {-0.8, 0.8}};

/// A parallel projection of the box of three axes, scaled to a unit cube about the origin.
struct Camera {
    std::array<StateAxis, 3> axes;
    std::array<Range, 3> ranges;
    Triple right{};
    Triple up{};
    Triple towards{};

    void aim(double turnDegrees, double tiltDegrees) {
        const double turn = turnDegrees * std::numbers::pi / 180;
        const double tilt = tiltDegrees * std::numbers::pi / 180;
        right = {std::cos(turn), std::sin(turn), 0};
        up = {-std::sin(turn) * std::sin(tilt), std::cos(turn) * std::sin(tilt), std::cos(tilt)};
        towards = {std::sin(turn) * std::cos(tilt), -std::cos(turn) * std::cos(tilt), std::sin(tilt)};
    }
    Point see(const Triple& p) const { return {dot(right, p), dot(up, p)}; }
    Triple place(std::span<const double> state) const {
        Triple p{};
        for (int k = 0; k < 3; ++k) p[k] = ranges[k].fraction(axes[k].of(state)) - 0.5;
        return p;
    }
    Point operator()(std::span<const double> state) const { return see(place(state)); }
    /// The same map, or that of the shadow on the floor, with its factors worked out once for a long orbit.
    Projection projection(bool ontoFloor) const {
        Triple corner{0, 0, back(2)};
        std::vector<std::pair<int, Point>> factors;
        for (int k = 0; k < (ontoFloor ? 2 : 3); ++k) {
            corner[k] = ranges[k].fraction(0) - 0.5;
            for (const int variable : axes[k].variables)
                factors.emplace_back(variable,
                                     Point{right[k] / ranges[k].width(), up[k] / ranges[k].width()});
        }
        return [origin = see(corner), factors](std::span<const double> state) {
            Point at = origin;
            for (const auto& [variable, factor] : factors)
                at = {at.x + factor.x * state[variable], at.y + factor.y * state[variable]};
            return at;
        };
    }
    /// The side of the cube, along an axis, that is away from the eye.
    double back(int axis) const { return towards[axis] > 0 ? -0.5 : 0.5; }
};

/// The chosen axes, where the model still has them; else those of the phase plane and one more.
std::array<StateAxis, 3> axesOf(Study& study) {
    const Model& model = study.model();
    const Plane& plane = planeOf(study);
    std::array axes{plane.x(), plane.y(), plane.y()};
    for (const ViewControl::Item& item : axisChoices(model)) {
        axes[2] = StateAxis::parse(model, item.id.toStdString());
        if (axes[2].variables != axes[0].variables && axes[2].variables != axes[1].variables) break;
    }
    const QStringList chosen = study.scene().get(axesOption);
    for (int k = 0; k < std::min<qsizetype>(3, chosen.size()); ++k) {
        failureOf([&] { axes[k] = StateAxis::parse(model, chosen[k].toStdString()); });
    }
    return axes;
}

/// The axis's range; or round bounds on the orbits and equilibria, where they would fill under half of it.
Range edgeOf(Study& study, const StateAxis& axis) {
    const Range whole = rangeOf(study, axis);
    if (study.scene().answerHidden || shownOrbits(study.scene()).empty()) return whole;
    Range reach{whole.high, whole.low};
    const auto hold = [&](std::span<const double> state) {
        reach = {std::min(reach.low, axis.of(state)), std::max(reach.high, axis.of(state))};
    };
    for (const int index : shownOrbits(study.scene())) {
        const Orbit& orbit = orbitOf(study, index);
        for (int k = 0; k < orbit.points(); ++k) hold(orbit.state(k));
        if (reach.width() >= whole.width() / 2) return whole;
    }
    failureOf([&] {
        for (const Equilibrium& point : equilibriaOf(study).points) hold(point.state);
        for (const EquilibriumSet& set : equilibriaOf(study).sets) std::ranges::for_each(set.points, hold);
    });
    if (!(reach.width() > 1e-6 * whole.width() && reach.width() < whole.width() / 2)) return whole;
    const double unit = std::pow(10, std::floor(std::log10(2 * reach.width())));
    return {unit * std::floor(reach.low / unit + 1e-6), unit * std::ceil(reach.high / unit - 1e-6)};
}

void drawBackWalls(const Camera& camera, Plot& plot) {
    constexpr int cells = 4;
    for (int wall = 0; wall < 3; ++wall) {
        const auto at = [&](double a, double b) {
            Triple p{};
            p[wall] = camera.back(wall);
            p[(wall + 1) % 3] = a;
            p[(wall + 2) % 3] = b;
            return camera.see(p);
        };
        plot.marks.emplace_back(Area{{{at(-0.5, -0.5), at(0.5, -0.5), at(0.5, 0.5), at(-0.5, 0.5)}},
                                     Colour{Ink::Muted}.faded(wall == 2 ? 0.09F : 0.04F)});
        Polyline grid;
        for (int k = 0; k <= cells; ++k) {
            const double c = static_cast<double>(k) / cells - 0.5;
            grid.insert(grid.end(),
                        {at(c, -0.5), at(c, 0.5), {NAN, NAN}, at(-0.5, c), at(0.5, c), {NAN, NAN}});
        }
        plot.marks.emplace_back(Curve{std::move(grid), {Colour{Ink::Muted}.faded(0.25F), 1}});
    }
}

/// Each axis runs along an edge of the outline, where its labels cover nothing.
void drawAxes(const Camera& camera, const Model& model, Plot& plot) {
    for (int axis = 0; axis < 3; ++axis) {
        Triple edge{-camera.back(0), -camera.back(1), camera.back(2)};
        if (axis == 2) edge = {camera.right[0] > 0 ? -0.5 : 0.5, camera.right[1] > 0 ? -0.5 : 0.5, 0};
        const auto at = [&](double fraction, double outwards) {
            Triple p{edge[0] * outwards, edge[1] * outwards, edge[2] * (1 + (outwards - 1) / 2)};
            p[axis] = fraction - 0.5;
            return camera.see(p);
        };
        const Colour colour = colourOf(model, camera.axes[axis]);
        const double step = axis == 2 ? 0.1 : 0.16;
        plot.marks.emplace_back(Curve{{at(0, 1), at(1, 1)}, {{Ink::Muted}, 1.3F}});
        plot.marks.emplace_back(Label{at(0.5, 1 + 2.4 * step), tex::name(shortName(model, camera.axes[axis])),
                                      colour, Label::Placing::Centred, 1.2F});
        for (const double fraction : {1.0, 0.0, 0.5}) {
            plot.marks.emplace_back(Label{at(fraction, 1 + step),
                                          tex::number(camera.ranges[axis].at(fraction)),
                                          {Ink::Muted},
                                          Label::Placing::Centred,
                                          0.85F});
        }
    }
}

/// An orbit as the camera sees it, and its shadow on the floor, which is what gives the eye depth.
struct SeenOrbit {
    Polyline line;
    Polyline shadow;
};

const SeenOrbit& seenOrbit(Study& study, const Camera& camera, int index) {
    // Many shadows would be one blot.
    constexpr size_t mostShadows = 4;
    const bool shadow = index == selectedOrbitIndex(study) || study.scene().orbits.size() < mostShadows;
    const Key key(study.key(), shadow, orbitStart(study, index), camera.ranges, camera.right, camera.up,
                  camera.axes[0].name, camera.axes[1].name, camera.axes[2].name);
    return study.quick("seen orbit " + std::to_string(index), key, [&] {
        const Orbit& orbit = orbitOf(study, index);
        return SeenOrbit{traceOrbit(orbit, camera.projection(false), stage),
                         shadow ? traceOrbit(orbit, camera.projection(true), stage) : Polyline()};
    });
}

void prepareSpace(Study& study, const Camera& camera) {
    if (study.system().discrete()) return;
    std::vector<Errand> errands{[](Study& own) { equilibriaOf(own); }};
    for (const int index : shownOrbits(study.scene()))
        errands.emplace_back([&camera, index](Study& own) { seenOrbit(own, camera, index); });
    workAhead(study, errands);
}

void drawOrbits(Study& study, const Camera& camera, Plot& plot) {
    prepareSpace(study, camera);
    for (const int index : shownOrbits(study.scene())) {
        const Orbit& orbit = orbitOf(study, index);
        const Colour colour{index == selectedOrbitIndex(study) ? Ink::Accent : Ink::Orbit};
        plot.marks.emplace_back(
            Markers{{camera(orbit.state(0))}, Shape::Square, colour, 7, {StartHandle, index}});
        if (study.system().discrete()) {
            Markers iterates{.colour = colour, .size = 4};
            for (int k = 0; k < orbit.points(); ++k) iterates.at.push_back(camera(orbit.state(k)));
            plot.marks.emplace_back(std::move(iterates));
            continue;
        }
        const SeenOrbit& seen = seenOrbit(study, camera, index);
        const bool tangled = orbit.points() > 1000;
        addJumps(plot, traceJumps(orbit, camera), {colour, 2});
        plot.marks.emplace_back(Curve{seen.shadow, {Colour{Ink::Muted}.faded(0.3F), 1}});
        plot.marks.emplace_back(
            Curve{.points = seen.line, .stroke = {colour, tangled ? 1 : 2.2F}, .arrowheads = !tangled});
    }
    if (study.scene().cursor) {
        plot.marks.emplace_back(
            Markers{{camera(selectedOrbit(study).at(cursorTime(study)))}, Shape::Diamond, {Ink::Accent}, 11});
    }
}

void drawSpaceCycles(Study& study, const Camera& camera, Plot& plot) {
    if (study.system().discrete() || !study.scene().layers.value("cycles", true)) return;
    for (const Cycle& cycle : presentCycles(study)) {
        Polyline line;
        for (const Vector& state : cycle.path) line.push_back(camera(state));
        const Stroke stroke{colourOf(cycle.stability), 2.2F,
                            cycle.stability == Stability::Stable ? Dash::Solid : Dash::Dashed};
        plot.marks.emplace_back(Curve{std::move(line), stroke});
        addOnce(plot.legend, {tex::text(nameOf(study.system(), cycle)), stroke, {}, stroke.colour});
    }
}

void drawEquilibria(Study& study, const Camera& camera, Plot& plot) {
    const Equilibria& found = equilibriaOf(study);
    for (const EquilibriumSet& set : found.sets) {
        for (size_t k = 1; set.dimension == 1 && k < set.points.size(); ++k) {
            const bool attracts = set.stability[k] == Stability::Stable;
            plot.marks.emplace_back(
                Curve{{camera(set.points[k - 1]), camera(set.points[k])},
                      {{attracts ? Ink::Stable : Ink::Unstable}, attracts ? 4.0F : 2.0F}});
        }
    }
    for (int index = 0; index < std::ssize(found.points); ++index) {
        const Equilibrium& point = found.points[index];
        if (index == selectedEquilibrium(study))
            plot.marks.emplace_back(Markers{{camera(point.state)}, Shape::Halo, {Ink::Accent}, 20});
        plot.marks.emplace_back(
            Markers{{camera(point.state)}, shapeOf(point), colourOf(point), 11, {EquilibriumHandle, index}});
    }
}

std::vector<ViewControl> axisControls(const Model& model, const Camera& camera) {
    QStringList names;
    for (const StateAxis& axis : camera.axes) names << toQt(shortName(model, axis));
    const QStringList labels{Tr::tr("Width"), Tr::tr("Depth"), Tr::tr("Height")};
    std::vector<ViewControl> controls;
    for (int k = 0; k < 3; ++k) {
        controls.push_back({.kind = ViewControl::Kind::Choice,
                            .id = "space.axis" + QString::number(k),
                            .label = labels[k],
                            .value = names[k],
                            .items = axisChoices(model),
                            .apply = [names, k](Scene& scene, const QVariant& value) {
                                QStringList chosen = names;
                                std::ranges::replace(chosen, value.toString(), names[k]);
                                chosen[k] = value.toString();
                                scene.set(axesOption, chosen);
                            }});
    }
    return controls;
}

void rotate(Scene& scene, const Gesture& gesture) {
    constexpr double degreesPerCube = 90;
    scene.set(
        turnOption,
        std::remainder(scene.get(turnOption) - degreesPerCube * (gesture.at.x - gesture.previous.x), 360));
    scene.set(
        tiltOption,
        std::clamp(scene.get(tiltOption) - degreesPerCube * (gesture.at.y - gesture.previous.y), 0.0, 89.0));
}

Picture drawSpace(Study& study) {
    Camera camera{axesOf(study)};
    for (int k = 0; k < 3; ++k) camera.ranges[k] = edgeOf(study, camera.axes[k]);
    camera.aim(study.scene().get(turnOption), study.scene().get(tiltOption));

    Plot plot{.x = {stage.x}, .y = {stage.y}, .framed = false, .equalScales = true};
    drawBackWalls(camera, plot);
    drawAxes(camera, study.model(), plot);
    if (!study.scene().answerHidden) {
        drawOrbits(study, camera, plot);
        drawSpaceCycles(study, camera, plot);
        if (const QString failure = failureOf([&] { drawEquilibria(study, camera, plot); });
            !failure.isEmpty()) {
            plot.remarks.push_back(tex::text(failure));
        }
    }
    if (study.system().dimension() > 3)
        plot.remarks.push_back(tex::text(Tr::tr("A projection onto three axes.")));
    plot.hint = tex::text(Tr::tr("Drag to rotate"));

    std::vector<ViewControl> controls = axisControls(study.model(), camera);
    controls.push_back(ViewControl::of(ViewControl::Kind::Slider, study.scene(), turnOption, Tr::tr("Turn")));
    controls.back().range = {-180, 180};
    const QString description =
        Tr::tr("Orbits in the space of %1, %2 and %3.")
            .arg(toQt(camera.axes[0].name), toQt(camera.axes[1].name), toQt(camera.axes[2].name));
    return {Figure{{{std::move(plot)}}, description}, std::move(controls),
            [select = phaseResponder(study)](Scene& scene, const Gesture& gesture) {
                if (gesture.kind == Gesture::Kind::Drag) rotate(scene, gesture);
                if (gesture.kind == Gesture::Kind::Click && gesture.handle.kind != NoHandle)
                    select(scene, gesture);
                if (gesture.kind == Gesture::Kind::ResetView) {
                    scene.options.remove(turnOption.key);
                    scene.options.remove(tiltOption.key);
                }
            }};
}

const Registered<View> spaceView({
    .order = 10,
    .id = "space",
    .slot = View::Slot::Main,
    .title = [] { return Tr::tr("3-D"); },
    .applies = [](const Model& model) { return model.dimension() > 2; },
    .draw = drawSpace,
});

}  // namespace
}  // namespace retrato
