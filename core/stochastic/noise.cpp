#include <boost/random/normal_distribution.hpp>
#include <cmath>
#include <deque>

#include "core/base/numbers.h"
#include "core/expression/evaluator.h"
#include "core/solve/faults.h"
#include "core/stochastic/path_sampler.h"
#include "core/stochastic/random_process.h"

namespace retrato {
namespace {

/// A step is this share of the fastest time scale of the rates, and a smaller one of that of a noise that
/// depends on the state, where the method is only of order 1.
constexpr double driftStepFraction = 0.05;
constexpr double noiseStepFraction = 0.005;
constexpr double longestNoisyFraction = 1.0 / 1000;
/// A slope that is infinite at 0, as that of √x, must not stop the run.
constexpr double shortestNoisyFraction = 1.0 / 50'000;

/// The drift of every variable, the rate of every flow, then every amplitude of every noise.
Function termsOf(const System& system) {
    const Model& model = system.model();
    std::vector<Expr> terms;
    for (const Variable& variable : model.variables) terms.push_back(variable.delayedRate);
    for (const Flow& flow : model.flows) terms.push_back(flow.delayedRate);
    for (const Noise& noise : model.noises) {
        for (const Assignment& amplitude : noise.amplitudes) terms.push_back(amplitude.value);
    }
    return system.compileDelayed(model.graph, terms);
}

class NoiseSampler final : public PathSampler {
public:
    NoiseSampler(const Network& network, const Control& control)
        : network_(network),
          model_(network.system.model()),
          control_(control),
          span_(network.system.timeSpan()),
          size_(network.size()),
          function_(termsOf(network.system)),
          evaluate_(function_),
          slopes_(function_.jacobian().values),
          history_(network.system.history()),
          inputs_(function_.inputs()),
          first_(function_.outputs()),
          second_(first_),
          entries_(function_.jacobian().pattern.size()),
          work_(first_),
          longest_(longestNoisyFraction * span_.width()) {
        for (const double delay : network.system.delays()) {
            if (delay > 0) longest_ = std::min(longest_, delay / 8);
            memory_ = std::max(memory_, delay);
        }
    }

    void begin(RandomBits random) override {
        random_ = random;
        state = network_.start;
        moved.assign(model_.flows.size(), 0);
        past_.clear();
        steps_ = 0;
        resume(network_.start, span_.low);
    }

    void advanceTo(double t) override {
        while (after_.t < t) step();
        const double ahead = t < after_.t ? (after_.t - t) / (after_.t - before_.t) : 0;
        for (size_t i = 0; i < after_.values.size(); ++i) {
            const double value = after_.values[i] + ahead * (before_.values[i] - after_.values[i]);
            (i < state.size() ? state[i] : moved[i - state.size()]) = value;
        }
    }

    double nextChange(double t) override {
        if (t >= span_.high) return HUGE_VAL;
        if (after_.t <= t) step();
        return after_.t;
    }

    void resume(const Vector& reset, double t) override {
        while (!past_.empty() && past_.back().t >= t) past_.pop_back();
        if (memory_ > 0) past_.push_back({t, state});
        after_ = {t, state = reset};
        after_.values.insert(after_.values.end(), moved.begin(), moved.end());
        before_ = after_;
    }

private:
    struct Moment {
        double t = 0;
        Vector values;  ///< the state, then what each flow has carried
    };

    double delayed(int variable, double t) {
        if (t < span_.low) {
            history_(network_.start.data(), t, work_.data());
            return work_[variable];
        }
        const auto later = std::ranges::upper_bound(past_, t, {}, &Moment::t);
        const Moment& earlier = *std::prev(later);
        if (later == past_.end()) return earlier.values[variable];
        return std::lerp(earlier.values[variable], later->values[variable],
                         Range{earlier.t, later->t}.fraction(t));
    }

    void takeTerms(const Moment& moment, Vector& terms) {
        std::copy_n(moment.values.begin(), size_, inputs_.begin());
        for (size_t k = 0; k < model_.lags.size() && memory_ > 0; ++k)
            inputs_[size_ + k] = delayed(model_.lags[k].variable, moment.t - network_.system.delays()[k]);
        evaluate_(inputs_.data(), moment.t, terms.data());
    }

