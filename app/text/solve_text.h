#pragma once

#include <QString>

#include "core/solve/fixed_step.h"

namespace retrato {

/// Why an orbit ended at that time, as a sentence; empty if it ran to the end of its span.
QString describe(Ending ending, double time);

/// What a user should know about an orbit: why it ended early, or that a variable was lost to underflow.
/// Empty if all is well.
QString caveatOf(const System& system, const Vector& start, const Orbit& orbit);

QString nameOf(FixedMethod method);

}  // namespace retrato
