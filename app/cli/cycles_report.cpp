#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"

namespace retrato {
namespace {

constexpr int shownDigits = 6;

QString scopeOfSearch(const System& system, bool found) {
    if (system.discrete() && found) {
        return Tr::tr("Found by a numerical search, up to period %1 if stable and 4 if not.")
            .arg(longestSubharmonic);
    }
    if (system.hasDelays()) {
        return found ? Tr::tr("With a delay, only attracting cycles are searched for.")
                     : Tr::tr("A numerical search found no attracting cycle.");
    }
    return found ? Tr::tr("Found by a numerical search.") : Tr::tr("A numerical search found none.");
}

void writeCycles(Study& study, Report& report) {
    const System& system = study.system();
    const Cycles& found = cyclesInBox(study);
    for (const Diagnostic& warning : found.warnings) report.warnings << describe(warning);
    if (!found.searched) return;
    QJsonArray cycles;
    QStringList lines{cyclesHeading(system)};
    for (const Cycle& cycle : found.cycles) {
        QJsonObject json{{"period", cycle.period},
                         {"stability", idOf(cycle.stability)},
                         {"multipliers", toJson(cycle.multipliers)},
                         {"state", toJson(study.model(), cycle.state)}};
        if (cycle.semistable) json["semistable"] = true;
        if (cycle.turns != 0) json["turns"] = cycle.turns;
        cycles.append(json);
        lines << "  " + nameOf(system, cycle) << "    " + toPlainText(figuresOf(cycle, shownDigits))
              << "    " + toPlainText(stateFormula(study.model(), cycle.state, shownDigits));
    }
    report.json["cycles"] = cycles;
    if (!mayCycle(study.model())) return;
    report.lines << lines << "  " + scopeOfSearch(system, !cycles.isEmpty());
}

const Registered<ReportPart> cyclesPart({.order = 300, .write = writeCycles});

}  // namespace
}  // namespace retrato
