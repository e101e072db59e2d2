#include "core/model/latex.h"

#include <algorithm>

#include "core/model/limits.h"
#include "core/model/model.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Characters = std::vector<PlainCharacter>;

struct LatexCommand {
    std::string_view name;
    std::u32string_view text;
};

// clang-format off
constexpr LatexCommand plainCommands[] = {
    {"cdot", U"*"}, {"times", U"*"}, {"ast", U"*"}, {"div", U"/"}, {"le", U"<="}, {"leq", U"<="},
    {"leqslant", U"<="}, {"ge", U">="}, {"geq", U">="}, {"geqslant", U">="}, {"ne", U"!="}, {"neq", U"!="},
    {"lt", U"<"}, {"gt", U">"}, {"to", U"->"}, {"rightarrow", U"->"}, {"longrightarrow", U"->"}, {"in", U"∈"},
    {"prime", U"'"}, {"partial", U"d"}, {"ell", U"ℓ"}, {"vert", U"|"}, {"lvert", U"|"}, {"rvert", U"|"},
    {"lbrace", U"{"}, {"rbrace", U"}"}, {"land", U"∧"}, {"wedge", U"∧"}, {"lor", U"∨"}, {"vee", U"∨"},
    {"coloneqq", U"="}, {"equiv", U"="}, {"varepsilon", U"ε"}, {"varphi", U"φ"}, {"vartheta", U"θ"},
    {"varrho", U"ρ"}, {"\\", U";"}, {"cr", U";"}, {"{", U"{"}, {"}", U"}"}, {",", U" "}, {";", U" "},
    {":", U" "}, {" ", U" "}, {"quad", U" & "}, {"qquad", U" & "}};
constexpr std::string_view layoutCommands[] = {
    "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr", "!", "[",
    "]", "(", ")", "displaystyle", "textstyle", "nonumber", "notag", "rm"};
constexpr std::string_view fontCommands[] = {
    "mathrm", "mathit", "mathbf", "mathsf", "mathcal", "boldsymbol", "bm", "vec", "text", "textrm", "textit",
    "mbox"};
constexpr LatexCommand accentCommands[] = {
    {"dot", U"'"}, {"ddot", U"''"}, {"dddot", U"'''"}, {"hat", U"\u0302"}, {"tilde", U"\u0303"},
    {"bar", U"\u0304"}, {"overline", U"\u0304"}};
// clang-format on

std::u32string tight(const Characters& characters) {
    std::u32string text;
    for (const PlainCharacter& c : characters)
        if (c.plain != U' ') text += c.plain;
    return text;
}

class LatexReader {
public:
    explicit LatexReader(const Characters& line) : line_(line) {}

    Characters read() {
        Characters out;
        while (at_ < line_.size() && !textBegins()) next(out);
        out.insert(out.end(), line_.begin() + static_cast<int>(at_), line_.end());
        return out;
    }

private:
    char32_t peek(size_t ahead = 0) const {
        return at_ + ahead < line_.size() ? line_[at_ + ahead].plain : 0;
    }
    void skipSpaces() {
        while (peek() == U' ') ++at_;
    }
    bool textBegins() const {
        const bool quotation = peek() == U'\'' && at_ > 0 && line_[at_ - 1].plain == U' ';
        return peek() == U'#' || peek() == U'"' || quotation;
    }

    /// `text` stands for all that was read since `start`.
    void write(Characters& out, std::u32string_view text, size_t start) const {
        for (const char32_t c : text) out.push_back({c, line_[start].first, line_[at_ - 1].last});
    }

    void next(Characters& out) {
        const size_t start = at_;
        if (depth_ > mostNesting) {
            out.push_back(line_[at_++]);
        } else if (peek() == U'\\') {
            command(out);
        } else if (peek() == U'$') {
            ++at_;
        } else if (peek() == U'_' && (peek(1) == U'{' || peek(1) == U'\\')) {
            ++at_;
            subscript(out, start);
        } else if (peek() == U'^' && (peek(1) == U'{' || peek(1) == U'\\' || peek(1) == U'\'')) {
            superscript(out);
        } else if (peek(1) == U'₊' || peek(1) == U'₋') {
            const std::u32string index = toCodePoints(canonicalName(toUtf8(std::u32string{peek(), peek(2)})));
            const char32_t sign = peek(1) == U'₊' ? U'+' : U'-';
            if (index.size() != 3) return out.push_back(line_[at_++]);
            at_ += 3;
            write(out, std::u32string{U'(', index[1], sign, index[2], U')'}, start);
        } else {
            out.push_back(line_[at_++]);
        }
    }

    /// A group in braces, without them, or else one character or command.
    Characters argument() {
        skipSpaces();
        Characters out;
        ++depth_;
        if (peek() == U'{') {
            ++at_;
            for (int open = 0; peek() != 0 && (open > 0 || peek() != U'}'); next(out))
                open += peek() == U'{' ? 1 : peek() == U'}' ? -1 : 0;
            unclosed_ = peek() == 0;
            if (!unclosed_) ++at_;
        } else if (peek() != 0) {
            next(out);
        }
        --depth_;
        return out;
    }

    void bracketed(Characters& out) {
        const size_t before = at_ - 1;
        const Characters inside = argument();
        out.push_back({U'(', line_[before].last, line_[before].last});
        out.insert(out.end(), inside.begin(), inside.end());
        if (!unclosed_) write(out, U")", at_ - 1);
    }

