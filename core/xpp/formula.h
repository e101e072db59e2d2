#pragma once

#include <array>
#include <unordered_map>

#include "core/expression/term.h"
#include "core/xpp/lines.h"

namespace retrato::xpp {

/// What an XPPAUT file declares.
struct Names {
    enum Kind { Variable, Fixed, Parameter, Derived, Function, Wiener, Kinds };
    struct Entry {
        Kind kind = Variable;
        int index = 0;  ///< among those of its kind
        int arguments = 0;
        int line = 0;
    };
    std::unordered_map<std::string, Entry> entries;     ///< by name in small letters
    std::array<std::vector<std::string>, Kinds> spelt;  ///< each one's name in the model language

    const Entry* find(std::string_view name) const {
        const auto found = entries.find(lowered(name));
        return found == entries.end() ? nullptr : &found->second;
    }
    const std::string& nameOf(const Entry& entry) const { return spelt[entry.kind][entry.index]; }
};

struct FormulaContext {
    const Source& source;
    const Line& line;
    const Names& names;
    /// A function's arguments: from the name in small letters to the name in the model language.
    std::unordered_map<std::string, std::string> arguments;
    bool silent = false;  ///< takes every noise as 0
    int fixedKnown = -1;  ///< unless negative, only this many fixed quantities may be used
    long long& work;      ///< counts the parts of all formulas, as sums multiply them
};

/// Reads a formula by XPPAUT's rules: comparisons bind like powers, both from the left; & binds like a
/// product and | like a sum. Throws InputError.
Term readFormula(std::string_view text, const FormulaContext& context);

/// Whether XPPAUT keeps this name, in small letters, for itself.
bool isReserved(std::string_view name);

}  // namespace retrato::xpp
