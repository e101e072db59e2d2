#pragma once

#include <functional>

namespace retrato {

/// A value of a function of one variable.
struct ScalarSample {
    double at = 0;
    double value = 0;
};

/// A zero of `f` between two samples of opposite sign, in either order, by Alefeld, Potra and Shi's method.
/// It is within `tolerance`, or within rounding. At a jump across zero it gives the jump.
double bracketedRoot(const std::function<double(double)>& f, ScalarSample a, ScalarSample b,
                     double tolerance = 0);

/// The two sides of the place where a condition stops holding.
struct Boundary {
    double inside = 0;
    double outside = 0;
};

/// Bisects between a value where `holds` is true and one where it is false, `halvings` times or until
/// they are neighbouring numbers.
Boundary bisect(const std::function<bool(double)>& holds, Boundary ends, int halvings);

}  // namespace retrato
