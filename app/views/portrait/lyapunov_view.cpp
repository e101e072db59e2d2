#include <algorithm>
#include <cmath>

#include "app/study/epidemic_results.h"
#include "app/text/messages.h"
#include "app/views/phase/plane_marks.h"
#include "core/expression/evaluator.h"
#include "core/model/to_term.h"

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

Formula originOf(const LyapunovCandidate& candidate) {
    using enum LyapunovCandidate::Form;
    return tex::text(
        candidate.form == Linear
            ? Tr::tr("Suggested, as R₀ ≤ 1: the infected, weighted by the left Perron vector.")
        : candidate.form == Volterra
            ? Tr::tr("Suggested, as R₀ > 1: Volterra's function about the endemic state.")
            : Tr::tr("Suggested, as no endemic state was found: those who are or may yet be infected."));
}

/// Whether the derivative keeps its sign beyond the selected orbit.
Formula surveyOf(Study& study, const QString& text, const Function& value,
                 const LyapunovCandidate& candidate) {
    const SignSurvey& survey =
        study.quick("lyapunov-survey", Key(study.key(), text, selectedEquilibrium(study)), [&] {
            return surveyChange(study.system(), value, nextGenerationOf(study).diseaseFree,
                                candidate.equilibrium, study.control().quiet());
        });
    const Formula change = study.model().discrete ? tex::name("Δ") + tex::name("V") : tex::name("V'");
    const QString verdict = survey.rising == 0 ? Tr::tr(
                                                     "%1 keeps its sign: it is not positive at any of %2 "
                                                     "random states. That is evidence, not a proof.")
                                               : Tr::tr(
                                                     "%1 is positive at %3 of %2 random states, so this "
                                                     "function does not show global stability.");
    return tex::sentence(verdict, {change, tex::number(static_cast<double>(survey.states), 4),
                                   tex::number(static_cast<double>(survey.rising), 4)});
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
    const LyapunovCandidate* candidate = lyapunovCandidateOf(study);
    const bool suggested = candidate != nullptr && !study.model().lyapunov &&
                           study.scene().get(lyapunovText).trimmed().isEmpty();
    const QString text = suggested ? toQt(toText(candidate->written)) : lyapunovTextOf(study);
    Picture picture{.controls = {functionControl(study.scene(), lyapunovText, Tr::tr("Lyapunov V"), text)}};
    const QString refusal = refusalOf([&] {
        const TypedFunction function = readFunction(study, text);
        Plot plot = plotOf(study, function);
        if (suggested) {
            constexpr int mostHeadingParts = 60;
            const bool fits = partsOf(function.written) <= mostHeadingParts;
            plot.heading =
                fits ? tex::equals(tex::name("V"), tex::term(withFewDigits(function.written, 5))) : Formula();
            plot.remarks.push_back(originOf(*candidate));
        }
        if (candidate != nullptr) plot.remarks.push_back(surveyOf(study, text, function.value, *candidate));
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
                                             if (!isOrdinary(model)) return false;
                                             return model.lyapunov ||
                                                    (hasInfected(model) && hasFixedField(model) &&
                                                     model.size() <= mostSuggestedVariables) ||
                                                    (model.dimension() <= 3 && model.regions.empty());
                                         },
                                     .draw = drawLyapunov});

}  // namespace
}  // namespace retrato
