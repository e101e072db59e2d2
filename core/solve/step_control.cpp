#include "core/solve/step_control.h"

namespace retrato {
namespace {

constexpr double roundoff = std::numeric_limits<double>::epsilon();

/// Fewer variables at 0 cannot form a chain whose end rises faster than the method's order.
constexpr size_t leastYoung = 4;
constexpr double steepestPower = 3.5;
/// While it rises steeply, a variable is measured against this share of the largest.
constexpr double youngFraction = 1e-6;
/// A stage is measured against this share of what is on its way to it.
constexpr double upstreamFraction = 0.3;

/// Rounding error is measured by interval arithmetic, which costs a few steps, so it is done seldom unless it
/// matters or steps are being rejected.
constexpr int stepsBetweenNoise = 512;
constexpr int stepsBetweenNoiseThatMatters = 4;
constexpr int stepsPerRejection = 64;
constexpr double noiseMargin = 4;
constexpr double noiseThatMatters = 0.01;
/// Next to a pole rounding error is boundless, and must not excuse a step across it.
constexpr double greatestNoiseFraction = 1e-5;

/// Accuracy alone keeps step × rate near 0.1; the explicit method is unstable beyond 3.3.
constexpr double stiffProduct = 0.8;
constexpr double stableProduct = 3.3;
/// How many explicit steps must remain to pay for setting up the implicit method.
constexpr double setUpSteps = 180;
constexpr int mostPatience = 1 << 12;

}  // namespace

ErrorControl::ErrorControl(StageRate& rate, const OrbitOptions& options)
    : rate_(rate),
      tolerance_(options.tolerance),
      floor_(std::max(options.tolerance * options.negligible, smallestValue / 1000)),
      allowed_(rate.function().outputs()),
      links_(stageChains(rate.function())),
      untilNoise_(stepsBetweenNoise) {}

void ErrorControl::restart(const Trial& trial) {
    untilNoise_ = noisy_ ? 0 : untilNoise_;
    largest_ = std::max(largest_, maxNorm(trial.x));
    if (!young_.empty() || static_cast<size_t>(std::ranges::count(trial.x, 0.0)) < leastYoung) return;
    birth_ = trial.t;
    for (int i = 0; i < static_cast<int>(trial.x.size()); ++i) {
        if (trial.x[i] == 0) young_.push_back(i);
    }
}

double ErrorControl::measure(const Trial& trial, bool excuseZeros) {
    const size_t size = allowed_.size();
    for (size_t i = 0; i < size; ++i) {
        allowed_[i] = tolerance_ * std::max(std::abs(trial.x[i]), std::abs(trial.next[i])) + floor_;
    }
    if (!links_.empty() && trial.h > 0) allowForUpstream();
    if (noisy_ || excuseZeros || !young_.empty()) addAllowances(trial, excuseZeros);
    double worst = 0;
    double nanIfNotFinite = 0;
    for (size_t i = 0; i < size; ++i) {
        worst = std::max(worst, std::abs(trial.error[i]) / allowed_[i]);
        nanIfNotFinite += 0 * (trial.error[i] + trial.next[i] + trial.nextSlope[i]);
    }
    return worst + nanIfNotFinite;
}

void ErrorControl::allowForUpstream() {
    upstream_ = allowed_;
    for (const auto& [source, stage, gain] : links_) {
        upstream_[stage] = std::max(upstream_[stage], gain * upstream_[source]);
        allowed_[stage] = std::max(allowed_[stage], upstreamFraction * upstream_[stage]);
    }
}

void ErrorControl::addAllowances(const Trial& trial, bool excuseZeros) {
    const double youngAllowance = young_.empty() ? 0 : tolerance_ * youngFraction * maxNorm(trial.x);
    for (const int i : young_) {
        if (risesSteeply(trial, i)) allowed_[i] += youngAllowance;
    }
    const double h = std::abs(trial.h);
    for (size_t i = 0; i < allowed_.size(); ++i) {
        if (excuseZeros && trial.x[i] == 0) allowed_[i] += std::abs(trial.error[i]) + std::abs(trial.next[i]);
        if (!noisy_) continue;
        const double lasting = trial.damping.empty() ? h : h / (1 + h * trial.damping[i]);
        allowed_[i] += std::min(noiseMargin * lasting * bounds_[i].width(), greatestNoiseFraction * largest_);
    }
}

bool ErrorControl::risesSteeply(const Trial& trial, int i) const {
    const double age = trial.t + trial.h - birth_;
    return trial.x[i] == 0 || std::abs(age * trial.nextSlope[i]) >= steepestPower * std::abs(trial.next[i]);
}

void ErrorControl::retireYoung(const Trial& trial) {
    std::erase_if(young_, [&](int i) { return !risesSteeply(trial, i); });
}

void ErrorControl::noteRejected(const Trial& trial) {
    untilNoise_ -= stepsPerRejection;
    if (untilNoise_ <= 0) measureNoise(trial);
}

void ErrorControl::measureNoise(const Trial& trial) {
    if (!enclose_) enclose_.emplace(rate_.function());
    const auto around = [](double x) {
        return Interval{x - roundoff * std::abs(x), x + roundoff * std::abs(x)};
    };
    const std::span<const double> inputs = rate_.inputs(trial.x.data(), trial.t);
    box_.resize(inputs.size());
    bounds_.resize(trial.x.size());
    std::ranges::transform(inputs, box_.begin(), around);
    (*enclose_)(box_.data(), around(rate_.confined(trial.t)), bounds_.data());

    largest_ = std::max(largest_, maxNorm(trial.x));
    noisy_ = false;
    for (size_t i = 0; i < bounds_.size(); ++i) {
        if (!bounds_[i].continuous || !std::isfinite(bounds_[i].width())) bounds_[i] = {};
        const double noise = std::abs(trial.h) * bounds_[i].width();
        noisy_ = noisy_ || noise > noiseThatMatters * (tolerance_ * std::abs(trial.x[i]) + floor_);
    }
    untilNoise_ = noisy_ ? stepsBetweenNoiseThatMatters : stepsBetweenNoise;
}

void MethodChoice::reconsider(Trial& trial, const Vector& scales, double timeLeft) {
    const double h = std::abs(trial.h);
    const double product = h * stepper().fastestRate(trial, scales);
    const double breakEven = stiff_ ? implicit_->cost() * explicitProduct_ : 0;
    const bool change = stiff_ ? product < breakEven : product > stiffProduct && timeLeft > setUpSteps * h;
    paidOff_ = paidOff_ || (stiff_ && product > 4 * breakEven);
    votes_ = change ? votes_ + 1 : std::max(votes_ - (stiff_ ? leastPatience : 1), 0);
    if (votes_ < (stiff_ ? leastPatience : patience_)) return;

    if (stiff_) patience_ = paidOff_ ? leastPatience : std::min(2 * patience_, mostPatience);
    if (!stiff_) explicitProduct_ = std::clamp(product, 1.0, stableProduct);
    if (!implicit_) implicit_ = rosenbrock(rate_);
    stiff_ = !stiff_;
    paidOff_ = false;
    votes_ = 0;
    trial.damping.clear();
}

}  // namespace retrato
