#include <cmath>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "app/view/user_curves.h"
#include "app/views/phase/orbit_styles.h"
#include "app/views/phase/phase.h"
#include "app/views/time/fixed_steps.h"
#include "app/views/time/overlay.h"
#include "app/views/time/series.h"
#include "core/portrait/framing.h"

namespace retrato {
namespace {

QStringList seriesIds(const Model& model) {
    QStringList ids;
    for (const TimeSeries& series : availableSeries(model, -1)) ids << series.id;
    for (const Definition& definition : model.definitions) ids << toQt(definition.name);
    ids.removeDuplicates();
    return ids;
}

const Option<bool> logarithmicOption{"time.logarithmic", false, {"Gives the time series a logarithmic axis"}};
const Option<QStringList> seriesOption{
    "time.series",
    {},
    {"The variables and definitions on view, and `@incidence` or `@reproduction`. Empty takes the variables",
     seriesIds}};
const Option<QString> regionOption{
    "time.region", {}, {"The region whose series are shown. Empty sums over all regions", regionNames}};
const Option<double> zoomFromOption{
    "time.from", 0, {"Where the stretch on view begins, as a fraction of the time span", nullptr, {0, 1}}};
const Option<double> zoomToOption{"time.to", 1, {"Where it ends", nullptr, {0, 1}}};

const Option<bool> allOrbitsOption{
    "time.allOrbits", false, {"Draws the series of every orbit, and not only of the selected one"}};

constexpr size_t mostOtherOrbits = 40;
constexpr size_t mostUsualSeries = 12;
constexpr size_t mostThreadedIterates = 400;
constexpr int mostGhostSteps = 200'000;
constexpr Handle cursorHandle{1, 0};
/// The last moments before a blow-up would flatten all that comes before them.
constexpr double fractionBeforeBlowUp = 0.98;

/// What is on view.
struct Selection {
    std::vector<TimeSeries> available;
    std::vector<TimeSeries> shown;
    QStringList ids;
    int region = -1;
    Range times;
    bool zoomed = false;
    bool cutShort = false;  ///< for an orbit that runs away

