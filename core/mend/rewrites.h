#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/diagnostic.h"

namespace retrato {

/// The line with the slip at the error's place written as the model language has it, if that is a known one.
std::optional<std::string> rewritten(std::string_view line, const Diagnostic& error);

}  // namespace retrato
