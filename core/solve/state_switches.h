#pragma once

#include <optional>

#include "core/expression/function.h"

namespace retrato {

/// Equations, and for those of a slide the condition under which they apply.
struct ActiveEquations {
    Function rate;
    std::optional<Function> holds;  ///< 0 once the orbit leaves the switch
};

/// The jumps of a rate that depend on the state, as in sign(v) or if(I > 0.1, …).
class StateSwitches {
public:
    /// Empty if the rate has none.
    static std::optional<StateSwitches> of(const Function& rate);

    /// State → a whole number for each switch, which tells the side that the state is on.
    const Function& modes() const { return modes_; }

    /// For each of the first `most` surfaces h = 0 of a sign, step or comparison: the rates and then dh/dt
    /// where h < 0, the same where h > 0, and last h.
    std::vector<Function> surfaces(size_t most) const;

    /// For two states on either side of a switch and next to it: if the motion leads into the switch from
    /// both, the blend of the two sides' rates that stays on it (Filippov).
    std::optional<ActiveEquations> slide(const ActiveEquations& regime, const Vector& before,
                                         double timeBefore, const Vector& after, double timeAfter) const;

private:
    Graph graph_;
    std::vector<Expr> rates_;
    std::vector<Expr> nodes_;
    std::vector<Expr> levels_;
    std::vector<Expr> drifts_;
    Function modes_;
    Function drift_;  ///< how fast the orbit moves across each switch
};

}  // namespace retrato
