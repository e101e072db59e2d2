#pragma once

#include "core/dynamics/bifurcation.h"

// Bifurcations of equilibria in two parameters. Rough sweeps along a few lines each way find points, and each
// is continued with the condition that defines it as further equations. Not found: a curve that meets none of
// those lines, unless it starts at a Bogdanov–Takens point.
namespace retrato {

struct BifurcationCurve {
    Bifurcation::Kind kind = Bifurcation::Kind::Fold;
    Polyline points;         ///< the values of the two parameters
    bool threshold = false;  ///< R₀ is 1 along it
};

struct CodimensionTwoPoint {
    enum class Kind { Cusp, BogdanovTakens, Bautin };
    Kind kind = Kind::Cusp;
    Point values;
    Vector state;
};

struct BifurcationSet {
    std::vector<BifurcationCurve> curves;
    std::vector<CodimensionTwoPoint> points;
    std::vector<Diagnostic> warnings;
};

constexpr int mostCurveDimensions = 30;

/// Throws InputError if a range is empty, or the system too large or forced.
BifurcationSet bifurcationCurves(const System& system, int across, int up, const Window& window,
                                 const Control& control = {});

}  // namespace retrato
