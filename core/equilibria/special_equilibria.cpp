#include "core/equilibria/special_equilibria.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/equilibria/classifier.h"
#include "core/equilibria/equilibrium_search.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/orbit.h"
#include "core/solve/quotients.h"
#include "core/solve/state_switches.h"

namespace retrato {
namespace {

constexpr double turn = 2 * std::numbers::pi;

/// A surface on which the rate jumps, from `StateSwitches::surfaces`.
class SwitchingSurface {
public:
    explicit SwitchingSurface(const Function& sides) : sides_(sides), size_(sides.inputs()) {
        Graph graph = sides.graph();
        const auto below = std::span(sides.expressions()).first(size_ + 1);
        const auto above = std::span(sides.expressions()).subspan(size_ + 1);
        const auto cross = [&](int i, int j) {
            return graph.subtract(graph.multiply(below[i], above[j]), graph.multiply(above[i], below[j]));
        };
        std::vector<Expr> zeros{above.back()};
        std::vector<Expr> opposed;
        std::vector<Expr> slide;
        if (size_ == 2) zeros.push_back(cross(0, 1));
        for (int i = 0; i < size_; ++i) {
            if (size_ > 2) zeros.push_back(cross(size_, i));
            opposed.push_back(graph.negate(graph.multiply(below[i], above[i])));
            slide.push_back(graph.divide(cross(size_, i), graph.subtract(below[size_], above[size_])));
        }
        equations = Function(graph, zeros, size_);
        conditions = Function(graph, opposed, size_);
        slide_ = Function(graph, slide, size_);
    }

    /// False if neither side ever moves across it, as with a flag that only events change.
    bool isReached() const {
        return sides_.expressions()[size_] != Graph::zero ||
               sides_.expressions()[2 * size_ + 1] != Graph::zero;
    }

    /// False where one side is at rest by itself, which the ordinary search has seen.
    bool holdsAt(const Vector& x) const {
        const Vector values = sides_(x);
        const double below = maxNorm(std::span(values).first(size_));
        const double above = maxNorm(std::span(values).subspan(size_ + 1, size_));
        return std::min(below, above) > 1e-6 * std::max(below, above) &&
               distance(std::span(values).first(size_), std::span(values).subspan(size_ + 1)) > below;
    }

    /// Across a set of the given dimension.
    Stability stabilityAt(const Vector& x, int dimension) const {
        const Vector values = sides_(x);
        const auto [fromBelow, fromAbove] = std::pair(values[size_], -values[2 * size_ + 1]);
        if (!(fromBelow + fromAbove > 0))
            return fromBelow + fromAbove < 0 ? Stability::Unstable : Stability::Undecided;
        // The slide keeps the level of the switch, which leaves one more eigenvalue 0.
        ComplexVector modes = eigenvalues(slide_.jacobianAt(x));
        std::ranges::sort(modes, {}, [](Complex value) { return std::abs(value); });
        double growth = -HUGE_VAL;
        for (int k = dimension + 1; k < size_; ++k) growth = std::max(growth, modes[k].real());
        if (dimension + 1 < size_ && !(std::abs(growth) > 1e-9 * spectralRadius(modes)))
            return Stability::Undecided;
        return growth < 0 ? Stability::Stable : Stability::Unstable;
    }

