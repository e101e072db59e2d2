#pragma once

#include <set>
#include <unordered_map>

#include "core/model/faults.h"
#include "core/model/model.h"

namespace retrato {

/// What a declared name stands for.
struct Symbol {
    enum class Kind { Variable, Value, Function, Array };
    Kind kind = Kind::Value;
    Place place;
    int arguments = 0;
    bool ofTime = false;  ///< declared as name(t), so it can be taken at another time
    /// Its expression outside any region, then in each region; −1 where it has none. A function's argument
    /// k is the Variable leaf `firstArgumentLeaf` + k.
    std::vector<Expr> values;
    std::vector<std::string> argumentNames;
};

/// A matrix, or a vector as one column, by the names of its entries.
struct NamedArray {
    int rows = 0;
    int columns = 0;
    std::vector<std::string> entries;  ///< row by row
    Place place;
};

/// How a text is read where it departs from the plainest way to write a model.
struct Notation {
    std::string time = "t";       ///< the independent variable, as formulas name it
    std::string index = "t";      ///< the same in x(n) and x_n, where n may also be a parameter
    std::string startTime = "0";  ///< as written in the starting values, without spaces
    std::map<std::string, NamedArray> arrays;
    /// Whether ẋ is x', and mx' is m x'. Both are names where the text makes a model that way.
    bool loose = false;
    /// The definitions that vary, so that N(t - 1) is N at another time and no product.
    std::set<std::string> shifted;
};

constexpr int firstArgumentLeaf = 1 << 20;
/// Stands for no region: the model has none, or variables are summed over them.
constexpr int anyRegion = -1;

/// The names of a model, and what else its reader leaves behind for a System.
struct Scope {
    Notation notation;
    bool discrete = false;
    bool grouped = false;
    std::unordered_map<std::string, Symbol> symbols;
    std::vector<std::string> names;  ///< in order of declaration
    size_t longestName = 5;          ///< spelt out, built-in functions included
    std::unordered_map<std::string, int> regions;
    std::unordered_map<std::string, int> variables;  ///< by full name: "S[A]"
    std::unordered_map<std::string, int> parameters;

    /// A region's parameter that only presets set follows the general one until it is given a value.
    std::unordered_map<int, int> follows;

    /// The declared totals that have a level, region by region: these settle the starting values.
    std::vector<Total> startTotals;
    /// Variables that cannot take a remainder, as it would depend on itself or serve two totals.
    std::vector<bool> takesNoRemainder;
    /// Where the starting value and the range of each variable, and the time span, are written.
    std::vector<Place> startPlaces;
    std::vector<Place> rangePlaces;
    Place timePlace;

    bool isTime(const std::string& name) const { return name == "t" || name == notation.time; }
    ModelFault unknownRegion() const {
        return grouped ? ModelFault::UnknownGroup : ModelFault::UnknownRegion;
    }
    Expr leafOf(const Variable& variable) const {
        return symbols.at(variable.base).values[variable.region + 1];
    }
    const Symbol* find(const std::string& name) const {
        const auto found = symbols.find(name);
        return found == symbols.end() ? nullptr : &found->second;
    }
};

}  // namespace retrato
