#include <algorithm>
#include <cmath>

#include "core/dynamics/limits.h"
#include "core/dynamics/scaled_system.h"

// No computed orbit stays on a saddle's stable manifold, so those that tend to a saddle, or to a loop through
// saddles, are told by how long they linger there.
namespace retrato {
namespace {

/// In e-folds of the unstable mode: such a pass began within about 10⁻⁷ of the ranges from the stable
/// manifold.
constexpr double longPass = 12;
/// The same, for a pass that a finer tolerance lengthens, and that only the error of integration ends.
constexpr double clearlyLonger = 0.7;
constexpr size_t mostPasses = 2000;
constexpr int mostLongPasses = 20;

}  // namespace

/// A stay in the neighbourhood of a saddle.
struct LimitFinder::Pass {
    int saddle = 0;
    double entry = 0;   ///< the time since the orbit's start
    double growth = 0;  ///< the rate at which the saddle repels
    double folds = 0;   ///< that rate times the time spent there
};

std::vector<LimitFinder::Pass> LimitFinder::passesOf(const Orbit& orbit) const {
    const bool forwards = orbit.endTime() > orbit.time(0);
    std::vector<Pass> passes;
    for (int index = 0; index < std::ssize(equilibria_) && passes.size() < mostPasses; ++index) {
        const Equilibrium& saddle = equilibria_[index];
        if (saddle.kind != Kind::Saddle || equilibria_.size() > 100) continue;
        const double growth =
            forwards ? saddle.eigenvalues.front().real() : -saddle.eigenvalues.back().real();
        const double radius = std::min(0.02, clearance({Limit::Kind::Equilibrium, index, saddle.state}) / 3);
        const auto side = [&](std::span<const double> state) { return apart(state, saddle.state) - radius; };
        std::optional<double> entry;
        for (int k = 1; k < orbit.points(); ++k) {
            const bool inside = side(orbit.state(k)) < 0;
            const auto elapsed = [&] {
                return std::abs((inside && entry ? orbit.time(k) : crossingTime(orbit, k, side)) -
                                orbit.time(0));
            };
            if (entry && (!inside || k + 1 == orbit.points())) {
                passes.push_back({index, *entry, growth, growth * (elapsed() - *entry)});
                entry.reset();
            } else if (!entry && inside && side(orbit.state(k - 1)) >= 0) {
                entry = elapsed();
            }
        }
    }
    std::ranges::sort(passes, {}, &Pass::entry);
    return passes;
}

std::optional<Limit> LimitFinder::amongSaddles(const Orbit& orbit, const Limit& seen,
                                               OrbitOptions options) const {
    const std::vector<Pass> passes = passesOf(orbit);
    const auto isLong = [](const Pass& pass) { return pass.folds > longPass; };
    const auto first = std::ranges::find_if(passes, isLong);
    if (first == passes.end()) return {};
    const double share = passes.end() - first > mostLongPasses
                             ? first[mostLongPasses].entry / std::abs(orbit.endTime() - orbit.time(0))
                             : 1;
    options.tolerance /= 1000;
    options.observe = {};
    const Vector start(orbit.state(0).begin(), orbit.state(0).end());
    const std::vector<Pass> finer = passesOf(
        solveOrbit(system_, start, orbit.time(0), Range{orbit.time(0), orbit.endTime()}.at(share), options));

    for (size_t k = 0; k < std::min(passes.size(), finer.size()); ++k) {
        const Pass& pass = passes[k];
        // Orbits that have parted, as chaotic ones do, tell nothing more.
        if (finer[k].saddle != pass.saddle ||
            pass.growth * std::abs(finer[k].entry - pass.entry) > clearlyLonger)
            break;
        if (!isLong(pass)) continue;
        Vector stays;  // at this saddle, the latest first
        Limit loop{Limit::Kind::SaddleLoop, pass.saddle, equilibria_[pass.saddle].state};
        for (size_t j = k + 1; j-- > 0 && stays.size() < 3;) {
            if (finer[j].saddle == pass.saddle) stays.push_back(finer[j].folds);
            if (stays.size() == 1) loop.saddles.push_back(finer[j].saddle);
        }
        const bool endless = std::abs(finer[k].folds - pass.folds) > clearlyLonger;
        if (endless && stays.size() == 1) return Limit{Limit::Kind::Equilibrium, pass.saddle, loop.state};
        if (endless && std::ranges::is_sorted(stays, std::greater())) return loop;
        // On the way to a cycle the stays would level off.
        if (seen.kind != Limit::Kind::Cycle && stays.size() == 3 && stays[2] > longPass &&
            stays[1] > stays[2] + 1e-3 && stays[0] - stays[1] > 0.97 * (stays[1] - stays[2]))
            return loop;
    }
    return {};
}

Connection LimitFinder::connection(const Vector& start, const Limit& alpha, const Limit& omega) const {
    const auto isPoint = [](const Limit& limit) {
        return limit.kind == Limit::Kind::Equilibrium || limit.kind == Limit::Kind::OtherEquilibrium;
    };
    if (!isPoint(alpha) || !isPoint(omega) || !hasFixedField(system_) || apart(start, omega.state) < 1e-9 ||
        apart(start, alpha.state) < 1e-9)
        return Connection::None;
    return apart(alpha.state, omega.state) < 1e-6 ? Connection::Homoclinic : Connection::Heteroclinic;
}

}  // namespace retrato
