#include "app/text/messages.h"
#include "app/views/data/data_view.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

const Option<QStringList> freeValues{"data.free"};

/// The curves are drawn on every frame of a drag, however far the data reaches.
constexpr int mostQuickSteps = 20'000;
/// A smaller relative residual is the solver's own, and would fill the plot of an exact fit with noise.
constexpr double solverError = 1e-7;
constexpr float staleOpacity = 0.4F;

/// A model's curves beside the data, for each match.
struct Comparison {
    std::vector<Polyline> curves;
    std::vector<Polyline> residuals;
    double rss = 0;
    bool whole = true;  ///< the orbit spans every point
};

struct Outcome {
    Fit fit;
    Comparison comparison;
    Key data;  ///< a stale fit of other columns has no place in the plots
};

Comparison compare(const System& system, const std::vector<Match>& matches, const OrbitOptions& options) {
    const double start = system.timeSpan().low;
    double end = start;
    for (const Match& match : matches) end = std::max(end, match.series.times.back());
    const Orbit orbit =
        solveOrbit(system, system.start(), start, end > start ? end : system.timeSpan().high, options);
    Comparison result;
    for (const Match& match : matches) {
        const Function quantity = compileTarget(system, match.target);
        result.curves.push_back(curveOf(quantity, orbit, system.discrete()));
        Polyline& residuals = result.residuals.emplace_back();
        for (const Point& point : pointsOf(match.series)) {
            const bool reached = point.x >= start && point.x <= orbit.endTime();
            const double residual = reached ? point.y - quantity(orbit.at(point.x), point.x)[0] : NAN;
            result.whole &= std::isfinite(residual);
            if (!std::isfinite(residual)) continue;
            residuals.push_back(
                {point.x, std::abs(residual) < solverError * std::abs(point.y) ? 0 : residual});
            result.rss += std::pow(residuals.back().y, 2);
        }
    }
    return result;
}

Key keyOf(const std::vector<Match>& matches) {
    Key key(matches.size());
    for (const Match& match : matches) key = Key(key, match.target, match.series.times, match.series.values);
    return key;
}

ViewControl freeControl(Study& study) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Checklist, study.scene(), freeValues, {});
    viewControl.tip = Tr::tr("The parameters and starting values to fit");
    for (const Parameter& parameter : study.model().parameters)
        viewControl.items.push_back({toQt(parameter.name), toQt(parameter.name)});
    for (const Variable& variable : study.model().variables)
        viewControl.items.push_back({toQt(variable.name + "(0)"), toQt(variable.name + "(0)")});
    // A name that an edit of the model has removed could never be unticked.
    QStringList ticked = study.scene().get(freeValues);
    ticked.removeIf([&](const QString& id) {
        return std::ranges::count(viewControl.items, id, &ViewControl::Item::id) == 0;
    });
    viewControl.value = ticked;
    constexpr int mostNamed = 3;
    viewControl.label =
        ticked.isEmpty() || ticked.size() > mostNamed ? Tr::tr("Values to fit") : ticked.join(", ");
    return viewControl;
}

Latest<Outcome> latestFit(Study& study, const QStringList& names, const std::vector<Match>& matches) {
    // Zooming the plane sets a variable's range, which must not bound its starting value.
    Values values = study.scene().values;
    std::erase_if(values.ranges, [&](const auto& range) {
        return range.first != "t" && study.model().parameterIndex(range.first) < 0;
    });
    std::vector<std::string> free;
    for (const QString& name : names) free.push_back(name.toStdString());
    return study.slow<Outcome>(
        "fit", Key(study.key(), keyOf(matches), names, values.ranges), Tr::tr("Fitting"),
        [model = study.system().modelPtr(), values, free, matches](const SlowRun<Outcome>& run) {
            const Fit fit =
                fitModel(System(model, values), free, matches, {.allowExact = true, .control = run.control});
            return Outcome{fit, compare(System(model, fit.values), matches, {.control = run.control.quiet()}),
                           keyOf(matches)};
        });
}

Plot curvePlot(Study& study, const std::vector<Match>& matches, const Comparison& present,
               const Outcome* outcome, float opacity) {
    Plot plot{.x = {.label = timeLabel(study.scene())}};
    std::vector<Formula> targets;
    for (size_t m = 0; m < matches.size(); ++m) {
        const Colour colour = colourOfTarget(study.model(), matches[m].target);
        const Formula name = targets.emplace_back(tex::name(matches[m].target));
        plot.marks.emplace_back(
            Curve{present.curves[m], {colour, 2}, false, matches.size() > 1 ? name : Formula{}});
        if (outcome != nullptr)
            plot.marks.emplace_back(Curve{outcome->comparison.curves[m],
                                          {{Ink::Text, 0, opacity}, 1.4F, Dash::Dashed},
                                          false,
                                          m == 0 ? tex::text(Tr::tr("fit")) : Formula{}});
        addPoints(plot, pointsOf(matches[m].series), colour);
    }
    plot.y.label = tex::list(targets);
    frameMarks(plot);
    return plot;
}

