#include "core/solve/integrator.h"

#include "core/base/per_thread.h"
#include "core/solve/events.h"
#include "core/solve/quotients.h"
#include "core/solve/state_switches.h"
#include "core/solve/step_control.h"
#include "core/solve/time_switches.h"

namespace retrato {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
/// Beyond this, a result that is not finite is put down to overflow.
constexpr double hugeValue = 1e30;

/// Steps as shares of the span. The longest bounds what a smooth pulse can hide in.
constexpr double firstFraction = 1.0 / 100;
constexpr double longestFraction = 1.0 / 16;
constexpr double longestForcedFraction = 1.0 / 64;
constexpr double longestWatchedFraction = 1.0 / 256;
constexpr double stretch = 1.05;

/// In least steps: anything that happens within this time happens now.
constexpr double instant = 1e3;
/// A variable that leaves 0 like a root of time has the same relative error at every step size.
constexpr int rejectionsToExcuseZeros = 16;
/// A variable that changes by this share in the least step is on its way to infinity, not to a finite edge.
constexpr double explosiveFraction = 1e-4;

/// A switch is approached until the step is this share of what it was, or, where rounding hides the last of
/// the way, for so many halvings.
constexpr double crossingFraction = 1e-11;
constexpr double roundedCrossingFraction = 1e-6;
constexpr int mostHalvings = 60;

/// An orbit is stuck when so many setbacks (switches, emptyings, undefined stages), or so many attempts, gain
/// less than a share of the span. Attempts that gain a fair share of the time so far may only be passing a
/// fast transient.
constexpr int setbacksPerCheck = 256;
constexpr double leastGainOfSetbacks = 1e-4;
constexpr int attemptsPerCheck = 200'000;
constexpr double leastGainOfAttempts = 4e-3;
constexpr double fairGainOfAttempts = 0.05;
/// A fast oscillation is as slow, but keeps its pace. It is followed for about a second's worth of attempts.
constexpr int mostSlowChecks = 40;
constexpr double leastSteadyGain = 1e-3;  // of the least gain

/// What is worked out once for a rate, however many orbits follow it.
struct Switches {
    explicit Switches(const Function& function)
        : given(function), rate(withSigns(function)), ofState(StateSwitches::of(rate)) {
        if (rate.dependsOnTime()) ofTime.emplace(rate);
    }
    Function given;
    Function rate;
    std::optional<StateSwitches> ofState;
    std::optional<TimeSwitches> ofTime;
};

std::shared_ptr<Switches> switchesOf(const Function& rate) {
    auto& latest = perThread<std::shared_ptr<Switches>>();
    if (!latest || &latest->given.tape() != &rate.tape()) latest = std::make_shared<Switches>(rate);
    return latest;
}

/// Tells when events keep coming but time hardly moves.
class ProgressCheck {
public:
    explicit ProgressCheck(double t) : checkedAt_(t) {}
    /// Why to end the orbit, if there is a reason. So many slow periods are borne if the pace holds.
    std::optional<Ending> check(double t, int period, double leastGain, int patience = 0) {
        if (++count_ < period) return {};
        count_ = 0;
        looked_ = true;
        const double gain = std::abs(t - std::exchange(checkedAt_, t));
        if (gain >= leastGain) return {};
        if (patience == 0 || gain <= leastSteadyGain * leastGain) return Ending::Stalled;
        return ++slowChecks_ > patience ? std::optional(Ending::OutOfBudget) : std::nullopt;
    }

    bool hasLooked() const { return looked_; }

private:
    bool looked_ = false;
    double checkedAt_;
    int count_ = 0;
    int slowChecks_ = 0;
};

/// What outlasts a change of equations.
struct IntegrationState {
    const Problem& problem;
    const OrbitOptions& options;
    OrbitWriter& writer;
    double from = writer.orbit().endTime();
    double span = std::abs(problem.to - from);
    double direction = problem.to < from ? -1 : 1;
    Trial trial{writer.orbit().endState()};
    Function base = problem.rate;
    ActiveEquations regime{base, {}};
    std::vector<int> positive;
    std::vector<int> depleted;
    ProgressCheck setbacks{from};
    ProgressCheck attempts{from};
    bool takesLimits = false;
    std::optional<EventWatch> events;
    std::optional<Ending> ending;
};

/// Follows one regime's equations. Each method that returns a bool gives false when the piece is over: the
/// run then has its ending, or its next regime.
class SmoothPiece {
public:
    explicit SmoothPiece(IntegrationState& run)
        : run_(run),
          trial_(run.trial),
          switches_(switchesOf(run.regime.rate)),
          rate_(switches_->rate, run.problem.past),
          control_(rate_, run.options),
          method_(rate_),
          longest_(run.span * (switches_->ofTime ? longestForcedFraction : longestFraction)) {
        if (switches_->ofState) rate_.watch(switches_->ofState->modes());
        trial_.damping.clear();
        if (run.events && run.events->watchesTime()) longest_ = run.span * longestWatchedFraction;
        // A step that nearly arrives is stretched to do so.
        if (Past* past = run.problem.past) longest_ = std::min(longest_, past->shortestDelay() / stretch);
    }