    void subscript(Characters& out, size_t start) {
        std::u32string text = tight(argument());
        std::ranges::replace(text, U',', U'_');
        const bool named = std::ranges::all_of(text, isNameCharacter);
        write(out, named ? U"_" + text + (isNameCharacter(peek()) ? U" " : U"") : U"(" + text + U")", start);
    }

    void superscript(Characters& out) {
        const size_t start = at_++;
        const bool braced = peek() == U'{';
        const Characters inside = argument();
        const std::u32string text = tight(inside);
        if (!text.empty() && text.find_first_not_of(U'\'') == std::u32string::npos)
            return write(out, text, start);
        out.push_back(line_[start]);
        if (braced) out.push_back(line_[start + 1]);
        out.insert(out.end(), inside.begin(), inside.end());
        if (braced && !unclosed_) write(out, U"}", at_ - 1);
    }

    void fraction(Characters& out, size_t start) {
        Characters above;
        Characters below;
        bracketed(above);
        bracketed(below);
        std::u32string top = tight(above);
        std::u32string bottom = tight(below);
        if (top.starts_with(U"(d") && bottom.starts_with(U"(d") && !unclosed_ && isLetter(bottom[2]) &&
            (top + bottom).find_first_of(U"+-*/") == std::u32string::npos) {
            std::u32string leibniz =
                top.substr(1, top.size() - 2) + U"/" + bottom.substr(1, bottom.size() - 2);
            std::erase_if(leibniz, [](char32_t c) { return c == U'{' || c == U'}'; });
            return write(out, U" " + leibniz + U" ", start);
        }
        for (const char32_t c : {U' ', U'('}) out.push_back({c, line_[start].first, line_[start].last});
        out.insert(out.end(), above.begin(), above.end());
        out.push_back({U'/', above.back().first, above.back().last});
        out.insert(out.end(), below.begin(), below.end());
        write(out, U") ", at_ - 1);
    }

    void root(Characters& out, size_t start) {
        std::u32string degree;
        if (peek() == U'[') {
            for (++at_; peek() != 0 && peek() != U']'; ++at_) degree += peek();
            if (peek() != 0) ++at_;
        }
        write(out, degree.empty() ? U" sqrt" : U" (", start);
        bracketed(out);
        if (!degree.empty()) write(out, U"^(1/(" + degree + U")))", at_ - 1);
    }

    void environment(Characters& out, bool begins, size_t start) {
        const std::u32string name = tight(argument());
        if (begins && (name == U"array" || name.starts_with(U"alignat"))) argument();
        if (name.ends_with(U"matrix")) write(out, begins ? U" [" : U"] ", start);
    }

    std::string commandName() {
        const auto isAscii = [](char32_t c) { return c < 0x80 && isLetter(c); };
        std::string name;
        for (++at_; isAscii(peek()); ++at_) name += static_cast<char>(peek());
        if (name.empty() && peek() != 0) appendUtf8(name, line_[at_++].plain);
        return name;
    }

    /// The room after a line, as in \\[2pt].
    void skipLength() {
        constexpr size_t longest = 12;
        size_t end = 1;
        while (end < longest && peek(end) != U']') ++end;
        if (peek() == U'[' && peek(end) == U']' && end > 3 && isLetter(peek(end - 1)) &&
            isLetter(peek(end - 2)))
            at_ += end + 1;
    }

    void command(Characters& out) {
        const size_t start = at_;
        const std::string name = commandName();
        const auto among = [&](const auto& names) { return std::ranges::count(names, name) > 0; };
        if (name == "\\") skipLength();
        if (const auto* plain = std::ranges::find(plainCommands, name, &LatexCommand::name);
            plain != std::end(plainCommands))
            return write(out, plain->text, start);
        if (const auto* accent = std::ranges::find(accentCommands, name, &LatexCommand::name);
            accent != std::end(accentCommands))
            return write(out, U" " + tight(argument()).append(accent->text), start);
        if (among(layoutCommands)) {
            // The brace that gathers a system, and its unseen partner.
            if (name == "left" && peek() == U'\\' && peek(1) == U'{' &&
                std::ranges::all_of(out, [](const PlainCharacter& c) { return c.plain == U' '; }))
                at_ += 2;
            if (name == "right" && peek() == U'.') ++at_;
        } else if (among(fontCommands)) {
            std::ranges::copy(argument(), std::back_inserter(out));
        } else if (name == "operatorname") {
            write(out, U" " + tight(argument()) + (peek() == U'(' ? U"" : U" "), start);
        } else if (name == "label" || name == "tag" || name == "hspace") {
            argument();
        } else if (name == "begin" || name == "end") {
            environment(out, name == "begin", start);
        } else if (name == "frac" || name == "dfrac" || name == "tfrac") {
            fraction(out, start);
        } else if (name == "sqrt") {
            root(out, start);
        } else if (functionArity(name)) {
            write(out, U" " + toCodePoints(name) + (peek() == U'_' ? U"" : U" "), start);
        } else if (canonicalName(name) != name) {
            write(out, toCodePoints(canonicalName(name)), start);
        } else {
            out.insert(out.end(), &line_[start], &line_[at_ - 1] + 1);
        }
    }

    const Characters& line_;
    size_t at_ = 0;
    int depth_ = 0;
    bool unclosed_ = false;  ///< the line ended inside braces, which is for the reader to refuse
};

}  // namespace

std::vector<PlainCharacter> withoutLatex(const std::vector<PlainCharacter>& line) {
    return LatexReader(line).read();
}

}  // namespace retrato
