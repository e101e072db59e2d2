#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/views/chance/chance_settings.h"
#include "core/base/parallel.h"

namespace retrato {
namespace {

constexpr int randomPathCount = 6;
constexpr int randomPathPieces = 600;

std::vector<Polyline> randomPaths(const System& system, const Plane& plane, const Vector& start,
                                  const ChanceOptions& options, const Control& control) {
    const RandomProcess process(system, start, options, control);
    const Schedule times(system.timeSpan(), system.timeSpan().width() / randomPathPieces);
    std::vector<Polyline> paths(options.runs);
    const auto see = [&](const RandomProcess::Sighting& seen) {
        paths[seen.run].push_back(plane.project(seen.state));
    };
    parallelFor(options.runs, [&](int run) { process.run(run, 1, times, see, control); });
    return paths;
}

void drawRandomPaths(Study& study, Plot& plot, std::vector<ViewControl>& controls) {
    if (countsIndividuals(study.model())) controls.push_back(populationControl(study));
    ChanceOptions options = chanceOptionsOf(study);
    options.runs = randomPathCount;
    const auto found = study.slow<std::vector<Polyline>>(
        "random paths", chanceKey(study, options), Tr::tr("Random paths"),
        [system = study.system(), plane = planeOf(study),
         start = orbitStart(study, selectedOrbitIndex(study)),
         options](const auto& run) { return randomPaths(system, plane, start, options, run.control); });
    if (!found.error.isEmpty()) throw Failure(found.error);
    if (found.value == nullptr) return;

    const Stroke stroke{Colour::ofSeries(3).faded(found.stale ? 0.25F : 0.65F), 1};
    for (const Polyline& path : *found.value) plot.marks.emplace_back(Curve{path, stroke});
    plot.legend.push_back({tex::text(Tr::tr("random paths")), stroke});
}

const Registered<Layer> chanceLayer(
    {.order = 395,
     .id = "chance",
     .title = [] { return Tr::tr("Random paths"); },
     .applies = [](const Model& model) { return hasRandomRuns(model) && model.dimension() > 1; },
     .draw = drawRandomPaths});

}  // namespace
}  // namespace retrato
