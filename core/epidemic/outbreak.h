#pragma once

#include "core/epidemic/next_generation.h"
#include "core/solve/orbit.h"

// An outbreak in figures, read from an orbit's dense output.
namespace retrato {

struct Outbreak {
    double peak = 0;  ///< the greatest sum of the infected
    double peakTime = 0;
    bool stillRising = false;  ///< the peak is merely where the orbit ends
    Vector final;
    std::optional<double> infections;  ///< all the new infections along the orbit
    /// 1 − 1/R₀, with R₀² where hosts alternate with vectors, and 0 below the threshold.
    std::optional<double> herdImmunity;
    /// The share of those susceptible at the start whose vaccination brings R_e down to 1.
    std::optional<double> vaccination;
    std::optional<double> doublingTime;  ///< at the start, if infections grow there
    std::vector<Diagnostic> warnings;
};

Outbreak outbreakOf(const System& system, const Orbit& orbit, const NextGeneration& threshold);

/// The peak and the infections of one infected compartment alone, such as the hosts' without the vectors'.
Outbreak outbreakIn(const System& system, const Orbit& orbit, int compartment);

}  // namespace retrato
