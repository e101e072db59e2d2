#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class PortraitFault : int {
    SearchOutOfBudget,
    TooManyEquilibria,  ///< the limit
    TooManyVariables,   ///< how many there are; the limit
    CurveUnfinished,
    NoPeriod,
    RateUndefined,         ///< the variable
    NullclineOutOfBudget,  ///< the variable
    NullclineFillsArea,    ///< the variable
};

}  // namespace retrato
