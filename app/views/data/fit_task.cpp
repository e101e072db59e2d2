#include "app/study/dynamics_results.h"
#include "app/text/messages.h"
#include "app/views/data/data_view.h"

namespace retrato {
namespace {

const Option<QStringList> freeValues{
    "data.free", {}, {"The parameters and starting values that a fit may change"}};

/// A smaller relative residual is the solver's own, and would fill the plot of an exact fit with noise.
constexpr double solverError = 1e-7;
/// A guess that is far off may widen the axis by only this many times the data's own height.
constexpr double mostOvershoot = 1;
constexpr size_t manyResiduals = 60;

struct Outcome {
    Fit fit;
    ErrorModel errors;
    Key data;  ///< a stale fit of other columns has no place in the plots
};

/// For each match, observed − modelled at the points that the orbit reaches.
struct ResidualSeries {
    std::vector<Polyline> points;
    double rss = 0;
    bool whole = true;

    ResidualSeries(const std::vector<Match>& matches, const std::vector<ModelCurve>& curves) {
        for (size_t m = 0; m < matches.size(); ++m) {
            const Series& series = matches[m].series;
            Polyline& own = points.emplace_back();
            for (size_t i = 0; i < series.times.size(); ++i) {
                const double residual = series.values[i] - curves[m].modelled[i];
                whole &= std::isfinite(residual);
                if (!std::isfinite(residual)) continue;
                own.push_back({series.times[i],
                               std::abs(residual) < solverError * std::abs(series.values[i]) ? 0 : residual});
                rss += std::pow(own.back().y, 2);
            }
        }
    }
};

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
    // A scene of release 1.0 has its zoom among the variables' ranges, which must not bound a starting value.
    Values values = study.scene().values;
    values.starts = study.system().values().starts;
    std::erase_if(values.ranges, [&](const auto& range) {
        return range.first != "t" && study.model().parameterIndex(range.first) < 0;
    });
    std::vector<std::string> free;
    for (const QString& name : names) free.push_back(name.toStdString());
    const ErrorModel errors = errorsOf(study.scene());
    return study.slow<Outcome>(
        "fit", Key(study.key(), keyOf(matches), names, values.ranges, static_cast<int>(errors)),
        Tr::tr("Fitting"),
        [model = study.system().modelPtr(), values, free, matches, errors](const SlowRun<Outcome>& run) {
            const FitOptions options{.errors = errors, .allowExact = true, .control = run.control};
            return Outcome{fitModel(System(model, values), free, matches, options), errors, keyOf(matches)};
        });
}

ViewControl errorsControl(const Scene& scene) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Choice, scene, dataErrors, {});
    viewControl.tip = Tr::tr(
        "Least squares weighs every point alike, logarithms weigh relative errors, and Poisson suits counts");
    for (const NamedChoice& choice : errorChoices()) viewControl.items.push_back({choice.id, choice.label});
    return viewControl;
}

ViewControl ownSpanControl(Range span) {
    return {.kind = ViewControl::Kind::Button,
            .id = "data.span",
            .label = Tr::tr("Use the data's span"),
            .tip = Tr::tr("Start and end the model with the data"),
            .apply = [span](Scene& scene, const QVariant&) { scene.values.ranges["t"] = span; }};
}

/// The 95% band of a fitted curve. One that is never negative has a band that is not.
Area bandOf(const ModelCurve& fitted, double quantile, Colour colour) {
    const bool positive = std::ranges::none_of(fitted.curve, [](Point point) { return point.y < 0; });
    Polyline ring;
    Polyline lower;
    for (size_t k = 0; k < fitted.error.size(); ++k) {
        const auto [time, value] = fitted.curve[k];
        const double half = quantile * fitted.error[k];
        if (!std::isfinite(value + half)) continue;
        ring.push_back({time, value + half});
        lower.push_back({time, positive ? std::max(value - half, 0.0) : value - half});
    }
    ring.insert(ring.end(), lower.rbegin(), lower.rend());
    return {{ring}, colour};
}

