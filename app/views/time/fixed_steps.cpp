#include "app/views/time/fixed_steps.h"

#include <cmath>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "app/views/time/series.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

QStringList methodIds(const Model&) {
    QStringList ids;
    for (const FixedMethod method : fixedMethods) ids << toQt(std::string(idOf(method)));
    return ids;
}

constexpr const char* fixedLayerId = "fixed-step";
const Option<QString> fixedMethodOption{
    "fixed-step.method", "euler", {"The method that is drawn beside the accurate orbit", methodIds}};
const Option<double> fixedStepOption{
    "fixed-step.step", 0, {"Its step. 0 suits the step to the span", nullptr, {0, HUGE_VAL}}};

constexpr double usualStepFraction = 1.0 / 50;
/// Finer steps cannot be told from the orbit, and would slow a drag.
constexpr double finestStepFraction = 1.0 / 5000;
constexpr size_t mostDottedSteps = 300;
/// The orbit on view is accurate to about this share of its size.
constexpr double visibleErrorFraction = 1e-7;

bool isFlow(const Model& model) { return !model.discrete && isOrdinary(model); }

FixedMethod methodOf(const Scene& scene) {
    return fixedMethodNamed(scene.get(fixedMethodOption).toStdString()).value_or(FixedMethod::Euler);
}

Range stepRange(Study& study) {
    const double span = study.system().timeSpan().width();
    return {finestStepFraction * span, fixedStepFractions.high * span};
}

double stepOf(Study& study) {
    const double chosen = study.scene().get(fixedStepOption);
    const Range range = stepRange(study);
    return chosen > 0 ? std::clamp(chosen, range.low, range.high)
                      : usualStepFraction * study.system().timeSpan().width();
}

std::vector<ViewControl> fixedStepControls(Study& study) {
    ViewControl method = ViewControl::of(ViewControl::Kind::Choice, study.scene(), fixedMethodOption, {});
    method.tip = Tr::tr("The method with fixed steps");
    for (const FixedMethod each : fixedMethods)
        method.items.push_back({toQt(std::string(idOf(each))), nameOf(each)});
    ViewControl step =
        ViewControl::of(ViewControl::Kind::Slider, study.scene(), fixedStepOption, Tr::tr("Step"));
    step.value = stepOf(study);
    step.range = stepRange(study);
    step.logarithmic = true;
    return {method, step};
}

double fixedStepError(Study& study) { return greatestError(fixedStepsOf(study), selectedOrbit(study)); }

void drawFixedLayer(Study& study, Plot& plot, std::vector<ViewControl>& controls) {
    std::ranges::move(fixedStepControls(study), std::back_inserter(controls));
    const Colour colour{Ink::Text};
    addFixedSteps(plot, orbitPoints(fixedStepsOf(study), planeOf(study)), colour);
    plot.legend.push_back(fixedStepsLegend(study, colour));
}

void addConvergence(Plot& plot, const Convergence& found, bool chosen, float opacity) {
    constexpr std::array shapes{Shape::Disc, Shape::Square, Shape::Diamond, Shape::Triangle, Shape::Cross};
    const int index = static_cast<int>(found.method);
    const Colour colour = Colour::ofSeries(index).faded(opacity);
    const Stroke stroke{colour, chosen ? 2.6F : 1.4F};
    plot.marks.emplace_back(Curve{found.errors, stroke});
    plot.marks.emplace_back(Markers{found.errors, shapes[index], colour, 6});
    const Formula name = tex::text(nameOf(found.method));
    const Formula text =
        found.order ? tex::sentence(Tr::tr("%1: slope %2"), {name, tex::number(*found.order, 2)}) : name;
    plot.legend.push_back({text, stroke, shapes[index], colour});
}

