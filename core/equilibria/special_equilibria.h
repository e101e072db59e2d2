#pragma once

#include "core/equilibria/equilibria.h"

// What `findEquilibria` does besides finding the zeros of the equations.
namespace retrato {

/// Adds the states at which an autonomous flow is held on a switch, as a block is by dry friction: there the
/// two sides' rates are opposed (Filippov). It looks at up to four surfaces, in up to four dimensions.
void addSliding(const System& system, const Box& box, const EquilibriumOptions& options, Equilibria& found);

/// The box, with no angle's range longer than a turn.
Box oneTurnOf(const Model& model, Box box);
/// Keeps one of the points that differ by a turn, and makes one point of a polar model's r = 0.
void identifyAngles(const System& system, const Box& box, Equilibria& found);

/// Holds the findings against orbits. One that comes to rest where nothing was found adds its end and voids
/// the proof, and one that escapes from a point that was only judged stable by sampling voids that verdict.
void checkAgainstOrbits(const System& system, const Box& box, const Control& control, Equilibria& found);

/// Drops what pulses move, and marks what lies on or beyond the condition of a `when`.
void holdAgainstEvents(const System& system, const Box& box, Equilibria& found);

}  // namespace retrato
