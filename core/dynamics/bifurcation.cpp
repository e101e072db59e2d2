#include "core/dynamics/bifurcation.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include <numbers>
#include "core/base/numbers.h"
#include "core/base/parallel.h"
#include "core/dynamics/bifurcation_type.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/faults.h"
#include "core/model/tallies.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

using Sort = Bifurcation::Kind;

constexpr double seedingFraction = 0.5;  // of the progress bar
constexpr double endMargin = 1e-9;       // of the range: models often degenerate at its very ends

/// The system at one value, and what is steady there.
struct Sample {
    double value = 0;
    std::optional<System> system;
    Box box;
    Equilibria equilibria;
    std::vector<Cycle> cycles;
};

/// Shares of the range that avoid round numbers, where bifurcations like to be, and crowd towards the ends.
std::vector<double> seedFractions(int dimension, bool forced, bool rough) {
    const int usual = forced ? 5 : dimension <= 3 ? 32 : dimension <= 8 ? 12 : dimension <= 40 ? 4 : 1;
    const int count = rough ? std::min(usual, dimension <= 3 && !forced ? 5 : 2) : usual;
    std::vector<double> fractions;
    for (int k = 0; k < count; ++k) fractions.push_back((k + 0.4871) / count);
    if (count > 5) fractions.insert(fractions.end(), {0.00013, 0.0021, 0.9983});
    if (count == 1) fractions.push_back(0.9713);
    return fractions;
}

