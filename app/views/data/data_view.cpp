#include "app/views/data/data_view.h"

#include "app/data/import.h"
#include "app/text/messages.h"
#include "core/expression/evaluator.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

const Option<QString> task{
    "data.task", "fit", {"`fit` or `growth`", [](const Model&) { return QStringList{"fit", "growth"}; }}};
const Option<int> chosenColumn{
    "data.column", -1, {"The column of data that the controls refer to, counted from 0"}};

constexpr int curveSamples = 300;
constexpr double dataMargin = 0.06;
/// More points than this are drawn small.
constexpr size_t crowd = 60;
/// With no more than these, there is nothing to choose among.
constexpr size_t fewPoints = 3;
constexpr size_t mostListedDates = 24;

ViewControl openControl(const QString& label) {
    return {.kind = ViewControl::Kind::Button,
            .id = "data.open",
            .label = label,
            .tip = Tr::tr("Open a table of observations"),
            .open = chooseTableFile};
}

ViewControl taskControl(const Scene& scene) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Choice, scene, task, {});
    viewControl.tip = Tr::tr("What to do with the data");
    viewControl.items = {{"fit", Tr::tr("Fit")}, {"growth", Tr::tr("Early growth")}};
    return viewControl;
}

ViewControl targetControl(const Model& model, const DataColumn& column, int index) {
    ViewControl viewControl{.kind = ViewControl::Kind::Choice,
                            .id = "data.target",
                            .tip = Tr::tr("What the column observes: a variable, a definition, new cases, or "
                                          "a multiple such as 1000 new(I)"),
                            .value = toQt(column.target),
                            .items = {{"", Tr::tr("nothing")}},
                            .editable = true};
    for (const QString& target : targetsOf(model)) viewControl.items.push_back({target, target});
    viewControl.apply = [index](Scene& scene, const QVariant& value) {
        std::vector<DataColumn> columns = dataColumns(scene);
        if (index < std::ssize(columns)) columns[index].target = value.toString().trimmed().toStdString();
        setDataColumns(scene, columns);
    };
    return viewControl;
}

ViewControl countsControl(const DataColumn& column, int index) {
    const std::vector<NamedChoice> choices = countsChoices();
    ViewControl viewControl{.kind = ViewControl::Kind::Choice,
                            .id = "data.counts",
                            .tip = Tr::tr("Turn running totals into new cases, or new cases into totals"),
                            .value = choices[static_cast<int>(column.counts)].id};
    for (const NamedChoice& choice : choices) viewControl.items.push_back({choice.id, choice.label});
    viewControl.apply = [index, choices](Scene& scene, const QVariant& value) {
        std::vector<DataColumn> columns = dataColumns(scene);
        const auto chosen = std::ranges::find(choices, value.toString(), &NamedChoice::id);
        if (index >= std::ssize(columns) || chosen == choices.end()) return;
        columns[index].counts = static_cast<Counts>(chosen - choices.begin());
        setDataColumns(scene, columns);
    };
    return viewControl;
}

Picture invitation() {
    Sheet sheet;
    addLine(sheet, tex::text(Tr::tr("Set the model against observations")), Sheet::Style::Heading);
    addLine(sheet,
            tex::text(Tr::tr("Open a table, drop one on the window, or paste cells from a spreadsheet.")));
    addLine(sheet,
            tex::text(Tr::tr("CSV files and workbooks are read as they are published, by day, week or month. "
                             "The gallery has examples under “Real data”.")),
            Sheet::Style::Small);
    return {Figure{{{std::move(sheet)}}, Tr::tr("There is no data yet.")},
            {openControl(Tr::tr("Open a table…"))}};
}

/// The column in use that was chosen, or else the first that is matched; −1 if none is in use.
int currentColumn(const Scene& scene, const std::vector<DataColumn>& columns) {
    int best = -1;
    for (int i = 0; i < std::ssize(columns); ++i) {
        if (!isActive(columns[i], scene)) continue;
        if (i == scene.get(chosenColumn)) return i;
        if (best < 0 || (columns[best].target.empty() && !columns[i].target.empty())) best = i;
    }
    return best;
}

