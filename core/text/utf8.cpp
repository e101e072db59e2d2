#include "core/text/utf8.h"

#include <optional>

namespace retrato {
namespace {

/// Reads the code point at `at` and moves past it, or past one byte if it is ill-formed.
std::optional<char32_t> nextCodePoint(std::string_view bytes, size_t& at) {
    const auto lead = static_cast<unsigned char>(bytes[at++]);
    if (lead < 0x80) return lead;
    if (lead < 0xC2 || lead > 0xF4) return std::nullopt;
    const int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    if (at + more > bytes.size()) return std::nullopt;
    char32_t c = lead & (0x3F >> more);
    for (int i = 0; i < more; ++i) {
        const auto byte = static_cast<unsigned char>(bytes[at + i]);
        if ((byte & 0xC0) != 0x80) return std::nullopt;
        c = c << 6 | (byte & 0x3F);
    }
    constexpr char32_t least[] = {0, 0x80, 0x800, 0x10000};
    if (c < least[more] || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) return std::nullopt;
    at += more;
    return c;
}

}  // namespace

std::u32string toCodePoints(std::string_view utf8) {
    std::u32string text;
    text.reserve(utf8.size());
    for (size_t at = 0; at < utf8.size();) text += nextCodePoint(utf8, at).value_or(replacementCharacter);
    return text;
}

bool isUtf8(std::string_view bytes) {
    for (size_t at = 0; at < bytes.size();)
        if (!nextCodePoint(bytes, at)) return false;
    return true;
}

void appendUtf8(std::string& text, char32_t c) {
    const int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    constexpr char32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    text += static_cast<char>(lead[more] | c >> (6 * more));
    for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (c >> (6 * i) & 0x3F));
}

std::string toUtf8(std::u32string_view text) {
    std::string bytes;
    for (const char32_t c : text) appendUtf8(bytes, c);
    return bytes;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string text;
    for (size_t i = 0; i < pieces.size(); ++i) text.append(i == 0 ? "" : separator).append(pieces[i]);
    return text;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n\f\v";
    const size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

}  // namespace retrato
