#include <algorithm>
#include <boost/random/normal_distribution.hpp>
#include <cmath>

#include "core/base/numbers.h"
#include "core/expression/evaluator.h"
#include "core/solve/faults.h"
#include "core/stochastic/path_sampler.h"
#include "core/stochastic/random_process.h"

namespace retrato {
namespace {

/// A step is a share of the fastest time scale. The bias goes with the square of that share, and must stay
/// well under the noise, which falls with the root of the population.
constexpr Range stepFractions{0.01, 0.1};
constexpr double stepFractionOfOneIndividual = 0.7;
constexpr double longestFractionOfSpan = 1.0 / 200;
constexpr int stepsBetweenSizings = 4;
constexpr int diffusionStepsBetweenChecks = 256;
/// The relative growth of a compartment is reckoned as if it held at least so many individuals.
constexpr double fewIndividuals = 20;
/// Rounds of sharing out a shortage, before compartments may give only what they had.
constexpr int mostRationings = 6;
constexpr double roundingFraction = 1e-12;

double stepFractionFor(const Network& network) {
    const double individuals = std::max(maxNorm(network.start), 1.0) * network.population;
    return std::clamp(stepFractionOfOneIndividual / std::sqrt(std::sqrt(individuals)), stepFractions.low,
                      stepFractions.high);
}

/// Each step has two halves. The first is an Euler–Maruyama step; the second extrapolates each rate from the
/// start through the middle. Between their ends the path is a straight line.
class DiffusionSampler final : public PathSampler {
public:
    DiffusionSampler(const Network& network, const Control& control)
        : network_(network),
          control_(control),
          span_(network.system.timeSpan()),
          individual_(1 / network.population),
          stepFraction_(stepFractionFor(network)),
          evaluate_(network.rates),
          pattern_(network.system.rate().jacobian().pattern),
          jacobian_(network.system.rate().jacobian().values),
          entries_(pattern_.size()),
          startRates_(network.links.size()),
          rates_(startRates_),
          work_(network.size() + 1) {}

    void begin(RandomBits random) override {
        random_ = random;
        after_ = network_.start;
        after_.push_back(0);
        before_ = state = after_;
        amounts_.assign(rates_.size(), 0);
        carried_ = moved = amounts_;
        piece_ = {span_.low, span_.low};
        stepEnd_ = span_.low;
        steps_ = 0;
        landmark_ = 0;
    }

    void advanceTo(double t) override {
        while (piece_.high < t) piece_.high < stepEnd_ ? secondHalf() : firstHalf();
        const double ahead = t < piece_.high ? 1 - piece_.fraction(t) : 0;
        for (size_t i = 0; i < state.size(); ++i) state[i] = after_[i] + ahead * (before_[i] - after_[i]);
        for (size_t j = 0; j < moved.size(); ++j) moved[j] = carried_[j] - ahead * amounts_[j];
    }

    double nextChange(double t) override {
        while (piece_.high <= t && t < span_.high) piece_.high < stepEnd_ ? secondHalf() : firstHalf();
        return t < span_.high ? piece_.high : HUGE_VAL;
    }

    void resume(const Vector& reset, double t) override {
        for (int i = 0; i < network_.size(); ++i) state[i] = std::max(reset[i], 0.0);
        before_ = after_ = state;
        carried_ = moved;
        piece_ = {t, t};
        stepEnd_ = t;
        steps_ += stepsBetweenSizings - steps_ % stepsBetweenSizings;
    }

private:
    void firstHalf() {
        const double t = piece_.high;
        const bool active = takeRates(t, startRates_);
        if (steps_ % stepsBetweenSizings == 0) size_ = stepSize(t);
        if (++steps_ % diffusionStepsBetweenChecks == 0) checkBudget(t);
        const Vector& landmarks = network_.landmarks;
        while (landmark_ < landmarks.size() && landmarks[landmark_] <= t) ++landmark_;
        while (landmark_ > 0 && landmarks[landmark_ - 1] > t) --landmark_;
        const double limit = landmark_ < landmarks.size() ? landmarks[landmark_] : span_.high;
        stepEnd_ = active || network_.rates.dependsOnTime() ? std::min(t + size_, limit) : span_.high;
        move(startRates_, t + (stepEnd_ - t) / 2);
    }

    void secondHalf() {
        takeRates(piece_.high, rates_);
        for (size_t j = 0; j < rates_.size(); ++j) {
            // A flow that has all but stopped must not be extrapolated into running backwards.
            const double extrapolated = 2 * rates_[j] - startRates_[j];
            rates_[j] = extrapolated * rates_[j] > 0 ? extrapolated : 0;
        }
        move(rates_, stepEnd_);
    }