    Key key() const { return Key(ids, region, times); }
};

Selection selectionOf(Study& study) {
    const Scene& scene = study.scene();
    const std::vector<std::string>& regions = study.model().regions;
    Selection selection;
    const auto region = std::ranges::find(regions, scene.get(regionOption).toStdString());
    if (region != regions.end()) selection.region = static_cast<int>(region - regions.begin());
    selection.available = availableSeries(study.model(), selection.region);

    QStringList wanted = scene.get(seriesOption);
    if (wanted.isEmpty()) wanted << toQt(study.model().againstTime);
    const auto isWanted = [&](const TimeSeries& series) { return wanted.contains(series.id); };
    const bool anyWanted = std::ranges::any_of(selection.available, isWanted);
    for (const TimeSeries& series : selection.available) {
        const bool usual =
            series.kind == TimeSeries::Kind::Variable && selection.shown.size() < mostUsualSeries;
        if (anyWanted ? !isWanted(series) : !usual) continue;
        selection.shown.push_back(series);
        selection.ids << series.id;
    }

    const Range span = study.system().wholeSpan();
    const Range fractions{std::max(scene.get(zoomFromOption), 0.0), std::min(scene.get(zoomToOption), 1.0)};
    selection.times = {span.at(fractions.low), fractions.high == 1 ? span.high : span.at(fractions.high)};
    if (!(selection.times.width() > 0)) selection.times = span;
    selection.zoomed = selection.times != span;
    if (selection.zoomed || scene.get(logarithmicOption)) return selection;
    if (const std::optional<double> end = runawayTime(selectedOrbit(study)); end && *end < span.at(0.8)) {
        selection.times.high = *end;
        selection.cutShort = true;
    }
    return selection;
}

const std::vector<Polyline>& selectedCurves(Study& study, const Selection& selection) {
    const Orbit& orbit = selectedOrbit(study);
    return study.quick("time curves", Key(study.key(), orbit.state(0), selection.key()), [&] {
        const System& system = study.system();
        std::vector<Polyline> curves =
            seriesCurves(system, selection.shown, orbit, selection.times, study.control());
        if (selection.times.low >= orbit.time(0)) return curves;
        const Orbit past = solveOrbit(system, orbit.at(orbit.time(0)), orbit.time(0), selection.times.low,
                                      {.mostSteps = mostGhostSteps, .control = study.control()});
        std::vector<Polyline> whole =
            seriesCurves(system, selection.shown, past, selection.times, study.control());
        for (size_t k = 0; k < whole.size(); ++k)
            whole[k].insert(whole[k].end(), curves[k].begin(), curves[k].end());
        return whole;
    });
}

/// Empty if there is no pinned picture, or its values no longer suit the model.
const std::vector<Polyline>& ghostCurves(Study& study, const Selection& selection) {
    static const std::vector<Polyline> none;
    const Scene& scene = study.scene();
    if (!scene.ghost || !scene.layers.value("ghost", true)) return none;
    const int index = selectedOrbitIndex(study);
    const NamedState start = index > 0 ? scene.orbits[index - 1] : NamedState();
    const Key key(study.modelKey(), scene.ghost->parameters, scene.ghost->starts, start,
                  study.system().timeSpan(), selection.key());
    return study.quick("time ghost", key, [&] {
        std::vector<Polyline> curves;
        failureOf([&] {
            System then(study.system().modelPtr(), *scene.ghost);
            if (study.framing() != nullptr) then = study.framing()->applyTo(then);
            const Orbit orbit =
                solveOrbit(then, stateOf(then, start), study.system().timeSpan().low, selection.times.high,
                           {.mostSteps = mostGhostSteps, .control = study.control()});
            curves = seriesCurves(then, selection.shown, orbit, selection.times, study.control());
        });
        return curves;
    });
}

void addSeries(Plot& plot, const Polyline& points, Stroke stroke, const Formula& label, bool discrete) {
    if (!discrete) return addGraph(plot, points, stroke, label);
    const bool few = points.size() <= mostThreadedIterates;
    if (few) plot.marks.emplace_back(Curve{points, {stroke.colour.faded(0.35F), 1}});
    plot.marks.emplace_back(Markers{points, Shape::Disc, stroke.colour, few ? 4.5F : 2.5F});
}

/// Draws the series of one panel. R_e has a panel of its own, as it shares no unit with the rest.
class TimePanel {
public:
    TimePanel(Study& study, const Selection& selection, bool reproduction)
        : study_(study), selection_(selection), reproduction_(reproduction) {
        for (size_t k = 0; k < selection.shown.size(); ++k) {
            if ((selection.shown[k].kind == TimeSeries::Kind::Reproduction) == reproduction)
                own_.push_back(k);
        }
    }

    bool empty() const { return own_.empty(); }

    Plot draw() {
        plot_.x = {selection_.times, tex::name(study_.model().independent)};
        if (study_.model().discrete) plot_.x.numbering = Axis::Numbering::Whole;
        plot_.navigable = true;
        drawGhost();
        if (study_.scene().get(allOrbitsOption) && !reproduction_) drawOtherOrbits();
        drawCurves();
        if (reproduction_) {
            plot_.marks.emplace_back(
                Curve{{{selection_.times.low, 1}, {selection_.times.high, 1}}, {{Ink::Muted}, 1}});
        } else {
            for (const TimeOverlay& overlay : Registered<TimeOverlay>::all()) overlay.draw(study_, plot_);
        }
        fitAxis();
        drawUserCurves();
        if (showsFixedSteps(study_) && !reproduction_) drawFixedSteps();
        if (study_.scene().cursor) drawCursor();
        return std::move(plot_);
    }

private:
    void drawGhost() {
        const std::vector<Polyline>& curves = ghostCurves(study_, selection_);
        if (curves.empty()) return;
        const auto faded = [](Colour colour) { return Stroke{colour.faded(0.75F), 2.2F, Dash::Dotted}; };
        for (const size_t k : own_) {
            addSeries(plot_, curves[k], faded(selection_.shown[k].colour), {}, study_.system().discrete());
        }
        if (!reproduction_) plot_.legend.push_back({tex::text(Tr::tr("pinned")), faded({Ink::Text})});
    }

