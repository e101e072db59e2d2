#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <set>

#include "core/dynamics/cycle_search.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double scanLoosening = 100;       // the scan's tolerance over that of the reported figures
constexpr double noiseFactor = 100;         // the error of a whole turn over the tolerance of a step
constexpr double usualSteps = 500;          // in a turn; with more, the error grows in proportion
constexpr double farthestExcursion = 1e4;   // box widths; relaxation cycles go far out and come back
constexpr double clearlyHyperbolic = 1e-5;  // |ln multiplier| that the error of integration cannot reach

struct Ray {
    Point origin;
    Point along;
    double length = 0;  ///< to the edge of the box
    double corner = 0;  ///< the distance to its farthest corner
    /// Where the ray is a section of a cylinder, the length of a turn across it; on a torus, also along it.
    double turnAcross = 0;
    double turnAlong = 0;

    Vector at(double s) const { return {origin.x + s * along.x, origin.y + s * along.y}; }
    double forward(std::span<const double> p) const {
        return (p[0] - origin.x) * along.x + (p[1] - origin.y) * along.y;
    }
    double sideways(std::span<const double> p) const {
        return (p[1] - origin.y) * along.x - (p[0] - origin.x) * along.y;
    }
    double across(const Vector& velocity) const { return velocity[1] * along.x - velocity[0] * along.y; }
};

double lengthInside(const Box& box, const Ray& ray) {
    const auto room = [](Range range, double from, double speed) {
        return std::abs(speed) < 1e-9 ? HUGE_VAL : ((speed > 0 ? range.high : range.low) - from) / speed;
    };
    return std::min(room(box[0], ray.origin.x, ray.along.x), room(box[1], ray.origin.y, ray.along.y));
}

/// The feasible length from the origin over which the flow crosses the ray one way.
double transversalLength(const ScaledSystem& scaled, const Ray& ray) {
    constexpr int samples = 24;
    double previous = 0;
    for (int k = 1; k <= samples; ++k) {
        const Vector point = ray.at(ray.length * k / (samples + 0.5));
        const double across = ray.across(scaled.rate()(point));
        if (!(across * previous >= 0) || across == 0) return ray.length * (k - 1) / samples;
        // No feasible cycle lies beyond the edge, so the ray has met them all.
        if (!scaled.feasible(point)) break;
        previous = across;
    }
    return 1 + ray.length;
}

Ray bestRay(const ScaledSystem& scaled, const Vector& centre) {
    Ray best;
    double bestScore = -1;
    for (int eighth = 0; eighth < 8; ++eighth) {
        Ray ray{{centre[0], centre[1]}, {std::cos(eighth * pi / 4), std::sin(eighth * pi / 4)}};
        ray.length = lengthInside(scaled.box(), ray);
        if (!(ray.length > 1e-3)) continue;
        // Rays along the axes are the nullclines of many models, which the flow always crosses.
        const double score = transversalLength(scaled, ray) * (eighth % 2 == 0 ? 1 : 0.7);
        if (score > bestScore) std::tie(best, bestScore) = std::pair(ray, score);
    }
    const auto reach = [](Range range, double from) { return std::max(range.high - from, from - range.low); };
    best.corner = std::hypot(reach(scaled.box()[0], centre[0]), reach(scaled.box()[1], centre[1]));
    return best;
}

/// One turn round the centre from a point of the ray.
struct Return {
    double from = 0;
    bool returned = false;
    bool fellIn = false;  ///< reached the centre before it had gone round
    double gap = 0;       ///< how much further out it came back
    double noise = 0;
    double time = 0;
    double logMultiplier = 0;
    double slope = 0;     ///< of the return map
    double sideways = 0;  ///< where it ended

    int sign() const { return fellIn || gap < -noise ? -1 : static_cast<int>(gap > noise); }
    bool lost() const { return !returned && !fellIn; }
};

