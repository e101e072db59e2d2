#include "core/data/grid.h"

#include <algorithm>
#include <unordered_map>

#include "core/data/faults.h"
#include "core/data/layout.h"
#include "core/data/time_column.h"
#include "core/text/decode.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

/// How much of a file is tried with each separator.
constexpr size_t sampleRows = 1000;
constexpr size_t sampleBytes = 1 << 17;
/// In order of trust: the later ones also occur inside cells.
constexpr std::string_view separators = "\t;|, ";
constexpr size_t decodedPiece = 1 << 20;
constexpr size_t mostSkippedRows = 20;

/// In pieces of whole lines where the encoding allows it, so that a large file can be cancelled.
std::string decodeInPieces(std::string_view bytes, const Control& control) {
    if (bytes.substr(0, decodedPiece).find('\0') != std::string::npos) return decodeText(bytes);
    std::string text;
    text.reserve(bytes.size());
    for (size_t at = 0; at < bytes.size();) {
        control.progress(static_cast<double>(at) / static_cast<double>(bytes.size()));
        const size_t end = std::min(bytes.find('\n', at + decodedPiece), bytes.size() - 1) + 1;
        const std::string_view piece = bytes.substr(at, end - at);
        const auto plain = [](char c) { return (c >= ' ' && c <= '~') || c == '\n' || c == '\t'; };
        try {
            text += at > 0 && std::ranges::all_of(piece, plain) ? std::string(piece) : decodeText(piece);
        } catch (const InputError& error) {
            Diagnostic fault = error.diagnostic();
            if (fault.place.line > 0) fault.place.line += static_cast<int>(std::ranges::count(text, '\n'));
            throw InputError(fault.code, fault.place, fault.details);
        }
        at = end;
    }
    return text;
}

