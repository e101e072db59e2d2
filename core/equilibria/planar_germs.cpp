#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/equilibria/lyapunov.h"
#include "core/expression/evaluator.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

/// The angle through which a field turns along a segment that is parallel to an axis. NaN if intervals cannot
/// keep the field away from 0.
double turningAlong(const Germ& germ, IntervalEvaluator& enclose, const Vector& a, const Vector& b,
                    int& budget) {
    const Interval side[] = {{std::min(a[0], b[0]), std::max(a[0], b[0])},
                             {std::min(a[1], b[1]), std::max(a[1], b[1])}};
    Interval field[2];
    enclose(side, {}, field);
    if (--budget < 0) return NAN;
    if (field[0].continuous && field[1].continuous && !(field[0].contains(0) && field[1].contains(0))) {
        const Vector from = germ.rate(a);
        const Vector to = germ.rate(b);
        // Within a half-plane, angles from its normal differ by no whole turns.
        const int i = field[0].contains(0) ? 1 : 0;
        return (i == 0 ? 1 : -1) * (std::atan(to[1 - i] / to[i]) - std::atan(from[1 - i] / from[i]));
    }
    const Vector middle = blend(a, b, 0.5);
    const double first = turningAlong(germ, enclose, a, middle, budget);
    return std::isnan(first) ? first : first + turningAlong(germ, enclose, middle, b, budget);
}

/// A flow next to its equilibrium, as r' = r · radial(θ) and θ' = angular(θ).
class PolarSpeeds {
public:
    struct Speeds {
        double radial = NAN;
        double angular = NAN;
    };
    explicit PolarSpeeds(const Germ& germ)
        : germ_(germ), rate_(germ.rate), constraints_(germ.constraints), room_(germ.constraints.outputs()) {}

    /// NaN where the direction is infeasible.
    Speeds operator()(double angle) {
        constexpr double radius = 1e-8;
        const double c = std::cos(angle);
        const double s = std::sin(angle);
        const double across = radius * germ_.scaling.widths[0];
        const double up = radius * germ_.scaling.widths[1];
        const double point[] = {germ_.x[0] + across * c, germ_.x[1] + up * s};
        constraints_(point, 0, room_.data());
        if (std::ranges::any_of(room_, [&](double room) { return room < -1e-9 * (across + up); })) return {};
        double f[2];
        rate_(point, 0, f);
        return {c * f[0] / across + s * f[1] / up, c * f[1] / up - s * f[0] / across};
    }

private:
    const Germ& germ_;
    Evaluator rate_;
    Evaluator constraints_;
    Vector room_;
};

}  // namespace

std::optional<int> indexOf(const Germ& germ) {
    IntervalEvaluator enclose(germ.rate);
    // The smallest square on which rounding allows an answer.
    for (const double radius : {1e-6, 1e-4, 1e-3}) {
        const IntervalBox square = germ.scaling.around(germ.x, radius);
        IntervalBox room(germ.constraints.outputs());
        IntervalEvaluator(germ.constraints)(square.data(), {}, room.data());
        if (!std::ranges::all_of(room, [](const Interval& margin) { return margin.low > 0; })) return {};
        const auto corner = [&](int k) {
            return Vector{k % 4 == 1 || k == 2 ? square[0].high : square[0].low,
                          k % 4 >= 2 ? square[1].high : square[1].low};
        };
        int budget = 600;
        double angle = 0;
        for (int k = 0; k < 4; ++k) angle += turningAlong(germ, enclose, corner(k), corner(k + 1), budget);
        if (std::isfinite(angle)) return static_cast<int>(std::lround(angle / fullTurn));
    }
    return {};
}

Grounds isReversible(const Germ& germ) {
    for (const bool swaps : {false, true}) {
        for (const double sign : {1, -1}) {
            Graph graph = germ.rate.graph();
            const std::vector<Expr>& rates = germ.rate.expressions();
            const auto source = [&](int j) { return swaps ? 1 - j : j; };
            const auto reflected = [&](int j, Expr e) {
                return graph.multiply(graph.constant(swaps || j == 0 ? sign : -sign), e);
            };
            std::vector<Expr> defects = graph.import(graph, rates, [&](const Node& leaf) {
                const Expr offset =
                    graph.subtract(graph.variable(source(leaf.a)), graph.constant(germ.x[source(leaf.a)]));
                return graph.add(graph.constant(germ.x[leaf.a]), reflected(leaf.a, offset));
            });
            for (int j = 0; j < 2; ++j) defects[j] = graph.add(defects[j], reflected(j, rates[source(j)]));
            if (const Grounds grounds = vanishesNear(germ, {graph, defects, 2});
                grounds != Grounds::Undecided)
                return grounds;
        }
    }
    return Grounds::Undecided;
}

Judgement byPieces(const Germ& germ) {
    constexpr int samples = 720;
    constexpr double step = fullTurn / samples;
    PolarSpeeds speedsAt(germ);
    std::vector<PolarSpeeds::Speeds> speeds;
    double noise = 0;  // above the terms of higher order
    for (int k = 0; k <= samples; ++k) {
        speeds.push_back(speedsAt(k * step));
        noise = std::max(noise, 1e-6 * std::hypot(speeds[k].radial, speeds[k].angular));
    }
    std::optional<double> fastestRay;
    double growth[2] = {};  // of ln r in a turn, by the even and by the odd samples
    double swing = 0;
    for (int k = 0; k < samples; ++k) {
        auto [radial, angular] = speeds[k];
        growth[k % 2] += 2 * step * radial / std::abs(angular);
        swing += step * std::abs(radial / angular);
        if (angular * speeds[k + 1].angular < 0) {
            const auto turning = [&](double angle) { return speedsAt(angle).angular; };
            const auto ray = speedsAt(
                bracketedRoot(turning, {k * step, angular}, {(k + 1) * step, speeds[k + 1].angular}));
            if (!(std::abs(ray.angular) <= noise)) return {};  // a pole
            radial = ray.radial;
        } else if (!(std::abs(angular) <= noise)) {
            continue;
        }
        fastestRay = std::max(radial, fastestRay.value_or(-HUGE_VAL));
    }
    const auto verdict = [](double value, double error) {
        return value > error    ? Stability::Unstable
               : value < -error ? Stability::Stable
                                : Stability::Undecided;
    };
    if (fastestRay) return {verdict(*fastestRay, noise), {Criterion::InvariantRays}};
    if (!std::isfinite(swing)) return {};
    return {verdict(growth[0] + growth[1], 4 * std::abs(growth[0] - growth[1]) + 1e-4 * swing + 1e-5),
            {Criterion::ReturnMap}};
}

}  // namespace retrato
