#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

#include "core/solve/orbit.h"
#include "core/solve/stage_chains.h"
#include "core/solve/stepper.h"

namespace retrato {

/// A variable that falls below this is 0: a little further down, doubles lose digits and speed.
constexpr double smallestValue = 1e-300;

/// Judges a trial's error. Each variable is measured against its own size, so units and fading do not matter.
/// That cannot be asked of a rate that is all rounding error, nor of a variable that rises from 0 like a high
/// power of time; these get an absolute allowance. A stage of a chain is measured against what is on its way
/// to it, if that is far more. It is never measured against what has passed, which may not come again.
class ErrorControl {
public:
    ErrorControl(StageRate& rate, const OrbitOptions& options);

    /// At the start, and after a switch.
    void restart(const Trial& trial);
    /// The worst error over what is allowed; NaN if the trial is not finite. With `excuseZeros`, variables
    /// that start the step at 0 are not judged.
    double measure(const Trial& trial, bool excuseZeros);
    /// What the last `measure` allowed each variable.
    const Vector& allowed() const { return allowed_; }

    void noteAccepted(const Trial& trial) {
        if (!young_.empty()) retireYoung(trial);
        if (--untilNoise_ <= 0) measureNoise(trial);
    }
    void noteRejected(const Trial& trial);

private:
    bool risesSteeply(const Trial& trial, int i) const;
    void addAllowances(const Trial& trial, bool excuseZeros);
    void allowForUpstream();
    void retireYoung(const Trial& trial);
    void measureNoise(const Trial& trial);

    StageRate& rate_;
    double tolerance_;
    double floor_;
    Vector allowed_;
    std::vector<ChainLink> links_;
    Vector upstream_;
    std::vector<int> young_;
    double birth_ = 0;
    std::optional<IntervalEvaluator> enclose_;
    std::vector<Interval> box_;
    std::vector<Interval> bounds_;
    double largest_ = 0;  ///< the greatest size that any variable has been seen to have
    bool noisy_ = false;
    int untilNoise_;
};

/// Chooses between the explicit and the stiff method, by the step times the system's fastest rate.
class MethodChoice {
public:
    explicit MethodChoice(StageRate& rate) : rate_(rate), explicit_(dormandPrince(rate)) {}

    Stepper& stepper() { return stiff_ ? *implicit_ : *explicit_; }

    /// What to multiply the step by after an error of this size. The root is read off the exponent bits, to
    /// within 2%: `pow` would cost a fifth of a small system's step.
    double stepFactor(double error) const {
        constexpr float safety = 0.9F;
        constexpr auto one = std::bit_cast<std::int32_t>(1.0F);
        const auto logarithm = std::bit_cast<std::int32_t>(static_cast<float>(error)) - one;
        const float root = std::bit_cast<float>(one - (stiff_ ? logarithm / 4 : logarithm / 5));
        return std::min(std::max(safety * root, 0.1F), 5.0F);
    }

    void noteAccepted(Trial& trial, const Vector& scales, double timeLeft) {
        if (++steps_ % stepsBetweenLooks == 0) reconsider(trial, scales, timeLeft);
    }

private:
    static constexpr int stepsBetweenLooks = 8;
    static constexpr int leastPatience = 3;
    void reconsider(Trial& trial, const Vector& scales, double timeLeft);

    StageRate& rate_;
    std::unique_ptr<Stepper> explicit_;
    std::unique_ptr<Stepper> implicit_;
    bool stiff_ = false;
    bool paidOff_ = false;
    double explicitProduct_ = 1;  ///< what step × rate the explicit method last managed
    int steps_ = 0;
    int votes_ = 0;
    int patience_ = leastPatience;
};

}  // namespace retrato
