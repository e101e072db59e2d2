#pragma once

#include "core/data/series.h"
#include "core/model/system.h"

// What a column of data observes. `new(I)` stands for those who entered I since the row before: by the flows
// into it other than travel, by its `incidence`, or else by the terms of its equation that are written as
// gains.
namespace retrato {

/// A column of data and the quantity of the model that it observes.
struct Match {
    std::string target;  ///< an expression in the model's names, or a sum of multiples of new(…)
    Series series;
};

struct Observable {
    Expr value = Graph::zero;  ///< with `counted`, the rate of which the data are sums over intervals
    bool counted = false;
};

/// Adds a target to `graph`, a copy of the model's. Throws InputError.
Observable parseTarget(const Model& model, Graph& graph, const std::string& text);

/// Whether a target is written with new(…).
bool countsNew(const Model& model, const std::string& text);

/// State and lags → the value of a target, or the rate of one that is counted. Throws InputError.
Function compileTarget(const System& system, const std::string& text);

}  // namespace retrato
