#pragma once

#include <optional>
#include <string>
#include <string_view>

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

enum class DateOrder { DayFirst, MonthFirst, YearFirst };

/// A tidy cell as days since 1 January 1970, with any time of day as a fraction. The order matters only
/// where the cell leaves it open: 2020-03-04 and 4 March 2020 read the same in all.
std::optional<double> readDate(std::string_view cell, DateOrder order);

/// As 2020-03-04.
std::string dateText(double days);

/// To ten digits, for messages.
std::string valueText(double value);

}  // namespace retrato
