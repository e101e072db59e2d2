#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

Picture drawSummary(Study& study) {
    if (study.scene().answerHidden) return {messageFigure(Tr::tr("The answer is hidden."))};
    Sheet sheet;
    QStringList failures;
    for (const SummaryPart& part : Registered<SummaryPart>::all()) {
        const QString failure = failureOf([&] { part.write(study, sheet); });
        if (failure.isEmpty() || failures.contains(failure)) continue;
        failures << failure;
        sheet.blocks.emplace_back(Sheet::Line{.text = tex::text(failure), .style = Sheet::Style::Warning});
    }

    constexpr int mostLinesRead = 12;
    QStringList words;
    for (const auto& block : sheet.blocks | std::views::take(mostLinesRead)) {
        if (const auto* line = std::get_if<Sheet::Line>(&block)) words << toPlainText(line->text);
    }
    return {.figure = Figure{{{std::move(sheet)}}, words.join('\n')},
            .respond = [respond = phaseResponder(study)](Scene& scene, const Gesture& gesture) {
                if (gesture.kind == Gesture::Kind::Click && gesture.handle.kind == EquilibriumHandle)
                    respond(scene, gesture);
            }};
}

const Registered<View> summaryView({.order = 300,
                                    .id = "summary",
                                    .slot = View::Slot::Summary,
                                    .title = [] { return Tr::tr("Summary"); },
                                    .draw = drawSummary});

}  // namespace
}  // namespace retrato
