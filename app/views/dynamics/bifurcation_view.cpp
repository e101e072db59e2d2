#include <numbers>
#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/legend.h"
#include "app/view/user_curves.h"
#include "app/views/dynamics/parameter_axes.h"
#include "core/epidemic/elasticities.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr char periodId[] = "@period";
/// Above this, even a rough sweep is no glimpse.
constexpr int mostRoughDimensions = 12;

const Option<QString> parameterOption{
    "bifurcation.parameter", {}, {"The parameter that is swept", parameterNames}};
const Option<QString> variableOption{
    "bifurcation.variable",
    {},
    {"The variable on the vertical axis, or `@period` for the period of cycles",
     [](const Model& model) { return variableNames(model) << periodId; }}};

/// Point k of the sweep, and then of its cycles, answers to handle k; a click on it sets its exact value.
constexpr int bifurcationHandle = 1;
const Colour cycleColour = Colour::ofSeries(2);

struct KeyedDiagram : BifurcationDiagram {
    Key key;
};

Key keyOf(Study& study, int parameter) {
    return Key(unzoomedKey(study, {parameter}), sliderRange(study, parameter));
}

Latest<KeyedDiagram> diagramOf(Study& study, int parameter) {
    const Key key = keyOf(study, parameter);
    return study.slow<KeyedDiagram>(
        "bifurcation", key, Tr::tr("Bifurcation diagram"),
        [system = unzoomedSystem(study), parameter, range = sliderRange(study, parameter),
         key](const SlowRun<KeyedDiagram>& run) {
            const auto stage = [&](Range fraction) {
                return Control{run.control.stop,
                               [&run, fraction](double done) { run.control.progress(fraction.at(done)); }};
            };
            if (run.watched && system.dimension() <= mostRoughDimensions)
                run.show({{sweep(system, parameter, range, run.control.quiet(), true)}, key});
            KeyedDiagram diagram{{sweep(system, parameter, range, stage({0, 0.3}))}, key};
            if (!diagram.sweep.sets.empty())
                diagram.thresholds = thresholdsAlong(system, parameter, range, run.control);
            run.show(diagram);
            diagram.visits = sweepAttractors(system, diagram.sweep, run.control.quiet());
            diagram.cycles =
                sweepCycles(system, diagram.sweep, stage({0.3, 1}), [&](const CycleDiagram& part) {
                    diagram.cycles = part;
                    run.show(diagram);
                });
            return diagram;
        });
}

/// What was asked for; else an infected variable, on an axis if one is; else the horizontal axis. Where
/// all equilibria lie in sets, as in an outbreak without births, the infected are 0 throughout.
int chosenVariable(Study& study, const KeyedDiagram* diagram) {
    const Model& model = study.model();
    const int asked = model.variableIndex(study.scene().get(variableOption).toStdString());
    if (asked >= 0) return asked;
    const std::vector<std::string> axes = study.system().axes();
    const int horizontal = std::max(0, model.variableIndex(axes[0]));
    if (model.infected().empty() || (diagram != nullptr && diagram->sweep.branches.empty()))
        return horizontal;
    for (const std::string& axis : axes) {
        const int variable = model.variableIndex(axis);
        if (variable >= 0 && model.variables[variable].infected) return variable;
    }
    return model.infected().back();
}

Stroke strokeOf(Stability stability) {
    if (stability == Stability::Stable) return {colourOf(stability), 2.8F};
    return {colourOf(stability), 1.8F, stability == Stability::Unstable ? Dash::Dashed : Dash::Dotted};
}

Formula captionAt(const QString& event, double value) {
    return tex::sentence(Tr::tr("%1 at %2", "a kind of bifurcation, and its value"),
                         {tex::text(event), tex::number(value, 4)});
}

/// Draws one variable of a diagram; for variable −1, the periods of its cycles.
class Painter {
public:
    Painter(Plot& plot, int variable, bool stale)
        : plot_(plot), variable_(variable), opacity_(stale ? staleOpacity : 1) {}

