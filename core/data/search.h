#pragma once

#include "core/data/variational.h"
#include "core/numeric/least_squares.h"

// The search for the best fit. A guess may be wrong by decades, where the sum of squares is flat and no local
// method moves. So each value is first scanned across the decades, and the most promising of many scattered
// starts are followed down on a logarithmic scale, with a coarse solver. Only the best is then refined.
namespace retrato {

/// How observations scatter round the model's values.
enum class ErrorModel { Normal, Log, Poisson };

/// A parameter or a starting value that is fitted.
struct Unknown {
    std::string name;
    int index = 0;  ///< as for `System::compile`
    double value = 0;
    Range bounds{-INFINITY, INFINITY};
};

/// Of equal minima it keeps the one that the present values lead to. With Poisson errors `rss` is the
/// deviance. Empty if the model has no finite solution for any value tried.
std::optional<Minimum> searchFit(SensitivitySolver& solver, const std::vector<Unknown>& unknowns,
                                 const std::vector<Match>& matches, ErrorModel errors,
                                 const Control& control);

}  // namespace retrato
