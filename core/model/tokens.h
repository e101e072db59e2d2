#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/diagnostic.h"

namespace retrato {

struct Token {
    enum class Kind {
        Name,    ///< as spelt, with its primes
        Number,  ///< a decimal comma is a token of its own, as its meaning depends on where it is
        Symbol,  ///< in plain form: "->", "<=", "^"
        Quoted,  ///< `text` is what is between the quotation marks
        Prose,   ///< the rest of a `title:`, `about:` or `topic:` line
        Stray,   ///< a character with no meaning, or a quotation mark that is not closed
    };
    Kind kind = Kind::Symbol;
    std::string text;
    Place place;
    bool spaced = false;  ///< a space comes before it

    bool is(std::string_view symbol) const { return kind == Kind::Symbol && text == symbol; }
    bool isWord(std::string_view word) const { return kind == Kind::Name && text == word; }
    bool opens() const { return is("(") || is("[") || is("{"); }
    bool closes() const { return is(")") || is("]") || is("}"); }
};

using Tokens = std::span<const Token>;

/// The tokens of one line, up to its comment. Never throws.
std::vector<Token> tokenize(std::string_view line, int lineNumber);

/// From the start of the first token to the end of the last on its line.
Place placeOf(Tokens tokens);
/// The tokens as text, with single spaces where the line had any.
std::string textOf(Tokens tokens);
/// The tokens as text, with no spaces.
std::string unspaced(Tokens tokens);
/// The index of the bracket that closes the one at `open`, or the number of tokens.
size_t findClosing(Tokens tokens, size_t open);
/// The index of the first `symbol` outside brackets, or the number of tokens.
size_t findOutside(Tokens tokens, std::string_view symbol);
/// Whether the token at `index` is a comma that touches a digit on each side.
bool isCommaInNumber(Tokens tokens, size_t index);
enum class Commas { AllSeparate, MayBeDecimal };
/// The pieces between the commas that are outside brackets.
std::vector<Tokens> splitAtCommas(Tokens tokens, Commas commas);

}  // namespace retrato
