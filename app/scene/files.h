#pragma once

#include <QByteArray>
#include <QString>

namespace retrato {

/// The path that stands for standard input.
constexpr QLatin1String standardInput("-");

/// The bytes of a file of at most `mostBytes`. Throws Failure with the cause.
QByteArray readFile(const QString& path, qint64 mostBytes);
/// Replaces a file in one step, or leaves it untouched and throws Failure with the cause.
void writeFile(const QString& path, const QByteArray& bytes);

}  // namespace retrato
