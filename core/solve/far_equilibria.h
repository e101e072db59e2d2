#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

namespace retrato {

/// Isolated equilibria of an autonomous system with no totals, at any distance, by Newton's method from
/// `hints` and from starts of every size up to 10¹². Empty where there are many, as for a pendulum, or the
/// system is large. It may miss some: it only says where a thorough search should look.
std::vector<Vector> farEquilibria(const System& system, const std::vector<Vector>& hints,
                                  const Control& control);

}  // namespace retrato
