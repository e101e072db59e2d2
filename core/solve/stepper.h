#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <utility>

#include "core/expression/evaluator.h"

// Single steps of the two adaptive methods. Choosing their sizes is the integrator's job.
namespace retrato {

class Past;

/// The right-hand side as the stages of a step see it.
class StageRate {
public:
    /// With a `past`, the function takes the delayed values after the state.
    explicit StageRate(const Function& function, Past* past = nullptr);

    void operator()(const double* x, double t, double* out) {
        if (careful_) return evaluateCarefully(x, confined(t), out);
        evaluate_(x, confined(t), out);
    }
    const Function& function() const { return function_; }
    /// Whether calling this differs from calling the function, through `guard`, `watch` or delays.
    bool careful() const { return careful_; }

    /// The function's inputs at a state. They last until the next call of any kind.
    std::span<const double> inputs(const double* x, double t);
    bool delayed() const { return past_ != nullptr; }

    /// Keeps time between two switches, whatever the rounding of a stage's time.
    void confine(double a, double b) { times_ = {std::min(a, b), std::max(a, b)}; }
    double confined(double t) const { return std::min(std::max(t, times_.low), times_.high); }

    /// From now on these variables count as 0 where a stage overshoots. False if they already did.
    bool guard(const std::vector<int>& positive);

    /// From now on stages are compared with the modes that `anchor` last saw.
    void watch(const Function& modes);
    void anchor(const Vector& x, double t);
    /// Whether a stage has been across a switch since the last call.
    bool takeCrossing() { return std::exchange(crossed_, false); }

private:
    void evaluateCarefully(const double* x, double t, double* out);

    Function function_;
    Evaluator evaluate_;
    Past* past_;
    Range times_{-std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
    bool careful_ = false;
    bool crossed_ = false;
    std::vector<int> guarded_;
    Vector state_;
    std::optional<Evaluator> modes_;
    Vector anchorModes_;
    Vector stageModes_;
};

/// One attempt: from `x` with rate `slope` at time `t`, over `h`, which is negative backwards.
struct Trial {
    explicit Trial(Vector start);

    double t = 0;
    double h = 0;
    Vector x;
    Vector slope;
    Vector next;
    Vector nextSlope;
    Vector error;
    Vector denseCoefficients;  ///< of the dense output: see `denseCoefficientCount`
    Vector damping;            ///< |∂fᵢ/∂xᵢ| where the method knows it, else empty
};

class Stepper {
public:
    virtual ~Stepper() = default;
    /// Fills in the results of the trial, which are not finite if it fails.
    virtual void attempt(Trial& trial) = 0;
    /// The fastest rate of the system near the trial just attempted, with variables measured in `scales`.
    virtual double fastestRate(const Trial& trial, const Vector& scales) = 0;
    /// How many explicit steps take as long as one of these.
    virtual double cost() const { return 1; }
};

/// Explicit, of order 5, with dense output of order 4.
std::unique_ptr<Stepper> dormandPrince(StageRate& rate);
/// Hairer and Wanner's RODAS: linearly implicit, L-stable, of order 4, on the exact sparse Jacobian. Its
/// error covers the dense output too.
std::unique_ptr<Stepper> rosenbrock(StageRate& rate);

}  // namespace retrato