    void drawPeriods(const BifurcationDiagram& diagram, double present) {
        // Towards a homoclinic loop the period has no bound.
        constexpr double mostGrowth = 12;
        for (const CycleBranch& branch : diagram.cycles.branches) {
            Polyline line;
            for (const CycleExtent& extent : branch.extents)
                line.push_back(place(extent.value, extent.period));
            addCycleCurves({std::move(line)}, branch.stable);
        }
        plot_.y.range = {0, 1.12 * std::min(heights_.high, mostGrowth * heights_.low)};
        drawPresent(present);
        for (int index = 0; const Bifurcation& point : diagram.sweep.points) {
            if (point.frequency > 0)
                drawPoint({point.value, 2 * std::numbers::pi / point.frequency}, nameOf(point),
                          nameOf(point.kind), index);
            ++index;
        }
        drawCyclePoints(diagram);
    }

    void draw(const BifurcationDiagram& diagram, double present) {
        if (variable_ < 0) return drawPeriods(diagram, present);
        for (const SetSlice& slice : diagram.sweep.sets) drawSet(slice);
        drawVisits(diagram.visits);
        for (const CycleBranch& branch : diagram.cycles.branches) {
            // Among the dots of a map, the stable orbits are on view already, and the unstable ones are
            // countless.
            if (diagram.visits.empty() || branch.stable || branch.extents[0].period <= 2) drawCycles(branch);
        }
        for (const Stability stability :
             {Stability::Undecided, Stability::Neutral, Stability::Unstable, Stability::Stable}) {
            for (const DiagramBranch& branch : diagram.sweep.branches) drawStretches(branch, stability);
        }
        for (const DiagramBranch& branch : diagram.sweep.branches) makeRoomFor(branch, diagram.sweep.range);
        plot_.y.range = fitted(diagram.sweep.box[variable_], !diagram.thresholds.empty());
        drawPresent(present);
        for (const DiagramBranch& branch : diagram.sweep.branches) markAt(branch, present);
        for (int index = 0; const Bifurcation& point : diagram.sweep.points)
            drawPoint({point.value, point.state[variable_]}, nameOf(point), nameOf(point.kind), index++);
        drawCyclePoints(diagram);
        for (const double value : diagram.thresholds) drawThreshold(value);
        // What is drawn last matters most.
        std::ranges::reverse(plot_.legend);
    }

private:
    Point place(double value, double height) {
        heights_ = {std::min(heights_.low, height), std::max(heights_.high, height)};
        return {value, height};
    }

    void addCurve(Polyline line, Stroke stroke) {
        stroke.colour = stroke.colour.faded(opacity_);
        plot_.marks.emplace_back(Curve{std::move(line), stroke});
    }

    /// An end that runs off to a pole is left to leave the frame.
    void makeRoomFor(const DiagramBranch& branch, Range swept) {
        if (branch.points.empty()) return;
        const auto heightsAwayFrom = [&](double end, double share) {
            Range heights{HUGE_VAL, -HUGE_VAL};
            for (const DiagramPoint& point : branch.points) {
                const double height = point.state[variable_];
                if (std::abs(point.value - end) >= share * swept.width())
                    heights = {std::min(heights.low, height), std::max(heights.high, height)};
            }
            return heights;
        };
        const Range whole = heightsAwayFrom(0, 0);
        Range kept = whole;
        for (const double end : {branch.points.front().value, branch.points.back().value}) {
            const Range far = heightsAwayFrom(end, 0.15);
            if (far.width() > 0 && heightsAwayFrom(end, 0.01).width() < 0.25 * whole.width())
                kept = {std::max(kept.low, far.low), std::min(kept.high, far.high)};
        }
        place(0, kept.low);
        place(0, kept.high);
    }

    Range fitted(Range whole, bool roomAbove) const {
        if (!(heights_.width() >= 0)) return whole;
        if (heights_.width() < 1e-9 * whole.width())
            return {heights_.low - whole.width() / 4, heights_.low + whole.width() / 4};
        return {heights_.at(-0.1), heights_.at(roomAbove ? 1.3 : 1.1)};
    }

