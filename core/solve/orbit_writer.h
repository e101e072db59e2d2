#pragma once

#include "core/solve/orbit.h"

namespace retrato {

/// How many coefficients of each variable describe a step. With s the share of the step, the variable is
/// x₀ + s (x₁ − x₀) + s (1 − s) (b₀ + s (b₁ + (1 − s) b₂)).
constexpr int denseCoefficientCount = 3;

inline double denseValue(double first, double second, const double* coefficients, double s) {
    return first + s * (second - first +
                        (1 - s) * (coefficients[0] + s * (coefficients[1] + (1 - s) * coefficients[2])));
}

/// Builds an orbit, and applies the options that can end one.
class OrbitWriter {
public:
    OrbitWriter(const Vector& start, double from, const OrbitOptions& options, bool discrete = false);

    void keepPositive(std::vector<bool> positive) { orbit_.positive_ = std::move(positive); }
    const Orbit& orbit() const { return orbit_; }

    /// Adds a step, and gives the reason if the orbit must end there. An orbit has `denseCoefficients` for
    /// all its steps or for none.
    std::optional<Ending> add(double t, const Vector& state, std::span<const double> denseCoefficients = {});
    /// Adds the step of no length in which an event resets the state.
    std::optional<Ending> jump(int event, const Vector& state);
    Orbit finish(Ending ending);

private:
    void dropEarlierSteps();

    const OrbitOptions& options_;
    Orbit orbit_;
    int steps_ = 0;
};

}  // namespace retrato
