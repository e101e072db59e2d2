#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/dynamics/cycle_search.h"
#include "core/dynamics/shooting.h"
#include "core/expression/factors.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr int segmentsATurn = 8;
constexpr int mostUnknowns = 400;
constexpr double settlingTolerance = 1e-7;
constexpr double nearlyBack = 0.05;    // of the orbit's diameter: close enough to hand to Newton's method
constexpr double offTheCircle = 1e-6;  // the error of a multiplier
constexpr double stillness = 1e-8;     // box widths: a solution that moves less is constant
constexpr int longestUnstable = 4;     // steps of a map; a chaotic one has orbits of every period

/// A multiplier that no rough guess at an attracting orbit has.
constexpr double plainlyUnstable = 3;

enum class Wanted { Any, Attracting };

bool powersStayBounded(Matrix power) {
    const double first = maxNorm(power.values);
    for (int squaring = 0; squaring < 12; ++squaring) power = power * power;
    return maxNorm(power.values) < 100 * std::max(first, 1 / first);
}

/// Turns guesses into cycles.
class CycleCorrector {
public:
    CycleCorrector(CycleSearch& search, double forcingPeriod)
        : search_(search),
          scaled_(search.scaled),
          shooter_(scaled_, search.budget),
          forcingPeriod_(forcingPeriod) {}

    Shooter& shooter() { return shooter_; }

    int segmentsFor(int turns, double period) const {
        const int most = std::max(1, mostUnknowns / scaled_.size());
        if (!scaled_.system().discrete()) return std::min(std::max(segmentsATurn, 2 * turns), most);
        return period <= most ? static_cast<int>(period) : 1;
    }

    /// The guess that the orbit of a point makes.
    std::optional<ShootingMesh> meshFrom(const Vector& point, int turns, double period) {
        ShootingMesh mesh{{point}, period};
        const int segments = segmentsFor(turns, period);
        for (int k = 1; k < segments; ++k) {
            const Range span{period * (k - 1) / segments, period * k / segments};
            const auto next = shooter_.advance(mesh.nodes.back(), span, settlingTolerance);
            if (!next) return {};
            mesh.nodes.push_back(*next);
        }
        return mesh;
    }

    /// The cycle near a guess of so many turns, with its least period.
    std::optional<Cycle> close(const std::optional<ShootingMesh>& guess, int turns,
                               Wanted wanted = Wanted::Any) {
        const auto hopeless = [&](const ShootingMesh& mesh) {
            if (wanted == Wanted::Any) return search_.knows(mesh.nodes[0]);
            return std::ranges::any_of(eigenvalues(mesh.monodromy),
                                       [](Complex value) { return std::abs(value) > plainlyUnstable; });
        };
        const auto mesh = guess ? shooter_.close(*guess, search_.fineTolerance(), hopeless) : std::nullopt;
        if (!mesh) return {};
        Cycle cycle{.state = mesh->nodes[0], .period = mesh->period};
        if (!trace(*mesh, turns, cycle) || diameter(cycle.path) < stillness) return {};
        for (int parts = turns; parts > 1; --parts) {
            if (forcingPeriod_ > 0 && turns % parts != 0) continue;
            const double period = cycle.period / parts;
            const auto early = stateAt(*mesh, period);
            if (early && distance(*early, cycle.state) < 1e-5 * diameter(cycle.path)) {
                const int fewer = std::max(1, turns / parts);
                return close(meshFrom(cycle.state, fewer, period), fewer);
            }
        }
        return judge(*mesh, cycle) ? std::optional(cycle) : std::nullopt;
    }

private:
    std::optional<Vector> stateAt(const ShootingMesh& mesh, double time) {
        const double length = mesh.period / static_cast<double>(mesh.nodes.size());
        const int node = static_cast<int>(time / length + 1e-9);
        if (time - node * length < 1e-9 * length) return mesh.nodes[node];
        return shooter_.advance(mesh.nodes[node], {node * length, time}, search_.fineTolerance());
    }