Picture drawData(Study& study) {
    const Scene& scene = study.scene();
    const std::vector<DataColumn> columns = dataColumns(scene);
    const int current = currentColumn(scene, columns);
    if (current < 0) return invitation();

    Picture picture{.controls = {taskControl(scene)}};
    const Vector& times = columns[current].series.times;
    // The controls outlive a failure, as they are the way out of it.
    const QString failure = failureOf([&] {
        if (scene.get(task) == "growth")
            drawGrowth(study, observedIn(scene, columns[current]), picture);
        else
            drawFit(study, picture);
    });
    if (!failure.isEmpty()) picture.figure = messageFigure(failure);

    ViewControl column = ViewControl::of(ViewControl::Kind::Choice, scene, chosenColumn, {});
    column.tip = Tr::tr("A column of the table");
    column.value = QString::number(current);
    for (int i = 0; i < std::ssize(columns); ++i)
        if (isActive(columns[i], scene))
            column.items.push_back({QString::number(i), toQt(columns[i].series.name)});
    if (column.items.size() > 1) picture.controls.push_back(column);
    ViewControl& target =
        picture.controls.emplace_back(targetControl(study.model(), columns[current], current));
    target.label = column.items.size() > 1 ? Tr::tr("observes") : Tr::tr("Observed");
    if (times.size() > fewPoints && (scene.get(task) != "growth" || !failure.isEmpty())) {
        const Range inUse{std::fmax(scene.get(dataFirstTime), times.front()),
                          std::fmin(scene.get(dataLastTime), times.back())};
        picture.controls.push_back(
            timeControl(scene, dataFirstTime, Tr::tr("from"), inUse.low, times, &Range::low));
        picture.controls.push_back(
            timeControl(scene, dataLastTime, Tr::tr("to"), inUse.high, times, &Range::high));
    }
    if (times.size() > fewPoints && std::ranges::adjacent_find(times) == times.end())
        picture.controls.push_back(countsControl(columns[current], current));
    if (scene.get(task) != "growth")
        picture.controls.push_back(
            ViewControl::of(ViewControl::Kind::Toggle, scene, dataResiduals, Tr::tr("Residuals")));
    picture.controls.push_back(openControl(Tr::tr("Open…")));
    picture.controls.push_back({.kind = ViewControl::Kind::Button,
                                .id = "data.remove",
                                .label = Tr::tr("Remove"),
                                .tip = Tr::tr("Remove the data from the scene"),
                                .apply = [](Scene& changed, const QVariant&) { clearData(changed); }});
    return picture;
}

void widen(std::optional<Range>& range, double value) {
    range = range ? Range{std::min(range->low, value), std::max(range->high, value)} : Range{value, value};
}

Range padded(std::optional<Range> range) {
    const Range r = range.value_or(Range{});
    const double room = dataMargin * (r.width() > 0 ? r.width() : std::max(std::abs(r.low), 1.0));
    return {r.low - room, r.high + room};
}

const Registered<View> dataView(
    {.order = 160, .id = "data", .title = [] { return Tr::tr("Data"); }, .draw = drawData});

}  // namespace

void addPoints(Plot& plot, const Polyline& points, Colour colour) {
    const float size = points.size() > crowd ? 4 : 7;
    if (points.size() <= crowd)
        plot.marks.emplace_back(Markers{points, Shape::Square, {Ink::Paper}, size + 2.5F});
    plot.marks.emplace_back(Markers{points, Shape::Square, colour, size});
}

void addBars(Plot& plot, const Series& series, Colour colour) {
    const Vector since = intervalStarts(series);
    // Many bars touch, and make one outline, which is quicker to fill.
    const bool touching = series.times.size() > 2 * crowd;
    Area bars{.fill = colour.faded(0.38F)};
    for (size_t i = 0; i < series.times.size(); ++i) {
        const double time = series.times[i];
        if (i + 1 < series.times.size() && series.times[i + 1] == time) continue;
        const double next = i + 1 < series.times.size() ? series.times[i + 1] - time : INFINITY;
        const double width = std::min(time - since[i], next);
        const double half = (std::isfinite(width) ? width : 1) * (touching ? 0.5 : 0.43);
        const double height = series.values[i];
        if (!touching || bars.rings.empty()) bars.rings.emplace_back();
        Polyline& ring = bars.rings.back();
        if (!ring.empty() && ring.back().x == time - half)
            ring.pop_back();
        else
            ring.push_back({time - half, 0});
        ring.insert(ring.end(), {{time - half, height}, {time + half, height}, {time + half, 0}});
    }
    plot.marks.insert(plot.marks.begin(), std::move(bars));
}

Polyline pointsOf(const Series& series) {
    Polyline points;
    for (size_t i = 0; i < series.times.size(); ++i) points.push_back({series.times[i], series.values[i]});
    return points;
}

Polyline curveOf(const System& system, const Function& quantity, const Orbit& orbit) {
    // The solver's own steps crowd where the curve turns, and even samples fill in between them.
    Vector times;
    const int stride = 1 + orbit.points() / (10 * curveSamples);
    for (int i = 0; i < orbit.points(); i += stride) times.push_back(orbit.time(i));
    for (int i = 1; i <= curveSamples && !system.discrete(); ++i)
        times.push_back(Range{orbit.time(0), orbit.endTime()}.at(1.0 * i / curveSamples));
    std::ranges::sort(times);
    Evaluator evaluate(quantity);
    Polyline curve;
    for (const double time : times)
        evaluate(withLags(system, orbit, orbit.at(time), time).data(), time,
                 &curve.emplace_back(Point{time}).y);
    return curve;
}

