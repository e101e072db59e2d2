#pragma once

#include <QString>

namespace retrato {

/// Switches the words and the decimal mark to "en", "pt" or "es". Anything else follows the system.
void setLanguage(const QString& code);

}  // namespace retrato
