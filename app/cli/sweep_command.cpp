#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "core/epidemic/elasticities.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr int sweepDigits = 6;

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

QJsonObject jsonOf(const Model& model, const CycleExtent& extent) {
    Vector least;
    Vector greatest;
    for (const Range& range : extent.bounds) {
        least.push_back(range.low);
        greatest.push_back(range.high);
    }
    return {{"value", extent.value},
            {"period", extent.period},
            {"min", toJson(model, least)},
            {"max", toJson(model, greatest)}};
}

QJsonObject jsonOf(const Model& model, const CycleBranch& branch) {
    QJsonArray points;
    for (const CycleExtent& extent : branch.extents) points.append(jsonOf(model, extent));
    return {{"stability", idOf(branch.stable ? Stability::Stable : Stability::Unstable)}, {"points", points}};
}

QJsonObject jsonOf(const Model& model, const CycleBifurcation& point) {
    constexpr std::array ids{"fold-of-cycles", "period-doubling", "neimark-sacker", "homoclinic",
                             "saddle-node-on-cycle"};
    QJsonObject json = jsonOf(model, point.at);
    json["kind"] = ids[static_cast<size_t>(point.kind)];
    if (point.kind >= CycleBifurcation::Kind::Homoclinic) json.remove("period");
    return json;
}

/// The branches of cycles in the order that JSON has always given: each by rising value.
std::vector<CycleBranch> risingBranches(const CycleDiagram& cycles) {
    std::vector<CycleBranch> branches = cycles.branches;
    for (CycleBranch& branch : branches) {
        if (branch.extents.front().value > branch.extents.back().value) std::ranges::reverse(branch.extents);
    }
    return branches;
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
    for (const CycleBranch& branch : risingBranches(diagram.cycles)) cycles.append(jsonOf(model, branch));
    QJsonArray cyclePoints;
    for (const CycleBifurcation& point : diagram.cycles.points) cyclePoints.append(jsonOf(model, point));
    for (const Diagnostic& warning : diagram.sweep.warnings) warnings.append(describe(warning));
    return {{"parameter", toQt(model.parameters[diagram.sweep.parameter].name)},
            {"branches", branches},
            {"points", points},
            {"degenerate_points", degenerate},
            {"thresholds", thresholds},
            {"cycle_branches", cycles},
            {"cycle_points", cyclePoints},
            {"warnings", warnings}};
}

QString sweepNumber(double value) { return toPlainText(tex::number(value, sweepDigits)); }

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
                   .arg(nameOf(middle.stability), name, sweepNumber(values.low), sweepNumber(values.high),
                        sweepNumber(middle.value), toPlainText(stateFormula(model, middle.state)))
            << '\n';
    }
}

void printForPeople(QTextStream& out, const Model& model, const BifurcationDiagram& diagram) {
    const Sweep& found = diagram.sweep;
    const QString name = toQt(model.parameters[found.parameter].name);
    out << Tr::tr("Bifurcations for %1 from %2 to %3")
               .arg(name, sweepNumber(found.range.low), sweepNumber(found.range.high))
        << '\n';
    for (const Bifurcation& point : found.points) {
        out << "  " << Tr::tr("%1 at %2 = %3").arg(nameOf(point), name, sweepNumber(point.value)) << "\n    "
            << toPlainText(stateFormula(model, point.state, sweepDigits)) << '\n';
    }
    for (const CycleBifurcation& point : diagram.cycles.points)
        out << "  " << Tr::tr("%1 at %2 = %3").arg(nameOf(point.kind), name, sweepNumber(point.at.value))
            << '\n';
    if (found.points.empty() && diagram.cycles.points.empty())
        out << "  " << Tr::tr("None was found.") << '\n';
    for (const double value : diagram.thresholds)
        out << Tr::tr("%1 at %2 = %3").arg(Tr::tr("R₀ = 1"), name, sweepNumber(value)) << '\n';
    if (!found.branches.empty()) out << Tr::tr("Branches") << '\n';
    for (int number = 0; const DiagramBranch& branch : found.branches) {
        out << "  " << (branch.closed ? Tr::tr("branch %1, closed") : Tr::tr("branch %1")).arg(++number)
            << '\n';
        printBranch(out, model, name, branch);
    }
    if (!diagram.cycles.branches.empty())
        out << (model.discrete ? Tr::tr("Periodic orbits") : Tr::tr("Limit cycles")) << '\n';
    for (const CycleBranch& branch : risingBranches(diagram.cycles)) {
        out << "  "
            << Tr::tr("%1 for %2 from about %3 to %4")
                   .arg(nameOf(branch.stable ? Stability::Stable : Stability::Unstable), name,
                        sweepNumber(branch.extents.front().value), sweepNumber(branch.extents.back().value))
            << '\n';
    }
    for (const Diagnostic& warning : found.warnings)
        out << Tr::tr("warning: %1").arg(describe(warning)) << '\n';
}

