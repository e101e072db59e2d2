#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class DataFault : int {
    // Tables.
    NoTable,
    NoTimes,
    TableTooLarge,  ///< the limits on rows and on cells
    OpenQuote,
    RaggedRow,        ///< its cells; the header's
    UnknownColumn,    ///< the name; the columns that there are
    RepeatedColumn,   ///< the name
    TimeAsValues,     ///< the name
    NotANumber,       ///< the cell
    AmbiguousNumber,  ///< the cell; its two readings
    NotATime,         ///< the cell
    MissingTime,
    AmbiguousDate,      ///< the cell; its two readings
    DatesAndNumbers,    ///< the cell
    NoValues,           ///< the column
    RowSkipped,         ///< its first cell
    ValuesMissing,      ///< the column; how many
    DateReadAs,         ///< the cell; its reading
    NumberReadAs,       ///< the cell; its reading
    RowNumbersSkipped,  ///< the column of times
    OtherTimeColumn,    ///< the column of times; the one that may have been meant

    // Growth.
    NotPositive,      ///< the value; its time
    TooFewForGrowth,  ///< how many points; the least
    OneTimeOnly,
    RecoveryNotPositive,
    NoSuchGrowth,  ///< the parameter

    // Fitting.
    NothingFree,
    NothingMatched,
    UnknownFree,    ///< the name
    RepeatedFree,   ///< the name
    TooManyFree,    ///< the limit
    FixedByTotal,   ///< the name
    UnknownTarget,  ///< the name
    TooFewForFit,   ///< how many points; how many unknowns
    BeforeStart,    ///< the time; the start of the span
    BetweenSteps,   ///< the time
    Unsolvable,     ///< the last time of the data
    NotConverged,
    NoSparePoints,
    NoInfluence,        ///< the name
    Indistinguishable,  ///< the names
    PoorlySeparated,    ///< two names
    MovingSwitch,
    OutOfReach,
    AtBound,  ///< the name; the bound
};

}  // namespace retrato
