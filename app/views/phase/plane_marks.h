#pragma once

#include "app/study/portrait_results.h"
#include "app/view/view.h"
#include "core/portrait/shading.h"

// What the layers that draw a function of the plane have in common.
namespace retrato {

/// Shading stays faint, under the field and the orbits.
constexpr float shadeOpacity = 0.16F;

inline bool hasPlane(const Model& model) { return model.dimension() > 1; }

/// The feasible cells of the window, about two pixels each.
const Raster& regionOf(Study& study);

/// Draws the feasible parts of lines, with `label` on the longest. False if there are none.
bool addCurves(Study& study, const std::vector<Polyline>& lines, const Stroke& stroke, const Formula& label,
               Plot& plot);

/// "name > 0" or "name < 0".
Formula signStatement(const Formula& name, bool positive);

/// A box to type a function in. It shows the text in use, and emptying it goes back to the model's.
ViewControl functionControl(const Scene& scene, const Option<QString>& option, const QString& label,
                            const QString& inUse);

/// Why `work` refused what was typed, or nothing if it did not.
QString refusalOf(const std::function<void()>& work);

}  // namespace retrato
