#pragma once

#include <span>

#include "core/model/model.h"

namespace retrato {

/// The head count of each region.
Vector regionalPopulations(const Model& model, std::span<const double> state);
/// The number of infected in each region.
Vector regionalInfected(const Model& model, std::span<const double> state);

}  // namespace retrato