    /// Fills in the path and the section points, segment by segment so that an unstable orbit does not drift.
    bool trace(const ShootingMesh& mesh, int turns, Cycle& cycle) {
        const int segments = static_cast<int>(mesh.nodes.size());
        for (int k = 0; k < segments; ++k) {
            const Range span{mesh.period * k / segments, mesh.period * (k + 1) / segments};
            if (scaled_.system().discrete()) {
                Vector point = mesh.nodes[k];
                for (long t = std::lround(span.low); t < std::lround(span.high); ++t) {
                    cycle.path.push_back(std::exchange(point, scaled_.rate()(point, static_cast<double>(t))));
                }
                continue;
            }
            const Orbit orbit = scaled_.follow(scaled_.rate(), mesh.nodes[k], span.low, span.high,
                                               search_.budget.options(search_.fineTolerance(), 100'000));
            if (orbit.ending() != Ending::Finished) return false;
            const std::vector<Vector> part = pathOf(orbit, scaled_.size(), span.high);
            const size_t stride = 1 + part.size() / 200;
            for (size_t i = 0; i < part.size(); i += stride) cycle.path.push_back(part[i]);
        }
        cycle.path.push_back(cycle.state);
        for (int turn = 0; forcingPeriod_ > 0 && turn < turns; ++turn) {
            const auto state = stateAt(mesh, turn * forcingPeriod_);
            if (!state) return false;
            cycle.sectionPoints.push_back(*state);
        }
        return true;
    }

    /// Sets the multipliers and the stability. False if the orbit is one of a family.
    bool judge(const ShootingMesh& mesh, Cycle& cycle) const {
        ComplexVector& multipliers = cycle.multipliers;
        multipliers = eigenvalues(mesh.monodromy);
        const auto fromOne = [](Complex value) { return std::abs(value - 1.0); };
        if (forcingPeriod_ == 0) multipliers.erase(std::ranges::min_element(multipliers, {}, fromOne));
        // On a line, a reset leaves no direction across the orbit.
        if (multipliers.empty()) cycle.stability = Stability::Stable;
        if (multipliers.empty()) return true;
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
        } else if (isAffine(scaled_.rate()) && scaled_.events().empty()) {
            cycle.stability = powersStayBounded(mesh.monodromy) ? Stability::Neutral : Stability::Unstable;
        }
        return true;
    }

    CycleSearch& search_;
    const ScaledSystem& scaled_;
    Shooter shooter_;
    double forcingPeriod_;  ///< 0 in an autonomous flow
};

/// An orbit of so many steps; empty if it escapes, ends or falls into a sink.
std::optional<Orbit> transient(CycleSearch& search, const Vector& start, int steps,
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
    const bool goesOn = orbit.ending() == Ending::OutOfBudget ||
                        (orbit.ending() == Ending::Finished && orbit.jumps().size() > 2);
    return goesOn ? std::optional(std::move(orbit)) : std::nullopt;
}

struct Recurrence {
    int turns = 0;
    double time = 0;
};

/// The end of an orbit, or a little before, clear of its jumps.
double lastSmoothTime(const Orbit& orbit) {
    if (orbit.jumps().empty()) return orbit.endTime();
    int point = orbit.points() - 2;
    while (point > 0 && orbit.jumpsAt(point)) --point;
    return std::lerp(orbit.time(point), orbit.time(point + 1), 0.37);
}

/// The times since the orbit was nearly where it is at time `until`, shortest first.
std::vector<Recurrence> recurrences(const ScaledSystem& scaled, const Orbit& orbit, double until) {
    const Vector end = orbit.at(until);
    const Vector heading = scaled.rate()(end);
    const auto side = [&](std::span<const double> point) { return dot(point, heading) - dot(end, heading); };
    std::vector<Recurrence> found;
    double reach = 0;
    int turns = 0;
    for (int k = orbit.points() - 2; k > 0 && turns < longestSubharmonic && found.size() < 3; --k) {
        reach = std::max(reach, distance(orbit.state(k), end));
        if (orbit.jumpsAt(k - 1) || orbit.time(k) >= until) continue;
        if (!(side(orbit.state(k - 1)) < 0 && side(orbit.state(k)) >= 0)) continue;
        ++turns;
        const double time = crossingTime(orbit, k, side);
        if (reach > 100 * settlingTolerance * norm(end) &&
            distance(orbit.at(time), end) < nearlyBack * reach) {
            found.push_back({turns, until - time});
        }
    }
    return found;
}

/// Zeros of the rate's mean over a period. Weak forcing keeps a periodic solution near each, however
/// unstable.
std::vector<Vector> averagedEquilibria(const ScaledSystem& scaled, double period, int starts) {
    constexpr int moments = 6;
    const auto mean = [&](const Vector& point) {
        Linearisation sum{Vector(scaled.size()), Matrix(scaled.size(), scaled.size())};
        for (int k = 0; k < moments; ++k) {
            const double t = period * (k + 0.5) / moments;
            sum.residual = moved(sum.residual, 1, scaled.rate()(point, t));
            sum.jacobian.values = moved(sum.jacobian.values, 1, scaled.rate().jacobianAt(point, t).values);
        }
        return std::optional(sum);
    };
    const NewtonOptions options{
        .tolerance = 1e-6, .mostSteps = 15, .admit = [&](Vector& x) { return holds(scaled.box(), x); }};
    std::vector<Vector> found;
    for (int index = 0; index < starts; ++index) {
        Vector x = spreadPoint(scaled.box(), index);
        if (newton(mean, x, options) &&
            std::ranges::none_of(found, [&](const Vector& old) { return distance(old, x) < 1e-4; }))
            found.push_back(x);
    }
    return found;
}

/// Periodic orbits that the orbit of a seed settles on, and those that they doubled from.
void followStroboscopicMap(CycleSearch& search, CycleCorrector& corrector, double forcingPeriod,
                           Vector point) {
    const bool discrete = search.scaled.system().discrete();
    const int rounds = search.rough() ? 1 : 3;
    for (int round = 0; round < rounds; ++round) {
        std::vector<Vector> sectionPoints;
        for (int k = 0; k < (discrete ? 600 : 80); ++k) {
            const auto next = corrector.shooter().advance(point, {0, forcingPeriod}, settlingTolerance);
            if (!next || search.knows(*next)) return;
            sectionPoints.push_back(point = *next);
        }
        sectionPoints.erase(sectionPoints.begin(), sectionPoints.end() - longestSubharmonic - 1);
        const double close = nearlyBack * diameter(sectionPoints) + 100 * settlingTolerance;
        for (int turns = 1, tries = 0; turns <= longestSubharmonic && tries < 6; ++turns) {
            if (turns > 1 && distance(sectionPoints[longestSubharmonic - turns], point) > close) continue;
            ++tries;
            const auto cycle = corrector.close(corrector.meshFrom(point, turns, turns * forcingPeriod), turns,
                                               turns == 1 ? Wanted::Any : Wanted::Attracting);
            if (!cycle || (cycle->stability != Stability::Stable && cycle->sectionPoints.size() > 1))
                continue;
            search.add(*cycle);
            if (cycle->stability != Stability::Stable) continue;
            for (int half = static_cast<int>(cycle->sectionPoints.size()); half % 2 == 0;) {
                half /= 2;
                const Vector between = blend(cycle->sectionPoints[0], cycle->sectionPoints[half], 0.5);
                if (auto parent =
                        corrector.close(corrector.meshFrom(between, half, half * forcingPeriod), half)) {
                    search.add(std::move(*parent));
                }
            }
            if (distance(cycle->state, point) <= close) return;
        }
        if (diameter(sectionPoints) < 100 * settlingTolerance) return;
    }
}

}  // namespace

