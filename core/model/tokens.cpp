#include "core/model/tokens.h"

#include <algorithm>

#include "core/model/latex.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

constexpr std::u32string_view superscripts = U"⁰¹²³⁴⁵⁶⁷⁸⁹";

struct Spelling {
    std::u32string_view written;
    const char* symbol;
};
// clang-format off
constexpr Spelling longSymbols[] = {
    {U"-->", "->"}, {U"->", "->"}, {U"→", "->"}, {U"**", "^"}, {U"<=", "<="}, {U"≤", "<="}, {U">=", ">="},
    {U"≥", ">="}, {U"==", "=="}, {U"!=", "!="}, {U"≠", "!="}, {U":=", "="},
    {U"&&", "&"}, {U"∧", "&"}, {U"∨", "or"}, {U"¬", "not"}};
// clang-format on

bool isDigit(char32_t c) { return c >= U'0' && c <= U'9'; }
bool isSuperscript(char32_t c) { return c >= 0x80 && superscripts.find(c) != std::u32string_view::npos; }

class Scanner {
    using enum Token::Kind;

public:
    Scanner(std::string_view line, int lineNumber) : written_(toCodePoints(line)), line_(lineNumber) {
        for (int i = 0; i < std::ssize(written_); ++i)
            if (const char32_t c = plainCharacter(written_[i]); c != 0) columns_.push_back({c, i, i});
        if (written_.find_first_of(U"\\${₊₋'") != std::u32string::npos && !isProse())
            columns_ = withoutLatex(columns_);
        for (const PlainCharacter& c : columns_) plain_ += c.plain;
    }

    std::vector<Token> scan() {
        while (at_ < plain_.size() && peek() != U'#') {
            start_ = at_;
            if (peek() == U' ') {
                ++at_;
                spaced_ = true;
            } else if (proseBegins()) {
                prose();
            } else {
                token();
            }
        }
        return std::move(tokens_);
    }

private:
    char32_t peek(size_t ahead = 0) const { return at_ + ahead < plain_.size() ? plain_[at_ + ahead] : 0; }
    char32_t writtenAt(size_t index) const { return written_[columns_[index].first]; }
    std::string scanned() const { return toUtf8(std::u32string_view(plain_).substr(start_, at_ - start_)); }

    /// The characters from `from` up to `to` as they were typed, but for the kind of space.
    std::string typed(size_t from, size_t to) const {
        std::string text;
        for (size_t i = from; i < to; ++i) appendUtf8(text, plain_[i] == U' ' ? U' ' : writtenAt(i));
        return text;
    }

    void add(Token::Kind kind, std::string text) {
        const int first = columns_[start_].first;
        const Place place{line_, first + 1, std::max(columns_[at_ - 1].last - first, 0) + 1};
        tokens_.push_back({kind, std::move(text), place, spaced_});
        spaced_ = false;
    }

    void token() {
        const char32_t c = peek();
        if (isLetter(c) || c == U'_') return name();
        if (isDigit(c) || (c == U'.' && isDigit(peek(1)))) return number();
        if (c == U'"' || (c == U'\'' && spaced_)) return quoted();
        if (isSuperscript(c) || (c == U'⁻' && isSuperscript(peek(1)))) return superscript();
        for (const auto& [written, symbol] : longSymbols) {
            if (!std::u32string_view(plain_).substr(at_).starts_with(written)) continue;
            at_ += written.size();
            return add(Symbol, symbol);
        }
        ++at_;
        if (c == U'∈') return add(Name, "in");
        if (c == U'√') return add(Name, "sqrt");
        add(std::u32string_view(U"+-*/^()[]{},;:=<>|&").find(c) != std::u32string_view::npos ? Symbol : Stray,
            scanned());
    }

    /// Where the primes after a line's first name end, if they are typed loosely: x ' = …, or x" = … for x''.
    size_t endOfLoosePrimes() const {
        const size_t after = tokens_.empty() ? plain_.find_first_not_of(U" '\"", at_) : std::u32string::npos;
        if (after == std::u32string::npos || plain_[after] != U'=') return at_;
        return plain_.find_last_not_of(U' ', after - 1) + 1;
    }

    void name() {
        while (isNameCharacter(peek())) ++at_;
        std::string text = scanned();
        const size_t end = endOfLoosePrimes();
        for (; at_ < end || peek() == U'\'' || (peek() != 0 && writtenAt(at_) == U'″'); ++at_)
            text += peek() == U'"' ? "''" : peek() == U'\'' ? "'" : "";
        constexpr std::u32string_view marks = U"˙¨‴⁗";
        for (; marks.find(peek()) != std::u32string_view::npos; ++at_)
            text.append(marks.find(peek()) + 1, '\'');
        if (text.ends_with('\'') && peek() == U'_') {
            // x'_1 is x_1'.
            std::string subscript;
            for (; isNameCharacter(peek()); ++at_) appendUtf8(subscript, peek());
            text.insert(text.find('\''), subscript);
        }
        add(Name, std::move(text));
    }

