#pragma once

#include "core/epidemic/next_generation.h"
#include "core/solve/orbit.h"

// An outbreak in figures, read from an orbit's dense output.
namespace retrato {

struct Outbreak {
    std::vector<int>
        counted;      ///< the infected hosts: vectors and pathogens are left out of the peak and the size
    double peak = 0;  ///< their greatest sum
    double peakTime = 0;
    bool stillRising = false;  ///< the peak is merely where the orbit ends
    Vector final;
    std::optional<double> infections;  ///< all the new infections along the orbit
    /// The share of hosts to make immune: 1 − 1/R₀, with R₀² where they alternate with vectors; 0 below 1.
    std::optional<double> herdImmunity;
    /// The share of those susceptible at the start whose vaccination brings R_e down to 1.
    std::optional<double> vaccination;
    std::optional<double> reproductionAtStart;  ///< R_e there, which exists even where R₀ does not
    std::optional<double> doublingTime;  ///< at the start, if the infection that is present grows there
    std::vector<Diagnostic> warnings;
};

Outbreak outbreakOf(const System& system, const Orbit& orbit, const NextGeneration& threshold);

}  // namespace retrato
