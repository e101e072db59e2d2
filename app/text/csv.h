#pragma once

#include <QStringList>
#include <span>
#include <string>

namespace retrato {

/// A text cell, quoted where needed and made safe from a spreadsheet's formulas.
QString csvCell(const QString& text);
/// A line of text cells.
QString csvLine(const QStringList& cells);
/// Appends a line of numbers, each in the shortest form that reads back the same.
void appendCsvLine(std::string& out, std::span<const double> numbers);

}  // namespace retrato
