#include "core/dynamics/bifurcation.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/dynamics/bifurcation_type.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/faults.h"

namespace retrato {
namespace {

using Sort = Bifurcation::Kind;

constexpr double seedingFraction = 0.5;  // of the progress bar
constexpr double endMargin = 1e-9;       // of the range: models often degenerate at its very ends

/// The system at one value, and what rests there.
struct Sample {
    double value = 0;
    std::optional<System> system;
    Box box;
    Equilibria equilibria;
    std::vector<Cycle> cycles;
};

/// Shares of the range that avoid round numbers, where bifurcations like to be, and crowd towards the ends.
std::vector<double> seedFractions(int dimension, bool forced) {
    const int count = forced ? 5 : dimension <= 3 ? 32 : dimension <= 8 ? 12 : dimension <= 40 ? 4 : 1;
    std::vector<double> fractions;
    for (int k = 0; k < count; ++k) fractions.push_back((k + 0.4871) / count);
    if (count > 5) fractions.insert(fractions.end(), {0.00013, 0.0021, 0.9983});
    if (count == 1) fractions.push_back(0.9713);
    return fractions;
}

std::vector<Sample> samplesOf(const System& system, int parameter, Range range, bool forced,
                              const Control& control) {
    std::vector<Sample> samples;
    for (const double fraction : seedFractions(system.dimension(), forced)) {
        Sample sample{range.at(fraction), withValue(system, parameter, range.at(fraction))};
        if (!sample.system) continue;
        sample.box = searchBox(*sample.system, control);
        if (forced && (!sample.system->period() || !repeatsWithPeriod(*sample.system, sample.box))) {
            throw InputError(DynamicsFault::SweepNeedsPeriod);
        }
        samples.push_back(std::move(sample));
    }
    return samples;
}

/// Holds the ranges at every value, which may depend on it.
Box boxOver(const System& system, int parameter, Range range, const std::vector<Sample>& samples) {
    Box box = samples.front().box;
    for (const Sample& sample : samples) box = hull(box, sample.box);
    for (const double end : {range.low, range.high}) {
        const auto atEnd = withValue(system, parameter, end);
        for (int i = 0; atEnd && i < system.size(); ++i)
            box[i] = hull({box[i]}, {atEnd->range(i).value_or(box[i])})[0];
    }
    return box;
}

bool isBranchPoint(Sort kind) {
    return kind == Sort::Transcritical || kind == Sort::Pitchfork || kind == Sort::Degenerate;
}

class Sweeper {
public:
    Sweeper(const System& system, Sweep& result, const Control& control)
        : model_(system.model()),
          result_(result),
          control_(control),
          family_(system, result.parameter, result.range, result.box, control.quiet()),
          tracer_(family_),
          alongParameter_(family_.size() + 1) {
        alongParameter_.back() = 1;
    }

    void followFrom(const Sample& sample) {
        seedsMissing_ = seedsMissing_ || !sample.equilibria.warnings.empty();
        for (const Equilibrium& equilibrium : sample.equilibria.points) {
            const Vector z = family_.point(equilibrium.state, sample.value);
            if (isSingular(equilibrium)) {
                addIfConstant(z);
            } else if (const auto exact = family_.correct(z, alongParameter_)) {
                follow({*exact, alongParameter_});
            }
        }
        for (const Cycle& cycle : sample.cycles) {
            if (cycle.beats.size() != 1) continue;
            const auto exact = family_.correct(family_.point(cycle.state, sample.value), alongParameter_);
            if (exact) follow({*exact, alongParameter_});
        }
        for (const EquilibriumSet& set : sample.equilibria.sets) result_.sets.push_back({sample.value, set});
    }

    /// Finds branches that lie between the sampled values, such as small isolas.
    void followFromSpread() {
        const int starts = family_.forced() || family_.size() > 12 ? 0 : 400 / (1 + family_.size() / 3);
        for (int index = 0; index < starts; ++index) {
            const auto z = family_.nearest(spreadPoint(family_.box(), index));
            if (!z || !family_.inside(*z, family_.precision()) || isKnown(*z)) continue;
            const auto system = family_.systemAt(*z);
            if (!system || isSingular(classify(*system, family_.state(*z), result_.box))) continue;
            if (family_.correct(*z, alongParameter_)) follow({*z, alongParameter_});
        }
    }

