#pragma once

#include "core/model/model.h"
#include "core/model/tokens.h"

namespace retrato {

/// A name with the region in its square brackets, if any.
struct Subject {
    std::string name;  ///< canonical; empty for the outside of a flow
    std::string region;
    Place place;
};

/// One line, split into its parts. Expressions stay tokens, as reading them needs every line's names.
struct Statement {
    // clang-format off
    enum class Kind {
        Derivative, NextValue, Flow, Value, Function, Start, Bounds, Meaning, Axes, Feasible, Total, Infected,
        Incidence, Period, Dulac, Lyapunov, Level, Regions, Move, Population, Preset, Title, About, Topic,
    };
    // clang-format on
    Kind kind = Kind::Value;
    Place place;
    Subject subject;             ///< what it is about; where a flow or a move begins
    Subject target;              ///< where a flow or a move ends
    int order = 0;               ///< of a derivative
    std::vector<Subject> names;  ///< a function's arguments; the infected; the regions
    Tokens left;                 ///< a total's sum
    Tokens body;                 ///< the expression, or the list of them
    Tokens low;                  ///< of `in [low, high]`; empty if there is no range
    Tokens high;
    Localized text;                                  ///< a meaning, a preset's name, a title
    std::vector<Statement> items;                    ///< what a preset sets
    std::shared_ptr<const std::vector<Token>> line;  ///< owns the tokens
};

/// Throws InputError for a stray character, an open quotation or a name that is too long.
void checkTokens(Tokens tokens);

/// The statements of a text, in order. Throws InputError for a line that is none.
std::vector<Statement> readStatements(std::string_view text);

}  // namespace retrato
