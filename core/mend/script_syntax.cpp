#include <algorithm>

#include "core/mend/script.h"
#include "core/text/utf8.h"

namespace retrato::script {
namespace {

constexpr size_t absent = std::string_view::npos;

bool isOpening(char c) { return c == '(' || c == '[' || c == '{'; }
bool isClosing(char c) { return c == ')' || c == ']' || c == '}'; }
bool isFigure(char c) { return c >= '0' && c <= '9'; }
bool isWordByte(char c) {
    return (c & 0x80) != 0 || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || isFigure(c);
}

/// The end of the quotation that begins at `at`, or `at` if none does: a prime follows a name or a bracket.
size_t endOfQuotation(std::string_view text, size_t at) {
    const char mark = text[at];
    const char before = at == 0 ? ' ' : text[at - 1];
    if (mark != '"' &&
        (mark != '\'' || isWordByte(before) || isClosing(before) || before == '\'' || before == '.'))
        return at;
    const std::string triple(3, mark);
    if (text.substr(at).starts_with(triple)) return std::min(text.find(triple, at + 3), text.size() - 3) + 2;
    const size_t end = text.find_first_of(std::string{mark, '\n'}, at + 1);
    return end != absent && text[end] == mark ? end : at;
}

class LineCutter {
public:
    explicit LineCutter(std::string_view script)
        : text_(script),
          isR_(script.find("<-") != absent || script.find("function(") != absent),
          hasRemainders_(script.find("def ") != absent || script.find("import ") != absent || isR_) {}

    std::vector<Line> cut() {
        for (; at_ < text_.size(); ++at_) {
            const std::string_view rest = text_.substr(at_);
            if (const size_t end = endOfQuotation(text_, at_); end > at_) {
                line_.text += text_.substr(at_, end + 1 - at_);
                at_ = end;
            } else if (rest.starts_with("(*") && !hasRemainders_) {
                at_ = std::min(text_.find("*)", at_), text_.size()) + 1;
            } else if (rest[0] == '#' || (rest[0] == '%' && !hasRemainders_)) {
                at_ = std::min(text_.find('\n', at_), text_.size()) - 1;
            } else if ((rest.starts_with("...") && !isR_) || rest.starts_with("\\\n")) {
                at_ = std::min(text_.find('\n', at_), text_.size());
                line_.text += ' ';
            } else {
                character(rest[0]);
            }
        }
        finish();
        return std::move(lines_);
    }

private:
    void character(char c) {
        const bool free = open_.empty() || (isR_ && open_.back() == '{');
        const std::string_view sofar = trimmed(line_.text);
        const char last = sofar.empty() ? ' ' : sofar.back();
        const bool continued = std::string_view("+-*/^,=").find(last) != absent;
        if (isOpening(c)) open_ += c;
        if (isClosing(c) && !open_.empty()) open_.pop_back();
        if ((isR_ && (c == '{' || c == '}')) || (free && (c == ';' || (c == '\n' && !continued)))) {
            finish();
            if (c == '\n') line_.indent = 0;
        } else if (c == '\n') {
            // A new line in MATLAB's square brackets is a new row.
            const std::string_view next = trimmed(text_.substr(at_));
            const bool row = !free && open_.back() == '[' && !continued && last != '[' && !hasRemainders_ &&
                             !next.starts_with(']');
            line_.text += row ? ';' : ' ';
        } else if (line_.text.empty() && (c == ' ' || c == '\t')) {
            ++line_.indent;
        } else {
            line_.text += c == '\t' ? ' ' : c;
        }
    }

    void finish() {
        line_.text = std::string(trimmed(line_.text));
        if (!line_.text.empty()) lines_.push_back(line_);
        line_.text.clear();
        line_.braces = static_cast<int>(std::ranges::count(open_, '{'));
    }

