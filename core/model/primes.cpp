#include "core/model/primes.h"

#include <algorithm>

#include "core/model/model.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

/// Letters that have one dot, or two, as a single character.
struct DottedLetters {
    std::u32string_view dotted;
    std::u32string_view bare;
    char32_t mark;
};
constexpr DottedLetters dottedLetters[] = {
    {U"ȧḃċḋėḟġḣṁṅȯṗṙṡṫẇẋẏżȦḂĊḊĖḞĠḢİṀṄȮṖṘṠṪẆẊẎŻ", U"abcdefghmnoprstwxyzABCDEFGHIMNOPRSTWXYZ", 0x307},
    {U"äëḧïöẗüẅẍÿÄËḦÏÖÜẄẌŸ", U"aehiotuwxyAEHIOUWXY", 0x308}};

int dotsOf(char32_t mark) { return mark == 0x307 ? 1 : mark == 0x308 ? 2 : 0; }

std::u32string decomposed(std::string_view name) {
    std::u32string letters;
    for (const char32_t c : toCodePoints(name)) {
        letters += c;
        for (const auto& [dotted, bare, mark] : dottedLetters) {
            if (const size_t at = dotted.find(c); at != std::u32string_view::npos)
                letters.replace(letters.size() - 1, 1, {bare[at], mark});
        }
    }
    return letters;
}

/// Reads a derivative's tokens one after another.
struct LeibnizCursor {
    bool take(std::string_view symbol) {
        const bool found = at < tokens.size() && tokens[at].is(symbol);
        if (found) ++at;
        return found;
    }
    std::string name() {
        return at < tokens.size() && tokens[at].kind == Token::Kind::Name ? tokens[at++].text : "";
    }
    /// ^2, or 1 if there is none.
    int power() {
        if (at + 1 >= tokens.size() || !tokens[at].is("^")) return 1;
        const std::string& digit = tokens[at + 1].text;
        at += 2;
        return digit.size() == 1 && digit[0] > '0' && digit[0] <= '9' ? digit[0] - '0' : 0;
    }
    /// x, x(t) or (x).
    std::string operand(std::string written = "") {
        const bool bracketed = written.empty() && take("(");
        if (written.empty()) written = name();
        if (at + 2 < tokens.size() && tokens[at].is("(") && tokens[at + 1].kind == Token::Kind::Name &&
            tokens[at + 2].is(")")) {
            argument = canonicalName(tokens[at + 1].text);
            at += 3;
        }
        return bracketed && !take(")") ? "" : written;
    }

    Tokens tokens;
    size_t at = 0;
    std::string argument;
};

bool readDiff(LeibnizCursor& cursor, Leibniz& found) {
    if (!cursor.take("(")) return false;
    found.name = cursor.operand();
    for (found.order = 0; cursor.take(","); ++found.order) {
        const std::string time = cursor.name();
        if (found.order > 0 && time != found.time) return false;
        found.time = time;
    }
    return cursor.take(")");
}

bool readQuotient(LeibnizCursor& cursor, std::string top, Leibniz& found) {
    // A PDF flattens d²x/dt² to d2x/dt2.
    const bool flattened = top.size() > 1 && top[0] == '2';
    found.order = flattened ? 2 : top.empty() ? cursor.power() : 1;
    found.name = cursor.operand(top.substr(flattened ? 1 : 0));
    if (!cursor.take("/")) return false;
    const std::string bottom = cursor.name();
    if (!bottom.starts_with('d')) return false;
    found.time = bottom == "d" ? cursor.name() : bottom.substr(1);
    if (flattened && !found.time.ends_with('2')) return false;
    if (flattened) found.time.pop_back();
    if (!flattened && cursor.power() != found.order) return false;
    if (found.name.empty()) found.name = cursor.operand();
    return true;
}

}  // namespace

std::optional<Leibniz> leibnizAt(Tokens tokens) {
    LeibnizCursor cursor{tokens};
    const std::string first = cursor.name();
    Leibniz found;
    const bool diff = first == "diff" && tokens.size() > 1 && tokens[1].is("(");
    if (diff ? !readDiff(cursor, found)
             : !first.starts_with('d') || !readQuotient(cursor, first.substr(1), found))
        return std::nullopt;
    found.name = canonicalName(found.name);
    found.time = canonicalName(found.time);
    found.length = cursor.at;
    const bool named = !found.name.empty() && (found.name[0] < '0' || found.name[0] > '9');
    if (!named || found.name.ends_with('\'') || found.order == 0 || !isOneLetter(found.time) ||
        (!cursor.argument.empty() && cursor.argument != found.time))
        return std::nullopt;
    return found;
}

std::optional<Leibniz> bracketedOrderAt(Tokens tokens, bool leading) {
    if (tokens.size() < 5 || tokens[0].kind != Token::Kind::Name || !tokens[1].is("^") ||
        primesOf(tokens[0].text) > 0)
        return std::nullopt;
    const bool braced = tokens[2].is("{");
    const size_t length = braced ? 7 : 5;
    const bool alone =
        length >= tokens.size() || (tokens[length].kind == Token::Kind::Symbol && !tokens[length].opens());
    const std::string written = length <= tokens.size() ? unspaced(tokens.subspan(2, length - 2)) : "";
    for (int order = 3; order <= 9 && (braced || (leading && alone)); ++order)
        if (const std::string mark = "(" + std::to_string(order) + ")";
            written == (braced ? "{" + mark + "}" : mark))
            return Leibniz{canonicalName(tokens[0].text), "", order, length};
    return std::nullopt;
}

bool dotsToPrimes(std::vector<Token>& tokens) {
    // A longer name is a word, such as Bevölkerung.
    constexpr int mostLetters = 3;
    std::vector<Token> written;
    bool changed = false;
    for (const Token& token : tokens) {
        const std::u32string letters = token.kind == Token::Kind::Name ? decomposed(token.text) : U"";
        const std::u32string stem = letters.substr(0, letters.find(U'_'));
        if (std::ranges::none_of(stem, dotsOf) || std::ranges::count_if(stem, isLetter) > mostLetters) {
            written.push_back(token);
            continue;
        }
        changed = true;
        for (size_t from = 0, to = 0; from < letters.size(); from = to) {
            std::u32string name;
            int dots = 0;
            bool lowered = false;
            for (; to < letters.size() && (to == from || lowered || !isLetter(letters[to])); ++to) {
                lowered = lowered || letters[to] == U'_';
                dots += dotsOf(letters[to]);
                if (dotsOf(letters[to]) == 0) name += letters[to];
            }
            written.push_back(
                {token.kind, toUtf8(name) + std::string(dots, '\''), token.place, from == 0 && token.spaced});
        }
    }
    tokens = std::move(written);
    return changed;
}

int primesOf(std::string_view name) { return static_cast<int>(name.size() - withoutPrimes(name).size()); }

}  // namespace retrato