/// Frames the data, and as much of the curves as leaves the data legible.
void frameData(Plot& plot, const Plot& data, Range times) {
    Plot clipped = plot;
    const Range heights{data.y.range.at(-mostOvershoot), data.y.range.at(1 + mostOvershoot)};
    const auto clip = [&](Polyline& points) {
        if (!(times.width() > 0)) return;
        for (Point& point : points)
            point = {std::max(point.x, times.at(-1)), std::clamp(point.y, heights.low, heights.high)};
    };
    for (Mark& mark : clipped.marks) {
        if (auto* curve = std::get_if<Curve>(&mark)) clip(curve->points);
        if (auto* area = std::get_if<Area>(&mark)) std::ranges::for_each(area->rings, clip);
    }
    frameMarks(clipped);
    plot.x.range = clipped.x.range;
    plot.y.range = clipped.y.range;
}

Plot curvePlot(Study& study, const std::vector<Match>& matches, const std::vector<ModelCurve>& present,
               const Fit* fit, float opacity) {
    const Model& model = study.model();
    Plot data;
    Plot plot{.x = timeAxis(study.scene())};
    std::vector<Formula> targets;
    const Colour bandColour{Ink::Text, 0, 0.16F * opacity};
    const bool banded = fit != nullptr && fit->quantile > 0;
    for (size_t m = 0; banded && m < fit->curves.size(); ++m)
        plot.marks.emplace_back(bandOf(fit->curves[m], fit->quantile, bandColour));
    for (size_t m = 0; m < matches.size(); ++m) {
        const Colour colour = colourOfTarget(model, matches[m].target);
        const Formula name = targets.emplace_back(targetLabel(model, matches[m].target));
        plot.marks.emplace_back(
            Curve{present[m].curve, {colour, 2}, false, matches.size() > 1 ? name : Formula{}});
    }
    const Stroke dashed{{Ink::Text, 0, opacity}, 1.4F, Dash::Dashed};
    for (size_t m = 0; fit != nullptr && m < fit->curves.size(); ++m)
        plot.marks.emplace_back(Curve{fit->curves[m].curve, dashed});
    if (fit != nullptr && matches.size() == 1)
        plot.legend.push_back(
            {tex::text(Tr::tr("present values")), Stroke{colourOfTarget(model, matches[0].target), 2}});
    if (fit != nullptr) plot.legend.push_back({tex::text(Tr::tr("fit")), dashed});
    if (banded) plot.legend.push_back({.text = tex::text(Tr::tr("95% band")), .colour = bandColour});
    for (const Match& match : matches) {
        const Colour colour = colourOfTarget(model, match.target);
        for (Plot* each : {&plot, &data}) {
            if (countsNew(model, match.target))
                addBars(*each, match.series, colour);
            else
                addPoints(*each, pointsOf(match.series), colour);
        }
    }
    plot.y.label = tex::list(targets);
    frameMarks(data, 0);
    frameData(plot, data, dataSpan(model, matches));
    return plot;
}

Plot residualPlot(Study& study, const Axis& times, const std::vector<Match>& matches,
                  const ResidualSeries& residuals, float opacity) {
    Plot plot{.y = {.label = tex::text(Tr::tr("residual"))}};
    for (size_t m = 0; m < matches.size(); ++m) {
        const Colour colour = colourOfTarget(study.model(), matches[m].target).faded(opacity);
        Polyline stems;
        for (const Point& point : residuals.points[m])
            stems.insert(stems.end(), {{point.x, 0}, point, {NAN, NAN}});
        plot.marks.emplace_back(Curve{stems, {colour, 1}});
        plot.marks.emplace_back(Markers{residuals.points[m], Shape::Square, colour,
                                        residuals.points[m].size() > manyResiduals ? 2.5F : 4});
    }
    frameMarks(plot, 0);
    plot.x = times;
    plot.marks.emplace_back(Curve{{{times.range.low, 0}, {times.range.high, 0}}, {{Ink::Muted}, 1}});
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
    if (fit.r0) {
        const Formula line = tex::equals(tex::name(fit.r0->name), tex::number(fit.r0->value, 4));
        sheet.blocks.emplace_back(Sheet::Line{.text = line, .colour = {Ink::Text, 0, opacity}});
        if (const std::optional<Range>& interval = fit.r0->interval)
            addLine(sheet,
                    tex::sentence(Tr::tr("95% interval: %1 to %2"),
                                  {tex::number(interval->low, 4), tex::number(interval->high, 4)}),
                    Sheet::Style::Small);
    }
    for (const Diagnostic& warning : fit.warnings)
        addLine(sheet, tex::text(explainInWindow(warning)), Sheet::Style::Warning);
}

