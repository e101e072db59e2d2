#include "core/data/table.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/data/faults.h"

namespace retrato {
namespace {

/// A cell under each decimal mark.
struct Readings {
    std::optional<double> point;
    std::optional<double> comma;

    explicit Readings(const Cell& cell)
        : point(readDecimal(cell.text, '.')), comma(readDecimal(cell.text, ',')) {}
    bool doubtful() const { return point && comma && *point != *comma; }
};

/// Which decimal marks the cells that have only one reading use.
struct Evidence {
    bool point = false;
    bool comma = false;

    void weigh(const Grid& grid, int column) {
        for (const Row& row : grid.rows) {
            const Readings readings(row[column]);
            point |= readings.point && !readings.comma;
            comma |= readings.comma && !readings.point;
        }
    }
    char mark() const { return point == comma ? '\0' : point ? '.' : ','; }
};

/// Whether a column goes like 700, 900, 1.300: whole numbers below a thousand, which the doubtful cells
/// would fall short of if their mark were a decimal one.
bool passesAThousand(const Grid& grid, int column) {
    double largestWhole = 0;
    double leastDoubtful = INFINITY;
    for (const Row& row : grid.rows) {
        const Readings readings(row[column]);
        if (readings.doubtful())
            leastDoubtful = std::min({leastDoubtful, std::abs(*readings.point), std::abs(*readings.comma)});
        else if (readings.point)
            largestWhole = std::max(largestWhole, std::abs(*readings.point));
    }
    return largestWhole < 1000 && largestWhole > 10 * leastDoubtful;
}

/// A column of dates in one order.
struct Calendar {
    DateOrder order;
    Vector days;  ///< of the cells that are dates in this order
    const Cell* firstMisfit = nullptr;

