#include "core/portrait/particles.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/portrait/field.h"

namespace retrato {
namespace {

constexpr double lifetime = 4;
constexpr int stepsPerLife = 40;
constexpr int tailSteps = 3;
/// In windows per second, where the field has its median strength.
constexpr double usualSpeed = 0.09;

double fractionalPart(double x) { return x - std::floor(x); }

/// The velocity on screen, in windows per second.
class Drift {
public:
    Drift(const Plane& plane, const Window& window, double t)
        : rateAt_(plane.rate()), window_(window), t_(t) {
        Vector speeds;
        for (const Point rate : sampleField(plane, window, 12, 12, t).rate)
            speeds.push_back(lengthOf(onScreen(rate)));
        std::ranges::sort(speeds);
        median_ = speeds.empty() ? 1 : speeds[speeds.size() / 2];
    }

    /// One midpoint step.
    Point advanced(Point p, double seconds) {
        return shifted(p, seconds, velocity(shifted(p, seconds / 2, velocity(p))));
    }

private:
    static double lengthOf(Point v) { return std::sqrt(v.x * v.x + v.y * v.y); }
    Point onScreen(Point rate) const { return {rate.x / window_.x.width(), rate.y / window_.y.width()}; }
    Point shifted(Point p, double seconds, Point v) const {
        return {p.x + seconds * v.x * window_.x.width(), p.y + seconds * v.y * window_.y.width()};
    }
    Point velocity(Point p) {
        const std::array at{p.x, p.y};
        std::array<double, 2> rate{};
        rateAt_(at.data(), t_, rate.data());
        const Point v = onScreen({rate[0], rate[1]});
        const double factor = 2 * usualSpeed / (median_ + lengthOf(v));
        return {factor * v.x, factor * v.y};
    }

    Evaluator rateAt_;
    Window window_;
    double t_;
    double median_ = 1;
};

}  // namespace

std::vector<Particle> flowParticles(const Plane& plane, const Window& window, double t, double seconds) {
    Drift drift(plane, window, t);
    const int count = plane.isLine() ? 40 : 500;
    constexpr double step = lifetime / stepsPerLife;
    std::vector<Particle> particles;
    for (int k = 0; k < count && std::isfinite(seconds); ++k) {
        const double lives = seconds / lifetime + fractionalPart(k * 0.41421356237);
        const double age = fractionalPart(lives) * lifetime;
        // Multiples of these two numbers spread evenly over a square.
        const double birth = k + count * std::floor(lives);
        Point p{window.x.at(fractionalPart(birth * 0.7548776662466927)),
                plane.isLine() ? 0 : window.y.at(fractionalPart(birth * 0.5698402909980532))};
        if (!feasibleAt(plane, p)) continue;

        // The odd part of the age goes first, so that the tail has whole steps and glides.
        Particle particle{{p}, std::min({1.0, 2 * age, 2 * (lifetime - age)})};
        p = drift.advanced(p, std::fmod(age, step));
        const int steps = static_cast<int>(age / step);
        if (steps > tailSteps) particle.tail.clear();
        for (int done = 0; done <= steps; ++done) {
            if (done > 0) p = drift.advanced(p, step);
            if (steps - done <= tailSteps) particle.tail.push_back(p);
        }
        if (window.contains(p)) particles.push_back(std::move(particle));
    }
    return particles;
}

}  // namespace retrato
