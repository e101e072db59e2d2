#pragma once

#include "app/data/scene_data.h"
#include "app/view/view.h"

// What the parts of the data view share.
namespace retrato {

class Orbit;

/// The two tasks of the view. Each adds its panels and controls.
void drawGrowth(Study& study, const Match& column, Picture& picture);
void drawFit(Study& study, Picture& picture);

/// Observations as markers, on a rim of paper that keeps them apart from a curve of their own colour.
void addPoints(Plot& plot, const Polyline& points, Colour colour);
/// New cases, as a bar at each time that is as wide as its interval.
void addBars(Plot& plot, const Series& series, Colour colour);
Polyline pointsOf(const Series& series);
/// A function of the state along an orbit.
Polyline curveOf(const System& system, const Function& quantity, const Orbit& orbit);
/// Makes both ranges hold the plot's curves and markers, and the level `alsoY`.
void frameMarks(Plot& plot, std::optional<double> alsoY = {});
/// Numbers an axis of time with the data's dates, if it has them.
void showDates(Axis& axis, const Scene& scene);
/// t, or the dates.
Axis timeAxis(const Scene& scene);
/// A target as it is written, with new(I) in words.
Formula targetLabel(const Model& model, const std::string& target);
/// Sets a time by its number, or by its date where the data has dates. `end` is the end of a typed week or
/// month.
ViewControl timeControl(const Scene& scene, const Option<double>& option, const QString& label, double value,
                        const Vector& times, double Range::* end);
/// For the curves that are drawn on every frame of a drag, however far the data reaches.
constexpr Accuracy drawingAccuracy{.tolerance = 1e-8, .mostSteps = 20'000};
Key keyOf(const std::vector<Match>& matches);

/// A value ± its standard error, to the digits that the error leaves meaningful.
Formula withError(double value, std::optional<double> error);
/// Credits the data, if its source is known.
void addSource(Sheet& sheet, const Scene& scene);
/// A button that puts these parameters, starting values and ranges into the scene.
ViewControl applyControl(const Values& found, const QString& tip);

}  // namespace retrato
