#include "app/data/table_reading.h"

#include <QLocale>
#include <numeric>

#include "app/data/guess_target.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "core/data/faults.h"
#include "core/text/decode.h"

namespace retrato {
namespace {

constexpr int previewRows = 100;
constexpr int mostShownColumns = 120;
constexpr size_t mostSceneCells = 100'000;
constexpr int longestLine = 200;
constexpr size_t plainBytes = 1 << 15;
constexpr int mostRemarks = 6;
/// No fraction is as large as this.
constexpr double leastCount = 2;
/// A table with no more series than this goes into the scene whole, so that they can be matched later.
constexpr size_t fewSeries = 8;

class PreviewReader {
public:
    PreviewReader(TableReading& reading, const TableRequest& request, const System& system,
                  const Control& control)
        : reading_(reading),
          request_(request),
          model_(system.model()),
          control_(control),
          inFractions_(!model_.infected().empty() && maxNorm(system.start()) <= 1) {}

    void read(const std::function<QByteArray()>& load) {
        findRows(load);
        const Grid& whole = *reading_.cache.grid;
        for (size_t column = 0; column < whole.names.size() && !whole.across; ++column)
            reading_.headings << toQt(whole.names[column]);
        try {
            table_.emplace(whole, request_.options);
        } catch (const InputError&) {
            if (whole.across) throw;
            listColumns(whole);
            reading_.shape.clear();
            showRows(whole);
            throw;
        }
        warnings_ = table_->warnings();
        std::erase_if(warnings_,
                      [](auto& warning) { return warning.code == Fault(DataFault::SeveralSeries); });
        reading_.scale = table_->scale();
        const Grid& grid = table_->grid();
        if (const std::optional<Grouping>& grouping = table_->grouping()) {
            reading_.groupName = toQt(grid.names[grouping->column]);
            for (const std::string& value : grouping->values) reading_.groups << toQt(value);
            reading_.groupsApart = grid.across && grid.rows.size() <= fewSeries;
        }
        const bool undecided = !reading_.groups.isEmpty() && !request_.options.sum && !reading_.groupsApart;
        listColumns(grid);
        const QString badDays = failureOf([&] {
            reading_.days = {bound(request_.from, -INFINITY).low, bound(request_.to, INFINITY).high};
        });
        if (undecided)
            reading_.shape.clear();
        else
            readColumns();
        if (grid.across ? !undecided : request_.options.sum)
            showSeries();
        else
            showRows(grid);
        if (undecided)
            throw Failure(Tr::tr("The table holds several series. Choose one under “%1”, or their sum.")
                              .arg(reading_.groupName));
        if (!badDays.isEmpty()) throw Failure(badDays);
        if (error_) throw InputError(error_->code, error_->place, error_->details);
        writeRemarks();
    }

private:
    void findRows(const std::function<QByteArray()>& load) {
        TableCache& cache = reading_.cache;
        const GridOptions& layout = request_.layout;
        if (!cache.bytes) cache.bytes = std::make_shared<const QByteArray>(load());
        // A text's separator is detected with the help of the heading of its times.
        if (cache.file && cache.file->separator != 0 && cache.layout != layout) cache.file.reset();
        if (std::exchange(cache.layout, layout) != layout) cache.grid.reset();
        if (!cache.file)
            cache.file = splitTableFile({cache.bytes->data(), static_cast<size_t>(cache.bytes->size())},
                                        layout, control_);
        for (const Worksheet& sheet : cache.file->sheets)
            if (cache.file->separator == 0) reading_.sheets << toQt(tidyCell(sheet.name));
        reading_.sheet = toQt(layout.sheet);
        if (!cache.grid) cache.grid = findGrid(cache.file, layout, control_);
        reading_.sheet = toQt(cache.grid->sheet);
    }

    Range bound(const QString& text, double otherwise) const {
        if (text.trimmed().isEmpty()) return {otherwise, otherwise};
        if (const std::optional<Range> times = reading_.scale.read(text.toStdString())) return *times;
        throw Failure(Tr::tr("“%1” is neither a number nor a date.").arg(text));
    }

