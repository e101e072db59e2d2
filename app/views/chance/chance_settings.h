#pragma once

#include "app/views/view.h"
#include "core/solve/chance.h"

// What the chance view and the random paths in the phase plane share, so that both show the same runs.
namespace retrato {

bool hasRandomRuns(const Model& model);

/// The scene's method, population, seed and number of runs.
ChanceOptions chanceOptionsOf(Study& study);
/// Covers what one run depends on.
Key chanceKey(Study& study, const ChanceOptions& options);

Knob populationKnob(Study& study);
Knob chanceMethodKnob(Study& study);
Knob runsKnob(Study& study);
Knob seedKnob(Study& study);

}  // namespace retrato
