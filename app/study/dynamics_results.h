#pragma once

#include "app/study/results.h"
#include "core/dynamics/consistency.h"
#include "core/dynamics/limits.h"
#include "core/dynamics/oscillations.h"

namespace retrato {

/// Old results stay on view at this opacity until the new ones come.
constexpr float staleOpacity = 0.35F;

/// Whether the model is of a kind that can have periodic orbits.
bool mayCycle(const Model& model);

/// The system with every range at least as wide as the model's own. A scene of release 1.0 has its zoom
/// among its ranges, which must not cut a cycle or a branch short.
const System& unzoomedSystem(Study& study);
/// Covers what `unzoomedSystem` depends on besides the free parameters.
Key unzoomedKey(Study& study, const std::vector<int>& free);

/// The equilibria and cycles of the unzoomed system.
struct Structure {
    std::shared_ptr<const LimitFinder> finder;
    std::vector<Diagnostic> warnings;
    Key key;
};
Latest<Structure> structureOf(Study& study);

/// Those of `structureOf`. While that is stale, as in a drag, they are followed from frame to frame.
const std::vector<Cycle>& presentCycles(Study& study);
/// The cycles of the search range, found on the spot.
const Cycles& cyclesInBox(Study& study);
/// Dulac's verdict for the window, held against the equilibria and these cycles.
DulacResult reconciledDulac(Study& study, const DulacResult& dulac, const std::vector<Cycle>& cycles);

/// A sweep with what oscillates along it.
struct BifurcationDiagram {
    Sweep sweep;
    CycleDiagram cycles;
    std::vector<Visits> visits;
    Vector thresholds;  ///< where R₀ = 1 along sets of equilibria, on which no bifurcation is sought
};

/// The parameter that an option names, or number `fallback`.
int chosenParameter(Study& study, const Option<QString>& option, int fallback);
Range sliderRange(Study& study, int parameter);

}  // namespace retrato
