#include "core/dynamics/shooting.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"

namespace retrato {
namespace {

constexpr int mostSegmentSteps = 20'000;

constexpr int mostSlowSteps = 8;           // near an isolated orbit each step is far shorter than the last
constexpr double openingTolerance = 1e-6;  // Newton's first steps need no more
constexpr double longestStep = 0.25;       // box widths
constexpr double farAway = 20;             // box widths

}  // namespace

Shooter::Shooter(const ScaledSystem& scaled, Budget& budget)
    : scaled_(scaled),
      budget_(budget),
      tangent_(scaled.rate().withTangent()),
      freePeriod_(!scaled.system().discrete() && !scaled.system().isDriven()) {}

std::optional<Vector> Shooter::endOf(const Function& rate, Vector point, Range span, double tolerance) {
    if (budget_.spent()) return {};
    if (!scaled_.system().discrete()) {
        const Orbit orbit =
            scaled_.follow(rate, point, span.low, span.high, budget_.options(tolerance, mostSegmentSteps));
        budget_.charge(orbit);
        return orbit.ending() == Ending::Finished ? std::optional(orbit.endState()) : std::nullopt;
    }
    Evaluator step(rate);
    Vector next = point;
    for (long t = std::lround(span.low); t < std::lround(span.high) && !budget_.spent(); ++t) {
        step(point.data(), static_cast<double>(t), next.data());
        std::swap(point, next);
        budget_.charge(1);
    }
    return allFinite(point) && !budget_.spent() ? std::optional(point) : std::nullopt;
}

std::optional<Vector> Shooter::advance(Vector point, Range span, double tolerance) {
    return endOf(scaled_.rate(), std::move(point), span, tolerance);
}

std::optional<Vector> Shooter::column(const Vector& point, int index, Range span, double tolerance) {
    const int size = scaled_.size();
    Vector unit(size);
    unit[index] = 1;
    if (scaled_.jumps() && !scaled_.system().discrete()) {
        const double step = 0.1 * std::cbrt(tolerance);
        const auto above = advance(moved(point, step, unit), span, tolerance);
        const auto below = advance(moved(point, -step, unit), span, tolerance);
        auto both = advance(point, span, tolerance);
        if (!above || !below || !both) return {};
        for (int i = 0; i < size; ++i) both->push_back(((*above)[i] - (*below)[i]) / (2 * step));
        return both;
    }
    Vector both = point;
    both.insert(both.end(), unit.begin(), unit.end());
    return endOf(tangent_, both, span, tolerance);
}

std::optional<ShootingSegment> Shooter::segment(const Vector& point, Range span, double tolerance) {
    const int size = scaled_.size();
    ShootingSegment segment{{}, Matrix(size, size)};
    for (int j = 0; j < size; ++j) {
        const auto both = column(point, j, span, tolerance);
        if (!both) return {};
        segment.end.assign(both->begin(), both->begin() + size);
        for (int i = 0; i < size; ++i) segment.sensitivity(i, j) = (*both)[size + i];
    }
    return segment;
}

/// The unknowns are every node, then the logarithm of a free period. Sets the monodromy on the way.
std::optional<Linearisation> Shooter::mismatch(ShootingMesh& mesh, double tolerance) {
    const int size = scaled_.size();
    const int segments = static_cast<int>(mesh.nodes.size());
    const int last = size * segments;
    const double length = mesh.period / segments;
    Matrix system(last + freePeriod_, last + freePeriod_);
    Vector misses(system.rows);
    mesh.monodromy = Matrix::identity(size);
    for (int k = 0; k < segments; ++k) {
        const auto part = segment(mesh.nodes[k], {k * length, (k + 1) * length}, tolerance);
        if (!part) return {};
        mesh.monodromy = part->sensitivity * mesh.monodromy;
        const int next = (k + 1) % segments;
        const Vector velocity = freePeriod_ ? scaled_.rate()(part->end) : Vector();
        for (int i = 0; i < size; ++i) {
            const int row = k * size + i;
            misses[row] = part->end[i] - mesh.nodes[next][i];
            for (int j = 0; j < size; ++j) system(row, k * size + j) = part->sensitivity(i, j);
            system(row, next * size + i) -= 1;
            if (!freePeriod_) continue;
            system(row, last) = length * velocity[i];
            system(last, next * size + i) = length * velocity[i];  // the nodes do not slide along the orbit
        }
    }
    budget_.charge(std::pow(system.rows, 3) / 1000);
    return Linearisation{std::move(misses), std::move(system)};
}

std::optional<ShootingMesh> Shooter::close(ShootingMesh mesh, double tolerance,
                                           const std::function<bool(const ShootingMesh&)>& hopeless) {
    const int size = scaled_.size();
    const Box reach = widened(scaled_.box(), farAway);
    Vector x;
    for (const Vector& node : mesh.nodes) x.insert(x.end(), node.begin(), node.end());
    if (freePeriod_) x.push_back(std::log(mesh.period));
    const auto admit = [&](Vector& next) {
        for (int k = 0; k < std::ssize(next) - freePeriod_; ++k) {
            if (scaled_.nonNegative(k % size)) next[k] = std::max(next[k], 0.0);
            mesh.nodes[k / size][k % size] = next[k];
        }
        if (freePeriod_) mesh.period = std::exp(next.back());
        return holds(reach, mesh.nodes[0]) || holds(reach, mesh.nodes[mesh.nodes.size() / 2]);
    };
    const auto converges = [&](double accuracy, double lastStep, int slowSteps) {
        const auto equations = [&](const Vector&) {
            auto local = mismatch(mesh, accuracy);
            return local && !hopeless(mesh) ? std::move(local) : std::nullopt;
        };
        return newton(equations, x,
                      {.tolerance = lastStep,
                       .mostSteps = 20,
                       .longestStep = longestStep,
                       .contraction = 0.5,
                       .mostSlowSteps = slowSteps,
                       .admit = admit});
    };
    // Judged against the loop's own size, so that one which shrinks on to an equilibrium never passes.
    const auto extent = [&] { return std::clamp(diameter(mesh.nodes), freePeriod_ ? 0 : 1e-3, 1.0); };
    if (!converges(openingTolerance, 1e-3, mostSlowSteps)) return {};
    const double roughExtent = extent();
    if (!converges(tolerance, 1e4 * tolerance * roughExtent, mostSlowSteps / 2) ||
        extent() < roughExtent / 100)
        return {};
    // The monodromy is that of the nodes before they last moved.
    return mismatch(mesh, tolerance) ? std::optional(mesh) : std::nullopt;
}

}  // namespace retrato
