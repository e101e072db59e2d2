#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class DynamicsFault : int {
    TooLargeForCycles,  ///< the dimension, the limit
    CycleBudgetSpent,
    NoPeriod,
    WrongPeriod,
    DrivenWithDelays,
    TooLargeToSweep,  ///< the dimension, the limit
    EmptySweep,       ///< the parameter
    SweepNeedsPeriod,
    SweepBudgetSpent,
    BranchLost,  ///< the parameter, its value
    SetsNotFollowed,
    CycleBranchLost,  ///< the parameter, its value
    CyclesSampled,
    NoCurvesWhenDriven,
    TooLargeForCurves,   ///< the dimension, the limit
    TooLargeForRegimes,  ///< the dimension, the limit
};

}  // namespace retrato