/// The return map of a ray, in one direction of time.
class ReturnMap {
public:
    ReturnMap(CycleSearch& search, const Ray& ray, int direction, std::vector<Vector> others)
        : search_(search),
          ray_(ray),
          direction_(direction),
          others_(std::move(others)),
          flow_(withDivergence(search.scaled.rate())) {
        const double turning = std::sqrt(std::abs(determinant(search.scaled.rate().jacobianAt(ray.at(0)))));
        if (turning > 0) centreTime_ = 1 / turning;
    }

    int direction() const { return direction_; }
    Return scan(double s) { return shoot(s, scanLoosening * search_.fineTolerance()); }
    Return measure(double s, std::vector<Vector>* path = nullptr) {
        Return shot = shoot(s, search_.fineTolerance(), path);
        if (shot.returned && search_.scaled.jumps()) differenceSlope(shot);
        return shot;
    }

private:
    Return shoot(double s, double tolerance, std::vector<Vector>* path = nullptr) {
        Return shot{.from = s};
        const Vector start = ray_.at(s);
        const Vector velocity = search_.scaled.rate()(start);
        if (search_.budget.spent() || !(norm(velocity) > 0) || !search_.scaled.feasible(start)) return shot;
        // A small turn far from the origin needs more digits.
        const bool rotation = ray_.turnAcross > 0;
        const double size =
            s + (rotation ? std::abs(ray_.forward(Vector(2))) : std::hypot(ray_.origin.x, ray_.origin.y));
        const double tightened = std::max(tolerance * s / size, 1e-13);
        shot.noise = noiseFactor * tightened * size;

        const int mostSteps = static_cast<int>(200 * std::pow(tightened, -0.25));
        OrbitOptions options = search_.budget.options(tightened, mostSteps);
        Watch watch{*this, s, mostSteps / 4};
        options.observe = std::ref(watch);
        const double horizon = 1e4 * std::max(std::max(s, ray_.turnAcross) / norm(velocity),
                                              std::min(centreTime_, 1e6 * s / norm(velocity)));
        // The integral of the divergence starts from 1 so that its error is not judged relative to 0.
        const Orbit orbit =
            search_.scaled.follow(flow_, {start[0], start[1], 1}, 0, direction_ * horizon, options);
        search_.budget.charge(orbit);
        shot.fellIn = watch.fellIn;
        if (std::abs(watch.angle) < 2 * pi) return shot;

        shot.sideways = std::copysign(ray_.turnAcross, watch.angle);
        const double time = crossingTime(orbit, orbit.points() - 1,
                                         [&](const Vector& p) { return ray_.sideways(p) - shot.sideways; });
        const Vector end = orbit.at(time);
        shot.returned = true;
        shot.noise *= std::max(1.0, orbit.points() / usualSteps);
        shot.gap = ray_.forward(end) - s;
        if (ray_.turnAlong > 0) shot.gap = std::remainder(shot.gap, ray_.turnAlong);
        shot.time = std::abs(time);
        shot.logMultiplier = end[2] - 1;
        shot.slope = std::exp(shot.logMultiplier) * ray_.across(velocity) /
                     ray_.across(search_.scaled.rate()(Vector{end[0], end[1]}));
        if (path != nullptr) {
            *path = pathOf(orbit, 2, time);
            path->push_back(rotation ? Vector{end[0], end[1]} : start);
        }
        return shot;
    }

    /// Across a jump the divergence misses part of the contraction.
    void differenceSlope(Return& shot) {
        const double step = 1e-4 * shot.from;
        const Return inner = shoot(shot.from - step, search_.fineTolerance());
        const Return outer = shoot(shot.from + step, search_.fineTolerance());
        if (!inner.returned || !outer.returned) return;
        shot.slope = 1 + (outer.gap - inner.gap) / (2 * step);
        shot.logMultiplier = std::log(std::max(shot.slope, 1e-300));
    }

    /// Ends an orbit when it has gone round the centre, or plainly never will.
    struct Watch {
        const ReturnMap& map;
        double from;
        int stepsOutside;
        double angle = 0;
        double bearing = 0;
        double heading = NAN;
        double turned = 0;
        bool fellIn = false;

