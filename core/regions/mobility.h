#pragma once

#include "core/equilibria/equilibria.h"
#include "core/model/regional_sums.h"

// Travel between regions: N' = MN. The graph holds the moves whose rate is positive with these values;
// a rate that changes with time or with the state is taken at the start.
namespace retrato {

/// Travel per head from one region to another, with parallel moves added up.
struct Link {
    int from = 0;
    int to = 0;
    double rate = 0;
};

struct Mobility {
    std::vector<Link> links;
    /// The strong components, each a rising list of regions. Links never lead to an earlier one.
    std::vector<std::vector<int>> components;
    std::vector<int> componentOf;  ///< of each region
    std::vector<int> sources;      ///< the components that links leave and never enter
    std::vector<int> attractors;   ///< the components that no link leaves

    bool varies = false;  ///< some rate depends on time or on the state

    bool irreducible() const { return components.size() == 1; }
};

Mobility mobilityOf(const System& system);

/// Where travel alone takes a number of heads in each region as t → ∞.
Vector settle(const Mobility& mobility, const Vector& heads);

/// Each region's R₀ with all travel stopped, for the population that it starts with; empty where it has
/// none. A region that starts empty is lent the average population.
std::vector<std::optional<double>> isolatedReproductionNumbers(const System& system,
                                                               const Control& control = {});

/// The disease-free equilibrium and the endemic one for the starting population, classified. The endemic
/// one is found by following the flow from infection in every region; there may be others.
Equilibria regionalEquilibria(const System& system, const Control& control = {});

/// Above this many dimensions eigenvalues take too long, and only `regionalOutlook` gives the equilibria.
constexpr int mostClassifiedDimensions = 330;

enum class Fate {
    DiseaseFree,
    Endemic,
    Spared,  ///< infection would persist there, but none arrives from the starting values
    Empty,
    Unknown,
};

/// What becomes of the starting population.
struct RegionalOutlook {
    Vector settled;  ///< each region's population as t → ∞
    std::vector<Fate> fates;
    std::vector<std::optional<double>> isolated;
    std::optional<Vector> diseaseFree;
    std::optional<Vector> endemic;
    std::vector<Diagnostic> warnings;
};

RegionalOutlook regionalOutlook(const System& system, const Control& control = {});

}  // namespace retrato