    void run() {
        const double to = run_.problem.to;
        if (!passEvents()) return;
        while (trial_.t != to) {
            const double stop = nextStop();
            const auto gap =
                switches_->ofTime ? switches_->ofTime->first(trial_.t, stop) : TimeSwitches::Gap{stop, stop};
            rate_.confine(trial_.t, gap.last);
            goal_ = gap.next;
            if (!restart()) return;
            while (trial_.t != goal_) {
                if (!advance()) return;
            }
            if (goal_ != stop) noteBreak();
        }
        end(Ending::Finished);
    }

private:
    struct Approach {
        double firstSize = 0;  ///< 0 when no switch is being approached
        int halvings = 0;
        int clearSteps = 0;
    };

    double nextStop() const {
        double stop = run_.problem.to;
        if (run_.events) stop = std::min(stop, run_.events->nextTime());
        if (run_.problem.past != nullptr && run_.direction > 0)
            stop = std::min(stop, run_.problem.past->nextBreak(trial_.t));
        return stop;
    }
    /// Tells whether anything will echo it.
    bool noteBreak() const {
        if (run_.problem.past != nullptr) run_.problem.past->breakAt(trial_.t);
        return run_.problem.past != nullptr;
    }

    bool passEvents() {
        if (!run_.events || run_.events->nextTime() > trial_.t) return true;
        while (const std::optional<int> event = run_.events->fire(trial_.x, trial_.t)) {
            if (!allFinite(trial_.x)) return end(Ending::LeftDomain);
            for (const int i : run_.positive) trial_.x[i] = std::max(trial_.x[i], 0.0);
            if (const auto ending = run_.writer.jump(*event, trial_.x)) return end(*ending);
            if (run_.events->pileUp()) return end(Ending::Zeno);
        }
        noteBreak();
        return changeTo({run_.base, {}});
    }

    Vector inputsAt(const Vector& x, double t) {
        const std::span<const double> inputs = rate_.inputs(x.data(), t);
        return {inputs.begin(), inputs.end()};
    }

    bool end(Ending ending) {
        run_.ending = ending;
        return false;
    }
    bool changeTo(ActiveEquations regime) {
        run_.regime = std::move(regime);
        return false;
    }
    /// The trouble may be a removable 0/0. Its limit costs time in every step, so it is taken only now.
    bool takeLimitsOrEnd(Ending ending) {
        if (std::exchange(run_.takesLimits, true)) return end(ending);
        run_.base = withLimits(withSigns(run_.base));
        return changeTo({run_.base, {}});
    }
    double leastStep() const { return std::max(4 * epsilon * std::abs(trial_.t), smallestValue); }
    bool isStuck() {
        // A burst that the next switch in time will end need not keep the pace of the whole span.
        const double ahead = std::min(run_.span, 10 * std::abs(goal_ - trial_.t));
        return run_.setbacks.check(trial_.t, setbacksPerCheck, leastGainOfSetbacks * ahead).has_value();
    }

    /// Takes the rate afresh, after the state or the equations have jumped.
    bool refresh() {
        const auto& holds = run_.regime.holds;
        if (holds && (*holds)(inputsAt(trial_.x, trial_.t), rate_.confined(trial_.t))[0] == 0)
            return changeTo({run_.base, {}});
        rate_.anchor(trial_.x, trial_.t);
        rate_(trial_.x.data(), trial_.t, trial_.slope.data());
        if (!allFinite(trial_.slope) || !allFinite(trial_.x))
            return takeLimitsOrEnd(endingBeforeNonFinite(trial_.x));

        std::vector<int>& depleted = run_.depleted;
        const size_t known = depleted.size();
        for (const int i : run_.positive) {
            const bool drains = trial_.x[i] == 0 && run_.direction * trial_.slope[i] < 0;
            if (drains && run_.direction < 0) return end(Ending::LeftDomain);
            if (drains && std::ranges::find(depleted, i) == depleted.end()) depleted.push_back(i);
        }
        if (depleted.size() == known) return true;
        run_.base = run_.problem.whenDepleted(depleted);
        return changeTo({run_.base, {}});
    }

