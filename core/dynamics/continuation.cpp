#include "core/dynamics/continuation.h"

#include <algorithm>
#include <cmath>

#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr double sharpestBend = 0.12;  // radians in one step
constexpr double edgeSlack = 1e-11;    // a branch may run along an edge of the box
constexpr double cornerLength = 1e-7;  // a bend that stays sharp in so short a step is a corner
constexpr int smallSystem = 24;        // above it eigenvalues are dear, and only the leading ones are watched

void judgeSpectrum(const Family& family, Station& station) {
    Matrix square = squarePart(station.jacobian);
    for (int i = 0; family.iterated() && i < square.rows; ++i) square(i, i) += 1;
    station.eigenvalues = eigenvalues(square);
    const auto growthOf = [&](Complex value) {
        return family.iterated() ? std::abs(value) - 1 : value.real();
    };
    std::ranges::stable_sort(station.eigenvalues, std::greater(), growthOf);
    double radius = 0;
    for (const Complex value : station.eigenvalues) radius = std::max(radius, std::abs(value));
    for (const Complex value : station.eigenvalues) {
        const double rounding = family.precision() * std::abs(value) + 1e-15 * radius;
        station.growth.push_back(std::abs(growthOf(value)) > rounding ? growthOf(value) : 0);
        if (station.growth.back() > 0) ++station.unstable;
    }
}

}  // namespace

Tracer::Tracer(const Family& family) : family_(family) {
    const double size = family.size();
    const bool cheap = size <= smallSystem && !family.forced();
    longest_ = cheap ? 0.01 : size <= 100 ? 0.03 : 0.15;
    cautious_ = cheap ? 1e-6 : size <= 100 ? 1e-3 : 0.05;
    finest_ = family.forced() ? 1e-8 : cheap ? 1e-14 : 1e-9;
    // Eigenvalues cost the cube of the size; this comes to a few seconds in all.
    stationsLeft_ =
        family.forced() ? 3000 : std::lround(std::clamp(2e9 / std::pow(size + 20, 3), 100.0, 2e5));
}

std::optional<Station> Tracer::stationAt(const Vector& z, const Vector& heading) {
    --stationsLeft_;
    auto local = family_.at(z);
    if (!local) return {};
    // Exactly at a branch point there are two tangents, and the heading tells which is meant.
    const Vector tangent =
        solveBordered(local->jacobian, heading, Vector(family_.size()), 1).value_or(heading);
    Station station{z, moved(Vector(z.size()), 1 / norm(tangent), tangent), std::move(local->jacobian)};
    judgeSpectrum(family_, station);
    return station;
}

std::optional<Station> Tracer::stepFrom(const Station& here, double length) {
    const Vector guess = moved(here.z, length, here.tangent);
    const auto z = family_.correct(guess, here.tangent);
    const bool corner = length < cornerLength;
    if (!z || distance(*z, guess) > (corner ? 1e3 : sharpestBend) * length) return {};
    auto next = stationAt(*z, here.tangent);
    if (next && !corner && distance(next->tangent, here.tangent) > sharpestBend) return {};
    return next;
}

double Tracer::nextLength(const Station& before, const Station& here) const {
    const double taken = distance(before.z, here.z);
    const double bend = distance(before.tangent, here.tangent);
    double length = std::min(longest_, taken * (bend < sharpestBend / 3 ? 2 : 1));
    for (size_t k = 0; k < (family_.size() > smallSystem ? 1 : here.growth.size()); ++k) {
        const double ahead = taken * here.growth[k] / (before.growth[k] - here.growth[k]);
        if (ahead > 0) length = std::min(length, std::max(0.6 * ahead, cautious_));
    }
    return std::max(length, cornerLength);
}

Vector Tracer::middleOf(const Vector& a, const Vector& b) const {
    const Vector middle = blend(a, b, 0.5);
    const auto z = family_.correct(middle, moved(b, -1, a));
    // Beside a branch point the chord is truer than the corrector, which may reach the other branch.
    return z && distance(*z, middle) < 0.1 * distance(a, b) ? *z : middle;
}

Vector Tracer::edgeBetween(Vector inner, Vector outer) const {
    for (int halving = 0; halving < 50 && distance(inner, outer) > finest_; ++halving) {
        Vector middle = middleOf(inner, outer);
        (family_.inside(middle, std::max(edgeSlack, family_.precision())) ? inner : outer) =
            std::move(middle);
    }
    return inner;
}

