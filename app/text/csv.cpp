#include "app/text/csv.h"

#include <array>
#include <charconv>

namespace retrato {

QString csvCell(const QString& text) {
    QString cell = text;
    const QString start = cell.trimmed().left(1);
    const bool runsAsFormula = !start.isEmpty() && QStringLiteral("=+-@").contains(start);
    if (runsAsFormula || cell.startsWith('\t') || cell.startsWith('\r')) cell.prepend('\'');
    const bool needsQuotes =
        std::ranges::any_of(cell, [](QChar letter) { return QStringLiteral(",;\"\n\r\t").contains(letter); });
    return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
}

QString csvLine(const QStringList& cells) {
    QStringList safe;
    for (const QString& cell : cells) safe << csvCell(cell);
    return safe.join(',') + '\n';
}

void appendCsvLine(std::string& out, std::span<const double> numbers) {
    std::array<char, 32> digits{};
    for (size_t k = 0; k < numbers.size(); ++k) {
        if (k > 0) out += ',';
        const double value = numbers[k] + 0.0;  // turns −0 into 0
        out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
    }
    out += '\n';
}

}  // namespace retrato
