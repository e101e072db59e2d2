#include "app/views/phase/angles.h"

#include <numbers>

#include "app/text/portrait_text.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

void breakAtJumps(Polyline& line, double Point::* axis, Range turns) {
    Polyline broken;
    for (const Point point : line) {
        if (!broken.empty() && std::abs(point.*axis - broken.back().*axis) > turns.width() / 2)
            broken.push_back({NAN, NAN});
        broken.push_back(point);
    }
    line = std::move(broken);
}

/// The markers on the cut, at its other edge. The rest keep their places in the list, and so their handles.
Markers oppositesOf(Markers markers, double Point::* axis, Range turns) {
    for (Point& at : markers.at) {
        const bool onCut = std::abs(std::abs(turns.fraction(at.*axis) - 0.5) - 0.5) < 1e-6;
        at.*axis = onCut ? turns.low + turns.high - at.*axis : NAN;
    }
    return markers;
}

Point onCircle(double angle, double radius = 1) {
    return {radius * std::cos(angle), radius * std::sin(angle)};
}

}  // namespace

void cutCylinder(const Plane& plane, std::vector<Mark>& marks, size_t first) {
    for (const auto& [turns, axis] : {std::pair{plane.turns(0), &Point::x}, {plane.turns(1), &Point::y}}) {
        for (size_t k = first, end = marks.size(); turns && k < end; ++k) {
            if (auto* curve = std::get_if<Curve>(&marks[k])) breakAtJumps(curve->points, axis, *turns);
            if (const auto* markers = std::get_if<Markers>(&marks[k]))
                marks.emplace_back(oppositesOf(*markers, axis, *turns));
        }
    }
}

Plot phaseCircle(Study& study) {
    constexpr int sides = 120;
    constexpr int arrowCount = 12;
    const Plane& plane = planeOf(study);
    Plot plot{.x = {{-1.35, 1.35}}, .y = {{-1.35, 1.35}}, .framed = false, .equalScales = true};
    Curve circle{.stroke = {{Ink::Muted}, 1.4F}};
    for (int k = 0; k <= sides; ++k) circle.points.push_back(onCircle(fullTurn * k / sides));
    plot.marks.emplace_back(std::move(circle));
    Arrows arrows{.colour = {Ink::Text}, .length = 20};
    for (int k = 0; k < arrowCount; ++k) {
        const double angle = fullTurn * (k + 0.5) / arrowCount;
        arrows.at.push_back(onCircle(angle));
        arrows.direction.push_back(
            onCircle(angle + fullTurn / 4, plane.rate()(Vector{angle, 0}, cursorTime(study))[0]));
    }
    plot.marks.emplace_back(std::move(arrows));
    const std::array names{tex::number(0.0), tex::fraction(tex::name("π"), tex::number(2.0)), tex::name("π"),
                           tex::op("−") + tex::fraction(tex::name("π"), tex::number(2.0))};
    for (int k = 0; k < std::ssize(names); ++k)
        plot.marks.emplace_back(
            Label{onCircle(fullTurn * k / 4, 0.76), names[k], {Ink::Muted}, Label::Placing::Centred});
    if (study.scene().answerHidden) return plot;
    for (const Equilibrium& point : equilibriaOf(study).points)
        plot.marks.emplace_back(
            Markers{{onCircle(plane.x().of(point.state))}, shapeOf(point), colourOf(point), 12});
    const double now = plane.x().of(selectedOrbit(study).at(cursorTime(study)));
    plot.marks.emplace_back(Markers{{onCircle(now)}, Shape::Diamond, {Ink::Accent}, 11});
    return plot;
}

}  // namespace retrato
