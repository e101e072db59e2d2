#include "app/views/data/data_view.h"

#include "app/data/import.h"
#include "app/text/messages.h"
#include "core/expression/evaluator.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

const Option<QString> task{"data.task", "fit"};
/// The column that the controls refer to, by its place in the scene.
const Option<int> chosenColumn{"data.column", -1};

constexpr int curveSamples = 300;
constexpr double margin = 0.06;
/// More points than this are drawn small.
constexpr size_t crowd = 60;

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
    ViewControl viewControl{
        .kind = ViewControl::Kind::Choice,
        .id = "data.target",

        .tip = Tr::tr("What the column observes: a variable, a definition, or an expression such as 1000 I"),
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

Picture invitation() {
    Sheet sheet;
    addLine(sheet, tex::text(Tr::tr("Set the model against observations")), Sheet::Style::Heading);
    addLine(sheet,
            tex::text(Tr::tr("Open a table, drop one on the window, or paste cells from a spreadsheet.")));
    addLine(sheet,
            tex::text(Tr::tr("The first column holds times or dates, and the others hold what was observed. "
                             "The gallery has examples under “Real data”.")),
            Sheet::Style::Small);
    return {{{{std::move(sheet)}}, Tr::tr("There is no data yet.")}, {openControl(Tr::tr("Open a table…"))}};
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
    // The controls outlive a failure, as they are the way out of it.
    const QString failure = failureOf([&] {
        if (scene.get(task) == "growth")
            drawGrowth(study, columns[current], picture);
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
    const double room = margin * (r.width() > 0 ? r.width() : std::max(std::abs(r.low), 1.0));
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

Polyline pointsOf(const Series& series) {
    Polyline points;
    for (size_t i = 0; i < series.times.size(); ++i) points.push_back({series.times[i], series.values[i]});
    return points;
}

Polyline curveOf(const Function& quantity, const Orbit& orbit, bool discrete) {
    // The solver's own steps crowd where the curve turns, and even samples fill in between them.
    Vector times;
    const int stride = 1 + orbit.points() / (10 * curveSamples);
    for (int i = 0; i < orbit.points(); i += stride) times.push_back(orbit.time(i));
    for (int i = 1; i <= curveSamples && !discrete; ++i)
        times.push_back(Range{orbit.time(0), orbit.endTime()}.at(1.0 * i / curveSamples));
    std::ranges::sort(times);
    Evaluator evaluate(quantity);
    Polyline curve;
    for (const double time : times) evaluate(orbit.at(time).data(), time, &curve.emplace_back(Point{time}).y);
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
    }
    plot.x.range = padded(x);
    plot.y.range = padded(y);
    if (plot.y.logarithmic) plot.y.range = {std::exp(plot.y.range.low), std::exp(plot.y.range.high)};
}

Formula timeLabel(const Scene& scene) {
    const QString date = scene.get(dataFirstDate);
    return date.isEmpty() ? tex::name("t")
                          : tex::sentence(Tr::tr("%1 (day 1 is %2)"), {tex::name("t"), tex::text(date)});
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
            }};
}

}  // namespace retrato