void writeSquares(Sheet& sheet, const ResidualSeries& present, const ResidualSeries& shown,
                  const Outcome* outcome) {
    const auto write = [&](const QString& sentence, const std::vector<Formula>& numbers) {
        addLine(sheet, tex::sentence(sentence, numbers), Sheet::Style::Small);
    };
    const Formula now = tex::number(present.rss, 4);
    const Formula fitted = tex::number(shown.rss, 4);
    if (outcome != nullptr && outcome->fit.deviance)
        write(Tr::tr("Poisson deviance: %1"), {tex::number(*outcome->fit.deviance, 4)});
    else if (outcome != nullptr && outcome->errors == ErrorModel::Log)
        write(Tr::tr("Sum of squares of the logarithms: %1"), {tex::number(outcome->fit.rss, 4)});
    else if (present.whole && now != fitted)
        write(Tr::tr("Sum of squares: %1 now, %2 with the fit"), {now, fitted});
    else if (present.whole || outcome != nullptr)
        write(Tr::tr("Sum of squares: %1"), {fitted});
}

/// Only the estimates and the span that they belong to, so that applying a fit changes nothing else.
Values estimatesOf(const Fit& fit) {
    Values found;
    if (fit.values.ranges.contains("t")) found.ranges["t"] = fit.values.ranges.at("t");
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
    if (matches.empty())
        throw Failure(
            Tr::tr("Choose what the data observes, in the list above, and times that hold some of it."));
    const auto afterFree = std::ssize(picture.controls);
    picture.controls.push_back(errorsControl(study.scene()));
    const Range own = dataSpan(study.model(), matches);
    const double start = study.system().timeSpan().low;
    const bool cropped = own.width() > 0 && !std::isnan(study.scene().get(dataFirstTime)) && own.low != start;
    const bool early =
        std::ranges::any_of(matches, [&](const Match& match) { return match.series.times[0] < start; });
    if (cropped || (early && own.width() > 0) || startsLate(study.system(), matches))
        picture.controls.push_back(ownSpanControl(own));
    const std::vector<ModelCurve>& present =
        study.quick("data curves", Key(study.key(), keyOf(matches)),
                    [&] { return modelCurves(study.system(), matches, drawingAccuracy, study.control()); });

    const Latest<Outcome> latest = names.isEmpty() ? Latest<Outcome>{} : latestFit(study, names, matches);
    const Outcome* outcome =
        latest.value != nullptr && latest.value->data == keyOf(matches) ? latest.value : nullptr;
    const float opacity = outcome != nullptr && latest.stale ? staleOpacity : 1;
    Sheet sheet;
    if (outcome != nullptr) {
        writeFit(sheet, outcome->fit, opacity);
        picture.controls.insert(
            picture.controls.begin() + afterFree,
            applyControl(estimatesOf(outcome->fit), Tr::tr("Give the model the fitted values")));
    } else if (!latest.error.isEmpty()) {
        addLine(sheet, tex::text(latest.error), Sheet::Style::Warning);
    } else {
        addLine(sheet, tex::text(names.isEmpty() ? Tr::tr("Tick the values to fit, in the list above.")
                                                 : Tr::tr("Fitting…")));
    }
    const Fit* fit = outcome != nullptr ? &outcome->fit : nullptr;
    const ResidualSeries now(matches, present);
    const ResidualSeries shown = fit != nullptr ? ResidualSeries(fit->matches, fit->curves) : now;
    writeSquares(sheet, now, shown, outcome);
    addSource(sheet, study.scene());
    const Plot curves = curvePlot(study, matches, present, fit, opacity);
    const bool residuals = study.scene().get(dataResiduals);
    std::vector<Panel> panels{{curves, 1.6F}};
    if (residuals)
        panels.push_back(
            {residualPlot(study, curves.x, fit != nullptr ? fit->matches : matches, shown, opacity), 0.95F});
    panels.push_back({std::move(sheet), residuals ? 1 : 0.7F});
    picture.figure = {
        panels, residuals ? Tr::tr("The data beside the model's curves, and the residuals against time.")
                          : Tr::tr("The data beside the model's curves.")};
}

}  // namespace retrato
