#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class SolveFault : int {
    StepNotPositive,
    StepNotWhole,
    TooManyRows,  ///< the limit
    FixedStepsOfMap,
    FixedStepsNotOrdinary,
    ChanceWithDelays,
    NoiseNeedsDiffusion,
    RunUndefined,  ///< the time
    RunPilesUp,    ///< the time
    ChanceNeedsFlows,
    ChanceNeedsOnlyFlows,  ///< a variable that has an equation of its own
    BadPopulation,
    FractionsNeedPopulation,
    BadRuns,                ///< the limit
    StartNotWhole,          ///< a compartment, its count
    StartTooLarge,          ///< a compartment
    StartNegative,          ///< a compartment
    TooManyEventsInAll,     ///< the limit
    BadRate,                ///< the flow, the time
    TooManyEvents,          ///< the limit, the time
    TooManyDiffusionSteps,  ///< the limit, the time
};

}  // namespace retrato