        bool operator()(const Orbit& orbit) {
            if (orbit.points() < 2) return true;
            const auto point = orbit.state(orbit.points() - 1).first(2);
            const auto before = orbit.state(orbit.points() - 2);
            const double x = map.ray_.forward(point);
            const double y = map.ray_.sideways(point);
            const double turn = map.ray_.turnAcross;
            angle = turn > 0 ? 2 * pi * y / turn : angle + turnTo(bearing, std::atan2(y, x));
            turned += turnTo(heading, std::atan2(point[1] - before[1], point[0] - before[0]));
            fellIn = turn == 0 && std::abs(x) + std::abs(y) < 1e-6 * from;
            if (turn == 0 && !holds(map.search_.scaled.box(), point)) --stepsOutside;
            const bool circlesElsewhere = std::abs(turned) > 8 * pi;
            return std::abs(angle) < 2 * pi && !fellIn && !circlesElsewhere && stepsOutside > 0 &&
                   std::abs(x) + std::abs(y) < farthestExcursion && !map.isAttractor(point);
        }
        static double turnTo(double& old, double now) {
            const double change = std::isnan(old) ? 0 : std::remainder(now - old, 2 * pi);
            old = now;
            return change;
        }
    };

    bool isAttractor(std::span<const double> point) const {
        return std::ranges::any_of(others_, [&](const Vector& other) {
            return std::abs(other[0] - point[0]) + std::abs(other[1] - point[1]) < 1e-7;
        });
    }

    CycleSearch& search_;
    Ray ray_;
    int direction_;
    std::vector<Vector> others_;  ///< the equilibria that attract in this direction
    Function flow_;
    double centreTime_ = 0;
};

/// Finds the cycles that attract in the direction of one return map.
class RayScan {
public:
    RayScan(CycleSearch& search, const Ray& ray, ReturnMap map)
        : search_(search), ray_(ray), map_(std::move(map)) {}

    /// `closed` gathers the samples whose orbits close within the error, in either direction of time.
    void run(std::set<double>& closed) {
        std::optional<Return> previous;
        const double reach = ray_.turnAlong > 0 ? 1.2 : search_.choose(1.0, 3.0, farthestReach);
        for (double s = search_.choose(0.02, 1e-4, 1e-7) * ray_.length; s < reach * ray_.length;
             s = next(s)) {
            if (closed.contains(s)) continue;
            const Return shot = map_.scan(s);
            if (shot.returned && shot.sign() == 0) {
                closed.insert(s);
                continue;
            }
            if (previous) lookBetween(*previous, shot);
            previous = shot;
            // No cycle can cross the stretch that this turn has swept.
            while (next(next(s)) < shot.from + shot.gap) s = next(s);
        }
        if (previous) lookBetween(*previous, {.from = 2 * farthestReach * ray_.length});
    }

private:
    double next(double s) const {
        if (search_.effort == SearchEffort::Glance) return 2.6 * s;
        const double coarseness = search_.rough() ? 3.5 : 1;
        if (s < 1e-3 * ray_.length) return s * 3 * std::sqrt(coarseness);
        if (s > ray_.corner) return s * (1 + 0.3 * coarseness);
        return s + coarseness * std::min(0.25 * s, std::max(s, ray_.length) / 48);
    }

    void lookBetween(const Return& inner, const Return& outer) {
        if (inner.lost() && outer.lost()) return;
        if (inner.sign() >= 0 && outer.sign() <= 0) {
            close(inner, outer);
        } else if (inner.returned && outer.returned && inner.sign() == outer.sign()) {
            lookIntoDip(inner, outer);
        }
    }

