#include <cmath>

#include "core/base/numbers.h"
#include "core/solve/events.h"
#include "core/solve/faults.h"
#include "core/stochastic/path_sampler.h"

namespace retrato {
namespace {

/// How often in the span a condition on time is looked at, besides at each change of the path.
constexpr double looksInSpan = 4000;
constexpr int mostResetsOfRun = 2'000'000;

class EventSampler final : public PathSampler {
public:
    EventSampler(std::unique_ptr<PathSampler> inner, const Network& network, const Control& control)
        : inner_(std::move(inner)), network_(network), control_(control), span_(network.system.timeSpan()) {}

    void begin(RandomBits random) override {
        inner_->begin(random);
        watch_.emplace(network_.system.events(), network_.start, span_);
        watchesTime_ = watch_->watchesTime();
        now_ = span_.low;
        resets_ = 0;
    }

    void advanceTo(double t) override {
        while (nextChange(now_) <= t) {
            now_ = nextChange(now_);
            inner_->advanceTo(now_);
            watch_->look(inner_->state.data(), now_);
            if (watch_->nextTime() <= now_) applyEvents();
        }
        inner_->advanceTo(t);
        state = inner_->state;
        moved = inner_->moved;
    }

    double nextChange(double t) override {
        const double look = span_.at(std::floor(span_.fraction(t) * looksInSpan + 1.5) / looksInSpan);
        return std::min(
            {inner_->nextChange(t), watch_->nextTime(), watchesTime_ && look > t ? look : HUGE_VAL});
    }

    void resume(const Vector& reset, double t) override { inner_->resume(reset, t); }

private:
    void applyEvents() {
        control_.check();
        Vector reset(inner_->state.begin(), inner_->state.begin() + network_.size());
        while (watch_->fire(reset, now_)) {
            if (!allFinite(reset)) throw InputError(SolveFault::RunUndefined, {}, {shortText(now_)});
            if (watch_->pileUp() || ++resets_ > mostResetsOfRun)
                throw InputError(SolveFault::RunPilesUp, {}, {shortText(now_)});
        }
        resume(reset, now_);
    }

    std::unique_ptr<PathSampler> inner_;
    const Network& network_;
    const Control& control_;
    Range span_;
    std::optional<EventWatch> watch_;
    bool watchesTime_ = false;
    double now_ = 0;
    int resets_ = 0;
};

}  // namespace

std::unique_ptr<PathSampler> withEvents(std::unique_ptr<PathSampler> sampler, const Network& network,
                                        const Control& control) {
    if (!network.system.hasEvents()) return sampler;
    return std::make_unique<EventSampler>(std::move(sampler), network, control);
}

}  // namespace retrato