/// The most trusted separator that makes observations of most rows, preferring one that also splits a header.
char detectSeparator(std::string_view text, const std::string& timeName) {
    struct Trial {
        char separator;
        size_t observations;
        bool headed;
    };
    std::vector<Trial> trials;
    size_t most = 0;
    char fallback = 0;
    for (const char separator : separators) {
        const Records records = splitRecords(text.substr(0, sampleBytes), separator, sampleRows);
        for (size_t i = 0; i < records.size() && fallback == 0 && separator != ' '; ++i)
            if (const Row row = records.row(i); hasValue(row, firstFilled(row))) fallback = separator;
        const std::optional<TableLayout> layout = findLayout(records, timeName);
        if (!layout) continue;
        size_t observations = 0;
        for (size_t i = layout->first; i < records.size(); ++i)
            if (filledCells(records.row(i)) > 1 && isTime(records.text(i, layout->timeColumns.back())))
                ++observations;
        if (layout->across) observations = records.size() - layout->first + 1;
        // Any title splits at spaces, so that is no sign of a header.
        const bool headed =
            layout->header && layout->first < records.size() &&
            (separator != ' ' || records.width(*layout->header) == records.width(layout->first));
        trials.push_back({separator, observations, headed});
        most = std::max(most, observations);
    }
    // With no table under any separator, the one that gives rows of numbers leads to the best message.
    if (trials.empty()) return fallback != 0 ? fallback : ',';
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

bool hasDigit(std::string_view text) { return text.find_first_of("0123456789") != std::string::npos; }

/// The row in which a ministry counts the cases whose time is not known.
bool isUndated(std::string_view label) {
    return std::ranges::any_of(wordsOf(label), [](const std::string& word) {
        return isOneOf(word, "ign ignorado ignorada ignorados branco blanco unknown desconocido desconocida");
    });
}

/// Prose, as opposed to a mistyped observation.
bool isNote(const Row& row) {
    const std::string_view text = row[firstFilled(row)].text;
    if (text.starts_with('*') || (text.starts_with('#') && !isMissing(text))) return true;
    if (hasDigit(text.substr(0, text.find_first_of(" :"))))
        return row.size() == 1 && text.find(' ') != std::string::npos &&
               std::ranges::count_if(text, [](char c) { return c >= 'a'; }) > 3;
    return filledCells(row) == 1 || text.find(':') != std::string::npos ||
           (!hasDigit(text) && text.find(' ') != std::string::npos);
}

/// Lets a row without a time be left out, or throws if it may be an observation.
void skipUntimedRow(const Row& row, size_t timeColumn, bool belowAll, Grid& grid) {
    const Cell time = timeColumn < row.size() ? row[timeColumn] : Cell{};
    const Cell& first = row[firstFilled(row)];
    const auto total = std::ranges::find_if(row, isSummary, &Cell::text);
    const bool totals = total != row.end() && (belowAll || total - row.begin() == timeColumn);
    const Cell& label = totals ? *total : isUndated(time.text) ? time : first;
    const bool valued = hasValue(row, timeColumn) || (isNumber(first.text) && firstFilled(row) != timeColumn);
    if (std::ranges::all_of(row, isMissing, &Cell::text) || isSubheader(row)) return;
    if (belowAll && !valued && (isNote(row) || !hasDigit(first.text))) return;
    // Where the times are not first, a place of two words is no sign of a note.
    const bool note =
        isNote(row) && (!valued || (belowAll && (time.text.empty() || &first == &row[timeColumn])));
    if (isSummary(label.text) || isUndated(label.text) || note) {
        grid.totalled |= isSummary(label.text);
        if (grid.warnings.size() < mostSkippedRows)
            grid.warnings.push_back({DataFault::RowSkipped, label.place, {std::string(label.text)}});
        return;
    }
    if (isMissing(time.text)) throw InputError(DataFault::MissingTime, {label.place.line, 1, 0});
    throw InputError(DataFault::NotATime, time.place, {std::string(time.text)});
}

void keepTimedRows(Grid& grid, const TableLayout& layout, const Control& control) {
    const Records& records = *grid.records;
    const size_t column = layout.timeColumns.back();
    std::unordered_map<std::string_view, bool> known;
    const auto timed = [&](size_t row) {
        const auto [entry, added] = known.try_emplace(records.text(row, column));
        if (added) entry->second = isTime(entry->first);
        // A row of totals may have added up its weeks too.
        return entry->second && (layout.timeColumns.size() == 1 || !isLastTotal(records, row));
    };
    // A legend under the source may begin with a number, but has no value beside it.
    const auto observed = [&](size_t row) {
        return timed(row) && (row == layout.first || timed(row - 1) || hasValue(records.row(row), column));
    };
    size_t end = records.size();
    while (end > layout.first && !observed(end - 1)) --end;
    const Row header = layout.header ? records.row(*layout.header) : Row{};
    for (size_t i = layout.first; i < records.size(); ++i) {
        control.check();
        if (timed(i) && i >= end) continue;
        if (timed(i))
            grid.rows.push_back(i);
        else if (const Row row = records.row(i);
                 !std::ranges::equal(row, header, {}, &Cell::text, &Cell::text))
            skipUntimedRow(row, column, i >= end, grid);
    }
}

/// Where time runs across, the rows that have a value at some time.
void keepLabelledRows(Grid& grid, const TableLayout& layout) {
    const Records& records = *grid.records;
    const size_t firstTime = layout.timeColumns.front();
    for (size_t i = layout.first; i < records.size(); ++i) {
        const auto numeric = [&](int column) { return isNumber(records.text(i, column)); };
        const bool valued =
            records.width(i) > firstTime &&
            (records.text(i, firstTime) == "-" || std::ranges::any_of(layout.timeColumns, numeric));
        if (valued) grid.rows.push_back(i);
    }
}

/// A cell too many is most often a number that its own comma has split, so it is never ignored.
void checkWidths(const Grid& grid, bool headed) {
    const size_t width = grid.names.size();
    for (const size_t index : grid.rows) {
        const size_t own = grid.records->width(index);
        bool stray = own > width && grid.separator != 0 && (grid.separator == ',' || !headed);
        for (size_t column = width; column < own && grid.separator != 0; ++column)
            stray |= isNumber(grid.records->text(index, column));
        if (stray || (grid.separator == ' ' && own != width && own > 1))
            throw InputError(DataFault::RaggedRow, grid.records->cell(index, std::min(width, own - 1)).place,
                             {std::to_string(own), std::to_string(width)});
    }
}

std::vector<std::string> headings(const Row& header) {
    std::vector<std::string> names;
    for (const Cell& cell : header) names.emplace_back(cell.text);
    if (!names.empty() && names[0].starts_with('#')) names[0] = trimmed(std::string_view(names[0]).substr(1));
    return names;
}

/// Says why no observations were found.
[[noreturn]] void refuseRecords(const Records& records, const std::string& timeName) {
    for (size_t i = 0; i < std::min(records.size(), sampleRows); ++i) {
        const Row row = records.row(i);
        if (!hasValue(row, firstFilled(row))) continue;
        if (!timeName.empty() && i > 0)
            throw InputError(DataFault::UnknownColumn, {},
                             {timeName, shortList(headings(records.row(i - 1)))});
        const Cell& first = row[firstFilled(row)];
        throw InputError(DataFault::NotATime, first.place, {std::string(first.text)});
    }
    throw InputError(DataFault::NoTable);
}

/// The place of a name in a list, in the strictest spelling that finds it, or else by its number; −1 for
/// none.
int indexByName(const std::vector<std::string>& names, const std::string& wanted) {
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
    return -1;
}

const Worksheet& chooseSheet(const TableFile& file, const GridOptions& options, Grid& grid) {
    if (file.separator == 0)
        for (const Worksheet& sheet : file.sheets) grid.sheets.push_back(tidyCell(sheet.name));
    if (!options.sheet.empty()) {
        if (grid.sheets.empty()) throw InputError(DataFault::NoSheets);
        const int index = indexByName(grid.sheets, tidyCell(options.sheet));
        if (index < 0) throw InputError(DataFault::UnknownSheet, {}, {options.sheet, shortList(grid.sheets)});
        return file.sheets[index];
    }
    if (file.sheets.size() == 1) return file.sheets[0];
    // A cover sheet may hold a number beside a date, so one with a header and several rows comes first.
    const Worksheet* best = file.sheets.data();
    int bestMerit = 0;
    std::vector<std::string> tables;
    for (const Worksheet& sheet : file.sheets) {
        const std::optional<TableLayout> layout = findLayout(sheet.records, options.timeColumn);
        if (!layout || sheet.hidden) continue;
        const bool whole = layout->header && (layout->across || sheet.records.size() > layout->first + 2);
        tables.push_back(sheet.name);
        if (const int merit = whole ? 2 : 1; merit > bestMerit)
            std::tie(best, bestMerit) = std::pair(&sheet, merit);
    }
    std::erase(tables, best->name);
    if (!tables.empty())
        grid.warnings.push_back({DataFault::OtherSheets, {}, {best->name, shortList(tables)}});
    return *best;
}

}  // namespace