    std::string_view text_;
    bool isR_;
    bool hasRemainders_;  ///< % is an operator, and begins no comment
    size_t at_ = 0;
    std::string open_;
    Line line_;
    std::vector<Line> lines_;
};

/// [1 -2 a] has three items.
std::vector<std::string> betweenSpaces(const std::string& row) {
    std::vector<std::string> items;
    bool joins = false;
    for (const std::string& piece : piecesOf(row, " ")) {
        constexpr std::string_view signs = "+-*/^:=<>";
        const bool sign = piece.size() == 1 ? signs.find(piece[0]) != absent
                                            : signs.find(piece[0], 2) != absent || piece.starts_with(".*");
        if (!items.empty() && (joins || sign))
            items.back() += " " + piece;
        else
            items.push_back(piece);
        joins = signs.find(piece.back()) != absent;
    }
    return items;
}

}  // namespace

std::vector<Line> linesOf(std::string_view script) { return LineCutter(script).cut(); }

size_t closingBracket(std::string_view text, size_t open) {
    int depth = 0;
    for (size_t i = open; i < text.size(); ++i) {
        i = endOfQuotation(text, i);
        depth += isOpening(text[i]) ? 1 : isClosing(text[i]) ? -1 : 0;
        if (depth == 0) return i;
    }
    return text.size();
}

size_t findBare(std::string_view text, std::string_view word) {
    for (size_t i = 0; i < text.size(); ++i) {
        if (text.substr(i).starts_with(word)) return i;
        i = isOpening(text[i]) ? closingBracket(text, i) : endOfQuotation(text, i);
    }
    return absent;
}

std::vector<std::string> piecesOf(std::string_view text, std::string_view separators) {
    std::vector<std::string> pieces;
    size_t start = 0;
    for (size_t i = 0; i <= text.size(); ++i) {
        if (i < text.size() && separators.find(text[i]) == absent) {
            i = std::min(isOpening(text[i]) ? closingBracket(text, i) : endOfQuotation(text, i),
                         text.size() - 1);
            continue;
        }
        if (const std::string_view piece = trimmed(text.substr(start, i - start)); !piece.empty())
            pieces.emplace_back(piece);
        start = i + 1;
    }
    return pieces;
}

size_t nameLength(std::string_view text) {
    if (text.empty() || isFigure(text[0])) return 0;
    size_t length = 0;
    while (length < text.size() &&
           (isWordByte(text[length]) || (length > 0 && (text[length] == '.' || text[length] == '$') &&
                                         length + 1 < text.size() && isWordByte(text[length + 1]))))
        ++length;
    return length;
}

bool isName(std::string_view text) { return !text.empty() && nameLength(text) == text.size(); }

std::string lastPart(std::string_view name) { return std::string(name.substr(name.find_last_of(".$") + 1)); }

std::optional<Call> callOf(std::string_view text) {
    const size_t length = nameLength(text);
    const size_t open = text.find_first_not_of("! ", length);
    if (length == 0 || open == absent || text[open] != '(' || closingBracket(text, open) + 1 != text.size())
        return std::nullopt;
    return Call{std::string(text.substr(0, length)),
                piecesOf(text.substr(open + 1, text.size() - open - 2), ",;")};
}

std::optional<Assignment> assignmentOf(std::string_view text) {
    const size_t at = std::min({findBare(text, "="), findBare(text, "<-"), findBare(text, "<<-")});
    if (at == 0 || at == absent) return std::nullopt;
    std::string_view left = trimmed(text.substr(0, at));
    const std::string_view right = trimmed(text.substr(text.find_first_of("=-", at) + 1));
    if (left.empty() || right.empty() || right[0] == '=' ||
        std::string_view("<>!~").find(left.back()) != absent)
        return std::nullopt;
    for (const std::string_view word : {"const ", "local ", "global ", "@unpack "})
        if (left.starts_with(word)) left = trimmed(left.substr(word.size()));
    return Assignment{std::string(left), std::string(right)};
}

std::vector<std::string> itemsOf(std::string_view text) {
    constexpr int mostWrappings = 4;
    constexpr std::string_view lists[] = {"c",    "array",   "asarray", "list",   "tuple",
                                          "dict", "SVector", "as.list", "return", "vcat"};
    std::vector<std::string> items = piecesOf(text, ",");
    for (int depth = 0; depth < mostWrappings && items.size() == 1; ++depth) {
        std::string one = items[0];
        if (one.ends_with("]'")) one.pop_back();
        if (one.starts_with("SA[")) one.erase(0, 2);
        const auto call = callOf(one);
        if (call && !call->arguments.empty() && std::ranges::count(lists, lastPart(call->name)) > 0) {
            // What follows the first item is an array's type, or R's further outputs.
            const bool first = lastPart(call->name).ends_with("array") ||
                               (call->name == "list" && call->arguments[0].starts_with("c("));
            items = first ? std::vector{call->arguments[0]} : call->arguments;
        } else if (isOpening(one[0]) && closingBracket(one, 0) + 1 == one.size()) {
            items = piecesOf(one.substr(1, one.size() - 2), ",;");
            if (items.size() == 1 && one[0] == '[' && items[0].find(" if ") == absent)
                items = betweenSpaces(items[0]);
        } else {
            break;
        }
    }
    return items;
}

}  // namespace retrato::script
