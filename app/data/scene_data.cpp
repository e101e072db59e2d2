#include "app/data/scene_data.h"

#include "app/study/results.h"
#include "app/text/messages.h"
#include "core/data/faults.h"

namespace retrato {
namespace {

const Option<QVariantList> storedColumns{"data.columns", {}, {"The imported data"}};

/// A scene file may have been edited by hand, so only whole, finite points are taken.
Series readSeries(const QVariantMap& stored) {
    const QVariantList times = stored["times"].toList();
    const QVariantList values = stored["values"].toList();
    Polyline points;
    for (qsizetype i = 0; i < std::min(times.size(), values.size()); ++i) {
        bool timed = false;
        bool valued = false;
        const Point point{times[i].toDouble(&timed), values[i].toDouble(&valued)};
        if (timed && valued && std::isfinite(point.x) && std::isfinite(point.y)) points.push_back(point);
    }
    std::ranges::stable_sort(points, {}, &Point::x);
    Series series{.name = stored["name"].toString().toStdString()};
    for (const Point& point : points) {
        series.times.push_back(point.x);
        series.values.push_back(point.y);
    }
    for (const QVariant& time : stored["since"].toList()) series.since.push_back(time.toDouble());
    if (!std::ranges::equal(series.since, series.times, std::less())) series.since.clear();
    return series;
}

int indexOf(const std::vector<NamedChoice>& choices, const QString& id) {
    const auto found = std::ranges::find(choices, id, &NamedChoice::id);
    return found == choices.end() ? 0 : static_cast<int>(found - choices.begin());
}

QString windowRemedy(DataFault fault) {
    switch (fault) {
        case DataFault::AmbiguousNumber:
        case DataFault::NumberReadAs: return Tr::tr("Say which is meant under “Decimal mark”.");
        case DataFault::AmbiguousDate:
        case DataFault::DateReadAs:
        case DataFault::NoSuchPeriod:
        case DataFault::WeekReadAs:
        case DataFault::MonthReadAs: return Tr::tr("Say which is meant under “Dates”.");
        case DataFault::NotATime:
        case DataFault::OtherTimeColumn:
            return Tr::tr("If the times are elsewhere, choose their column above.");
        case DataFault::OtherSheets: return Tr::tr("Choose one under “Sheet”.");
        case DataFault::LooksCumulative:
            return Tr::tr("Choose “Totals → new cases”, and match them with new(…).");
        case DataFault::CalendarYears:
        case DataFault::LateData: return Tr::tr("“Use the data's span” makes the model start with the data.");
        default: return {};
    }
}

}  // namespace

std::vector<NamedChoice> countsChoices() {
    return {{"given", Tr::tr("As published")},
            {"new", Tr::tr("Totals → new cases")},
            {"cumulative", Tr::tr("New cases → totals")}};
}

std::vector<NamedChoice> errorChoices() {
    return {
        {"normal", Tr::tr("Least squares")}, {"log", Tr::tr("Logarithms")}, {"poisson", Tr::tr("Poisson")}};
}

ErrorModel errorsOf(const Scene& scene) {
    return static_cast<ErrorModel>(indexOf(errorChoices(), scene.get(dataErrors)));
}

TimeScale timeScaleOf(const Scene& scene) {
    const std::optional<double> first =
        readDate(scene.get(dataFirstDate).toStdString(), DateOrder::YearFirst);
    return first ? TimeScale{*first - 1} : TimeScale{};
}

std::vector<DataColumn> dataColumns(const Scene& scene) {
    std::vector<DataColumn> columns;
    for (const QVariant& entry : scene.get(storedColumns)) {
        const QVariantMap stored = entry.toMap();
        DataColumn column{{stored["target"].toString().toStdString(), readSeries(stored)},
                          stored["preset"].toString(),
                          static_cast<Counts>(indexOf(countsChoices(), stored["counts"].toString()))};
        if (!column.series.times.empty()) columns.push_back(std::move(column));
    }
    return columns;
}

void setDataColumns(Scene& scene, const std::vector<DataColumn>& columns) {
    const auto list = [](const Vector& numbers) { return QVariantList(numbers.begin(), numbers.end()); };
    QVariantList entries;
    for (const DataColumn& column : columns) {
        QVariantMap stored{{"name", toQt(column.series.name)},
                           {"target", toQt(column.target)},
                           {"times", list(column.series.times)},
                           {"values", list(column.series.values)}};
        if (!column.preset.isEmpty()) stored["preset"] = column.preset;
        if (column.counts != Counts::AsGiven)
            stored["counts"] = countsChoices()[static_cast<int>(column.counts)].id;
        const Vector& since = column.series.since;
        if (!since.empty() && allFinite(since) && since != intervalStarts({.times = column.series.times}))
            stored["since"] = list(since);
        entries << stored;
    }
    scene.set(storedColumns, entries);
}

void clearData(Scene& scene) {
    for (const QString& key : scene.options.keys())
        if (key.startsWith("data.")) scene.options.remove(key);
}

bool isActive(const DataColumn& column, const Scene& scene) {
    return column.preset.isEmpty() || column.preset == scene.preset;
}

Match observedIn(const Scene& scene, const DataColumn& column) {
    // A column that cannot be converted is never offered that choice, but a scene may have been edited by
    // hand.
    Series series = column.series;
    failureOf([&] { series = convertCounts(series, column.counts); });
    const Range times{std::fmax(scene.get(dataFirstTime), -INFINITY),
                      std::fmin(scene.get(dataLastTime), INFINITY)};
    return {column.target, pointsWithin(series, times)};
}

std::vector<Match> matchesOf(const Scene& scene) {
    std::vector<Match> matches;
    for (const DataColumn& column : dataColumns(scene))
        if (isActive(column, scene) && !column.target.empty()) matches.push_back(observedIn(scene, column));
    std::erase_if(matches, [](const Match& match) { return match.series.times.empty(); });
    return matches;
}

QStringList targetsOf(const Model& model) {
    QStringList targets;
    for (const Variable& variable : model.variables) targets << toQt(variable.base);
    for (const Variable& variable : model.variables) targets << toQt(variable.name);
    for (const Definition& definition : model.definitions) targets << toQt(definition.name);
    std::vector<bool> entered(model.variables.size());
    for (const Flow& flow : model.flows)
        if (flow.to >= 0 && !flow.travel) entered[flow.to] = true;
    for (const std::string Variable::* name : {&Variable::base, &Variable::name})
        for (int i = 0; i < model.size(); ++i)
            if (entered[i] || model.variables[i].infected)
                targets << "new(" + toQt(model.variables[i].*name) + ")";
    targets.removeDuplicates();
    return targets;
}

Colour colourOfTarget(const Model& model, const std::string& target) {
    const auto names = [&](const std::string& name) {
        return target == name || target.ends_with("new(" + name + ")");
    };
    for (int i = 0; i < model.size(); ++i)
        if (names(model.variables[i].name) || names(model.variables[i].base)) return colourOf(model, i);
    return {Ink::Accent};
}

QString explainInWindow(const Diagnostic& diagnostic) {
    const auto* fault = std::get_if<DataFault>(&diagnostic.code);
    const QString words =
        (describe(diagnostic) + ' ' + (fault != nullptr ? windowRemedy(*fault) : "")).trimmed();
    return diagnostic.place.line == 0 ? words : Tr::tr("Line %1: %2").arg(diagnostic.place.line).arg(words);
}

}  // namespace retrato
