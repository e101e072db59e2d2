#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/dynamics_results.h"
#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "core/equilibria/faults.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr int reportDigits = 6;

QJsonObject jsonOf(const System& system, const Equilibrium& equilibrium) {
    const bool decided = equilibrium.stability != Stability::Undecided;
    QJsonObject json{{"state", toJson(system.model(), equilibrium.state)},
                     {"eigenvalues", toJson(equilibrium.eigenvalues)},
                     {"kind", idOf(equilibrium.kind)},
                     {"stability", idOf(equilibrium.stability)},
                     {"grounds", idOf(decided ? equilibrium.reason.grounds : Grounds::Undecided)}};
    if (decided) json["criterion"] = idOf(equilibrium.reason.criterion);
    if (const auto period = oscillationPeriod(system, equilibrium)) json["oscillation_period"] = *period;
    if (equilibrium.floquet) json["multipliers"] = json["eigenvalues"];
    if (equilibrium.beyondEvent) json["beyond_event"] = true;
    if (equilibrium.eigenvalues.size() == 2 && !equilibrium.delayed) {
        json["trace"] = trace(equilibrium.jacobian);
        json["determinant"] = determinant(equilibrium.jacobian);
    }
    return json;
}

QJsonObject jsonOf(const Model& model, const EquilibriumSet& set) {
    QJsonArray points;
    QJsonArray stability;
    for (const Vector& point : set.points) points.append(toJson(model, point));
    for (const Stability across : set.stability) stability.append(idOf(across));
    return {{"dimension", set.dimension},
            {set.dimension == 1 ? "points" : "samples", points},
            {"normal_stability", stability},
            {"sliding", set.sliding}};
}

void writeEquilibria(Study& study, Report& report) {
    const Model& model = study.model();
    const Equilibria& equilibria = equilibriaOf(study);
    report.lines << (model.discrete ? Tr::tr("Fixed points") : Tr::tr("Equilibria"));
    const auto write = [&](const Equilibrium& point, const QString& title) {
        report.lines << "  " + title << "    " + toPlainText(stateFormula(model, point.state, reportDigits));
        for (const Formula& line : detailsOf(study.system(), point, 12, reportDigits))
            report.lines << "    " + toPlainText(line);
        return jsonOf(study.system(), point);
    };
    QJsonArray points;
    for (const Equilibrium& point : equilibria.points) points.append(write(point, titleOf(model, point)));
    QJsonArray pseudo;
    for (const Equilibrium& point : equilibria.pseudo) pseudo.append(write(point, pseudoTitleOf(point)));
    QJsonArray sets;
    for (const EquilibriumSet& set : equilibria.sets) {
        sets.append(jsonOf(model, set));
        report.lines << "  " + toPlainText(titleOf(model, set));
        for (const auto& stretch : stretchesOf(model, set))
            report.lines << "    " + toPlainText(stretch.second);
    }
    const bool proven =
        equilibria.proven && isComplete(equilibria, study.system(), boxOf(study), cyclesInBox(study).cycles);
    report.lines << "  " + completenessOf(equilibria, proven);
    if (!pseudo.isEmpty()) report.json["pseudo_equilibria"] = pseudo;
    report.json["equilibria"] = points;
    report.json["equilibrium_sets"] = sets;
    report.json["equilibria_complete"] = proven;
    for (const Diagnostic& warning : equilibria.warnings) report.warnings << describe(warning);
}

void writeNullclines(Study& study, Report& report) {
    const Plane& plane = planeOf(study);
    if (plane.isLine() || study.model().hasDelays()) return;
    QJsonObject nullclines;
    for (int axis = 0; axis < 2; ++axis) {
        const std::string& name = (axis == 0 ? plane.x() : plane.y()).name;
        const ZeroCurves& curves = nullclineOf(study, axis);
        QJsonArray lines;
        for (const Polyline& line : curves.lines) {
            QJsonArray points;
            for (const Point point : line) points.append(QJsonArray{point.x, point.y});
            lines.append(points);
        }
        nullclines[toQt(name)] = lines;
        if (!curves.finished) report.warnings << describe({PortraitFault::NullclineOutOfBudget, {}, {name}});
        if (curves.fillsArea) report.warnings << describe({PortraitFault::NullclineFillsArea, {}, {name}});
    }
    report.json["nullclines"] = nullclines;
}

void writeDulac(Study& study, Report& report) {
    const Plane& plane = planeOf(study);
    if (!isPlanarFlow(study.model()) || plane.isSlice() || plane.isLine()) return;
    const DulacResult* tested = dulacOf(study).value;
    if (tested == nullptr) return;
    const DulacResult result = reconciledDulac(study, *tested, cyclesInBox(study).cycles);
    const bool excluded = result.verdict == DulacResult::Verdict::NoCycles;
    report.json["dulac"] = excluded ? "no-cycles" : "inconclusive";
    if (excluded) report.json["dulac_shown_by"] = result.proven ? "intervals" : "samples";
    if (!excluded && !study.model().dulac) return;
    report.lines << Tr::tr("Bendixson–Dulac with the weight %1, inside the ranges and the feasible region")
                        .arg(dulacWeightOf(study))
                 << "  " + verdictOf(result);
    if (excluded && !result.proven)
        report.warnings << Tr::tr("In part of the region, Dulac's test only sampled the sign.");
}

const Registered<ReportPart> equilibriaPart({.order = 200, .write = writeEquilibria});
const Registered<ReportPart> nullclinesPart({.order = 210, .write = writeNullclines});
const Registered<ReportPart> dulacPart({.order = 220, .write = writeDulac});

}  // namespace
}  // namespace retrato
