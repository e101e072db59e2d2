#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/views/phase/phase.h"
#include "core/dynamics/faults.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

struct Fates {
    std::shared_ptr<const LimitFinder> finder;
    Limit omega;
    std::optional<Limit> alpha;  ///< a map may have no past
    Connection connection = Connection::None;
};

Latest<Fates> fatesOf(Study& study, const Latest<Structure>& structure) {
    if (structure.stale) return {study.previous<Fates>("fates"), true};
    const Vector start = orbitStart(study, selectedOrbitIndex(study));
    const double from = study.system().timeSpan().low;
    return study.slow<Fates>("fates", Key(structure.value->key, start, from), Tr::tr("Limit sets"),
                             [finder = structure.value->finder, start, from](const SlowRun<Fates>& run) {
                                 Fates fates{finder,
                                             finder->of(start, from, TimeDirection::Future, run.control)};
                                 if (finder->system().discrete() || finder->system().hasEvents())
                                     return fates;
                                 fates.alpha = finder->of(start, from, TimeDirection::Past, run.control);
                                 fates.connection = finder->connection(start, *fates.alpha, fates.omega);
                                 return fates;
                             });
}

void writeCycles(const System& system, const std::vector<Cycle>& cycles, Sheet& sheet) {
    constexpr size_t mostListed = 6;
    if (!cycles.empty())
        sheet.blocks.emplace_back(Sheet::Line{tex::text(cyclesHeading(system)), Style::Heading});
    for (size_t k = 0; k < std::min(cycles.size(), mostListed); ++k) {
        const Cycle& cycle = cycles[k];
        sheet.blocks.emplace_back(Sheet::Line{.text = tex::text(nameOf(system, cycle)),
                                              .colour = colourOf(cycle.stability),
                                              .bullet = shapeOf(cycle.stability)});
        sheet.blocks.emplace_back(Sheet::Line{.text = figuresOf(cycle), .indent = 1});
    }
    if (cycles.size() > mostListed) {
        sheet.blocks.emplace_back(
            Sheet::Line{tex::text(Tr::tr("%1 were found in all.").arg(cycles.size())), Style::Small});
    }
}

void writeLimits(Study& study, Sheet& sheet) {
    writeCycles(study.system(), presentCycles(study), sheet);
    const Latest<Structure> structure = structureOf(study);
    if (structure.value == nullptr) return;
    for (const Diagnostic& warning : structure.value->warnings) {
        // The equilibria above have asked for a period already.
        if (structure.stale || warning.code == Fault(DynamicsFault::NoPeriod)) continue;
        sheet.blocks.emplace_back(Sheet::Line{tex::text(describe(warning)), Style::Small});
    }
    if (study.system().dimension() > mostCycleDimensions || study.system().hasDelays() ||
        shownOrbits(study.scene()).empty())
        return;
    const Latest<Fates> fates = fatesOf(study, structure);
    if (fates.value == nullptr) return;

    sheet.blocks.emplace_back(Sheet::Line{tex::text(Tr::tr("The selected orbit")), Style::Heading});
    // The limits of other values may no longer exist, so only their lines are kept.
    const auto say = [&](const QString& pattern, const Limit& limit) {
        const Formula phrase = fates.stale ? tex::text("…") : limitPhrase(*fates.value->finder, limit);
        sheet.blocks.emplace_back(Sheet::Line{tex::sentence(pattern, {phrase})});
    };
    say(Tr::tr("ω-limit: %1"), fates.value->omega);
    if (fates.value->alpha) say(Tr::tr("α-limit: %1"), *fates.value->alpha);
    if (fates.stale || fates.value->connection == Connection::None) return;
    const QString name =
        fates.value->connection == Connection::Homoclinic
            ? Tr::tr(
                  "It is homoclinic, as far as integration can tell: it returns to the equilibrium that it "
                  "left.")
            : Tr::tr("It is heteroclinic, as far as integration can tell: it joins two equilibria.");
    sheet.blocks.emplace_back(Sheet::Line{tex::text(name)});
}

const Registered<SummaryPart> limitsPart({.order = 300, .write = writeLimits});

}  // namespace
}  // namespace retrato