    /// In a wide table, the places to choose among and the counts of cases come first, so that they are on
    /// view.
    int prominence(const Grid& grid, int column) const {
        if (grid.names.size() <= fewSeries) return 0;
        const bool places = !request_.options.sum && toQt(grid.names[column]) == reading_.groupName;
        return places ? INT_MAX : caseCountScore(grid.names[column]);
    }

    void listColumns(const Grid& grid) {
        QStringList names;
        if (!grid.across) {
            std::vector<std::pair<int, int>> ranked;
            for (int column = 0; column < std::min<int>(std::ssize(grid.names), 10 * mostShownColumns);
                 ++column)
                if (!grid.isTimeColumn(column)) ranked.emplace_back(-prominence(grid, column), column);
            std::ranges::sort(ranked);
            for (const auto& [score, column] : ranked | std::views::take(mostShownColumns)) {
                sources_.push_back(column);
                names << toQt(grid.names[column]);
            }
        } else if (reading_.groupsApart && !request_.options.sum) {
            for (int row = 0; row < std::ssize(grid.rows); ++row) {
                sources_.push_back(row);
                names << toQt(std::string(grid.text(row, table_->grouping()->column)));
            }
        } else if (reading_.groups.isEmpty() || request_.options.sum) {
            sources_.push_back(-1);
            names << rowName(grid);
        } else {
            for (int column = 0; column < std::min<int>(std::ssize(grid.names), fewSeries * 2); ++column) {
                sources_.push_back(column);
                names << toQt(grid.names[column]);
            }
        }
        for (const QString& name : names) reading_.columns.push_back({name});
        reading_.shape = grid.across ? QString::number(names.size()) : names.join('\n');
    }

    QString rowName(const Grid& grid) const {
        QStringList chosen;
        for (const RowFilter& filter : request_.options.where)
            if (!filter.value.empty()) chosen << toQt(filter.value);
        if (!chosen.isEmpty()) return chosen.join(", ");
        for (int column = 0; column < grid.timeColumns.front() && grid.rows.size() == 1; ++column)
            if (!grid.text(0, column).empty()) return toQt(std::string(grid.text(0, column)));
        return Tr::tr("Sum");
    }

    Series seriesOf(size_t index, std::vector<Diagnostic>& warnings) const {
        control_.check();
        const Grid& grid = table_->grid();
        if (!grid.across) return table_->columnSeries(sources_[index], warnings);
        std::vector<size_t> rows(sources_[index] < 0 ? grid.rows.size() : 1);
        std::iota(rows.begin(), rows.end(), std::max(sources_[index], 0));
        return table_->rowSeries(rows, reading_.columns[index].name.toStdString(), warnings);
    }

    std::optional<Series> readable(size_t index) const {
        std::vector<Diagnostic> ignored;
        std::optional<Series> series;
        failureOf([&] { series = seriesOf(index, ignored); });
        return series;
    }

    QStringList guessTargets() const {
        QStringList targets;
        size_t best = 0;
        const auto score = [&](size_t index) {
            return caseCountScore(reading_.columns[index].name.toStdString());
        };
        for (size_t index = 0; index < sources_.size(); ++index) {
            // Among many columns, one that is called like a variable is so by chance.
            targets << (sources_.size() > 2 * fewSeries
                            ? QString()
                            : targetCalled(model_, reading_.columns[index].name.toStdString()));
            if (score(index) > score(best)) best = index;
        }
        if (targets.isEmpty() || !targets.join(QString()).isEmpty()) return targets;
        std::optional<Series> series = readable(best);
        for (size_t index = 0; index < sources_.size() && !series && score(best) == 0; ++index) {
            series = readable(index);
            if (series) best = index;
        }
        targets[static_cast<int>(best)] =
            usualTarget(model_, series.value_or(Series{}), table_->grid().across && reading_.scale.epoch);
        return targets;
    }

