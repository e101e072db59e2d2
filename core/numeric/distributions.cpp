#include "core/numeric/distributions.h"

#include <boost/math/distributions/students_t.hpp>

namespace retrato {

double studentQuantile(double probability, double degreesOfFreedom) {
    using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    constexpr double asGoodAsInfinite = 1e9;
    return quantile(
        boost::math::students_t_distribution<double, Policy>(std::min(degreesOfFreedom, asGoodAsInfinite)),
        probability);
}

}  // namespace retrato
