#include "core/data/table.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <unordered_map>

#include "core/data/faults.h"
#include "core/data/layout.h"

namespace retrato {
namespace {

/// How many cells, from all over a table, are asked for its decimal mark.
constexpr size_t decimalSample = 20'000;

std::vector<size_t> indicesBelow(size_t count) {
    std::vector<size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

char tableDecimalMark(const Grid& grid) {
    std::vector<Cell> cells;
    const size_t stride = 1 + grid.rows.size() * grid.names.size() / decimalSample;
    for (size_t row = 0; row < grid.rows.size(); row += stride)
        for (size_t column = 0; column < grid.records->width(grid.rows[row]); ++column)
            cells.push_back(grid.cell(row, column));
    return evidentDecimalMark(cells);
}

/// A date that is spread over columns, as one cell would spell it. A blank year is that of the row above.
std::string joinedDate(const Grid& grid, size_t row, TimeUnit unit, std::string& year) {
    const auto part = [&](size_t k) {
        const std::string_view text = grid.text(row, grid.timeColumns[k]);
        const std::optional<Ordinal> ordinal = isNumber(text) ? std::nullopt : readOrdinal(text);
        const std::optional<double> number = ordinal ? ordinal->number : readDecimal(text, '.');
        return number ? valueText(*number) : std::string(text);
    };
    if (!grid.text(row, grid.timeColumns[0]).empty()) year = part(0);
    if (grid.timeColumns.size() == 3) return year + '-' + part(1) + '-' + part(2);
    return year + (unit == TimeUnit::Week ? " week " : " month ") + part(1);
}

/// The nearest names first: those that hold what was asked for.
std::string suggestions(const std::vector<std::string>& names, std::string_view wanted) {
    const std::string start = folded(wanted.substr(0, 3));
    const auto holds = [&](const std::string& name) { return folded(name).find(start) != std::string::npos; };
    std::vector<std::string> ordered;
    std::ranges::copy_if(names, std::back_inserter(ordered), holds);
    std::ranges::remove_copy_if(names, std::back_inserter(ordered), holds);
    return shortList(ordered);
}

}  // namespace

Table::Table(Grid grid, const TableOptions& options)
    : grid_(std::move(grid)),
      decimal_{options.decimal, tableDecimalMark(grid_), grid_.separator},
      sum_(options.sum) {
    // All the rows are asked how dates are spelt, but only those that are kept say which is day 1.
    TimeColumn column = readTimes(options.dates);
    times_ = std::move(column.values);
    keepRows(options.where);
    grouping_ = findGrouping(grid_, times_);
    scale_.style = column.style;
    if (column.dated) {
        scale_.epoch = std::ranges::min(times_) - 1;
        for (double& time : times_) time -= *scale_.epoch;
    } else if (grid_.across || !grouping_) {
        unwrapYears(column.unit);
    }
    if (grouping_ && !grid_.across && !sum_)
        grid_.warnings.push_back(
            {DataFault::SeveralSeries,
             {},
             {grid_.names[grouping_->column], shortList(grouping_->values), grouping_->values.back()}});
}

TimeColumn Table::readTimes(const DateStyle& style) {
    const int last = grid_.timeColumns.back();
    TimeHints hints{timeHeading(grid_.names[last]).unit, style, decimal_, grid_.serialOf1970};
    std::vector<Cell> cells;
    if (grid_.across) {
        const int before = grid_.timeColumns.front() - 1;
        const TimeHeading corner = before < 0 ? TimeHeading{} : timeHeading(grid_.names[before]);
        hints.unit = corner.unit;
        for (const int column : grid_.timeColumns) cells.push_back(grid_.records->cell(grid_.header, column));
        return readTimeColumn(cells, hints, grid_.warnings);
    }
    // A long table repeats each date for every place, and each is read only once.
    std::unordered_map<std::string, size_t> known;
    std::vector<size_t> cellOfRow;
    std::string year;
    for (size_t row = 0; row < grid_.rows.size(); ++row) {
        const auto [entry, added] =
            known.try_emplace(grid_.timeColumns.size() > 1 ? joinedDate(grid_, row, hints.unit, year)
                                                           : std::string(grid_.text(row, last)),
                              cells.size());
        if (added) cells.push_back({entry->first, grid_.cell(row, last).place});
        cellOfRow.push_back(entry->second);
    }
    TimeColumn column = readTimeColumn(cells, hints, grid_.warnings);
    Vector times;
    for (const size_t cell : cellOfRow) times.push_back(column.values[cell]);
    column.values = std::move(times);
    return column;
}

void Table::keepRows(const std::vector<RowFilter>& filters) {
    std::map<int, std::vector<std::string>> wanted;
    for (const RowFilter& filter : filters) wanted[grid_.column(filter.column)].push_back(filter.value);
    for (const auto& [column, values] : wanted) {
        for (const std::string& value : values)
            if (rowsNamed(grid_, column, {value}).empty())
                throw InputError(
                    DataFault::NoSuchValue, {},
                    {grid_.names[column], value, suggestions(distinctCells(grid_, column), value)});
        const std::vector<size_t> kept = rowsNamed(grid_, column, values);
        for (size_t k = 0; k < kept.size(); ++k) {
            grid_.rows[k] = grid_.rows[kept[k]];
            if (!grid_.across) times_[k] = times_[kept[k]];
        }
        grid_.rows.resize(kept.size());
        if (!grid_.across) times_.resize(kept.size());
    }
}

/// Weeks 51, 52, 1, 2 become 51, 52, 53, 54, and months likewise, whichever way the rows run.
void Table::unwrapYears(TimeUnit unit) {
    if (unit != TimeUnit::Week && unit != TimeUnit::Month) return;
    const double length = unit == TimeUnit::Week ? 52 : 12;
    for (const bool reversed : {false, true}) {
        Vector times = times_;
        if (reversed) std::ranges::reverse(times);
        Vector unwrapped{times[0]};
        double offset = 0;
        for (size_t i = 1; i < times.size(); ++i) {
            const bool newYear = times[i - 1] >= 0.9 * length && times[i - 1] <= length + 1 &&
                                 times[i] >= 1 && times[i] <= 0.1 * length;
            if (newYear) offset += std::max(length, times[i - 1]);
            unwrapped.push_back(times[i] + offset);
        }
        if (offset == 0 || times.size() < 3 || !std::ranges::is_sorted(unwrapped)) continue;
        grid_.warnings.push_back(
            {DataFault::PastNewYear, {}, {valueText(times.back()), valueText(unwrapped.back())}});
        if (reversed) std::ranges::reverse(unwrapped);
        times_ = std::move(unwrapped);
        return;
    }
}

std::vector<size_t> Table::summedRows(std::vector<size_t> rows, std::vector<Diagnostic>& warnings) const {
    if (!grouping_) return rows;
    std::vector<std::string> totals;
    for (const std::string& value : grouping_->values)
        if (isOneOf(folded(value), "total world mundo all todos")) totals.push_back(value);
    const std::vector<size_t> leftOut = rowsNamed(grid_, grouping_->column, totals);
    if (std::ranges::includes(leftOut, rows)) return rows;
    if (std::erase_if(rows, [&](size_t row) { return std::ranges::binary_search(leftOut, row); }) > 0)
        warnings.push_back({DataFault::TotalLeftOut, {}, {shortList(totals)}});
    return rows;
}

Series Table::gather(std::string name, std::vector<Cell> cells, const Vector& times, bool sum,
                     std::vector<Diagnostic>& warnings) const {
    // Statistical offices write a dash for zero, in tables that have totals and no 0.
    const auto dash = std::ranges::find(cells, "-", &Cell::text);
    if (grid_.totalled && dash != cells.end() && std::ranges::count(cells, "0", &Cell::text) == 0) {
        warnings.push_back({DataFault::DashIsZero, dash->place, {}});
        for (Cell& cell : cells) cell.text = cell.text == "-" ? "0" : cell.text;
    }
    const Vector values = readNumberColumn(cells, decimal_, warnings);
    std::vector<size_t> order = indicesBelow(values.size());
    const size_t missing = std::erase_if(order, [&](size_t i) { return std::isnan(values[i]); });
    if (order.empty()) throw InputError(DataFault::NoValues, {}, {name});
    if (missing > 0) {
        const auto first = std::ranges::find_if(values, [](double value) { return std::isnan(value); });
        warnings.push_back(
            {DataFault::ValuesMissing, cells[first - values.begin()].place, {name, std::to_string(missing)}});
    }
    std::ranges::sort(order, {}, [&](size_t i) { return std::pair(times[i], values[i]); });
    Series series{std::move(name)};
    for (const size_t i : order) {
        if (sum && !series.times.empty() && series.times.back() == times[i]) {
            series.values.back() += values[i];
            continue;
        }
        series.times.push_back(times[i]);
        series.values.push_back(values[i]);
        series.places.push_back(cells[i].place);
    }
    if (missing == 0) return series;
    // A count is of the time since the row before, even if that row has no value.
    Series rows{.times = times};
    std::ranges::sort(rows.times);
    const Vector starts = intervalStarts(rows);
    for (const double time : series.times)
        series.since.push_back(starts[std::ranges::lower_bound(rows.times, time) - rows.times.begin()]);
    return series;
}

Series Table::columnSeries(int column, std::vector<Diagnostic>& warnings) const {
    if (grid_.isTimeColumn(column)) throw InputError(DataFault::TimeAsValues, {}, {grid_.names[column]});
    const std::vector<size_t> all = indicesBelow(grid_.rows.size());
    std::vector<Cell> cells;
    Vector times;
    for (const size_t row : sum_ ? summedRows(all, warnings) : all) {
        cells.push_back(grid_.cell(row, column));
        times.push_back(times_[row]);
    }
    return gather(grid_.names[column], std::move(cells), times, sum_, warnings);
}

Series Table::rowSeries(const std::vector<size_t>& rows, const std::string& name,
                        std::vector<Diagnostic>& warnings) const {
    std::vector<Cell> cells;
    Vector times;
    if (rows.size() * times_.size() > mostTableCells) refuseLargeTable(0);
    for (const size_t row : summedRows(rows, warnings)) {
        for (const int column : grid_.timeColumns) cells.push_back(grid_.cell(row, column));
        times.insert(times.end(), times_.begin(), times_.end());
    }
    return gather(name, std::move(cells), times, rows.size() > 1, warnings);
}

Series Table::series(std::string_view name, std::vector<Diagnostic>& warnings) const {
    if (!grid_.across) return columnSeries(grid_.column(name), warnings);
    const std::string wanted = tidyCell(name);
    std::vector<size_t> rows =
        grouping_ ? rowsNamed(grid_, grouping_->column, {wanted}) : std::vector<size_t>{};
    for (int column = 0; column < grid_.timeColumns.front() && rows.empty(); ++column)
        rows = rowsNamed(grid_, column, {wanted});
    // "Total" is the sum of the rows where none is called so, and rows that have no label answer to anything.
    const bool all = rows.empty() && (folded(wanted) == "total" || grid_.timeColumns.front() == 0);
    if (all) rows = indicesBelow(grid_.rows.size());
    if (rows.empty()) {
        const int labels = grouping_ ? grouping_->column : firstFilled(grid_.records->row(grid_.rows[0]));
        throw InputError(DataFault::UnknownRow, {},
                         {wanted, suggestions(distinctCells(grid_, labels), wanted)});
    }
    if (rows.size() > 1 && !sum_ && !all) {
        Grid named = grid_;
        named.rows.clear();
        for (const size_t row : rows) named.rows.push_back(grid_.rows[row]);
        const Grouping parts = findGrouping(named, {}).value_or(Grouping{0, {wanted}});
        warnings.push_back(
            {DataFault::RowsSummed,
             {},
             {grid_.names[parts.column], std::to_string(rows.size()), parts.values.back(), wanted}});
    }
    return rowSeries(rows, wanted, warnings);
}

}  // namespace retrato
