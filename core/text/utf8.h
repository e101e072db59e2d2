#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retrato {

constexpr char32_t replacementCharacter = 0xFFFD;

/// A byte that is not part of a well-formed sequence becomes `replacementCharacter`.
std::u32string toCodePoints(std::string_view utf8);
std::string toUtf8(std::u32string_view text);
void appendUtf8(std::string& text, char32_t c);
bool isUtf8(std::string_view bytes);

/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);
/// Without leading and trailing ASCII white space.
std::string_view trimmed(std::string_view text);

}  // namespace retrato
