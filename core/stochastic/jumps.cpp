#include <algorithm>
#include <boost/random/exponential_distribution.hpp>
#include <cmath>
#include <limits>

#include "core/base/numbers.h"
#include "core/expression/evaluator.h"
#include "core/expression/quadratic.h"
#include "core/solve/faults.h"
#include "core/stochastic/path_sampler.h"
#include "core/stochastic/random_process.h"

namespace retrato {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr int eventsBetweenChecks = 1 << 14;

/// Counts, and the time of the next event, which is drawn ahead so that looking at a run does not change it.
class JumpSampler : public PathSampler {
public:
    double nextChange(double /*t*/) override { return next_; }

    /// The running sum is rounded, by one random offset, so that each count is right on average and what an
    /// event only moves is kept.
    void resume(const Vector& reset, double t) override {
        double sum = random_.uniform();
        for (int i = 0; i < network_.size(); ++i) {
            const double before = std::floor(sum);
            sum += reset[i] == state[i] ? counts_[i] : std::max(reset[i], 0.0) * network_.population;
            counts_[i] = std::floor(sum) - before;
            state[i] = counts_[i] / network_.population;
        }
        next_ = t;
        start();
    }

    void begin(RandomBits random) override {
        reset(random);
        start();
    }
    /// Draws the first event from the present counts.
    virtual void start() = 0;

protected:
    JumpSampler(const Network& network, const Control& control)
        : network_(network), control_(control), individual_(1 / network.population) {}

    void reset(RandomBits random) {
        random_ = random;
        state = network_.start;
        counts_.clear();
        for (const double value : state) counts_.push_back(std::round(value * network_.population));
        state.push_back(infinity);
        counts_.insert(counts_.end(), {infinity, 1});  // outside, and a factor for mass action
        moved.assign(network_.links.size(), 0);
        next_ = network_.system.timeSpan().low;
        events_ = 0;
    }

    /// The link as a rate of this sign runs it.
    Network::Link directed(int flow, double rate) const {
        const Network::Link link = network_.links[flow];
        return rate < 0 ? Network::Link{link.to, link.from} : link;
    }

    void fire(int flow, double rate) {
        const auto [from, to] = directed(flow, rate);
        state[from] = --counts_[from] / network_.population;
        state[to] = ++counts_[to] / network_.population;
        moved[flow] += std::copysign(individual_, rate);
    }

    /// The time until the next event, at this total rate.
    double wait(double total) {
        if (++events_ % eventsBetweenChecks == 0) checkBudget();
        if (!(total > 0)) return infinity;
        return boost::random::exponential_distribution<>()(random_) * individual_ / total;
    }

    const Network& network_;
    RandomBits random_{0, 0};
    Vector counts_;
    double next_ = 0;

private:
    void checkBudget() const {
        control_.check();
        if (events_ < mostEvents) return;
        throw InputError(SolveFault::TooManyEvents, {}, {std::to_string(mostEvents), shortText(next_)});
    }

    const Control& control_;
    double individual_;
    int events_ = 0;
};

class DirectSampler final : public JumpSampler {
public:
    DirectSampler(const Network& network, const Control& control)
        : JumpSampler(network, control),
          evaluate_(network.rates),
          rates_(network.links.size()),
          sums_(rates_) {}

    void start() override { schedule(); }

    void advanceTo(double t) override {
        while (next_ <= t) {
            const double drawn = random_.uniform() * sums_.back();
            int flow = 0;
            // With a branch the processor guesses the event and runs ahead, which beats counting without one.
            while (sums_[flow] <= drawn && flow + 1 < std::ssize(sums_)) ++flow;
            fire(flow, rates_[flow]);
            schedule();
        }
    }

private:
    void schedule() {
        evaluate_(state.data(), next_, rates_.data());
        double total = 0;
        for (int j = 0; j < static_cast<int>(rates_.size()); ++j) {
            if (counts_[directed(j, rates_[j]).from] > 0) total += std::abs(rates_[j]);
            sums_[j] = total;
        }
        if (!std::isfinite(total)) fail();
        next_ += wait(total);
    }

    [[noreturn]] void fail() const {
        const auto bad = std::ranges::find_if(sums_, [](double sum) { return !std::isfinite(sum); });
        network_.failAt(static_cast<int>(bad - sums_.begin()), next_);
    }

