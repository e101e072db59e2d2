#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "core/epidemic/elasticities.h"
#include "core/numeric/points.h"

// The cycles of `analyze`, and the `sweep` command.
namespace retrato {
namespace {

constexpr int shownDigits = 6;

QString scopeOfSearch(const System& system, bool found) {
    if (system.discrete() && found) {
        return Tr::tr("Found by a numerical search, up to period %1 if stable and 4 if not.")
            .arg(longestSubharmonic);
    }
    if (system.dimension() > 2 && !system.dependsOnTime() && !system.discrete()) {
        return found ? Tr::tr("Only attracting cycles are searched for in three or more dimensions.")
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

QString idOf(Bifurcation::Kind kind) {
    switch (kind) {
        case Bifurcation::Kind::Fold: return "fold";
        case Bifurcation::Kind::Transcritical: return "transcritical";
        case Bifurcation::Kind::Pitchfork: return "pitchfork";
        case Bifurcation::Kind::Hopf: return "hopf";
        case Bifurcation::Kind::PeriodDoubling: return "period-doubling";
        case Bifurcation::Kind::NeimarkSacker: return "neimark-sacker";
        case Bifurcation::Kind::BorderCollision: return "border-collision";
        case Bifurcation::Kind::Degenerate: break;
    }
    return "degenerate";
}

QJsonObject jsonOf(const Model& model, const Bifurcation& point) {
    QJsonObject json{
        {"kind", idOf(point.kind)}, {"value", point.value}, {"state", toJson(model, point.state)}};
    if (point.direction)
        json["direction"] = point.direction == Bifurcation::Direction::Forward ? "forward" : "backward";
    if (point.criticality) {
        json["criticality"] =
            point.criticality == Bifurcation::Criticality::Supercritical ? "supercritical" : "subcritical";
    }
    if (point.kind == Bifurcation::Kind::Hopf) json["frequency"] = point.frequency;
    return json;
}

QJsonObject jsonOf(const Model& model, const DiagramBranch& branch) {
    QJsonArray points;
    for (const DiagramPoint& point : branch.points) {
        points.append(QJsonObject{{"value", point.value},
                                  {"state", toJson(model, point.state)},
                                  {"stability", idOf(point.stability)}});
    }
    return {{"closed", branch.closed}, {"points", points}};
}

QJsonObject jsonOf(const Model& model, const CycleBranch& branch) {
    QJsonArray points;
    for (const CycleExtent& extent : branch.extents) {
        Vector least;
        Vector greatest;
        for (const Range& range : extent.bounds) {
            least.push_back(range.low);
            greatest.push_back(range.high);
        }
        points.append(QJsonObject{{"value", extent.value},
                                  {"period", extent.period},
                                  {"min", toJson(model, least)},
                                  {"max", toJson(model, greatest)}});
    }
    return {{"stability", idOf(branch.stable ? Stability::Stable : Stability::Unstable)}, {"points", points}};
}

QJsonObject jsonOf(const Model& model, const BifurcationDiagram& diagram) {
    QJsonArray branches;
    QJsonArray points;
    QJsonArray degenerate;
    QJsonArray cycles;
    QJsonArray warnings;
    for (const DiagramBranch& branch : diagram.sweep.branches) branches.append(jsonOf(model, branch));
    for (const Bifurcation& point : diagram.sweep.points) {
        (point.kind == Bifurcation::Kind::Degenerate ? degenerate : points).append(jsonOf(model, point));
    }
    QJsonArray thresholds;
    for (const double value : diagram.thresholds) thresholds.append(value);
    for (const CycleBranch& branch : diagram.cycles) cycles.append(jsonOf(model, branch));
    for (const Diagnostic& warning : diagram.sweep.warnings) warnings.append(describe(warning));
    return {{"parameter", toQt(model.parameters[diagram.sweep.parameter].name)},
            {"branches", branches},
            {"points", points},
            {"degenerate_points", degenerate},
            {"thresholds", thresholds},
            {"cycle_branches", cycles},
            {"warnings", warnings}};
}

QString plain(double value) { return toPlainText(tex::number(value, shownDigits)); }

void printBranch(QTextStream& out, const Model& model, const QString& name, const DiagramBranch& branch) {
    const auto& points = branch.points;
    for (size_t first = 0, last = 0; first < points.size(); first = last) {
        Range values{points[first].value, points[first].value};
        for (; last < points.size() && points[last].stability == points[first].stability; ++last) {
            values = hull({values}, {{points[last].value, points[last].value}})[0];
        }
        const DiagramPoint& middle = points[(first + last) / 2];
        out << "    "
            << Tr::tr("%1 for %2 from %3 to %4; at %5, %6")
                   .arg(nameOf(middle.stability), name, plain(values.low), plain(values.high),
                        plain(middle.value), toPlainText(stateFormula(model, middle.state)))
            << '\n';
    }
}

void printForPeople(QTextStream& out, const Model& model, const BifurcationDiagram& diagram) {
    const Sweep& found = diagram.sweep;
    const QString name = toQt(model.parameters[found.parameter].name);
    out << Tr::tr("Bifurcations for %1 from %2 to %3")
               .arg(name, plain(found.range.low), plain(found.range.high))
        << '\n';
    for (const Bifurcation& point : found.points) {
        out << "  " << Tr::tr("%1 at %2 = %3").arg(nameOf(point), name, plain(point.value)) << "\n    "
            << toPlainText(stateFormula(model, point.state, shownDigits)) << '\n';
    }
    if (found.points.empty()) out << "  " << Tr::tr("None was found.") << '\n';
    for (const double value : diagram.thresholds)
        out << Tr::tr("%1 at %2 = %3").arg(Tr::tr("R₀ = 1"), name, plain(value)) << '\n';
    if (!found.branches.empty()) out << Tr::tr("Branches") << '\n';
    for (int number = 0; const DiagramBranch& branch : found.branches) {
        out << "  " << (branch.closed ? Tr::tr("branch %1, closed") : Tr::tr("branch %1")).arg(++number)
            << '\n';
        printBranch(out, model, name, branch);
    }
    if (!diagram.cycles.empty()) out << Tr::tr("Limit cycles") << '\n';
    for (const CycleBranch& branch : diagram.cycles) {
        out << "  "
            << Tr::tr("%1 for %2 from about %3 to %4")
                   .arg(nameOf(branch.stable ? Stability::Stable : Stability::Unstable), name,
                        plain(branch.extents.front().value), plain(branch.extents.back().value))
            << '\n';
    }
    for (const Diagnostic& warning : found.warnings)
        out << Tr::tr("warning: %1").arg(describe(warning)) << '\n';
}

void runSweep(Invocation& call) {
    Study study(call.scene());
    const Model& model = study.model();
    const auto [name, range] = readRange(call.text("vary"), "--vary");
    const int parameter = model.parameterIndex(name);
    if (parameter < 0) {
        QStringList known;
        for (const Parameter& other : model.parameters) known << toQt(other.name);
        throw Failure(known.isEmpty()
                          ? Tr::tr("--vary: %1 is not a parameter; the model has none.").arg(toQt(name))
                          : Tr::tr("--vary: %1 is not a parameter. The model has %2.")
                                .arg(toQt(name), known.mid(0, 20).join(", ")));
    }
    BifurcationDiagram diagram{sweep(study.system(), parameter, range)};
    diagram.cycles = sweepCycles(study.system(), diagram.sweep);
    if (!diagram.sweep.sets.empty()) diagram.thresholds = thresholdsAlong(study.system(), parameter, range);
    if (call.has("json")) return call.print(jsonOf(model, diagram));
    printForPeople(call.out, model, diagram);
}

const Registered<ReportPart> cyclesPart({.order = 300, .write = writeCycles});

const Registered<Command> sweepCommand({
    .order = 40,
    .name = "sweep",
    .arguments = "MODEL",
    .summary =
        [] { return Tr::tr("Follow the equilibria as a parameter varies, and find the bifurcations."); },
    .options = []() -> QList<QCommandLineOption> {
        return {{"vary", Tr::tr("The parameter and its range, such as β=0:2."), "NAME=LOW:HIGH"},
                {"json", Tr::tr("Print JSON.")}};
    },
    .run = runSweep,
});

}  // namespace
}  // namespace retrato
