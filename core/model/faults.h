#pragma once

#include "core/base/diagnostic.h"

namespace retrato {

enum class ModelFault : int {
    TooLong,
    TooDeep,
    TooLarge,
    TooManyVariables,
    TooManyRegions,
    NameTooLong,
    NoEquations,
    BadCharacter,
    LostCharacter,
    OpenQuote,
    BadNumber,
    UnknownStatement,
    MisspeltKeyword,
    BadForm,
    BadLeftSide,
    BadRange,
    MissingValue,
    Unexpected,
    OpenBracket,
    Undeclared,
    UndeclaredNear,
    UnknownFunction,
    Ambiguous,
    NeedsBrackets,
    WrongArguments,
    Shifted,
    DerivativeOnRight,
    StarForEquilibrium,
    EquilibriumElsewhere,
    Reserved,
    Repeated,
    Circular,
    CircularStart,
    MixedTime,
    FlowToItself,
    NotVariable,
    NotParameter,
    NotInfected,
    RangeOfDefinition,
    NotConstant,
    NotFinite,
    NotPositive,
    EmptyRange,
    NegativeStart,
    BadAxes,
    BadTotal,
    TotalsOverlap,
    TotalNotKept,
    TotalMissed,
    NeedsLevel,
    RegionsNeedFlows,
    UnknownRegion,
    NoRegionValue,
    NeedsRegion,
    BadMoveRate,
    OtherIndependent,     ///< the name that was written, the independent variable
    IndependentDeclared,  ///< its name
    NotSolvable,          ///< the highest derivative
    StartsDiffer,         ///< the two times
    BadDifferentiation,
    BadMatrix,
    ShapesDiffer,
    MatrixElsewhere,  ///< its name
    NotInMap,         ///< the word that begins the statement
    BadCondition,
    BadDelay,          ///< the variable
    NegativeDelay,     ///< the variable, the delay
    DelayElsewhere,    ///< the variable
    EventBreaksTotal,  ///< the sum
    ResetOfParameter,  ///< its name
    BadMix,
    MixSize,  ///< the matrix, the number of groups
    GroupsAndRegions,
    GroupsNeedFlows,
    UnknownGroup,  ///< its name
    BadTable,      ///< the most points
    // Warnings. Those with a likelier reading have it as their last detail, to be written over their place.
    ConstantE,
    PointIsDecimal,
    KeywordAsName,
    ReadAs,             ///< what was written, its reading, the other
    FunctionAsProduct,  ///< what was written, its reading
    EquationNumber,     ///< the number in its brackets, nothing
    GluedDerivative,    ///< the variable, the product
    DottedName,         ///< the name, the derivative
    UnusedStart,        ///< the parameter, the starting value, the line that gives it
    HashInText,         ///< the comment, the way to write a #
    NotPeriodic,        ///< the angle
};

}  // namespace retrato
