#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/base/diagnostic.h"

namespace retrato {

/// A text that is refused, written as it would be accepted. Names that only lack a value may remain.
struct Mend {
    std::string text;
    /// What the refused line became; empty if the whole text was converted from another language.
    std::string line;
    bool converted() const { return line.empty(); }
};

/// The mend for the `error` that `parseModel` found in a text, if one is known and the text is short. It is a
/// guess, to be shown and never applied unasked.
std::optional<Mend> mendOf(std::string_view text, const Diagnostic& error);

}  // namespace retrato
