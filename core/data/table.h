#pragma once

#include "core/data/grouping.h"
#include "core/data/series.h"
#include "core/data/time_column.h"

// Tables of observations against time, as they are published. The separator, the header, the times, the
// decimal mark and the order of dates are read off the file. Where it allows two readings and nothing tells
// them apart it is refused; where one is merely much likelier, a warning says which was taken.
namespace retrato {

/// Keeps the rows that have this value in this column.
struct RowFilter {
    std::string column;
    std::string value;
    bool operator==(const RowFilter&) const = default;
};

/// What settles the reading of a grid's cells, and chooses among its series.
struct TableOptions {
    char decimal = 0;  ///< 0 detects it
    DateStyle dates;
    std::vector<RowFilter> where;  ///< filters on one column are alternatives
    bool sum = false;              ///< adds up the rows of each time
    bool operator==(const TableOptions&) const = default;
};

/// A grid whose rows have been chosen and whose times have been read. Values are read on demand, so that a
/// column that nobody uses may hold anything.
class Table {
public:
    /// Throws InputError for times that cannot be read, and for a filter that keeps nothing.
    explicit Table(Grid grid, const TableOptions& options = {});

    /// With only the rows that were kept.
    const Grid& grid() const { return grid_; }
    /// Of each row; where time runs across, of each time column. Dates count in days, the earliest being 1.
    const Vector& times() const { return times_; }
    const TimeScale& scale() const { return scale_; }
    /// The date of day 1, as 2020-03-26; empty if the times are numbers.
    std::string firstDate() const { return scale_.epoch ? scale_.text(1) : ""; }
    /// What tells the kept rows apart, if they hold several series.
    const std::optional<Grouping>& grouping() const { return grouping_; }
    const std::vector<Diagnostic>& warnings() const { return grid_.warnings; }

    /// A column, or where time runs across, the sum of the rows of that name. It leaves out missing values.
    /// Throws InputError for an unknown name, and for a cell that is no number or could be two.
    Series series(std::string_view name, std::vector<Diagnostic>& warnings) const;
    Series columnSeries(int column, std::vector<Diagnostic>& warnings) const;
    Series rowSeries(const std::vector<size_t>& rows, const std::string& name,
                     std::vector<Diagnostic>& warnings) const;

private:
    TimeColumn readTimes(const DateStyle& style);
    void keepRows(const std::vector<RowFilter>& filters);
    void unwrapYears(TimeUnit unit);
    /// The rows that a sum takes: not those that are themselves totals.
    std::vector<size_t> summedRows(std::vector<size_t> rows, std::vector<Diagnostic>& warnings) const;
    Series gather(std::string name, std::vector<Cell> cells, const Vector& times, bool sum,
                  std::vector<Diagnostic>& warnings) const;

    Grid grid_;
    DecimalHints decimal_;
    bool sum_;
    Vector times_;
    TimeScale scale_;
    std::optional<Grouping> grouping_;
};

}  // namespace retrato
