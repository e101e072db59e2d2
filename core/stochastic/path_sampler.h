#pragma once

#include <bit>
#include <cstdint>

#include "core/base/control.h"
#include "core/model/system.h"

// What the methods of `RandomProcess` share.
namespace retrato {

/// The xoshiro256++ generator of Blackman and Vigna. Unlike the Mersenne twister it is cheap to seed, so that
/// every run can have a stream of its own.
class RandomBits {
public:
    using result_type = std::uint64_t;
    RandomBits(std::uint64_t seed, std::uint64_t stream);
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    result_type operator()() {
        const result_type result = std::rotl(a_ + d_, 23) + a_;
        const result_type shifted = b_ << 17U;
        c_ ^= a_;
        d_ ^= b_;
        b_ ^= c_;
        a_ ^= d_;
        c_ ^= shifted;
        d_ = std::rotl(d_, 45);
        return result;
    }
    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>((*this)() >> 11U)) * 0x1p-53; }

private:
    result_type a_, b_, c_, d_;
};

/// A model's flows, ready for simulation. "Outside" is one more compartment, the last, which never runs out.
struct Network {
    struct Link {
        int from = 0;
        int to = 0;
    };
    /// One flow's rate as a function of the few variables that it reads.
    struct LocalRate {
        Function function;
        std::vector<int> inputs;
    };

    System system;
    double population = 1;
    Vector start;
    std::vector<Link> links;
    Function rates;                     ///< state → the rate of every flow
    std::vector<LocalRate> localRates;  ///< for `thinningSampler`
    bool discreteFlows = true;          ///< whether each flow has the noise of its individuals
    Vector landmarks;                   ///< for `diffusionSampler`: times that resolve any forcing

    int size() const { return static_cast<int>(start.size()); }
    [[noreturn]] void failAt(int flow, double t) const;
};

/// One run after another, on one thread.
class PathSampler {
public:
    virtual ~PathSampler() = default;
    virtual void begin(RandomBits random) = 0;
    /// Times must not fall within a run.
    virtual void advanceTo(double t) = 0;
    /// The next time after `t`, the last that was advanced to, at which the path jumps or bends.
    virtual double nextChange(double t) = 0;
    /// Goes on at that last time from a state that an event has set.
    virtual void resume(const Vector& reset, double t) = 0;

    /// Both in the model's units. The state ends with a number for outside.
    Vector state;
    Vector moved;
};

/// Gillespie's direct method: every rate after every event. For a few flows that do not depend on time.
std::unique_ptr<PathSampler> directSampler(const Network& network, const Control& control);
/// Proposes events at upper bounds of the rates, which interval arithmetic gives for a stretch of time and a
/// box of counts, and accepts each with the ratio of the true rate to its bound. It is exact for rates that
/// change with time, and an event costs the logarithm of the number of flows.
std::unique_ptr<PathSampler> thinningSampler(const Network& network, const Control& control);
/// Anderson and Mattingly's trapezoidal scheme, of weak order 2.
std::unique_ptr<PathSampler> diffusionSampler(const Network& network, const Control& control);
/// For a model's own `noise`: Heun's method for the rates, with Euler and Maruyama's for the noise.
std::unique_ptr<PathSampler> noiseSampler(const Network& network, const Control& control);
/// Any of those, with the model's events. A condition is looked at whenever the path changes.
std::unique_ptr<PathSampler> withEvents(std::unique_ptr<PathSampler> sampler, const Network& network,
                                        const Control& control);

}  // namespace retrato
