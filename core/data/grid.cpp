#include <algorithm>
#include <span>

#include "core/data/faults.h"
#include "core/data/records.h"
#include "core/text/decode.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

/// How much of a file is tried with each separator.
constexpr size_t sampleRows = 1000;
constexpr size_t sampleBytes = 1 << 17;
/// In order of trust: the later ones also occur inside cells.
constexpr std::string_view separators = "\t;|, ";

bool isNumber(const Cell& cell) { return readDecimal(cell.text, '.') || readDecimal(cell.text, ','); }
bool hasText(const Cell& cell) { return !cell.text.empty(); }
bool hasDigit(std::string_view text) { return text.find_first_of("0123456789") != std::string::npos; }
int filled(const Row& row) { return static_cast<int>(std::ranges::count_if(row, hasText)); }
int firstFilled(const Row& row) { return static_cast<int>(std::ranges::find_if(row, hasText) - row.begin()); }

bool hasTime(const Row& row, size_t column) {
    if (column >= row.size()) return false;
    const auto readsAs = [&](DateOrder order) { return readDate(row[column].text, order).has_value(); };
    return isNumber(row[column]) ||
           std::ranges::any_of(std::initializer_list<DateOrder>{DateOrder::DayFirst, DateOrder::MonthFirst,
                                                                DateOrder::YearFirst},
                               readsAs);
}

bool hasValue(const Row& row, size_t timeColumn) {
    for (size_t i = 0; i < row.size(); ++i)
        if (i != timeColumn && isNumber(row[i])) return true;
    return false;
}

bool startsWithOneOf(const std::string& text, std::string_view words) {
    const std::string name = folded(text);
    const std::string_view first = std::string_view(name).substr(0, name.find_first_of(" _:(["));
    return std::ranges::count(split(words, ' '), first) > 0;
}

/// Where the header and the observations are among a file's rows.
struct TableLayout {
    std::optional<size_t> header;
    size_t first = 0;
    size_t timeColumn = 0;
};

/// A row of units, or a rule, under the header.
bool isSubheader(const Row& row) {
    return std::ranges::all_of(row, [](const Cell& cell) {
        return cell.text.find_first_not_of("-=:") == std::string::npos || cell.text[0] == '(' ||
               cell.text[0] == '[';
    });
}

std::optional<TableLayout> layoutByName(const std::vector<Row>& rows, const std::string& timeName) {
    const std::string wanted = folded(tidyCell(timeName));
    for (size_t i = 0; i < rows.size(); ++i)
        for (size_t column = 0; column < rows[i].size(); ++column)
            if (filled(rows[i]) > 1 && folded(rows[i][column].text) == wanted)
                return TableLayout{i, i + 1, column};
    return std::nullopt;
}

/// The header is the row above the first run of rows that begin with a time.
std::optional<TableLayout> layoutByTimes(const std::vector<Row>& rows) {
    const auto timed = [](const Row& row) { return filled(row) > 1 && hasTime(row, firstFilled(row)); };
    auto seed = std::ranges::find_if(
        rows, [&](const Row& row) { return timed(row) && hasValue(row, firstFilled(row)); });
    if (seed == rows.end()) seed = std::ranges::find_if(rows, timed);
    if (seed == rows.end()) return std::nullopt;

    TableLayout layout{std::nullopt, static_cast<size_t>(seed - rows.begin()),
                       static_cast<size_t>(firstFilled(*seed))};
    for (size_t above = layout.first; above-- > 0;) {
        const Row& row = rows[above];
        // Numbers under a heading as wide as they are: an observation whose time is mistyped.
        const bool mistyped =
            above > 0 && hasValue(row, layout.timeColumn) && filled(rows[above - 1]) >= filled(row);
        if (hasTime(row, layout.timeColumn) || mistyped) {
            layout.first = above;
        } else if (row.size() > layout.timeColumn + 1 && !(above > 0 && isSubheader(row))) {
            layout.header = above;
            break;
        }
    }
    return layout;
}

std::optional<TableLayout> layoutOf(const std::vector<Row>& rows, const TableOptions& options) {
    return options.timeColumn.empty() ? layoutByTimes(rows) : layoutByName(rows, options.timeColumn);
}