void frameMarks(Plot& plot, std::optional<double> alsoY) {
    std::optional<Range> x;
    std::optional<Range> y;
    if (alsoY) widen(y, *alsoY);
    const auto hold = [&](const Polyline& points) {
        for (const Point& point : points) {
            const double height = plot.y.logarithmic ? std::log(point.y) : point.y;
            if (!std::isfinite(height)) continue;
            widen(x, point.x);
            widen(y, height);
        }
    };
    for (const Mark& mark : plot.marks) {
        if (const auto* curve = std::get_if<Curve>(&mark)) hold(curve->points);
        if (const auto* markers = std::get_if<Markers>(&mark)) hold(markers->at);
        if (const auto* area = std::get_if<Area>(&mark)) std::ranges::for_each(area->rings, hold);
    }
    plot.x.range = padded(x);
    plot.y.range = padded(y);
    if (plot.y.logarithmic) plot.y.range = {std::exp(plot.y.range.low), std::exp(plot.y.range.high)};
}

void showDates(Axis& axis, const Scene& scene) {
    const std::optional<double> epoch = timeScaleOf(scene).epoch;
    if (!epoch) return;
    axis.numbering = Axis::Numbering::Dates;
    axis.epoch = *epoch;
    axis.label = tex::text(Tr::tr("date"));
}

Axis timeAxis(const Scene& scene) {
    Axis axis{.label = tex::name("t")};
    showDates(axis, scene);
    return axis;
}

Formula targetLabel(const Model& model, const std::string& target) {
    if (!countsNew(model, target)) return tex::name(target);
    const size_t call = target.find("new(");
    if (call == std::string::npos || target.find(')') + 1 != target.size()) return tex::text(toQt(target));
    const Formula entering =
        tex::sentence(Tr::tr("new %1"), {tex::name(target.substr(call + 4, target.size() - call - 5))});
    const QString factor = toQt(target.substr(0, call)).remove('*').trimmed();
    return factor.isEmpty() ? entering : tex::text(factor) + tex::op("×") + entering;
}

ViewControl timeControl(const Scene& scene, const Option<double>& option, const QString& label, double value,
                        const Vector& times, double Range::* end) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Number, scene, option, label);
    viewControl.value = value;
    const TimeScale scale = timeScaleOf(scene);
    if (!scale.epoch) return viewControl;
    viewControl.kind = ViewControl::Kind::Choice;
    viewControl.editable = true;
    viewControl.tip = Tr::tr("Choose a date, or type a date, a week or the number of a day");
    viewControl.value = toQt(scale.text(value));
    const size_t count = std::min(times.size(), mostListedDates);
    for (size_t k = 0; k < count; ++k) {
        const QString date = toQt(scale.text(times[k * (times.size() - 1) / std::max<size_t>(count - 1, 1)]));
        viewControl.items.push_back({date, date});
    }
    viewControl.apply = [option, scale, end](Scene& changed, const QVariant& typed) {
        if (typed.toString().trimmed().isEmpty()) changed.options.remove(option.key);
        if (const std::optional<Range> read = scale.read(typed.toString().toStdString()))
            changed.set(option, *read.*end);
    };
    return viewControl;
}

Key keyOf(const std::vector<Match>& matches) {
    Key key(matches.size());
    for (const Match& match : matches)
        key = Key(key, match.target, match.series.times, match.series.values, match.series.since);
    return key;
}

Formula withError(double value, std::optional<double> error) {
    if (!error) return tex::number(value, 4);
    const double digits = 2 + std::floor(std::log10(std::abs(value))) - std::floor(std::log10(*error));
    return tex::number(value, digits > 2 ? static_cast<int>(std::min(digits, 6.0)) : 2) + tex::op("±") +
           tex::number(*error, 2);
}

void addSource(Sheet& sheet, const Scene& scene) {
    if (!scene.get(dataSource).isEmpty())
        addLine(sheet, tex::text(Tr::tr("Data: %1").arg(scene.get(dataSource))), Sheet::Style::Small);
}

ViewControl applyControl(const Values& found, const QString& tip) {
    return {.kind = ViewControl::Kind::Button,
            .id = "data.apply",
            .label = Tr::tr("Apply"),
            .tip = tip,
            .apply = [found](Scene& scene, const QVariant&) {
                for (const auto& [name, value] : found.parameters) scene.values.parameters[name] = value;
                for (const auto& [name, value] : found.starts) scene.values.starts[name] = value;
                for (const auto& [name, range] : found.ranges) scene.values.ranges[name] = range;
            }};
}

}  // namespace retrato