    /// Newton's method kept inside a bracket. `bracketedRoot` will not do: an end may be an orbit that did
    /// not come back, and so has no value.
    void close(const Return& inner, const Return& outer) {
        constexpr int mostShots = 40;
        Return low = inner;
        Return high = outer;
        Return last = inner.returned && (!outer.returned || inner.gap < -outer.gap) ? inner : outer;
        for (int round = 0; round < mostShots; ++round) {
            const bool jumpsOver = (high.lost() && low.from + low.gap >= high.from) ||
                                   (low.lost() && high.returned && high.from + high.gap <= low.from);
            // A cycle nearer than this to a separatrix could not be told from it.
            const double narrowest = low.lost() || high.lost() ? 1e-7 : 1e-13;
            if (jumpsOver || high.from - low.from < narrowest * high.from) return;
            double s = last.from + last.gap / (1 - last.slope);
            if (!last.returned || !(s > low.from && s < high.from)) s = (low.from + high.from) / 2;
            last = map_.scan(s);
            if (last.returned && last.sign() == 0) last = map_.measure(s);
            if (last.returned && last.sign() == 0) return confirm(last, inner, outer);
            const bool belongsLow = last.lost() ? low.lost() : last.sign() > 0;
            (belongsLow ? low : high) = last;
        }
    }

    /// Where the gap shrinks and grows again, it may touch zero or cross it twice.
    void lookIntoDip(const Return& inner, const Return& outer) {
        const int side = inner.sign();
        const auto descent = [&](const Return& shot) { return side * (1 - shot.slope); };
        Return low = inner;
        Return high = outer;
        for (int round = 0; round < 36; ++round) {
            if (!(descent(low) > 0 && descent(high) <= 0)) return;
            const double deepestFall = 2 * (high.from - low.from) * std::max(descent(low), -descent(high));
            const Return& nearest = side * low.gap < side * high.gap ? low : high;
            if (side * nearest.gap - deepestFall > nearest.noise) return;
            const Return middle = map_.measure((low.from + high.from) / 2);
            if (!middle.returned) return;
            if (middle.sign() == -side) return side > 0 ? close(inner, middle) : close(middle, outer);
            (descent(middle) > 0 ? low : high) = middle;
        }
        if (low.sign() == 0 && map_.direction() > 0) confirm(low, inner, outer);
    }

    /// A gap is real if a finer tolerance leaves it alone; in a family of closed orbits it is only error.
    bool isReal(const Return& shot) {
        if (!shot.returned) return shot.fellIn;
        const Return fine = map_.measure(shot.from);
        return std::abs(fine.gap - map_.scan(shot.from).gap) < 0.2 * std::abs(fine.gap);
    }

    void confirm(const Return& root, const Return& inner, const Return& outer) {
        const bool hyperbolic = root.logMultiplier < -clearlyHyperbolic;
        if (!hyperbolic && !(isReal(inner) && isReal(outer))) return;
        Cycle cycle{.semistable = !hyperbolic && inner.sign() == outer.sign()};
        double s = root.from + (hyperbolic ? root.gap / (1 - root.slope) : 0);
        // On a torus, each is met once a turn.
        if (ray_.turnAlong > 0)
            s = std::fmod(s + 0.9 * ray_.turnAlong, ray_.turnAlong) + 0.1 * ray_.turnAlong;
        const Return turn = map_.measure(s, &cycle.path);
        // Beside a loop through a saddle, the time of a turn grows without end as the error shrinks.
        const double steadyPeriod = search_.choose(1e-2, 1e-3, 1e-4);
        if (!turn.returned || !(std::abs(map_.scan(s).time - turn.time) <= steadyPeriod * turn.time)) return;

        cycle.state = ray_.at(s);
        cycle.period = turn.time;
        cycle.stability = map_.direction() > 0 && !cycle.semistable ? Stability::Stable : Stability::Unstable;
        cycle.multipliers = {
            std::min(std::exp(map_.direction() * turn.logMultiplier), std::numeric_limits<double>::max())};
        if (turn.sideways != 0) {
            const int angle = ray_.along.x == 0 ? 0 : 1;
            const bool rises = cycle.path.back()[angle] > cycle.state[angle];
            cycle.turns = rises ? map_.direction() : -map_.direction();
            for (Vector& point : cycle.path) point[angle] += rises ? 0 : ray_.turnAcross;
        }
        if (map_.direction() < 0) std::ranges::reverse(cycle.path);
        if (cycle.turns != 0) cycle.state = cycle.path.front();
        search_.add(std::move(cycle));
    }

