#include "core/data/layout.h"

#include <algorithm>
#include <cmath>
#include <ranges>
#include <set>

#include "core/data/faults.h"
#include "core/data/time_column.h"

namespace retrato {
namespace {

/// A table begins within this many rows, and its header within fewer unless the times come first.
constexpr size_t topRows = 1000;
constexpr size_t headerRows = 50;
/// How many rows are asked about a column: those under a header, or some from all over the table.
constexpr size_t probedRows = 20;
constexpr size_t spreadRows = 200;
constexpr size_t mostProbedColumns = 500;

bool hasText(const Cell& cell) { return !cell.text.empty(); }

bool hasTime(const Row& row, size_t column) { return column < row.size() && isTime(row[column].text); }

std::optional<TableLayout> layoutByName(const Records& records, const std::string& timeName) {
    const std::string wanted = folded(tidyCell(timeName));
    for (size_t i = 0; i < std::min(records.size(), topRows); ++i) {
        const Row row = records.row(i);
        const auto found = std::ranges::find(row, wanted, [](const Cell& cell) { return folded(cell.text); });
        if (found != row.end() && filledCells(row) > 1)
            return TableLayout{i, i + 1, {static_cast<int>(found - row.begin())}};
    }
    return std::nullopt;
}

/// The header is the row above the first run of rows that begin with a time.
std::optional<TableLayout> layoutByFirstColumn(const Records& records) {
    std::optional<size_t> seed;
    for (size_t i = 0; i < std::min(records.size(), topRows); ++i) {
        const Row row = records.row(i);
        if (filledCells(row) < 2 || !hasTime(row, firstFilled(row))) continue;
        const bool valued = hasValue(row, firstFilled(row));
        if (valued || !seed) seed = i;
        if (valued) break;
    }
    if (!seed) return std::nullopt;

    const int column = firstFilled(records.row(*seed));
    TableLayout layout{std::nullopt, *seed, {column}};
    for (size_t above = *seed; above-- > 0;) {
        const Row row = records.row(above);
        // Numbers under a heading as wide as they are: an observation whose time is mistyped.
        const bool mistyped =
            above > 0 && hasValue(row, column) && filledCells(records.row(above - 1)) >= filledCells(row);
        if (hasTime(row, column) || mistyped) {
            layout.first = above;
        } else if (std::ssize(row) > column + 1 && !(above > 0 && isSubheader(row))) {
            layout.header = above;
            break;
        }
    }
    return layout;
}

/// Whether most of the rows just below `header` pass a test in that column.
bool mostlyBelow(const Records& records, size_t header, size_t column, bool (*test)(std::string_view)) {
    int balance = 0;
    for (size_t i = header + 1; i < std::min(records.size(), header + 1 + probedRows); ++i)
        if (records.width(i) > 1) balance += test(records.text(i, column)) ? 1 : -1;
    return balance > 0;
}

/// A row of headings, one of which stands over dates or names the numbers under it as times.
std::optional<TableLayout> layoutByHeading(const Records& records, size_t index, const Row& row) {
    const size_t next = index + (index + 2 < records.size() && isSubheader(records.row(index + 1)) ? 2 : 1);
    // A title is narrower than what follows it, and is followed by headings.
    if (next >= records.size() || std::ranges::none_of(records.row(next), isTime, &Cell::text))
        return std::nullopt;
    for (size_t column = 0; column < std::min(row.size(), mostProbedColumns); ++column) {
        const std::string_view heading = row[column].text;
        if (heading.empty() || isTime(heading)) continue;
        const auto test = timeHeading(heading).unit != TimeUnit::None ? isTime : isCalendarText;
        if (test(records.text(next, column)) && mostlyBelow(records, index, column, test) &&
            2 * row.size() > records.width(next))
            return TableLayout{index, next, {static_cast<int>(column)}};
    }
    return std::nullopt;
}

bool evenlySpaced(const Vector& values) {
    for (size_t i = 1; i < values.size(); ++i) {
        const double step = values[i] - values[i - 1];
        if (step <= 0 || std::abs(step - (values[1] - values[0])) > 1e-9 * step) return false;
    }
    return true;
}

/// Whether numbers that follow a label are headings, and not that label's values.
bool numbersHeadColumns(const Records& records, size_t index, const Row& row,
                        const std::vector<int>& columns) {
    Vector values;
    for (const int column : columns) values.push_back(readDecimal(row[column].text, '.').value_or(NAN));
    if (columns.size() < 3 || columns[0] == 0 || !std::ranges::is_sorted(values)) return false;
    if (timeHeading(row[columns[0] - 1].text).exact) return true;
    const bool underHeadings = index > 0 && filledCells(records.row(index - 1)) >= filledCells(row);
    const bool calendar = std::ranges::all_of(columns, [&](int column) {
        const std::string_view text = row[column].text;
        const bool year = text.size() == 4 && text >= "1500" && text <= "2199";
        return year || readYearPart(text) || readDate(text, DateOrder::YearFirst);
    });
    return !underHeadings && (calendar || evenlySpaced(values));
}

/// A row of times, above rows of numbers that have no times of their own.
std::optional<TableLayout> layoutAcross(const Records& records, size_t index, const Row& row) {
    std::vector<int> spelt;
    std::vector<int> numeric;
    for (int column = 0; column < std::ssize(row); ++column)
        if (isTime(row[column].text)) (isNumber(row[column].text) ? numeric : spelt).push_back(column);
    const bool named = spelt.size() > 1 && spelt.size() > numeric.size();
    if (index + 1 == records.size() || (!named && !numbersHeadColumns(records, index, row, numeric)))
        return std::nullopt;
    const std::vector<int>& columns = named ? spelt : numeric;
    const auto isValue = [](std::string_view text) { return isNumber(text) || isMissing(text); };
    if (!mostlyBelow(records, index, columns[0], isValue)) return std::nullopt;
    const int first = firstFilled(row);
    const bool timesBelow = timeHeading(row[first].text).unit != TimeUnit::None || !named
                                ? mostlyBelow(records, index, first, isTime)
                                : mostlyBelow(records, index, first, isCalendarText);
    if (timesBelow) return std::nullopt;
    return TableLayout{index, index + 1, columns, true};
}

/// How well a column would serve for the times.
struct TimeCandidate {
    int column = 0;
    TimeHeading heading;
    bool timed = false;
    bool days = false;     ///< dates of single days
    bool periods = false;  ///< weeks or months with their year
    Vector numbers;        ///< if every cell is a number or an ordinal
    size_t distinct = 0;
    size_t cells = 0;