    /// Tells whether any flow runs.
    bool takeRates(double t, Vector& rates) {
        evaluate_(after_.data(), t, rates.data());
        bool active = false;
        for (int j = 0; j < static_cast<int>(rates.size()); ++j) {
            if (!std::isfinite(rates[j])) {
                const int source = network_.links[j].from;
                if (source == network_.size() || after_[source] > 0) network_.failAt(j, t);
                rates[j] = 0;
            }
            active = active || rates[j] != 0;
        }
        return active;
    }

    double stepSize(double t) {
        const int size = network_.size();
        // Derivatives of roots are infinite at 0, but nothing happens on a scale below one individual.
        for (int i = 0; i < size; ++i) work_[i] = std::max(after_[i], individual_);
        jacobian_(work_.data(), t, entries_.data());
        std::ranges::fill(work_, 0);
        for (size_t j = 0; j < startRates_.size(); ++j) {
            work_[network_.links[j].from] -= startRates_[j];
            work_[network_.links[j].to] += startRates_[j];
        }
        for (int i = 0; i < size; ++i) {
            work_[i] = std::max(work_[i], 0.0) / (4 * after_[i] + fewIndividuals * individual_);
        }
        for (size_t k = 0; k < pattern_.size(); ++k) {
            if (std::isfinite(entries_[k])) work_[pattern_[k].row] += std::abs(entries_[k]);
        }
        const double fastest = maxNorm(std::span(work_).first(size));
        return std::min(stepFraction_ / fastest, longestFractionOfSpan * span_.width());
    }

    void checkBudget(double t) const {
        control_.check();
        // A step so short that a hundred budgets would not do is refused without spending one.
        const bool hopeless =
            steps_ > mostDiffusionSteps / 100 && span_.high - t > 100.0 * mostDiffusionSteps * size_;
        if (steps_ < mostDiffusionSteps && !hopeless) return;
        throw InputError(SolveFault::TooManyDiffusionSteps, {},
                         {std::to_string(mostDiffusionSteps), shortText(t)});
    }

    void move(const Vector& rates, double until) {
        piece_ = {piece_.high, until};
        boost::random::normal_distribution<> normal;
        for (size_t j = 0; j < rates.size(); ++j) {
            const double mean = rates[j] * piece_.width();
            amounts_[j] = mean == 0 ? 0 : mean + std::sqrt(std::abs(mean) * individual_) * normal(random_);
        }
        before_.swap(after_);
        if (!transfer()) ration();
        for (size_t j = 0; j < rates.size(); ++j) carried_[j] += amounts_[j];
    }

    /// Tells whether every compartment could pay.
    bool transfer() {
        std::ranges::copy(before_, after_.begin());
        for (size_t j = 0; j < amounts_.size(); ++j) {
            after_[network_.links[j].from] -= amounts_[j];
            after_[network_.links[j].to] += amounts_[j];
        }
        after_.back() = 0;
        return std::ranges::all_of(after_, [](double value) { return value >= 0; });
    }

    /// Cuts the amounts that leave an overdrawn compartment, all in one proportion, so that it ends at
    /// exactly 0 and totals are kept.
    void ration() {
        const auto sourceOf = [&](size_t j) {
            return amounts_[j] < 0 ? network_.links[j].to : network_.links[j].from;
        };
        for (int round = 0; round <= mostRationings; ++round) {
            Vector& taken = work_;
            std::ranges::fill(taken, 0);
            for (size_t j = 0; j < amounts_.size(); ++j) taken[sourceOf(j)] += std::abs(amounts_[j]);
            for (size_t j = 0; j < amounts_.size(); ++j) {
                const int i = sourceOf(j);
                if (i == network_.size() || taken[i] == 0) continue;
                const double available = round < mostRationings ? taken[i] + after_[i] : before_[i];
                amounts_[j] *= std::clamp(available / taken[i], 0.0, 1.0);
            }
            transfer();
            bool solvent = true;
            for (int i = 0; i < network_.size(); ++i) {
                if (std::abs(after_[i]) <= roundingFraction * taken[i]) after_[i] = 0;
                solvent = solvent && after_[i] >= 0;
            }
            if (solvent) return;
        }
    }

    const Network& network_;
    const Control& control_;
    Range span_;
    double individual_;
    double stepFraction_;
    Evaluator evaluate_;
    const std::vector<Entry>& pattern_;
    Evaluator jacobian_;
    RandomBits random_{0, 0};
    Vector entries_;
    Vector startRates_;
    Vector rates_;
    Vector work_;

    Range piece_;  ///< the latest half step, with the states at its ends and what each flow moved in it
    Vector before_;
    Vector after_;
    Vector amounts_;
    Vector carried_;
    double stepEnd_ = 0;
    double size_ = 0;
    int steps_ = 0;
    size_t landmark_ = 0;
};

}  // namespace

std::unique_ptr<PathSampler> diffusionSampler(const Network& network, const Control& control) {
    return std::make_unique<DiffusionSampler>(network, control);
}

}  // namespace retrato
