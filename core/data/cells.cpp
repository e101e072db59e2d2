#include "core/data/cells.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/base/numbers.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

bool among(char32_t c, std::u32string_view set) { return set.find(c) != std::u32string_view::npos; }

char32_t plainForm(char32_t c) {
    if (among(c, U"\t\n\f\u00A0\u202F\u205F\u3000") || (c >= 0x2000 && c <= 0x200A)) return U' ';
    if (c == U'−' || (c >= 0x2010 && c <= 0x2015)) return U'-';
    if (among(c, U"‘’´′")) return U'\'';
    if (among(c, U"“”„")) return U'"';
    constexpr char32_t fullWidthShift = 0xFEE0;
    return c >= 0xFF01 && c <= 0xFF5E ? c - fullWidthShift : c;
}

bool isInvisible(char32_t c) { return among(c, U"\u00AD\u2060") || (c >= 0x200B && c <= 0x200F); }

char32_t lowerCase(char32_t c) {
    const bool capital = (c >= U'A' && c <= U'Z') || (c >= U'À' && c <= U'Þ' && c != U'×') ||
                         (c >= U'Α' && c <= U'Ω') || (c >= U'А' && c <= U'Я');
    return capital ? c + 0x20 : c;
}

char32_t withoutAccent(char32_t c) {
    constexpr std::u32string_view fromAGrave = U"aaaaaaæceeeeiiiiðnooooo÷ouuuuyþy";
    return c >= U'à' && c <= U'ÿ' ? fromAGrave[c - U'à'] : c;
}

bool allDigits(std::string_view text) { return text.find_first_not_of("0123456789") == std::string::npos; }

/// The digits of a whole number, if its groups are of three (or, in the Indian way, of two before the last).
std::optional<std::string> ungrouped(std::string_view whole) {
    const size_t first = whole.find_first_not_of("0123456789");
    if (first == std::string::npos) return std::string(whole);
    if (first == 0 || first > 3 || whole[0] == '0' || !among(whole[first], U".,' ")) return std::nullopt;
    const std::vector<std::string_view> groups = split(whole, whole[first]);
    const bool indian = whole[first] == ',' && first < 3 && groups[1].size() == 2;
    std::string digits(groups[0]);
    for (size_t i = 1; i < groups.size(); ++i) {
        const size_t width = indian && i + 1 < groups.size() ? 2 : 3;
        if (groups[i].size() != width || !allDigits(groups[i])) return std::nullopt;
        digits += groups[i];
    }
    return digits;
}

}  // namespace

std::string tidyCell(std::string_view cell) {
    std::string text;
    for (const char32_t original : toCodePoints(cell)) {
        const char32_t c = plainForm(original);
        if (!isInvisible(c) && (c != U' ' || !text.ends_with(' '))) appendUtf8(text, c);
    }
    std::string_view inner = trimmed(text);
    // A spreadsheet keeps a cell as text with ="…" or with a leading apostrophe.
    if (inner.starts_with("=\"")) inner.remove_prefix(1);
    if (inner.size() >= 2 && among(inner.front(), U"\"'") && inner.back() == inner.front())
        inner = inner.substr(1, inner.size() - 2);
    else if (inner.starts_with('\''))
        inner.remove_prefix(1);
    return std::string(trimmed(inner));
}

std::string folded(std::string_view text, bool plain) {
    std::string result;
    for (const char32_t c : toCodePoints(text)) {
        const bool accent = c >= 0x300 && c <= 0x36F;
        if (!plain || !accent) appendUtf8(result, plain ? withoutAccent(lowerCase(c)) : lowerCase(c));
    }
    return result;
}

bool isMissing(std::string_view cell) {
    constexpr std::string_view marks[] = {"",    "na",   "n/a",  "n.a.", "nan", "null", "none",   "nd",
                                          "n/d", "n.d.", "s/d",  "-",    "--",  ".",    "..",     "...",
                                          "…",   "?",    "#n/a", "#n/d", "\\n", "<na>", "missing"};
    constexpr size_t longestMark = 7;
    return cell.size() <= longestMark && std::ranges::count(marks, folded(cell)) > 0;
}

std::optional<double> readDecimal(std::string_view cell, char mark) {
    const bool percent = cell.ends_with('%');
    if (percent) cell = trimmed(cell.substr(0, cell.size() - 1));
    std::string plain = cell.starts_with('-') ? "-" : "";
    if (cell.starts_with('-') || cell.starts_with('+')) cell.remove_prefix(1);

    const std::string_view digits = cell.substr(0, cell.find_first_of("eE"));
    const size_t point = std::min(digits.find(mark), digits.size());
    const std::string_view fraction = digits.substr(std::min(point + 1, digits.size()));
    const std::optional<std::string> whole = ungrouped(digits.substr(0, point));
    if (!whole || !allDigits(fraction) || (whole->empty() && fraction.empty())) return std::nullopt;
    plain.append(*whole).append(".").append(fraction).append(cell.substr(digits.size()));

    double value = 0;
    const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
    if (error != std::errc() || end != plain.data() + plain.size()) return std::nullopt;
    return percent ? value / 100 : value;
}

bool isNumber(std::string_view cell) {
    if (cell.empty() || cell.find_first_not_of("0123456789+-.,' eE%") != std::string::npos) return false;
    return readDecimal(cell, '.') || readDecimal(cell, ',');
}

bool isOneOf(std::string_view word, std::string_view words) {
    for (size_t at = words.find(word); at != std::string::npos && !word.empty();
         at = words.find(word, at + 1)) {
        const size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' ')) return true;
    }
    return false;
}

std::vector<std::string> wordsOf(std::string_view heading) {
    std::vector<std::string> words;
    bool inWord = false;
    bool afterSmall = false;
    for (const char32_t c : toCodePoints(heading)) {
        if (c >= 0x300 && c <= 0x36F) continue;
        const char32_t letter = withoutAccent(lowerCase(c));
        const bool capital = lowerCase(c) != c;
        const bool isLetter = letter >= U'a' && letter <= U'z';
        if (isLetter && (!inWord || (capital && afterSmall))) words.emplace_back();
        if (isLetter) appendUtf8(words.back(), letter);
        inWord = isLetter;
        afterSmall = !capital;
    }
    return words;
}

std::string valueText(double value) { return shortText(value, 10); }

}  // namespace retrato
