#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

// The first picture of a system: what is on view, from where and for how long. What the model states is
// obeyed, and the rest is chosen from the system itself. The frame bounds no search: see `searchBox`.
namespace retrato {

struct Framing {
    /// It holds the starting orbit, the equilibria and the cycles round them, with a margin and round ends.
    Box box;
    /// Long enough to show the outcome.
    Range span;
    /// Starting values for a model whose own would show nothing.
    std::map<std::string, double> starts;
    /// The two axes are alike, and their ranges suit a plot on which a circle is round.
    bool equalScales = false;

    /// The system with this span and start, where it states none.
    System applyTo(const System& system) const;
};

Framing frameSystem(const System& system, const Control& control = {});

}  // namespace retrato
