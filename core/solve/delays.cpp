#include "core/solve/delays.h"

#include "core/solve/orbit_writer.h"
#include "core/solve/stepper.h"

namespace retrato {
namespace {

constexpr int mostEchoes = 5;
/// With many delays the sums of them are countless, and the error control finds the faint ones.
constexpr size_t mostPendingEchoes = 500;
constexpr size_t numbersOfLag = 2 + denseCoefficientCount;

}  // namespace

Past::Past(const System& system, Vector start, double from)
    : system_(system),
      start_(std::move(start)),
      from_(from),
      delays_(system.delays()),
      history_(system.history()),
      state_(start_),
      lastRead_(delays_.size()) {
    std::erase(delays_, 0.0);
    std::ranges::sort(delays_);
    delays_.erase(std::unique(delays_.begin(), delays_.end()), delays_.end());
    breakAt(from);
}

double Past::rounding(double t) const {
    return 16 * std::numeric_limits<double>::epsilon() * (std::abs(t) + delays_.back());
}

void Past::add(const Trial& step) {
    if (delays_.empty()) return;
    Step kept;
    while (!steps_.empty() && steps_.front().times.high < step.t - delays_.back()) {
        std::ranges::replace(lastRead_, &steps_.front(), nullptr);
        kept = std::move(steps_.front());
        steps_.pop_front();
    }
    kept.times = {step.t, step.t + step.h};
    kept.values.clear();
    for (const Lag& lag : system_.model().lags) {
        const double* coefficients =
            &step.denseCoefficients[static_cast<size_t>(lag.variable) * denseCoefficientCount];
        kept.values.insert(kept.values.end(), {step.x[lag.variable], step.next[lag.variable]});
        kept.values.insert(kept.values.end(), coefficients, coefficients + denseCoefficientCount);
    }
    steps_.push_back(std::move(kept));
}

void Past::echo(double t, int order) {
    if (order > mostEchoes || (order > 1 && breaks_.size() > mostPendingEchoes)) return;
    for (const double delay : delays_) {
        const auto near = breaks_.lower_bound(t + delay - rounding(t));
        if (near != breaks_.end() && near->first <= t + delay + rounding(t)) {
            near->second = std::min(near->second, order + 1);
        } else {
            breaks_.emplace(t + delay, order + 1);
        }
    }
}

double Past::nextBreak(double t) {
    // A delay below the rounding of the time would come back at once.
    for (size_t count = breaks_.size(); count > 0 && breaks_.begin()->first <= t + rounding(t); --count) {
        const auto passed = breaks_.extract(breaks_.begin());
        echo(passed.key(), passed.mapped());
    }
    const auto next = breaks_.upper_bound(t);
    return next == breaks_.end() ? HUGE_VAL : next->first;
}

void Past::read(double t, Range times, double* out) {
    if (delays_.empty()) return;
    const double inset = std::min(2 * rounding(t), times.width() / 2);
    const double side = std::min(std::max(t, times.low + inset), times.high - inset);
    for (size_t k = 0; k < system_.delays().size(); ++k) {
        const double delay = system_.delays()[k];
        if (side - delay < from_ || steps_.empty()) {
            history_(start_.data(), t - delay, state_.data());
            out[k] = state_[system_.model().lags[k].variable];
            continue;
        }
        const Step*& latest = lastRead_[k];
        if (latest == nullptr || side - delay < latest->times.low || side - delay >= latest->times.high)
            latest = &*std::partition_point(steps_.begin(), steps_.end() - 1, [&](const Step& earlier) {
                return earlier.times.high <= side - delay;
            });
        const Step& step = *latest;
        const double* values = &step.values[k * numbersOfLag];
        out[k] = denseValue(values[0], values[1], values + 2,
                            std::clamp(step.times.fraction(t - delay), 0.0, 1.0));
    }
}

}  // namespace retrato
