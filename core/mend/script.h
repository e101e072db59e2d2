#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Programs in Python, MATLAB, R, Julia and Mathematica, as far as their equations and values go.
namespace retrato {

/// The model that a script, or a piece of one, solves: its equations, the values that they need, the starting
/// values and the span. Empty if it has no equation. A line that bears on the equations and cannot be
/// converted is copied, so that the model's reader refuses it.
std::optional<std::string> scriptToModelText(std::string_view script);

namespace script {

struct Line {
    std::string text;
    int indent = 0;
    int braces = 0;  ///< how many of R's blocks are open where it begins
};

/// The statements of a script, with no comments, and with continued lines joined.
std::vector<Line> linesOf(std::string_view script);

/// The index of the bracket that closes the one at `open`, or the size.
size_t closingBracket(std::string_view text, size_t open);
/// The first place outside brackets and quotations where `word` stands, or npos.
size_t findBare(std::string_view text, std::string_view word);
/// The trimmed pieces, if not empty, between the `separators` that are outside brackets.
std::vector<std::string> piecesOf(std::string_view text, std::string_view separators);
/// The length of the name that `text` begins with, dots included: np.exp, beta.h.
size_t nameLength(std::string_view text);
bool isName(std::string_view text);
/// exp for np.exp.
std::string lastPart(std::string_view name);

/// name(arguments), and nothing after it.
struct Call {
    std::string name;
    std::vector<std::string> arguments;
};
std::optional<Call> callOf(std::string_view text);

/// left = right, with any of the languages' signs.
struct Assignment {
    std::string left;
    std::string right;
};
std::optional<Assignment> assignmentOf(std::string_view text);

/// The items of [a, b], [a; b], (a, b), c(a, b), np.array([a, b]) or list(c(a, b)); of anything else, itself.
std::vector<std::string> itemsOf(std::string_view text);

/// The model in a text of Mathematica's, if it has an equation such as x'[t] == y[t].
std::optional<std::string> fromMathematica(std::string_view script);

}  // namespace script
}  // namespace retrato
