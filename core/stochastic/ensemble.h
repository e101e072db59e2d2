#pragma once

#include <array>

#include "core/stochastic/random_process.h"

namespace retrato {

/// The shares of the runs that lie below the edges of the bands, and the median.
inline constexpr std::array bandLevels{0.05, 0.25, 0.5, 0.75, 0.95};
/// An outbreak dies out early if it ends before this share of the starting population has been infected.
constexpr double earlyFraction = 0.1;

struct EnsembleOptions {
    ChanceOptions chance;
    std::vector<int> watched;  ///< the variables whose sum is summarised
    int times = 200;
    int paths = 12;
    int threads = 0;  ///< 0 for every core; the result is the same
};

/// A summary of many runs, in the model's units.
struct Ensemble {
    int runs = 0;  ///< done so far
    Vector times;
    Vector deterministic;                         ///< the watched sum by the equations
    std::vector<Vector> paths;                    ///< the watched sum in the first few runs
    std::array<Vector, bandLevels.size()> bands;  ///< its quantiles at each time
    /// For each run, all who were ever infected; in a model with no infected or no flows, the watched sum at
    /// the end.
    Vector finalSizes;
    int earlyExtinctions = 0;
    std::vector<Diagnostic> warnings;
};

/// Runs the process on every core. `show` is given the summary so far, each time that the runs have doubled.
Ensemble simulateEnsemble(const System& system, const Vector& start, const EnsembleOptions& options,
                          const Control& control = {}, const std::function<void(Ensemble)>& show = {});

}  // namespace retrato
