#pragma once

#include "app/view/view.h"
#include "core/stochastic/random_process.h"

// What the chance view and the random paths in the phase plane share, so that both show the same runs.
namespace retrato {

bool hasRandomRuns(const Model& model);
/// Whether the runs have a population, and not only the model's own noise.
bool countsIndividuals(const Model& model);

/// The scene's method, population, seed and number of runs.
ChanceOptions chanceOptionsOf(Study& study);
/// Covers what one run depends on.
Key chanceKey(Study& study, const ChanceOptions& options);

ViewControl populationControl(Study& study);
ViewControl chanceMethodControl(Study& study);
/// Those two, where they apply.
std::vector<ViewControl> processControls(Study& study);
ViewControl runsControl(Study& study);
ViewControl seedControl(Study& study);

}  // namespace retrato
