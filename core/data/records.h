#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string_view>

#include "core/base/control.h"
#include "core/base/diagnostic.h"

namespace retrato {

constexpr long long mostTableBytes = 256 << 20;
constexpr int mostTableRows = 2'000'000;
constexpr int mostTableCells = 60'000'000;

/// Its text belongs to the Records that it came from.
struct Cell {
    std::string_view text;
    Place place;
};
using Row = std::vector<Cell>;

/// The tidy cells of a file or a worksheet, without blank rows or trailing empty cells. A national table has
/// tens of millions, so each costs only eight bytes beside its text.
class Records {
public:
    /// Adds a cell to the open row. Throws InputError past the limits of a table, as `endRow` does.
    void add(std::string_view text, const Place& place);
    void endRow();

    size_t size() const { return rows_.size() - 1; }
    size_t width(size_t row) const { return rows_[row + 1].first - rows_[row].first; }
    /// Empty past the end of the row.
    std::string_view text(size_t row, size_t column) const;
    Cell cell(size_t row, size_t column) const;
    Row row(size_t index) const;
    /// The cells that were added, empty ones included, and the bytes of their text.
    size_t cellCount() const { return cellCount_; }
    size_t textSize() const { return text_.size(); }

private:
    struct RowStart {
        std::uint32_t first = 0;
        int line = 0;
    };
    struct Slot {
        std::uint32_t end = 0;
        std::uint16_t column = 0;
        std::uint8_t length = 0;
        std::uint8_t linesBelow = 0;
    };
    std::string text_;
    std::deque<Slot> slots_;
    std::vector<RowStart> rows_ = std::vector<RowStart>(1);  ///< the last is the open row
    size_t cellCount_ = 0;
};

[[noreturn]] void refuseLargeTable(int line);

/// Splits text at a separator. A quoted cell may hold separators, line breaks and doubled quotes. With
/// `sampleRows` it stops after that many, and lets a quote that never closes pass as text. Throws InputError.
Records splitRecords(std::string_view text, char separator, std::optional<size_t> sampleRows = {},
                     const Control& control = {});

}  // namespace retrato
