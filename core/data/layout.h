#pragma once

#include "core/data/records.h"

// Where the headings, the times and the observations are among a file's rows.
namespace retrato {

struct TableLayout {
    std::optional<size_t> header;
    size_t first = 0;  ///< the first row of observations
    /// The column of times, or those of the year and its parts; with `across`, each that is headed by a time.
    std::vector<int> timeColumns;
    bool across = false;
    std::vector<Diagnostic> warnings;
};

/// `timeName` is the heading of the times, or empty to detect them. Empty if there is no table.
std::optional<TableLayout> findLayout(const Records& records, const std::string& timeName);

int filledCells(const Row& row);
int firstFilled(const Row& row);
/// Whether it has a number outside the column of times.
bool hasValue(const Row& row, size_t timeColumn);
/// A row of units, or a rule, under the header.
bool isSubheader(const Row& row);
/// The label of a row or a column that sums up the others.
bool isSummary(std::string_view label);
/// Whether a row is the table's closing total: one of the last few, with such a label where the rows above
/// have none.
bool isLastTotal(const Records& records, size_t row);

}  // namespace retrato