/// The most trusted separator that makes observations of most rows, preferring one that also splits a header.
char detectSeparator(std::string_view text, const TableOptions& options) {
    struct Trial {
        char separator;
        long observations;
        bool headed;
    };
    std::vector<Trial> trials;
    long most = 0;
    for (const char separator : separators) {
        const std::vector<Row> rows = splitRecords(text.substr(0, sampleBytes), separator, sampleRows);
        const std::optional<TableLayout> layout = layoutOf(rows, options);
        if (!layout) continue;
        const long observations = std::ranges::count_if(
            rows, [&](const Row& row) { return filled(row) > 1 && hasTime(row, layout->timeColumn); });
        // Any title splits at spaces, so that is no sign of a header.
        const bool headed = layout->header &&
                            (separator != ' ' || rows[*layout->header].size() == rows[layout->first].size());
        trials.push_back({separator, observations, headed});
        most = std::max(most, observations);
    }
    if (trials.empty()) return 0;
    const auto merit = [&](const Trial& trial) {
        return std::pair(2 * trial.observations > most, trial.headed);
    };
    return std::ranges::max(trials, {}, merit).separator;
}

/// Takes Excel's `sep=;` line out of the text, keeping the numbering of lines.
char takeSeparatorLine(std::string& text) {
    const size_t quote = text.starts_with('"') ? 1 : 0;
    if (text.size() < quote + 5 || folded(text.substr(quote, 4)) != "sep=") return 0;
    const char separator = text[quote + 4];
    text.erase(0, text.find('\n'));
    return separator > 0 && separator != '\n' ? separator : 0;
}

bool isSummary(const Cell& label) {
    return startsWithOneOf(
        label.text, "total totals totais totales subtotal grand sum soma suma mean average media promedio");
}

/// Prose, as opposed to a mistyped observation.
bool isNote(const Row& row) {
    const std::string& text = row[firstFilled(row)].text;
    if (text.starts_with('*') || (text.starts_with('#') && !isMissing(text))) return true;
    if (hasDigit(text.substr(0, text.find_first_of(" :"))))
        return row.size() == 1 && text.find(' ') != std::string::npos &&
               std::ranges::count_if(text, [](char c) { return c >= 'a'; }) > 3;
    return filled(row) == 1 || text.find(':') != std::string::npos ||
           (!hasDigit(text) && text.find(' ') != std::string::npos);
}

bool sameTexts(const Row& a, const Row& b) { return std::ranges::equal(a, b, {}, &Cell::text, &Cell::text); }

/// Lets a row without a time be left out, or throws if it may be an observation.
void skipUntimedRow(const Row& row, size_t timeColumn, bool belowAll, std::vector<Diagnostic>& warnings) {
    const Cell& label = row[firstFilled(row)];
    const bool valued = hasValue(row, timeColumn);
    if (std::ranges::all_of(row, isMissing, &Cell::text) || isSubheader(row)) return;
    if (belowAll && !valued && (isNote(row) || !hasDigit(label.text))) return;
    if (isSummary(label) || (isNote(row) && (belowAll || !valued))) {
        warnings.push_back({DataFault::RowSkipped, label.place, {label.text}});
        return;
    }
    if (timeColumn >= row.size() || isMissing(row[timeColumn].text))
        throw InputError(DataFault::MissingTime, {label.place.line, 1, 0});
    throw InputError(DataFault::NotATime, row[timeColumn].place, {row[timeColumn].text});
}

std::vector<Row> observations(std::vector<Row>& rows, const TableLayout& layout,
                              std::vector<Diagnostic>& warnings) {
    size_t end = rows.size();
    while (end > layout.first && !hasTime(rows[end - 1], layout.timeColumn)) --end;
    std::vector<Row> kept;
    for (size_t i = layout.first; i < rows.size(); ++i) {
        if (hasTime(rows[i], layout.timeColumn))
            kept.push_back(std::move(rows[i]));
        else if (!layout.header || !sameTexts(rows[i], rows[*layout.header]))
            skipUntimedRow(rows[i], layout.timeColumn, i >= end, warnings);
    }
    if (kept.empty()) throw InputError(DataFault::NoTimes);
    return kept;
}

/// A cell too many is most often a number that its own comma has split, so it is never ignored.
void padRows(Grid& grid, bool headed) {
    const size_t width = grid.names.size();
    if (grid.rows.size() > mostTableRows || grid.rows.size() * width > mostTableCells)
        throw InputError(DataFault::TableTooLarge, {},
                         {std::to_string(mostTableRows), std::to_string(mostTableCells)});
    for (Row& row : grid.rows) {
        const bool shifted = grid.separator == ' ' && row.size() != width && row.size() > 1;
        const bool stray = row.size() > width && (grid.separator == ',' || !headed ||
                                                  std::any_of(row.begin() + width, row.end(), isNumber));
        if (shifted || stray)
            throw InputError(DataFault::RaggedRow, row[std::min(width, row.size() - 1)].place,
                             {std::to_string(row.size()), std::to_string(width)});
        row.resize(width,
                   {"", {row.back().place.line, row.back().place.column + row.back().place.length, 0}});
    }
}

