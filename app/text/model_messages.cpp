#include "app/text/messages.h"
#include "core/model/faults.h"
#include "core/text/faults.h"

namespace retrato {

QString sentenceOf(TextFault code) {
    using enum TextFault;
    switch (code) {
        case NotText: return Tr::tr("This is not a plain text file. Save it as text (UTF-8) and try again.");
        case DamagedText: return Tr::tr("The text is damaged or cut short here. Save it again as UTF-8.");
    }
    return {};
}

QString sentenceOf(ModelFault code) {
    using enum ModelFault;
    switch (code) {
        case TooLong: return Tr::tr("The model is longer than the limit of %1 MiB.");
        case TooDeep: return Tr::tr("This expression is nested more than %1 levels deep.");
        case TooLarge:
            return Tr::tr(
                "With its functions and regions written out, the model passes the limit of %1 parts.");
        case TooManyVariables: return Tr::tr("The model has more than %1 variables.");
        case TooManyRegions: return Tr::tr("The model has more than %1 regions.");
        case NameTooLong: return Tr::tr("This name is longer than %1 characters.");
        case NoEquations:
            return Tr::tr(
                "The model has no equation. Write one such as x' = -x, or a flow such as S -> I : β S I.");
        case BadCharacter: return Tr::tr("The character “%1” (%2) has no meaning here.");
        case LostCharacter:
            return Tr::tr(
                "The character “%1” has no meaning here. If it was a Greek letter, it was lost on saving: "
                "save the file as UTF-8, or spell the letter out, as in beta.");
        case OpenQuote: return Tr::tr("This quotation mark is never closed.");
        case BadNumber:
            return Tr::tr(
                "“%1” is not a number that can be used. Write it without thousands separators, as in 1500.25 "
                "or 1.5e3.");
        case UnknownStatement:
            return Tr::tr(
                "This line is not a statement. Write an equation (x' = …), a flow (A -> B : rate), a value "
                "(a = 1) or a range (x in [0, 1]).");
        case MisspeltKeyword: return Tr::tr("“%1” does not begin a statement. Did you mean “%2”?");
        case BadForm: return Tr::tr("This statement should look like: %1");
        case BadLeftSide:
            return Tr::tr(
                "“%1” cannot stand on the left of “=”. Write x', dx/dt, x(t+1), x(0), a name or f(u) there.");
        case BadRange:
            return Tr::tr("A range is two bounds in square brackets, with decimal points: [0, 2.5].");
        case MissingValue: return Tr::tr("Something is missing after “%1”.");
        case Unexpected: return Tr::tr("“%1” is not expected here.");
        case OpenBracket: return Tr::tr("This bracket is never closed.");
        case Undeclared: return Tr::tr("“%1” is not declared. Give it a value, as in %1 = 1.");
        case UndeclaredNear: return Tr::tr("“%1” is not declared. The nearest name is “%2”.");
        case UnknownFunction: return Tr::tr("There is no function “%1”. The nearest is “%2”.");
        case Ambiguous: return Tr::tr("“%1” can be read in two ways. Write %2 or %3.");
        case NeedsBrackets: return Tr::tr("The function “%1” takes brackets, as in %1(x).");
        case WrongArguments:
            return Tr::tr(
                "The number of arguments of “%1” is %2, not %3. Between a function's brackets, a comma "
                "always separates arguments.");
        case Shifted:
            return Tr::tr(
                "“%1” is taken at another step, and a difference equation has no delays: give the earlier "
                "value a variable of its own. For a product, write %1 * (…).");
        case DerivativeOnRight:
            return Tr::tr(
                "“%1” is not a variable, so it cannot be used here. Name its right side in a definition and "
                "use that.");
        case StarForEquilibrium:
            return Tr::tr("Write eq(%1) for the value of %1 at the equilibrium, or %1 * … for a product.");
        case EquilibriumElsewhere: return Tr::tr("eq(…) can be used only in “lyapunov” and “level”.");
        case Reserved: return Tr::tr("“%1” is built in and cannot be declared.");
        case Repeated: return Tr::tr("“%1” is already given on line %2.");
        case Circular: return Tr::tr("“%1” is defined in terms of itself: %2.");
        case CircularStart: return Tr::tr("The starting value of %1 depends on itself.");
        case MixedTime:
            return Tr::tr("Difference equations cannot be mixed with differential equations or flows.");
        case FlowToItself: return Tr::tr("Both ends are “%1”. They must differ.");
        case NotVariable: return Tr::tr("“%1” is not a variable: it has no equation and no flow.");
        case NotParameter: return Tr::tr("“%1” is not a parameter of the model.");
        case NotInfected: return Tr::tr("“%1” has an incidence, so it must be listed in “infected”.");
        case RangeOfDefinition:
            return Tr::tr("“%1” is defined by other names, so it has no slider and no range.");
        case NotConstant:
            return Tr::tr("This value may use numbers and parameters, but no variable and not t.");
        case NotFinite: return Tr::tr("The value of %1 is not a finite number.");
        case NotPositive: return Tr::tr("The value of “%1” must be greater than 0.");
        case EmptyRange:
            return Tr::tr("The range of %1 is [%2, %3]. Its bounds must be finite, the lower one first.");
        case NegativeStart:
            return Tr::tr("The compartment %1 starts at %2, but a compartment is never negative.");
        case BadAxes:
            return Tr::tr(
                "The axes are one or two different variables, or sums of variables: axes S, E + I.");
        case BadTotal:
            return Tr::tr(
                "A total is a sum of two or more variables, with positive numbers as weights: total S + I + "
                "R = 1.");
        case TotalsOverlap: return Tr::tr("Each total needs a variable that is in no other total.");
        case TotalNotKept: return Tr::tr("The equations do not keep the total %1 at %2.");
        case TotalMissed: return Tr::tr("The starting values make %1 equal to %2, but the total is %3.");
        case NeedsLevel:
            return Tr::tr(
                "The equations keep %1 constant, and it starts at 0. Give starting values, or set its level "
                "with a line such as: total %1 = 1");
        case RegionsNeedFlows:
            return Tr::tr(
                "Regions repeat a model of flows, and this model has none. Write flows such as S -> I : β S "
                "I.");
        case UnknownRegion: return Tr::tr("“%1” is not a region. List it in “regions”.");
        case NoRegionValue: return Tr::tr("“%1” has no value in the region %2.");
        case NeedsRegion: return Tr::tr("“%1” has a value only in regions. Say which, as in %1[%2].");
        case BadMoveRate:
            return Tr::tr("The rate of a move is per head: it is not negative and uses no variable.");
        case NotInMap: return Tr::tr("“%1” needs differential equations or flows, not difference equations.");
        case BadCondition:
            return Tr::tr(
                "The condition of an event is one equality, or inequalities joined by “and”, “or” and “not”, "
                "as in: when v > 1: v = 0");
        case BadDelay:
            return Tr::tr(
                "A delay is constant, as in %1(t - τ): it may use parameters, but no variable and not t. For "
                "a product, write %1 * (…).");
        case NegativeDelay:
            return Tr::tr(
                "The delay of %1 is %2, but a delay is a number that is at least 0. For a product, write %1 "
                "* (…).");
        case DelayElsewhere:
            return Tr::tr(
                "This uses a delayed value of %1. Only equations, flows and definitions may have delays.");
        case EventBreaksTotal: return Tr::tr("The equations and the events do not keep the total %1 at %2.");
        case ResetOfParameter:
            return Tr::tr(
                "“%1” is a parameter, and an event sets only variables. Make it one, with %1' = 0 and %1(0) "
                "= …");
        case BadMix:
            return Tr::tr(
                "“mix” needs groups and the name of a matrix, as in mix(C, I/N) with C = [[2, 1], [1, 3]].");
        case MixSize: return Tr::tr("There are %2 groups, so the matrix “%1” needs %2 rows and %2 columns.");
        case GroupsAndRegions: return Tr::tr("A model has either groups or regions, not both.");
        case GroupsNeedFlows:
            return Tr::tr(
                "Groups repeat a model of flows, and this model has none. Write flows such as S -> I : S "
                "mix(C, I/N).");
        case UnknownGroup: return Tr::tr("“%1” is not a group. List it in “groups”.");
        case BadTable:
            return Tr::tr(
                "A table has from 2 to %1 values, evenly spaced over a range. The values and the range are "
                "plain numbers, as in: table f = 1, 4, 2 in [0, 10]");
        case OtherIndependent: return Tr::tr("The independent variable of this model is %2, not %1.");
        case IndependentDeclared:
            return Tr::tr("“%1” is the independent variable, so it has no value and no equation.");
        case NotSolvable:
            return Tr::tr(
                "This equation is not linear in %1, so it cannot be solved for it. Write it as %1 = …");
        case StartsDiffer:
            return Tr::tr(
                "The starting values are given at %1, and this one at %2. All must be at one time.");
        case BadDifferentiation:
            return Tr::tr(
                "A derivative is taken by a variable or a parameter, as in diff(H, y), or by the time if no "
                "variable is involved.");
        case BadMatrix: return Tr::tr("A matrix has up to %1 rows of equal length, as in [[1, 2], [3, -4]].");
        case ShapesDiffer: return Tr::tr("The sizes of the matrices and vectors here do not fit together.");
        case MatrixElsewhere:
            return Tr::tr(
                "“%1” is a matrix or a vector. Use it whole only in an equation such as x' = A x; elsewhere "
                "name an entry, such as A_12 or x_1.");
        case ReadAs: return Tr::tr("“%1” is read as %2. You may mean %3.");
        case FunctionAsProduct: return Tr::tr("“%1” is read as the product %2.");
        case EquationNumber:
            return Tr::tr("“%1” is read as a factor. If it is the equation's number, remove it.");
        case GluedDerivative: return Tr::tr("“%1” is read as the name of one variable. You may mean %2.");
        case DottedName: return Tr::tr("“%1” is read as a name, and is never used. You may mean %2.");
        case UnusedStart: return Tr::tr("“%1” does not set a starting value. For that, write %2 = …");
        case HashInText: return Tr::tr("“%1” is read as a comment, and left out. To keep it, write %2.");
        case NotPeriodic:
            return Tr::tr("“%1” is an angle, but the equations change when it makes a full turn of 2π.");
        case ConstantE:
            return Tr::tr("“e” is read as the number 2.718…. If it is a parameter, give it a value.");
        case PointIsDecimal:
            return Tr::tr("“%1” is read as %2: the point is a decimal point, not a thousands separator.");
        case KeywordAsName:
            return Tr::tr("This line declares a name “%1”. For the statement, leave out “=”.");
    }
    return {};
}

}  // namespace retrato
