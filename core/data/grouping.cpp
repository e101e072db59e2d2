#include "core/data/grouping.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

#include "core/data/time_column.h"

namespace retrato {
namespace {

constexpr size_t mostLabelColumns = 200;

bool namesPlaces(const std::string& heading) {
    return std::ranges::any_of(wordsOf(heading), [](const std::string& word) {
        return isOneOf(word,
                       "place location entity country state province region county city town district "
                       "local localidade pais estado uf regiao municipio cidade bairro provincia ciudad "
                       "departamento comuna");
    });
}

/// The rows of the time that has most.
std::vector<size_t> busiestRows(const Vector& times) {
    std::unordered_map<double, size_t> counts;
    double busiest = times[0];
    for (const double time : times)
        if (const size_t count = ++counts[time]; count > counts[busiest]) busiest = time;
    std::vector<size_t> rows;
    for (size_t row = 0; row < times.size(); ++row)
        if (times[row] == busiest) rows.push_back(row);
    return rows;
}

std::unordered_set<std::string_view> cellsOf(const Grid& grid, const std::vector<size_t>& rows, int column,
                                             size_t most) {
    std::unordered_set<std::string_view> cells;
    for (size_t k = 0; k < rows.size() && cells.size() <= most; ++k) cells.insert(grid.text(rows[k], column));
    return cells;
}

bool isLabel(std::string_view cell) { return !isMissing(cell) && !isNumber(cell) && !isCalendarText(cell); }

}  // namespace

std::optional<Grouping> findGrouping(const Grid& grid, const Vector& times) {
    std::vector<size_t> all(grid.rows.size());
    std::iota(all.begin(), all.end(), 0);
    const std::vector<size_t> together = grid.across ? all : busiestRows(times);
    // Words come before codes, then the column that parts most rows, then one of places, then longer names.
    using Merit = std::tuple<bool, size_t, bool, size_t>;
    std::optional<std::pair<Merit, int>> best;
    for (int column = 0; column < std::min<int>(std::ssize(grid.names), mostLabelColumns); ++column) {
        const bool places = namesPlaces(grid.names[column]);
        if (grid.isTimeColumn(column) || (grid.across && column > grid.timeColumns.front())) continue;
        const auto parted = cellsOf(grid, together, column, together.size());
        if (parted.size() < 2 && !places) continue;
        const bool words = 2 * std::ranges::count_if(parted, isLabel) >= std::ssize(parted);
        if (!grid.across) {
            // A series has several rows, and a code, unlike a count, is the same few numbers at every time.
            const size_t most = words || (places && parted.size() > 1) ? (all.size() + 1) / 2 : parted.size();
            const bool code = parted.size() == together.size() && all.size() >= 2 * parted.size() &&
                              grid.names.size() > grid.timeColumns.size() + 1;
            if (!words && !code && !(places && parted.size() > 1)) continue;
            const size_t distinct = cellsOf(grid, all, column, std::max<size_t>(most, 2)).size();
            if (distinct < 2 || distinct > std::max<size_t>(most, 2)) continue;
        } else if (parted.size() < 2) {
            continue;
        }
        size_t letters = 0;
        for (const std::string_view cell : parted) letters += cell.size();
        const Merit merit{words, parted.size(), places, letters};
        if (!best || merit > best->first) best = {merit, column};
    }
    if (!best) return std::nullopt;
    return Grouping{best->second, distinctCells(grid, best->second)};
}

bool answersTo(std::string_view cell, const std::string& foldedName) {
    const std::string text = folded(cell);
    const size_t code = text.find_first_not_of("0123456789");
    if (text == foldedName) return true;
    return code > 1 && code != std::string::npos && text[code] == ' ' &&
           (text.substr(0, code) == foldedName || text.substr(code + 1) == foldedName);
}

std::vector<size_t> rowsNamed(const Grid& grid, int column, const std::vector<std::string>& names) {
    std::vector<std::string> wanted;
    for (const std::string& name : names) wanted.push_back(folded(tidyCell(name)));
    std::unordered_map<std::string_view, bool> known;
    std::vector<size_t> rows;
    for (size_t row = 0; row < grid.rows.size(); ++row) {
        const std::string_view cell = grid.text(row, column);
        const auto [entry, added] = known.try_emplace(cell);
        if (added)
            entry->second = std::ranges::any_of(wanted, [&](auto& name) { return answersTo(cell, name); });
        if (entry->second) rows.push_back(row);
    }
    return rows;
}

std::vector<std::string> distinctCells(const Grid& grid, int column) {
    std::unordered_set<std::string_view> cells;
    for (size_t row = 0; row < grid.rows.size(); ++row) cells.insert(grid.text(row, column));
    std::vector<std::pair<std::string, std::string_view>> keyed;
    for (const std::string_view cell : cells) keyed.emplace_back(folded(cell), cell);
    std::ranges::sort(keyed);
    std::vector<std::string> values;
    for (size_t k = 0; k < keyed.size(); ++k)
        if (k == 0 || keyed[k].first != keyed[k - 1].first) values.emplace_back(keyed[k].second);
    return values;
}

}  // namespace retrato
