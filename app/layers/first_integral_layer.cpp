#include "app/layers/levels.h"
#include "app/study/symbolic_results.h"
#include "app/text/messages.h"
#include "app/views/phase/plane_marks.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

void drawFirstIntegral(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Latest<std::optional<FirstIntegral>> latest = firstIntegralOf(study);
    if (latest.value == nullptr || latest.stale || planeOf(study).isLine()) return;
    if (!*latest.value) return plot.remarks.push_back(tex::text(Tr::tr("No first integral was found.")));
    const FirstIntegral& integral = **latest.value;
    const QString refusal = refusalOf([&] {
        drawLevels(study, "first-integral levels",
                   explicitText(integral.form.plain, integral.totals, integral.graph, study.system()),
                   tex::term(withFewDigits(integral.form.shortest, 9)), Colour::ofSeries(2), plot);
    });
    if (!refusal.isEmpty()) plot.remarks.push_back(tex::text(refusal));
}

const Registered<Layer> firstIntegralLayer(
    {.order = 155,
     .id = "first-integral",
     .title = [] { return Tr::tr("Levels of a first integral"); },
     .applies = [](const Model& model) { return isPlanarFlow(model) && hasWorking(model); },
     .draw = drawFirstIntegral});

}  // namespace
}  // namespace retrato
