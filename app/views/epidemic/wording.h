#pragma once

#include "app/study/epidemic_results.h"
#include "app/view/view.h"

// What the views, the summary and `analyze` all say about an epidemic.
namespace retrato {

Formula r0Symbol();
Formula percentage(double fraction, int digits = 3);

/// "R₀ = formula = number", without the formula where there is none. Needs an R₀.
Formula r0Equation(Study& study, int digits);
/// Which convention the number follows, where there is more than one.
std::vector<Formula> r0Remarks(const NextGeneration& threshold, int digits);
/// The figures of the outbreak along the scene's orbit `index`.
std::vector<Formula> outbreakLines(Study& study, int index, int digits);

/// The strong components, sources and attractors.
std::vector<Formula> networkLines(const Model& model, const Mobility& mobility);
QString nameOf(Fate fate);
Formula globalStabilityLine(const Model& model, const GlobalStability& global);

/// From 0 to 1, for a width or a shade. A square root keeps small values visible beside large ones.
float strength(double value, double greatest);
/// The cursor's time. With no cursor it is that of the peak, as little has happened at the start.
double momentOnView(Study& study);
/// Moves the time cursor, for a view that hides the time series.
ViewControl timeControl(Study& study);

}  // namespace retrato