void searchAttractor(CycleSearch& search, const Vector& seed, const std::vector<Vector>& sinks) {
    if (isAffine(search.scaled.rate()) && search.scaled.events().empty()) return;
    CycleCorrector corrector(search, 0);
    Vector point = seed;
    const int longest = search.rough() || search.scaled.size() == 2 ? 4000 : 16'000;
    for (int steps = 2000; steps <= longest && !search.budget.spent(); steps *= 2) {
        const auto orbit = transient(search, point, steps, sinks);
        if (!orbit) return;
        const double until = lastSmoothTime(*orbit);
        point = orbit->at(until);
        if (search.knows(point)) return;
        for (const auto [turns, time] : recurrences(search.scaled, *orbit, until)) {
            auto cycle = corrector.close(corrector.meshFrom(point, turns, time), turns, Wanted::Attracting);
            if (cycle && cycle->stability == Stability::Stable) return search.add(std::move(*cycle));
        }
    }
}

void searchNear(CycleSearch& search, const Cycle& previous, double forcingPeriod) {
    CycleCorrector corrector(search, forcingPeriod);
    const int turns = std::max(1, static_cast<int>(previous.sectionPoints.size()));
    const double period = forcingPeriod > 0 ? turns * forcingPeriod : previous.period;
    if (auto cycle = corrector.close(
            corrector.meshFrom(search.scaled.coordinates(previous.state), turns, period), turns))
        search.add(std::move(*cycle));
}

