#include "core/portrait/trace.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

constexpr double pixels = 1200;
constexpr double flatness = 0.2;
/// A longer chord is split even if its middle lies on it, as it does in an S bend.
constexpr double longestChord = 120;
constexpr double shortestChord = 1;
constexpr int deepestSplit = 40;
constexpr size_t mostPoints = 400'000;

class OrbitTracer {
public:
    OrbitTracer(const Orbit& orbit, const Projection& project, const Window& window)
        : orbit_(orbit),
          project_(project),
          window_(window),
          scale_{pixels / window.x.width(), pixels / window.y.width()},
          state_(orbit.size()) {}

    Polyline trace() {
        if (orbit_.points() == 0) return {};
        line_.reserve(std::min<size_t>(2 * static_cast<size_t>(orbit_.points()), mostPoints));
        Point from = project_(orbit_.state(0));
        line_.push_back(from);
        for (step_ = 0; step_ + 1 < orbit_.points(); ++step_) {
            const Point to = project_(orbit_.state(step_ + 1));
            if (!orbit_.jumpsAt(step_)) {
                split(orbit_.time(step_), from, orbit_.time(step_ + 1), to, 0);
            } else if (to != from) {
                line_.insert(line_.end(), {from, {NAN, NAN}, to});
            }
            from = to;
        }
        if (!(line_.back() == from)) line_.push_back(from);
        return std::move(line_);
    }

private:
    Point inPixels(Point a, Point b) const { return {(b.x - a.x) * scale_.x, (b.y - a.y) * scale_.y}; }
    static double squared(Point p) { return p.x * p.x + p.y * p.y; }

    bool offView(Point a, Point b, double marginInPixels) const {
        const double dx = marginInPixels / scale_.x;
        const double dy = marginInPixels / scale_.y;
        return std::max(a.x, b.x) + dx < window_.x.low || std::min(a.x, b.x) - dx > window_.x.high ||
               std::max(a.y, b.y) + dy < window_.y.low || std::min(a.y, b.y) - dy > window_.y.high;
    }

    void split(double early, Point from, double late, Point to, int depth) {
        const Point chord = inPixels(from, to);
        const double length = std::sqrt(squared(chord));
        if (length > 2 * shortestChord && depth < deepestSplit && line_.size() < mostPoints &&
            !offView(from, to, length)) {
            const double time = (early + late) / 2;
            orbit_.within(step_, time, state_.data());
            const Point middle = project_(state_);
            const Point half = inPixels(from, middle);
            const double bow = std::abs(half.x * chord.y - half.y * chord.x) / length;
            // Each halving quarters the bow.
            if (bow > 4 * flatness || length > longestChord) {
                split(early, from, time, middle, depth + 1);
                split(time, middle, late, to, depth + 1);
                return;
            }
            if (bow > flatness) add(middle);
        }
        add(to);
    }

    void add(Point point) {
        if (!(squared(inPixels(line_.back(), point)) < shortestChord * shortestChord)) line_.push_back(point);
    }

    const Orbit& orbit_;
    const Projection& project_;
    Window window_;
    Point scale_;
    Vector state_;
    Polyline line_;
    int step_ = 0;
};

}  // namespace

Polyline traceOrbit(const Orbit& orbit, const Projection& project, const Window& window) {
    return OrbitTracer(orbit, project, window).trace();
}

Polyline traceOrbit(const Orbit& orbit, const Plane& plane, const Window& window) {
    return traceOrbit(orbit, [&](std::span<const double> state) { return plane.project(state); }, window);
}

Polyline traceJumps(const Orbit& orbit, const Projection& project) {
    Polyline jumps;
    for (const OrbitJump& jump : orbit.jumps())
        jumps.insert(jumps.end(),
                     {project(orbit.state(jump.point)), project(orbit.state(jump.point + 1)), {NAN, NAN}});
    return jumps;
}

Polyline orbitPoints(const Orbit& orbit, const Plane& plane) {
    Polyline points;
    points.reserve(orbit.points());
    for (int k = 0; k < orbit.points(); ++k) points.push_back(plane.project(orbit.state(k)));
    return points;
}

}  // namespace retrato
