#pragma once

#include "core/equilibria/equilibria.h"
#include "widgets/figure/marks.h"

// How equilibria are named and marked, the same in every view and report.
namespace retrato {

/// In the user's language: "stable focus", "undecided".
QString nameOf(Kind kind);
QString nameOf(Stability stability);
/// The kind, with the stability where the kind does not tell it: "linear centre, unstable".
QString nameOf(const Equilibrium& equilibrium);

/// As in JSON: "stable-focus", "undecided".
QString idOf(Kind kind);
QString idOf(Stability stability);
QString idOf(Grounds grounds);
QString idOf(Criterion criterion);

Shape shapeOf(Stability stability);
Colour colourOf(Stability stability);
Shape shapeOf(const Equilibrium& equilibrium);
Colour colourOf(const Equilibrium& equilibrium);

/// Eigenvalues or multipliers as a list, with each conjugate pair once as a ± bi, and "…" after `most`.
Formula spectrumFormula(const ComplexVector& values, int most = 6, int digits = 3);

}  // namespace retrato
