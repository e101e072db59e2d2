#pragma once

#include "core/base/geometry.h"
#include "core/data/grid.h"

// Tables that hold several series: one for each place, age or disease.
namespace retrato {

/// A column that tells the series apart.
struct Grouping {
    int column = 0;
    std::vector<std::string> values;  ///< in alphabetical order
};

/// The column that best parts rows of the same time, or one of places that has several. Where time runs
/// across, `times` is empty and every row is a series. Empty if there is one series, or nothing tells them
/// apart.
std::optional<Grouping> findGrouping(const Grid& grid, const Vector& times);

/// Whether a cell answers to a name, in any case and with any accents. "330455 Rio de Janeiro" answers to its
/// code and to its words too.
bool answersTo(std::string_view cell, const std::string& foldedName);

/// The rows that have one of the names in that column.
std::vector<size_t> rowsNamed(const Grid& grid, int column, const std::vector<std::string>& names);

/// The different cells of a column, in alphabetical order.
std::vector<std::string> distinctCells(const Grid& grid, int column);

}  // namespace retrato
