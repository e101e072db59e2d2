#include <QJsonArray>

#include "app/cli/command.h"
#include "app/study/symbolic_results.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

void writeFirstIntegral(Study& study, Report& report) {
    const Latest<std::optional<FirstIntegral>> latest = firstIntegralOf(study);
    if (latest.value == nullptr || !*latest.value) return;
    const FirstIntegral& integral = **latest.value;
    report.json["first_integral"] =
        explicitText(integral.form.plain, integral.totals, integral.graph, study.system());
    report.lines << Tr::tr("First integral: %1").arg(report.json["first_integral"].toString());
}

void writeSymbolic(Study& study, Report& report) {
    if (!hasWorking(study.model())) return;
    const Working* working = workingOf(study).value;
    if (working == nullptr) return;
    const auto textOf = [&](const Term& formula) {
        return explicitText(formula, working->totals, working->graph, study.system());
    };
    QJsonArray points;
    QJsonArray others;
    for (const SymbolicEquilibrium& point : working->equilibria) {
        if (point.existence.never) continue;
        QJsonObject state;
        for (const auto& [variable, form] : point.state)
            state[toQt(study.model().variables[variable].name)] = textOf(form.plain);
        QJsonObject json{{"state", state}};
        if (point.trace) json["trace"] = textOf(point.trace->plain);
        if (point.determinant) json["determinant"] = textOf(point.determinant->plain);
        if (point.equation) json["equation"] = textOf(*point.equation);
        (point.free.empty() ? points : others) << json;
    }
    QJsonObject json{{"equilibria", points}, {"complete", working->complete}};
    if (!others.isEmpty()) json["implicit_equilibria"] = others;
    QJsonArray zeros;
    for (const int parameter : working->zero) zeros << toQt(study.model().parameters[parameter].name);
    if (!zeros.isEmpty()) json["taken_as_zero"] = zeros;
    report.json["symbolic"] = json;
}

const Registered<ReportPart> firstIntegralPart({.order = 280, .write = writeFirstIntegral});
const Registered<ReportPart> symbolicPart({.order = 285, .write = writeSymbolic});

}  // namespace
}  // namespace retrato