    void drawStretches(const DiagramBranch& branch, Stability stability) {
        const auto& points = branch.points;
        for (size_t k = 0; k + 1 < points.size(); ++k) {
            if (points[k].stability != stability) continue;
            Polyline line;
            for (; k < points.size(); ++k) {
                line.push_back({points[k].value, points[k].state[variable_]});
                if (points[k].stability != stability) break;
            }
            // A lone point of another stability, at a bifurcation, has no place in the legend.
            if (line.size() > 3)
                addOnce(plot_.legend,
                        {tex::text(nameOf(stability)), strokeOf(stability), {}, colourOf(stability)});
            addCurve(std::move(line), strokeOf(stability));
        }
    }

    void drawSet(const SetSlice& slice) {
        std::map<Stability, std::vector<Vector>> parts;
        for (size_t k = 0; k < slice.set.points.size(); ++k)
            parts[slice.set.stability[k]].push_back(slice.set.points[k]);
        for (const Stability stability : {Stability::Unstable, Stability::Stable}) {
            if (!parts.contains(stability)) continue;
            const Range span = boundsOf(parts[stability])[variable_];
            Stroke stroke = strokeOf(stability);
            stroke.width /= 1.5F;
            if (span.width() > 0) stroke.colour = stroke.colour.faded(0.6F);
            const Polyline ends{place(slice.value, span.low), place(slice.value, span.high)};
            if (span.width() > 0) addCurve(ends, stroke);
            if (span.width() == 0)
                plot_.marks.emplace_back(
                    Markers{{ends[0]}, shapeOf(stability), stroke.colour.faded(opacity_), 5});
            addOnce(plot_.legend, {tex::text(nameOf(stability)), strokeOf(stability), {}, stroke.colour});
        }
    }

    void drawPresent(double value) {
        plot_.marks.emplace_back(
            Curve{{{value, plot_.y.range.low}, {value, plot_.y.range.high}}, {{Ink::Accent}, 1.5F}});
    }

    void addCycleCurves(std::vector<Polyline> lines, bool stable) {
        const Stroke stroke{cycleColour, stable ? 2.2F : 1.6F, stable ? Dash::Solid : Dash::DashDot};
        for (Polyline& line : lines) addCurve(std::move(line), stroke);
        addOnce(
            plot_.legend,
            {tex::text(stable ? Tr::tr("stable cycle") : Tr::tr("unstable cycle")), stroke, {}, cycleColour});
    }

    void drawCycles(const CycleBranch& branch) {
        if (const size_t turns = branch.extents[0].states.size(); turns > 0) {
            std::vector<Polyline> lines(turns);
            for (const CycleExtent& extent : branch.extents) {
                for (size_t k = 0; k < turns; ++k)
                    lines[k].push_back(place(extent.value, extent.states[k][variable_]));
            }
            return addCycleCurves(std::move(lines), branch.stable);
        }
        Polyline lower;
        Polyline upper;
        for (const CycleExtent& extent : branch.extents) {
            lower.push_back(place(extent.value, extent.bounds[variable_].low));
            upper.push_back(place(extent.value, extent.bounds[variable_].high));
        }
        if (branch.stable) {
            Polyline ring = lower;
            ring.insert(ring.end(), upper.rbegin(), upper.rend());
            plot_.marks.emplace_back(Area{{std::move(ring)}, cycleColour.faded(0.12F * opacity_)});
        }
        addCycleCurves({std::move(lower), std::move(upper)}, branch.stable);
    }

    void drawVisits(const std::vector<Visits>& visits) {
        Markers dots{{}, Shape::Square, cycleColour.faded(0.8F * opacity_), 1.4F};
        for (const Visits& column : visits) {
            for (const Vector& state : column.states)
                dots.at.push_back(place(column.value, state[variable_]));
        }
        if (dots.at.empty()) return;
        plot_.marks.emplace_back(std::move(dots));
        plot_.legend.push_back({tex::text(Tr::tr("where an orbit ends up")), {}, Shape::Square, cycleColour});
    }

