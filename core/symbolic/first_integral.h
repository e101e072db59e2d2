#pragma once

#include "core/expression/function.h"
#include "core/expression/ratio.h"

// Functions that are constant along orbits. In the plane they come from an integrating factor: 1, the one
// that separates the variables, a function of one variable, or xᵃyᵇ. With more variables they are sought
// among the sums of x, x² and ln x, which covers SEIR and Euler's rigid body. Each is checked by
// differentiating it. It may be singular on some lines, and where none is found there may still be one.
namespace retrato {

/// The terms of a first integral of the flow `variables`' = `rates`, or none. Logarithms are of absolute
/// values.
std::vector<Ratio> firstIntegral(Algebra& algebra, const std::vector<Expr>& variables,
                                 const std::vector<Ratio>& rates);

/// The same for a compiled flow. Empty too if it depends on time.
std::optional<Function> firstIntegral(const Function& rate, const Control& control = {});

}  // namespace retrato
