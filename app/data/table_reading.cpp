#include "app/data/table_reading.h"

#include "app/data/scene_data.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "core/data/faults.h"
#include "core/text/decode.h"

namespace retrato {
namespace {

constexpr size_t previewRows = 100;
constexpr int mostSceneCells = 100'000;
constexpr int longestLine = 200;

std::optional<Diagnostic> refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    return std::nullopt;
}

Grid plainLines(std::string_view bytes) {
    Grid grid{.names = {""}, .timeColumn = -1};
    refusalOf([&] {
        const QString text = toQt(decodeText(bytes));
        for (const QStringView line : QStringView(text).tokenize(u'\n')) {
            if (grid.rows.size() == previewRows) break;
            grid.rows.push_back({{line.left(longestLine).toString().toStdString(),
                                  {static_cast<int>(grid.rows.size()) + 1, 1, 0}}});
        }
    });
    return grid;
}

void read(std::string_view bytes, const TableOptions& options, TableReading& reading) {
    Grid grid = readGrid(bytes, options);
    reading.rows = static_cast<int>(grid.rows.size());
    reading.grid = {grid.names,
                    {grid.rows.begin(), grid.rows.begin() + std::min(previewRows, grid.rows.size())},
                    grid.timeColumn,
                    grid.separator};
    if (reading.rows > mostSceneItems || grid.names.size() > mostSceneItems ||
        grid.rows.size() * grid.names.size() > mostSceneCells)
        throw InputError(DataFault::TableTooLarge, {},
                         {std::to_string(mostSceneItems), std::to_string(mostSceneCells)});
    const Table table(std::move(grid), options);
    reading.times = table.times();
    reading.firstDate = toQt(table.firstDate());
    reading.grid.warnings = table.warnings();
    for (int i = 0; i < std::ssize(reading.grid.names); ++i) {
        TableReading::Column& column = reading.columns.emplace_back();
        column.error = refusalOf([&] { column.series = table.series(i, column.warnings); });
    }
}

QString targetCalled(const Model& model, const QStringList& targets, const std::string& heading) {
    if (const QString name = toQt(canonicalName(heading)); targets.contains(name)) return name;
    for (const QString& target : targets)
        if (target.compare(toQt(heading), Qt::CaseInsensitive) == 0) return target;
    const auto says = [&](const std::string& meaning) { return folded(meaning) == folded(heading); };
    for (const Variable& variable : model.variables)
        if (says(variable.meaning.text) || says(variable.meaning.in("pt")) || says(variable.meaning.in("es")))
            return toQt(variable.base);
    return {};
}

}  // namespace

TableReading readForPreview(const QByteArray& bytes, const TableOptions& options) {
    const std::string_view view(bytes.data(), bytes.size());
    TableReading reading;
    reading.error = refusalOf([&] { read(view, options, reading); });
    if (reading.grid.rows.empty()) reading.grid = plainLines(view);
    return reading;
}

QStringList guessTargets(const TableReading& reading, const Model& model) {
    const QStringList known = targetsOf(model);
    QStringList targets;
    int fallback = -1;
    for (int i = 0; i < std::ssize(reading.grid.names); ++i) {
        const bool time = i == reading.grid.timeColumn;
        targets << (time ? QString() : targetCalled(model, known, reading.grid.names[i]));
        const auto readable = [&](int column) {
            return column < std::ssize(reading.columns) && !reading.columns[column].error;
        };
        if (!time && (fallback < 0 || (!readable(fallback) && readable(i)))) fallback = i;
    }
    // With nothing to go by, counts are most often of the infected.
    if (fallback >= 0 && targets.join(QString()).isEmpty())
        targets[fallback] =
            toQt(model.variables[model.infected().empty() ? 0 : model.infected().back()].base);
    return targets;
}

}  // namespace retrato
