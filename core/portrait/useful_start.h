#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

namespace retrato {

/// Whether the start was left to us: no variable states one or, in an epidemic, no infected one does.
bool lacksStart(const System& system);

/// A start whose orbit shows something. An epidemic gets a few infected among a disease-free population.
/// Any other model keeps its zeros if their orbit moves and stays bounded, and otherwise gets the round point
/// of `region` whose orbit travels farthest within it.
std::map<std::string, double> usefulStart(const System& system, const std::vector<Vector>& equilibria,
                                          const Box& region, const Control& control);

/// With the starting values that `values` lacks.
Values withStarts(Values values, const std::map<std::string, double>& starts);

}  // namespace retrato
