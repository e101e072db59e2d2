#pragma once

#include "app/study/study.h"
#include "core/solve/orbit.h"
#include "widgets/figure/figure.h"

// The quantities that can be followed in time, and their curves.
namespace retrato {

struct TimeSeries {
    enum class Kind { Variable, Definition, Incidence, Reproduction };
    Kind kind = Kind::Variable;
    QString id;
    Formula label;
    Colour colour;
    std::vector<int> indices;  ///< the variables that it sums, or its definition

    Stroke stroke() const { return {colour, 2, kind == Kind::Variable ? Dash::Solid : Dash::Dashed}; }
};

/// Variables first. `region` is −1 for sums over all regions.
std::vector<TimeSeries> availableSeries(const Model& model, int region);

using Gauge = std::function<double(std::span<const double> state, double t)>;
/// Gives NaN where the model has no such quantity.
/// Delayed values are read from `orbit`, which must outlive the gauge, as must `system`.
Gauge gaugeOf(const System& system, const TimeSeries& series, const Orbit& orbit);

/// The series along an orbit, smooth across `times`; for a map, its iterates. A jump is two points of one
/// time.
std::vector<Polyline> seriesCurves(const System& system, const std::vector<TimeSeries>& series,
                                   const Orbit& orbit, Range times, const Control& control);

/// If an orbit is still growing explosively at its end, the time up to which its graph can be read.
std::optional<double> runawayTime(const Orbit& orbit);

/// A round range that holds the plot's curves, areas and markers over `times`. A linear one reaches 0 if that
/// is near.
Range fittedRange(const Plot& plot, Range times, bool logarithmic);

}  // namespace retrato
