#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retrato {

/// The names that a text declares, for an editor: lines that make no sense yet are passed over.
struct Outline {
    std::vector<std::string> variables;
    std::vector<std::string> values;  ///< parameters, definitions and functions

    bool declares(const std::string& name) const;
    bool operator==(const Outline&) const = default;
};

Outline outlineOf(std::string_view text);

/// What to declare so that an undeclared word can be read: β for `βSI` when S and I are declared, else the
/// word itself.
std::string missingName(const Outline& outline, std::string_view word);

}  // namespace retrato