    Calendar(const Grid& grid, DateOrder dateOrder) : order(dateOrder) {
        for (const Row& row : grid.rows) {
            const Cell& cell = row[grid.timeColumn];
            if (const std::optional<double> day = readDate(cell.text, order))
                days.push_back(*day);
            else if (firstMisfit == nullptr)
                firstMisfit = &cell;
        }
    }
    double span() const { return days.empty() ? INFINITY : std::ranges::max(days) - std::ranges::min(days); }
};

/// The first cell whose date depends on which of two orders is meant, or null.
const Cell* firstDisputed(const Grid& grid, DateOrder a, DateOrder b) {
    for (const Row& row : grid.rows) {
        const Cell& cell = row[grid.timeColumn];
        if (readDate(cell.text, a) != readDate(cell.text, b)) return &cell;
    }
    return nullptr;
}

/// Day first, unless the dates cannot be, or lie closer together in another order.
Calendar likeliestCalendar(const Grid& grid, std::vector<Diagnostic>& warnings) {
    Calendar usual(grid, DateOrder::DayFirst);
    for (const DateOrder order : {DateOrder::MonthFirst, DateOrder::YearFirst}) {
        Calendar other(grid, order);
        if (other.firstMisfit != nullptr || other.days == usual.days) continue;
        const Cell& cell = *firstDisputed(grid, usual.order, order);
        const auto reading = [&](DateOrder in) { return dateText(*readDate(cell.text, in)); };
        const bool closer = other.span() < usual.span();
        if (usual.firstMisfit == nullptr) {
            if (closer)
                throw InputError(DataFault::AmbiguousDate, cell.place,
                                 {cell.text, reading(usual.order), reading(order)});
            if (order == DateOrder::MonthFirst)
                warnings.push_back({DataFault::DateReadAs, cell.place, {cell.text, reading(usual.order)}});
        } else if (closer || 2 * usual.days.size() <= other.days.size()) {
            warnings.push_back({DataFault::DateReadAs, cell.place, {cell.text, reading(order)}});
            return other;
        }
    }
    return usual;
}

bool isNumeric(const Cell& cell) {
    const Readings readings(cell);
    return readings.point || readings.comma;
}

/// Spreadsheets count days from the end of 1899, and write that count where a date has lost its format.
constexpr double serialOf1970 = 25569;

bool areSerialDates(const std::string& heading, const Vector& times) {
    constexpr Range plausible{20'000, 80'000};
    const std::string name = folded(heading);
    return (name.starts_with("date") || name.starts_with("data") || name.starts_with("fecha")) &&
           std::ranges::all_of(times, [&](double time) { return plausible.contains(time); });
}

}  // namespace

Table::Table(Grid grid, const TableOptions& options) : grid_(std::move(grid)), decimal_(options.decimal) {
    Evidence evidence;
    for (size_t column = 0; column < grid_.names.size(); ++column)
        evidence.weigh(grid_, static_cast<int>(column));
    tableDecimal_ = evidence.mark();

    // 20200326 is both a number and a date; a whole column of such cells is dates.
    const auto timeCell = [&](const Row& row) -> const Cell& { return row[grid_.timeColumn]; };
    const auto isDate = [](const Cell& cell) {
        return readDate(cell.text, DateOrder::YearFirst).has_value();
    };
    if (std::ranges::all_of(grid_.rows, isNumeric, timeCell) &&
        !std::ranges::all_of(grid_.rows, isDate, timeCell))
        times_ = numbers(grid_.timeColumn, grid_.warnings);
    else
        readDates(options.dates);
    if (firstDate_.empty() && areSerialDates(grid_.names[grid_.timeColumn], times_)) {
        for (double& time : times_) time -= serialOf1970;
        const Cell& cell = timeCell(grid_.rows[0]);
        grid_.warnings.push_back({DataFault::DateReadAs, cell.place, {cell.text, dateText(times_[0])}});
        countDays();
    }
}

void Table::readDates(std::optional<DateOrder> order) {
    Calendar calendar = order ? Calendar(grid_, *order) : likeliestCalendar(grid_, grid_.warnings);
    if (const Cell* misfit = calendar.firstMisfit)
        throw InputError(isNumeric(*misfit) ? DataFault::DatesAndNumbers : DataFault::NotATime, misfit->place,
                         {misfit->text});
    times_ = std::move(calendar.days);
    countDays();
}

void Table::countDays() {
    const double first = std::ranges::min(times_);
    for (double& time : times_) time += 1 - first;
    firstDate_ = dateText(first);
}

/// The mark under which to read a cell such as 1,234.
char Table::decimalMark(int column, const Cell& doubtful, std::vector<Diagnostic>& warnings) const {
    Evidence own;
    own.weigh(grid_, column);
    if (own.mark() != 0) return own.mark();

    const Readings readings(doubtful);
    const char written = doubtful.text.find('.') != std::string::npos ? '.' : ',';
    const bool thousands = passesAThousand(grid_, column);
    // Semicolons part the cells where the comma is the decimal mark, and commas where it is not.
    const char customary = grid_.separator == ';' ? ',' : grid_.separator == ',' ? '.' : '\0';
    const char likely = tableDecimal_ != 0 ? tableDecimal_ : customary;
    const bool settled = likely == written ? !thousands : thousands || tableDecimal_ != 0;
    if (own.point || likely == 0 || !settled)
        throw InputError(DataFault::AmbiguousNumber, doubtful.place,
                         {doubtful.text, valueText(*readings.point), valueText(*readings.comma)});
    if (tableDecimal_ == 0 && (likely != '.' || written != '.'))
        warnings.push_back({DataFault::NumberReadAs,
                            doubtful.place,
                            {doubtful.text, valueText(*readDecimal(doubtful.text, likely))}});
    return likely;
}

Vector Table::numbers(int column, std::vector<Diagnostic>& warnings) const {
    Vector values;
    char mark = decimal_;
    for (const Row& row : grid_.rows) {
        const Cell& cell = row[column];
        const Readings readings(cell);
        if (mark == 0 && readings.doubtful()) mark = decimalMark(column, cell, warnings);
        const bool byComma = decimal_ != 0 || readings.doubtful() ? mark == ',' : !readings.point;
        const std::optional<double> value = byComma ? readings.comma : readings.point;
        if (!value && !isMissing(cell.text)) throw InputError(DataFault::NotANumber, cell.place, {cell.text});
        values.push_back(value.value_or(NAN));
    }
    return values;
}

Series Table::series(int column, std::vector<Diagnostic>& warnings) const {
    Series series{.name = grid_.names[column]};
    if (column == grid_.timeColumn) throw InputError(DataFault::TimeAsValues, {}, {series.name});
    const Vector values = numbers(column, warnings);
    std::vector<size_t> rows(values.size());
    std::iota(rows.begin(), rows.end(), 0);
    const size_t missing = std::erase_if(rows, [&](size_t row) { return std::isnan(values[row]); });
    if (rows.empty()) throw InputError(DataFault::NoValues, {}, {series.name});
    if (missing > 0) {
        const auto first = std::ranges::find_if(values, [](double value) { return std::isnan(value); });
        warnings.push_back({DataFault::ValuesMissing,
                            grid_.rows[first - values.begin()][column].place,
                            {series.name, std::to_string(missing)}});
    }
    std::ranges::sort(rows, {}, [&](size_t row) { return std::pair(times_[row], values[row]); });
    for (const size_t row : rows) {
        series.times.push_back(times_[row]);
        series.values.push_back(values[row]);
        series.places.push_back(grid_.rows[row][column].place);
    }
    return series;
}

}  // namespace retrato
