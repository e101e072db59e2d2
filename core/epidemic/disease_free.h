#pragma once

#include "core/base/control.h"
#include "core/epidemic/infections.h"

namespace retrato {

struct DiseaseFree {
    std::optional<Diagnostic> fault;
    Vector state;     ///< empty if none was found
    Function change;  ///< the system without infection
    std::vector<CompiledEvent> pulses;
    double growth = 0;      ///< per head, where only the proportions are steady
    bool periodic = false;  ///< it follows the seasons or pulses, and `state` is that at t = 0
    bool atRest = true;     ///< false if a variable that has no bearing on infection keeps moving
    /// Vaccination would leave nobody susceptible, so `state` is the population before it, and not at rest.
    bool beforeVaccination = false;
};

/// The most variables for which a disease-free state that follows the seasons is sought.
constexpr int mostSeasonalVariables = 120;

/// Where the system goes from `start` once everyone in it is made susceptible. A population that starts
/// empty but can sustain itself, as under logistic growth, is given its carrying capacity.
DiseaseFree findDiseaseFree(const System& system, const Infections& infections, const Vector& start,
                            const Control& control);

/// The period, if there is one and, in a map, it is a whole number of steps.
std::optional<double> seasonOf(const System& system);

/// The state at time `to` of x' = change(x, t) or, if `discrete`, of x ↦ x + change(x, t). NaN if the
/// solution does not get there.
Vector follow(const Function& change, bool discrete, Vector x, Range times, const Control& control,
              std::span<const CompiledEvent> events = {}, int mostSteps = 100'000);

}  // namespace retrato
