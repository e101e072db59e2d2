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
/// The words that begin statements.
std::span<const std::string_view> keywords();

/// The one form of a character that keyboards and word processors have several of: spaces, dashes,
/// primes, multiplication signs, letters from equation editors. 0 for an invisible one.
char32_t plainCharacter(char32_t c);
bool isLetter(char32_t c);
bool isNameCharacter(char32_t c);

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
