#pragma once

#include "core/dynamics/cycles.h"
#include "core/portrait/criteria.h"

// Results that were found separately, held against each other. A claim that something does not exist gives
// way to the finding that it does.
namespace retrato {

/// Dulac's verdict for `box`, unless that holds a cycle or a centre, or an orbit can close round an angle.
DulacResult reconciled(DulacResult dulac, const System& system, const Box& box,
                       const std::vector<Equilibrium>& equilibria, const std::vector<Cycle>& cycles);

/// Whether it can still be said that `box` holds no other equilibria: every planar cycle goes round one.
bool isComplete(const Equilibria& equilibria, const System& system, const Box& box,
                const std::vector<Cycle>& cycles);

/// How many times a planar cycle winds round a state, anticlockwise.
int windingNumber(const System& system, const Cycle& cycle, const Vector& state);

}  // namespace retrato