    void markAt(const DiagramBranch& branch, double value) {
        for (size_t k = 1; k < branch.points.size(); ++k) {
            const DiagramPoint& a = branch.points[k - 1];
            const DiagramPoint& b = branch.points[k];
            if ((a.value < value) == (b.value < value)) continue;
            const double height =
                Range{a.state[variable_], b.state[variable_]}.at(Range{a.value, b.value}.fraction(value));
            plot_.marks.emplace_back(
                Markers{{{value, height}}, shapeOf(a.stability), colourOf(a.stability).faded(opacity_), 9});
        }
    }

    void drawThreshold(double value) {
        const Range height = plot_.y.range;
        addCurve({{value, height.low}, {value, height.high}}, {{Ink::Text}, 1.5F, Dash::Dotted});
        plot_.marks.emplace_back(
            Label{.at = {value, height.at(0.9)}, .text = captionAt(Tr::tr("R₀ = 1"), value), .scale = 0.9F});
    }

    void drawPoint(Point at, const QString& name, const QString& brief, int index, bool labelled = true) {
        const Colour colour = Colour{}.faded(opacity_);
        plot_.marks.emplace_back(
            Markers{{at}, Shape::Diamond, colour, labelled ? 10.F : 7.F, {bifurcationHandle, index}});
        if (labelled)
            plot_.marks.emplace_back(Label{.at = at,
                                           .text = captionAt(name, at.x),
                                           .colour = colour,
                                           .scale = 0.9F,
                                           .brief = tex::text(brief)});
    }

    void drawCyclePoints(const BifurcationDiagram& diagram) {
        constexpr double crowded = 0.015;  // of the range: a cascade gets one label
        const std::vector<CycleBifurcation>& points = diagram.cycles.points;
        for (int k = 0; k < std::ssize(points); ++k) {
            const CycleBifurcation& point = points[k];
            const bool repeats =
                k > 0 && points[k - 1].kind == point.kind &&
                point.at.value - points[k - 1].at.value < crowded * diagram.sweep.range.width();
            const double height = variable_ < 0 ? std::min(point.at.period, plot_.y.range.at(0.96))
                                                : point.at.bounds[variable_].high;
            const bool fold = point.kind == CycleBifurcation::Kind::Fold;
            drawPoint({point.at.value, height}, nameOf(point.kind),
                      fold ? nameOf(Bifurcation::Kind::Fold) : nameOf(point.kind),
                      static_cast<int>(diagram.sweep.points.size()) + k, !repeats);
        }
    }

    Plot& plot_;
    int variable_;
    float opacity_;
    Range heights_{HUGE_VAL, -HUGE_VAL};
};

/// In the order of their handles.
std::vector<std::pair<double, QString>> namedValues(const BifurcationDiagram& diagram) {
    std::vector<std::pair<double, QString>> values;
    for (const Bifurcation& point : diagram.sweep.points) values.emplace_back(point.value, nameOf(point));
    for (const CycleBifurcation& point : diagram.cycles.points)
        values.emplace_back(point.at.value, nameOf(point.kind));
    return values;
}

QString describeDiagram(const Model& model, const BifurcationDiagram& diagram) {
    const QString name = toQt(model.parameters[diagram.sweep.parameter].name);
    QStringList sentences{Tr::tr("Bifurcation diagram in %1.").arg(name)};
    for (const auto& [value, kind] : namedValues(diagram))
        sentences << Tr::tr("%1 at %2 = %3").arg(kind, name, toPlainText(tex::number(value, 4))) + '.';
    return sentences.join(' ');
}

