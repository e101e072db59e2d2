#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class TextFault : int { NotText, DamagedText };

}  // namespace retrato
