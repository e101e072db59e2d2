#include "core/dynamics/manifolds.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/dynamics/scaled_system.h"
#include "core/expression/evaluator.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/newton.h"

namespace retrato {
namespace {

constexpr double firstStep = 1e-5;  // box widths: the manifold parts from its tangent by the square of this
constexpr double arrived = 3e-4;    // box widths from an equilibrium: under a pixel
constexpr int stepsInAll = 24'000;

/// Grows half a manifold of a map by following a short piece of it, and its images, through the map.
class MapManifold {
public:
    MapManifold(const ScaledSystem& scaled, Vector saddle, Vector direction, double multiplier, int budget)
        : scaled_(scaled),
          step_(scaled.rate()),
          saddle_(std::move(saddle)),
          direction_(std::move(direction)),
          inverse_(std::abs(multiplier) < 1),
          stride_(multiplier < 0 ? 2 : 1),
          stretch_(std::pow(std::abs(multiplier), inverse_ ? -stride_ : stride_)),
          reach_(widened(scaled.box(), 1)),
          budget_(budget) {}

    std::vector<Vector> grow() {
        // Near a multiplier of 1 each image adds little, so the growth starts further out.
        start_ = stretch_ < 1.2 ? 100 * firstStep : firstStep;
        std::vector<Vector> states{scaled_.state(saddle_)};
        std::optional<Vector> last = at(0);
        double place = 0;
        double pace = 0.25;
        while (last && budget_ > 0) {
            const auto next = at(place + pace);
            const double gap = next ? distance(*last, *next) : HUGE_VAL;
            const bool onView = holds(scaled_.box(), *last) || (next && holds(scaled_.box(), *next));
            if (gap > (onView ? longestChord : 10 * longestChord)) {
                pace /= 2;
                if (pace < 1e-9) break;
                continue;
            }
            place += pace;
            last = next;
            states.push_back(scaled_.state(*next));
            if (gap < longestChord / 3) pace = std::min(2 * pace, std::max(0.25, 0.1 / std::log(stretch_)));
            if (!scaled_.feasible(*next) || (gap < 1e-3 * start_ && place > 4)) break;
        }
        return states;
    }

private:
    static constexpr double longestChord = 0.006;  // box widths

    /// The point `place` images along.
    std::optional<Vector> at(double place) {
        const int images = static_cast<int>(place);
        Vector point = moved(saddle_, start_ * std::pow(stretch_, place - images), direction_);
        Vector next = point;
        for (int k = 0; k < images * stride_; ++k) {
            if (inverse_ && !preimage(point, next)) return {};
            if (!inverse_) step_(point.data(), 0, next.data());
            std::swap(point, next);
        }
        budget_ -= 1 + images * stride_ / 4;
        return holds(reach_, point) ? std::optional(point) : std::nullopt;
    }

    bool preimage(const Vector& target, Vector& point) {
        point = target;
        const auto miss = [&](const Vector& x) {
            --budget_;
            return std::optional(
                Linearisation{moved(scaled_.rate()(x), -1, target), scaled_.rate().jacobianAt(x)});
        };
        return newton(miss, point, {.tolerance = 1e-10, .mostSteps = 12});
    }

