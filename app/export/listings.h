#pragma once

#include "app/study/study.h"

// A scene's results as text. Each throws Failure where the model has no such thing.
namespace retrato {

/// Columns orbit, t and every variable. The scene's orbits come first, then those that fill the plane.
QString orbitsCsv(Study& study);
/// Columns nullcline, piece and the two axes.
QString nullclinesCsv(Study& study);
/// Every variable, kind, stability and the eigenvalues; then the points along any set of equilibria.
QString equilibriaCsv(Study& study);
/// The equations, the values, and the Jacobian in general and at each equilibrium. Needs amsmath.
QString equationsLatex(Study& study);

}  // namespace retrato
