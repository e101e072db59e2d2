#pragma once

#include "core/model/system.h"

namespace retrato {

/// An XPPAUT file, already decoded, as a valid text in the model language. Throws InputError, with a place in
/// the XPPAUT file, for a mistake and for what has no counterpart here: delays, integral equations, noise,
/// events, tables.
std::string odeToModelText(std::string_view ode);

/// An XPPAUT file with the system's equations and values. Throws InputError past XPPAUT's own limits.
std::string toOde(const System& system);

}  // namespace retrato
