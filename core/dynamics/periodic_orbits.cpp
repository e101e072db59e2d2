#include <algorithm>
#include <cmath>

#include "core/dynamics/cycle_search.h"
#include "core/dynamics/shooting.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr int legsATurn = 8;
constexpr int mostUnknowns = 400;
constexpr double settlingTolerance = 1e-7;
constexpr double nearlyBack = 0.05;    // of the orbit's diameter: close enough to hand to Newton's method
constexpr double offTheCircle = 1e-6;  // the error of a multiplier
constexpr double stillness = 1e-8;     // box widths: a solution that moves less is constant
constexpr int longestUnstable = 4;     // steps of a map; a chaotic one has orbits of every period

/// A multiplier that no rough guess at an attracting orbit has.
constexpr double plainlyUnstable = 3;

enum class Wanted { Any, Attracting };

bool isLinear(const Function& rate) {
    const Function& entries = rate.jacobian().values;
    return std::ranges::none_of(entries.expressions(),
                                [&](Expr e) { return entries.graph().uses(e, Op::Variable); });
}

bool powersStayBounded(Matrix power) {
    const double first = maxNorm(power.values);
    for (int squaring = 0; squaring < 12; ++squaring) power = power * power;
    return maxNorm(power.values) < 100 * std::max(first, 1 / first);
}

/// Turns guesses into cycles.
class Closer {
public:
    Closer(CycleSearch& search, double beat)
        : search_(search), scaled_(search.scaled), shooter_(scaled_, search.budget), beat_(beat) {}

    Shooter& shooter() { return shooter_; }

    int legsFor(int turns, double period) const {
        const int most = std::max(1, mostUnknowns / scaled_.size());
        if (!scaled_.system().discrete()) return std::min(std::max(legsATurn, 2 * turns), most);
        return period <= most ? static_cast<int>(period) : 1;
    }

    /// The guess that the orbit of a point makes.
    std::optional<Loop> loopFrom(const Vector& point, int turns, double period) {
        Loop loop{{point}, period};
        const int legs = legsFor(turns, period);
        for (int k = 1; k < legs; ++k) {
            const Range span{period * (k - 1) / legs, period * k / legs};
            const auto next = shooter_.advance(loop.nodes.back(), span, settlingTolerance);
            if (!next) return {};
            loop.nodes.push_back(*next);
        }
        return loop;
    }

    /// The cycle near a guess of so many turns, with its least period.
    std::optional<Cycle> close(const std::optional<Loop>& guess, int turns, Wanted wanted = Wanted::Any) {
        const auto hopeless = [&](const Loop& loop) {
            if (wanted == Wanted::Any) return search_.knows(loop.nodes[0]);
            return std::ranges::any_of(eigenvalues(loop.monodromy),
                                       [](Complex value) { return std::abs(value) > plainlyUnstable; });
        };
        const auto loop = guess ? shooter_.close(*guess, search_.fineTolerance(), hopeless) : std::nullopt;
        if (!loop) return {};
        Cycle cycle{.state = loop->nodes[0], .period = loop->period};
        if (!trace(*loop, turns, cycle) || diameter(cycle.path) < stillness) return {};
        for (int parts = turns; parts > 1; --parts) {
            if (beat_ > 0 && turns % parts != 0) continue;
            const double period = cycle.period / parts;
            const auto early = stateAt(*loop, period);
            if (early && distance(*early, cycle.state) < 1e-5 * diameter(cycle.path)) {
                const int fewer = std::max(1, turns / parts);
                return close(loopFrom(cycle.state, fewer, period), fewer);
            }
        }
        return judge(*loop, cycle) ? std::optional(cycle) : std::nullopt;
    }

private:
    std::optional<Vector> stateAt(const Loop& loop, double time) {
        const double length = loop.period / static_cast<double>(loop.nodes.size());
        const int node = static_cast<int>(time / length + 1e-9);
        if (time - node * length < 1e-9 * length) return loop.nodes[node];
        return shooter_.advance(loop.nodes[node], {node * length, time}, search_.fineTolerance());
    }

