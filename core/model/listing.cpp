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

/// A semicolon ends a statement, and so does a comma where another follows. A preset takes the whole line.
std::vector<Tokens> splitStatements(Tokens tokens) {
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
    for (size_t k = 0; k < ends.size(); ++k) {
        if (k + 1 < ends.size() && !tokens[ends[k]].is(";")) {
            const Tokens next = tokens.subspan(ends[k] + 1, ends[k + 1] - ends[k] - 1);
            const bool region = tokens[start].isWord("regions") && findOutside(next, "=") == next.size();
            if (!next.empty() && (region || !beginsStatement(next))) continue;
        }
        if (ends[k] > start) statements.push_back(tokens.subspan(start, ends[k] - start));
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

}  // namespace

Listing::Listing(std::string_view text, bool loose) {
    if (text.size() > mostModelBytes)
        throw InputError(ModelFault::TooLong, {}, {std::to_string(mostModelBytes >> 20)});
    notation.loose = loose;
    const std::vector<std::string_view> lines = split(text, '\n');
    for (size_t index = 0; index < lines.size(); ++index) {
        std::vector<Token> tokens = tokenize(lines[index], static_cast<int>(index) + 1);
        index += joinRows(tokens, lines, index);
        dropPunctuation(tokens);
        checkTokens(tokens);
        if (loose && dotsToPrimes(tokens)) dotted = true;
        const auto line = std::make_shared<const std::vector<Token>>(std::move(tokens));
        for (const Tokens statement : splitStatements(*line))
            statements.emplace_back(readStatement(statement)).line = line;
    }
    settleEquations(*this);
    expandArrays(*this);
}

}  // namespace retrato
