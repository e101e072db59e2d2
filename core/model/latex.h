#pragma once

#include <string>
#include <vector>

namespace retrato {

/// A character of a line in its plain form, and the columns, from 0, of what was written for it.
struct PlainCharacter {
    char32_t plain = 0;
    int first = 0;
    int last = 0;
};

/// The line with its LaTeX in the model language: β for \beta, x' for \dot{x}, x(n+1) for x_{n+1}. Texts and
/// comments stay as they are, and so does a command that is not known.
std::vector<PlainCharacter> withoutLatex(const std::vector<PlainCharacter>& line);

}  // namespace retrato
