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
        Compare,   ///< two children around `text`: <, <=, >, >=, ==, !=, and, or
    };
    Kind kind = Kind::Number;
    std::string text;
    double value = 0;
    std::vector<Term> children;
    Place place;

    static Term number(double value) { return {.value = value}; }
    static Term name(std::string text) { return {.kind = Kind::Name, .text = std::move(text)}; }
    /// Takes its children without copying them.
    template <class... Children>
    static Term of(Kind kind, Children... children) {
        Term term{.kind = kind};
        (term.children.push_back(std::move(children)), ...);
        return term;
    }
};

/// The number of nodes.
int partsOf(const Term& term);

/// The term in the model language, such that it reads back the same.
std::string toText(const Term& term);
/// The shortest text that reads back as the same number, in any locale.
std::string toText(double value);

}  // namespace retrato
