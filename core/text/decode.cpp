#include "core/text/decode.h"

#include <algorithm>
#include <array>

#include "core/text/faults.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using namespace std::string_view_literals;

struct Encoding {
    int width = 1;
    bool bigEndian = false;
    std::string_view mark;
};

constexpr Encoding markedEncodings[] = {{4, false, "\xFF\xFE\0\0"sv},
                                        {4, true, "\0\0\xFE\xFF"sv},
                                        {2, false, "\xFF\xFE"},
                                        {2, true, "\xFE\xFF"},
                                        {1, false, "\xEF\xBB\xBF"}};

/// Without a mark, the zero bytes of ASCII characters tell the width and the order.
Encoding encodingOf(std::string_view bytes) {
    for (const Encoding& encoding : markedEncodings)
        if (bytes.starts_with(encoding.mark)) return encoding;
    std::array<size_t, 4> zeros{};
    for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    const size_t quads = bytes.size() / 4;
    if (quads > 0 && zeros[3] == quads && 2 * zeros[2] > quads && 2 * zeros[0] < quads) return {4, false};
    if (quads > 0 && zeros[0] == quads && 2 * zeros[1] > quads && 2 * zeros[3] < quads) return {4, true};
    const size_t even = zeros[0] + zeros[2];
    const size_t odd = zeros[1] + zeros[3];
    if (8 * std::max(even, odd) > bytes.size()) return {2, even > odd};
    return {};
}

Place placeAfter(std::u32string_view text) {
    const size_t lineStart = text.rfind(U'\n') + 1;
    return {static_cast<int>(std::ranges::count(text, U'\n')) + 1,
            static_cast<int>(text.size() - lineStart) + 1, 1};
}

std::u32string fromWide(std::string_view bytes, const Encoding& encoding) {
    const auto unitAt = [&](size_t at) {
        char32_t unit = 0;
        for (int i = 0; i < encoding.width; ++i)
            unit = unit << 8 |
                   static_cast<unsigned char>(bytes[at + (encoding.bigEndian ? i : encoding.width - 1 - i)]);
        return unit;
    };
    std::u32string text;
    size_t at = 0;
    for (; at + encoding.width <= bytes.size(); at += encoding.width) {
        char32_t c = unitAt(at);
        if (encoding.width == 2 && c >> 10 == 0x36 && at + 4 <= bytes.size() &&
            unitAt(at + 2) >> 10 == 0x37) {
            at += 2;
            c = 0x10000 + ((c & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
        }
        if (c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) break;
        text += c;
    }
    if (at == bytes.size()) return text;
    if (encoding.mark.empty()) throw InputError(TextFault::NotText);
    throw InputError(TextFault::DamagedText, placeAfter(text));
}

std::u32string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view from0x80 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    std::u32string text;
    for (const unsigned char byte : bytes) text += byte >= 0x80 && byte < 0xA0 ? from0x80[byte - 0x80] : byte;
    return text;
}

std::u32string fromNarrow(std::string_view bytes, bool marked) {
    std::u32string text = toCodePoints(bytes);
    if (isUtf8(bytes)) return text;
    // Accented Windows-1252 text is well-formed UTF-8 only by rare accident, so a file with more good
    // sequences than bad bytes is damaged UTF-8, and reading it otherwise would garble every name.
    const auto bad = std::ranges::count(text, replacementCharacter);
    const auto good = std::ranges::count_if(text, [](char32_t c) { return c >= 0x80; }) - bad;
    if (!marked && good <= bad) return fromWindows1252(bytes);
    text.resize(text.find(replacementCharacter));
    throw InputError(TextFault::DamagedText, placeAfter(text));
}

bool isBinary(char32_t c) { return c < U'\t' || (c > U'\r' && c < U' ' && c != 0x1B); }

}  // namespace

std::string decodeText(std::string_view bytes) {
    const Encoding encoding = encodingOf(bytes);
    bytes.remove_prefix(encoding.mark.size());
    std::u32string text =
        encoding.width == 1 ? fromNarrow(bytes, !encoding.mark.empty()) : fromWide(bytes, encoding);
    constexpr char32_t dosEndOfFile = 0x1A;
    if (text.ends_with(dosEndOfFile)) text.pop_back();
    if (std::ranges::any_of(text, isBinary) || text.starts_with(U"%PDF-") || text.starts_with(U"{\\rtf"))
        throw InputError(TextFault::NotText);

    std::string result;
    result.reserve(text.size());
    for (size_t i = 0; i < text.size(); ++i) {
        const char32_t c = text[i];
        // "\r\r\n" is one ending that was converted twice.
        const std::u32string_view rest = std::u32string_view(text).substr(i);
        if (c == 0xFEFF || rest.starts_with(U"\r\n") || rest.starts_with(U"\r\r\n")) continue;
        const bool ending = c == U'\r' || c == U'\v' || c == 0x85 || c == 0x2028 || c == 0x2029;
        appendUtf8(result, ending ? U'\n' : c);
    }
    return result;
}

}  // namespace retrato
