#pragma once

#include "core/data/cells.h"
#include "core/data/number_column.h"

// Times as tables spell them: numbers, dates, and weeks or months with or without a year.
namespace retrato {

/// What a heading says about the times under it.
struct TimeHeading {
    TimeUnit unit = TimeUnit::None;
    bool exact = false;  ///< it says nothing else, as "Week" does and "Week of onset" does not
};
TimeHeading timeHeading(std::string_view heading);

/// A day, a week or a month of the calendar, and not a bare number such as 202401.
bool isCalendarText(std::string_view cell);
/// That, a number or an ordinal.
bool isTime(std::string_view cell);

/// How the dates of a table are spelt. Each is detected where it is absent.
struct DateStyle {
    std::optional<DateOrder> order;
    std::optional<Period> period;
    bool operator==(const DateStyle&) const = default;
};

struct TimeColumn {
    Vector values;  ///< in days since 1970 if `dated`
    bool dated = false;
    DateStyle style;                 ///< as far as the cells settle it
    TimeUnit unit = TimeUnit::None;  ///< of plain numbers
};

struct TimeHints {
    TimeUnit unit = TimeUnit::None;  ///< by the heading
    DateStyle style;                 ///< as the user asked
    DecimalHints decimal;
    double serialOf1970 = 0;
};

/// Throws InputError for a cell that is no time, or could be two.
TimeColumn readTimeColumn(std::span<const Cell> cells, const TimeHints& hints,
                          std::vector<Diagnostic>& warnings);

/// Turns dates into the times of a model, where they count in days.
struct TimeScale {
    std::optional<double> epoch;  ///< the day since 1970 that is time 0; absent if the times are numbers
    DateStyle style;

    /// The times that a text covers: one for a number, and a whole day, week or month for a date. Empty if it
    /// is no time. Throws InputError for a date where there is no epoch.
    std::optional<Range> read(std::string_view text) const;
    /// As a date where there are dates.
    std::string text(double time) const;
};

}  // namespace retrato
