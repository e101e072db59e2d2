#include "core/equilibria/equilibrium_curves.h"

#include <algorithm>
#include <cmath>
#include "core/numeric/continuation.h"

namespace retrato {
namespace {

// All lengths are shares of the box.
constexpr double longestCurveStep = 1.0 / 80;
/// How far a chord strays from its curve: a fraction of a pixel.
constexpr double chordError = 2e-4;

bool isClosed(const Path& path) { return path.size() > 2 && path.front() == path.back(); }

/// Appends `b` to `a`, turning either round, if they have an end in common.
bool joinEnds(Path& a, Path& b, const Scaling& scaling) {
    if (isClosed(a) || isClosed(b)) return false;
    for (int turn = 0; turn < 4; ++turn) {
        if (scaling.distance(a.back(), b.front()) < chordError) {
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
    const Scaling& scaling = problem.scaling();
    // The coordinate that changes fastest is held.
    const auto corrector = [&](const Vector& guess, const Vector& direction) {
        control.check();
        Frozen frozen(guess.size());
        frozen[std::ranges::max_element(direction, {}, [](double d) { return std::abs(d); }) -
               direction.begin()] = true;
        const auto x = solver.settle(scaling.unscaled(guess), frozen);
        return x && problem.isEquilibrium(*x) ? std::optional(scaling.scaled(*x)) : std::nullopt;
    };
    Continuation continuation(
        {.corrector = corrector,
         .inside = [&](const Vector& z) { return problem.contains(scaling.unscaled(z)); },
         .samePoint = chordError,
         .longestStep = longestCurveStep,
         .cautiousStep = 1e-5,
         .finestStep = 1e-12});
    Path path;
    for (ContinuationPoint& point :
         continuation.follow(scaling.scaled(root), scaling.scaled(moved(next, -1, root))).points) {
        if (path.size() > 1 && scaling.distance(path[path.size() - 2], path.back()) < chordError)
            path.pop_back();
        path.push_back(scaling.unscaled(std::move(point.z)));
    }
    return {std::move(path), !continuation.exhausted()};
}

bool passesNear(const Path& path, const Vector& x, const Scaling& scaling, double reach) {
    const double limit = reach + chordError;
    for (size_t k = 0; k + 1 < path.size();) {
        // No chord is much longer than a step, so those that cannot have come close yet are skipped.
        const double spare = scaling.distance(x, path[k]) - limit;
        const auto skipped = static_cast<size_t>(std::clamp(spare / (1.5 * longestCurveStep), 0.0, 1e6));
        if (skipped == 0 && distanceToSegment(scaling.scaled(path[k]), scaling.scaled(path[k + 1]),
                                              scaling.scaled(x)) <= limit)
            return true;
        k += std::max<size_t>(skipped, 1);
    }
    return false;
}

void joinPaths(std::vector<Path>& paths, const Scaling& scaling) {
    for (size_t a = 0; a < paths.size(); ++a) {
        for (size_t b = a + 1; b < paths.size(); ++b) {
            if (!joinEnds(paths[a], paths[b], scaling)) continue;
            paths.erase(paths.begin() + static_cast<std::ptrdiff_t>(b));
            b = a;
        }
    }
}

}  // namespace retrato
