#include "core/model/listing.h"

#include <algorithm>

#include "core/model/arrays.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/primes.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

bool separates(const Token& token) { return token.is(",") || token.is(";") || token.is("&"); }

/// Drops what lays a line out or ends a sentence: the & beside "=", and a full stop.
void dropPunctuation(std::vector<Token>& tokens) {
    // An equation's number, after \quad.
    if (const size_t size = tokens.size(); size > 4 && tokens[size - 4].is("&") && tokens[size - 3].is("(") &&
                                           tokens[size - 2].kind == Token::Kind::Number &&
                                           tokens[size - 1].is(")"))
        tokens.resize(size - 4);
    std::vector<Token> kept;
    for (size_t i = 0; i < tokens.size(); ++i) {
        Token& token = tokens[i];
        const bool last = i + 1 == tokens.size() || separates(tokens[i + 1]);
        if (token.is("&") && (kept.empty() || kept.back().is("=") || (!last && tokens[i + 1].is("="))))
            continue;
        if (last && token.kind == Token::Kind::Stray && token.text == "." && !kept.empty()) continue;
        if (last && token.kind == Token::Kind::Number && token.text.ends_with('.') &&
            std::ranges::count(token.text, '.') == 2) {
            token.text.pop_back();
            --token.place.length;
        }
        kept.push_back(std::move(token));
    }
    tokens = std::move(kept);
}

using NameTest = std::function<bool(const std::string&)>;

/// Whether `next` belongs to the event, noise or history that `clause` begins.
bool continuesClause(Tokens clause, const Token& separator, Tokens next, const NameTest& isVariable) {
    const bool headless = clause[0].isWord("noise") || clause[0].isWord("history");
    if (!headless && findOutside(clause, ":") == clause.size()) return !separator.is(";");
    const std::string name = assignedName(next);
    return !name.empty() && (separator.is(",") || (separator.is(";") && isVariable(name)));
}

/// A semicolon ends a statement, and so does a comma where another follows. A preset takes the whole line.
std::vector<Tokens> splitStatements(Tokens tokens, const NameTest& isVariable) {
    if (tokens.size() > 1 && tokens[0].isWord("preset") && !tokens[1].is("=") && !tokens[1].opens())
        return {tokens};
    std::vector<size_t> ends;
    int depth = 0;
    for (size_t i = 0; i < tokens.size(); ++i) {
        if (depth <= 0 && separates(tokens[i]) && !isCommaInNumber(tokens, i)) ends.push_back(i);
        depth += tokens[i].opens() ? 1 : tokens[i].closes() ? -1 : 0;
    }
    ends.push_back(tokens.size());
    std::vector<Tokens> statements;
    size_t start = 0;
    size_t first = 0;
    bool clause = false;
    for (size_t k = 0; k < ends.size(); ++k) {
        const Tokens current = tokens.subspan(start, ends[k] - start);
        if (k + 1 < ends.size()) {
            const Token& separator = tokens[ends[k]];
            const Tokens next = tokens.subspan(ends[k] + 1, ends[k + 1] - ends[k] - 1);
            if (first == k) clause = beginsClause(current);
            if (clause && continuesClause(current, separator, next, isVariable)) continue;
            const bool region = (tokens[start].isWord("regions") || tokens[start].isWord("groups")) &&
                                findOutside(next, "=") == next.size();
            // The last of a table's values has the range after it.
            const bool table = !current.empty() && current[0].isWord("table") &&
                               !assignedName(current.subspan(1)).empty() &&
                               findOutside(next, "=") == next.size();
            if (!separator.is(";") && !next.empty() && (region || table || !beginsStatement(next))) continue;
        }
        if (!current.empty()) statements.push_back(current);
        first = k + 1;
        start = ends[k] + 1;
    }
    return statements;
}

/// The rows of a matrix may each have a line. Gives how many more lines `tokens` now holds.
size_t joinRows(std::vector<Token>& tokens, std::span<const std::string_view> lines, size_t index) {
    const size_t open = findOutside(tokens, "=") + 1;
    if (open >= tokens.size() || !tokens[open].is("[") || findClosing(tokens, open) < tokens.size()) return 0;
    std::vector<Token> joined = tokens;
    for (size_t more = 1; more <= mostArrayRows + 1 && index + more < lines.size(); ++more) {
        const std::vector<Token> row = tokenize(lines[index + more], static_cast<int>(index + more) + 1);
        if (!separates(joined.back()) && !joined.back().opens())
            joined.push_back({Token::Kind::Symbol, ";", joined.back().place});
        joined.insert(joined.end(), row.begin(), row.end());
        if (findClosing(joined, open) == joined.size()) continue;
        tokens = std::move(joined);
        return more;
    }
    return 0;
}

void readLines(Listing& listing, std::span<const std::string_view> lines, const NameTest& isVariable) {
    for (size_t index = 0; index < lines.size(); ++index) {
        std::vector<Token> tokens = tokenize(lines[index], static_cast<int>(index) + 1);
        index += joinRows(tokens, lines, index);
        dropPunctuation(tokens);
        checkTokens(tokens);
        if (listing.notation.loose && dotsToPrimes(tokens)) listing.dotted = true;
        const auto line = std::make_shared<const std::vector<Token>>(std::move(tokens));
        for (const Tokens statement : splitStatements(*line, isVariable))
            listing.statements.emplace_back(readStatement(statement)).line = line;
    }
    settleEquations(listing);
}

std::set<std::string> variablesOf(const Listing& listing) {
    std::set<std::string> names;
    for (const Statement& statement : listing.statements) {
        if (!statement.isEquation() && statement.kind != Statement::Kind::Flow) continue;
        for (int order = 0; order < std::max(statement.order, 1); ++order)
            names.insert(statement.subject.name + std::string(order, '\''));
        names.insert(statement.target.name);
    }
    return names;
}

}  // namespace

Listing::Listing(std::string_view text, bool loose) {
    if (text.size() > mostModelBytes)
        throw InputError(ModelFault::TooLong, {}, {std::to_string(mostModelBytes >> 20)});
    notation.loose = loose;
    const std::vector<std::string_view> lines = split(text, '\n');
    // After an event, "; y = 0" goes on with it only if y is a variable, which takes a first reading to tell.
    bool asked = false;
    readLines(*this, lines, [&](const std::string&) { return asked = true; });
    if (asked) {
        const std::set<std::string> variables = variablesOf(*this);
        statements.clear();
        notation = {.loose = loose};
        readLines(*this, lines, [&](const std::string& name) { return variables.contains(name); });
    }
    expandArrays(*this);
}

}  // namespace retrato
