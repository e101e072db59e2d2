#pragma once

#include "core/data/table.h"
#include "core/model/system.h"

// Early growth: the least-squares line through the logarithms of the counts. It describes an outbreak only
// while nearly everyone is susceptible, and refuses counts that are not positive.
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

    double at(double time) const;
    /// Negative where the counts fall: then its size is the time to halve.
    double doublingTime() const;
    /// Of an SIR model with this recovery rate, which must be positive.
    double transmission(double recovery) const;
    double r0(double recovery) const { return transmission(recovery) / recovery; }
};

/// Uses the points whose times lie in `days`. Throws InputError.
Growth earlyGrowth(const Series& series, std::optional<Range> days = {});

/// The value of a parameter at which a few infections in the state `diseaseFree` grow at `rate`: for SIR,
/// β = rate + γ. It must be a rate that the growth rises or falls with. Throws InputError if there is none.
double parameterForGrowth(const System& system, const Vector& diseaseFree, int parameter, double rate);

}  // namespace retrato
