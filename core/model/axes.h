#pragma once

#include "core/model/model.h"

// Which variables the phase plane shows.
namespace retrato {

/// The variables that each axis adds up.
using AxisVariables = std::vector<std::vector<int>>;

/// The variable with this canonical name; a name without its region stands for all regions. Empty if unknown.
std::vector<int> variablesNamed(const Model& model, std::string_view name);

/// The wanted axes if the model has all their names, else its own, else those that suit it.
AxisVariables chooseAxes(const Model& model, const std::vector<std::string>& wanted);

}  // namespace retrato