    const ScaledSystem& scaled_;
    Evaluator step_;
    Vector saddle_;
    Vector direction_;
    bool inverse_;
    int stride_;  ///< a negative multiplier swaps the halves at each step
    double stretch_;
    Box reach_;
    int budget_;
    double start_ = 0;
};

Orbit flowManifold(const ScaledSystem& scaled, const Box& box, const Vector& start, double rate,
                   const std::vector<Vector>& places, OrbitOptions options) {
    options.box = widened(box, 2);
    Evaluator constraints(scaled.system().constraints());
    Vector room(scaled.system().constraints().outputs());
    const Scaling scaling(box);
    const double slack = 1e-7 * maxNorm(scaling.widths);

    bool away = false;
    options.observe = [&](const Orbit& orbit) {
        const auto state = orbit.state(orbit.points() - 1);
        const bool close = std::ranges::any_of(
            places, [&](const Vector& point) { return scaling.distance(state, point) < arrived; });
        // Past a saddle, rounding alone would choose the way on.
        if (away && close) return false;
        away = away || !close;
        constraints(state.data(), 0, room.data());
        return std::ranges::all_of(room, [&](double value) { return value >= -slack; });
    };
    const double span = scaled.system().timeSpan().width();
    const double time = std::max(300 / std::abs(rate), 10 * span);
    return solveOrbit(scaled.system(), scaled.state(start), 0, std::copysign(time, rate), options);
}

/// Adds the manifolds of one dimension. On a curve of equilibria, the mode along it belongs to neither.
void addManifolds(const ScaledSystem& scaled, const Box& box, const Vector& origin, bool onCurve,
                  const std::vector<Vector>& places, const OrbitOptions& options,
                  std::vector<Manifold>& manifolds) {
    const bool discrete = scaled.system().discrete();
    const Vector saddle = scaled.coordinates(origin);
    Eigensystem modes = eigensystem(scaled.rate().jacobianAt(saddle));
    if (onCurve) {
        const auto along =
            std::ranges::min_element(modes.values, {}, [](Complex value) { return std::abs(value); });
        modes.vectors.erase(modes.vectors.begin() + (along - modes.values.begin()));
        modes.values.erase(along);
    }
    const auto decays = [&](Complex value) { return growthOf(value, discrete) < 0; };
    for (size_t k = 0; k < modes.values.size(); ++k) {
        const bool stable = decays(modes.values[k]);
        const double rate = modes.values[k].real();
        if (std::ranges::count(modes.values, stable, decays) != 1 || !std::isnormal(rate)) continue;
        for (const double sign : {1, -1}) {
            Vector direction;
            for (const Complex component : modes.vectors[k]) direction.push_back(sign * component.real());
            const Vector start = moved(saddle, firstStep, direction);
            if (!scaled.feasible(start)) continue;
            Manifold& manifold = manifolds.emplace_back(Manifold{origin, stable});
            if (discrete) {
                manifold.states = MapManifold(scaled, saddle, direction, rate, 8 * options.mostSteps).grow();
            } else {
                manifold.orbit = flowManifold(scaled, box, start, rate, places, options);
            }
        }
    }
}

/// A manifold that ends on a curve of equilibria need not follow its last variable down to 10⁻³⁰⁰.
OrbitOptions curveOptions(const ScaledSystem& scaled, const Control& control) {
    return {
        .mostSteps = 400, .control = control, .negligible = 1e-7 * std::ranges::min(scaled.scaling().widths)};
}

}  // namespace

std::vector<Manifold> findManifolds(const System& system, const Box& box,
                                    const std::vector<Equilibrium>& equilibria, const Control& control) {
    const int saddles = static_cast<int>(std::ranges::count(equilibria, Kind::Saddle, &Equilibrium::kind));
    if (saddles == 0 || !hasFixedField(system)) return {};
    const int steps = std::min(stepsInAll / 4 / std::min(saddles, mostSaddles), 1500);
    const ScaledSystem scaled(system, box);
    const Model& model = system.model();
    std::vector<Vector> places;
    for (const Equilibrium& equilibrium : equilibria) {
        places.push_back(equilibrium.state);
        for (int i = 0; i < 2 * model.size(); ++i) {
            if (model.variables[i / 2].angle)
                places.emplace_back(equilibrium.state)[i / 2] += (i % 2 == 0 ? 2 : -2) * std::numbers::pi;
        }
    }
    std::vector<Manifold> manifolds;
    for (int done = 0; const Equilibrium& point : equilibria) {
        const bool pole = model.polar && point.state[model.polar->radius] == 0;
        if (point.kind == Kind::Saddle && !pole && ++done <= mostSaddles)
            addManifolds(scaled, box, point.state, false, places, {.mostSteps = steps, .control = control},
                         manifolds);
    }
    return manifolds;
}

std::vector<Manifold> manifoldsOfCurvePoint(const System& system, const Box& box, const Vector& state,
                                            const Control& control) {
    const ScaledSystem scaled(system, box);
    std::vector<Manifold> manifolds;
    addManifolds(scaled, box, state, true, {}, curveOptions(scaled, control), manifolds);
    return manifolds;
}

std::vector<Manifold> findManifolds(const System& system, const Box& box, const EquilibriumSet& curve,
                                    const Control& control) {
    constexpr int count = 6;
    if (curve.dimension != 1 || curve.sliding || system.discrete() || !hasFixedField(system)) return {};
    const bool repels = std::ranges::count(curve.stability, Stability::Unstable) > 0;
    // Evenly by length, over the part that has such manifolds.
    const Scaling scaling(box);
    Vector lengths{0};
    for (size_t k = 1; k < curve.points.size(); ++k) {
        const bool wanted = curve.stability[k] == (repels ? Stability::Unstable : Stability::Stable);
        lengths.push_back(lengths.back() +
                          (wanted ? scaling.distance(curve.points[k - 1], curve.points[k]) : 0));
    }
    const ScaledSystem scaled(system, box);
    std::vector<Manifold> manifolds;
    for (int k = 0; k < count && lengths.back() > 0; ++k) {
        const auto reached = std::ranges::lower_bound(lengths, lengths.back() * (k + 0.6) / count);
        addManifolds(scaled, box, curve.points[reached - lengths.begin()], true, {},
                     curveOptions(scaled, control), manifolds);
    }
    std::erase_if(manifolds, [&](const Manifold& manifold) { return manifold.stable == repels; });
    return manifolds;
}

Function linearisedRate(const System& system, const Vector& equilibrium) {
    const Matrix jacobian = system.rate().jacobianAt(equilibrium);
    Graph graph;
    std::vector<Expr> rates;
    for (int i = 0; i < system.size(); ++i) {
        Expr sum = graph.constant(system.discrete() ? equilibrium[i] : 0);
        for (int j = 0; j < system.size(); ++j) {
            const Expr offset = graph.subtract(graph.variable(j), graph.constant(equilibrium[j]));
            sum = graph.add(sum, graph.multiply(graph.constant(jacobian(i, j)), offset));
        }
        rates.push_back(sum);
    }
    return {graph, rates, system.size()};
}

}  // namespace retrato
