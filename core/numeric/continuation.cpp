#include "core/numeric/continuation.h"

#include <algorithm>

#include "core/numeric/points.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

constexpr double sharpestBend = 0.12;  // radians in one step
constexpr double cornerLength = 1e-7;  // a bend that stays sharp in so short a step is a corner

Vector unitAlong(const Vector& direction) {
    return moved(Vector(direction.size()), 1 / norm(direction), direction);
}

Linearisation bordered(Linearisation local, const Vector& row, double residual) {
    ++local.jacobian.rows;
    local.jacobian.values.insert(local.jacobian.values.end(), row.begin(), row.end());
    local.residual.push_back(residual);
    return local;
}

}  // namespace

std::optional<Vector> Continuation::correct(const Vector& guess, const Vector& direction) const {
    if (problem_.corrector) return problem_.corrector(guess, direction);
    const auto onPlane = [&](const Vector& z) {
        auto local = problem_.residual(z);
        return local ? std::optional(bordered(std::move(*local), direction, 0)) : std::nullopt;
    };
    // Near a branch point rounding is magnified, and the steps stop shrinking early.
    const NewtonOptions options{.tolerance = problem_.precision,
                                .mostSteps = 10,
                                .contraction = 0.7,
                                .noise = 1e3 * problem_.precision};
    Vector z = guess;
    return newton(onPlane, z, options) ? std::optional(z) : std::nullopt;
}

std::optional<ContinuationPoint> Continuation::pointAt(const Vector& z, const Vector& heading) {
    ++pointsTaken_;
    if (!problem_.residual) return Node{z, unitAlong(heading)};
    auto local = problem_.residual(z);
    if (!local) return {};
    // Exactly at a branch point there are two tangents, and the heading tells which is meant.
    const Linearisation across = bordered({Vector(z.size() - 1), local->jacobian}, heading, 1);
    Node point{z, unitAlong(solveEquilibrated(across).value_or(heading)), std::move(local->jacobian)};
    if (problem_.tests) point.tests = problem_.tests(point.jacobian);
    point.positive =
        static_cast<int>(std::ranges::count_if(point.tests, [](double test) { return test > 0; }));
    return point;
}

std::optional<ContinuationPoint> Continuation::stepFrom(const Node& here, double length) {
    const Vector guess = moved(here.z, length, here.tangent);
    const auto z = correct(guess, here.tangent);
    const bool corner = length < cornerLength && problem_.residual;  // a secant so short is all rounding
    if (!z || *z == here.z || distance(*z, guess) > (corner ? 1e3 : sharpestBend) * length) return {};
    auto next =
        pointAt(*z, problem_.residual || length < cornerLength ? here.tangent : moved(*z, -1, here.z));
    if (next && !corner && distance(next->tangent, here.tangent) > sharpestBend) return {};
    // A sign that changes without warning may be that of another branch, which runs close by.
    if (next && next->positive != here.positive && length > 4 * problem_.cautiousStep) return {};
    return next;
}

double Continuation::nextLength(const Node& before, const Node& here) const {
    const double taken = distance(before.z, here.z);
    const double bend = distance(before.tangent, here.tangent);
    double length = std::min(problem_.longestStep, taken * (bend < sharpestBend / 3 ? 2 : 1));
    for (size_t k = 0; k < here.tests.size(); ++k) {
        const double ahead = taken * here.tests[k] / (before.tests[k] - here.tests[k]);
        if (ahead > 0) length = std::min(length, std::max(0.6 * ahead, problem_.cautiousStep));
    }
    return std::max(length, cornerLength);
}

Vector Continuation::solutionBetween(const Vector& a, const Vector& b, double fraction) const {
    const Vector onChord = blend(a, b, fraction);
    const auto z = correct(onChord, moved(b, -1, a));
    // Beside a branch point the chord is truer than the corrector, which may reach the other branch.
    return z && distance(*z, onChord) < 0.1 * distance(a, b) ? *z : onChord;
}

