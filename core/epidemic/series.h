#pragma once

#include <memory>

#include "core/model/system.h"

// Quantities of an epidemic that are followed along an orbit.
namespace retrato {

/// State and lags → one value: the hosts' new infections per unit of time. Empty where the model has none.
std::optional<Function> incidenceOf(const System& system);

/// R_e: the spectral radius of FV⁻¹ with the susceptibles of the moment, such as R₀S in SIR. In a forced
/// system it is that of the frozen moment, and no threshold. It owns scratch space: one for each thread.
class EffectiveReproduction {
public:
    explicit EffectiveReproduction(const System& system);
    EffectiveReproduction(EffectiveReproduction&&) noexcept;
    ~EffectiveReproduction();

    /// False where the model has no new infections.
    bool exists() const;
    /// NaN where it is not defined.
    double operator()(std::span<const double> state, double t);
    /// The exponential rate at which the infection that is present grows with those susceptibles; NaN
    /// likewise.
    double growthRate(std::span<const double> state, double t);
    /// The share of the hosts' new infections that must be prevented to bring it down to 1; NaN likewise.
    double shareToPrevent(std::span<const double> state, double t);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

}  // namespace retrato