void searchBesideHopf(CycleSearch& search, const Vector& focus) {
    const Eigensystem modes = eigensystem(search.scaled.rate().jacobianAt(focus));
    const Complex value = modes.values.front();
    const double radius =
        std::sqrt(-value.real() / (value.imag() * firstLyapunovCoefficient(search.scaled.rate(), focus)));
    if (!(radius > 0 && radius < 0.3)) return;
    ShootingMesh guess{std::vector(segmentsATurn, focus), 2 * std::numbers::pi / value.imag()};
    for (int k = 0; k < segmentsATurn; ++k) {
        const Complex phase = std::polar(2 * radius, 2 * std::numbers::pi * k / segmentsATurn);
        for (size_t i = 0; i < focus.size(); ++i)
            guess.nodes[k][i] += (phase * modes.vectors.front()[i]).real();
    }
    if (auto cycle = CycleCorrector(search, 0).close(guess, 1)) search.add(std::move(*cycle));
}

void searchDriven(CycleSearch& search, double forcingPeriod, const std::vector<Vector>& seeds) {
    CycleCorrector corrector(search, forcingPeriod);
    const ScaledSystem& scaled = search.scaled;
    const bool discrete = scaled.system().discrete();
    // A linear system has at most one isolated periodic orbit, which Newton's method finds from anywhere.
    const bool linear = isAffine(scaled.rate()) && scaled.events().empty();
    if (!linear) followStroboscopicMap(search, corrector, forcingPeriod, seeds.front());

    const int guesses = linear ? 1 : search.choose(0, 4, (discrete ? 96 : 27) / (1 + scaled.size() / 6));
    for (const Vector& mean : averagedEquilibria(scaled, forcingPeriod, discrete ? 0 : 4 * guesses)) {
        const ShootingMesh guess{std::vector(corrector.segmentsFor(1, forcingPeriod), mean), forcingPeriod};
        if (auto cycle = corrector.close(guess, 1)) search.add(std::move(*cycle));
    }
    for (int turns = 1; turns <= (forcingPeriod == 1 && discrete ? longestUnstable : 1); ++turns) {
        for (int index = 0; index < guesses; ++index) {
            const Vector point = spreadPoint(scaled.box(), index);
            const double period = turns * forcingPeriod;
            // A constant guess does not run away from an unstable solution; an orbit is nearer to a large
            // one.
            const auto guess =
                discrete || index % 3 == 2
                    ? corrector.meshFrom(point, turns, period)
                    : ShootingMesh{std::vector(corrector.segmentsFor(1, period), point), period};
            if (auto cycle = corrector.close(guess, turns)) search.add(std::move(*cycle));
        }
    }
    for (size_t k = 1; k < seeds.size() && !linear; ++k)
        followStroboscopicMap(search, corrector, forcingPeriod, seeds[k]);
}

}  // namespace retrato
