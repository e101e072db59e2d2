#pragma once

#include <memory>

#include "core/data/workbook.h"

namespace retrato {

/// What settles where a file's table is. The defaults detect each.
struct GridOptions {
    char separator = 0;      ///< a space stands for any run of spaces
    std::string timeColumn;  ///< a heading
    std::string sheet;       ///< a name, or a number from 1
    bool operator==(const GridOptions&) const = default;
};

/// The rows that hold observations, without titles, totals and notes. Copies share the cells.
struct Grid {
    std::shared_ptr<const Records> records;
    std::vector<size_t> rows;        ///< among the records
    std::vector<std::string> names;  ///< a column without a heading is named by its number, from 1
    size_t header = 0;
    /// The column of times, or those of the year and its parts; with `across`, each that is headed by a time.
    std::vector<int> timeColumns;
    bool across = false;
    bool totalled = false;  ///< it has a row or a column of totals
    char separator = 0;     ///< 0 for a workbook
    std::vector<std::string> sheets;
    std::string sheet;
    double serialOf1970 = usualSerialOf1970;
    std::vector<Diagnostic> warnings;

    Cell cell(size_t row, size_t column) const { return records->cell(rows[row], column); }
    std::string_view text(size_t row, size_t column) const { return records->text(rows[row], column); }
    bool isTimeColumn(int column) const;
    /// By name in any letter case, with or without accents, or by number. Throws InputError.
    int column(std::string_view name) const;
};

/// The bytes of a text in any encoding that `decodeText` reads, or of a workbook, split into cells.
struct TableFile {
    std::vector<Worksheet> sheets;  ///< a text is one, without a name
    char separator = 0;
};

/// Throws InputError.
std::shared_ptr<const TableFile> splitTableFile(std::string_view bytes, const GridOptions& options,
                                                const Control& control = {});
/// In a workbook, the default is the first sheet that holds a table. Throws InputError.
Grid findGrid(const std::shared_ptr<const TableFile>& file, const GridOptions& options,
              const Control& control = {});
/// Both steps.
Grid readGrid(std::string_view bytes, const GridOptions& options = {});

/// The first few, for a message.
std::string shortList(const std::vector<std::string>& names);

}  // namespace retrato
