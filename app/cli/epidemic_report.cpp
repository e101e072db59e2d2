#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/epidemic_results.h"
#include "app/text/messages.h"
#include "app/views/epidemic/wording.h"

namespace retrato {
namespace {

constexpr int digits = 6;

void warn(Report& report, const std::vector<Diagnostic>& warnings) {
    for (const Diagnostic& warning : warnings) {
        if (!report.warnings.contains(describe(warning))) report.warnings << describe(warning);
    }
}

void addIndented(Report& report, const std::vector<Formula>& lines) {
    for (const Formula& line : lines) report.lines << "  " + toPlainText(line);
}

void writeR0(Study& study, Report& report) {
    if (!hasInfected(study.model())) return;
    const NextGeneration& threshold = nextGenerationOf(study);
    warn(report, threshold.warnings);
    if (const std::optional<double> atStart = outbreakOf(study, 0).reproductionAtStart)
        report.json["r_start"] = *atStart;
    if (threshold.fault) return warn(report, {*threshold.fault});
    report.json["r0"] = *threshold.r0;
    if (threshold.alternating) report.json["r0_host_to_host"] = *threshold.r0 * *threshold.r0;
    report.json["disease_free"] = toJson(study.model(), threshold.diseaseFree);
    report.lines << toPlainText(r0Equation(study, digits));
    addIndented(report, r0Remarks(threshold, digits));
}

void reportOutbreak(Study& study, Report& report) {
    if (!hasInfected(study.model())) return;
    const Outbreak& outbreak = outbreakOf(study, 0);
    QJsonObject json{{"peak", outbreak.peak},
                     {"peak_time", outbreak.peakTime},
                     {"final", toJson(study.model(), outbreak.final)}};
    QJsonArray counted;
    for (const int variable : outbreak.counted) counted << toQt(study.model().variables[variable].name);
    json["peak_of"] = counted;
    if (outbreak.herdImmunity) json["herd_immunity"] = *outbreak.herdImmunity;
    if (outbreak.infections) json["final_size"] = *outbreak.infections;
    if (outbreak.vaccination) json["vaccination"] = *outbreak.vaccination;
    if (outbreak.doublingTime) json["doubling_time"] = *outbreak.doublingTime;
    report.json["outbreak"] = json;
    report.lines << Tr::tr("The outbreak from the starting values");
    addIndented(report, outbreakLines(study, 0, digits));
    warn(report, outbreak.warnings);
}

QJsonArray namesOf(const Model& model, const Mobility& mobility, const std::vector<int>& components) {
    QJsonArray lists;
    for (const int component : components) {
        QJsonArray names;
        for (const int region : mobility.components[component]) names << toQt(model.regions[region]);
        lists << names;
    }
    return lists;
}

void writeMobility(Study& study, Report& report) {
    const Model& model = study.model();
    if (model.regions.empty() || (model.grouped && model.moves.empty())) return;
    const Mobility& mobility = mobilityOf(study);
    const Latest<RegionalOutlook> latest = regionalOutlookOf(study);
    if (latest.value == nullptr) throw Failure(latest.error);
    const RegionalOutlook& outlook = *latest.value;
    report.lines << Tr::tr("Regions");
    addIndented(report, networkLines(model, mobility));
    QJsonObject settled;
    QJsonObject isolated;
    QJsonArray endemic;
    for (size_t k = 0; k < model.regions.size(); ++k) {
        const QString name = toQt(model.regions[k]);
        settled[name] = outlook.settled[k];
        if (outlook.fates[k] == Fate::Endemic) endemic << name;
        const QString heads = toPlainText(tex::number(outlook.settled[k], digits));
        if (!outlook.isolated[k]) {
            report.lines << "  " + Tr::tr("%1: population settles at %2").arg(name, heads);
            continue;
        }
        isolated[name] = *outlook.isolated[k];
        report.lines << "  " + Tr::tr("%1: population settles at %2; own R₀ = %3; %4")
                                   .arg(name, heads, toPlainText(tex::number(*outlook.isolated[k], digits)),
                                        nameOf(outlook.fates[k]));
    }
    std::vector<int> all;
    for (int k = 0; k < std::ssize(mobility.components); ++k) all.push_back(k);
    QJsonObject json{{"irreducible", mobility.irreducible()},
                     {"components", namesOf(model, mobility, all)},
                     {"sources", namesOf(model, mobility, mobility.sources)},
                     {"attractors", namesOf(model, mobility, mobility.attractors)},
                     {"settled", settled},
                     {"isolated_r0", isolated},
                     {"endemic", endemic}};
    if (outlook.endemic) json["endemic_state"] = toJson(model, *outlook.endemic);
    if (const auto global = globalStabilityOf(study.system(), nextGenerationOf(study), outlook)) {
        const char* verdicts[] = {"disease-free", "endemic", "inconclusive"};
        json["global_stability"] = verdicts[static_cast<int>(global->verdict)];
        addIndented(report, {globalStabilityLine(model, *global)});
    }
    report.json["mobility"] = json;
    warn(report, outlook.warnings);
}

const Registered<ReportPart> r0Part({.order = 100, .write = writeR0});
const Registered<ReportPart> outbreakReport({.order = 300, .write = reportOutbreak});
const Registered<ReportPart> mobilityPart({.order = 310, .write = writeMobility});

}  // namespace
}  // namespace retrato
