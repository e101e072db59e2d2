#pragma once

#include "app/study/ahead.h"
#include "app/study/results.h"
#include "app/view/view.h"

// What the phase plane's layers and its gestures share.
namespace retrato {

enum PhaseHandle { NoHandle, EquilibriumHandle, StartHandle, OrbitHandle, NoteHandle };

/// More than anyone can tell apart, and few enough to stay live.
constexpr int mostOrbits = 500;

/// The scene's orbits that are on view: orbit 0 unless it was removed, then the others.
std::vector<int> shownOrbits(const Scene& scene);

/// The plane that reaches farthest: a slice whose other compartments are empty. Nothing feasible is
/// projected outside its feasible region.
const Plane& widestPlane(Study& study);

/// In a slice, the field and the nullclines are true only at one moment of one orbit, and mislead elsewhere.
inline bool isWholePlane(const Model& model) { return model.dimension() <= 2; }

/// With a delay, the present state does not tell the rate.
inline bool hasField(const Model& model) { return !model.hasDelays(); }

/// The starts of the orbits that fill the plane by themselves; none once they have been cleared.
std::vector<Vector> backgroundStarts(Study& study);

/// The work behind the orbits on view, one errand for each.
void addOrbitErrands(Study& study, std::vector<Errand>& errands);

/// The phase plane with the layers that `wanted` accepts. Their controls are added to `controls`.
Plot drawLayers(Study& study, const std::function<bool(const Layer&)>& wanted,
                std::vector<ViewControl>& controls);

/// How the phase plane answers the pointer and the keyboard.
std::function<void(Scene&, const Gesture&)> phaseResponder(Study& study);
/// The context menus of the plane, its axes and its orbits.
std::function<std::vector<ViewControl>(const Gesture&)> phaseMenu(Study& study);
bool hasEqualScales(Study& study);
/// The axis choosers and the buttons that start, fill and clear orbits.
std::vector<ViewControl> phaseControls(Study& study);
/// What an axis can show: each variable, the sum of the infected, each compartment over all regions.
std::vector<ViewControl::Item> axisChoices(const Model& model);
/// The axis's name, with S in place of a sum S[A] + S[B] + … over all regions.
std::string shortName(const Model& model, const StateAxis& axis);

/// A state axis with its name, meaning, colour and kind of ticks.
Axis axisFor(const Model& model, const StateAxis& axis, Range range);
ViewControl button(const char* id, const QString& label, const QString& tip,
                   const std::function<void(Scene&)>& change);

/// The jumps of a line that is drawn with `stroke`, dotted. Nothing if there are none.
void addJumps(Plot& plot, Polyline jumps, Stroke stroke);
/// A function of time, dotted across its jumps, which are two points of one time.
void addGraph(Plot& plot, const Polyline& points, Stroke stroke, const Formula& label = {});
/// A variable against its own delayed value.
Picture drawAgainstDelayed(Study& study);

void clearOrbits(Scene& scene);
/// Adds an orbit and selects it; at the limit, the oldest gives way.
void addOrbit(Scene& scene, NamedState start);
/// Moves the start of orbit `index`. Orbit 0 starts at the model's starting values, which change with it.
void moveOrbit(Scene& scene, const System& system, int index, const NamedState& start);
/// The state at a point of the plane, without the variables that totals fix.
NamedState startAt(const Model& model, const Plane& plane, Point point);

/// Asks for exact starting values, and adds an orbit there or moves the selected one.
void askForStart(Document& document, const System& system, const NamedState& proposal, QWidget* parent);

}  // namespace retrato
