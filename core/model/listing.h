#pragma once

#include "core/model/statements.h"

namespace retrato {

/// The statements of a text, in order.
struct Listing {
    /// Throws InputError for a line that is no statement. For `loose`, see Notation.
    Listing(std::string_view text, bool loose);

    std::vector<Statement> statements;
    Notation notation;
    bool dotted = false;  ///< a dot was read as a derivative
    bool glued = false;   ///< the left side mx' was read as m x'
};

/// Decides what only the whole text tells: the independent variable, the variable that each Unsolved equation
/// is for, and whether y(a) = … is a function or a starting value.
void settleEquations(Listing& listing);

}  // namespace retrato
