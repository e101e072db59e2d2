#include "app/text/messages.h"
#include "core/dynamics/faults.h"

namespace retrato {

QString sentenceOf(DynamicsFault code) {
    switch (code) {
        case DynamicsFault::TooLargeForCycles:
            return Tr::tr("Cycles were not searched for: the model has %1 dimensions, and the limit is %2.");
        case DynamicsFault::CycleBudgetSpent:
            return Tr::tr("The search for cycles ran out of its budget, so some may be missing.");
        case DynamicsFault::NoPeriod:
            return Tr::tr("Periodic solutions were not searched for, because the model declares no period.");
        case DynamicsFault::WrongPeriod:
            return Tr::tr(
                "Periodic solutions were not searched for, because the equations do not repeat after the "
                "declared period.");
        case DynamicsFault::DrivenWithDelays:
            return Tr::tr(
                "Periodic solutions are not worked out for a model with both delays and forcing or pulses.");
        case DynamicsFault::CycleBranchLost:
            return Tr::tr("A branch of cycles could not be followed beyond %1 = %2.");
        case DynamicsFault::CyclesSampled:
            return Tr::tr(
                "With events, delays or corners, cycles are sampled and their bifurcations are not named.");
        case DynamicsFault::NoCurvesWhenDriven:
            return Tr::tr("Curves of bifurcations are not worked out for a model with forcing or pulses.");
        case DynamicsFault::TooLargeForCurves:
            return Tr::tr("The model has %1 dimensions, and curves of bifurcations can have at most %2.");
        case DynamicsFault::TooLargeToSweep:
            return Tr::tr("The model has %1 dimensions, and a bifurcation diagram can have at most %2.");
        case DynamicsFault::EmptySweep: return Tr::tr("The model has no valid value of %1 in this range.");
        case DynamicsFault::SweepNeedsPeriod:
            return Tr::tr(
                "The equations depend on time, so a bifurcation diagram needs the period after which they "
                "repeat: a line such as “period 2 pi”.");
        case DynamicsFault::SweepBudgetSpent:
            return Tr::tr("The sweep ran out of its budget, so branches and points may be missing.");
        case DynamicsFault::BranchLost: return Tr::tr("A branch could not be followed beyond %1 = %2.");
        case DynamicsFault::SetsNotFollowed:
            return Tr::tr(
                "Sets of equilibria are sampled, not followed, and no bifurcation is sought on them.");
        case DynamicsFault::TooLargeForRegimes:
            return Tr::tr("The model has %1 dimensions, and a map of regimes can have at most %2.");
    }
    return {};
}

}  // namespace retrato
