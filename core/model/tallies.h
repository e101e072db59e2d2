#pragma once

#include "core/model/system.h"

// An epidemic that counts its cases or its dead is at rest when all but those counts are.
namespace retrato {

/// Whether each variable feeds nothing back: no rate reads it, not even its own.
std::vector<bool> sinksOf(const Model& model);

/// The sinks of an epidemic that no total holds, and that can therefore grow for ever.
std::vector<int> talliesOf(const Model& model);

/// The same variables, with each tally held at its starting value by a total of its own, and each variable
/// that is the sum of others (N' = S' + I' + R') tied to them. For equilibria, not for orbits.
System withoutTallies(const System& system);

}  // namespace retrato
