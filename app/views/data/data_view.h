#pragma once

#include "app/data/scene_data.h"
#include "app/view/view.h"

// What the parts of the data view share.
namespace retrato {

class Orbit;

/// The two tasks of the view. Each adds its panels and controls.
void drawGrowth(Study& study, const DataColumn& column, Picture& picture);
void drawFit(Study& study, Picture& picture);

/// Observations as markers, on a rim of paper that keeps them apart from a curve of their own colour.
void addPoints(Plot& plot, const Polyline& points, Colour colour);
Polyline pointsOf(const Series& series);
/// A function of the state along an orbit.
Polyline curveOf(const Function& quantity, const Orbit& orbit, bool discrete);
/// Makes both ranges hold the plot's curves and markers, and the level `alsoY`.
void frameMarks(Plot& plot, std::optional<double> alsoY = {});
/// t, with the date that it counts from.
Formula timeLabel(const Scene& scene);

/// A value ± its standard error, to the digits that the error leaves meaningful.
Formula withError(double value, std::optional<double> error);
/// Credits the data, if its source is known.
void addSource(Sheet& sheet, const Scene& scene);
/// A button that puts these parameters and starting values into the scene.
ViewControl applyControl(const Values& found, const QString& tip);

}  // namespace retrato
