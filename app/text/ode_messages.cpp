#include "app/text/messages.h"
#include "core/xpp/faults.h"

namespace retrato {

QString sentenceOf(OdeFault code) {
    using enum OdeFault;
    switch (code) {
        case Integral: return Tr::tr("“%1”: integral (Volterra) equations are not supported.");
        case Noise: return Tr::tr("“%1”: random numbers are not supported, other than by “wiener”.");
        case Markov: return Tr::tr("“%1”: Markov processes, a kind of noise, are not supported.");
        case NoiseNotLinear:
            return Tr::tr("The noise “%1” must enter a differential equation as a factor, with no delay.");
        case TableFile:
            return Tr::tr(
                "The table “%1” must be a file beside the model that holds a count, two limits and then the "
                "values.");
        case Algebraic: return Tr::tr("“%1”: algebraic equations are not supported.");
        case Unsupported: return Tr::tr("XPPAUT's “%1” is not supported.");
        case UnknownLine: return Tr::tr("“%1” does not begin any XPPAUT statement that can be read.");
        case BadArray:
            return Tr::tr(
                "“%1” is not a simple array. Use x[1..9] on the left, and [j], [j+1], [j-1] or [j*2] on the "
                "right.");
        case NotWhole:
            return Tr::tr(
                "“%1” needs whole numbers that do not change, and must stay within the names declared.");
        case UsedTooEarly:
            return Tr::tr(
                "“%1” is used before its line, so XPPAUT would take its value from the step before. Move its "
                "line up.");
        case Backward: return Tr::tr("“%1” must be greater than 0: time runs forward.");
        case TooLargeToExport:
            return Tr::tr(
                "XPPAUT reads at most %1 parameters, and %2 variables and quantities. This model has more.");
        case LineSkipped:
            return Tr::tr("The line that begins with “%1” is no statement, and is taken for a comment.");
        case ItemSkipped: return Tr::tr("“%1” sets nothing that can be used, and is passed over.");
        case EndsEarly:
            return Tr::tr(
                "XPPAUT takes “%1” for “done”, so nothing after it is read. If it is a comment, put # before "
                "it.");
        case NumberCut:
            return Tr::tr("%1=%2 is read as %3, as in XPPAUT, which takes only the first number of a value.");
        case Infinite: return Tr::tr("“%1” is infinite, and is read as %2.");
        case GivenTwice: return Tr::tr("“%1” is given again. The last value counts.");
        case OddPrecedence:
            return Tr::tr(
                "“%1” is read as %2, as in XPPAUT, where powers and comparisons bind first and from the "
                "left.");
    }
    return {};
}

}  // namespace retrato
