#include "core/model/statements.h"

#include <algorithm>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/primes.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

struct Keyword {
    std::string_view word;
    Kind kind;
    const char* example;
};

constexpr Keyword keywordForms[] = {
    {"axes", Kind::Axes, "axes x, y"},
    {"feasible", Kind::Feasible, "feasible x >= 0, x + y <= 1"},
    {"total", Kind::Total, "total S + I + R = 1"},
    {"infected", Kind::Infected, "infected E, I"},
    {"incidence", Kind::Incidence, "incidence I = β S I"},
    {"period", Kind::Period, "period 2 pi / ω"},
    {"dulac", Kind::Dulac, "dulac 1 / (x y)"},
    {"lyapunov", Kind::Lyapunov, "lyapunov x^2 + y^2"},
    {"level", Kind::Level, "level x^2 + y^2"},
    {"regions", Kind::Regions, "regions A, B, C"},
    {"move", Kind::Move, "move A -> B : 0.1"},
    {"population", Kind::Population, "population 1000"},
    {"preset", Kind::Preset, "preset \"…\": a = 1, x(0) = 2"},
    {"meaning", Kind::Meaning, "meaning S \"…\""},
    {"title", Kind::Title, "title: …"},
    {"about", Kind::About, "about: …"},
    {"topic", Kind::Topic, "topic: …"},
    {"angle", Kind::Angle, "angle θ"},
    {"polar", Kind::Polar, "polar r, θ"},
    {"curve", Kind::Curve, "curve I = 0.1 \"…\""},
    {"groups", Kind::Regions, "groups young, old"},
    {"when", Kind::When, "when v > 1: v = 0"},
    {"at", Kind::At, "at t = 30: S = S/2"},
    {"every", Kind::Every, "every T: S = (1 - p) S"},
    {"noise", Kind::Noise, "noise x = 0.5"},
    {"history", Kind::History, "history x = cos(t)"},
    {"table", Kind::Function, "table f = 1, 4, 2 in [0, 10]"},
};

[[noreturn]] void wrongForm(const Statement& statement) {
    const auto* keyword = std::ranges::find(keywordForms, statement.keyword, &Keyword::word);
    const char* example = statement.kind == Kind::Flow ? "S -> I : β S I" : "a = 1 in [0, 2] \"…\"";
    throw InputError(ModelFault::BadForm, statement.place,
                     {keyword == std::end(keywordForms) ? example : keyword->example});
}

[[noreturn]] void unknownStatement(Tokens tokens) {
    constexpr double slipOfTheFinger = 2;
    const bool wordThenOperand =
        tokens.size() > 1 && tokens[0].kind == Token::Kind::Name && tokens[0].place.length > 3;
    const NearName near = nearestName(tokens[0].text, {keywords().begin(), keywords().end()});
    if (wordThenOperand && near.distance > 0 && near.distance <= slipOfTheFinger && near.name != "at")
        throw InputError(ModelFault::MisspeltKeyword, tokens[0].place, {tokens[0].text, near.name});
    const size_t equals = findOutside(tokens, "=");
    if (equals == 0 || equals == tokens.size())
        throw InputError(ModelFault::UnknownStatement, placeOf(tokens));
    throw InputError(ModelFault::BadLeftSide, placeOf(tokens.first(equals)), {textOf(tokens.first(equals))});
}

/// What follows the token at `index`, which must be something.
Tokens after(Tokens tokens, size_t index) {
    if (index + 1 == tokens.size())
        throw InputError(ModelFault::MissingValue, tokens[index].place, {tokens[index].text});
    return tokens.subspan(index + 1);
}

/// Takes `name` or `name[region]` from the front.
std::optional<Subject> takeSubject(Tokens& tokens) {
    if (tokens.empty() || tokens[0].kind != Token::Kind::Name) return std::nullopt;
    Subject subject{canonicalName(tokens[0].text)};
    size_t length = 1;
    if (tokens.size() > 3 && tokens[1].is("[")) {
        const auto close = std::ranges::find_if(tokens, [](const Token& token) { return token.is("]"); });
        if (close == tokens.end() || close == tokens.begin() + 2) return std::nullopt;
        length = close - tokens.begin() + 1;
        subject.region = textOf(tokens.subspan(2, length - 3));
    }
    subject.place = placeOf(tokens.first(length));
    tokens = tokens.subspan(length);
    return subject;
}

/// A lone name, perhaps with "(t)" after it.
Subject plainName(Tokens tokens, const Statement& statement) {
    const auto subject = takeSubject(tokens);
    if (!subject || !subject->region.empty() || !(tokens.empty() || unspaced(tokens) == "(t)"))
        wrongForm(statement);
    return *subject;
}

