#include "app/cli/rows.h"

#include <cmath>

#include "app/text/csv.h"
#include "app/text/messages.h"
#include "core/solve/faults.h"

namespace retrato {

QCommandLineOption stepOption() {
    return {"step", Tr::tr("The time between rows (by default 1/500 of the span; 1 for a map)."), "H"};
}

Schedule rowTimes(const Invocation& call, const System& system, int most, std::optional<Range> over) {
    constexpr int defaultRows = 500;
    constexpr double roundingSlack = 1e-12;
    Range span = over.value_or(system.timeSpan());
    const double usual = system.discrete() ? 1 : span.width() / defaultRows;
    const double step = call.has("step") ? call.number("step") : usual;
    if (system.discrete()) {
        if (step > 0 && step != std::floor(step)) throw InputError(SolveFault::StepNotWhole);
        span.high = span.low + std::floor(span.width() * (1 + roundingSlack));
    }
    return {span, step, most};
}

QString headerLine(QStringList first, const Model& model, const QStringList& last) {
    for (const Variable& variable : model.variables) first << toQt(variable.name);
    return csvLine(first + last);
}

void printAscii(QTextStream& out, const std::string& text) {
    out << QLatin1String(text.data(), static_cast<qsizetype>(text.size()));
}

}  // namespace retrato