std::vector<Sample> samplesOf(const System& system, int parameter, Range range, bool forced, bool rough,
                              const Control& control) {
    std::vector<Sample> samples;
    for (const double fraction : seedFractions(system.dimension(), forced, rough)) {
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
          continuation_(family_.problem()),
          alongParameter_(family_.size() + 1) {
        alongParameter_.back() = 1;
    }

    void followFrom(const Sample& sample) {
        seedsMissing_ = seedsMissing_ || !sample.equilibria.warnings.empty();
        for (const Equilibrium& equilibrium : sample.equilibria.points) {
            const Vector z = family_.point(equilibrium.state, sample.value);
            if (isSingular(equilibrium)) {
                addIfConstant(z);
            } else if (const auto exact = continuation_.correct(z, alongParameter_)) {
                follow({*exact, alongParameter_});
            }
        }
        for (const Cycle& cycle : sample.cycles) {
            if (cycle.sectionPoints.size() != 1) continue;
            const auto exact =
                continuation_.correct(family_.point(cycle.state, sample.value), alongParameter_);
            if (exact) follow({*exact, alongParameter_});
        }
        for (const EquilibriumSet& set : sample.equilibria.sets) result_.sets.push_back({sample.value, set});
    }

    /// Finds branches that lie between the sampled values, such as small isolas.
    void followFromSpread() {
        const int starts = family_.forced() || family_.size() > 12 ? 0 : 400 / (1 + family_.size() / 3);
        const NewtonOptions options{
            .longestStep = 0.3,
            .admit = [reach = widened(family_.box(), 0.5)](Vector& z) { return holds(reach, z); }};
        std::vector<Vector> found(starts);
        parallelFor(starts, [&](int index) {
            Vector z = spreadPoint(family_.box(), index);
            if (newton([&](const Vector& at) { return family_.at(at); }, z, options) &&
                family_.inside(z, family_.precision()) && !isKnown(z))
                found[index] = std::move(z);
        });
        for (const Vector& z : found) {
            if (z.empty() || isKnown(z)) continue;
            const auto system = family_.systemAt(z);
            if (!system || isSingular(classify(*system, family_.state(z), result_.box))) continue;
            if (continuation_.correct(z, alongParameter_)) follow({z, alongParameter_});
        }
    }

    void finish() {
        explainDeadEnds();
        for (const Found& found : found_) {
            const auto same = [&](const Bifurcation& other) {
                return areWholeTurnsApart(found.point, other);
            };
            if (std::ranges::none_of(result_.points, same)) result_.points.push_back(found.point);
        }
        std::ranges::stable_sort(result_.points, {}, &Bifurcation::value);
        std::ranges::stable_sort(result_.sets, {}, &SetSlice::value);
        if (!result_.sets.empty()) result_.warnings.push_back({DynamicsFault::SetsNotFollowed});
        if (continuation_.exhausted() || seedsMissing_)
            result_.warnings.push_back({DynamicsFault::SweepBudgetSpent});
    }

private:
    struct Found {
        Bifurcation point;
        Vector z;
        double flatness = 0;  ///< of its branch; one along which the state stands still gives the most digits
    };

    bool areWholeTurnsApart(const Bifurcation& a, const Bifurcation& b) const {
        bool turned = false;
        for (int i = 0; i < model_.size(); ++i) {
            double gap = a.state[i] - b.state[i];
            if (model_.variables[i].angle && std::abs(gap) > std::numbers::pi) {
                gap = std::remainder(gap, 2 * std::numbers::pi);
                turned = true;
            }
            if (std::abs(gap) > 1e-5 * result_.box[i].width()) return false;
        }
        return turned && a.kind == b.kind && std::abs(a.value - b.value) < 1e-6 * result_.range.width();
    }

    bool isSingular(const Equilibrium& equilibrium) const {
        const double rounding = family_.precision() * spectralRadius(equilibrium.eigenvalues);
        return equilibrium.kind == Kind::NonHyperbolic ||
               std::ranges::any_of(equilibrium.eigenvalues, [&](Complex value) {
                   return !(std::abs(value - (family_.iterated() ? 1.0 : 0.0)) > rounding);
               });
    }

    /// Two branches that end in one place meet at a sharp corner, which is a fold if they come from one side.
    void explainDeadEnds() {
        constexpr double samePlace = 1e-4;
        std::vector<ContinuationPoint> deadEnds;
        for (const Branch& branch : branches_)
            deadEnds.insert(deadEnds.end(), branch.deadEnds.begin(), branch.deadEnds.end());
        for (const ContinuationPoint& end : deadEnds) {
            if (std::ranges::any_of(found_,
                                    [&](const Found& found) { return distance(found.z, end.z) < samePlace; }))
                continue;
            const auto partner = std::ranges::find_if(deadEnds, [&](const ContinuationPoint& other) {
                return &other != &end && distance(other.z, end.z) < samePlace;
            });
            if (partner == deadEnds.end() && result_.warnings.empty()) {
                const std::string value = shortText(family_.value(end.z));
                result_.warnings.push_back(
                    {DynamicsFault::BranchLost, {}, {model_.parameters[result_.parameter].name, value}});
            } else if (partner != deadEnds.end() && partner->positive != end.positive) {
                const bool turns = partner->tangent.back() * end.tangent.back() > 0;
                if (turns || (std::min(partner->positive, end.positive) == 0 && family_.hasCornerAt(end.z)))
                    record({{turns ? Sort::Fold : Sort::BorderCollision, family_.value(end.z),
                             family_.state(end.z)},
                            end.z});
            }
        }
    }

    bool isKnown(const Vector& z) const {
        return std::ranges::any_of(branches_,
                                   [&](const Branch& branch) { return continuation_.covers(branch, z); });
    }

    void follow(const BranchStart& first) {
        std::deque<BranchStart> waiting{first};
        for (; !waiting.empty() && !continuation_.exhausted(); waiting.pop_front()) {
            const BranchStart start = waiting.front();
            if (!family_.inside(start.z, 10 * family_.precision()) || isKnown(start.z)) continue;
            Branch branch = continuation_.follow(start.z, start.heading);
            if (branch.points.size() < 3) continue;
            for (const SignChange& crossing : branch.changes) {
                if (!family_.inside(crossing.at.z, 1e3 * std::max(family_.precision(), 1e-10))) continue;
                if (!Range{endMargin, 1 - endMargin}.contains(crossing.at.z.back())) continue;
                if (isInfeasible(family_, crossing, result_.box)) continue;
                const auto identified = identify(family_, crossing, result_.box, control_.quiet());
                if (!identified) continue;
                const Bifurcation& point = identified->point;
                record(
                    {point, family_.point(point.state, point.value), std::abs(crossing.at.tangent.back())});
                waiting.insert(waiting.end(), identified->starts.begin(), identified->starts.end());
            }
            keep(std::move(branch));
        }
    }

    /// Keeps one of the sightings of a point, which each branch through it gives.
    void record(Found found) {
        found.point.state = tidy(found.point.state);
        if (std::abs(found.point.value) < 5 * family_.precision() * result_.range.width())
            found.point.value = 0;
        const bool branching = isBranchPoint(found.point.kind);
        const auto same = std::ranges::find_if(found_, [&](const Found& other) {
            const double apart = distance(other.z, found.z);
            const bool otherBranching = isBranchPoint(other.point.kind);
            // The side branch of a pitchfork turns there, and rounding can make that look like a fold or a
            // crossing.
            const auto [low, high] = std::minmax(other.point.kind, found.point.kind);
            if (high == Sort::Pitchfork) return apart < 1e-4;
            return (low == high || (branching && otherBranching)) && apart < 1e-6 + 1e3 * family_.precision();
        });
        const auto rank = [](const Found& one) {
            return std::pair(one.point.kind == Sort::Pitchfork, one.flatness);
        };
        if (same == found_.end()) {
            found_.push_back(std::move(found));
        } else if (rank(found) > rank(*same)) {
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

    DiagramPoint pointAt(const Vector& z, Stability stability) const {
        const Range range = result_.range;
        const double value = z.back() < endMargin       ? range.low
                             : z.back() > 1 - endMargin ? range.high
                                                        : family_.value(z);
        return {value, tidy(family_.state(z)), stability};
    }

    void keep(Branch branch) {
        DiagramBranch drawn{.closed = branch.closed};
        const auto& points = branch.points;
        for (size_t k = 0; k < points.size(); ++k) {
            const double growth = points[k].tests.front();
            // A neutral point is the edge of a stable stretch, unless its neighbours are neutral too.
            const auto decays = [&](size_t other) {
                return other < points.size() && points[other].tests.front() < 0;
            };
            Stability stability = growth > 0 ? Stability::Unstable : Stability::Stable;
            if (growth == 0 && !decays(k - 1) && !decays(k + 1)) {
                stability = family_.forced() ? Stability::Undecided : stabilityAt(points[k].z);
            }
            drawn.points.push_back(pointAt(points[k].z, stability));
        }
        result_.branches.push_back(std::move(drawn));
        for (ContinuationPoint& point : branch.points) point = {std::move(point.z)};
        branch.changes.clear();
        branches_.push_back(std::move(branch));
    }

    /// Where a state that stays on a corner gains or loses its stability, by bisection on the classifier's
    /// verdict.
    void recordChangesOnCorner(Vector z, const DiagramBranch& branch) {
        const DiagramPoint* last = nullptr;
        for (const DiagramPoint& point : branch.points) {
            if (point.stability != Stability::Stable && point.stability != Stability::Unstable) continue;
            if (last != nullptr && last->stability != point.stability) {
                const auto edgeOf = [&](const DiagramPoint& from, const DiagramPoint& to) {
                    const auto same = [&](double fraction) {
                        z.back() = fraction;
                        return stabilityAt(z) == from.stability;
                    };
                    return bisect(same,
                                  {result_.range.fraction(from.value), result_.range.fraction(to.value)}, 24)
                        .inside;
                };
                // The middle of the stretch in which it is undecided.
                const double middle = (edgeOf(*last, point) + edgeOf(point, *last)) / 2;
                z.back() = std::round(middle * 1e7) / 1e7;
                if (family_.hasCornerAt(z))
                    record({{Sort::BorderCollision, family_.value(z), family_.state(z)}, z});
            }
            last = &point;
        }
    }

    /// A multiple root has no tangent to follow, but is a branch if it stays where it is.
    void addIfConstant(Vector z) {
        constexpr int steps = 100;
        if (isKnown(z)) return;
        Branch branch;
        DiagramBranch drawn;
        for (int k = 0; k <= steps; ++k) {
            z.back() = static_cast<double>(k) / steps;
            const auto local = family_.at(z);
            if (local && maxNorm(local->residual) > family_.precision()) return;
            branch.points.push_back({z});
            drawn.points.push_back(pointAt(z, stabilityAt(z)));
        }
        if (family_.hasCornerAt(z)) recordChangesOnCorner(z, drawn);
        branches_.push_back(std::move(branch));
        result_.branches.push_back(std::move(drawn));
    }

    const Model& model_;
    Sweep& result_;
    const Control& control_;
    Family family_;
    Continuation continuation_;
    Vector alongParameter_;
    std::vector<Branch> branches_;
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

Sweep sweep(const System& given, int parameter, Range range, const Control& control, bool rough) {
    const System system = withoutTallies(given);
    if (system.dimension() > mostSweepDimensions) {
        throw InputError(DynamicsFault::TooLargeToSweep, {},
                         {std::to_string(system.dimension()), std::to_string(mostSweepDimensions)});
    }
    const bool forced = system.reduced({parameter}).rate.dependsOnTime() || system.isDriven();
    if (forced && system.model().hasDelays()) throw InputError(DynamicsFault::DrivenWithDelays);
    std::vector<Sample> samples;
    if (range.width() > 0 && std::isfinite(range.width()))
        samples = samplesOf(system, parameter, range, forced, rough, control.quiet());
    if (samples.empty())
        throw InputError(DynamicsFault::EmptySweep, {}, {system.model().parameters[parameter].name});

    Sweep result{parameter, range, boxOver(system, parameter, range, samples)};
    if (system.dimension() == 0) return result;
    parallelFor(static_cast<int>(samples.size()), [&](int k) {
        Sample& sample = samples[k];
        sample.equilibria = findEquilibria(*sample.system, result.box,
                                           {.effort = rough                    ? 0.1
                                                      : system.dimension() > 3 ? 0.2
                                                                               : 0.5,
                                            .control = control.quiet()});
        if (!forced) return;
        sample.cycles = findCycles(*sample.system, result.box, {},
                                   {.effort = SearchEffort::Rough, .control = control.quiet()})
                            .cycles;
    });
    Sweeper sweeper(system, result, control);
    for (size_t k = 0; k < samples.size(); ++k) {
        control.progress(seedingFraction + (1 - seedingFraction) * static_cast<double>(k) /
                                               static_cast<double>(samples.size()));
        sweeper.followFrom(samples[k]);
    }
    if (!rough) sweeper.followFromSpread();
    sweeper.finish();
    return result;
}

}  // namespace retrato