/// A region may be called "Rio de Janeiro", "Baden-Baden" or "1".
Subject regionName(Tokens tokens, const Statement& statement) {
    const auto fits = [](const Token& token) {
        return token.kind == Token::Kind::Name || token.kind == Token::Kind::Number || token.is("-");
    };
    if (tokens.empty() || !std::ranges::all_of(tokens, fits)) wrongForm(statement);
    if (placeOf(tokens).length > mostNameLength)
        throw InputError(ModelFault::NameTooLong, placeOf(tokens), {std::to_string(mostNameLength)});
    return {textOf(tokens), "", placeOf(tokens)};
}

/// Takes `"text" [pt] "texto" …` from the front.
Localized takeText(Tokens& tokens, const Statement& statement) {
    if (tokens.empty() || tokens[0].kind != Token::Kind::Quoted) wrongForm(statement);
    Localized text{tokens[0].text};
    tokens = tokens.subspan(1);
    while (tokens.size() >= 4 && tokens[0].is("[") && tokens[2].is("]") &&
           tokens[3].kind == Token::Kind::Quoted) {
        text.translations[tokens[1].text] = tokens[3].text;
        tokens = tokens.subspan(4);
    }
    return text;
}

size_t findRange(Tokens tokens) {
    for (size_t i = 0; i + 1 < tokens.size(); ++i)
        if (tokens[i].isWord("in") && tokens[i + 1].is("[")) return i;
    return tokens.size();
}

/// Takes `in [low, high]` from the front.
void takeRange(Tokens& tokens, Statement& statement) {
    const Tokens rest = tokens.subspan(2);
    const size_t close = findOutside(rest, "]");
    if (close == rest.size()) throw InputError(ModelFault::OpenBracket, tokens[1].place);
    const Tokens inside = rest.first(close);
    const size_t semicolon = findOutside(inside, ";");
    const std::vector<Tokens> bounds =
        semicolon < inside.size() ? std::vector{inside.first(semicolon), inside.subspan(semicolon + 1)}
                                  : splitAtCommas(inside, Commas::AllSeparate);
    if (bounds.size() != 2 || bounds[0].empty() || bounds[1].empty())
        throw InputError(ModelFault::BadRange, placeOf(tokens.subspan(1, close + 2)));
    statement.low = bounds[0];
    statement.high = bounds[1];
    tokens = rest.subspan(close + 1);
}

/// Reads the range and the meaning that may end a line, in either order.
void readTail(Tokens tokens, Statement& statement) {
    while (!tokens.empty()) {
        if (tokens[0].kind == Token::Kind::Quoted && statement.text.text.empty())
            statement.text = takeText(tokens, statement);
        else if (findRange(tokens) == 0 && statement.low.empty())
            takeRange(tokens, statement);
        else
            throw InputError(ModelFault::Unexpected, tokens[0].place, {tokens[0].text});
    }
}

void readBodyAfter(Tokens tokens, size_t index, Statement& statement) {
    const Tokens rest = after(tokens, index);
    const size_t quoted = std::ranges::find(rest, Token::Kind::Quoted, &Token::kind) - rest.begin();
    const size_t end = std::min(quoted, statement.kind == Kind::Value ? findRange(rest) : rest.size());
    statement.body = after(tokens.first(index + 1 + end), index);
    readTail(rest.subspan(end), statement);
    const size_t range = findRange(rest);
    if (statement.kind != Kind::Value && range < rest.size())
        throw InputError(ModelFault::Unexpected, rest[range].place, {"in"});
}

bool readLeibniz(Tokens left, Statement& statement) {
    const auto derivative = leibnizAt(left);
    if (!derivative || derivative->length != left.size()) return false;
    statement.kind = Kind::Derivative;
    statement.subject = {derivative->name, "", placeOf(left)};
    statement.order = derivative->order;
    statement.time = derivative->time;
    return true;
}

/// x(n+1), x[n+1], x_(n+1), x_n+1.
bool readNextValue(Tokens left, Statement& statement) {
    if (left.size() < 3 || left[0].kind != Token::Kind::Name || left[0].text.ends_with('\'')) return false;
    std::string name = canonicalName(left[0].text);
    const size_t low = name.rfind('_');
    if (left.size() == 6 && left[1].opens() && left[5].closes() && unspaced(left.subspan(3, 2)) == "+1") {
        statement.time = canonicalName(left[2].text);
        if (name.ends_with('_') && statement.time != "t") name.pop_back();
    } else if (unspaced(left.subspan(1)) == "+1" && low != std::string::npos && low > 0) {
        statement.time = name.substr(low + 1);
        name.resize(low);
    }
    if (!isOneLetter(statement.time)) return false;
    statement.kind = Kind::NextValue;
    statement.subject = {name, "", left[0].place};
    return true;
}

