#pragma once

#include "core/base/control.h"
#include "core/model/system.h"

// R₀ by the next-generation matrix (van den Driessche and Watmough 2002): the spectral radius of FV⁻¹ at
// the disease-free state. For a map, V = I − T. For a periodic system R₀ is the number by which F must be
// divided for the leading Floquet multiplier of the infected block to be 1 (Bacaër and Guernaoui 2006).
// The method's assumptions are checked at the disease-free state only; if one fails there is no number.
namespace retrato {

struct NextGeneration {
    /// The assumption that fails. Then `r0` is empty, and the rest holds what was found before it.
    std::optional<Diagnostic> fault;
    std::vector<Diagnostic> warnings;
    std::optional<double> r0;

    Vector diseaseFree;         ///< at the start of the period, where it changes with the seasons
    std::vector<int> infected;  ///< the variable behind each row and column
    Matrix f;                   ///< new infections; the mean over a period where `seasonal`
    Matrix v;                   ///< all other transfers, likewise
    Matrix k;                   ///< FV⁻¹; empty where `seasonal`, or with over `mostDenseInfected` rows

    /// Infection alternates between two populations, as between hosts and vectors. Then `r0` counts one
    /// passage, and its square is the classical number from host to host.
    bool alternating = false;
    bool seasonal = false;
    /// `diseaseFree` is the population before a campaign that would leave nobody susceptible.
    bool beforeVaccination = false;
    std::optional<double> r0OfMeans;  ///< where `seasonal`: that of the mean F and V, which is no threshold
    /// The population grows or shrinks at this rate without the disease, so that `diseaseFree` gives only
    /// proportions, and V includes the dilution.
    double populationGrowth = 0;
};

constexpr int mostDenseInfected = 24;

NextGeneration nextGeneration(const System& system, const Control& control = {});

/// The u ≥ 0 with uᵀF = ρ uᵀV, or with `left` false the y with Fy = ρ Vy, where ρ = ρ(FV⁻¹) > 0.
Vector perronVector(const Matrix& f, const Matrix& v, bool left);

/// R₀ alone.
std::optional<double> reproductionNumber(const System& system);

/// The state of rest without infection: where the starting population ends up once everyone in it is
/// made susceptible. Empty if the model has no infected compartments, or no such state.
std::optional<Vector> diseaseFreeState(const System& system);

}  // namespace retrato
