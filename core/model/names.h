#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/expression/graph.h"

namespace retrato {

struct GreekLetter {
    std::string_view word;
    std::string_view letter;
};
std::span<const GreekLetter> greekLetters();

struct BuiltInFunction {
    std::string_view name;
    Op op;
};
std::span<const BuiltInFunction> builtInFunctions();
std::optional<Op> builtInFunction(std::string_view name);
/// Whether a model's own names come first, as the first release did not know this function: with a declared,
/// asinh(x) is a sinh(x).
bool yieldsToNames(std::string_view function);
/// Every built-in function, with those that have no operation of their own, such as sec.
const std::vector<std::string>& functionNames();
/// The number of arguments of any of those; 0 for another name.
int functionArity(std::string_view name);
/// The words that begin statements.
std::span<const std::string_view> keywords();

/// The one form of a character that keyboards and word processors have several of: spaces, dashes,
/// primes, multiplication signs, letters from equation editors. 0 for an invisible one.
char32_t plainCharacter(char32_t c);
bool isLetter(char32_t c);
bool isNameCharacter(char32_t c);

/// Whether the name is one letter, perhaps spelt out, and perhaps with a subscript or a number: x, theta,
/// x_1.
bool isOneLetter(std::string_view name);
/// x for x''.
std::string withoutPrimes(std::string_view name);

/// A name with its Greek letters spelt out.
std::string latinName(std::string_view name);
/// "S[A]", or "S" if `region` is empty.
std::string inRegion(const std::string& name, const std::string& region);
/// The two parts of "S[A]".
std::pair<std::string, std::string> withoutRegion(std::string_view name);

struct NearName {
    std::string name;
    double distance = 0;  ///< in edits; a change of case counts less
};
NearName nearestName(std::string_view name, const std::vector<std::string>& candidates);

}  // namespace retrato