bool hasDerivative(Tokens tokens) {
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (tokens[i].kind != Token::Kind::Name) continue;
        const bool overD = i > 0 && tokens[i - 1].is("/") && tokens[i].text == "dt";
        if (tokens[i].text.ends_with('\'') || overD || leibnizAt(tokens.subspan(i)) ||
            bracketedOrderAt(tokens.subspan(i), i == 0))
            return true;
    }
    return false;
}

bool readArguments(Tokens brackets, Statement& statement) {
    if (brackets.size() < 3 || !brackets.front().is("(") || !brackets.back().is(")")) return false;
    for (const Tokens argument :
         splitAtCommas(brackets.subspan(1, brackets.size() - 2), Commas::AllSeparate)) {
        if (argument.size() != 1 || argument[0].kind != Token::Kind::Name) return false;
        statement.names.push_back({canonicalName(argument[0].text), "", argument[0].place});
    }
    return true;
}

bool readLeftSide(Tokens left, Statement& statement) {
    if (readLeibniz(left, statement) || readNextValue(left, statement)) return true;
    const auto subject = takeSubject(left);
    if (!subject) return false;
    statement.subject = *subject;
    const std::string brackets = unspaced(left);
    if (brackets == "(0)") {
        statement.kind = Kind::Start;
        return true;
    }
    const int primes = primesOf(subject->name);
    if (primes > 0 && (brackets.empty() || brackets == "(t)")) {
        statement.kind = Kind::Derivative;
        statement.subject.name = withoutPrimes(subject->name);
        statement.order = primes;
        if (!brackets.empty()) statement.time = "t";
        return subject->region.empty();
    }
    if (brackets.empty()) return true;
    if (left.size() < 3 || !left[0].is("(") || findClosing(left, 0) + 1 != left.size()) return false;
    statement.when = left.subspan(1, left.size() - 2);
    statement.kind = Kind::Function;
    if (primes == 0 && subject->region.empty() && readArguments(left, statement)) return true;
    statement.kind = Kind::Start;
    statement.names.clear();
    // x(n+2) is no starting value.
    const bool shifted =
        left.size() == 5 && left[1].kind == Token::Kind::Name && (left[2].is("+") || left[2].is("-"));
    return (!shifted || primes > 0) && !hasDerivative(statement.when) &&
           std::ranges::none_of(statement.when, [](const Token& token) { return token.isWord("t"); });
}

void readArrow(Tokens tokens, Statement& statement) {
    const size_t arrow = findOutside(tokens, "->");
    const size_t colon = findOutside(tokens, ":");
    if (colon == tokens.size() || colon < arrow) wrongForm(statement);
    const auto end = [&](Tokens name) {
        if (statement.kind == Kind::Move) return regionName(name, statement);
        if (!name.empty() && name[0].text.ends_with('\'')) wrongForm(statement);
        return name.empty() ? Subject{} : plainName(name, statement);
    };
    statement.subject = end(tokens.first(arrow));
    statement.target = end(tokens.subspan(arrow + 1, colon - arrow - 1));
    if (colon == 1) wrongForm(statement);
    if (statement.subject.name == statement.target.name)
        throw InputError(ModelFault::FlowToItself, statement.target.place, {statement.target.name});
    readBodyAfter(tokens, colon, statement);
}

/// An equation, a value, a function, a starting value or a range.
Statement readAssignment(Tokens tokens) {
    Statement statement{.place = placeOf(tokens)};
    Tokens rest = tokens;
    if (const auto subject = takeSubject(rest); subject && !rest.empty() && rest[0].isWord("in")) {
        if (findRange(rest) != 0) throw InputError(ModelFault::BadRange, placeOf(rest));
        statement.kind = Kind::Bounds;
        statement.subject = *subject;
        readTail(rest, statement);
        return statement;
    }
    const size_t equals = findOutside(tokens, "=");
    if (equals == 0 || equals == tokens.size()) unknownStatement(tokens);
    if (!readLeftSide(tokens.first(equals), statement)) {
        if (!hasDerivative(tokens)) unknownStatement(tokens);
        statement = {.kind = Kind::Unsolved, .place = statement.place};
    }
    readBodyAfter(tokens, equals, statement);
    return statement;
}

