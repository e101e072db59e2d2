#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class OdeFault : int {
    Integral,
    Noise,
    Markov,
    NoiseNotLinear,
    TableFile,  ///< its name
    Algebraic,
    Unsupported,
    UnknownLine,
    BadArray,
    NotWhole,
    UsedTooEarly,
    Backward,
    TooLargeToExport,
    // Warnings.
    LineSkipped,    ///< its first word
    ItemSkipped,    ///< a name or an option
    EndsEarly,      ///< the word
    NumberCut,      ///< the name, the value as written, as read
    Infinite,       ///< the name, the value that stands for it
    GivenTwice,     ///< the name
    OddPrecedence,  ///< the sign, the reading
};

}  // namespace retrato
