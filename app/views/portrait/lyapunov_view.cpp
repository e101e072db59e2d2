#include <algorithm>
#include <cmath>

#include "app/text/messages.h"
#include "app/views/phase/plane_marks.h"
#include "core/expression/evaluator.h"

namespace retrato {
namespace {

constexpr int samples = 700;
/// A rise smaller than this share of the values is the error of the orbit.
constexpr double orbitError = 1e-6;

Polyline valuesAlong(const Orbit& orbit, const Function& function, bool discrete) {
    Evaluator evaluate(function);
    const Range span{orbit.time(0), orbit.endTime()};
    const int steps = discrete ? std::clamp(orbit.points() - 1, 1, samples) : samples;
    Polyline line;
    for (int k = 0; k <= steps; ++k) {
        const double exact = span.at(static_cast<double>(k) / steps);
        Point& point = line.emplace_back(Point{discrete ? std::round(exact) : exact});
        evaluate(orbit.at(point.x).data(), point.x, &point.y);
    }
    return line;
}

Plot plotOf(Study& study, const TypedFunction& function) {
    const Orbit& orbit = selectedOrbit(study);
    const Polyline line = valuesAlong(orbit, function.value, study.model().discrete);
    Range range{INFINITY, -INFINITY};
    for (const Point point : line) {
        if (std::isfinite(point.y)) range = {std::min(range.low, point.y), std::max(range.high, point.y)};
    }
    if (range.low > range.high) throw Failure(Tr::tr("The function is undefined along the selected orbit."));
    const double size = std::max(-range.low, range.high);
    const bool constant = range.width() <= orbitError * size;
    const double margin = constant ? (size > 0 ? size / 2 : 1) : range.width() / 12;
    Plot plot{.x = {study.system().timeSpan(), tex::name("t")},
              .y = {{range.low - margin, range.high + margin}, tex::name("V")},
              .heading = tex::equals(tex::name("V"), tex::term(function.written))};
    plot.marks.emplace_back(Curve{line, {{Ink::Accent}, 2}});
    Curve rising{{}, {{Ink::Unstable}, 4}};
    for (size_t k = 1; k < line.size() && !constant; ++k) {
        if (!(line[k].y - line[k - 1].y > orbitError * size / 10)) continue;
        if (rising.points.empty() || rising.points.back() != line[k - 1]) {
            rising.points.insert(rising.points.end(), {{NAN, NAN}, line[k - 1]});
        }
        rising.points.push_back(line[k]);
    }
    const QString verdict = constant ? Tr::tr("%1 is constant along the selected orbit.")
                            : rising.points.empty()
                                ? Tr::tr("%1 never rises along the selected orbit.")
                                : Tr::tr("%1 rises along the selected orbit where the line is thick.");
    plot.remarks.push_back(tex::sentence(verdict, {tex::name("V")}));
    plot.marks.emplace_back(std::move(rising));
    if (const auto cursor = study.scene().cursor) {
        plot.marks.emplace_back(Markers{
            {{*cursor, function.value(orbit.at(*cursor), *cursor).front()}}, Shape::Disc, {Ink::Accent}, 9});
    }
    return plot;
}

void moveCursor(Scene& scene, const Gesture& gesture) {
    if (gesture.kind != Gesture::Kind::Click && gesture.kind != Gesture::Kind::Drag) return;
    scene.cursor = std::clamp(gesture.at.x, gesture.window.x.low, gesture.window.x.high);
}

Picture drawLyapunov(Study& study) {
    const QString text = lyapunovTextOf(study);
    Picture picture{.controls = {functionControl(study.scene(), lyapunovText, Tr::tr("Lyapunov V"), text)}};
    const QString refusal = refusalOf([&] {
        const Plot plot = plotOf(study, readFunction(study, text));
        picture.figure = {{{plot}}, toPlainText(plot.remarks.front())};
        picture.respond = moveCursor;
    });
    if (!refusal.isEmpty()) picture.figure = messageFigure(refusal);
    return picture;
}

const Registered<View> lyapunovView({.order = 190,
                                     .id = "lyapunov",
                                     .slot = View::Slot::Lower,
                                     .title = [] { return Tr::tr("Lyapunov"); },
                                     .applies =
                                         [](const Model& model) {
                                             return model.lyapunov ||
                                                    (model.dimension() <= 3 && model.regions.empty());
                                         },
                                     .draw = drawLyapunov});

}  // namespace
}  // namespace retrato
