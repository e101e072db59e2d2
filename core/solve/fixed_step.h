#pragma once

#include <array>
#include <string_view>

#include "core/solve/orbit.h"
#include "core/solve/schedule.h"

// The textbook methods, exactly as taught: nothing keeps a compartment positive or a step stable.
namespace retrato {

enum class FixedMethod { Euler, Heun, Midpoint, RungeKutta, Taylor };

inline constexpr std::array fixedMethods{FixedMethod::Euler, FixedMethod::Heun, FixedMethod::Midpoint,
                                         FixedMethod::RungeKutta, FixedMethod::Taylor};

/// "euler", "heun", "midpoint", "rk4" or "taylor".
std::string_view idOf(FixedMethod method);
std::optional<FixedMethod> fixedMethodNamed(std::string_view id);
int orderOf(FixedMethod method);

/// One step from each time to the next, joined by straight lines. Throws InputError for a map, events or
/// delays.
Orbit solveFixed(const System& system, FixedMethod method, const Vector& start, const Schedule& times,
                 const OrbitOptions& options = {});

/// The greatest difference in any variable between the points of `steps` and the accurate orbit, as far as
/// that goes. Infinite if the steps broke down before.
double greatestError(const Orbit& steps, const Orbit& accurate);

/// How a method's greatest error falls as its step is halved.
struct Convergence {
    FixedMethod method = FixedMethod::Euler;
    Polyline errors;  ///< (step, error) by falling step, without those that broke down or are all rounding
    std::optional<double> order;  ///< the slope over the last two, on logarithmic axes
};

/// The steps that are tried, as shares of the span.
constexpr Range fixedStepFractions{1.0 / 20480, 1.0 / 5};

/// For every method, over the time span, or most of the way to where the accurate orbit ends.
std::vector<Convergence> convergenceOf(const System& system, const Vector& start,
                                       const Control& control = {});

}  // namespace retrato
