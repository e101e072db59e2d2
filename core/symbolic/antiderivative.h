#pragma once

#include "core/expression/ratio.h"

namespace retrato {

/// The terms of ∫ f dx, by partial fractions, substitution and parts, as far as a first course goes.
/// Logarithms are of absolute values. Throws NoShortForm where it finds none.
std::vector<Ratio> antiderivative(Algebra& algebra, const Ratio& f, Expr x);

}  // namespace retrato