/// Bisects between `a` and `b`, which lie within the step from `first` to `last`.
void Tracer::findCrossings(const Station& a, const Station& b, const Station& first, const Station& last,
                           Track& track) {
    if (a.unstable == b.unstable) return;
    if (family_.size() > smallSystem && a.unstable > 0 && b.unstable > 0) return;
    if (distance(a.z, b.z) > finest_ * std::max(1.0, maxNorm(a.z)) && !exhausted()) {
        const auto middle = stationAt(middleOf(a.z, b.z), first.tangent);
        if (!middle) return;
        findCrossings(a, *middle, first, last, track);
        findCrossings(*middle, b, first, last, track);
        return;
    }
    track.stations.insert(track.stations.end(), {a, b});
    // At a pole or a corner of the equations, eigenvalues jump the edge without crossing it. That is a
    // bifurcation only if the branch turns back.
    const bool turns = first.tangent.back() * last.tangent.back() < 0;
    const double jump = distance(a.jacobian.values, b.jacobian.values);
    if (exhausted() || (!turns && jump > 0.25 * distance(first.jacobian.values, last.jacobian.values)))
        return;
    const Station& calmer = a.unstable < b.unstable ? a : b;
    const Station& wilder = a.unstable < b.unstable ? b : a;
    track.crossings.push_back({wilder, wilder.eigenvalues[calmer.unstable], turns, calmer.unstable == 0});
    track.crossings.back().at.tangent = first.tangent;
}

bool Tracer::onSegment(const Vector& a, const Vector& b, const Vector& z) const {
    const double close = 100 * std::max(family_.precision(), 1e-10);
    if (distance(a, z) < close || distance(b, z) < close) return true;
    const double fraction = fractionAlong(a, b, z);
    if (fraction < -0.02 || fraction > 1.02) return false;
    const Vector foot = blend(a, b, fraction);
    if (distance(foot, z) > sharpestBend * distance(a, b)) return false;
    const auto own = family_.correct(foot, moved(b, -1, a));
    return distance(own.value_or(foot), z) < close;
}

bool Tracer::covers(const Track& track, const Vector& z) const {
    for (size_t k = 1; k < track.stations.size(); ++k) {
        if (onSegment(track.stations[k - 1].z, track.stations[k].z, z)) return true;
    }
    return false;
}

void Tracer::run(Track& track) {
    const Station home = track.stations.front();
    Station here = home;
    double length = std::min(100 * cautious_, longest_ / 3);
    while (!exhausted()) {
        auto next = stepFrom(here, length);
        if (!next) {
            length /= 2;
            if (length > cornerLength / 100) continue;
            // Equations often end at an edge of the box, and then nothing is lost.
            if (family_.inside(moved(here.z, 1e-4, here.tangent), edgeSlack)) track.losses.push_back(here);
            return;
        }
        track.closed = track.stations.size() > 8 && dot(next->tangent, home.tangent) > 0.9 &&
                       onSegment(here.z, next->z, home.z);
        if (track.closed) next = home;
        const size_t known = track.stations.size();
        findCrossings(here, *next, here, *next, track);
        if (!family_.inside(next->z, std::max(edgeSlack, family_.precision()))) {
            // The last stretch keeps the stability that it has inside.
            while (track.stations.size() > known && !family_.inside(track.stations.back().z, 0))
                track.stations.pop_back();
            Station edge = track.stations.back();
            edge.z = edgeBetween(edge.z, next->z);
            track.stations.push_back(std::move(edge));
            return;
        }
        track.stations.push_back(*next);
        if (track.closed) return;
        length = nextLength(here, *next);
        here = std::move(*next);
    }
}

Track Tracer::trace(const Vector& z, const Vector& heading) {
    auto start = stationAt(z, heading);
    if (!start) return {};
    Track forwards{{*start}};
    run(forwards);
    if (forwards.closed) return forwards;

    for (double& component : start->tangent) component = -component;
    Track track{{*start}};
    run(track);
    std::ranges::reverse(track.stations);
    track.stations.insert(track.stations.end(), forwards.stations.begin() + 1, forwards.stations.end());
    track.crossings.insert(track.crossings.end(), forwards.crossings.begin(), forwards.crossings.end());
    track.losses.insert(track.losses.end(), forwards.losses.begin(), forwards.losses.end());
    return track;
}

}  // namespace retrato
