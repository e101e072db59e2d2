#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class DynamicsFault : int {
    TooLargeForCycles,  ///< the dimension, the limit
    CycleBudgetSpent,
    NoPeriod,
    WrongPeriod,
    TooLargeToSweep,  ///< the dimension, the limit
    EmptySweep,       ///< the parameter
    SweepNeedsPeriod,
    SweepBudgetSpent,
    BranchLost,  ///< the parameter, its value
    SetsNotFollowed,
    TooLargeForRegimes,  ///< the dimension, the limit
};

}  // namespace retrato
