#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class OdeFault : int {
    Delay,
    Integral,
    Noise,
    Markov,
    Event,
    Table,
    Algebraic,
    Unsupported,
    UnknownLine,
    BadArray,
    NotANumber,
    NotWhole,
    UsedTooEarly,
    Backward,
    TooLargeToExport,
};

}  // namespace retrato
