#include <algorithm>
#include <cmath>

#include "app/text/messages.h"
#include "app/views/phase/logarithms.h"
#include "app/views/phase/phase.h"
#include "app/views/phase/plane_marks.h"
#include "core/equilibria/faults.h"

namespace retrato {
namespace {

const StateAxis& axisOf(Study& study, int axis) {
    return axis == 0 ? planeOf(study).x() : planeOf(study).y();
}

/// S' for a flow, ΔS for a map.
Formula rateName(const Model& model, const StateAxis& axis) {
    std::string written = shortName(model, axis);
    const bool sum = written.find('+') != std::string::npos;
    const Formula name = sum ? tex::brackets(tex::name(written)) : tex::name(written);
    if (model.discrete) return tex::name("Δ") + name;
    if (sum) return name + Formula{Formula::Kind::Upright, "′"};
    const size_t region = std::min(written.find('['), written.size());
    return tex::name(written.insert(region, "'"));
}

ZeroCurves shownNullcline(Study& study, int axis) {
    const EvenCoordinates even(study);
    if (!even.differ()) return nullclineOf(study, axis, true);
    ZeroCurves curves = zeroCurves(axisRatesOf(study).after(even.toData()), axis,
                                   even.of(shownWindowOf(study)), study.control());
    for (Polyline& line : curves.lines) line = even.toData(std::move(line));
    return curves;
}

void drawNullclines(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (planeOf(study).isLine()) return;
    for (int k = 0; k < 2; ++k) {
        const StateAxis& axis = axisOf(study, k);
        const ZeroCurves curves = shownNullcline(study, k);
        const Stroke stroke{colourOf(study.model(), axis), 2, k == 0 ? Dash::Dashed : Dash::DashDot};
        const Formula label = tex::equals(rateName(study.model(), axis), tex::number(0.0));
        if (addCurves(study, curves.lines, stroke, label, plot))
            plot.legend.push_back({label, stroke, {}, stroke.colour});
        const auto remark = [&](PortraitFault fault) {
            plot.remarks.push_back(tex::text(describe({fault, {}, {axis.name}})));
        };
        if (!curves.finished) remark(PortraitFault::NullclineOutOfBudget);
        if (curves.fillsArea) remark(PortraitFault::NullclineFillsArea);
    }
}

void drawDirections(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (planeOf(study).isLine()) return;
    Cells cells{study.quick("directions of motion", planeKey(study),
                            [&] { return signCells(axisRatesOf(study), regionOf(study)); })};
    const QString arrows[] = {"↙", "↘", "↖", "↗"};
    for (unsigned signs = 0; signs < 4; ++signs) {
        cells.colours.push_back(Colour::ofSeries(static_cast<int>(signs)).faded(shadeOpacity));
        if (std::ranges::find(cells.raster.classes, signs + 1) == cells.raster.classes.end()) continue;
        std::vector<Formula> parts;
        for (int k = 0; k < 2; ++k) {
            parts.push_back(
                signStatement(rateName(study.model(), axisOf(study, k)), ((signs >> k) & 1U) != 0));
        }
        plot.legend.push_back(
            {.text = tex::text(planeOf(study).isPolar() ? QString() : arrows[signs] + ' ') + tex::list(parts),
             .colour = cells.colours.back()});
    }
    plot.marks.emplace_back(std::move(cells));
}

const Registered<Layer> nullclinesLayer(
    {.order = 200,
     .id = "nullclines",
     .title = [] { return Tr::tr("Nullclines"); },
     .applies = [](const Model& model) { return hasPlane(model) && hasField(model); },
     .byDefault = true,
     .draw = drawNullclines,
     .opensWith = isWholePlane});

const Registered<Layer> directionsLayer(
    {.order = 30,
     .id = "directions",
     .title = [] { return Tr::tr("Directions of motion"); },
     .applies = [](const Model& model) { return hasPlane(model) && hasField(model); },
     .draw = drawDirections});

}  // namespace
}  // namespace retrato