    Evaluator evaluate_;
    Vector rates_;
    Vector sums_;
};

/// A rate of mass action: a factor times two counts, either of which may be a constant 1.
struct MassAction {
    double factor = 0;
    std::array<int, 2> counts{};
};

/// Empty unless every flow is of mass action, runs forwards, and stops by itself when its source is empty.
std::vector<MassAction> massActionsOf(const Network& network) {
    // No count that the budget of events can reach makes such a rate overflow.
    constexpr double greatestCoefficient = 1e100;
    const int one = network.size() + 1;
    std::vector<MassAction> rates;
    for (const Network::Link& link : network.links) {
        const auto term = QuadraticTerm::of(network.rates.graph(), network.rates.expressions()[rates.size()]);
        if (!term || term->coefficient < 0 || term->coefficient > greatestCoefficient) return {};
        MassAction rate{term->coefficient / std::pow(network.population, term->degree), {one, one}};
        std::copy_n(term->variables.begin(), term->degree, rate.counts.begin());
        if (link.from != network.size() && rate.factor != 0 &&
            std::ranges::count(rate.counts, link.from) == 0)
            return {};
        rates.push_back(rate);
    }
    const bool ordinary = std::ranges::all_of(
        network.start, [&](double value) { return value >= 0 && value < greatestCoefficient; });
    return ordinary ? rates : std::vector<MassAction>();
}

/// The direct method with no tape and no division: it works on counts, and gives a state only when asked.
class MassActionSampler final : public JumpSampler {
public:
    MassActionSampler(const Network& network, const Control& control, std::vector<MassAction> rates)
        : JumpSampler(network, control), rates_(std::move(rates)), sums_(rates_.size()), fired_(sums_) {}

    void begin(RandomBits random) override {
        std::ranges::fill(fired_, 0);
        JumpSampler::begin(random);
    }
    void start() override { next_ += wait(sumRates()); }

    void advanceTo(double t) override {
        if (next_ > t) return;
        const int last = static_cast<int>(sums_.size()) - 1;
        for (double total = sums_.back(); next_ <= t; next_ += wait(total)) {
            const double drawn = random_.uniform() * total;
            int flow = 0;
            while (sums_[flow] <= drawn && flow < last) ++flow;
            --counts_[network_.links[flow].from];
            ++counts_[network_.links[flow].to];
            ++fired_[flow];
            total = sumRates();
        }
        for (int i = 0; i < network_.size(); ++i) state[i] = counts_[i] / network_.population;
        for (int flow = 0; flow <= last; ++flow) moved[flow] = fired_[flow] / network_.population;
    }

private:
    double sumRates() {
        double total = 0;
        double* sum = sums_.data();
        for (const auto& [factor, counts] : rates_)
            *sum++ = total += factor * counts_[counts[0]] * counts_[counts[1]];
        return total;
    }

    std::vector<MassAction> rates_;
    Vector sums_;
    Vector fired_;
};

/// Weights in a binary tree of their sums: changing one and drawing one both take logarithmic time.
class WeightTree {
public:
    explicit WeightTree(size_t size) : leaves_(std::bit_ceil(size)), sums_(2 * leaves_) {}

    double total() const { return sums_[1]; }
    double operator[](int index) const { return sums_[leaves_ + index]; }
    void set(int index, double weight) {
        size_t node = leaves_ + index;
        if (sums_[node] == weight) return;
        sums_[node] = weight;
        for (node /= 2; node > 0; node /= 2) sums_[node] = sums_[2 * node] + sums_[2 * node + 1];
    }
    /// Never one of weight 0, whatever the rounding.
    int draw(double uniform) const {
        double rest = uniform * total();
        size_t node = 1;
        while (node < leaves_) {
            node *= 2;
            const bool right = rest >= sums_[node] && sums_[node + 1] > 0;
            rest -= right ? sums_[node] : 0;
            node += static_cast<size_t>(right);
        }
        return static_cast<int>(node - leaves_);
    }

private:
    size_t leaves_;
    Vector sums_;
};

class ThinningSampler final : public JumpSampler {
public:
    ThinningSampler(const Network& network, const Control& control)
        : JumpSampler(network, control),
          span_(network.system.timeSpan()),
          readers_(network.size() + 1),
          boxes_(network.size() + 1, {0, infinity}),
          bounds_(network.links.size()),
          point_(network.size()),
          box_(network.size()) {
        for (int flow = 0; flow < static_cast<int>(network.links.size()); ++flow) {
            const Network::LocalRate& rate = network.localRates[flow];
            exact_.emplace_back(rate.function);
            enclosing_.emplace_back(rate.function);
            if (rate.function.dependsOnTime()) forced_.push_back(flow);
            for (const int i : rate.inputs) readers_[i].push_back(flow);
            const int source = network.links[flow].from;
            if (!std::ranges::binary_search(rate.inputs, source)) readers_[source].push_back(flow);
        }
    }

    void start() override {
        for (int i = 0; i < network_.size(); ++i) centreBox(i, boxFraction);
        setWindow(span_.width());
        for (int flow = 0; flow < static_cast<int>(exact_.size()); ++flow) bound(flow);
        schedule();
    }

