#pragma once

#include <QString>

namespace retrato {

/// A number as people type it: 0.5, 0,5, 1/7, 2e-3. Throws Failure, naming `what`.
double readNumber(const QString& text, const QString& what);

}  // namespace retrato
