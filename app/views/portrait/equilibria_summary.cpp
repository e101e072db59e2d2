#include <map>

#include "app/study/dynamics_results.h"
#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/view/view.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

/// With more than this, the kinds are counted and only the selected one is spelt out.
constexpr size_t mostListed = 9;
constexpr int largestShownJacobian = 4;

void writeEquilibrium(Study& study, int index, Sheet& sheet) {
    const Equilibrium& point = equilibriaOf(study).points[index];
    const Handle handle{equilibriumHandle, index};
    const bool selected = index == selectedEquilibrium(study);
    sheet.blocks.emplace_back(Sheet::Line{.text = tex::text(titleOf(study.model(), point)),
                                          .colour = colourOf(point),
                                          .bullet = shapeOf(point),
                                          .handle = handle,
                                          .selected = selected});
    const auto detail = [&](Formula text) {
        sheet.blocks.emplace_back(
            Sheet::Line{.text = std::move(text), .indent = 1, .handle = handle, .selected = selected});
    };
    detail(stateFormula(study.model(), point.state));
    // The small pane spells out the selected one; enlarged, it has room for all.
    const bool inFull = selected || study.scene().mainView == "summary";
    if (!inFull && study.system().dimension() <= 2) detail(spectrumSentence(point));
    if (!inFull) return;
    for (Formula& line : detailsOf(study.system(), point)) detail(std::move(line));
    if (point.eigenvalues.empty() || point.jacobian.rows == 0 || point.jacobian.rows > largestShownJacobian)
        return;
    const int digits = point.jacobian.rows > 2 ? 2 : 3;
    Matrix shown = point.jacobian;
    // A monodromy matrix is integrated, so its zeros come out as the method's error.
    const double noise = point.floquet ? 1e-10 * maxNorm(shown.values) : 0;
    std::ranges::replace_if(shown.values, [&](double entry) { return std::abs(entry) < noise; }, 0.0);
    detail(tex::equals(tex::name(point.floquet ? "M" : "J"), tex::matrix(shown, digits)));
}

void writeCounts(const std::vector<Equilibrium>& points, Sheet& sheet) {
    std::map<QString, std::pair<const Equilibrium*, int>> counts;
    for (const Equilibrium& point : points)
        ++counts.try_emplace(nameOf(point), &point, 0).first->second.second;
    for (const auto& [name, count] : counts) {
        sheet.blocks.emplace_back(
            Sheet::Line{.text = tex::text(Tr::tr("%1 × %2", "count × kind").arg(count.second).arg(name)),
                        .colour = colourOf(*count.first),
                        .bullet = shapeOf(*count.first)});
    }
}

void writeSet(const Model& model, const EquilibriumSet& set, Sheet& sheet) {
    sheet.blocks.emplace_back(Sheet::Line{.text = titleOf(model, set)});
    for (auto& [stability, text] : stretchesOf(model, set)) {
        sheet.blocks.emplace_back(Sheet::Line{
            .text = std::move(text), .colour = colourOf(stability), .bullet = shapeOf(stability)});
    }
}

void writeEquilibria(Study& study, Sheet& sheet) {
    const Equilibria& equilibria = equilibriaOf(study);
    const auto say = [&](const QString& text, Style style) {
        sheet.blocks.emplace_back(Sheet::Line{tex::text(text), style});
    };
    say(study.system().isDriven() ? Tr::tr("Constant solutions")
        : study.model().discrete  ? Tr::tr("Fixed points")
                                  : Tr::tr("Equilibria"),
        Style::Heading);
    if (awaitsEquilibria(study)) return say(Tr::tr("Searching…"), Style::Small);
    if (equilibria.points.size() <= mostListed) {
        for (int index = 0; index < std::ssize(equilibria.points); ++index)
            writeEquilibrium(study, index, sheet);
    } else {
        writeEquilibrium(study, selectedEquilibrium(study), sheet);
        say(Tr::tr("There are %1 in all. Click one in the plane to see it here.")
                .arg(equilibria.points.size()),
            Style::Small);
        writeCounts(equilibria.points, sheet);
    }
    for (const Equilibrium& point :
         std::span(equilibria.pseudo).first(std::min(equilibria.pseudo.size(), mostListed))) {
        sheet.blocks.emplace_back(Sheet::Line{
            .text = tex::text(pseudoTitleOf(point)), .colour = colourOf(point), .bullet = Shape::Square});
        for (Formula line : {stateFormula(study.model(), point.state), tex::text(reasonOf(point))})
            sheet.blocks.emplace_back(Sheet::Line{.text = std::move(line), .indent = 1});
    }
    for (size_t k = 0; k < std::min(equilibria.sets.size(), mostListed); ++k)
        writeSet(study.model(), equilibria.sets[k], sheet);
    if (equilibria.sets.size() > mostListed) {
        say(Tr::tr("There are %1 sets of equilibria in all.").arg(equilibria.sets.size()), Style::Small);
    }
    const bool proven =
        equilibria.proven && isComplete(equilibria, study.system(), boxOf(study), presentCycles(study));
    if (equilibria.warnings.empty()) say(completenessOf(equilibria, proven), Style::Small);
    for (const Diagnostic& warning : equilibria.warnings) say(describe(warning), Style::Warning);
}

const Registered<SummaryPart> equilibriaSummary({.order = 200, .write = writeEquilibria});

}  // namespace
}  // namespace retrato