    Function equations;
    Function conditions;

private:
    Function sides_;
    int size_;
    Function slide_;
};

bool isListed(const Equilibria& found, const Vector& state, const Scaling& scaling) {
    const auto isSame = [&](const Equilibrium& point) { return scaling.distance(point.state, state) < 1e-4; };
    return std::ranges::any_of(found.points, isSame) || std::ranges::any_of(found.pseudo, isSame);
}

}  // namespace

void addSliding(const System& system, const Box& box, const EquilibriumOptions& options, Equilibria& found) {
    if (system.discrete() || system.dependsOnTime() || system.dimension() > 4) return;
    const auto switches = StateSwitches::of(withSigns(system.reduced().rate));
    if (!switches) return;
    const Scaling scaling(box);
    for (const Function& sides : switches->surfaces(4)) {
        const SwitchingSurface surface(sides);
        if (!surface.isReached()) continue;
        EquilibriumProblem problem(system, box, surface.equations, surface.conditions);
        Equilibria notes;
        const ZeroSet zeros =
            findZeros(problem, {.effort = options.effort / 10, .control = options.control}, notes);
        const auto addSet = [&](int dimension, const Path& points) {
            if (!surface.holdsAt(points[points.size() / 2])) return;
            EquilibriumSet& set =
                found.sets.emplace_back(EquilibriumSet{.dimension = dimension, .sliding = true});
            for (const Vector& x : points) {
                set.points.push_back(problem.stateOf(x));
                set.stability.push_back(surface.stabilityAt(x, dimension));
            }
            // Where sign(0) = 0 makes one of its points a zero of the equations as they are written.
            std::erase_if(found.points, [&](const Equilibrium& point) {
                const Vector x = system.reduced().project(point.state);
                return dimension == 1 ? passesNear(points, x, problem.scaling())
                                      : problem.contains(x) && problem.isEquilibrium(x);
            });
            found.proven = false;
        };
        for (const Path& curve : zeros.curves) addSet(1, curve);
        for (const auto& [dimension, samples] : zeros.surfaces) addSet(dimension, samples);
        for (const ZeroSet::Root& root : zeros.roots) {
            if (!surface.holdsAt(root.x)) continue;
            Equilibrium point{.state = problem.stateOf(root.x),
                              .stability = surface.stabilityAt(root.x, 0),
                              .reason = {Criterion::Sliding}};
            const auto same = std::ranges::find_if(found.points, [&](const Equilibrium& other) {
                return scaling.distance(other.state, point.state) < 1e-9;
            });
            if (same != found.points.end() && same->stability == Stability::Undecided) *same = point;
            if (isListed(found, point.state, scaling)) continue;
            found.pseudo.push_back(std::move(point));
            found.proven = false;
        }
    }
}

Box oneTurnOf(const Model& model, Box box) {
    for (int i = 0; i < model.size(); ++i) {
        if (!model.variables[i].angle || box[i].width() < turn * (1 + 1e-9)) continue;
        const double low = std::clamp(-turn / 2, box[i].low, box[i].high - turn);
        box[i] = {low, low + turn};
    }
    return box;
}

void identifyAngles(const System& system, const Box& box, Equilibria& found) {
    const Model& model = system.model();
    const Scaling scaling(box);
    for (int i = 0; i < model.size(); ++i) {
        if (!model.variables[i].angle) continue;
        // Of −π and π, a book keeps π; of 0 and 2π, it keeps 0.
        const std::vector<Equilibrium> all = found.points;
        std::erase_if(found.points, [&](const Equilibrium& point) {
            Vector image = point.state;
            image[i] += image[i] > turn / 2 + 1e-6 ? -turn : image[i] < 1e-6 - turn / 2 ? turn : NAN;
            return allFinite(image) && std::ranges::any_of(all, [&](const Equilibrium& other) {
                       return scaling.distance(other.state, image) < 1e-7;
                   });
        });
    }
    if (!model.polar || model.size() != 2 || system.discrete() || system.isDriven() || system.hasDelays())
        return;
    const auto [radius, angle] = *model.polar;
    const auto isOrigin = [&, r = radius](const Vector& state) {
        return std::abs(state[r]) <= 1e-9 * box[r].width();
    };
    std::erase_if(found.points, [&](const Equilibrium& point) { return isOrigin(point.state); });
    std::erase_if(found.sets,
                  [&](const EquilibriumSet& set) { return std::ranges::all_of(set.points, isOrigin); });
    Vector state(2);
    for (; state[angle] < turn; state[angle] += 0.7) {
        if (system.rate()(state)[radius] != 0) return;
    }
    if (box[radius].contains(0))
        found.points.insert(found.points.begin(), Classifier::inCartesian(system, box).classify({0, 0}));
}

void holdAgainstEvents(const System& system, const Box& box, Equilibria& found) {
    const Scaling scaling(box);
    for (const CompiledEvent& event : system.events()) {
        if (event.kind == Event::Kind::At) continue;
        if (event.kind == Event::Kind::Every || event.trigger.dependsOnTime()) {
            const auto moves = [&](const Vector& state) {
                return !(scaling.distance(event.reset(state, event.time), state) < 1e-12);
            };
            const auto anyMoves = [&](const EquilibriumSet& set) {
                return std::ranges::any_of(set.points, moves);
            };
            std::erase_if(found.points, [&](const Equilibrium& point) { return moves(point.state); });
            // A part of a set may stay, and a condition on time may never turn true.
            if (std::erase_if(found.sets, anyMoves) > 0 || event.kind == Event::Kind::When)
                found.proven = false;
            continue;
        }
        for (Equilibrium& point : found.points) {
            Interval trigger;
            IntervalEvaluator(event.trigger)(scaling.around(point.state, 1e-12).data(), {}, &trigger);
            point.beyondEvent = point.beyondEvent || trigger.low > 0;
            if (trigger.contains(0)) point.stability = Stability::Undecided;
        }
    }
}

void checkAgainstOrbits(const System& system, const Box& box, const Control& control, Equilibria& found) {
    constexpr int mostChecked = 12;
    if (system.dependsOnTime() || system.dimension() > mostChecked || system.model().polar) return;
    const Scaling scaling(box);
    const Reduced& reduced = system.reduced();
    const double horizon = 100 * system.timeSpan().width();
    OrbitOptions options{.tolerance = 1e-5, .mostSteps = 200, .control = control.quiet()};
    const auto attracts = [](const Equilibrium& point) { return point.stability == Stability::Stable; };
    EquilibriumProblem problem(system, box);
    if (found.sets.empty() && std::ranges::none_of(found.points, attracts)) {
        const Vector end = solveOrbit(system, system.start(), 0, horizon, options).endState();
        const auto x = RootSolver(problem.residual(), problem.scaling()).settle(reduced.project(end));
        if (x && scaling.distance(reduced.lift(*x), end) < 1e-3 && problem.contains(*x) &&
            problem.isEquilibrium(*x) && !problem.isRefuted(*x) &&
            !isListed(found, reduced.lift(*x), scaling)) {
            found.points.push_back(classify(system, problem.stateOf(*x), box));
            found.proven = false;
        }
    }
    for (int checked = 0; Equilibrium & point : found.points) {
        if (!attracts(point) || point.reason.criterion == Criterion::Eigenvalues || ++checked > mostChecked)
            continue;
        options.observe = [&](const Orbit& orbit) {
            return scaling.distance(orbit.state(orbit.points() - 1), point.state) < 0.1;
        };
        const Vector x = reduced.project(point.state);
        for (const double offset : {1e-7, -1e-7}) {
            const Vector start = moved(x, offset, problem.scaling().widths);
            if (problem.contains(start) &&
                solveOrbit(system, reduced.lift(start), 0, horizon, options).ending() == Ending::Stopped)
                point.stability = Stability::Undecided;
        }
    }
}

}  // namespace retrato