    void readColumns() {
        const bool known =
            request_.shape == reading_.shape && request_.targets.size() == std::ssize(sources_);
        const QStringList targets = known ? request_.targets : guessTargets();
        size_t cells = 0;
        for (size_t index = 0; index < sources_.size(); ++index) {
            TableReading::Column& column = reading_.columns[index];
            column.target = targets[static_cast<int>(index)];
            if (column.target.isEmpty()) continue;
            try {
                column.data = matched(seriesOf(index, warnings_), column.target.toStdString());
                cells += column.data->series.times.size();
            } catch (const InputError& error) {
                if (!error_) error_ = error.diagnostic();
            }
        }
        if (cells > mostSceneCells && !error_) error_ = tooLarge();
        for (size_t index = 0; index < sources_.size() && sources_.size() <= fewSeries; ++index) {
            std::optional<Series> series =
                reading_.columns[index].target.isEmpty() ? readable(index) : std::nullopt;
            if (!series || series->times.size() > mostSceneItems) continue;
            cells += series->times.size();
            if (cells <= mostSceneCells) reading_.columns[index].data = DataColumn{{"", std::move(*series)}};
        }
    }

    static Diagnostic tooLarge() {
        return {
            DataFault::SeriesTooLong, {}, {std::to_string(mostSceneItems), std::to_string(mostSceneCells)}};
    }

    DataColumn matched(Series series, const std::string& target) {
        Graph graph = model_.graph;
        const bool counted = parseTarget(model_, graph, target).counted;
        if (inFractions_ && std::ranges::max(series.values) > leastCount &&
            targetsOf(model_).contains(toQt(target)))
            remarks_ << Tr::tr(
                            "The model is in fractions and “%1” in counts. Type the population under its "
                            "heading, as in 100000 %2.")
                            .arg(toQt(series.name), toQt(target));
        const bool totals = looksCumulative(series);
        const Counts counts = request_.counts.value_or(totals && counted ? Counts::New : Counts::AsGiven);
        if (totals)
            remarks_ << (counts == Counts::New
                             ? Tr::tr("“%1” looks like running totals, and is turned into new cases.")
                             : Tr::tr("“%1” looks like running totals. “Counts” can turn it into new cases."))
                            .arg(toQt(series.name));
        // The times that are not in use stay in the scene too, where there is room.
        if (series.times.size() > mostSceneItems) series = pointsWithin(series, reading_.days);
        if (series.times.size() > mostSceneItems) throw InputError(tooLarge().code, {}, tooLarge().details);
        points_ = std::max(points_, pointsWithin(convertCounts(series, counts), reading_.days).times.size());
        return {{target, std::move(series)}, {}, counts};
    }

    QString timeText(const QString& written, double time) const {
        const QString number = QLocale().toString(time);
        return reading_.scale.epoch ? written + "  →  " + number : written;
    }

    /// The rows as they are in the file.
    void showRows(const Grid& grid) {
        QStringList names;
        for (const int column : grid.timeColumns) names << toQt(grid.names[column]);
        reading_.timeName = grid.across ? " " : names.join(", ");
        const bool timed = table_ && !grid.across;
        for (size_t row = 0; row < grid.rows.size() && reading_.times.size() < previewRows; ++row) {
            if (timed && !reading_.days.contains(table_->times()[row])) continue;
            const auto text = [&](int column) {
                return toQt(std::string(grid.text(row, column).substr(0, longestLine)));
            };
            QStringList parts;
            for (size_t k = 0; k < grid.timeColumns.size() && !grid.across; ++k)
                parts << text(grid.timeColumns[k]);
            reading_.lines << grid.cell(row, 0).place.line;
            reading_.times << (timed ? timeText(parts.join(' '), table_->times()[row]) : parts.join(' '));
            for (size_t index = 0; index < sources_.size(); ++index)
                reading_.columns[index].cells << text(sources_[index]);
        }
    }

