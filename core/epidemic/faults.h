#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class EpidemicFault : int {
    // Why there is no R₀. A name in brackets is the detail.
    NoInfected,
    NoNewInfections,
    TooManyTerms,         // (compartment)
    InfectionImported,    // (compartment)
    InfectionUnprompted,  // (compartment, the uninfected variable that feeds it)
    NoDiseaseFreeState,
    NoPopulation,
    DiseaseFreeUnstable,
    NotSmooth,           // (compartment)
    NegativeInfections,  // (compartment, the infected variable that lowers them)
    NegativeTransfer,    // (compartment, the infected variable that drains it)
    Overdrawn,           // (compartment)
    NeverCleared,
    NotPeriodic,
    NoSeasonalThreshold,
    SeasonsWithDelays,
    EventsWithoutInfection,
    TooLargeForSeasons,  // (the limit)

    // Warnings.
    InProportions,
    NoLinearIncidence,
    BeforeVaccination,
    OutbreakCutShort,
    EndemicNotFound,
    TooLargeToClassify,  // (the limit)
    PopulationsUnsettled,
    TravelVaries,
};

}  // namespace retrato