    /// From the diagonal of the Jacobian and its square, which do not depend on units.
    double stepSize(double t) {
        const std::vector<Entry>& pattern = function_.jacobian().pattern;
        slopes_(inputs_.data(), t, entries_.data());
        const auto order = [](Entry entry) { return std::pair(entry.row, entry.column); };
        double squares = 0;
        for (size_t k = 0; k < pattern.size() && pattern[k].row < size_; ++k) {
            const std::pair mirror(pattern[k].column, pattern[k].row);
            const auto found = std::ranges::lower_bound(pattern, mirror, {}, order);
            if (found == pattern.end() || order(*found) != mirror || pattern[k].column >= size_) continue;
            const double product = std::abs(entries_[k] * entries_[found - pattern.begin()]);
            if (std::isfinite(product)) squares += product;
        }
        double steepest = 0;
        int row = size_ + static_cast<int>(model_.flows.size());
        for (const Noise& noise : model_.noises) {
            for (const Assignment& amplitude : noise.amplitudes) {
                const std::pair own(row++, amplitude.variable);
                const auto found = std::ranges::lower_bound(pattern, own, {}, order);
                if (found != pattern.end() && order(*found) == own)
                    steepest = std::max(steepest, std::abs(entries_[found - pattern.begin()]));
            }
        }
        const double forNoise =
            std::max(noiseStepFraction / (steepest * steepest), shortestNoisyFraction * span_.width());
        return std::min({longest_, driftStepFraction / std::sqrt(squares), forNoise});
    }

    void addNoise(double h) {
        boost::random::normal_distribution<> normal;
        Vector& values = after_.values;
        size_t term = size_;
        for (const Flow& flow : model_.flows) {
            if (network_.discreteFlows) {
                const double amount =
                    std::sqrt(std::abs(first_[term]) * h / network_.population) * normal(random_);
                values[term] += amount;
                if (flow.from >= 0) values[flow.from] -= amount;
                if (flow.to >= 0) values[flow.to] += amount;
            }
            ++term;
        }
        for (const Noise& noise : model_.noises) {
            const double kick = std::sqrt(h) * normal(random_);
            for (const Assignment& amplitude : noise.amplitudes) {
                // A root of what has dipped below 0 counts as 0.
                if (const double size = first_[term++]; !std::isnan(size))
                    values[amplitude.variable] += size * kick;
            }
        }
    }

    void keepCompartments() {
        for (int i = 0; i < size_; ++i) {
            if (model_.variables[i].compartment) after_.values[i] = std::max(after_.values[i], 0.0);
        }
    }

    void step() {
        constexpr int stepsBetweenNoisySizings = 2;
        before_ = after_;
        if (memory_ > 0) past_.push_back(before_);
        while (past_.size() > 1 && past_[1].t < before_.t - memory_) past_.pop_front();
        takeTerms(before_, first_);
        if (steps_ % stepsBetweenNoisySizings == 0) stepSize_ = stepSize(before_.t);
        if (++steps_ % 1024 == 0) control_.check();
        const auto landmark = std::ranges::upper_bound(network_.landmarks, before_.t);
        after_.t =
            std::min(before_.t + stepSize_, landmark == network_.landmarks.end() ? HUGE_VAL : *landmark);
        const double h = after_.t - before_.t;
        for (size_t i = 0; i < after_.values.size(); ++i) after_.values[i] += h * first_[i];
        addNoise(h);
        keepCompartments();
        takeTerms(after_, second_);
        for (size_t i = 0; i < after_.values.size(); ++i) {
            if (std::isfinite(second_[i])) after_.values[i] += h * (second_[i] - first_[i]) / 2;
        }
        keepCompartments();
        if (!(h > 0) || !allFinite(after_.values))
            throw InputError(SolveFault::RunUndefined, {}, {shortText(before_.t)});
        if (steps_ >= mostDiffusionSteps)
            throw InputError(SolveFault::TooManyDiffusionSteps, {},
                             {std::to_string(mostDiffusionSteps), shortText(before_.t)});
    }

    const Network& network_;
    const Model& model_;
    const Control& control_;
    Range span_;
    int size_;
    Function function_;
    Evaluator evaluate_;
    Evaluator slopes_;
    Evaluator history_;
    Vector inputs_;
    Vector first_;  ///< the terms at each end of a step
    Vector second_;
    Vector entries_;
    Vector work_;
    double longest_;
    double memory_ = 0;  ///< the longest delay
    RandomBits random_{0, 0};
    Moment before_;
    Moment after_;
    std::deque<Moment> past_;
    double stepSize_ = 0;
    int steps_ = 0;
};

}  // namespace

std::unique_ptr<PathSampler> noiseSampler(const Network& network, const Control& control) {
    return std::make_unique<NoiseSampler>(network, control);
}

}  // namespace retrato