Picture drawErrors(Study& study) {
    const Vector start = orbitStart(study, selectedOrbitIndex(study));
    const auto found = study.slow<std::vector<Convergence>>(
        "convergence", Key(study.key(), start), Tr::tr("Errors of fixed steps"),
        [system = study.system(), start](const auto& run) {
            return convergenceOf(system, start, run.control);
        });

    const double span = study.system().timeSpan().width();
    Plot plot;
    plot.x = {{fixedStepFractions.low * span / 1.5, fixedStepFractions.high * span * 1.5},
              tex::text(Tr::tr("step")),
              {},
              true};
    if (found.value != nullptr) {
        for (const Convergence& each : *found.value) {
            addConvergence(plot, each, each.method == methodOf(study.scene()), found.stale ? 0.4F : 1);
        }
    }
    plot.y = {fittedRange(plot, plot.x.range, true), tex::text(Tr::tr("greatest error")), {}, true};
    const double step = stepOf(study);
    plot.marks.emplace_back(
        Curve{{{step, plot.y.range.low}, {step, plot.y.range.high}}, {{Ink::Muted}, 1, Dash::Dashed}});
    const bool astray =
        found.value != nullptr &&
        std::ranges::none_of(*found.value, [](const Convergence& each) { return each.order.has_value(); });
    const QString remark = astray ? Tr::tr(
                                        "No order shows: these steps are all exact, or all lose the orbit. "
                                        "Try a shorter time span.")
                                  : Tr::tr("The slope at the shortest steps is the order of the method.");
    plot.remarks.push_back(tex::text(found.error.isEmpty() ? remark : found.error));
    plot.hint = tex::text(Tr::tr("Click to try a step on the orbit"));

    Picture picture{{{{std::move(plot)}}, Tr::tr("The error of each method against its step.")},
                    fixedStepControls(study)};
    picture.respond = [](Scene& scene, const Gesture& gesture) {
        if (gesture.kind != Gesture::Kind::Click && gesture.kind != Gesture::Kind::Drag) return;
        scene.set(fixedStepOption, gesture.at.x);
        scene.layers.insert(fixedLayerId, true);
    };
    return picture;
}

const Registered<Layer> fixedStepLayer({.order = 450,
                                        .id = fixedLayerId,
                                        .title = [] { return Tr::tr("Euler and other fixed steps"); },
                                        .applies = isFlow,
                                        .draw = drawFixedLayer});
const Registered<View> errorView({.order = 195,
                                  .id = "error",
                                  .title = [] { return Tr::tr("Step error"); },
                                  .applies = isFlow,
                                  .draw = drawErrors});

}  // namespace

bool showsFixedSteps(Study& study) {
    return isFlow(study.model()) && study.scene().layers.value(fixedLayerId);
}

const Orbit& fixedStepsOf(Study& study) {
    const Vector start = orbitStart(study, selectedOrbitIndex(study));
    const FixedMethod method = methodOf(study.scene());
    const double step = stepOf(study);
    return study.quick("fixed steps", Key(study.key(), start, static_cast<int>(method), step), [&] {
        return solveFixed(study.system(), method, start, {study.system().timeSpan(), step},
                          {.control = study.control()});
    });
}

void addFixedSteps(Plot& plot, Polyline points, Colour colour) {
    if (points.size() <= mostDottedSteps) plot.marks.emplace_back(Markers{points, Shape::Disc, colour, 4.5F});
    plot.marks.emplace_back(Curve{std::move(points), {colour, 1}});
}

LegendEntry fixedStepsLegend(Study& study, Colour colour) {
    const double error = fixedStepError(study);
    const double visible = visibleErrorFraction * maxNorm(selectedOrbit(study).state(0));
    const QString pattern = !std::isfinite(error) ? Tr::tr("%1, step %2: breaks down")
                            : error < visible     ? Tr::tr("%1, step %2: error below %3")
                                                  : Tr::tr("%1, step %2: error up to %3");
    const Formula text =
        tex::sentence(pattern, {tex::text(nameOf(methodOf(study.scene()))), tex::number(stepOf(study), 2),
                                tex::number(std::max(error, visible), 2)});
    return {text, Stroke{colour, 1}, Shape::Disc, colour};
}

}  // namespace retrato