    void finish() {
        explainLosses();
        for (const Found& found : found_) result_.points.push_back(found.point);
        std::ranges::stable_sort(result_.points, {}, &Bifurcation::value);
        std::ranges::stable_sort(result_.sets, {}, &SetSlice::value);
        if (!result_.sets.empty()) result_.warnings.push_back({DynamicsFault::SetsNotFollowed});
        if (tracer_.exhausted() || seedsMissing_)
            result_.warnings.push_back({DynamicsFault::SweepBudgetSpent});
    }

private:
    struct Found {
        Bifurcation point;
        Vector z;
        double flatness = 0;  ///< of its branch; one along which the state stands still gives the most digits
    };

    bool isSingular(const Equilibrium& equilibrium) const {
        return equilibrium.kind == Kind::NonHyperbolic || [&] {
            double radius = 0;
            double least = HUGE_VAL;
            for (const Complex value : equilibrium.eigenvalues) {
                radius = std::max(radius, std::abs(value));
                least = std::min(least, std::abs(value - (family_.iterated() ? 1.0 : 0.0)));
            }
            return !(least > family_.precision() * radius);
        }();
    }

    /// Two branches that end in one place meet at a sharp corner, which is a fold if they come from one side.
    void explainLosses() {
        constexpr double samePlace = 1e-4;
        std::vector<Station> losses;
        for (const Track& track : tracks_)
            losses.insert(losses.end(), track.losses.begin(), track.losses.end());
        for (const Station& loss : losses) {
            if (std::ranges::any_of(
                    found_, [&](const Found& found) { return distance(found.z, loss.z) < samePlace; }))
                continue;
            const auto partner = std::ranges::find_if(losses, [&](const Station& other) {
                return &other != &loss && distance(other.z, loss.z) < samePlace;
            });
            if (partner == losses.end() && result_.warnings.empty()) {
                const std::string value = shortText(family_.value(loss.z));
                result_.warnings.push_back(
                    {DynamicsFault::BranchLost, {}, {model_.parameters[result_.parameter].name, value}});
            } else if (partner != losses.end() && partner->tangent.back() * loss.tangent.back() > 0 &&
                       partner->unstable != loss.unstable) {
                found_.push_back({{Sort::Fold, family_.value(loss.z), tidy(family_.state(loss.z))}, loss.z});
            }
        }
    }

    bool isKnown(const Vector& z) const {
        return std::ranges::any_of(tracks_, [&](const Track& track) { return tracer_.covers(track, z); });
    }

    void follow(const Departure& first) {
        std::deque<Departure> waiting{first};
        for (; !waiting.empty() && !tracer_.exhausted(); waiting.pop_front()) {
            const Departure departure = waiting.front();
            if (!family_.inside(departure.z, 10 * family_.precision()) || isKnown(departure.z)) continue;
            Track track = tracer_.trace(departure.z, departure.heading);
            if (track.stations.size() < 3) continue;
            for (const Crossing& crossing : track.crossings) {
                if (!family_.inside(crossing.at.z, 1e3 * std::max(family_.precision(), 1e-10))) continue;
                if (!Range{endMargin, 1 - endMargin}.contains(crossing.at.z.back())) continue;
                if (isInfeasible(family_, crossing, result_.box)) continue;
                Identified identified = identify(family_, crossing, result_.box, control_.quiet());
                identified.point.state = tidy(identified.point.state);
                if (std::abs(identified.point.value) < 5 * family_.precision() * result_.range.width())
                    identified.point.value = 0;
                record({identified.point, crossing.at.z, std::abs(crossing.at.tangent.back())});
                waiting.insert(waiting.end(), identified.departures.begin(), identified.departures.end());
            }
            keep(std::move(track));
        }
    }

    /// Keeps one of the sightings of a point, which each branch through it gives.
    void record(Found found) {
        const bool branching = isBranchPoint(found.point.kind);
        const auto same = std::ranges::find_if(found_, [&](const Found& other) {
            const double apart = distance(other.z, found.z);
            const bool otherBranching = isBranchPoint(other.point.kind);
            if (other.point.kind == found.point.kind || (branching && otherBranching)) {
                return apart < 1e3 * std::max(family_.precision(), 1e-10);
            }
            // The side branch of a pitchfork turns there, and rounding can make that look like a fold.
            const auto [low, high] = std::minmax(other.point.kind, found.point.kind);
            return low == Sort::Fold && high == Sort::Pitchfork && apart < 1e-4;
        });
        if (same == found_.end()) {
            found_.push_back(std::move(found));
        } else if (found.flatness > same->flatness) {
            *same = std::move(found);
        }
    }