    bool counts(TimeUnit unit, Range range) const {
        return timed && heading.unit == unit && !numbers.empty() &&
               std::ranges::all_of(numbers,
                                   [&](double n) { return range.contains(n) && n == std::floor(n); });
    }

    /// A first column that says it is time is obeyed. Then come dates, weeks, and numbers by their headings.
    int rank(bool first) const {
        const bool named = heading.unit != TimeUnit::None;
        if (!timed) return -1;
        if (distinct == 1 && cells > 1) return first ? 0 : days || periods || named ? 1 : -1;
        if (first && named && distinct == cells) return 8;
        if (days) return heading.exact ? 7 : 6;
        if (periods) return 5;
        if (heading.exact || (first && named)) return 4;
        if (first) return evenlySpaced(numbers) ? 3 : 0;
        return named ? 2 : -1;
    }
};

TimeCandidate candidateOf(const Records& records, const std::vector<size_t>& rows, size_t header,
                          int column) {
    TimeCandidate candidate{column, timeHeading(records.text(header, column))};
    const TimeUnit unit = candidate.heading.unit;
    std::set<std::string_view> texts;
    size_t days = 0;
    size_t periods = 0;
    size_t blanks = 0;
    for (const size_t row : rows) {
        const std::string_view text = records.text(row, column);
        blanks += text.empty() ? 1 : 0;
        if (!isTime(text)) continue;
        ++candidate.cells;
        texts.insert(text);
        const bool number = isNumber(text);
        if (readYearPart(text) && (!number || unit == TimeUnit::Week || unit == TimeUnit::Month))
            ++periods;
        else if (number ? readDate(text, DateOrder::YearFirst).has_value() : isCalendarText(text))
            ++days;
        else if (const std::optional<Ordinal> ordinal = readOrdinal(text))
            candidate.numbers.push_back(ordinal->number);
        else
            candidate.numbers.push_back(readDecimal(text, '.').value_or(NAN));
    }
    // A year is often written only where it changes.
    candidate.timed = 2 * candidate.cells > rows.size() - (unit == TimeUnit::Year ? blanks : 0);
    candidate.days = days == candidate.cells;
    candidate.periods = periods == candidate.cells;
    candidate.distinct = texts.size();
    if (candidate.numbers.size() < candidate.cells) candidate.numbers.clear();
    return candidate;
}

/// The columns of a year and a week, or of a year, a month and perhaps a day; empty if there are none.
std::vector<int> dateParts(const std::vector<TimeCandidate>& candidates) {
    const auto find = [&](TimeUnit unit, Range range) {
        int found = -1;
        for (const TimeCandidate& candidate : candidates) {
            if (!candidate.counts(unit, range)) continue;
            if (candidate.heading.exact) return candidate.column;
            if (found < 0 && unit != TimeUnit::Plain) found = candidate.column;
        }
        return found;
    };
    const int year = find(TimeUnit::Year, {1800, 2199});
    const int week = find(TimeUnit::Week, {1, 53});
    const int month = find(TimeUnit::Month, {1, 12});
    const int day = find(TimeUnit::Plain, {1, 31});
    if (year < 0) return {};
    if (month >= 0 && day >= 0) return {year, month, day};
    return week >= 0 || month >= 0 ? std::vector{year, week >= 0 ? week : month} : std::vector<int>{};
}

/// Finds the times whatever the order of the columns.
void chooseTimeColumns(const Records& records, TableLayout& layout) {
    const size_t header = *layout.header;
    const size_t count = records.size() - layout.first;
    std::vector<size_t> rows;
    for (size_t k = 0; k < std::min(count, spreadRows); ++k) {
        const size_t row = layout.first + k * count / std::min(count, spreadRows);
        if (isLastTotal(records, row)) continue;
        if (isTime(records.text(row, layout.timeColumns[0])) || records.width(row) > 2) rows.push_back(row);
    }
    std::vector<TimeCandidate> candidates;
    for (size_t column = 0; column < std::min(records.width(header), mostProbedColumns); ++column)
        candidates.push_back(candidateOf(records, rows, header, static_cast<int>(column)));
    const int first = firstFilled(records.row(layout.first));
    if (first >= std::ssize(candidates)) return;
    // R and pandas number the rows in a first column that has no heading.
    const bool unheaded = records.text(header, first).empty() && std::ssize(candidates) > first + 2;
    const bool rowNumbers = unheaded && !candidates[first].numbers.empty();
    const auto merit = [&](const TimeCandidate& candidate) {
        const int rank = candidate.rank(candidate.column == first);
        return std::pair(rowNumbers && candidate.column == first ? std::min(rank, 0) : rank,
                         candidate.distinct);
    };
    const TimeCandidate& best = *std::ranges::max_element(candidates, {}, merit);
    if (merit(best).first < 0) return;
    layout.timeColumns = {best.column};
    const std::string name(records.text(header, best.column));
    const std::vector<int> parts = dateParts(candidates);
    if (std::ranges::count(parts, best.column) > 0) {
        layout.timeColumns = parts;
    } else if (rowNumbers && best.column != first) {
        layout.warnings.push_back({DataFault::RowNumbersSkipped, {}, {name}});
    } else {
        const auto rival = std::ranges::find_if(candidates, [&](const TimeCandidate& other) {
            const int rank = merit(other).first;
            const bool doubtful = best.heading.unit == TimeUnit::None && !best.days && rank >= 2;
            return &other != &best && (doubtful || (rank == merit(best).first && rank >= 2));
        });
        if (rival != candidates.end())
            layout.warnings.push_back(
                {DataFault::OtherTimeColumn, {}, {name, std::string(records.text(header, rival->column))}});
    }
}

}  // namespace

int filledCells(const Row& row) { return static_cast<int>(std::ranges::count_if(row, hasText)); }

int firstFilled(const Row& row) { return static_cast<int>(std::ranges::find_if(row, hasText) - row.begin()); }

bool hasValue(const Row& row, size_t timeColumn) {
    for (size_t i = 0; i < row.size(); ++i)
        if (i != timeColumn && isNumber(row[i].text)) return true;
    return false;
}

bool isSubheader(const Row& row) {
    return std::ranges::all_of(row, [](const Cell& cell) {
        return cell.text.find_first_not_of("-=:") == std::string::npos || cell.text[0] == '(' ||
               cell.text[0] == '[';
    });
}

bool isSummary(std::string_view label) {
    const std::vector<std::string> words = wordsOf(label);
    return !words.empty() &&
           isOneOf(words[0],
                   "total totals totais totales subtotal grand sum soma suma mean average media promedio");
}

bool isLastTotal(const Records& records, size_t row) {
    if (row == 0 || row + probedRows < records.size()) return false;
    for (size_t column = 0; column < records.width(row); ++column) {
        const auto labelled = [&](size_t other) { return isSummary(records.text(other, column)); };
        const auto others = std::views::iota(std::max(row, spreadRows) - spreadRows, row);
        if (labelled(row) && std::ranges::none_of(others, labelled)) return true;
    }
    return false;
}

std::optional<TableLayout> findLayout(const Records& records, const std::string& timeName) {
    if (!timeName.empty()) return layoutByName(records, timeName);
    std::optional<TableLayout> layout = layoutByFirstColumn(records);
    const size_t last = layout ? layout->header.value_or(layout->first) : records.size();
    for (size_t i = 0; i < std::min({records.size(), headerRows, last + 1}); ++i) {
        const Row row = records.row(i);
        if (filledCells(row) < 2) continue;
        if (std::optional<TableLayout> across = layoutAcross(records, i, row)) return across;
        if (layout && i == last) break;
        if (std::optional<TableLayout> headed = layoutByHeading(records, i, row)) {
            layout = std::move(headed);
            break;
        }
    }
    if (layout && layout->header) chooseTimeColumns(records, *layout);
    return layout;
}

}  // namespace retrato