std::vector<std::string> headings(Row header, char separator) {
    if (separator == ' ' && header[0].text == "#") header.erase(header.begin());
    std::vector<std::string> names;
    for (const Cell& cell : header) names.push_back(cell.text);
    if (!names.empty() && names[0].starts_with('#')) names[0] = trimmed(std::string_view(names[0]).substr(1));
    return names;
}

bool namesTime(const std::string& heading) {
    return startsWithOneOf(
        heading, "t time day days date week month year tempo dia dias data semana mes ano tiempo fecha");
}

/// The first column holds the times, unless it is the unheaded row numbers that R and pandas write.
void checkTimeColumn(Grid& grid) {
    const std::string& first = grid.names[grid.timeColumn];
    const auto rival = std::find_if(grid.names.begin() + grid.timeColumn, grid.names.end(), namesTime);
    const int column = static_cast<int>(rival - grid.names.begin());
    if (rival == grid.names.end() || column == grid.timeColumn ||
        !std::ranges::all_of(grid.rows, [&](const Row& row) { return hasTime(row, column); }))
        return;
    if (first.empty() && grid.names.size() > grid.timeColumn + 2) {
        grid.timeColumn = column;
        grid.warnings.push_back({DataFault::RowNumbersSkipped, {}, {*rival}});
    } else {
        grid.warnings.push_back({DataFault::OtherTimeColumn, {}, {first, *rival}});
    }
}

std::string listed(const std::vector<std::string>& names) {
    constexpr size_t mostListed = 12;
    std::vector<std::string> shown(names.begin(), names.begin() + std::min(names.size(), mostListed));
    if (names.size() > mostListed) shown.emplace_back("…");
    return join(shown, ", ");
}

/// Says why no observations were found.
[[noreturn]] void refuse(std::string_view text, const TableOptions& options) {
    for (const char separator : separators.substr(0, separators.find(' '))) {
        const std::vector<Row> rows = splitRecords(text.substr(0, sampleBytes), separator, sampleRows);
        const auto valued = std::ranges::find_if(
            rows, [](const Row& row) { return filled(row) > 1 && hasValue(row, firstFilled(row)); });
        if (valued == rows.end()) continue;
        if (!options.timeColumn.empty() && valued != rows.begin())
            throw InputError(DataFault::UnknownColumn, {},
                             {options.timeColumn, listed(headings(valued[-1], separator))});
        const Cell& first = (*valued)[firstFilled(*valued)];
        throw InputError(DataFault::NotATime, first.place, {first.text});
    }
    throw InputError(DataFault::NoTable);
}

}  // namespace

int Grid::column(std::string_view name) const {
    const std::string wanted = tidyCell(name);
    using Spelling = std::string (*)(const std::string&);
    constexpr Spelling spellings[] = {[](const std::string& text) { return text; },
                                      [](const std::string& text) { return folded(text, false); },
                                      [](const std::string& text) { return folded(text); }};
    for (const Spelling spelling : spellings) {
        const auto count = std::ranges::count(names, spelling(wanted), spelling);
        if (count > 1) throw InputError(DataFault::RepeatedColumn, {}, {wanted});
        if (count == 1)
            return static_cast<int>(std::ranges::find(names, spelling(wanted), spelling) - names.begin());
    }
    for (size_t i = 0; i < names.size(); ++i)
        if (wanted == std::to_string(i + 1)) return static_cast<int>(i);
    throw InputError(DataFault::UnknownColumn, {}, {wanted, listed(names)});
}

Grid readGrid(std::string_view bytes, const TableOptions& options) {
    std::string text = decodeText(bytes);
    const char declared = takeSeparatorLine(text);
    Grid grid;
    grid.separator = options.separator != 0 ? options.separator
                     : declared != 0        ? declared
                                            : detectSeparator(text, options);
    if (grid.separator == 0) refuse(text, options);

    std::vector<Row> rows = splitRecords(text, grid.separator);
    const std::optional<TableLayout> layout = layoutOf(rows, options);
    if (!layout) refuse(text, options);
    grid.timeColumn = static_cast<int>(layout->timeColumn);
    grid.rows = observations(rows, *layout, grid.warnings);
    if (layout->header)
        grid.names = headings(rows[*layout->header], grid.separator);
    else if (const auto full =
                 std::ranges::find_if(grid.rows, [](const Row& row) { return filled(row) > 1; });
             full != grid.rows.end())
        grid.names.resize(full->size());
    if (grid.names.size() <= grid.timeColumn) throw InputError(DataFault::NoTable);
    padRows(grid, layout->header.has_value());
    if (layout->header && options.timeColumn.empty()) checkTimeColumn(grid);
    for (size_t i = 0; i < grid.names.size(); ++i)
        if (grid.names[i].empty()) grid.names[i] = std::to_string(i + 1);
    return grid;
}

}  // namespace retrato
