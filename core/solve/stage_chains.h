#pragma once

#include "core/expression/function.h"

namespace retrato {

/// A variable that only takes from one other, in proportion, and loses what it holds: x' = a·source − b·x.
struct ChainLink {
    int source = 0;
    int stage = 0;
    double gain = 0;  ///< about how large the stage becomes, for each unit that the source holds
};

/// The links of the long chains of such stages, as an Erlang-distributed period gives. Each comes after the
/// link that feeds its source.
std::vector<ChainLink> stageChains(const Function& rate);

}  // namespace retrato
