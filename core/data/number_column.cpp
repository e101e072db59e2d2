#include "core/data/number_column.h"

#include <algorithm>
#include <cmath>

#include "core/data/cells.h"
#include "core/data/faults.h"

namespace retrato {
namespace {

/// A cell under each decimal mark.
struct Readings {
    std::optional<double> point;
    std::optional<double> comma;

    explicit Readings(const Cell& cell)
        : point(readDecimal(cell.text, '.')),
          comma(cell.text.find_first_of(".,") == std::string::npos ? point : readDecimal(cell.text, ',')) {}
    bool doubtful() const { return point && comma && *point != *comma; }
};

/// Whether a column goes like 700, 900, 1.300: whole numbers below a thousand, which the doubtful cells
/// would fall short of if their mark were a decimal one.
bool passesAThousand(std::span<const Cell> cells) {
    double largestWhole = 0;
    double leastDoubtful = INFINITY;
    for (const Cell& cell : cells) {
        const Readings readings(cell);
        if (readings.doubtful())
            leastDoubtful = std::min({leastDoubtful, std::abs(*readings.point), std::abs(*readings.comma)});
        else if (readings.point)
            largestWhole = std::max(largestWhole, std::abs(*readings.point));
    }
    return largestWhole < 1000 && largestWhole > 10 * leastDoubtful;
}

/// The mark under which to read a cell such as 1,234.
char decimalMark(std::span<const Cell> cells, const Cell& doubtful, const DecimalHints& hints,
                 std::vector<Diagnostic>& warnings) {
    if (const char own = evidentDecimalMark(cells); own != 0) return own;
    const bool mixed = std::ranges::any_of(cells, [](const Cell& cell) {
        const Readings readings(cell);
        return readings.point && !readings.comma;
    });
    const Readings readings(doubtful);
    const std::string text(doubtful.text);
    const char written = text.find('.') != std::string::npos ? '.' : ',';
    const bool thousands = passesAThousand(cells);
    // Semicolons part the cells where the comma is the decimal mark, and commas where it is not.
    const char customary = hints.separator == ';' ? ',' : hints.separator == ',' ? '.' : '\0';
    const char likely = hints.elsewhere != 0 ? hints.elsewhere : customary;
    const bool settled = likely == written ? !thousands : thousands || hints.elsewhere != 0;
    if (mixed || likely == 0 || !settled)
        throw InputError(DataFault::AmbiguousNumber, doubtful.place,
                         {text, valueText(*readings.point), valueText(*readings.comma)});
    if (hints.elsewhere == 0 && (likely != '.' || written != '.'))
        warnings.push_back(
            {DataFault::NumberReadAs, doubtful.place, {text, valueText(*readDecimal(text, likely))}});
    return likely;
}

}  // namespace

char evidentDecimalMark(std::span<const Cell> cells) {
    bool point = false;
    bool comma = false;
    for (const Cell& cell : cells) {
        const Readings readings(cell);
        point |= readings.point && !readings.comma;
        comma |= readings.comma && !readings.point;
    }
    return point == comma ? '\0' : point ? '.' : ',';
}

Vector readNumberColumn(std::span<const Cell> cells, const DecimalHints& hints,
                        std::vector<Diagnostic>& warnings) {
    Vector values;
    char mark = hints.chosen;
    for (const Cell& cell : cells) {
        const Readings readings(cell);
        if (mark == 0 && readings.doubtful()) mark = decimalMark(cells, cell, hints, warnings);
        const bool byComma = hints.chosen != 0 || readings.doubtful() ? mark == ',' : !readings.point;
        const std::optional<double> value = byComma ? readings.comma : readings.point;
        if (!value && cell.text.starts_with('='))
            throw InputError(DataFault::FormulaWithoutValue, cell.place);
        if (!value && !isMissing(cell.text))
            throw InputError(DataFault::NotANumber, cell.place, {std::string(cell.text)});
        values.push_back(value.value_or(NAN));
    }
    return values;
}

}  // namespace retrato
