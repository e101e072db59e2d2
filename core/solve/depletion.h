#pragma once

#include "core/model/system.h"

// Rates for compartments whose equations would take them below 0, as a constant harvest does.
namespace retrato {

/// The system's rate, in which each of the `depleted` compartments, while it is empty, shares what it
/// receives among its outflows. Totals are kept.
Function rateWithDepleted(const System& system, const std::vector<int>& depleted);

/// `rate`, in which each of the `depleted` variables cannot fall while it is 0.
Function rateHeldAtZero(const Function& rate, const std::vector<int>& depleted);

}  // namespace retrato
