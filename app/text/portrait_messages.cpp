#include "app/text/messages.h"
#include "core/equilibria/faults.h"

namespace retrato {

QString sentenceOf(PortraitFault code) {
    switch (code) {
        case PortraitFault::SearchOutOfBudget:
            return Tr::tr(
                "The search for equilibria ran out of its budget, so some may be missing. "
                "Narrower ranges may help.");
        case PortraitFault::RateUndefined:
            return Tr::tr("With these values, the equation of %1 is undefined throughout the ranges.");
        case PortraitFault::TooManyEquilibria:
            return Tr::tr("The search stopped at %1 equilibria. Narrow the ranges to see the rest.");
        case PortraitFault::TooManyVariables:
            return Tr::tr(
                "Equilibria were not searched for: the model has %1 dimensions, and the limit is %2.");
        case PortraitFault::CurveUnfinished:
            return Tr::tr("A curve of equilibria is too long to follow to its end.");
        case PortraitFault::NoPeriod:
            return Tr::tr(
                "The equations depend on time and have no period, so the stability of constant "
                "solutions is undecided. If they repeat, add a line such as “period 2 pi”.");
        case PortraitFault::NullclineOutOfBudget:
            return Tr::tr("The nullcline of %1 has more detail than can be drawn, so parts may be missing.");
        case PortraitFault::NullclineFillsArea:
            return Tr::tr("%1 does not change over a whole area, which is not drawn as a nullcline.");
    }
    return {};
}

}  // namespace retrato
