#pragma once

#include <span>

#include "core/base/geometry.h"
#include "core/data/records.h"

namespace retrato {

/// What a table says about its decimal mark, for a column whose own cells do not.
struct DecimalHints {
    char chosen = 0;     ///< by the user
    char elsewhere = 0;  ///< the one that the table's unambiguous cells agree on
    char separator = 0;
};

/// The decimal mark that the cells with only one reading agree on, or 0.
char evidentDecimalMark(std::span<const Cell> cells);

/// NaN where a value is missing. Throws InputError for a cell that is no number, or could be two.
Vector readNumberColumn(std::span<const Cell> cells, const DecimalHints& hints,
                        std::vector<Diagnostic>& warnings);

}  // namespace retrato
