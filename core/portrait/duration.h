#pragma once

#include "core/solve/survey.h"

namespace retrato {

/// The times at which the variable that oscillates most has a clear maximum, and its values there.
Polyline peaksOf(const Survey& survey);

/// How long it takes the bounded variables to show what they do: to settle, or to go round a few times. It
/// is 0 if none of them moves.
double timeToOutcome(const System& system, const Survey& survey);

/// How long the orbit stays in `box`, by the variables that are not bounded.
double timeToLeave(const Survey& survey, const Box& box);

}  // namespace retrato
