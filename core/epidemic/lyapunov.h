#pragma once

#include "core/epidemic/next_generation.h"

// The usual candidates for an epidemic's Lyapunov function (Shuai and van den Driessche 2013).
namespace retrato {

struct LyapunovCandidate {
    enum class Form {
        Linear,     ///< Σ uᵢxᵢ over the infected, with u the left Perron vector of FV⁻¹
        Volterra,   ///< Σ cᵢ(xᵢ − xᵢ* ln xᵢ) over the susceptible and the infected
        Remaining,  ///< the susceptible and infected hosts, where there is no endemic state
    };
    Form form = Form::Linear;
    Vector equilibrium;
    Vector weights;  ///< of each variable; the least that is not 0 is 1
    Term written;
};

/// Linear where R₀ ≤ 1, and otherwise Volterra's about `endemic`, which may be empty. There is none without
/// an R₀ above 0 that is constant.
std::optional<LyapunovCandidate> suggestLyapunov(const System& system, const NextGeneration& threshold,
                                                 const Vector& endemic);

/// The sign of a function's change along orbits, at states drawn near to an equilibrium and far from it.
/// Each population that settles to a fixed size has that size; any other has at most its disease-free one.
struct SignSurvey {
    int states = 0;
    int rising = 0;
    int falling = 0;
};

SignSurvey surveyChange(const System& system, const Function& value, const Vector& diseaseFree,
                        const Vector& equilibrium, const Control& control = {});

}  // namespace retrato
