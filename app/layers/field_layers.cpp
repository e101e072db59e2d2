#include <array>

#include "app/text/messages.h"
#include "app/views/phase/logarithms.h"
#include "app/views/phase/phase.h"
#include "core/portrait/field.h"
#include "core/portrait/particles.h"

namespace retrato {
namespace {

const Option<int> arrowsAcross{
    "field.arrows",
    0,
    {"How many arrows the field has each way. 0 gives 26 across and 18 up", nullptr, {0, 100}}};
const Option<double> particleClock{"particles.clock", 0, {"The seconds for which particles have flowed"}};

Range widened(Range range) { return {range.at(-0.05), range.at(1.05)}; }

void drawFeasible(Study& study, Plot& plot, std::vector<ViewControl>&) {
    const Window shown = windowOf(study);
    const Window window{widened(shown.x), widened(shown.y)};
    const Plane& plane = widestPlane(study);
    if (plane.constraints().outputs() == 0) return;
    const FeasibleRegion& region = study.quick("feasible", Key(study.key(), window, plane.lift({})),
                                               [&] { return feasibleRegion(plane, window); });
    if (region.wholeWindow) return;
    const Colour shade = Colour{Ink::Muted}.faded(0.13F);
    const Polyline frame{{window.x.low, window.y.low},
                         {window.x.high, window.y.low},
                         {window.x.high, window.y.high},
                         {window.x.low, window.y.high}};
    plot.marks.emplace_back(Area{{frame, region.polygon}, shade});
    if (!region.infeasible.classes.empty()) plot.marks.emplace_back(Cells{region.infeasible, {shade}});
    const Point corner{shown.x.at(0.99), shown.y.at(0.99)};
    const Point opposite{shown.x.at(0.01), shown.y.at(0.01)};
    if (!feasibleAt(plane, corner) || !feasibleAt(plane, opposite)) {
        plot.legend.push_back({.text = tex::text(Tr::tr("not feasible")), .colour = shade.faded(2)});
    }
}

void drawPhaseLine(Study& study, Plot& plot) {
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    const double t = cursorTime(study);
    const Range across = widened(window.x);
    plot.marks.emplace_back(Curve{{{across.low, 0}, {across.high, 0}}, {{Ink::Muted}, 1.2F}});
    const Stroke stroke{colourOf(study.model(), plane.x()), 2.2F};
    plot.marks.emplace_back(Curve{graphOf(plane.rate(), padded(window.x), t), stroke});
    plot.legend.push_back({.text = tex::text(Tr::tr("rate of change")), .line = stroke});
    FieldSamples samples = sampleField(plane, window, 18, 1, t);
    plot.marks.emplace_back(Arrows{std::move(samples.at), std::move(samples.rate), {Ink::Text}, 18});
}

void drawField(Study& study, Plot& plot, std::vector<ViewControl>&) {
    if (planeOf(study).isLine()) return drawPhaseLine(study, plot);
    const int chosen = std::min(study.scene().get(arrowsAcross), 100);
    const EvenCoordinates even(study);
    const Window window = even.of(windowOf(study));
    Polyline places;
    const Vector columns = lattice(window.x, chosen > 0 ? chosen : 26);
    for (const double y : lattice(window.y, chosen > 0 ? chosen : 18)) {
        for (const double x : columns) places.push_back({x, y});
    }
    FieldSamples samples = sampleField(planeOf(study), even.toData(std::move(places)), cursorTime(study));
    if (samples.at.empty())
        plot.remarks.push_back(tex::text(Tr::tr(
            "There are no arrows: with these values the rates are undefined or zero all over this view.")));
    plot.marks.emplace_back(Arrows{std::move(samples.at), std::move(samples.rate)});
}

void drawParticles(Study& study, Plot& plot, std::vector<ViewControl>&) {
    constexpr int shades = 4;
    std::array<Curve, shades> tails;
    std::array<Markers, shades> heads;
    for (const Particle& particle : flowParticles(planeOf(study), windowOf(study), cursorTime(study),
                                                  study.scene().get(particleClock))) {
        const int shade = std::min(static_cast<int>(particle.brightness * shades), shades - 1);
        Polyline& points = tails[shade].points;
        points.insert(points.end(), particle.tail.begin(), particle.tail.end());
        points.push_back({NAN, NAN});
        heads[shade].at.push_back(particle.tail.back());
    }
    for (int shade = 0; shade < shades; ++shade) {
        const Colour colour = Colour{Ink::Accent}.faded(0.8F * static_cast<float>(shade + 1) / shades);
        tails[shade].stroke = {colour.faded(0.5F), 1.4F};
        heads[shade].colour = colour;
        heads[shade].size = 3.5F;
        plot.marks.emplace_back(std::move(tails[shade]));
        plot.marks.emplace_back(std::move(heads[shade]));
    }
}

const Registered<Layer> feasibleLayer({
    .order = 90,
    .id = "feasible",
    .title = [] { return Tr::tr("Feasible region"); },
    .applies =
        [](const Model& model) {
            return !model.feasible.empty() || !model.flows.empty() || !model.totals.empty();
        },
    .byDefault = true,
    .answer = false,
    .draw = drawFeasible,
});

const Registered<Layer> fieldLayer({.order = 100,
                                    .id = "field",
                                    .title = [] { return Tr::tr("Vector field"); },
                                    .applies = hasField,
                                    .byDefault = true,
                                    .answer = false,
                                    .draw = drawField,
                                    .opensWith = isWholePlane});

const Registered<Layer> particleLayer({
    .order = 150,
    .id = "particles",
    .title = [] { return Tr::tr("Flowing particles"); },
    .applies = [](const Model& model) { return !model.discrete && isOrdinary(model); },
    .draw = drawParticles,
});

}  // namespace
}  // namespace retrato
