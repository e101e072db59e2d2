#pragma once

#include "core/model/system.h"

namespace retrato {

/// The text of a file that a table names, or nothing if it cannot be read.
using FileBeside = std::function<std::optional<std::string>(const std::string& name)>;

/// An XPPAUT file, already decoded, as a valid text in the model language. Throws InputError, with a place in
/// the XPPAUT file, for a mistake and for what has no counterpart here: integral and algebraic
/// equations, Markov chains, outside code. `warnings` gets the lines that are passed over, and those that
/// XPPAUT reads in a way that their writer may not have meant.
std::string odeToModelText(std::string_view ode, std::vector<Diagnostic>* warnings = nullptr,
                           const FileBeside& fileBeside = {});

/// For a text with no file name: whether it has a line that only XPPAUT's files have, such as "@ total=9".
bool looksLikeOde(std::string_view text);

/// An XPPAUT file with the system's equations and values. Throws InputError past XPPAUT's own limits.
std::string toOde(const System& system);

}  // namespace retrato
