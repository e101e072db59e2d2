#pragma once

#include <string>
#include <vector>

#include "core/base/diagnostic.h"
#include "core/expression/graph.h"

namespace retrato {

/// An expression as it is written, for typesetting: definitions keep their names and terms their order.
/// Brackets are not stored; whoever prints a Term adds those that precedence needs.
struct Term {
    enum class Kind {
        Number,    ///< `value`
        Name,      ///< `text`, in its Greek form: β_C, x', S[A]
        Negate,    ///< one child
        Sum,       ///< children; a subtracted one is a Negate
        Product,   ///< children
        Quotient,  ///< two children
        Power,     ///< two children
        Call,      ///< `text` of the children
        Compare,   ///< two children around `text`: <, <=, >, >=, ==, !=
    };
    Kind kind = Kind::Number;
    std::string text;
    double value = 0;
    std::vector<Term> children;
    Place place;
};

/// The term in the model language, such that it reads back the same.
std::string toText(const Term& term);

}  // namespace retrato
