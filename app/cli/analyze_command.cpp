#include <QJsonArray>

#include "app/cli/command.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

void analyze(Invocation& call) {
    Study study(call.scene());
    Report report;
    for (const Diagnostic& warning : study.model().warnings) report.warnings << describe(warning);
    for (const ReportPart& part : Registered<ReportPart>::all()) part.write(study, report);
    report.warnings.removeDuplicates();

    if (call.has("json")) {
        report.json.insert("warnings", QJsonArray::fromStringList(report.warnings));
        return call.print(report.json);
    }
    if (const QString title = localized(study.model().title); !title.isEmpty()) call.out << title << "\n\n";
    for (const QString& line : report.lines) call.out << line << '\n';
    for (const QString& warning : report.warnings) call.out << Tr::tr("warning: %1").arg(warning) << '\n';
}

const Registered<Command> analyzeCommand({
    .order = 20,
    .name = "analyze",
    .arguments = "MODEL",
    .summary = [] { return Tr::tr("Find equilibria, nullclines, cycles and R₀."); },
    .options = []() -> QList<QCommandLineOption> { return {{"json", Tr::tr("Print JSON.")}}; },
    .run = analyze,
});

}  // namespace
}  // namespace retrato