Plot residualPlot(Study& study, Range times, const std::vector<Match>& matches, const Comparison& comparison,
                  float opacity) {
    Plot plot{.x = {.label = tex::name("t")}, .y = {.label = tex::text(Tr::tr("residual"))}};
    for (size_t m = 0; m < matches.size(); ++m) {
        const Colour colour = colourOfTarget(study.model(), matches[m].target).faded(opacity);
        Polyline stems;
        for (const Point& point : comparison.residuals[m])
            stems.insert(stems.end(), {{point.x, 0}, point, {NAN, NAN}});
        plot.marks.emplace_back(Curve{stems, {colour, 1}});
        plot.marks.emplace_back(Markers{comparison.residuals[m], Shape::Square, colour, 4});
    }
    frameMarks(plot, 0);
    plot.x.range = times;
    plot.marks.emplace_back(Curve{{{plot.x.range.low, 0}, {plot.x.range.high, 0}}, {{Ink::Muted}, 1}});
    return plot;
}

void writeFit(Sheet& sheet, const Fit& fit, float opacity) {
    for (const Estimate& estimate : fit.estimates) {
        const bool start = estimate.name.ends_with("(0)");
        const Formula name = start ? tex::name(estimate.name.substr(0, estimate.name.size() - 3)) +
                                         tex::brackets(tex::number(0.0))
                                   : tex::name(estimate.name);

        sheet.blocks.emplace_back(
            Sheet::Line{.text = tex::equals(name, withError(estimate.value, estimate.error)),
                        .colour = {Ink::Text, 0, opacity}});
    }
    for (const Diagnostic& warning : fit.warnings)
        addLine(sheet, tex::text(describe(warning)), Sheet::Style::Warning);
}

void writeSquares(Sheet& sheet, const Comparison& present, const Outcome* outcome) {
    const Formula now = tex::number(present.rss, 4);
    const Formula fitted = outcome != nullptr ? tex::number(outcome->comparison.rss, 4) : now;
    if (present.whole && now != fitted)
        addLine(sheet, tex::sentence(Tr::tr("Sum of squares: %1 now, %2 with the fit"), {now, fitted}),
                Sheet::Style::Small);
    else if (present.whole || outcome != nullptr)
        addLine(sheet, tex::sentence(Tr::tr("Sum of squares: %1"), {fitted}), Sheet::Style::Small);
}

/// Only the estimates, so that applying a fit changes nothing else.
Values estimatesOf(const Fit& fit) {
    Values found;
    for (const Estimate& estimate : fit.estimates) {
        if (estimate.name.ends_with("(0)"))
            found.starts[estimate.name.substr(0, estimate.name.size() - 3)] = estimate.value;
        else
            found.parameters[estimate.name] = estimate.value;
    }
    return found;
}

}  // namespace

void drawFit(Study& study, Picture& picture) {
    const QStringList names = picture.controls.emplace_back(freeControl(study)).value.toStringList();
    const std::vector<Match> matches = matchesOf(study.scene());
    if (matches.empty()) throw Failure(Tr::tr("Choose what the data observes, in the list above."));
    const Comparison& present = study.quick("data comparison", Key(study.key(), keyOf(matches)), [&] {
        return compare(study.system(), matches, {.mostSteps = mostQuickSteps, .control = study.control()});
    });

    const Latest<Outcome> latest = names.isEmpty() ? Latest<Outcome>{} : latestFit(study, names, matches);
    const Outcome* outcome =
        latest.value != nullptr && latest.value->data == keyOf(matches) ? latest.value : nullptr;
    const float opacity = outcome != nullptr && latest.stale ? staleOpacity : 1;
    Sheet sheet;
    if (outcome != nullptr) {
        writeFit(sheet, outcome->fit, opacity);
        picture.controls.push_back(
            applyControl(estimatesOf(outcome->fit), Tr::tr("Give the model the fitted values")));
    } else if (!latest.error.isEmpty()) {
        addLine(sheet, tex::text(latest.error), Sheet::Style::Warning);
    } else {
        addLine(sheet, tex::text(names.isEmpty() ? Tr::tr("Tick the values to fit, in the list above.")
                                                 : Tr::tr("Fitting…")));
    }
    writeSquares(sheet, present, outcome);
    addSource(sheet, study.scene());
    const Plot curves = curvePlot(study, matches, present, outcome, opacity);
    picture.figure = {{{curves, 1.45F},
                       {residualPlot(study, curves.x.range, matches,
                                     outcome != nullptr ? outcome->comparison : present, opacity),
                        0.95F},
                       {std::move(sheet)}},
                      Tr::tr("The data beside the model's curves, and the residuals against time.")};
}

}  // namespace retrato
