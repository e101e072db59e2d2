#include "core/numeric/continuation.h"

#include <algorithm>

#include "core/numeric/points.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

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
    if (problem_.tests) point.tests = problem_.tests(point);
    point.positive =
        static_cast<int>(std::ranges::count_if(point.tests, [](double test) { return test > 0; }));
    return point;
}

std::optional<ContinuationPoint> Continuation::stepFrom(const Node& here, double length) {
    const Vector guess = moved(here.z, length, here.tangent);
    const bool tiny = length < problem_.cornerLength;
    const bool secant = !problem_.residual && !problem_.solver;
    const bool corner = tiny && !secant;  // a secant so short is all rounding
    const auto isNear = [&](const Vector& z) {
        return z != here.z && distance(z, guess) <= (corner ? 1e3 : problem_.sharpestBend) * length;
    };
    std::optional<Node> next;
    if (problem_.solver) {
        ++pointsTaken_;
        next = problem_.solver(guess, here.tangent, false);
    } else if (const auto z = correct(guess, here.tangent); z && isNear(*z)) {
        next = pointAt(*z, secant && !tiny ? moved(*z, -1, here.z) : here.tangent);
    }
    if (!next || !isNear(next->z)) return {};
    if (!corner && distance(next->tangent, here.tangent) > problem_.sharpestBend) return {};
    // A sign that changes without warning may be that of another branch, which runs close by.
    if (!problem_.smoothTests && next->positive != here.positive && length > 4 * problem_.cautiousStep)
        return {};
    return next;
}

double Continuation::nextLength(const Node& before, const Node& here) const {
    const double taken = distance(before.z, here.z);
    const double bend = distance(before.tangent, here.tangent);
    const double growth = problem_.smoothTests ? std::clamp(0.7 * problem_.sharpestBend / bend, 0.8, 2.0)
                          : bend < problem_.sharpestBend / 3 ? 2
                                                             : 1;
    double length = std::min(problem_.longestStep, taken * growth);
    for (size_t k = 0; k < here.tests.size() && !problem_.smoothTests; ++k) {
        const double ahead = taken * here.tests[k] / (before.tests[k] - here.tests[k]);
        if (ahead > 0) length = std::min(length, std::max(0.6 * ahead, problem_.cautiousStep));
    }
    return std::max(length, problem_.cornerLength);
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

ContinuationPoint Continuation::zeroOfTest(Node a, Node b, int test) {
    const Vector chord = moved(b.z, -1, a.z);
    const double negligible = problem_.finestStep * std::min(1.0, std::abs(a.tests[test] - b.tests[test]));
    Range bracket{0, 1};
    const auto testAt = [&](double fraction) {
        const Vector guess = blend(a.z, b.z, bracket.fraction(fraction));
        std::optional<Node> point;
        if (problem_.solver) {
            point = problem_.solver(guess, chord, true);
        } else {
            point = pointAt(solutionBetween(a.z, b.z, bracket.fraction(fraction)), chord);
        }
        if (!point) return 0.0;
        const double value = point->tests[test];
        const bool likeFirst = (value > 0) == (a.tests[test] > 0);
        (likeFirst ? bracket.low : bracket.high) = fraction;
        (likeFirst ? a : b) = std::move(*point);
        return std::abs(value) < negligible ? 0 : value;
    };
    bracketedRoot(testAt, {0, a.tests[test]}, {1, b.tests[test]}, problem_.finestStep);
    return std::abs(a.tests[test]) < std::abs(b.tests[test]) ? a : b;
}

void Continuation::findZeros(const Node& first, const Node& last, Branch& branch) {
    std::vector<SignChange> zeros;
    for (int test = 0; test < std::ssize(first.tests); ++test) {
        if (!(first.tests[test] * last.tests[test] < 0)) continue;
        Node at = zeroOfTest(first, last, test);
        // Through a pole or a jump, the test does not dwindle.
        const double size = std::max(std::abs(first.tests[test]), std::abs(last.tests[test]));
        const bool jumps = !(std::abs(at.tests[test]) < 0.01 * size);
        zeros.push_back({std::move(at), test, first.tangent.back() * last.tangent.back() < 0, jumps});
    }
    std::ranges::sort(zeros, {},
                      [&](const SignChange& zero) { return fractionAlong(first.z, last.z, zero.at.z); });
    for (SignChange& zero : zeros) {
        branch.points.push_back(zero.at);
        branch.changes.push_back(std::move(zero));
    }
}

bool Continuation::onSegment(const Vector& a, const Vector& b, const Vector& z) const {
    if (distance(a, z) < problem_.samePoint || distance(b, z) < problem_.samePoint) return true;
    const double fraction = fractionAlong(a, b, z);
    if (fraction < -0.02 || fraction > 1.02) return false;
    const Vector onChord = blend(a, b, fraction);
    if (distance(onChord, z) > problem_.sharpestBend * distance(a, b)) return false;
    return distance(correct(onChord, moved(b, -1, a)).value_or(onChord), z) < problem_.samePoint;
}

bool Continuation::covers(const Branch& branch, const Vector& z) const {
    const auto passes = [&](const Node& a, const Node& b) { return onSegment(a.z, b.z, z); };
    return std::ranges::adjacent_find(branch.points, passes) != branch.points.end();
}

void Continuation::extend(Branch& branch, double firstStep) {
    std::vector<Node>& points = branch.points;
    const Node home = points.front();
    Node here = home;
    double length = firstStep;
    while (!exhausted() && !branch.closed) {
        auto next = stepFrom(here, length);
        if (!next) {
            length /= 2;
            if (length > problem_.cornerLength / 100) continue;
            // Equations often end at an edge of the region, and then nothing is lost.
            if (problem_.inside(moved(here.z, 1e-4, here.tangent))) branch.deadEnds.push_back(here);
            return;
        }
        // It must come back from behind: the first steps may all be within `samePoint` of home.
        branch.closed = !problem_.solver && points.size() > 8 && dot(next->tangent, home.tangent) > 0.9 &&
                        dot(moved(here.z, -1, home.z), home.tangent) < 0 &&
                        onSegment(here.z, next->z, home.z);
        if (branch.closed) next = home;
        const size_t known = points.size();
        if (problem_.smoothTests) {
            findZeros(here, *next, branch);
        } else {
            findChanges(here, *next, here, *next, branch);
        }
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
        length = nextLength(here, *next);
        points.push_back(std::move(*next));
        if (problem_.revise && !problem_.revise(branch, length)) return;
        here = points.back();
    }
}

Branch Continuation::followOneWay(const Vector& z, const Vector& heading) {
    const auto start = pointAt(z, heading);
    if (!start) return {};
    Branch branch{{*start}};
    extend(branch, usualFirstStep());
    return branch;
}

Branch Continuation::follow(const Vector& z, const Vector& heading) {
    Branch forwards = followOneWay(z, heading);
    if (forwards.points.empty() || forwards.closed) return forwards;

    Node start = forwards.points.front();
    for (double& component : start.tangent) component = -component;
    Branch branch{{start}, std::move(forwards.changes), false, std::move(forwards.deadEnds)};
    extend(branch, usualFirstStep());
    std::ranges::reverse(branch.points);
    if (!branch.closed)
        branch.points.insert(branch.points.end(), forwards.points.begin() + 1, forwards.points.end());
    return branch;
}

}  // namespace retrato
