#pragma once

#include "app/study/results.h"
#include "core/portrait/criteria.h"
#include "core/portrait/zero_curves.h"

namespace retrato {

/// `Handle::kind` of an equilibrium; the index is into `equilibriaOf(study).points`.
constexpr int equilibriumHandle = 1;

/// A function of the state that the user may type in place of the model's.
struct TypedFunction {
    Term written;
    Function value;
};

inline const Option<QString> dulacWeight{
    "dulac.weight", {}, {"The weight for Dulac's test, in place of the model's"}};
inline const Option<QString> lyapunovText{
    "lyapunov.function", {}, {"The Lyapunov function, in place of the model's"}};

/// The plane's rate, at the cursor's time if it depends on time.
const Function& planeRateOf(Study& study);
/// The same for `Plane::axisRates`.
const Function& axisRatesOf(Study& study);
/// Covers the model's values, the plane and its slice, the window, and the time of a forced system.
Key planeKey(Study& study);
/// A function of the state as one of the plane, at the cursor's time.
Function onPlane(Study& study, const Function& ofState);

/// Where the plane's horizontal (0) or vertical (1) coordinate stands still: in the window, or out to the
/// edges of the plot.
const ZeroCurves& nullclineOf(Study& study, int axis, bool toEdges = false);

/// Whether `equilibriaOf` is empty only because a large model is still being searched.
bool awaitsEquilibria(Study& study);
/// The selected equilibrium or, where there are only sets, their point nearest to the start; else null.
const Equilibrium* equilibriumInFocus(Study& study);

/// Reads an expression in the model's names; `eq(…)` is the equilibrium in focus. Throws InputError, or
/// Failure if it needs an equilibrium and there is none.
TypedFunction readFunction(Study& study, const QString& text);

/// The text in use: what was typed, else the model's, else 1.
QString dulacWeightOf(Study& study);
/// The text in use: what was typed, else the model's, else the squared distance from the equilibrium.
QString lyapunovTextOf(Study& study);

bool isPlanarFlow(const Model& model);
/// Bendixson–Dulac in the window and the feasible region. Throws as `readFunction` does.
Latest<DulacResult> dulacOf(Study& study);

}  // namespace retrato
