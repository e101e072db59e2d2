#pragma once

#include "app/view/view.h"
#include "core/solve/fixed_step.h"

// The textbook method that is laid over the accurate orbit.
namespace retrato {

/// Whether the layer is on, and the model a flow.
bool showsFixedSteps(Study& study);
/// The chosen method and step, from the selected orbit's start.
const Orbit& fixedStepsOf(Study& study);
/// The steps as a thin line, with a dot at each while they can be told apart.
void addFixedSteps(Plot& plot, Polyline points, Colour colour);
/// Names the method, with its step and its greatest error.
LegendEntry fixedStepsLegend(Study& study, Colour colour);

}  // namespace retrato