    void drawOtherOrbits() {
        const std::vector<int> shown = shownOrbits(study_.scene());
        for (const int index : shown | std::views::take(mostOtherOrbits)) {
            if (index == selectedOrbitIndex(study_)) continue;
            const OrbitStyle style = styleOf(study_.scene(), index);
            const std::vector<Polyline> curves =
                seriesCurves(study_.system(), selection_.shown, orbitOf(study_, index), selection_.times,
                             study_.control());
            for (const size_t k : own_) {
                // With one series, a colour is free to tell the orbits apart.
                const Colour usual = selection_.shown[k].colour.faded(0.55F);
                addSeries(plot_, curves[k], {own_.size() == 1 ? style.colour.value_or(usual) : usual, 1.4F},
                          style.label.isEmpty() ? Formula() : tex::text(style.label),
                          study_.system().discrete());
            }
        }
    }

    void drawCurves() {
        const std::vector<Polyline>& curves = selectedCurves(study_, selection_);
        const bool discrete = study_.system().discrete();
        for (const size_t k : own_) {
            const TimeSeries& series = selection_.shown[k];
            addSeries(plot_, curves[k], series.stroke(), own_.size() > 1 ? series.label : Formula(),
                      discrete);
            if (discrete && own_.size() > 1 && !study_.scene().cursor) {
                plot_.legend.push_back({series.label, {}, Shape::Disc, series.colour});
            }
        }
    }

    /// A level that the series stay well below, such as a capacity, still shows.
    void drawUserCurves() {
        if (study_.model().curves.empty()) return;
        const Window window{selection_.times, {plot_.y.range.low, plot_.y.range.at(3)}};
        for (const size_t k : own_) {
            const TimeSeries& series = selection_.shown[k];
            if (series.kind == TimeSeries::Kind::Variable && series.indices.size() == 1)
                addUserCurves(study_, {}, {AxisQuantity::Kind::Variable, series.indices[0]}, window, plot_);
        }
        const auto* last = std::get_if<Curve>(&plot_.marks.back());
        if (last != nullptr && !last->points.empty() &&
            std::abs(last->points.front().y - last->points.back().y) < 1e-6 * window.y.width())
            fitAxis();
    }

    void fitAxis() {
        const Orbit& orbit = selectedOrbit(study_);
        Range times = selection_.times;
        if (orbit.ending() == Ending::BlowUp && orbit.endTime() <= times.high) {
            times.high = Range{times.low, orbit.endTime()}.at(fractionBeforeBlowUp);
        }
        plot_.y.logarithmic = study_.scene().get(logarithmicOption) && !reproduction_;
        plot_.y.range = fittedRange(plot_, times, plot_.y.logarithmic);
        if (own_.size() > 1) return;
        plot_.y.label = selection_.shown[own_[0]].label;
        plot_.y.colour = selection_.shown[own_[0]].colour;
    }

    /// An unstable method may widen the axis, but not so far that the orbit is lost.
    void drawFixedSteps() {
        const Orbit& steps = fixedStepsOf(study_);
        for (const size_t k : own_) {
            const Gauge gauge = gaugeOf(study_.system(), selection_.shown[k], steps);
            Polyline points;
            for (int point = 0; point < steps.points(); ++point) {
                points.push_back({steps.time(point), gauge(steps.state(point), steps.time(point))});
            }
            addFixedSteps(plot_, std::move(points), selection_.shown[k].colour);
        }
        plot_.legend.push_back(fixedStepsLegend(study_, {Ink::Text}));
        if (plot_.y.logarithmic) return;
        const Range wanted = fittedRange(plot_, selection_.times, false);
        Range& range = plot_.y.range;
        range = {std::max(wanted.low, range.at(-0.5)), std::min(wanted.high, range.at(1.5))};
    }

