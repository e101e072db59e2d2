#pragma once

#include <optional>

#include "core/model/tokens.h"

// The ways to write a derivative, each brought to Lagrange's: a name with primes.
namespace retrato {

/// dx/dt, d²x(t)/dt², d/dt x, diff(x(t), t).
struct Leibniz {
    std::string name;  ///< canonical, as is `time`
    std::string time;
    int order = 1;
    size_t length = 0;  ///< in tokens
};
/// The derivative that `tokens` begin with, if they do.
std::optional<Leibniz> leibnizAt(Tokens tokens);

/// y^{(4)}, which names no time. So is y^(4) where it is the `leading` term of an equation, and else a power.
std::optional<Leibniz> bracketedOrderAt(Tokens tokens, bool leading);

/// Writes ẋ as x', and mẍ as m x''. False if there is nothing to write.
bool dotsToPrimes(std::vector<Token>& tokens);

int primesOf(std::string_view name);

}  // namespace retrato
