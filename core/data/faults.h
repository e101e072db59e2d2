#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class DataFault : int {
    // Tables.
    NoTable,
    NoTimes,
    TableTooLarge,  ///< the limits on rows and on cells
    SeriesTooLong,  ///< a scene's limits on the points of one series and of all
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
    NoSuchPeriod,       ///< the cell
    WeekReadAs,         ///< the cell; its first day
    MonthReadAs,        ///< the cell; its first day
    PastNewYear,        ///< the last week or month; its reading
    NoDates,            ///< the date that was asked for
    DashIsZero,

    // Tables of several series.
    SeveralSeries,  ///< the column; some of its values; one of them
    NoSuchValue,    ///< the column; the value; some that there are
    UnknownRow,     ///< the name; some that there are
    RowsSummed,     ///< the column that parts them; how many; one of its values; their name
    TotalLeftOut,   ///< its name
    RepeatedTime,

    // Workbooks.
    NotAWorkbook,
    OldWorkbook,
    DamagedWorkbook,
    WorkbookTooLarge,  ///< the limit in MiB
    NoSheets,
    UnknownSheet,  ///< the name; the sheets that there are
    OtherSheets,   ///< the one that is read; the others
    FormulaWithoutValue,

    // Growth.
    NotPositive,      ///< the value; its time
    LeadingZeros,     ///< how many; the time of the first case
    NoLogarithm,      ///< how many
    FallsTooFast,     ///< the rate of decline; the recovery rate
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
    NoInflow,           ///< the variable
    NotLinearInNew,     ///< the target
    NegativeCounts,     ///< how many
    NotCounts,          ///< the value
    NoInterval,         ///< the time
    LooksCumulative,    ///< the column; the target
    CalendarYears,      ///< the ends of the span that is taken
    LateData,           ///< the ends of the data's own span; the start of the model's
    Overdispersed,      ///< the factor by which the errors are too small
    OutOfReach,
    AtBound,  ///< the name; the bound
};

}  // namespace retrato
