#pragma once

#include "core/model/system.h"

// Rates for compartments whose equations would take them below 0, as a constant harvest does.
namespace retrato {

/// The system's rate, in which each of the `dry` compartments, while it is empty, shares what it receives
/// among its outflows. Totals are kept.
Function rateWithDryCompartments(const System& system, const std::vector<int>& dry);

/// `rate`, in which each of the `dry` variables cannot fall while it is 0.
Function rateHeldAtZero(const Function& rate, const std::vector<int>& dry);

}  // namespace retrato