    void number() {
        while (isDigit(peek()) || peek() == U'.') ++at_;
        const size_t sign = peek(1) == U'+' || peek(1) == U'-' ? 1 : 0;
        if ((peek() == U'e' || peek() == U'E') && isDigit(peek(1 + sign))) {
            at_ += 1 + sign;
            while (isDigit(peek())) ++at_;
        }
        add(Number, scanned());
    }

    void superscript() {
        const bool negative = peek() == U'⁻';
        if (negative) ++at_;
        std::string digits;
        for (; isSuperscript(peek()); ++at_) digits += static_cast<char>('0' + superscripts.find(peek()));
        add(Symbol, "^");
        if (negative) add(Symbol, "-");
        add(Number, digits);
    }

    /// Straight marks may hold curly ones, as in "the “Town” preset". A backslash keeps a straight one.
    void quoted() {
        const auto closing = [&](bool straightOnly) {
            size_t end = at_ + 1;
            while (end < plain_.size() && (plain_[end] != peek() || plain_[end - 1] == U'\\' ||
                                           (straightOnly && writtenAt(end) != peek())))
                ++end;
            return end;
        };
        size_t end = closing(writtenAt(at_) == peek());
        if (end == plain_.size()) end = closing(false);
        if (end == plain_.size()) {
            at_ = end;
            return add(Stray, "\"");
        }
        std::string text;
        for (const char c : typed(at_ + 1, end)) {
            if (c == '"' && text.ends_with('\\')) text.pop_back();
            text += c;
        }
        at_ = end + 1;
        add(Quoted, std::string(trimmed(text)));
    }

    bool isProse() const {
        std::u32string start;
        for (size_t i = 0; i < columns_.size() && start.size() < 6; ++i)
            if (columns_[i].plain != U' ') start += columns_[i].plain;
        return (start.starts_with(U"title") || start.starts_with(U"about") || start.starts_with(U"topic")) &&
               (start.ends_with(U':') || start.ends_with(U'['));
    }

    bool proseBegins() const {
        if (tokens_.empty() || !tokens_.back().is(":")) return false;
        const Token& first = tokens_[0];
        return (first.isWord("title") || first.isWord("about") || first.isWord("topic")) &&
               (tokens_[1].is(":") || tokens_[1].is("["));
    }

    /// A backslash keeps a # from starting a comment.
    void prose() {
        std::string text;
        for (; peek() != 0 && peek() != U'#'; ++at_) {
            if (peek() == U'\\' && peek(1) == U'#') ++at_;
            text += typed(at_, at_ + 1);
        }
        add(Prose, std::string(trimmed(text)));
    }

    std::u32string written_;
    std::u32string plain_;
    std::vector<PlainCharacter> columns_;  ///< where each of `plain_` is in `written_`
    int line_;
    size_t at_ = 0;
    size_t start_ = 0;
    bool spaced_ = false;
    std::vector<Token> tokens_;
};

}  // namespace

std::vector<Token> tokenize(std::string_view line, int lineNumber) {
    return Scanner(line, lineNumber).scan();
}

Place placeOf(Tokens tokens) {
    if (tokens.empty()) return {};
    const Place first = tokens.front().place;
    const auto onItsLine = [&](const Token& token) { return token.place.line == first.line; };
    const Place last = std::find_if(tokens.rbegin(), tokens.rend(), onItsLine)->place;
    return {first.line, first.column, last.column + last.length - first.column};
}

std::string textOf(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) text += (token.spaced && !text.empty() ? " " : "") + token.text;
    return text;
}

std::string unspaced(Tokens tokens) {
    std::string text;
    for (const Token& token : tokens) text += token.text;
    return text;
}

size_t findClosing(Tokens tokens, size_t open) {
    int depth = 0;
    for (size_t i = open; i < tokens.size(); ++i) {
        depth += tokens[i].opens() ? 1 : tokens[i].closes() ? -1 : 0;
        if (depth == 0) return i;
    }
    return tokens.size();
}

size_t findOutside(Tokens tokens, std::string_view symbol) {
    int depth = 0;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (depth <= 0 && tokens[i].is(symbol)) return i;
        depth += tokens[i].opens() ? 1 : tokens[i].closes() ? -1 : 0;
    }
    return tokens.size();
}

bool isCommaInNumber(Tokens tokens, size_t index) {
    if (index == 0 || index + 1 >= tokens.size() || !tokens[index].is(",")) return false;
    const Token& after = tokens[index + 1];
    return tokens[index - 1].kind == Token::Kind::Number && after.kind == Token::Kind::Number &&
           !tokens[index].spaced && !after.spaced;
}

std::vector<Tokens> splitAtCommas(Tokens tokens, Commas commas) {
    std::vector<Tokens> pieces;
    size_t start = 0;
    for (size_t at = findOutside(tokens, ","); at < tokens.size();
         at += 1 + findOutside(tokens.subspan(at + 1), ",")) {
        if (commas == Commas::MayBeDecimal && isCommaInNumber(tokens, at)) continue;
        pieces.push_back(tokens.subspan(start, at - start));
        start = at + 1;
    }
    pieces.push_back(tokens.subspan(start));
    return pieces;
}

}  // namespace retrato
