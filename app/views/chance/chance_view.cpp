#include <cmath>

#include "app/text/messages.h"
#include "app/view/user_curves.h"
#include "app/views/chance/chance_settings.h"
#include "app/views/phase/phase.h"
#include "app/views/time/series.h"
#include "core/stochastic/ensemble.h"

namespace retrato {
namespace {

const Option<QString> watchedOption{
    "chance.series",
    {},
    {"The variable, or sum of variables, that is followed. Empty takes an infected compartment"}};

constexpr int histogramBins = 24;
constexpr int shownPaths = 8;

/// An ensemble with what it was made for, since a stale one stays on view.
struct ChanceResult {
    Ensemble ensemble;
    StateAxis watched;
    double population = 1;
};

StateAxis watchedOf(Study& study) {
    const Model& model = study.model();
    const std::vector<int> infected = model.infected();
    // The last stage of the first chain of infected: the infectious after the exposed, hosts before vectors.
    const auto last = std::ranges::adjacent_find(infected, [](int a, int b) { return b != a + 1; });
    const int usual = last != infected.end() ? *last : infected.empty() ? 0 : infected.back();
    StateAxis watched = StateAxis::parse(model, model.variables[usual].base);
    failureOf([&] { watched = StateAxis::parse(model, study.scene().get(watchedOption).toStdString()); });
    return watched;
}

Latest<ChanceResult> chanceResultOf(Study& study, const StateAxis& watched) {
    const EnsembleOptions options{
        .chance = chanceOptionsOf(study), .watched = watched.variables, .paths = shownPaths};
    const Vector start = orbitStart(study, selectedOrbitIndex(study));
    const Key key(chanceKey(study, options.chance), options.chance.runs, watched.name);
    return study.slow<ChanceResult>(
        "ensemble", key, Tr::tr("Random runs"),
        [system = study.system(), start, options, watched](const auto& run) {
            const auto result = [&](Ensemble ensemble) {
                return ChanceResult{std::move(ensemble), watched, options.chance.population};
            };
            return result(simulateEnsemble(system, start, options, run.control,
                                           [&](Ensemble part) { run.show(result(std::move(part))); }));
        });
}

Polyline against(const Vector& times, const Vector& values) {
    Polyline points;
    for (size_t k = 0; k < values.size(); ++k) points.push_back({times[k], values[k]});
    return points;
}

Area bandBetween(const Ensemble& ensemble, size_t level, Colour fill) {
    Polyline ring = against(ensemble.times, ensemble.bands[level]);
    const Polyline upper = against(ensemble.times, ensemble.bands[bandLevels.size() - 1 - level]);
    ring.insert(ring.end(), upper.rbegin(), upper.rend());
    return {{std::move(ring)}, fill};
}

Formula percent(double fraction) {
    return tex::sentence(Tr::tr("%1%"), {tex::number(100 * fraction, fraction < 0.995 ? 2 : 3)});
}

Plot runsPlot(const ChanceResult& result, Colour colour) {
    const Ensemble& ensemble = result.ensemble;
    const Stroke median{colour, 2.4F};
    const Stroke equations{Colour{Ink::Text}.faded(colour.opacity), 1.6F, Dash::Dashed};
    Plot plot;
    plot.marks.emplace_back(bandBetween(ensemble, 0, colour.faded(0.14F)));
    plot.marks.emplace_back(bandBetween(ensemble, 1, colour.faded(0.2F)));
    for (const Vector& path : ensemble.paths) {
        plot.marks.emplace_back(
            Curve{against(ensemble.times, path), {Colour{Ink::Muted}.faded(0.6F * colour.opacity), 0.8F}});
    }
    plot.marks.emplace_back(Curve{against(ensemble.times, ensemble.bands[bandLevels.size() / 2]), median});
    plot.marks.emplace_back(Curve{against(ensemble.times, ensemble.deterministic), equations});
    plot.legend = {{tex::text(Tr::tr("equations")), equations},
                   {tex::text(Tr::tr("median")), median},
                   {tex::sentence(Tr::tr("50% and 90% of %1 runs"), {tex::number(ensemble.runs, 6)}),
                    {},
                    {},
                    colour.faded(0.3F)}};
    plot.x = {{ensemble.times.front(), ensemble.times.back()}, tex::name("t")};
    plot.y = {fittedRange(plot, plot.x.range, false), tex::name(result.watched.name), colour};
    if (!ensemble.warnings.empty())
        plot.remarks.push_back(tex::text(Tr::tr("The start is rounded to whole individuals.")));
    return plot;
}

/// Bins of counts hold equally many whole numbers, so that none stands out by holding one more.
Plot histogramOf(const Vector& sizes, double population, bool individuals, Colour colour) {
    const auto [least, most] = std::ranges::minmax(sizes);
    const bool whole = individuals || least == most;
    const double first = whole ? std::round(least * population) - 0.5 : least;
    const double width =
        whole ? std::ceil((most * population + 0.5 - first) / histogramBins) : (most - least) / histogramBins;
    Vector counts(histogramBins);
    for (const double size : sizes) {
        ++counts[std::clamp(static_cast<int>((size * population - first) / width), 0, histogramBins - 1)];
    }
    while (counts.back() == 0) counts.pop_back();

    Area bars{{}, colour.faded(0.8F)};
    for (size_t k = 0; k < counts.size(); ++k) {
        const Range bin{first + width * static_cast<double>(k), first + width * static_cast<double>(k + 1)};
        const Range bar{bin.at(0.06), bin.at(0.94)};
        if (counts[k] > 0)
            bars.rings.push_back({{bar.low, 0}, {bar.high, 0}, {bar.high, counts[k]}, {bar.low, counts[k]}});
    }
    Plot plot;
    plot.marks.emplace_back(std::move(bars));
    plot.x.range = {first - width, first + width * static_cast<double>(counts.size() + 1)};
    plot.y = {{0, 1.1 * std::ranges::max(counts)}, tex::text(Tr::tr("runs"))};
    plot.y.numbering = Axis::Numbering::Whole;
    if (individuals) plot.x.numbering = Axis::Numbering::Whole;
    return plot;
}

bool hasCases(const Model& model) { return !model.infected().empty() && !model.flows.empty(); }

Plot outcomesPlot(const Model& model, const ChanceResult& result, Colour colour) {
    const Ensemble& ensemble = result.ensemble;
    Plot plot = histogramOf(ensemble.finalSizes, result.population, countsIndividuals(model), colour);
    if (!countsIndividuals(model)) {
        plot.x.label = hasCases(model)
                           ? tex::text(Tr::tr("final size (cases)"))
                           : tex::sentence(Tr::tr("%1 at the end"), {tex::name(result.watched.name)});
        return plot;
    }
    if (model.infected().empty()) {
        plot.x.label =
            tex::sentence(Tr::tr("individuals in %1 at the end"), {tex::name(result.watched.name)});
        return plot;
    }
    const double fraction = static_cast<double>(ensemble.earlyExtinctions) / ensemble.runs;
    plot.x.label = tex::text(Tr::tr("final size (cases)"));
    plot.heading = tex::sentence(Tr::tr("%1 die out early"), {percent(fraction)});
    return plot;
}

Figure chanceFigure(Study& study, const StateAxis& watched) {
    if (study.scene().answerHidden)
        return messageFigure(Tr::tr("The runs are hidden until the answer is shown."));
    const Latest<ChanceResult> found = chanceResultOf(study, watched);
    if (!found.error.isEmpty()) return messageFigure(found.error);
    if (found.value == nullptr) return messageFigure(Tr::tr("Running…"));
    const Colour colour = colourOf(study.model(), found.value->watched).faded(found.stale ? 0.45F : 1);
    Figure figure;
    Plot runs = runsPlot(*found.value, colour);
    runs.x.label = tex::name(study.model().independent);
    if (watched.variables.size() == 1)
        addUserCurves(study, {}, {AxisQuantity::Kind::Variable, watched.variables[0]},
                      {runs.x.range, runs.y.range}, runs);
    if (!study.model().infected().empty() && countsIndividuals(study.model())) {
        runs.remarks.push_back(
            tex::sentence(Tr::tr("A run dies out early if it infects less than %1 of the population."),
                          {percent(earlyFraction)}));
    }
    figure.panels.push_back({std::move(runs), 1.7F});
    figure.panels.push_back({outcomesPlot(study.model(), *found.value, colour), 1});
    figure.description =
        Tr::tr("Random runs of %1 around the solution of the equations, and a histogram of how they end.")
            .arg(toQt(watched.name));
    return figure;
}

Picture drawChance(Study& study) {
    const StateAxis watched = watchedOf(study);
    ViewControl series = ViewControl::of(ViewControl::Kind::Choice, study.scene(), watchedOption, {});
    series.tip = Tr::tr("The compartment on view");
    series.value = toQt(watched.name);
    series.items = axisChoices(study.model());
    Picture picture;
    picture.controls = processControls(study);
    picture.controls.insert(picture.controls.begin(), series);
    picture.controls.insert(picture.controls.end(), {runsControl(study), seedControl(study)});
    picture.figure = chanceFigure(study, watched);
    return picture;
}

const Registered<View> chanceView({.order = 150,
                                   .id = "chance",
                                   .title = [] { return Tr::tr("Chance"); },
                                   .applies = hasRandomRuns,
                                   .draw = drawChance,
                                   .leadsPane = [](const Model& model) { return model.hasNoise(); }});

}  // namespace
}  // namespace retrato
