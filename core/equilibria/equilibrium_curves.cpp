#include "core/equilibria/equilibrium_curves.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

// All lengths are shares of the box.
constexpr double longestStep = 1.0 / 64;
constexpr double firstStep = 1e-3;
/// Halving the step down to this finds the edge of the region.
constexpr double shortestStep = 1e-12;
/// A chord strays an eighth as far as its prediction does: a twentieth of a pixel.
constexpr double mostCorrection = 4e-4;
constexpr double chordError = 2e-4;
/// A sharper turn in one step would be a jump to a crossing curve.
constexpr double mostTurn = 0.3;
/// Shorter chords are merged, and give no direction.
constexpr double leastChord = 2e-6;
constexpr size_t mostCurvePoints = 20'000;

struct Foot {
    double fraction = 0;  ///< along the segment, not clamped
    double squaredDistance = 0;
};

Foot project(const Vector& x, const Vector& a, const Vector& b, const Metric& metric) {
    double along = 0;
    double length = 0;
    double offset = 0;
    for (size_t j = 0; j < x.size(); ++j) {
        const double chord = (b[j] - a[j]) / metric.widths[j];
        const double away = (x[j] - a[j]) / metric.widths[j];
        along += chord * away;
        length += chord * chord;
        offset += away * away;
    }
    const double fraction = length > 0 ? along / length : 0;
    const double nearest = std::clamp(fraction, 0.0, 1.0);
    return {fraction, offset - 2 * nearest * along + nearest * nearest * length};
}

class CurveFollower {
public:
    CurveFollower(RootSolver& solver, EquilibriumProblem& problem, const Control& control)
        : solver_(solver), problem_(problem), metric_(problem.metric()), control_(control) {}

    /// From `root`, towards `next` or away from it.
    Path follow(const Vector& root, const Vector& next, double side) {
        Path path{root};
        aim(root, next, side);
        double step = firstStep;
        bool justFailed = false;
        while (step > shortestStep && path.size() < mostCurvePoints) {
            control_.check();
            double correction = 0;
            auto point = stepFrom(path.back(), step, correction);
            if (!point) {
                step /= 2;
                justFailed = true;
                continue;
            }
            if (closes(path, *point)) {
                path.push_back(root);
                break;
            }
            extend(path, std::move(*point), step);
            if (!justFailed && correction < mostCorrection / 4) step = std::min(2 * step, longestStep);
            justFailed = false;
        }
        return path;
    }

private:
    void aim(const Vector& from, const Vector& to, double side = 1) {
        const double length = metric_.distance(from, to);
        direction_.resize(from.size());
        frozen_.assign(from.size(), false);
        size_t fastest = 0;
        for (size_t j = 0; j < from.size(); ++j) {
            direction_[j] = side * (to[j] - from[j]) / length;
            if (std::abs(to[j] - from[j]) / metric_.widths[j] == length) fastest = j;
        }
        frozen_[fastest] = true;
    }

    std::optional<Vector> stepFrom(const Vector& from, double step, double& correction) {
        const Vector guess = moved(from, step, direction_);
        auto point = solver_.settle(guess, frozen_);
        if (!point || *point == from) return std::nullopt;
        correction = metric_.distance(*point, guess);
        if (correction > std::min(mostCorrection, mostTurn * step)) return std::nullopt;
        return problem_.contains(*point) && problem_.rests(*point) ? point : std::nullopt;
    }

    bool closes(const Path& path, const Vector& point) const {
        if (path.size() < 4) return false;
        const Foot start = project(path.front(), path.back(), point, metric_);
        return start.fraction > 0 && start.fraction <= 1 && start.squaredDistance < chordError * chordError;
    }

    void extend(Path& path, Vector point, double step) {
        if (step >= leastChord) aim(path.back(), point);
        if (path.size() > 1 && metric_.distance(path[path.size() - 2], path.back()) < chordError)
            path.pop_back();
        path.push_back(std::move(point));
    }

    RootSolver& solver_;
    EquilibriumProblem& problem_;
    const Metric& metric_;
    const Control& control_;
    Vector direction_;
    Frozen frozen_;
};

bool isClosed(const Path& path) { return path.size() > 2 && path.front() == path.back(); }

/// Appends `b` to `a`, turning either round, if they have an end in common.
bool joinEnds(Path& a, Path& b, const Metric& metric) {
    if (isClosed(a) || isClosed(b)) return false;
    for (int turn = 0; turn < 4; ++turn) {
        if (metric.distance(a.back(), b.front()) < chordError) {
            a.insert(a.end(), b.begin() + 1, b.end());
            return true;
        }
        std::ranges::reverse(turn % 2 == 0 ? a : b);
    }
    return false;
}

}  // namespace

TracedCurve traceCurve(RootSolver& solver, EquilibriumProblem& problem, const Vector& root,
                       const Vector& next, const Control& control) {
    CurveFollower tracer(solver, problem, control);
    Path path = tracer.follow(root, next, -1);
    if (!isClosed(path)) {
        std::ranges::reverse(path);
        const Path onward = tracer.follow(root, next, 1);
        path.insert(path.end(), onward.begin() + 1, onward.end());
    }
    const bool finished = path.size() < mostCurvePoints;
    return {std::move(path), finished};
}

bool passesNear(const Path& path, const Vector& x, const Metric& metric, double reach) {
    const double limit = reach + chordError;
    for (size_t k = 0; k + 1 < path.size();) {
        // No chord is much longer than a step, so those that cannot have come close yet are skipped.
        const double spare = metric.distance(x, path[k]) - limit;
        const auto skipped = static_cast<size_t>(std::clamp(spare / (1.5 * longestStep), 0.0, 1e6));
        if (skipped == 0 && project(x, path[k], path[k + 1], metric).squaredDistance <= limit * limit)
            return true;
        k += std::max<size_t>(skipped, 1);
    }
    return false;
}

void joinPaths(std::vector<Path>& paths, const Metric& metric) {
    for (size_t a = 0; a < paths.size(); ++a) {
        for (size_t b = a + 1; b < paths.size(); ++b) {
            if (!joinEnds(paths[a], paths[b], metric)) continue;
            paths.erase(paths.begin() + static_cast<std::ptrdiff_t>(b));
            b = a;
        }
    }
}

}  // namespace retrato