/// Bisects between `a` and `b`, which lie within the step from `first` to `last`. Each half may hold changes.
void Continuation::findChanges(const Node& a, const Node& b, const Node& first, const Node& last,
                               Branch& branch) {
    if (a.positive == b.positive) return;
    if (distance(a.z, b.z) > problem_.finestStep * std::max(1.0, maxNorm(a.z)) && !exhausted()) {
        const auto middle = pointAt(solutionBetween(a.z, b.z, 0.5), first.tangent);
        if (!middle) return;
        findChanges(a, *middle, first, last, branch);
        findChanges(*middle, b, first, last, branch);
        return;
    }
    branch.points.insert(branch.points.end(), {a, b});
    if (exhausted()) return;
    const double jump = distance(a.jacobian.values, b.jacobian.values);
    branch.changes.push_back({a.positive < b.positive ? b : a, std::min(a.positive, b.positive),
                              first.tangent.back() * last.tangent.back() < 0,
                              jump > 0.25 * distance(first.jacobian.values, last.jacobian.values)});
    branch.changes.back().at.tangent = first.tangent;
}

bool Continuation::onSegment(const Vector& a, const Vector& b, const Vector& z) const {
    if (distance(a, z) < problem_.samePoint || distance(b, z) < problem_.samePoint) return true;
    const double fraction = fractionAlong(a, b, z);
    if (fraction < -0.02 || fraction > 1.02) return false;
    const Vector onChord = blend(a, b, fraction);
    if (distance(onChord, z) > sharpestBend * distance(a, b)) return false;
    return distance(correct(onChord, moved(b, -1, a)).value_or(onChord), z) < problem_.samePoint;
}

bool Continuation::covers(const Branch& branch, const Vector& z) const {
    const auto passes = [&](const Node& a, const Node& b) { return onSegment(a.z, b.z, z); };
    return std::ranges::adjacent_find(branch.points, passes) != branch.points.end();
}

void Continuation::extend(Branch& branch) {
    std::vector<Node>& points = branch.points;
    const Node home = points.front();
    Node here = home;
    double length = std::min(100 * problem_.cautiousStep, problem_.longestStep / 3);
    while (!exhausted() && !branch.closed) {
        auto next = stepFrom(here, length);
        if (!next) {
            length /= 2;
            if (length > cornerLength / 100) continue;
            // Equations often end at an edge of the region, and then nothing is lost.
            if (problem_.inside(moved(here.z, 1e-4, here.tangent))) branch.deadEnds.push_back(here);
            return;
        }
        // It must come back from behind: the first steps may all be within `samePoint` of home.
        branch.closed = points.size() > 8 && dot(next->tangent, home.tangent) > 0.9 &&
                        dot(moved(here.z, -1, home.z), home.tangent) < 0 &&
                        onSegment(here.z, next->z, home.z);
        if (branch.closed) next = home;
        const size_t known = points.size();
        findChanges(here, *next, here, *next, branch);
        if (!problem_.inside(next->z)) {
            // The last stretch keeps the signs that it has inside.
            while (points.size() > known && !problem_.inside(points.back().z)) points.pop_back();
            Node edge = points.back();
            const auto along = [&](double fraction) { return solutionBetween(edge.z, next->z, fraction); };
            const int halvings = std::ilogb(2 * length / problem_.finestStep);
            const Boundary exit =
                bisect([&](double at) { return problem_.inside(along(at)); }, {0, 1}, halvings);
            edge.z = along(exit.inside);
            return points.push_back(std::move(edge));
        }
        points.push_back(*next);
        length = nextLength(here, *next);
        here = std::move(*next);
    }
}

Branch Continuation::follow(const Vector& z, const Vector& heading) {
    auto start = pointAt(z, heading);
    if (!start) return {};
    Branch forwards{{*start}};
    extend(forwards);
    if (forwards.closed) return forwards;

    for (double& component : start->tangent) component = -component;
    Branch branch{{*start}, std::move(forwards.changes), false, std::move(forwards.deadEnds)};
    extend(branch);
    std::ranges::reverse(branch.points);
    if (!branch.closed)
        branch.points.insert(branch.points.end(), forwards.points.begin() + 1, forwards.points.end());
    return branch;
}

}  // namespace retrato
