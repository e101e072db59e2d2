#pragma once

#include "app/study/study.h"
#include "core/equilibria/equilibria.h"
#include "core/portrait/plane.h"
#include "core/solve/orbit.h"
#include "widgets/figure/marks.h"

// The results that many views share.
namespace retrato {

inline const Option<bool> sliceAtEquilibrium{
    "phase.sliceAtEquilibrium",
    false,
    {"Takes a slice through the selected equilibrium, not through the orbit at the time cursor"}};

inline const Option<QStringList> logarithmicAxes{
    "phase.logarithmic", {}, {"The variables whose axes are logarithmic", variableNames}};

/// Where equilibria are sought: the search range, and whatever is on view beyond it.
const Box& boxOf(Study& study);
/// The plane on view; a slice goes through the cursor's state or the selected equilibrium.
const Plane& planeOf(Study& study);
/// The user's zoom, or else the stated range, or else the frame.
Range rangeOf(Study& study, const StateAxis& axis);
Window windowOf(Study& study);
/// The same without the zoom.
Window openingWindowOf(Study& study);
/// The name under which the scene keeps the zoom of the horizontal (0) or vertical (1) axis.
std::string zoomNameOf(const Plane& plane, int axis);
/// A plot shows a little more than its window.
Window shownWindowOf(Study& study);
Range padded(Range range, bool logarithmic = false);
Range unpadded(Range range, bool logarithmic = false);
/// Whether the horizontal and the vertical axis of the plane are logarithmic.
std::array<bool, 2> logarithmsOf(Study& study);
/// The cursor's time, within the time span; its start if there is no cursor.
double cursorTime(Study& study);

const Equilibria& equilibriaOf(Study& study);
/// An index into `equilibriaOf(study).points`, or −1 if there are none.
int selectedEquilibrium(Study& study);

/// A whole state on the totals, from the names that the model still has.
Vector stateOf(const System& system, const NamedState& named);
/// Where the scene's orbit `index` starts.
Vector orbitStart(Study& study, int index);
/// The scene's orbit `index`, forwards over the time span.
const Orbit& orbitOf(Study& study, int index);
int selectedOrbitIndex(Study& study);
const Orbit& selectedOrbit(Study& study);

NamedState named(const Model& model, const Vector& state);
/// The colour that a variable has everywhere; regions share their compartment's.
Colour colourOf(const Model& model, int variable);
Colour colourOf(const Model& model, const StateAxis& axis);

}  // namespace retrato
