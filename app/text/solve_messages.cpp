#include <QLocale>

#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "core/solve/faults.h"
#include "core/solve/underflow.h"

namespace retrato {

QString sentenceOf(SolveFault code) {
    switch (code) {
        case SolveFault::StepNotPositive: return Tr::tr("The step must be a number greater than 0.");
        case SolveFault::StepNotWhole:
            return Tr::tr("A difference equation moves in whole steps, so the step must be a whole number.");
        case SolveFault::TooManyRows:
            return Tr::tr("That would give more than %1 rows. Choose a longer step or a shorter time span.");
        case SolveFault::FixedStepsOfMap:
            return Tr::tr("A difference equation is iterated exactly, so it takes no method of integration.");
        case SolveFault::FixedStepsNotOrdinary:
            return Tr::tr("The fixed-step methods do not apply to a model with events or delays.");
        case SolveFault::ChanceWithDelays:
            return Tr::tr("With a delay, flows are not random events. Add a line such as: noise I = 0.1 I");
        case SolveFault::NoiseNeedsDiffusion:
            return Tr::tr("This model has no flows to jump along. Its noise needs the diffusion method.");
        case SolveFault::RunUndefined: return Tr::tr("A run becomes undefined or infinite at t = %1.");
        case SolveFault::RunPilesUp: return Tr::tr("In one run, infinitely many events come near t = %1.");
        case SolveFault::ChanceNeedsFlows:
            return Tr::tr(
                "Chance needs flows, such as S -> I : β S I, or a line such as noise x = 0.5. This model "
                "has no flows and no noise.");
        case SolveFault::ChanceNeedsOnlyFlows:
            return Tr::tr("Chance needs a model made of flows alone, but %1 has an equation of its own.");
        case SolveFault::BadPopulation: return Tr::tr("The population must be a number greater than 0.");
        case SolveFault::FractionsNeedPopulation:
            return Tr::tr(
                "The starting values look like fractions, but jumps count individuals. Give the head count "
                "in a line such as: population 1000");
        case SolveFault::BadRuns: return Tr::tr("The number of runs must be a whole number from 1 to %1.");
        case SolveFault::StartNotWhole:
            return Tr::tr("%1 does not start at a whole number of individuals, so it is rounded to %2.");
        case SolveFault::StartTooLarge:
            return Tr::tr(
                "%1 starts with too many individuals to count one by one. Use the diffusion method.");
        case SolveFault::StartNegative: return Tr::tr("%1 starts below 0, so it cannot count individuals.");
        case SolveFault::TooManyEventsInAll:
            return Tr::tr(
                "The runs would need more than %1 events in all. Use fewer runs, a smaller population or the "
                "diffusion method.");
        case SolveFault::BadRate:
            return Tr::tr("The rate of the flow %1 is undefined or infinite at t = %2.");
        case SolveFault::TooManyEvents:
            return Tr::tr(
                "A run needs more than %1 events; it had reached t = %2. Use the diffusion method, a "
                "smaller population or a shorter time span.");
        case SolveFault::TooManyDiffusionSteps:
            return Tr::tr(
                "A run needs more than %1 steps; it had reached t = %2. Use a shorter time span, or "
                "slow down the fastest flows.");
    }
    return {};
}

QString describe(Ending ending, double time) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const QString when = locale.toString(time, 'g', 6);
    switch (ending) {
        case Ending::Finished: return {};
        case Ending::BlowUp:
            return Tr::tr("The orbit blows up: it grows without bound near t = %1.").arg(when);
        case Ending::LeftDomain:
            return Tr::tr("The orbit leaves the domain at t = %1: the equations are undefined beyond it.")
                .arg(when);
        case Ending::LeftBox: return Tr::tr("The orbit leaves the region on view at t = %1.").arg(when);
        case Ending::Stopped: return Tr::tr("The orbit was stopped at t = %1.").arg(when);
        case Ending::Stalled:
            return Tr::tr("The orbit cannot be followed beyond t = %1, where the steps shrink to nothing.")
                .arg(when);
        case Ending::OutOfBudget:
            return Tr::tr("The orbit was given up at t = %1, as it takes too many steps.").arg(when);
        case Ending::Zeno:
            return Tr::tr("The orbit ends at t = %1, where infinitely many events come in a finite time.")
                .arg(when);
        case Ending::Irreversible:
            return Tr::tr("An orbit with events or delays cannot be followed backwards in time.");
    }
    return {};
}

QString caveatOf(const System& system, const Vector& start, const Orbit& orbit) {
    if (orbit.ending() != Ending::Finished) return describe(orbit.ending(), orbit.endTime());
    const std::optional<int> lost = lostToUnderflow(system, start, orbit);
    if (!lost) return {};
    return Tr::tr("%1 fell below 1e-300 and was taken as 0. In exact arithmetic it would grow again.")
        .arg(toQt(system.model().variables[*lost].name));
}

QString nameOf(FixedMethod method) {
    switch (method) {
        case FixedMethod::Euler: return Tr::tr("Euler");
        case FixedMethod::Heun: return Tr::tr("Heun");
        case FixedMethod::Midpoint: return Tr::tr("Midpoint");
        case FixedMethod::Taylor: return Tr::tr("Taylor 2");
        case FixedMethod::RungeKutta: return Tr::tr("Runge–Kutta 4");
    }
    return {};
}

}  // namespace retrato