std::string shortList(const std::vector<std::string>& names) {
    constexpr size_t mostListed = 12;
    std::vector<std::string> shown(names.begin(), names.begin() + std::min(names.size(), mostListed));
    if (names.size() > mostListed) shown.emplace_back("…");
    return join(shown, ", ");
}

bool Grid::isTimeColumn(int column) const {
    return across ? std::ranges::binary_search(timeColumns, column)
                  : std::ranges::count(timeColumns, column) > 0;
}

int Grid::column(std::string_view name) const {
    const int index = indexByName(names, tidyCell(name));
    if (index < 0) throw InputError(DataFault::UnknownColumn, {}, {tidyCell(name), shortList(names)});
    return index;
}

std::shared_ptr<const TableFile> splitTableFile(std::string_view bytes, const GridOptions& options,
                                                const Control& control) {
    const auto file = std::make_shared<TableFile>();
    if (isWorkbook(bytes)) {
        file->sheets = readWorkbook(bytes, control);
        return file;
    }
    const auto half = [&](double from) {
        return Control{control.stop, [&control, from](double done) { control.progress(from + done / 2); }};
    };
    std::string text = decodeInPieces(bytes, half(0));
    const char declared = takeSeparatorLine(text);
    file->separator = options.separator != 0 ? options.separator
                      : declared != 0        ? declared
                                             : detectSeparator(text, options.timeColumn);
    file->sheets.push_back({.records = splitRecords(text, file->separator, {}, half(0.5))});
    return file;
}

Grid findGrid(const std::shared_ptr<const TableFile>& file, const GridOptions& options,
              const Control& control) {
    Grid grid{.separator = file->separator};
    const Worksheet& sheet = chooseSheet(*file, options, grid);
    const Records& records = sheet.records;
    grid.records = {file, &records};
    grid.sheet = tidyCell(sheet.name);
    grid.serialOf1970 = sheet.serialOf1970;
    const std::optional<TableLayout> layout = findLayout(records, options.timeColumn);
    if (!layout) refuseRecords(records, options.timeColumn);
    grid.header = layout->header.value_or(0);
    grid.timeColumns = layout->timeColumns;
    grid.across = layout->across;
    grid.warnings.insert(grid.warnings.end(), layout->warnings.begin(), layout->warnings.end());
    if (grid.across)
        keepLabelledRows(grid, *layout);
    else
        keepTimedRows(grid, *layout, control);
    if (grid.rows.empty()) throw InputError(grid.across ? DataFault::NoTable : DataFault::NoTimes);

    const auto full =
        std::ranges::find_if(grid.rows, [&](size_t row) { return filledCells(records.row(row)) > 1; });
    if (layout->header)
        grid.names = headings(records.row(*layout->header));
    else if (full != grid.rows.end())
        grid.names.resize(records.width(*full));
    if (std::ssize(grid.names) <= std::ranges::max(grid.timeColumns)) throw InputError(DataFault::NoTable);
    checkWidths(grid, layout->header.has_value());
    grid.totalled |= !grid.names.empty() && folded(grid.names.back()) == "total";
    for (size_t i = 0; i < grid.names.size(); ++i)
        if (grid.names[i].empty()) grid.names[i] = std::to_string(i + 1);
    return grid;
}

Grid readGrid(std::string_view bytes, const GridOptions& options) {
    return findGrid(splitTableFile(bytes, options), options);
}

}  // namespace retrato
