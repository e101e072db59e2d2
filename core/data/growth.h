#pragma once

#include "core/data/series.h"
#include "core/data/time_column.h"
#include "core/model/system.h"

// Early growth: the least-squares line through the logarithms of the counts. It describes an outbreak only
// while nearly everyone is susceptible.
namespace retrato {

/// Two points lie on a line whatever they are.
constexpr int fewestGrowthPoints = 3;

/// count = a · exp(rate · t).
struct Growth {
    double logA = 0;
    double rate = 0;
    double rateError = 0;  ///< the standard error
    double r2 = 0;         ///< of the logarithms
    int points = 0;
    Range times;  ///< of the first and the last point that were used
    std::vector<Diagnostic> warnings;

    double at(double time) const;
    /// Negative where the counts fall: then its size is the time to halve.
    double doublingTime() const;
    /// Of an SIR model with this recovery rate, which must be positive.
    double transmission(double recovery) const;
    double r0(double recovery) const { return transmission(recovery) / recovery; }
};

/// Uses the points whose times lie in `days`, from the first case on. Negative corrections and a few zeros
/// are left out with a warning; many zeros would bias the rate, and are refused. Throws InputError.
Growth earlyGrowth(const Series& series, std::optional<Range> days = {}, const TimeScale& scale = {});

/// The value of a parameter at which a few infections in the state `diseaseFree` grow at `rate`: for SIR,
/// β = rate + γ. It must be a rate that the growth rises or falls with. Throws InputError if there is none.
double parameterForGrowth(const System& system, const Vector& diseaseFree, int parameter, double rate);

}  // namespace retrato
