#include <QClipboard>
#include <QGuiApplication>

#include "app/study/symbolic_results.h"
#include "app/text/messages.h"
#include "app/views/symbolic/working_sheets.h"

namespace retrato {
namespace {

QStringList workingStepIds() {
    QStringList ids;
    for (const ViewControl::Item& step : workingSteps()) ids << step.id;
    return ids;
}

const Option<QStringList> hiddenSteps{
    "working.hidden", {}, {"The steps of the working that are hidden", [](const Model&) {
                               return workingStepIds();
                           }}};

QStringList otherSteps(const QStringList& these) {
    QStringList others = workingStepIds();
    others.removeIf([&](const QString& id) { return these.contains(id); });
    return others;
}

/// A paragraph for each line, without the hidden steps.
QString latexOf(const std::vector<Sheet>& sheets) {
    QStringList paragraphs;
    for (const Sheet& sheet : sheets) {
        for (const auto& block : sheet.blocks) {
            const auto& line = std::get<Sheet::Line>(block);
            if (line.handle.kind != 0) continue;
            const QString text = toLatex(line.text);
            paragraphs << (line.style == Sheet::Style::Heading ? "\\textbf{" + text + "}" : text);
        }
    }
    return "% \\usepackage{amsmath}\n" + paragraphs.join("\n\n") + '\n';
}

Picture drawWorking(Study& study) {
    if (study.scene().answerHidden) return {messageFigure(Tr::tr("The answer is hidden."))};
    const QStringList hidden = study.scene().get(hiddenSteps);
    const std::vector<Sheet> sheets = workingSheets(study, hidden);
    Picture picture;
    QStringList words;
    for (const Sheet& sheet : sheets) {
        picture.figure.panels.push_back({sheet});
        for (const auto& block : sheet.blocks) words << toPlainText(std::get<Sheet::Line>(block).text);
    }
    picture.figure.description = words.join('\n');
    if (sheets.empty())
        picture.figure = messageFigure(Tr::tr("Working it out in symbols") + QStringLiteral("…"));
    picture.controls = {
        {.kind = ViewControl::Kind::Checklist,
         .id = hiddenSteps.key,
         .label = Tr::tr("Steps"),
         .tip = Tr::tr("Hide a step until the class has tried it"),
         .value = otherSteps(hidden),
         .items = workingSteps(),
         .apply = [](Scene& scene,
                     const QVariant& shown) { scene.set(hiddenSteps, otherSteps(shown.toStringList())); }},
        {.kind = ViewControl::Kind::Button,
         .id = "working.copy",
         .label = Tr::tr("Copy as LaTeX"),
         .open = [sheets](Document&, QWidget*) { QGuiApplication::clipboard()->setText(latexOf(sheets)); }}};
    const Latest<std::optional<FirstIntegral>> integral = firstIntegralOf(study);
    if (integral.value != nullptr && *integral.value && !hidden.contains("integral") &&
        study.system().dimension() == 2) {
        picture.controls.push_back({.id = "working.levels",
                                    .label = Tr::tr("Level curves"),
                                    .value = study.scene().layers.value("first-integral"),
                                    .apply = [](Scene& scene, const QVariant& on) {
                                        scene.layers["first-integral"] = on.toBool();
                                    }});
    }
    picture.respond = [](Scene& scene, const Gesture& gesture) {
        if (gesture.kind != Gesture::Kind::Click || gesture.handle.kind == 0) return;
        QStringList left = scene.get(hiddenSteps);
        left.removeAll(workingStepIds().value(gesture.handle.index));
        scene.set(hiddenSteps, left);
    };
    return picture;
}

const Registered<View> workingView({.order = 105,
                                    .id = "working",
                                    .title = [] { return Tr::tr("In symbols"); },
                                    .applies = hasWorking,
                                    .draw = drawWorking});

}  // namespace
}  // namespace retrato