    /// Fills in the path and the beats, leg by leg so that an unstable orbit does not drift.
    bool trace(const Loop& loop, int turns, Cycle& cycle) {
        const int legs = static_cast<int>(loop.nodes.size());
        for (int k = 0; k < legs; ++k) {
            const Range span{loop.period * k / legs, loop.period * (k + 1) / legs};
            if (scaled_.system().discrete()) {
                Vector point = loop.nodes[k];
                for (long t = std::lround(span.low); t < std::lround(span.high); ++t) {
                    cycle.path.push_back(std::exchange(point, scaled_.rate()(point, static_cast<double>(t))));
                }
                continue;
            }
            const Orbit orbit = scaled_.follow(scaled_.rate(), loop.nodes[k], span.low, span.high,
                                               search_.budget.options(search_.fineTolerance(), 100'000));
            if (orbit.ending() != Ending::Finished) return false;
            const std::vector<Vector> part = pathOf(orbit, scaled_.size(), span.high);
            const size_t stride = 1 + part.size() / 200;
            for (size_t i = 0; i < part.size(); i += stride) cycle.path.push_back(part[i]);
        }
        cycle.path.push_back(cycle.state);
        for (int turn = 0; beat_ > 0 && turn < turns; ++turn) {
            const auto state = stateAt(loop, turn * beat_);
            if (!state) return false;
            cycle.beats.push_back(*state);
        }
        return true;
    }

    /// Sets the multipliers and the stability. False if the orbit is one of a family.
    bool judge(const Loop& loop, Cycle& cycle) const {
        ComplexVector& multipliers = cycle.multipliers;
        multipliers = eigenvalues(loop.monodromy);
        const auto fromOne = [](Complex value) { return std::abs(value - 1.0); };
        if (beat_ == 0) multipliers.erase(std::ranges::min_element(multipliers, {}, fromOne));
        std::ranges::stable_sort(multipliers, {}, [](Complex value) { return -std::abs(value); });
        // A repeated multiplier 1 is split by the square root of the error, which the product is not.
        double isolation = 1;
        for (const Complex value : multipliers) isolation *= std::min(fromOne(value), 1.0);
        const double nearest = fromOne(*std::ranges::min_element(multipliers, {}, fromOne));
        const double error = 1e3 * search_.fineTolerance();
        if (!(nearest > offTheCircle) || (nearest < std::sqrt(error) && isolation < error)) return false;

        const double excess = std::abs(multipliers[0]) - 1;
        if (std::abs(excess) > offTheCircle) {
            cycle.stability = excess < 0 ? Stability::Stable : Stability::Unstable;
        } else if (isLinear(scaled_.rate())) {
            cycle.stability = powersStayBounded(loop.monodromy) ? Stability::Neutral : Stability::Unstable;
        }
        return true;
    }

    CycleSearch& search_;
    const ScaledSystem& scaled_;
    Shooter shooter_;
    double beat_;  ///< 0 in an autonomous flow
};

/// An orbit of so many steps; empty if it escapes, ends or falls into a sink.
std::optional<Orbit> wander(CycleSearch& search, const Vector& start, int steps,
                            const std::vector<Vector>& sinks) {
    const ScaledSystem& scaled = search.scaled;
    const double quickness = norm(scaled.rate().jacobianAt(start).values);
    const double time = quickness > 0 ? 1 / quickness : 0;
    OrbitOptions options = search.budget.options(settlingTolerance, steps);
    options.box = widened(scaled.box(), 1e4);
    options.observe = [&](const Orbit& orbit) {
        const auto point = orbit.state(orbit.points() - 1);
        return std::ranges::none_of(sinks, [&](const Vector& sink) { return distance(sink, point) < 1e-6; });
    };
    const double horizon = std::max(1e7 * time, 100 * scaled.system().timeSpan().width());
    Orbit orbit = scaled.follow(scaled.rate(), start, 0, horizon, options);
    search.budget.charge(orbit);
    return orbit.ending() == Ending::OutOfBudget ? std::optional(std::move(orbit)) : std::nullopt;
}

struct Recurrence {
    int turns = 0;
    double time = 0;
};

/// The times since the orbit was nearly at its end point before, shortest first.
std::vector<Recurrence> recurrences(const ScaledSystem& scaled, const Orbit& orbit) {
    const Vector end = orbit.endState();
    const Vector heading = scaled.rate()(end);
    const auto side = [&](std::span<const double> point) { return dot(point, heading) - dot(end, heading); };
    std::vector<Recurrence> found;
    double reach = 0;
    int turns = 0;
    for (int k = orbit.points() - 2; k > 0 && turns < longestSubharmonic && found.size() < 3; --k) {
        reach = std::max(reach, distance(orbit.state(k), end));
        if (!(side(orbit.state(k - 1)) < 0 && side(orbit.state(k)) >= 0)) continue;
        ++turns;
        const double time = crossingTime(orbit, k, side);
        if (reach > 100 * settlingTolerance * norm(end) &&
            distance(orbit.at(time), end) < nearlyBack * reach) {
            found.push_back({turns, orbit.endTime() - time});
        }
    }
    return found;
}

/// A zero of the rate's mean over a period, by Newton's method from a point.
std::optional<Vector> meanRest(const ScaledSystem& scaled, Vector point, double period) {
    constexpr int moments = 6;
    for (int iteration = 0; iteration < 15; ++iteration) {
        Vector rate(scaled.size());
        Matrix jacobian(scaled.size(), scaled.size());
        for (int k = 0; k < moments; ++k) {
            const double t = period * (k + 0.5) / moments;
            rate = moved(rate, 1, scaled.rate()(point, t));
            jacobian.values = moved(jacobian.values, 1, scaled.rate().jacobianAt(point, t).values);
        }
        const auto step = solve(jacobian, rate);
        if (!step || !holds(scaled.box(), moved(point, -1, *step))) break;
        point = moved(point, -1, *step);
        if (maxNorm(*step) < 1e-6) return point;
    }
    return {};
}

/// Weak forcing keeps a periodic solution near each of these, however unstable.
std::vector<Vector> meanRests(const ScaledSystem& scaled, double period, int starts) {
    std::vector<Vector> rests;
    for (int index = 0; index < starts; ++index) {
        const auto rest = meanRest(scaled, spreadPoint(scaled.box(), index), period);
        if (rest &&
            std::ranges::none_of(rests, [&](const Vector& old) { return distance(old, *rest) < 1e-4; }))
            rests.push_back(*rest);
    }
    return rests;
}

/// Periodic orbits that the orbit of a seed settles on, and those that they doubled from.
void followBeats(CycleSearch& search, Closer& closer, double beat, Vector point) {
    const bool discrete = search.scaled.system().discrete();
    const int rounds = search.rough() ? 1 : 3;
    for (int round = 0; round < rounds; ++round) {
        std::vector<Vector> beats;
        for (int k = 0; k < (discrete ? 600 : 80); ++k) {
            const auto next = closer.shooter().advance(point, {0, beat}, settlingTolerance);
            if (!next || search.knows(*next)) return;
            beats.push_back(point = *next);
        }
        beats.erase(beats.begin(), beats.end() - longestSubharmonic - 1);
        const double close = nearlyBack * diameter(beats) + 100 * settlingTolerance;
        for (int turns = 1, tries = 0; turns <= longestSubharmonic && tries < 6; ++turns) {
            if (turns > 1 && distance(beats[longestSubharmonic - turns], point) > close) continue;
            ++tries;
            const auto cycle = closer.close(closer.loopFrom(point, turns, turns * beat), turns,
                                            turns == 1 ? Wanted::Any : Wanted::Attracting);
            if (!cycle || (cycle->stability != Stability::Stable && cycle->beats.size() > 1)) continue;
            search.add(*cycle);
            if (cycle->stability != Stability::Stable) continue;
            for (int half = static_cast<int>(cycle->beats.size()); half % 2 == 0;) {
                half /= 2;
                const Vector between = blend(cycle->beats[0], cycle->beats[half], 0.5);
                if (auto parent = closer.close(closer.loopFrom(between, half, half * beat), half)) {
                    search.add(std::move(*parent));
                }
            }
            if (distance(cycle->state, point) <= close) return;
        }
        if (diameter(beats) < 100 * settlingTolerance) return;
    }
}

}  // namespace

void searchAttractor(CycleSearch& search, const Vector& seed, const std::vector<Vector>& sinks) {
    if (isLinear(search.scaled.rate())) return;
    Closer closer(search, 0);
    Vector point = seed;
    const int longest = search.rough() || search.scaled.size() == 2 ? 4000 : 16'000;
    for (int steps = 2000; steps <= longest && !search.budget.spent(); steps *= 2) {
        const auto orbit = wander(search, point, steps, sinks);
        if (!orbit) return;
        point = orbit->endState();
        if (search.knows(point)) return;
        for (const auto [turns, time] : recurrences(search.scaled, *orbit)) {
            auto cycle = closer.close(closer.loopFrom(point, turns, time), turns, Wanted::Attracting);
            if (cycle && cycle->stability == Stability::Stable) return search.add(std::move(*cycle));
        }
    }
}

void searchDriven(CycleSearch& search, double beat, const std::vector<Vector>& seeds) {
    Closer closer(search, beat);
    const ScaledSystem& scaled = search.scaled;
    const bool discrete = scaled.system().discrete();
    // A linear system has at most one isolated periodic orbit, which Newton's method finds from anywhere.
    const bool linear = isLinear(scaled.rate());
    if (!linear) followBeats(search, closer, beat, seeds.front());

    const int guesses = linear ? 1 : search.choose(0, 4, (discrete ? 96 : 27) / (1 + scaled.size() / 6));
    for (const Vector& rest : meanRests(scaled, beat, discrete ? 0 : 4 * guesses)) {
        const Loop guess{std::vector(closer.legsFor(1, beat), rest), beat};
        if (auto cycle = closer.close(guess, 1)) search.add(std::move(*cycle));
    }
    for (int turns = 1; turns <= (beat == 1 && discrete ? longestUnstable : 1); ++turns) {
        for (int index = 0; index < guesses; ++index) {
            const Vector point = spreadPoint(scaled.box(), index);
            const double period = turns * beat;
            // A constant guess does not run away from an unstable solution; an orbit is nearer to a large
            // one.
            const auto guess = discrete || index % 3 == 2
                                   ? closer.loopFrom(point, turns, period)
                                   : Loop{std::vector(closer.legsFor(1, period), point), period};
            if (auto cycle = closer.close(guess, turns)) search.add(std::move(*cycle));
        }
    }
    for (size_t k = 1; k < seeds.size() && !linear; ++k) followBeats(search, closer, beat, seeds[k]);
}

}  // namespace retrato
