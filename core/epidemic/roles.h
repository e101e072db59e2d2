#pragma once

#include "core/epidemic/terms.h"
#include "core/numeric/digraph.h"

// What each variable of an epidemic is. The disease-free state, the peak, the final size and herd immunity
// all read it.
namespace retrato {

enum class Role {
    Host,
    Vector,     ///< of a population that only carries the infection between hosts
    Reservoir,  ///< a pathogen that the infected shed, as bacteria in water
    Tally,      ///< a running count, which feeds nothing back and holds nobody who is not counted elsewhere
    Total,      ///< the size of a population, with an equation of its own
    Other,      ///< a predator, awareness, a budget
};

struct Roles {
    std::vector<Role> of;
    std::vector<Passage> passages;
    /// For each variable, the susceptibles among whom it is shared out to make a population wholly
    /// susceptible. A susceptible is its own home; a variable that counts no individuals has none.
    std::vector<std::vector<int>> homes;
    std::vector<int> totalOf;  ///< the variable that holds the size of its population, or −1
    Vector weights;            ///< how many individuals a unit of it is, by a declared total
};

/// `infectors` gives, for each variable, those whose cases infect it, and `clearance` the rate at which its
/// own cases end.
Roles rolesOf(const Model& model, const Graph& graph, const RateTerms& terms, const NewInfections& infections,
              const Digraph& infectors, const std::vector<Expr>& clearance);

/// `amounts` with each variable moved to its homes, in the proportions that those have in `start`.
Vector returnedHome(const Roles& roles, const Vector& start, const Vector& amounts);

/// What the `infected` line of a model that lacks one would list, in the first region. Empty unless the model
/// is plainly an epidemic.
std::vector<int> likelyInfected(const Model& model);

}  // namespace retrato
