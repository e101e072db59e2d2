#include "app/data/scene_data.h"

#include "app/study/results.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

const Option<QVariantList> storedColumns{"data.columns"};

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
    return series;
}

}  // namespace

std::vector<DataColumn> dataColumns(const Scene& scene) {
    std::vector<DataColumn> columns;
    for (const QVariant& entry : scene.get(storedColumns)) {
        const QVariantMap stored = entry.toMap();
        DataColumn column{{stored["target"].toString().toStdString(), readSeries(stored)},
                          stored["preset"].toString()};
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

std::vector<Match> matchesOf(const Scene& scene) {
    std::vector<Match> matches;
    for (DataColumn& column : dataColumns(scene))
        if (isActive(column, scene) && !column.target.empty()) matches.push_back(std::move(column));
    return matches;
}

QStringList targetsOf(const Model& model) {
    QStringList targets;
    for (const Variable& variable : model.variables) targets << toQt(variable.base);
    for (const Variable& variable : model.variables) targets << toQt(variable.name);
    for (const Definition& definition : model.definitions) targets << toQt(definition.name);
    targets.removeDuplicates();
    return targets;
}

Colour colourOfTarget(const Model& model, const std::string& target) {
    for (int i = 0; i < model.size(); ++i)
        if (model.variables[i].name == target || model.variables[i].base == target) return colourOf(model, i);
    return {Ink::Accent};
}

}  // namespace retrato