ViewControl variableControl(Study& study, int chosen, bool cycles) {
    ViewControl viewControl =
        ViewControl::of(ViewControl::Kind::Choice, study.scene(), variableOption, Tr::tr("Variable"));
    for (const Variable& variable : study.model().variables) {
        viewControl.items.push_back({toQt(variable.name), toPlainText(tex::name(variable.name))});
    }
    if (cycles) viewControl.items.push_back({periodId, Tr::tr("period")});
    viewControl.value = chosen < 0 ? periodId : viewControl.items[chosen].id;
    return viewControl;
}

Picture drawBifurcation(Study& study) {
    const Model& model = study.model();
    const int parameter = chosenParameter(study, parameterOption, 0);
    const Latest<KeyedDiagram> diagram = diagramOf(study, parameter);
    const bool cycles = diagram.value != nullptr && !diagram.value->cycles.branches.empty();
    const int variable =
        cycles && study.scene().get(variableOption) == periodId ? -1 : chosenVariable(study, diagram.value);
    Picture picture{.controls = {parameterControl(study, parameterOption, Tr::tr("Parameter"), parameter),
                                 variableControl(study, variable, cycles)}};

    if (diagram.value == nullptr || diagram.value->sweep.parameter != parameter) {
        picture.figure =
            messageFigure(diagram.error.isEmpty() ? Tr::tr("Following the branches…") : diagram.error);
        return picture;
    }
    const Sweep& found = diagram.value->sweep;
    Plot plot{.x = parameterAxis(study, parameter),
              .y = variable < 0
                       ? Axis{{}, tex::text(Tr::tr("period"))}
                       : Axis{{}, tex::name(model.variables[variable].name), colourOf(model, variable)}};
    Painter(plot, variable, diagram.stale).draw(*diagram.value, study.system().parameters()[parameter]);
    if (variable >= 0)
        addUserCurves(study, {AxisQuantity::Kind::Parameter, parameter},
                      {AxisQuantity::Kind::Variable, variable}, {plot.x.range, plot.y.range}, plot);
    for (const Diagnostic& warning : found.warnings) plot.remarks.push_back(tex::text(describe(warning)));
    for (const Diagnostic& warning : diagram.value->cycles.warnings)
        plot.remarks.push_back(tex::text(describe(warning)));
    if (model.isDriven()) plot.remarks.push_back(tex::text(Tr::tr("Periodic solutions are shown at t = 0.")));
    if (found.branches.empty() && found.sets.empty() && !cycles) {
        plot.remarks.push_back(tex::text(Tr::tr("No equilibrium was found in the ranges.")));
    }

    picture.respond = [name = model.parameters[parameter].name, range = plot.x.range,
                       points = namedValues(*diagram.value)](Scene& scene, const Gesture& gesture) {
        if (!pointsAt(gesture)) return;
        moveSlider(scene, name, range, gesture.at.x);
        if (gesture.kind == Gesture::Kind::Click && gesture.handle.kind == bifurcationHandle &&
            gesture.handle.index < std::ssize(points)) {
            scene.values.parameters[name] = points[gesture.handle.index].first;
        }
    };
    picture.figure = {{{std::move(plot)}}, describeDiagram(model, *diagram.value)};
    return picture;
}

std::vector<SliderTick> bifurcationTicks(Study& study) {
    const auto* diagram = study.previous<KeyedDiagram>("bifurcation");
    if (diagram == nullptr || diagram->key != keyOf(study, diagram->sweep.parameter)) return {};
    std::vector<SliderTick> ticks;
    for (const auto& [value, name] : namedValues(*diagram))
        ticks.push_back({study.model().parameters[diagram->sweep.parameter].name, value, name});
    return ticks;
}

const Registered<View> bifurcationView(
    {.order = 110,
     .id = "bifurcation",
     .title = [] { return Tr::tr("Bifurcation"); },
     .applies = [](const Model& model) { return !model.parameters.empty() && hasSteadyRules(model); },
     .draw = drawBifurcation});

const Registered<TickSource> diagramTicks({.order = 200, .find = bifurcationTicks});

}  // namespace
}  // namespace retrato
