#pragma once

#include "core/model/words.h"

namespace retrato {

/// Reads an expression as people write it. `tokens` is not empty. Throws InputError.
///
/// A name taken at a time is a Call with one child: `x(0)`, `x(t - τ)`, `β(2 t)`. Where a bracket after a
/// definition may be either a shift in time or a factor, as in `k(t - 1)`, the Name has that bracket's `t` as
/// its child.
Term readExpression(Tokens tokens, const Context& context);

/// The same, with comparisons, `and`, `or` and `not` outside brackets too.
Term readCondition(Tokens tokens, const Context& context);

/// Reads one comparison, or a chain such as 0 <= x <= 1, as a list of Compare terms.
std::vector<Term> readComparisons(Tokens tokens, const Context& context);

}  // namespace retrato
