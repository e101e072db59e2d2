#include "core/xpp/lines.h"

#include <algorithm>
#include <charconv>
#include <optional>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/text/utf8.h"
#include "core/xpp/faults.h"
#include "core/xpp/old_style.h"

namespace retrato::xpp {
namespace {

constexpr size_t npos = std::string::npos;
constexpr size_t mostLines = 100'000;

struct Feature {
    std::string_view start;
    const char* name;
    OdeFault fault;
};

// XPPAUT knows a keyword by its first letter or two.
constexpr Feature refusedKeywords[] = {
    {"ma", "markov", OdeFault::Markov},      {"v", "volterra", OdeFault::Integral},
    {"so", "solve", OdeFault::Algebraic},    {"sp", "special", OdeFault::Unsupported},
    {"ex", "export", OdeFault::Unsupported}, {"op", "options", OdeFault::Unsupported}};

constexpr Feature refusedCalls[] = {{"int{", "int", OdeFault::Integral},
                                    {"int[", "int", OdeFault::Integral},
                                    {"ran(", "ran", OdeFault::Noise},
                                    {"normal(", "normal", OdeFault::Noise},
                                    {"poisson(", "poisson", OdeFault::Noise}};

constexpr std::string_view keywordNames[] = {"parameter", "number", "initial", "auxiliary", "set"};

bool abbreviates(std::string_view word, std::string_view keyword) {
    constexpr size_t telling = 4;
    return keyword.starts_with(word) || word.starts_with(keyword.substr(0, telling));
}

/// Words, rather than name=value, name=value.
bool isSentence(std::string_view text) {
    const std::string_view first = trimmed(text.substr(0, text.find('=')));
    return text.find('=') == npos || first.find(' ') != npos;
}

/// These words begin many a comment that has lost its #, so the rest must suit them.
std::optional<Line::Kind> furtherKindOf(std::string_view word, std::string_view rest) {
    if (word[0] == 'g' && (abbreviates(word, "global") || rest.ends_with('}'))) return Line::Kind::Event;
    if (word[0] == 'w' && abbreviates(word, "wiener")) return Line::Kind::Wiener;
    if (word[0] == 't' && (abbreviates(word, "table") || word == "tabular")) return Line::Kind::Table;
    return {};
}

/// The first place where `word` begins a name.
size_t findWord(std::string_view text, std::string_view word) {
    size_t at = text.find(word);
    while (at != npos && at > 0 && isNameByte(text[at - 1]) && isNameByte(word[0]))
        at = text.find(word, at + 1);
    return at;
}

std::optional<int> wholeNumber(std::string_view text) {
    constexpr int largest = 1'000'000;
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole =
        error == std::errc() && end == text.data() + text.size() && value >= -largest && value <= largest;
    return whole ? std::optional(value) : std::nullopt;
}

std::string plain(std::string_view line) {
    std::string text;
    for (const char32_t c : toCodePoints(line))
        if (const char32_t simple = plainCharacter(c); simple != 0) appendUtf8(text, simple);
    return text;
}

/// Where the first [i..j] opens.
size_t findArray(const std::string& text) {
    const size_t dots = text.find("..");
    return dots == npos ? npos : text.rfind('[', dots);
}

}  // namespace

bool isDigit(char c) { return c >= '0' && c <= '9'; }
bool isNameByte(char c) { return (c & 0x80) != 0 || isLetter(c) || isDigit(c) || c == '_' || c == '.'; }

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

std::string withoutSpaces(std::string_view text) {
    std::string result(text);
    std::erase(result, ' ');
    return result;
}

Source::Source(std::string_view text) {
    if (text.size() > mostModelBytes)
        throw InputError(ModelFault::TooLong, {}, {std::to_string(mostModelBytes >> 20)});
    for (const std::string_view line : split(text, '\n')) written_.push_back(plain(line));
    modernise(written_);
    for (int number = 1; number <= std::ssize(written_); ++number) {
        Line line{.text = std::string(trimmed(written_[number - 1])), .first = number};
        while (!line.text.starts_with('#') && line.text.ends_with('\\') && number < std::ssize(written_)) {
            line.text.pop_back();
            line.text += written_[number++];
            line.text.erase(line.text.find_last_not_of(' ') + 1);
        }
        line.last = number;
        if (!line.text.empty() && !read(std::move(line))) break;
    }
    if (blockLine_ != 0) fail(OdeFault::BadArray, {.first = blockLine_, .last = blockLine_}, {"%"});
}

void Source::fail(Fault code, const Line& line, std::vector<std::string> details) const {
    const Place place = placeIn(line, details);
    throw InputError(code, place, std::move(details));
}

/// Once for a line, however many copies of it an array makes.
void Source::warn(Fault code, const Line& line, std::vector<std::string> details) const {
    constexpr size_t mostWarnings = 20;
    const auto same = [&](const Diagnostic& other) {
        return other.code == code && other.place.line >= line.first && other.place.line <= line.last &&
               (other.details[0] == details[0] || code == Fault(OdeFault::NumberCut));
    };
    if (warnings_.size() < mostWarnings && std::ranges::none_of(warnings_, same))
        warnings_.push_back({code, placeIn(line, details), details});
}

Place Source::placeIn(const Line& line, const std::vector<std::string>& details) const {
    Place place{line.first, 1, 0};
    for (int number = line.last; number >= line.first && !details.empty() && !details[0].empty(); --number) {
        const std::string_view text = written_[number - 1];
        const size_t at = findWord(lowered(text), lowered(details[0]));
        const auto width = [](std::string_view part) { return static_cast<int>(toCodePoints(part).size()); };
        if (at != npos) place = {number, width(text.substr(0, at)) + 1, width(details[0])};
    }
    return place;
}

/// False at the end of the model.
bool Source::read(Line line) {
    if (lowered(line.text).starts_with("#include ")) fail(OdeFault::Unsupported, line, {"#include"});
    if (line.text[0] == '#' || line.text[0] == '"') {
        line.kind = Line::Kind::Comment;
        line.text.erase(0, 1);
        lines_.push_back(std::move(line));
        return true;
    }
    // A rule, or a comment as MATLAB has it.
    const bool rule = line.text.find_first_not_of("-=*_~+/%. ") == npos;
    if (line.text[0] == '%' ? blockLine_ == 0 && findArray(line.text) == npos : rule) return true;
    if (line.text[0] == '%') {
        addCopies(block_, blockSpan_);
        block_.clear();
        const size_t open = findArray(line.text);
        blockLine_ = open == npos ? 0 : line.first;
        if (open != npos) blockSpan_ = spanAt(line, open);
        return true;
    }
    line.text = trimmed(line.text.substr(0, line.text.find('#')));
    if (!classify(line)) return false;
    if (line.kind == Line::Kind::Comment) return true;
    if (line.kind == Line::Kind::Formula && line.text.ends_with(';')) line.text.pop_back();
    refuseFeatures(line);
    if (blockLine_ != 0) {
        block_.push_back(std::move(line));
    } else if (const size_t open = findArray(line.text); open != npos) {
        addCopies({line}, spanAt(line, open));
    } else {
        addCopies({line}, {});
    }
    return true;
}

/// Takes the keyword off. Lines that do not bear on orbits, such as boundary conditions, become comments.
bool Source::classify(Line& line) const {
    using Kind = Line::Kind;
    const size_t length = line.text[0] == '@' ? 1 : std::min(line.text.find(' '), line.text.size());
    const std::string word = lowered(line.text.substr(0, length));
    const std::string rest(trimmed(std::string_view(line.text).substr(length)));
    const bool formula = rest.find('=') != npos && std::string_view("='([/").find(rest[0]) != npos;
    const bool assigns = line.text.find('=') != npos;
    if (word[0] == 'd' && !assigns) return !endsModel(line, word) && skip(line);
    if (word != "@" && (formula || !std::ranges::all_of(word, [](char c) { return c >= 'a' && c <= 'z'; }))) {
        const bool sentence =
            !formula && !rest.empty() && isNameByte(rest[0]) &&
            (word.back() == ':' || word.back() == ',' || !(isNameByte(word[0]) || word[0] == '!'));
        return (assigns && !sentence) || skip(line);
    }

    for (const Feature& keyword : refusedKeywords) {
        if (!word.starts_with(keyword.start) && (word != "m" || keyword.fault != OdeFault::Markov)) continue;
        if (abbreviates(word, keyword.name) || rest.find('{') != npos)
            fail(keyword.fault, line, {keyword.name});
    }
    if (const auto kind = furtherKindOf(word, rest)) {
        line.kind = *kind;
        line.text = rest;
        return true;
    }
    constexpr std::pair<std::string_view, Kind> kinds[] = {
        {"@", Kind::Options},   {"p", Kind::Parameters}, {"n", Kind::Parameters}, {"i", Kind::Starts},
        {"a", Kind::Auxiliary}, {"se", Kind::Set},       {"b", Kind::Comment},    {"on", Kind::Comment}};
    const auto* found =
        std::ranges::find_if(kinds, [&](const auto& entry) { return word.starts_with(entry.first); });
    if (found == std::end(kinds)) {
        // This belongs to a later XPPAUT, and would change the model.
        if (word == "mksol") fail(OdeFault::UnknownLine, line, {line.text.substr(0, length)});
        return skip(line);
    }
    const bool spelt =
        std::ranges::any_of(keywordNames, [&](std::string_view name) { return abbreviates(word, name); });
    const bool lists = found->second == Kind::Parameters || found->second == Kind::Starts;
    if (word != "@" &&
        (lists ? !spelt && isSentence(rest)
               : found->second != Kind::Comment && !assigns && (!spelt || found->second == Kind::Auxiliary)))
        return skip(line);
    if (lists && !assigns && (found->second == Kind::Starts ? word.size() > 4 : word.size() > 5) &&
        isSentence(rest) && rest.find(',') == npos)
        return skip(line);
    line.kind = found->second;
    line.text = rest;
    return true;
}

/// A comment that has lost its #.
bool Source::skip(Line& line) const {
    warn(OdeFault::LineSkipped, line, {line.text.substr(0, line.text.find(' '))});
    line.kind = Line::Kind::Comment;
    return true;
}

/// XPPAUT stops at any word that begins with d. Before the first formula, that cannot be what was meant.
bool Source::endsModel(const Line& line, const std::string& word) const {
    if (std::string_view("done").starts_with(word) || word.starts_with("done")) return true;
    if (std::ranges::count(lines_, Line::Kind::Formula, &Line::kind) == 0 ||
        !std::ranges::all_of(word, [](char c) { return c >= 'a' && c <= 'z'; }))
        return false;
    warn(OdeFault::EndsEarly, line, {line.text.substr(0, word.size())});
    return true;
}

void Source::refuseFeatures(const Line& line) const {
    const std::string text = lowered(withoutSpaces(line.text));
    if (line.kind == Line::Kind::Formula && text.starts_with("0=")) fail(OdeFault::Algebraic, line, {"0="});
    for (const Feature& call : refusedCalls)
        if (findWord(text, call.start) != npos) fail(call.fault, line, {call.name});
}

Source::Span Source::spanAt(const Line& line, size_t open) const {
    const size_t close = line.text.find(']', open);
    const std::string inside =
        withoutSpaces(line.text.substr(open + 1, close == npos ? 0 : close - open - 1));
    const size_t dots = inside.find("..");
    const auto from = wholeNumber(inside.substr(0, dots));
    const auto to = dots == npos ? std::nullopt : wholeNumber(inside.substr(inside.rfind('.') + 1));
    if (!from || !to || *from < 0 || *to < *from) fail(OdeFault::BadArray, line, {"[" + inside + "]"});
    return {*from, *to};
}

void Source::addCopies(const std::vector<Line>& block, Span span) {
    for (int j = span.from; j <= span.to && !block.empty(); ++j) {
        for (const Line& line : block) {
            lines_.push_back({line.kind, indexed(line, j), line.first, line.last});
            bytes_ += line.text.size();
            if (lines_.size() > mostLines || bytes_ > mostModelBytes)
                fail(ModelFault::TooLong, line, {std::to_string(mostModelBytes >> 20)});
        }
    }
}

/// As in XPPAUT, each index is replaced by its digits, whether or not it ends a name.
std::string Source::indexed(const Line& line, int j) const {
    const size_t array = findArray(line.text);
    const bool inArray = blockLine_ != 0 || array != npos;
    std::string text;
    size_t at = 0;
    for (size_t open = line.text.find('['); open != npos; open = line.text.find('[', at)) {
        const size_t close = line.text.find(']', open);
        if (close == npos) fail(ModelFault::OpenBracket, line, {line.text.substr(open)});
        const std::string inside = lowered(withoutSpaces(line.text.substr(open + 1, close - open - 1)));
        std::optional<long long> index = wholeNumber(inside);
        const auto operand =
            inside.size() > 2 && inside[0] == 'j' ? wholeNumber(inside.substr(2)) : std::nullopt;
        if (operand && inside[1] == '+') index = j + *operand;
        if (operand && inside[1] == '-') index = j - *operand;
        if (operand && inside[1] == '*') index = static_cast<long long>(j) * *operand;
        if (inside == "j" || (inside.find("..") != npos && open == array)) index = j;
        if (!index || (inside[0] == 'j' && !inArray))
            fail(OdeFault::BadArray, line, {line.text.substr(open, close - open + 1)});
        text += line.text.substr(at, open - at) + std::to_string(*index);
        at = close + 1;
    }
    return text + line.text.substr(at);
}

}  // namespace retrato::xpp