    CycleSearch& search_;
    Ray ray_;
    ReturnMap map_;
};

std::vector<Vector> attractorsAmong(const ScaledSystem& scaled, const std::vector<Vector>& places,
                                    const Vector& centre, int direction) {
    std::vector<Vector> attractors;
    for (const Vector& place : places) {
        const Matrix jacobian = scaled.rate().jacobianAt(place);
        if (place != centre && determinant(jacobian) > 0 && direction * trace(jacobian) < 0) {
            attractors.push_back(place);
        }
    }
    return attractors;
}

void scanBothWays(CycleSearch& search, const Ray& ray, const std::vector<Vector>& others) {
    std::set<double> closed;
    for (const int direction : {1, -1}) {
        if (direction < 0 && search.effort == SearchEffort::Glance) break;
        ReturnMap map(search, ray, direction, attractorsAmong(search.scaled, others, ray.at(0), direction));
        RayScan(search, ray, std::move(map)).run(closed);
    }
}

/// On a circle, a flow that never stops is one cycle.
void searchCircle(CycleSearch& search, double turn) {
    const ScaledSystem& scaled = search.scaled;
    const double low = scaled.box()[0].low;
    const int way = scaled.rate()(Vector{low})[0] > 0 ? 1 : -1;
    const Vector start{way > 0 ? low : low + turn};
    const auto beyond = [&](std::span<const double> point) { return way * (point[0] - start[0]) - turn; };
    OrbitOptions options = search.budget.options(search.fineTolerance(), 20'000);
    options.observe = [&](const Orbit& orbit) { return beyond(orbit.state(orbit.points() - 1)) < 0; };
    const Orbit orbit =
        scaled.follow(scaled.rate(), start, 0, 1e6 * scaled.system().timeSpan().width(), options);
    if (orbit.ending() != Ending::Stopped) return;
    Cycle cycle{.state = start,
                .period = crossingTime(orbit, orbit.points() - 1, beyond),
                .stability = Stability::Neutral,
                .turns = way};
    cycle.path = pathOf(orbit, 1, cycle.period);
    cycle.path.push_back({start[0] + way * turn});
    search.add(std::move(cycle));
}

}  // namespace

void searchRotations(CycleSearch& search) {
    const ScaledSystem& scaled = search.scaled;
    const auto turnOf = [&](int j) {
        const bool angle = scaled.system().model().variables[scaled.system().reduced().kept[j]].angle;
        return angle ? 2 * pi / scaled.scaling().widths[j] : 0;
    };
    const Box& box = scaled.box();
    for (int j = 0; j < scaled.size() && search.found.empty(); ++j) {
        if (turnOf(j) == 0) continue;
        if (scaled.size() == 1) return searchCircle(search, turnOf(j));
        const double length = turnOf(1 - j) > 0 ? turnOf(1 - j) : box[1 - j].width();
        scanBothWays(search,
                     {{box[0].low, box[1].low},
                      j == 0 ? Point{0, 1} : Point{1, 0},
                      length,
                      length,
                      turnOf(j),
                      turnOf(1 - j)},
                     {});
    }
}

void searchAround(CycleSearch& search, const Vector& centre, const std::vector<Vector>& others) {
    if (search.budget.spent()) return;
    const Ray ray = bestRay(search.scaled, centre);
    if (ray.length > 0) scanBothWays(search, ray, others);
}

int spiralDrift(const ScaledSystem& scaled, const Vector& state, const Control& control) {
    CycleSearch search{scaled, Budget(1e5, control)};
    const Ray ray = bestRay(scaled, scaled.coordinates(state));
    ReturnMap map(search, ray, 1, {});
    // The smallest turn whose drift stands well clear of the error.
    for (double fraction = 1e-3; fraction < 0.3; fraction *= 2) {
        const Return shot = map.measure(fraction * ray.length);
        if (!shot.returned) break;
        if (std::abs(shot.gap) > 1e3 * shot.noise) return shot.sign();
    }
    return 0;
}

}  // namespace retrato