    void advanceTo(double t) override {
        while (next_ <= t) {
            if (next_ < windowEnd_) {
                propose();
            } else {
                openWindow(2 * window_);
            }
            schedule();
        }
    }

private:
    /// How far a count may stray before the bounds that it enters are taken again. Small counts may not, so
    /// that a box never reaches 0, where rates are often singular.
    static constexpr double boxFraction = 0.1;
    static constexpr double shortestWindowFraction = 1e-13;
    /// A window is halved once it has wasted about what opening one costs.
    static constexpr int refusalsPerBound = 4;

    void schedule() { next_ = std::min(next_ + wait(bounds_.total()), windowEnd_); }

    void propose() {
        const int flow = bounds_.draw(random_.uniform());
        const std::vector<int>& inputs = network_.localRates[flow].inputs;
        for (size_t k = 0; k < inputs.size(); ++k) point_[k] = state[inputs[k]];
        double rate = 0;
        exact_[flow](point_.data(), next_, &rate);
        const auto [from, to] = directed(flow, rate);
        if (counts_[from] > 0 && !std::isfinite(rate)) network_.failAt(flow, next_);
        if (counts_[from] > 0 && random_.uniform() * bounds_[flow] < std::abs(rate)) {
            fire(flow, rate);
            keepInBox(from);
            keepInBox(to);
            waste_ = std::max(waste_ - 1, 0);
        } else if (!forced_.empty() && ++waste_ > refusalsPerBound * static_cast<int>(forced_.size() + 1)) {
            openWindow(window_ / 2);
        }
    }

    void setWindow(double length) {
        const double shortest = shortestWindowFraction * std::max(std::abs(span_.low), std::abs(span_.high));
        window_ = std::min(std::max(length, shortest), span_.width());
        atShortest_ = length <= shortest;
        windowEnd_ = forced_.empty() || next_ + window_ >= span_.high ? infinity : next_ + window_;
        waste_ = 0;
    }

    void openWindow(double length) {
        setWindow(length);
        for (const int flow : forced_) bound(flow);
    }

    void centreBox(int i, double fraction) {
        const double room = std::floor(fraction * counts_[i]);
        boxes_[i] = {counts_[i] - room, counts_[i] + room};
    }

    void keepInBox(int i) {
        if (boxes_[i].contains(counts_[i])) return;
        centreBox(i, boxFraction);
        for (const int flow : readers_[i]) bound(flow);
    }

    /// Narrowing a box or a window leaves every other bound true.
    void bound(int flow) {
        double most = greatestRate(flow);
        if (!std::isfinite(most)) {
            for (const int i : network_.localRates[flow].inputs) centreBox(i, 0);
            most = greatestRate(flow);
        }
        while (!std::isfinite(most)) {
            if (atShortest_ || !network_.localRates[flow].function.dependsOnTime())
                network_.failAt(flow, next_);
            setWindow(window_ / 2);
            most = greatestRate(flow);
        }
        bounds_.set(flow, most);
    }

    double greatestRate(int flow) {
        const std::vector<int>& inputs = network_.localRates[flow].inputs;
        for (size_t k = 0; k < inputs.size(); ++k) {
            const Range counts = boxes_[inputs[k]];
            box_[k] = {counts.low / network_.population, counts.high / network_.population};
        }
        Interval rate;
        enclosing_[flow](box_.data(), {next_, std::min(windowEnd_, span_.high)}, &rate);
        const bool hasSource = counts_[network_.links[flow].from] > 0;
        if (rate.empty()) return hasSource ? infinity : 0;
        return std::max({hasSource ? rate.high : 0, -rate.low, 0.0});
    }

    Range span_;
    std::vector<Evaluator> exact_;
    std::vector<IntervalEvaluator> enclosing_;
    std::vector<int> forced_;
    std::vector<std::vector<int>> readers_;  ///< for each variable, the flows whose bounds it enters
    Box boxes_;
    WeightTree bounds_;
    Vector point_;
    std::vector<Interval> box_;
    double window_ = 0;
    double windowEnd_ = 0;
    bool atShortest_ = false;
    int waste_ = 0;
};

}  // namespace

std::unique_ptr<PathSampler> directSampler(const Network& network, const Control& control) {
    if (std::vector<MassAction> rates = massActionsOf(network); !rates.empty())
        return std::make_unique<MassActionSampler>(network, control, std::move(rates));
    return std::make_unique<DirectSampler>(network, control);
}

std::unique_ptr<PathSampler> thinningSampler(const Network& network, const Control& control) {
    return std::make_unique<ThinningSampler>(network, control);
}

}  // namespace retrato