    bool restart() {
        if (!refresh()) return false;
        control_.restart(trial_);
        approach_ = {};
        rejections_ = 0;
        size_ = std::min(firstFraction * run_.span, longest_);
        if (const double size = maxNorm(trial_.x); size > 0) {
            size_ = std::min(size_, 0.1 * size / maxNorm(trial_.slope));
        }
        return true;
    }

    /// Sets the trial's step, and gives the time at which it ends.
    double aim(double size) {
        const bool arrives = stretch * size >= std::abs(goal_ - trial_.t);
        const double t = arrives ? goal_ : trial_.t + run_.direction * size;
        trial_.h = t - trial_.t;
        return t;
    }

    bool advance() {
        const double elapsed = std::abs(trial_.t - run_.from);
        const double leastGain = std::min(leastGainOfAttempts * run_.span, fairGainOfAttempts * elapsed);
        const bool chatters = run_.setbacks.hasLooked() && !switches_->ofTime;
        if (const auto ending =
                run_.attempts.check(trial_.t, attemptsPerCheck, leastGain, chatters ? 0 : mostSlowChecks))
            return end(*ending);
        const double least = leastStep();
        const double t = aim(std::max(size_, least));
        size_ = std::abs(trial_.h);
        method_.stepper().attempt(trial_);
        if (rate_.takeCrossing()) return approachSwitch();

        const bool excuseZeros = rejections_ >= rejectionsToExcuseZeros || size_ < instant * least;
        const double error = control_.measure(trial_, excuseZeros);
        if (!(error <= 1)) return reject(error);
        for (const int i : run_.positive) {
            if (trial_.next[i] < -control_.allowed()[i]) return approachZero(i);
        }
        control_.noteAccepted(trial_);
        double factor = method_.stepFactor(error);
        method_.noteAccepted(trial_, control_.allowed(), std::abs(goal_ - t));
        if (rejections_ > 0 || isApproaching()) factor = std::min(factor, 1.0);
        size_ = std::min(size_ * factor, longest_);
        rejections_ = 0;
        const bool tidied = tidy();
        return accept(t) && (!tidied || refresh());
    }

    /// Puts to 0 what has underflowed, or is negative within the tolerance. Tells whether there was any.
    bool tidy() {
        bool changed = false;
        for (size_t i = 0; i < trial_.next.size(); ++i) {
            const double size = std::abs(trial_.next[i]);
            if (size < smallestValue && size > 0 && size < std::abs(trial_.x[i])) {
                trial_.next[i] = 0;
                changed = true;
            }
        }
        for (const int i : run_.positive) {
            if (trial_.next[i] >= 0) continue;
            trial_.next[i] = 0;
            changed = true;
        }
        return changed;
    }

    bool accept(double t) {
        if (run_.events) {
            const double whole = trial_.h;
            run_.events->locate(trial_);
            if (trial_.h != whole) t = trial_.t + trial_.h;
        }
        if (run_.problem.past != nullptr) run_.problem.past->add(trial_);
        trial_.t = t;
        trial_.x.swap(trial_.next);
        trial_.slope.swap(trial_.nextSlope);
        const auto ending = run_.writer.add(t, trial_.x, trial_.denseCoefficients);
        if (!ending || (*ending == Ending::OutOfBudget && t == run_.problem.to)) return passEvents();
        return end(*ending);
    }

    bool reject(double error) {
        const bool undefined = std::isnan(error);
        if (undefined && rate_.guard(run_.positive)) return true;
        if (size_ <= 1.5 * leastStep()) return passSingularity(undefined);
        if (undefined && isStuck()) return takeLimitsOrEnd(endingBeforeNonFinite(trial_.x));
        ++rejections_;
        control_.noteRejected(trial_);
        size_ *= undefined ? 0.25 : std::min(method_.stepFactor(error), 0.9);
        return true;
    }