std::pair<int, Range> readSwept(const Model& model, const QString& text) {
    const auto [name, range] = readRange(text, "--vary");
    const int parameter = model.parameterIndex(name);
    if (parameter < 0) {
        QStringList known;
        for (const Parameter& other : model.parameters) known << toQt(other.name);
        throw Failure(known.isEmpty()
                          ? Tr::tr("--vary: %1 is not a parameter; the model has none.").arg(toQt(name))
                          : Tr::tr("--vary: %1 is not a parameter. The model has %2.")
                                .arg(toQt(name), known.mid(0, 20).join(", ")));
    }
    return {parameter, range};
}

void printCurves(Invocation& call, const QStringList& names, const BifurcationSet& found) {
    const auto placeOf = [&](Point at) {
        return QString("%1 = %2, %3 = %4").arg(names[0], sweepNumber(at.x), names[1], sweepNumber(at.y));
    };
    for (const CodimensionTwoPoint& point : found.points)
        call.out << Tr::tr("%1 at %2", "a kind of bifurcation, and its value")
                        .arg(nameOf(point.kind), placeOf(point.values))
                 << '\n';
    for (const BifurcationCurve& curve : found.curves)
        call.out << Tr::tr("%1: a curve from %2 to %3")
                        .arg(nameOf(curve.kind), placeOf(curve.points.front()), placeOf(curve.points.back()))
                 << '\n';
    if (found.curves.empty()) call.out << Tr::tr("None was found.") << '\n';
    for (const Diagnostic& warning : found.warnings)
        call.out << Tr::tr("warning: %1").arg(describe(warning)) << '\n';
}

void sweepPlane(Invocation& call, const System& system, std::pair<int, Range> across,
                std::pair<int, Range> up) {
    constexpr std::array ids{"cusp", "bogdanov-takens", "bautin"};
    const Model& model = system.model();
    const QStringList names{toQt(model.parameters[across.first].name), toQt(model.parameters[up.first].name)};
    const BifurcationSet found =
        bifurcationCurves(system, across.first, up.first, {across.second, up.second});
    if (!call.has("json")) return printCurves(call, names, found);
    const auto valuesOf = [&](Point at) { return QJsonObject{{names[0], at.x}, {names[1], at.y}}; };
    QJsonArray curves;
    for (const BifurcationCurve& curve : found.curves) {
        QJsonArray points;
        for (const Point at : curve.points) points.append(valuesOf(at));
        curves.append(QJsonObject{{"kind", idOf(curve.kind)}, {"points", points}});
    }
    QJsonArray points;
    for (const CodimensionTwoPoint& point : found.points)
        points.append(QJsonObject{{"kind", ids[static_cast<size_t>(point.kind)]},
                                  {"values", valuesOf(point.values)},
                                  {"state", toJson(model, point.state)}});
    QJsonArray warnings;
    for (const Diagnostic& warning : found.warnings) warnings.append(describe(warning));
    call.print({{"parameters", QJsonArray::fromStringList(names)},
                {"curves", curves},
                {"codim2_points", points},
                {"warnings", warnings}});
}

void runSweep(Invocation& call) {
    Study study(call.scene());
    const Model& model = study.model();
    const auto [parameter, range] = readSwept(model, call.text("vary"));
    // Of two ranges for one parameter, the last counts.
    if (const auto first = readSwept(model, call.all("vary").front()); first.first != parameter) {
        if (call.all("vary").size() > 2) throw Failure(Tr::tr("--vary: at most two parameters can vary."));
        return sweepPlane(call, study.system(), first, {parameter, range});
    }
    BifurcationDiagram diagram{sweep(study.system(), parameter, range)};
    diagram.cycles = sweepCycles(study.system(), diagram.sweep);
    std::ranges::copy(diagram.cycles.warnings, std::back_inserter(diagram.sweep.warnings));
    if (!diagram.sweep.sets.empty()) diagram.thresholds = thresholdsAlong(study.system(), parameter, range);
    if (call.has("json")) return call.print(jsonOf(model, diagram));
    printForPeople(call.out, model, diagram);
}

const Registered<Command> sweepCommand({
    .order = 40,
    .name = "sweep",
    .arguments = "MODEL",
    .summary =
        [] {
            return Tr::tr(
                "Follow the equilibria and cycles as a parameter varies, and find the bifurcations.");
        },
    .options = []() -> QList<QCommandLineOption> {
        return {{"vary",
                 Tr::tr("The parameter and its range, such as β=0:2. Give two for curves of bifurcations."),
                 "NAME=LOW:HIGH"},
                {"json", Tr::tr("Print JSON.")}};
    },
    .run = runSweep,
});

}  // namespace
}  // namespace retrato
