#include "core/numeric/scalar_root.h"

#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <limits>
#include <numeric>

namespace retrato {

double bracketedRoot(const std::function<double(double)>& f, ScalarSample a, ScalarSample b,
                     double tolerance) {
    if (a.at > b.at) std::swap(a, b);
    // Interpolation needs finite values, and only their sign matters. An undefined value counts as b's.
    static constexpr double huge = 1e150;
    const auto finite = [undefined = std::copysign(huge, b.value)](double value) {
        return std::isnan(value) ? undefined : std::clamp(value, -huge, huge);
    };
    const double first = finite(a.value);
    const double last = finite(b.value);
    if (!(a.at < b.at) || first == 0 || last == 0 || (first < 0) == (last < 0))
        return std::abs(first) <= std::abs(last) ? a.at : b.at;

    const auto narrow = [tolerance](double low, double high) {
        const double rounding = 4 * std::numeric_limits<double>::epsilon() * std::max(-low, high);
        return high - low <= std::max(tolerance, rounding);
    };
    std::uintmax_t mostEvaluations = 200;
    const auto [low, high] = boost::math::tools::toms748_solve([&](double x) { return finite(f(x)); }, a.at,
                                                               b.at, first, last, narrow, mostEvaluations);
    return std::midpoint(low, high);
}

Boundary bisect(const std::function<bool(double)>& holds, Boundary ends, int halvings) {
    for (int k = 0; k < halvings; ++k) {
        const double middle = std::midpoint(ends.inside, ends.outside);
        if (middle == ends.inside || middle == ends.outside) break;
        (holds(middle) ? ends.inside : ends.outside) = middle;
    }
    return ends;
}

}  // namespace retrato
