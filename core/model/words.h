#pragma once

#include "core/model/scope.h"
#include "core/model/tokens.h"

namespace retrato {

/// What the names in an expression may mean.
struct Context {
    const Scope& scope;
    std::vector<std::string> arguments;  ///< of the function being defined
    bool equilibrium = false;            ///< `eq(…)` is allowed
    bool arrays = false;                 ///< and so are matrices and vectors
    std::vector<Diagnostic>* warnings = nullptr;
    int* piecesTried = nullptr;  ///< in splitting runs of letters, over the whole model

    bool isArgument(const std::string& name) const;
    bool declares(const std::string& name) const { return isArgument(name) || scope.find(name) != nullptr; }
};

/// The tokens with each name made canonical and joined to its region, and each run of letters split into
/// the names that it is a product of; `and`, `or` and `not` become symbols. Throws InputError for a name that
/// is undeclared or ambiguous.
std::vector<Token> resolveWords(Tokens tokens, const Context& context);

/// Throws the error for a name that is not declared, with the nearest that is.
[[noreturn]] void undeclared(const std::string& name, Place place, const Context& context);

}  // namespace retrato