void readPreset(Tokens tokens, Statement& statement) {
    statement.text = takeText(tokens, statement);
    if (tokens.empty()) return;
    if (!tokens[0].is(":")) wrongForm(statement);
    for (const Tokens item : splitAtCommas(tokens.subspan(1), Commas::MayBeDecimal)) {
        if (item.empty()) continue;
        if (item[0].isWord("axes") && item.size() > 1 && item[1].kind == Token::Kind::Name) {
            statement.items.push_back(
                {.kind = Kind::Axes, .place = placeOf(item), .body = {item.begin() + 1, tokens.end()}});
            return;
        }
        statement.items.push_back(readAssignment(item));
        Kind& kind = statement.items.back().kind;
        if (kind == Kind::Function) kind = Kind::Start;
        if (kind != Kind::Value && kind != Kind::Start && kind != Kind::Bounds) wrongForm(statement);
    }
}

void readProse(Tokens tokens, Statement& statement) {
    const bool translated = tokens.size() >= 3 && tokens[0].is("[") && tokens[2].is("]");
    if (translated) statement.subject.name = tokens[1].text;
    tokens = tokens.subspan(translated ? 3 : 0);
    if (tokens.empty() || !tokens[0].is(":")) wrongForm(statement);
    if (tokens.size() > 1) statement.text.text = tokens[1].text;
}

/// `x = …, y = …`, with commas or semicolons.
void readResets(Tokens tokens, Statement& statement) {
    if (tokens.empty()) wrongForm(statement);
    while (!tokens.empty()) {
        const size_t semicolon = findOutside(tokens, ";");
        for (Tokens item : splitAtCommas(tokens.first(semicolon), Commas::MayBeDecimal)) {
            if (assignedName(item).empty()) wrongForm(statement);
            const Place place = placeOf(item);
            const Subject subject = *takeSubject(item);
            const Tokens body = after(item, findOutside(item, "="));
            statement.items.push_back(
                {.kind = Kind::Reset, .place = place, .subject = subject, .body = body});
        }
        tokens = tokens.subspan(std::min(semicolon + 1, tokens.size()));
    }
}

/// What comes before the colon is kept in `left`. An event needs it, and a noise may have a name there.
void readClause(Tokens tokens, Statement& statement) {
    const size_t colon = findOutside(tokens, ":");
    const bool event = statement.kind != Kind::Noise && statement.kind != Kind::History;
    statement.body = tokens;
    if (colon == tokens.size() && !event) return readResets(tokens, statement);
    if (colon == 0 || colon == tokens.size() || statement.kind == Kind::History) wrongForm(statement);
    statement.left = tokens.first(colon);
    if (!event) plainName(statement.left, statement);
    readResets(after(tokens, colon), statement);
}

/// `f = 1, 4, 2 in [0, 10]`, or `f(u) = u^2 in [0, 10] at 11 points`.
void readTable(Tokens tokens, Statement& statement) {
    const auto subject = takeSubject(tokens);
    const size_t equals = findOutside(tokens, "=");
    const size_t range = findRange(tokens);
    if (!subject || !subject->region.empty() || primesOf(subject->name) > 0 || range == tokens.size() ||
        equals + 1 >= range)
        wrongForm(statement);
    statement.subject = *subject;
    statement.body = tokens.subspan(equals + 1, range - equals - 1);
    Tokens rest = tokens.subspan(range);
    takeRange(rest, statement);
    if (equals == 0) {
        statement.names.push_back({"u", "", subject->place});
        return readTail(rest, statement);
    }
    if (!readArguments(tokens.first(equals), statement) || statement.names.size() != 1 || rest.size() < 3 ||
        !rest[0].isWord("at") || !rest[2].isWord("points"))
        throw InputError(ModelFault::BadForm, statement.place, {"table f(u) = u^2 in [0, 10] at 11 points"});
    statement.points = rest.subspan(1, 1);
    readTail(rest.subspan(3), statement);
}

