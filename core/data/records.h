#pragma once

#include "core/data/table.h"

namespace retrato {

/// Splits text into rows of tidy cells, leaving out blank rows and trailing empty cells. A quoted cell may
/// hold separators, line breaks and doubled quotes. With `sampleRows` it stops after that many, and lets a
/// quote that never closes pass as text. Throws InputError past the limits of a table.
std::vector<Row> splitRecords(std::string_view text, char separator, std::optional<size_t> sampleRows = {});

}  // namespace retrato
