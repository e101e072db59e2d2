#pragma once

#include "core/portrait/plane.h"

namespace retrato {

struct Particle {
    Polyline tail;          ///< ends at the particle
    double brightness = 1;  ///< rises from 0 after birth and falls back before the end
};

/// Particles adrift in the field of time `t`, `seconds` into the show. They are a function of the clock and
/// keep no state. They follow the field's direction; their speed is compressed so that slow and fast parts
/// both show.
std::vector<Particle> flowParticles(const Plane& plane, const Window& window, double t, double seconds);

}  // namespace retrato