    /// A row for each time, where the file has none.
    void showSeries() {
        reading_.timeName = Tr::tr("time");
        Vector times = table_->times();
        std::ranges::sort(times);
        times.erase(std::unique(times.begin(), times.end()), times.end());
        std::erase_if(times, [&](double time) { return !reading_.days.contains(time); });
        for (const double time : times | std::views::take(previewRows)) {
            reading_.lines << 0;
            reading_.times << timeText(toQt(reading_.scale.text(time)), time);
            for (TableReading::Column& column : reading_.columns) {
                QString& cell = column.cells.emplace_back();
                if (!column.data) continue;
                const Series& series = column.data->series;
                const auto at = std::ranges::lower_bound(series.times, time);
                if (at != series.times.end() && *at == time)
                    cell = QLocale().toString(series.values[at - series.times.begin()], 'g', 12);
            }
        }
    }

    void writeRemarks() {
        if (std::ranges::none_of(reading_.columns, [](auto& column) { return column.data.has_value(); }))
            throw Failure(Tr::tr("Under a heading, choose what that column observes."));
        const bool anyMatched =
            std::ranges::any_of(reading_.columns, [](auto& column) { return !column.target.isEmpty(); });
        if (anyMatched && points_ == 0) throw Failure(Tr::tr("No point lies between “From” and “To”."));
        QStringList& lines = reading_.remarks;
        const auto [first, last] = std::ranges::minmax(table_->times());
        if (anyMatched)
            lines << Tr::tr("Points in use: %1. The table runs from %2 to %3.")
                         .arg(points_)
                         .arg(toQt(reading_.scale.text(first)), toQt(reading_.scale.text(last)));
        lines << remarks_;
        for (const Diagnostic& warning : warnings_) lines << explainInWindow(warning);
        lines.removeDuplicates();
        if (lines.size() > mostRemarks + 1)
            lines = lines.first(mostRemarks)
                    << Tr::tr("Further remarks of this kind: %1.").arg(lines.size() - mostRemarks);
    }

    TableReading& reading_;
    const TableRequest& request_;
    const Model& model_;
    const Control& control_;
    bool inFractions_;
    std::optional<Table> table_;
    std::vector<int>
        sources_;  ///< of each column on view: a column, or a row if time runs across (−1 for all)
    size_t points_ = 0;
    std::vector<Diagnostic> warnings_;
    QStringList remarks_;
    std::optional<Diagnostic> error_;
};

/// Where no table was found, the first lines of the text or of the sheet show why.
void showPlainLines(TableReading& reading) {
    const TableCache& cache = reading.cache;
    QStringList lines;
    if (!reading.sheets.isEmpty()) {
        const Records& records =
            cache.file->sheets[std::max<qsizetype>(reading.sheets.indexOf(reading.sheet), 0)].records;
        for (size_t row = 0; row < std::min<size_t>(records.size(), previewRows); ++row) {
            QStringList cells;
            for (const Cell& cell : records.row(row)) cells << toQt(std::string(cell.text));
            reading.lines << records.cell(row, 0).place.line;
            reading.times << cells.join("   ").left(longestLine);
        }
        return;
    }
    if (!cache.bytes) return;
    std::string_view start(cache.bytes->data(), std::min<size_t>(cache.bytes->size(), plainBytes));
    if (start.size() == plainBytes && start.find('\0') == std::string::npos)
        start = start.substr(0, start.rfind('\n'));
    failureOf([&] { lines = toQt(decodeText(start)).split('\n'); });
    for (const QString& line : lines.mid(0, previewRows)) {
        reading.times << line.left(longestLine);
        reading.lines << static_cast<int>(reading.times.size());
    }
}

}  // namespace

TableReading readForPreview(const std::function<QByteArray()>& load, TableCache cache,
                            const TableRequest& request, const System& system, const Control& control) {
    TableReading reading{.cache = std::move(cache)};
    reading.problem = failureOf([&] {
        try {
            PreviewReader(reading, request, system, control).read(load);
        } catch (const InputError& error) {
            reading.problemLine = error.diagnostic().place.line;
            throw Failure(explainInWindow(error.diagnostic()));
        }
    });
    if (reading.timeName.isEmpty()) showPlainLines(reading);
    return reading;
}

}  // namespace retrato
