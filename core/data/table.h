#pragma once

#include "core/base/diagnostic.h"
#include "core/base/geometry.h"
#include "core/data/cells.h"

// Tables of observations against time, as people save them. The separator, the header, the decimal mark and
// the order of dates are read off the text. Where the text allows two readings and nothing tells them apart
// it is refused; where one is merely much likelier, a warning says which was taken.
namespace retrato {

constexpr long long mostTableBytes = 16 << 20;
constexpr int mostTableRows = 200'000;
constexpr int mostTableCells = 2'000'000;

/// What settles a table that could be read in more than one way. The defaults detect each.
struct TableOptions {
    char separator = 0;  ///< a space stands for any run of spaces
    char decimal = 0;
    std::optional<DateOrder> dates;
    std::string timeColumn;  ///< a name; by default the first column
};

struct Cell {
    std::string text;
    Place place;
};
using Row = std::vector<Cell>;

/// The rows that hold observations, without titles and notes. Each has a cell for every name.
struct Grid {
    std::vector<std::string> names;  ///< a column without a heading is named by its number, from 1
    std::vector<Row> rows;
    int timeColumn = 0;
    char separator = ',';
    std::vector<Diagnostic> warnings;

    /// By name in any letter case, with or without accents, or by number. Throws InputError.
    int column(std::string_view name) const;
};

/// Finds the grid in the bytes of a file, in any encoding that `decodeText` reads. Throws InputError.
Grid readGrid(std::string_view bytes, const TableOptions& options = {});

/// The values of one column, in order of time. A time may repeat.
struct Series {
    std::string name;
    Vector times;
    Vector values;
    std::vector<Place> places;  ///< of each value in its file; empty if there is none

    Place place(size_t point) const { return point < places.size() ? places[point] : Place{}; }
};

/// A grid whose times have been read. Other columns are read on demand, so that one that nobody uses may
/// hold anything.
class Table {
public:
    /// Throws InputError for times that cannot be read.
    explicit Table(Grid grid, const TableOptions& options = {});

    const Grid& grid() const { return grid_; }
    /// Of each row. Dates count in days, the earliest being 1.
    const Vector& times() const { return times_; }
    /// The date of day 1, as 2020-03-26; empty if the times are numbers.
    const std::string& firstDate() const { return firstDate_; }
    const std::vector<Diagnostic>& warnings() const { return grid_.warnings; }

    /// Leaves out missing values. Throws InputError for a cell that is no number, or could be two.
    Series series(int column, std::vector<Diagnostic>& warnings) const;

private:
    /// NaN where a value is missing.
    Vector numbers(int column, std::vector<Diagnostic>& warnings) const;
    char decimalMark(int column, const Cell& doubtful, std::vector<Diagnostic>& warnings) const;
    void readDates(std::optional<DateOrder> order);
    /// Turns days since 1970 into days from the earliest.
    void countDays();

    Grid grid_;
    char decimal_ = 0;       ///< as asked for
    char tableDecimal_ = 0;  ///< the one that the table's unambiguous cells agree on
    Vector times_;
    std::string firstDate_;
};

}  // namespace retrato