void readAfterKeyword(Tokens tokens, Statement& statement) {
    const bool prose =
        statement.kind == Kind::Title || statement.kind == Kind::About || statement.kind == Kind::Topic;
    if (prose) return readProse(tokens, statement);
    if (!tokens.empty() && tokens[0].is(":")) tokens = tokens.subspan(1);
    if (tokens.empty()) wrongForm(statement);
    const size_t equals = findOutside(tokens, "=");
    switch (statement.kind) {
        case Kind::Preset: return readPreset(tokens, statement);
        case Kind::When:
        case Kind::At:
        case Kind::Every:
        case Kind::Noise:
        case Kind::History: return readClause(tokens, statement);
        case Kind::Function: return readTable(tokens, statement);
        case Kind::Move: return readArrow(tokens, statement);
        case Kind::Meaning:
            statement.subject = plainName(tokens.first(1), statement);
            return readTail(after(tokens, 0), statement);
        case Kind::Angle:
        case Kind::Polar:
        case Kind::Infected:
        case Kind::Regions:
            for (const Tokens name : splitAtCommas(tokens, Commas::AllSeparate))
                statement.names.push_back(
                    (statement.kind == Kind::Regions ? regionName : plainName)(name, statement));
            if (statement.kind == Kind::Polar && statement.names.size() != 2) wrongForm(statement);
            return;
        case Kind::Incidence:
            if (equals == tokens.size()) wrongForm(statement);
            statement.subject = plainName(tokens.first(equals), statement);
            statement.body = after(tokens, equals);
            return;
        case Kind::Curve:
            if (equals == 0 || equals == tokens.size()) wrongForm(statement);
            statement.left = tokens.first(equals);
            return readBodyAfter(tokens, equals, statement);
        case Kind::Total:
            if (equals == 0) wrongForm(statement);
            statement.left = tokens.first(equals);
            if (equals < tokens.size()) statement.body = after(tokens, equals);
            return;
        default: statement.body = tokens;
    }
}

/// A keyword is an ordinary name where the line has the shape of a declaration: level = 2, level(0) = 1.
bool declaresName(Tokens tokens) {
    Tokens rest = tokens;
    if (!takeSubject(rest) || rest.empty()) return false;
    if (rest[0].is("=") || rest[0].is("->") || findRange(rest) == 0) return true;
    if (rest.size() > 3 && unspaced(rest.first(4)) == "(t)->") return true;
    const size_t equals = findOutside(tokens, "=");
    Statement trial;
    return equals < tokens.size() && readLeftSide(tokens.first(equals), trial) &&
           (trial.kind != Kind::Start || trial.when.size() <= 1);
}

const Keyword* keywordOf(Tokens tokens) {
    const auto* keyword =
        std::ranges::find_if(keywordForms, [&](const Keyword& form) { return tokens[0].isWord(form.word); });
    return keyword == std::end(keywordForms) || declaresName(tokens) ? nullptr : keyword;
}

std::string codePointOf(const std::string& character) {
    std::string digits;
    for (char32_t c = toCodePoints(character)[0]; c > 0 || digits.size() < 4; c >>= 4)
        digits.insert(digits.begin(), "0123456789ABCDEF"[c & 15]);
    return "U+" + digits;
}

}  // namespace

void checkTokens(Tokens tokens) {
    for (const Token& token : tokens) {
        if (token.kind == Token::Kind::Name && token.place.length > mostNameLength)
            throw InputError(ModelFault::NameTooLong, token.place, {std::to_string(mostNameLength)});
        if (token.kind != Token::Kind::Stray) continue;
        if (token.text == "\"") throw InputError(ModelFault::OpenQuote, token.place);
        if (token.text == "?" || token.text == "\uFFFD")
            throw InputError(ModelFault::LostCharacter, token.place, {token.text});
        throw InputError(ModelFault::BadCharacter, token.place, {token.text, codePointOf(token.text)});
    }
}

bool beginsClause(Tokens tokens) {
    const Keyword* keyword = tokens.empty() ? nullptr : keywordOf(tokens);
    return keyword != nullptr && keyword->kind >= Kind::When;
}

std::string assignedName(Tokens tokens) {
    const auto subject = takeSubject(tokens);
    if (tokens.size() > 3 && unspaced(tokens.first(3)) == "(t)") tokens = tokens.subspan(3);
    return subject && !tokens.empty() && tokens[0].is("=") ? subject->name : "";
}

bool beginsStatement(Tokens tokens) {
    const bool keyword = tokens.size() > 1 && tokens[1].kind == Token::Kind::Name &&
                         std::ranges::count(keywordForms, tokens[0].text, &Keyword::word) > 0;
    return keyword || findOutside(tokens, "=") < tokens.size() || findOutside(tokens, "->") < tokens.size() ||
           findRange(tokens) < tokens.size();
}

Statement readStatement(Tokens tokens) {
    Statement statement{.place = placeOf(tokens)};
    if (const Keyword* keyword = keywordOf(tokens)) {
        statement.kind = keyword->kind;
        statement.keyword = keyword->word;
        readAfterKeyword(tokens.subspan(1), statement);
    } else if (findOutside(tokens, "->") >= findOutside(tokens, "=")) {
        statement = readAssignment(tokens);
    } else {
        statement.kind = Kind::Flow;
        readArrow(tokens, statement);
    }
    statement.whole = tokens;
    return statement;
}

}  // namespace retrato
