#pragma once

#include <QString>

#include "core/solve/fixed_step.h"

namespace retrato {

/// Why an orbit ended at that time, as a sentence; empty if it ran to the end of its span.
QString describe(Ending ending, double time);

QString nameOf(FixedMethod method);

}  // namespace retrato