    void drawCursor() {
        const Orbit& orbit = selectedOrbit(study_);
        const double t = cursorTime(study_);
        plot_.marks.emplace_back(Curve{.points = {{t, plot_.y.range.low}, {t, plot_.y.range.high}},
                                       .stroke = {{Ink::Accent}, 1.2F},
                                       .handle = cursorHandle});
        std::vector<LegendEntry> readings;
        if (!reproduction_)
            readings.push_back({tex::equals(tex::name(study_.model().independent), tex::number(t, 4)),
                                Stroke{{Ink::Accent}, 1.2F}});
        for (const size_t k : own_) {
            if (t > orbit.endTime()) break;
            const TimeSeries& series = selection_.shown[k];
            const double value = gaugeOf(study_.system(), series, orbit)(orbit.at(t), t);
            if (!std::isfinite(value)) continue;
            plot_.marks.emplace_back(Markers{{{t, value}}, Shape::Diamond, series.colour, 9});
            readings.push_back(
                {tex::equals(series.label, tex::number(value)), {}, Shape::Diamond, series.colour});
        }
        plot_.legend.insert(plot_.legend.begin(), readings.begin(), readings.end());
    }

    Study& study_;
    const Selection& selection_;
    bool reproduction_;
    std::vector<size_t> own_;
    Plot plot_;
};

void resetZoom(Scene& scene) {
    scene.options.remove(zoomFromOption.key);
    scene.options.remove(zoomToOption.key);
}

ViewControl spanControl(Range span, double Range::* end, const char* id, const QString& label,
                        const QString& tip) {
    const auto apply = [span, end](Scene& scene, const QVariant& value) {
        Range changed = span;
        changed.*end = value.toDouble();
        if (!(changed.width() > 0) || !std::isfinite(changed.width())) return;
        scene.values.ranges["t"] = changed;
        resetZoom(scene);
    };
    return {.kind = ViewControl::Kind::Number,
            .id = id,
            .label = label,
            .tip = tip,
            .value = span.*end,
            .apply = apply};
}

std::vector<ViewControl> timeControls(Study& study, const Selection& selection) {
    const Scene& scene = study.scene();
    const Range span = study.system().wholeSpan();
    std::vector<ViewControl> controls{
        ViewControl::of(ViewControl::Kind::Checklist, scene, seriesOption, Tr::tr("Series"))};
    controls.back().value = selection.ids;
    for (const TimeSeries& series : selection.available)
        controls.back().items.push_back({series.id, toPlainText(series.label)});
    if (!study.model().regions.empty()) {
        ViewControl& viewControl =
            controls.emplace_back(ViewControl::of(ViewControl::Kind::Choice, scene, regionOption, {}));
        viewControl.tip = Tr::tr("One region, or the sum over all");
        if (selection.region < 0) viewControl.value = QString("");
        viewControl.items.push_back(
            {"", study.model().grouped ? Tr::tr("All groups") : Tr::tr("All regions")});
        for (const std::string& region : study.model().regions)
            viewControl.items.push_back({toQt(region), toQt(region)});
    }
    controls.push_back(
        ViewControl::of(ViewControl::Kind::Toggle, scene, logarithmicOption, Tr::tr("Logarithmic")));
    controls.push_back(spanControl(span, &Range::low, "time.start", Tr::tr("From"),
                                   Tr::tr("The time at which orbits start")));
    controls.push_back(
        spanControl(span, &Range::high, "time.end", Tr::tr("to"), Tr::tr("The time at which orbits end")));
    if (selection.zoomed) {
        controls.push_back({.kind = ViewControl::Kind::Button,
                            .id = "time.reset",
                            .label = Tr::tr("Whole span"),
                            .tip = Tr::tr("Undo zooming and panning (Home)"),
                            .apply = [](Scene& changed, const QVariant&) { resetZoom(changed); }});
    }
    return controls;
}

void zoomTo(Scene& scene, Range span, Range wanted) {
    const double width = wanted.width() / span.width();
    if (width >= 1) return resetZoom(scene);
    const double from = std::clamp(span.fraction(wanted.low), 0.0, 1 - width);
    scene.set(zoomFromOption, from);
    scene.set(zoomToOption, from + width);
}

void respondInTime(Scene& scene, const Gesture& gesture, Range span, bool zoomed, bool discrete) {
    using Kind = Gesture::Kind;
    // With the whole span on view there is nowhere to pan to, so any drag moves the cursor.
    const bool idlePan = gesture.kind == Kind::Navigate && gesture.from != Point() && !zoomed;
    if (gesture.kind == Kind::Click || gesture.kind == Kind::Drag || idlePan) {
        const double t = discrete ? span.low + std::round(gesture.at.x - span.low) : gesture.at.x;
        scene.cursor = std::clamp(t, span.low, span.high);
    } else if (gesture.kind == Kind::Navigate) {
        zoomTo(scene, span, gesture.window.x);
    } else if (gesture.kind == Kind::ResetView || gesture.kind == Kind::DoubleClick) {
        resetZoom(scene);
    } else if (gesture.kind == Kind::Delete) {
        scene.cursor.reset();
    }
}

void addRemarks(Study& study, const Selection& selection, Plot& plot) {
    const Orbit& orbit = selectedOrbit(study);
    const QString caveat = caveatOf(study.system(), orbitStart(study, selectedOrbitIndex(study)), orbit);
    if (!caveat.isEmpty()) plot.remarks.push_back(tex::text(caveat));
    if (selection.cutShort && caveat.isEmpty())
        plot.remarks.push_back(tex::text(Tr::tr("The solution runs away, so only its beginning is shown.")));
    if (selection.region < 0 && !study.model().regions.empty()) {
        plot.remarks.push_back(tex::text(study.model().grouped
                                             ? Tr::tr("Compartments are summed over all groups.")
                                             : Tr::tr("Compartments are summed over all regions.")));
    }
}

Picture drawTime(Study& study) {
    if (study.scene().answerHidden)
        return {messageFigure(Tr::tr("The time series is hidden until the answer is shown."))};
    const Selection selection = selectionOf(study);
    Picture picture{.controls = timeControls(study, selection)};
    for (const bool reproduction : {false, true}) {
        TimePanel panel(study, selection, reproduction);
        if (!panel.empty()) picture.figure.panels.push_back({panel.draw(), reproduction ? 1.0F : 2.0F});
    }
    addRemarks(study, selection, std::get<Plot>(picture.figure.panels.front().content));

    QStringList names;
    for (const TimeSeries& series : selection.shown) names << toPlainText(series.label);
    picture.figure.description = Tr::tr("Time series of %1 along the selected orbit.").arg(names.join(", "));
    picture.zoomsUp = false;
    picture.menu = [&scene = study.scene()] {
        const ViewControl all =
            ViewControl::of(ViewControl::Kind::Toggle, scene, allOrbitsOption, Tr::tr("All orbits"));
        const ViewControl logarithmic =
            ViewControl::of(ViewControl::Kind::Toggle, scene, logarithmicOption, Tr::tr("Logarithmic"));
        return [=](const Gesture& at) {
            return std::vector{at.part == Gesture::Part::UpAxis ? logarithmic : all};
        };
    }();
    picture.respond = [span = study.system().wholeSpan(), zoomed = selection.zoomed,
                       discrete = study.system().discrete()](Scene& scene, const Gesture& gesture) {
        respondInTime(scene, gesture, span, zoomed, discrete);
    };
    return picture;
}

const Registered<View> timeView({.order = 100,
                                 .id = "time",
                                 .title = [] { return Tr::tr("Time"); },
                                 .draw = drawTime,
                                 .opensFirst = [](const Model& model) { return model.opensOnTimeSeries; }});

}  // namespace
}  // namespace retrato
