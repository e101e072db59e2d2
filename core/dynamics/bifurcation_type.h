#pragma once

#include "core/dynamics/bifurcation.h"
#include "core/dynamics/family.h"

namespace retrato {

/// A solution from which to follow a branch.
struct BranchStart {
    Vector z;
    Vector heading;
};

struct Identified {
    Bifurcation point;
    std::vector<BranchStart> starts;  ///< on the branches that leave a branch point
};

/// Whether all that branches off would have some of the infected negative, as when a second mode of a
/// disease-free state turns unstable.
bool isInfeasible(const Family& family, const SignChange& crossing, const Box& box);

/// Names a crossing from the derivatives there. `box` is the family's, in the model's variables.
/// Empty if it is no bifurcation: a pole, or a slip on to a branch that only runs close by.
std::optional<Identified> identify(const Family& family, SignChange crossing, const Box& box,
                                   const Control& control);

}  // namespace retrato
