#include "app/text/messages.h"
#include "core/epidemic/faults.h"

namespace retrato {

QString sentenceOf(EpidemicFault code) {
    using enum EpidemicFault;
    switch (code) {
        case NoInfected:
            return Tr::tr(
                "There is no R₀, as the model names no infected compartments. Add a line such as “infected "
                "I”.");
        case NoNewInfections:
            return Tr::tr(
                "There is no R₀, as no flow or term brings the uninfected into an infected compartment. Say "
                "what the new infections are with a line such as “incidence I = β (1 - I) I”.");
        case TooManyTerms:
            return Tr::tr(
                "There is no R₀, as the equation of %1 has too many terms to search for new infections. Say "
                "what they are with a line “incidence %1 = …”.");
        case InfectionImported:
            return Tr::tr(
                "There is no R₀, as there is no disease-free state: %1 changes even while nobody is "
                "infected.");
        case InfectionUnprompted:
            return Tr::tr(
                "There is no R₀, as %2 feeds %1 even while nobody is infected. If %2 carries the infection, "
                "list it under “infected”.");
        case NoDiseaseFreeState:
            return Tr::tr(
                "There is no R₀, as no disease-free state was found: without the infection the population "
                "does not settle.");
        case NoPopulation:
            return Tr::tr(
                "There is no R₀, as the disease-free state has nobody in it: the population starts empty or "
                "dies out by itself. Give starting values, a total or births.");
        case DiseaseFreeUnstable:
            return Tr::tr(
                "There is no R₀, as the disease-free state is unstable even without the infection.");
        case NotSmooth:
            return Tr::tr(
                "There is no R₀, as the equation of %1 has no derivative at the disease-free state.");
        case NegativeInfections:
            return Tr::tr(
                "There is no R₀, as F has a negative entry: %2 makes the new infections of %1 negative.");
        case NegativeTransfer:
            return Tr::tr(
                "There is no R₀, as V has a positive entry off its diagonal: %2 drains %1 even while %1 is "
                "empty.");
        case Overdrawn: return Tr::tr("There is no R₀, as more leave %1 in one step than there are in it.");
        case NeverCleared:
            return Tr::tr(
                "There is no R₀, as V has no non-negative inverse: even with no new infections, the infected "
                "do not die away.");
        case NotPeriodic:
            return Tr::tr(
                "There is no R₀, as the rates change with time and no instant gives a threshold. If they "
                "repeat, add a line “period …”, which in a map must be a whole number.");
        case NoSeasonalThreshold:
            return Tr::tr("There is no R₀, as the search for the seasonal threshold did not converge.");
        case EpidemicFault::SeasonsWithDelays:
            return Tr::tr("R₀ is not worked out for a model with both delays and seasons or pulses.");
        case EpidemicFault::EventsWithoutInfection:
            return Tr::tr(
                "R₀ is not worked out, as a “when” can reset the population while nobody is infected.");
        case TooLargeForSeasons:
            return Tr::tr(
                "There is no R₀, as a disease-free state that follows the seasons is sought only for up to "
                "%1 variables.");
        case InProportions:
            return Tr::tr(
                "The population grows or shrinks without the disease, so R₀ tells whether the infected share "
                "of it grows, not their number.");
        case NoLinearIncidence:
            return Tr::tr(
                "New infections vanish faster than the infected do, so R₀ is 0. A large enough outbreak may "
                "still take hold.");
        case BeforeVaccination:
            return Tr::tr(
                "In the end nobody is left susceptible, even without the infection. R₀ is that of the "
                "population before anyone has left the susceptible, and the effective number at the start "
                "tells whether this outbreak grows.");
        case OutbreakCutShort:
            return Tr::tr(
                "The orbit ends before the time span does, so the figures of the outbreak cover only that "
                "part.");
        case EndemicNotFound:
            return Tr::tr("The search for an endemic equilibrium of the regions did not converge.");
        case TooLargeToClassify:
            return Tr::tr(
                "With more than %1 dimensions, equilibria are not classified. The disease-free and endemic "
                "states are given with the regions.");
        case PopulationsUnsettled:
            return Tr::tr(
                "The populations were not found to settle. Those given as settled are what travel alone "
                "would make of the starting ones.");
        case TravelVaries:
            return Tr::tr(
                "Travel changes with time or with the state. The graph of the regions shows it as it is at "
                "the start.");
    }
    return {};
}

}  // namespace retrato