    /// No step is short enough. Either a variable reaches 0 in finite time, as an emptying tank does, and the
    /// orbit goes on from there, or this is its end.
    bool passSingularity(bool undefined) {
        const double least = leastStep();
        bool emptied = false;
        bool steep = false;
        for (size_t i = 0; i < trial_.x.size(); ++i) {
            if (trial_.x[i] == 0) continue;
            const double growth = run_.direction * trial_.slope[i] / trial_.x[i];
            if (growth * least > explosiveFraction) return end(Ending::BlowUp);
            steep = steep || std::abs(growth) * least > instant * instant * epsilon;
            if (-growth * least * instant < 1) continue;
            trial_.x[i] = 0;
            emptied = true;
        }
        if (emptied) return isStuck() ? end(Ending::Stalled) : restart();
        return takeLimitsOrEnd(undefined || steep ? endingBeforeNonFinite(trial_.x) : Ending::Stalled);
    }

    /// Shortens a step that takes a positive variable below 0.
    bool approachZero(int i) {
        ++rejections_;
        if (trial_.x[i] == 0) {
            size_ /= 4;
            return true;
        }
        size_ *= 0.999 * trial_.x[i] / (trial_.x[i] - trial_.next[i]);
        if (size_ > instant * leastStep()) return true;
        trial_.x[i] = 0;
        return isStuck() ? end(Ending::Stalled) : restart();
    }

    /// After an accepted step: whether a switch is still thought to lie just ahead.
    bool isApproaching() {
        if (approach_.firstSize == 0) return false;
        if (++approach_.clearSteps < 3) return true;
        if (size_ > approach_.firstSize / 100) approach_ = {};
        return false;
    }

    /// Halves a step that has a stage beyond a switch, until it is short enough to cross in a straight line.
    bool approachSwitch() {
        if (approach_.firstSize == 0) approach_.firstSize = size_;
        approach_.clearSteps = 0;
        const double fraction =
            ++approach_.halvings > mostHalvings ? roundedCrossingFraction : crossingFraction;
        if (size_ <= std::max(fraction * approach_.firstSize, 4 * leastStep())) return crossSwitch();
        size_ /= 2;
        return true;
    }

    bool crossSwitch() {
        if (isStuck()) return end(Ending::Stalled);
        const double t = aim(2 * size_);
        for (size_t i = 0; i < trial_.x.size(); ++i)
            trial_.next[i] = trial_.x[i] + trial_.h * trial_.slope[i];
        tidy();
        std::ranges::fill(trial_.denseCoefficients, 0);
        const auto& holds = run_.regime.holds;
        std::optional<ActiveEquations> slide;
        const Vector after = inputsAt(trial_.next, t);
        if (!holds || (*holds)(after, rate_.confined(t))[0] != 0) {
            slide = switches_->ofState->slide(run_.regime, inputsAt(trial_.x, trial_.t),
                                              rate_.confined(trial_.t), after, rate_.confined(t));
        }
        if (!accept(t)) return false;
        if (noteBreak() && !slide) return changeTo(run_.regime);
        return slide ? changeTo(std::move(*slide)) : restart();
    }

    IntegrationState& run_;
    Trial& trial_;
    std::shared_ptr<Switches> switches_;
    StageRate rate_;
    ErrorControl control_;
    MethodChoice method_;
    double longest_;
    double goal_ = 0;  ///< the next switch in time, or the end
    double size_ = 0;  ///< of the next step
    int rejections_ = 0;
    Approach approach_;
};

}  // namespace

Ending integrate(const Problem& problem, const OrbitOptions& options, OrbitWriter& writer) {
    IntegrationState run{problem, options, writer};
    if (!std::isfinite(run.span)) return Ending::OutOfBudget;
    const bool delayed = problem.past != nullptr && std::isfinite(problem.past->shortestDelay());
    if (run.direction < 0 && (delayed || !problem.events.empty())) return Ending::Irreversible;
    if (!problem.events.empty()) run.events.emplace(problem.events, run.trial.x, Range{run.from, problem.to});
    run.trial.t = run.from;
    run.positive.reserve(problem.positive.size());
    for (int i = 0; i < static_cast<int>(problem.positive.size()); ++i) {
        if (problem.positive[i]) run.positive.push_back(i);
    }
    while (!run.ending) SmoothPiece(run).run();
    return *run.ending;
}

Ending endingBeforeNonFinite(const Vector& state) {
    return maxNorm(state) > hugeValue ? Ending::BlowUp : Ending::LeftDomain;
}

}  // namespace retrato