    /// Clears the rounding that is left where a variable is 0.
    Vector tidy(Vector state) const {
        for (size_t i = 0; i < state.size(); ++i) {
            const double fraction = state[i] / result_.box[i].width();
            if (std::abs(fraction) < 20 * family_.precision() || (fraction < 0 && result_.box[i].low >= 0))
                state[i] = 0;
        }
        return state;
    }

    Stability stabilityAt(const Vector& z) const {
        const auto system = family_.systemAt(z);
        return system ? classify(*system, family_.state(z), result_.box).stability : Stability::Undecided;
    }

    BranchPoint pointAt(const Vector& z, Stability stability) const {
        const Range range = result_.range;
        const double value = z.back() < endMargin       ? range.low
                             : z.back() > 1 - endMargin ? range.high
                                                        : family_.value(z);
        return {value, tidy(family_.state(z)), stability};
    }

    void keep(Track track) {
        Branch branch{.closed = track.closed};
        const auto& stations = track.stations;
        for (size_t k = 0; k < stations.size(); ++k) {
            const double growth = stations[k].growth.front();
            // A neutral station is the edge of a stable stretch, unless its neighbours are neutral too.
            const auto decays = [&](size_t other) {
                return other < stations.size() && stations[other].growth.front() < 0;
            };
            Stability stability = growth > 0 ? Stability::Unstable : Stability::Stable;
            if (growth == 0 && !decays(k - 1) && !decays(k + 1)) {
                stability = family_.forced() ? Stability::Undecided : stabilityAt(stations[k].z);
            }
            branch.points.push_back(pointAt(stations[k].z, stability));
        }
        result_.branches.push_back(std::move(branch));
        for (Station& station : track.stations) station = {std::move(station.z)};
        track.crossings.clear();
        tracks_.push_back(std::move(track));
    }

    /// A multiple root has no tangent to follow, but is a branch if it stays where it is.
    void addIfConstant(Vector z) {
        constexpr int steps = 100;
        if (isKnown(z)) return;
        Track track;
        Branch branch;
        for (int k = 0; k <= steps; ++k) {
            z.back() = static_cast<double>(k) / steps;
            const auto local = family_.at(z);
            if (local && maxNorm(local->residual) > family_.precision()) return;
            track.stations.push_back({z});
            branch.points.push_back(pointAt(z, stabilityAt(z)));
        }
        tracks_.push_back(std::move(track));
        result_.branches.push_back(std::move(branch));
    }

    const Model& model_;
    Sweep& result_;
    const Control& control_;
    Family family_;
    Tracer tracer_;
    Vector alongParameter_;
    std::vector<Track> tracks_;
    std::vector<Found> found_;
    bool seedsMissing_ = false;
};

}  // namespace

std::optional<System> withValue(const System& system, int parameter, double value) {
    try {
        return system.withParameter(parameter, value);
    } catch (const InputError&) {
        return {};
    }
}

Sweep sweep(const System& system, int parameter, Range range, const Control& control) {
    if (system.dimension() > mostSweepDimensions) {
        throw InputError(DynamicsFault::TooLargeToSweep, {},
                         {std::to_string(system.dimension()), std::to_string(mostSweepDimensions)});
    }
    const bool forced = system.reduced({parameter}).rate.dependsOnTime();
    std::vector<Sample> samples;
    if (range.width() > 0 && std::isfinite(range.width()))
        samples = samplesOf(system, parameter, range, forced, control.quiet());
    if (samples.empty())
        throw InputError(DynamicsFault::EmptySweep, {}, {system.model().parameters[parameter].name});

    Sweep result{parameter, range, boxOver(system, parameter, range, samples)};
    if (system.dimension() == 0) return result;
    parallelFor(static_cast<int>(samples.size()), [&](int k) {
        Sample& sample = samples[k];
        sample.equilibria =
            findEquilibria(*sample.system, result.box, {.effort = 0.5, .control = control.quiet()});
        if (!forced) return;
        sample.cycles = findCycles(*sample.system, result.box, {},
                                   {.care = SearchEffort::Rough, .control = control.quiet()})
                            .cycles;
    });
    Sweeper sweeper(system, result, control);
    for (size_t k = 0; k < samples.size(); ++k) {
        control.progress(seedingFraction + (1 - seedingFraction) * static_cast<double>(k) /
                                               static_cast<double>(samples.size()));
        sweeper.followFrom(samples[k]);
    }
    sweeper.followFromSpread();
    sweeper.finish();
    return result;
}

}  // namespace retrato
