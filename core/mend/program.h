#pragma once

#include <map>

#include "core/mend/script.h"

namespace retrato::script {

/// What a name is given: an expression, or one item of it.
struct Binding {
    std::string text;
    int item = -1;
    bool global = false;  ///< an argument, whose names are those of the caller
};

/// The top level of a script, or a function.
struct Block {
    std::string name;
    std::vector<std::string> parameters;
    std::string result;  ///< what it returns
    /// In order, by name; an item such as du[1] by "du#1".
    std::map<std::string, std::vector<Binding>> bindings;
    std::vector<std::string> order;    ///< the names, by first binding
    std::vector<std::string> unknown;  ///< branches, loops and changes in place
};

/// The call of odeint, ode45 or their like.
struct SolverCall {
    std::string name;
    std::string function;
    std::string start;
    std::string times;
    std::vector<std::string> extras;
};

struct Program {
    explicit Program(std::string_view script);

    Block top;
    std::vector<Block> functions;
    SolverCall solver;
    int firstIndex = 1;  ///< 0 in Python
};

}  // namespace retrato::script
