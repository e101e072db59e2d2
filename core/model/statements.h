#pragma once

#include "core/model/scope.h"
#include "core/model/tokens.h"

namespace retrato {

/// A name with the region in its square brackets, if any.
struct Subject {
    std::string name;  ///< canonical; empty for the outside of a flow
    std::string region;
    Place place;
};

/// One statement, split into its parts. Expressions stay tokens, as reading them needs every line's names.
struct Statement {
    // clang-format off
    enum class Kind {
        Derivative, NextValue, Flow, Value, Function, Start, Bounds, Meaning, Axes, Feasible, Total, Infected,
        Incidence, Period, Dulac, Lyapunov, Level, Regions, Move, Population, Preset, Title, About, Topic,
        Angle, Polar, Curve, Unsolved, When, At, Every, Noise, History, Reset,
    };
    // clang-format on
    Kind kind = Kind::Value;
    Place place;
    std::string_view keyword;    ///< the word that begins it, if any
    Subject subject;             ///< what it is about; where a flow or a move begins
    Subject target;              ///< where a flow or a move ends
    int order = 0;               ///< of a derivative
    std::vector<Subject> names;  ///< a function's arguments; the infected; the regions
    Tokens left;                 ///< a total's sum; the left side of an equation that is not solved
    Tokens body;                 ///< the expression, or the list of them
    Tokens low;                  ///< of `in [low, high]`; empty if there is no range
    Tokens high;
    Tokens when;                   ///< of a starting value, unless that is 0
    Tokens points;                 ///< how many values the formula of a table gives
    std::string time;              ///< the independent variable, if the left side names it
    int component = -1;            ///< which one, if it was written for a whole vector or matrix
    Localized text;                ///< a meaning, a preset's name, a title
    std::vector<Statement> items;  ///< what a preset, an event, a noise or a history sets
    Tokens whole;
    std::shared_ptr<const std::vector<Token>> line;  ///< owns the tokens

    bool isEquation() const { return kind == Kind::Derivative || kind == Kind::NextValue; }
    bool isTable() const { return keyword == "table"; }
};

/// Throws InputError for a stray character, an open quotation or a name that is too long.
void checkTokens(Tokens tokens);

/// One statement as far as it can be told by itself: an Unsolved equation waits for `settleEquations`. Throws
/// InputError.
Statement readStatement(Tokens tokens);
/// Whether the tokens begin an event, a noise or a history, which may set several variables.
bool beginsClause(Tokens tokens);
/// The name, with no region, that `x = …` or `S[A] = …` sets; empty for anything else.
std::string assignedName(Tokens tokens);
/// Whether a statement could begin with these tokens, which hold no separator.
bool beginsStatement(Tokens tokens);

}  // namespace retrato
