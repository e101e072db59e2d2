#include "core/portrait/spacing.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/portrait/field.h"
#include "core/portrait/streamlines.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

constexpr int candidatesPerSide = 23;
/// As a share of the window: orbits closer than this look like one.
constexpr double narrowestGap = 0.055;
/// How many windows away an orbit may wander and still be expected back.
constexpr double reach = 4;
constexpr int mostStepsOnView = 4000;

struct SeedCandidate {
    Point fraction;
    double gap = 0;  ///< squared distance to the nearest line
};

void keepAwayFrom(std::vector<SeedCandidate>& candidates, const Polyline& line, const Window& window,
                  bool joined) {
    const auto mark = [&](Point p) {
        for (SeedCandidate& c : candidates) {
            const double dx = c.fraction.x - p.x;
            const double dy = c.fraction.y - p.y;
            c.gap = std::min(c.gap, dx * dx + dy * dy);
        }
    };
    constexpr double stride = narrowestGap / 2;
    constexpr int mostMarks = 1500;
    int marks = 0;
    Point last{NAN, NAN};
    for (const Point point : line) {
        const Point p{window.x.fraction(point.x), window.y.fraction(point.y)};
        const double distance = std::hypot(p.x - last.x, p.y - last.y);
        if (distance < stride) continue;
        const int pieces = joined && distance < 1 ? static_cast<int>(distance / stride) : 1;
        for (int k = 1; k < pieces; ++k)
            mark({last.x + (p.x - last.x) * k / pieces, last.y + (p.y - last.y) * k / pieces});
        mark(last = p);
        marks += pieces;
        if (marks > mostMarks) break;
    }
}

/// Ends a line where it first leaves the feasible region, on the edge itself.
void cutAtEdge(Polyline& line, const Plane& plane) {
    if (plane.constraints().outputs() == 0) return;
    if (line.empty() || feasibleAt(plane, line.back()) || !feasibleAt(plane, line.front())) return;
    const auto outside =
        std::partition_point(line.begin(), line.end(), [&](Point p) { return feasibleAt(plane, p); });
    const Point edge = lastFeasible(plane, *(outside - 1), *outside, 10);
    line.erase(outside, line.end());
    line.push_back(edge);
}

}  // namespace

bool hasTidyPast(const System& system) {
    return system.dimension() == 2 && !system.discrete() && hasFixedField(system);
}

Polyline followInPlane(const System& system, const Plane& plane, const Window& window, const Vector& start,
                       bool backwards, const Control& control) {
    Evaluator constraintsAt(system.constraints());
    Vector constraints(system.constraints().outputs());
    const double away = backwards ? 1 : reach;
    OrbitOptions options{.mostSteps = mostStepsOnView, .control = control};
    options.observe = [&](const Orbit& orbit) {
        const std::span<const double> state = orbit.state(orbit.points() - 1);
        const Point p = plane.project(state);
        if (!window.x.contains(p.x, away * window.x.width()) ||
            !window.y.contains(p.y, away * window.y.width()))
            return false;
        if (!backwards) return true;
        constraintsAt(state.data(), 0, constraints.data());
        return std::ranges::all_of(constraints, [](double value) { return value >= 0; });
    };
    const Range span = system.timeSpan();
    if (system.discrete()) return orbitPoints(solveOrbit(system, start, span.low, span.high, options), plane);
    if (!backwards) return traceOrbit(solveOrbit(system, start, span.low, span.high, options), plane, window);
    // The past of a compartment may be negative: that is where the orbit entered the feasible region.
    Polyline past = traceOrbit(
        solveFlow(system.rate(), {}, start, span.low, span.low - span.width(), options), plane, window);
    cutAtEdge(past, plane);
    std::ranges::reverse(past);
    return past;
}

std::vector<Point> spacedStarts(const System& system, const Plane& plane, const Window& window,
                                const std::vector<Polyline>& taken, int most, const Control& control) {
    std::vector<SeedCandidate> candidates;
    for (int row = 0; row < (plane.isLine() ? 1 : candidatesPerSide); ++row) {
        for (int column = 0; column < candidatesPerSide; ++column) {
            // Off centre, as the lines of symmetry are often orbits that show nothing.
            const Point fraction{(column + 0.57) / candidatesPerSide,
                                 plane.isLine() ? window.y.fraction(0) : (row + 0.41) / candidatesPerSide};
            if (!feasibleAt(plane, {window.x.at(fraction.x), window.y.at(fraction.y)})) continue;
            // The frame counts as a distant line, so that starts do not all crowd into the corners.
            const double inset =
                narrowestGap + 2 * std::min({fraction.x, 1 - fraction.x, fraction.y, 1 - fraction.y});
            candidates.push_back({fraction, inset * inset});
        }
    }
    const bool joined = !system.discrete();
    StreamlineSpacer spacer(window);
    for (const Polyline& line : taken) {
        keepAwayFrom(candidates, line, window, joined);
        spacer.add(line);
    }

    std::vector<Point> starts;
    while (std::ssize(starts) < most && !candidates.empty()) {
        const SeedCandidate widest = std::ranges::max(candidates, {}, &SeedCandidate::gap);
        if (widest.gap < narrowestGap * narrowestGap) break;
        starts.push_back(
            {window.x.at(widest.fraction.x), plane.isLine() ? 0 : window.y.at(widest.fraction.y)});
        const Vector state = plane.lift(starts.back());
        keepAwayFrom(candidates, {starts.back()}, window, false);
        Polyline line = followInPlane(system, plane, window, state, false, control);
        if (hasTidyPast(system))
            line = spacer.addTrimmed(followInPlane(system, plane, window, state, true, control), line);
        keepAwayFrom(candidates, line, window, joined);
    }
    return starts;
}

}  // namespace retrato
