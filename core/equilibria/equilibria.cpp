#include "core/equilibria/equilibria.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "core/equilibria/classifier.h"
#include "core/equilibria/equilibrium_search.h"
#include "core/equilibria/faults.h"
#include "core/equilibria/special_equilibria.h"
#include "core/expression/evaluator.h"
#include "core/expression/factors.h"
#include "core/model/tallies.h"
#include "core/numeric/scalar_root.h"
#include "core/solve/orbit.h"

namespace retrato {
namespace {

/// Dense elimination and eigenvalues take seconds beyond this.
constexpr int mostDimensions = 300;
/// Arithmetic operations, roughly: a second or two.
constexpr double mostWork = 2e9;
/// Beyond this many ways to pick factors, the equations are solved whole.
constexpr size_t mostSubsystems = 256;
/// Fruitless starts, shared among the subsystems, before the search ends.
constexpr double patience = 60;
constexpr double leastPatience = 12;

/// Where scattered starts find more roots than this they are likely to miss some, so subdivision has a
/// second, longer try.
constexpr size_t fewRoots = 5;
constexpr double cellsPerScatteredRoot = 2000;

/// What Newton's method may leave of a coordinate that is really 0, as a share of the box.
constexpr double rootError = 4e-15;

using Factors = std::vector<Expr>;

/// Cells for subdivision: enough to finish in the plane, and worth a short try above it.
double cellBudget(int dimension, int equations) {
    if (dimension <= 2) return 30'000;
    if (equations < dimension) return 1;
    return dimension <= 4 ? 800 : 4;
}

/// The least sets of factors that make every equation vanish, or nothing if there are too many.
std::optional<std::vector<Factors>> pickFactors(const std::vector<Factors>& factors) {
    std::vector<Factors> subsystems{{}};
    for (const Factors& choices : factors) {
        std::vector<Factors> grown;
        for (const Factors& subsystem : subsystems) {
            if (std::ranges::find_first_of(subsystem, choices) != subsystem.end()) {
                grown.push_back(subsystem);
                continue;
            }
            for (const Expr choice : choices) {
                grown.push_back(subsystem);
                grown.back().insert(std::ranges::upper_bound(grown.back(), choice), choice);
            }
        }
        std::ranges::stable_sort(grown, {}, &Factors::size);
        subsystems.clear();
        for (Factors& subsystem : grown) {
            const auto isPart = [&](const Factors& smaller) {
                return std::ranges::includes(subsystem, smaller);
            };
            if (std::ranges::none_of(subsystems, isPart)) subsystems.push_back(std::move(subsystem));
        }
        if (subsystems.size() > mostSubsystems) return std::nullopt;
    }
    return subsystems;
}

/// Simpler systems whose zeros together are those of `residual`, the sets first. In an epidemic they are
/// the faces where compartments vanish, and the interior.
std::vector<Function> subsystemsOf(const Function& residual) {
    Graph graph = residual.graph();
    std::vector<Factors> factors;
    for (const Expr e : residual.expressions()) {
        Factors choices = vanishingFactors(graph, e);
        if (choices != Factors{Graph::zero}) factors.push_back(std::move(choices));
    }
    const auto subsystems = pickFactors(factors);
    if (!subsystems) return {residual};
    std::vector<Function> functions;
    for (const Factors& subsystem : *subsystems) functions.emplace_back(graph, subsystem, residual.inputs());
    return functions;
}

/// The hints, the starting state and where its orbit goes, which finds an attractor that is hard to hit.
Path likelyStarts(const System& system, const EquilibriumOptions& options) {
    constexpr int mostHints = 64;
    const Reduced& reduced = system.reduced();
    Path starts{reduced.project(system.start())};
    const Range span = system.timeSpan();
    const Orbit orbit = solveOrbit(system, system.start(), span.low, span.at(4),
                                   {.tolerance = 1e-4, .mostSteps = 400, .control = options.control.quiet()});
    starts.push_back(reduced.project(orbit.endState()));
    for (const Vector& hint : options.hints) {
        if (std::ssize(hint) == system.size() && starts.size() < mostHints)
            starts.push_back(reduced.project(hint));
    }
    return starts;
}

/// Subdivision, and where that does not finish, many starts. False if the budget may have hidden a root.
bool searchSubsystem(const Function& subsystem, double fraction, EquilibriumProblem& problem,
                     const EquilibriumOptions& options, ZeroSet& zeros, bool& proven) {
    using Outcome = EquilibriumSearch::Outcome;
    const int dimension = subsystem.inputs();
    const size_t known = zeros.roots.size();
    EquilibriumSearch search(subsystem, problem, zeros, options.control);
    Outcome outcome = search.subdivide(options.effort * cellBudget(dimension, subsystem.outputs()));
    bool enough = true;
    if (outcome == Outcome::Unfinished) {
        for (const Vector& start : likelyStarts(problem.system(), options)) search.startFrom(start);
        enough =
            search.scatter(static_cast<int>(std::max(leastPatience, patience * fraction * options.effort))) &&
            dimension > 2;
        if (const size_t found = zeros.roots.size() - known; enough && found > fewRoots) {
            outcome = search.subdivide(options.effort * cellsPerScatteredRoot * static_cast<double>(found));
            enough = outcome != Outcome::Unfinished;
        }
    }
    search.finish();
    proven = proven && outcome == Outcome::Proven;
    return enough;
}

/// A variable whose rate has no finite value anywhere in the box, as when a parameter in a divisor is 0;
/// −1 if there is none.
int undefinedRate(const System& system, const Box& box) {
    std::vector<Interval> ranges;
    for (const Range& range : box) ranges.push_back({range.low, range.high});
    std::vector<Interval> rates(box.size());
    IntervalEvaluator(system.rate())(ranges.data(), {system.timeSpan().low, system.timeSpan().high},
                                     rates.data());
    constexpr double overflow = std::numeric_limits<double>::max();
    const auto found = std::ranges::find_if(rates, [](const Interval& rate) {
        return rate.empty() || rate.low >= overflow || rate.high <= -overflow;
    });
    return found == rates.end() ? -1 : static_cast<int>(found - rates.begin());
}

/// Searches every subsystem, and says in `result` how sure that was.
ZeroSet searchSubsystems(EquilibriumProblem& problem, const EquilibriumOptions& options, Equilibria& result) {
    ZeroSet zeros{.workLeft = mostWork * options.effort};
    const std::vector<Function> subsystems = subsystemsOf(problem.residual());
    const double fraction = 1 / static_cast<double>(subsystems.size());
    bool outOfBudget = false;
    result.proven = true;
    for (const Function& subsystem : subsystems) {
        outOfBudget =
            !searchSubsystem(subsystem, fraction, problem, options, zeros, result.proven) || outOfBudget;
    }
    if (zeros.roots.size() >= mostEquilibria) {
        result.warnings.push_back({PortraitFault::TooManyEquilibria, {}, {std::to_string(mostEquilibria)}});
    } else if (outOfBudget) {
        result.warnings.push_back({PortraitFault::SearchOutOfBudget});
    }
    if (!zeros.curvesFinished) result.warnings.push_back({PortraitFault::CurveUnfinished});
    return zeros;
}

/// What is isolated in one subsystem may lie on a larger set of another.
void removeEmbedded(ZeroSet& zeros, const EquilibriumProblem& problem) {
    const Scaling& scaling = problem.scaling();
    joinPaths(zeros.curves, scaling);
    const auto isOnCurve = [&](const Vector& x) {
        return std::ranges::any_of(zeros.curves,
                                   [&](const Path& path) { return passesNear(path, x, scaling); });
    };
    std::erase_if(zeros.tangencies, isOnCurve);
    if (!zeros.curves.empty() || !zeros.surfaces.empty()) {
        RootSolver whole(problem.residual(), scaling);
        const auto isInside = [&](const Vector& x, int dimension) {
            return !zeros.surfaces.empty() && whole.explore(x).dimension > std::max(dimension, 1);
        };
        std::erase_if(zeros.roots, [&](const ZeroSet::Root& root) {
            return !whole.isSimple(root.x) && (isOnCurve(root.x) || isInside(root.x, 0));
        });
        std::erase_if(zeros.curves, [&](const Path& path) {
            return isInside(path[path.size() / 3], 1) && isInside(path[2 * path.size() / 3], 1);
        });
    }
    for (const Vector& tangency : zeros.tangencies) {
        const auto isSame = [&](const ZeroSet::Root& root) {
            return scaling.distance(root.x, tangency) < 1e-5;
        };
        if (std::ranges::none_of(zeros.roots, isSame)) zeros.roots.push_back({tangency});
    }
}

/// What Newton's method left of a 0 is cleared, but not a root that is really so small.
Vector tidyState(const ZeroSet::Root& root, const ZeroSet& zeros, EquilibriumProblem& problem) {
    Vector tidy = problem.stateOf(root.x, rootError);
    Vector plain = problem.stateOf(root.x);
    if (tidy == plain || !root.simple) return tidy;
    const Vector x = problem.system().reduced().project(tidy);
    const auto isNearer = [&](const ZeroSet::Root& other) {
        return problem.scaling().distance(other.x, x) < problem.scaling().distance(root.x, x);
    };
    return std::ranges::none_of(zeros.roots, isNearer) &&
                   RootSolver(problem.residual(), problem.scaling()).vanishes(x)
               ? tidy
               : plain;
}

/// Judges each point of a curve, and adds a point wherever the verdict changes.
EquilibriumSet judgedCurve(Path path, EquilibriumProblem& problem, Classifier& classifier) {
    constexpr int bisections = 20;
    constexpr double endError = 4e-9;
    if (path.back() < path.front()) std::ranges::reverse(path);
    EquilibriumSet set;
    const auto add = [&](const Vector& x, Stability stability) {
        set.points.push_back(problem.stateOf(x, &x == &path.front() || &x == &path.back() ? endError : 0));
        set.stability.push_back(stability);
    };
    for (size_t k = 0; k < path.size(); ++k) {
        const Stability here = classifier.across(path[k], 1);
        if (k > 0 && here != set.stability.back() && here != Stability::Undecided &&
            set.stability.back() != Stability::Undecided) {
            const auto at = [&](double fraction) { return blend(path[k - 1], path[k], fraction); };
            const auto changed = [&](double fraction) { return classifier.across(at(fraction), 1) == here; };
            add(at(bisect(changed, {1, 0}, bisections).inside), Stability::Undecided);
        }
        add(path[k], here);
    }
    return set;
}

}  // namespace

ZeroSet findZeros(EquilibriumProblem& problem, const EquilibriumOptions& options, Equilibria& result) {
    ZeroSet zeros = searchSubsystems(problem, options, result);
    removeEmbedded(zeros, problem);
    result.proven = result.proven && !zeros.mergedRoots;
    return zeros;
}

Equilibria findEquilibria(const System& given, const Box& ranges, const EquilibriumOptions& options) {
    const System system = withoutTallies(given);
    const Box box = oneTurnOf(system.model(), ranges);
    Equilibria result;
    if (system.dimension() > mostDimensions) {
        result.warnings.push_back({PortraitFault::TooManyVariables,
                                   {},
                                   {std::to_string(system.dimension()), std::to_string(mostDimensions)}});
        return result;
    }
    if (const int variable = undefinedRate(system, box); variable >= 0) {
        result.warnings.push_back(
            {PortraitFault::RateUndefined, {}, {system.model().variables[variable].name}});
        return result;
    }
    EquilibriumProblem problem(system, box);
    ZeroSet zeros = findZeros(problem, options, result);

    Classifier classifier(system, box, options.control);
    for (const ZeroSet::Root& root : zeros.roots) {
        options.control.check();
        result.points.push_back(classifier.classify(tidyState(root, zeros, problem)));
    }
    std::ranges::sort(result.points, {}, &Equilibrium::state);
    for (Path& path : zeros.curves) result.sets.push_back(judgedCurve(std::move(path), problem, classifier));
    for (const auto& [dimension, samples] : zeros.surfaces) {
        EquilibriumSet& set = result.sets.emplace_back(EquilibriumSet{dimension});
        for (const Vector& x : samples) {
            options.control.check();
            set.points.push_back(problem.stateOf(x));
            set.stability.push_back(classifier.across(x, dimension));
        }
    }
    if (classifier.lackedPeriod()) result.warnings.push_back({PortraitFault::NoPeriod});
    if (!system.hasDelays()) addSliding(system, box, options, result);
    if (system.hasEvents()) holdAgainstEvents(system, box, result);
    if (options.effort >= 1 && isOrdinary(system)) checkAgainstOrbits(system, box, options.control, result);
    identifyAngles(system, box, result);
    return result;
}

}  // namespace retrato
