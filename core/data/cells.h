#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What one cell of a table can say.
namespace retrato {

/// The cell with plain spaces, dashes and apostrophes, and without padding or leftover quotes.
std::string tidyCell(std::string_view cell);

/// For comparing names: lower case, and with `plain` no accents either.
std::string folded(std::string_view text, bool plain = true);

/// Empty, or a mark such as NA or a dash.
bool isMissing(std::string_view cell);

/// A tidy cell as a number with this decimal mark. Thousands may be parted by the other mark, by spaces
/// or by apostrophes, and a per cent sign divides by 100.
std::optional<double> readDecimal(std::string_view cell, char mark);

/// With either decimal mark.
bool isNumber(std::string_view cell);

/// Whether a word is in a list that is parted by spaces.
bool isOneOf(std::string_view word, std::string_view words);
/// The runs of letters in a heading, in lower case and without accents. A capital within one starts another.
std::vector<std::string> wordsOf(std::string_view heading);

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// A tidy cell as days since 1 January 1970, with any time of day as a fraction. The order matters only
/// where the cell leaves it open: 2020-03-04 and 4 March 2020 read the same in all.
std::optional<double> readDate(std::string_view cell, DateOrder order);

/// As 2020-03-04.
std::string dateText(double days);
/// The same, with the time of day unless it is midnight.
std::string dateTimeText(double days);

enum class TimeUnit { None, Plain, Date, Week, Month, Year };

/// What a year is divided into. Epidemiological weeks begin on Sunday and ISO weeks on Monday; in both, the
/// first is the one that holds 4 January.
enum class Period { EpiWeek, IsoWeek, Month };

/// A week or a month of a year: 202401, 2021-01, 2021-W01, SE 01/2021, 2021M01, Jan/21.
struct YearPart {
    int year = 0;
    int number = 0;
    std::optional<Period> period;  ///< where the cell itself says which
    bool shortYear = false;

    /// In days since 1970; empty if that year has no such week or month.
    std::optional<double> firstDay(Period of) const;
};
std::optional<YearPart> readYearPart(std::string_view cell);

/// A number with the name of its unit, and no year: Semana 01, Day 3, March.
struct Ordinal {
    int number = 0;
    TimeUnit unit = TimeUnit::Plain;
};
std::optional<Ordinal> readOrdinal(std::string_view cell);

/// To ten digits, for messages.
std::string valueText(double value);

}  // namespace retrato
