#pragma once

#include "core/data/records.h"

// Excel's and OpenDocument's workbooks. Each cell becomes text with only one reading: a date as 2020-03-26, a
// number with a decimal point. A formula gives the value that was saved with it, and is never computed.
namespace retrato {

/// Spreadsheets count days from the end of 1899, and write that count where a date has lost its format.
constexpr double usualSerialOf1970 = 25569;

struct Worksheet {
    std::string name;
    bool hidden = false;
    Records records;  ///< a place is a row and a column
    double serialOf1970 = usualSerialOf1970;
};

/// Going by its first bytes.
bool isWorkbook(std::string_view bytes);

/// Throws InputError.
std::vector<Worksheet> readWorkbook(std::string_view bytes, const Control& control = {});

}  // namespace retrato
