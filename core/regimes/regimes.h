#pragma once

#include "core/dynamics/refine.h"
#include "core/model/system.h"

// A map of which attractors exist over two parameters, sampled on a grid that is refined along the
// borders. It inherits the limits of the searches for equilibria and cycles, run at low effort.
namespace retrato {

struct LongRun {
    bool diseaseFree = false;  ///< a state without infection attracts
    int equilibria = 0;        ///< other stable equilibria, counted up to 3
    bool spiral = false;       ///< where that is the only attractor: orbits oscillate as they approach it
    int cycles = 0;            ///< stable ones, counted up to 2
    bool set = false;          ///< part of a set of equilibria attracts
    bool outbreak = false;     ///< beside such a set, R₀ > 1
    auto operator<=>(const LongRun&) const = default;
};

struct RegimeMap {
    std::vector<LongRun> regimes;  ///< sorted
    Raster raster;                 ///< class k + 1 is regime k; class 0 marks values that break the model
    Polyline threshold;            ///< R₀ = 1, in pieces parted by NaN
};

constexpr int mostRegimeDimensions = 12;

/// `window` holds the ranges of the two parameters. Throws InputError if the system is too large.
RegimeMap mapRegimes(const System& system, int across, int up, const Window& window,
                     const std::function<void(RegimeMap)>& show = {}, const Control& control = {});

}  // namespace retrato
