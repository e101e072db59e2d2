#pragma once

#include "core/epidemic/next_generation.h"
#include "core/regions/mobility.h"

// Global stability of SIR on a strongly connected graph, with incidence βSI/N and births that balance deaths
// in each region. It holds on the populations N* that travel settles to.
namespace retrato {

struct GlobalStability {
    enum class Verdict {
        DiseaseFree,  ///< R₀ ≤ 1, by the linear Lyapunov function
        Endemic,      ///< by Volterra's: vᵢ(βᵢIᵢ*/Nᵢ* + dᵢ) ≥ (vᵀM)ᵢ everywhere, or Sᵢ*/Iᵢ* is one number
        Inconclusive,
    };
    Verdict verdict = Verdict::Inconclusive;
    Vector weights;            ///< of each region in that function
    std::vector<int> failing;  ///< the regions where the inequality fails
};

/// Empty where the equations are not of that form, which is checked at random states.
std::optional<GlobalStability> globalStabilityOf(const System& system, const NextGeneration& threshold,
                                                 const RegionalOutlook& outlook);

}  // namespace retrato
