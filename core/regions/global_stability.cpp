#include "core/regions/global_stability.h"

#include <algorithm>
#include <cmath>

#include "core/epidemic/infections.h"
#include "core/epidemic/lyapunov.h"

namespace retrato {
namespace {

/// The compartments and the rates of one region.
struct SirRegion {
    int s = 0;
    int i = 0;
    int r = 0;
    double heads = 0;
    double contact = 0;
    double turnover = 0;
    double removal = 0;
};

/// Adds travel to the change of each region's `member`.
void addTravel(const Mobility& mobility, const std::vector<SirRegion>& regions, int SirRegion::* member,
               const Vector& state, Vector& change) {
    for (const Link& link : mobility.links) {
        const double flow = link.rate * state[regions[link.from].*member];
        change[regions[link.from].*member] -= flow;
        change[regions[link.to].*member] += flow;
    }
}

/// Empty unless the model is SIR of the form that the theorems are about.
std::vector<SirRegion> sirRegionsOf(const System& system, const NextGeneration& threshold,
                                    const Mobility& mobility) {
    const int count = static_cast<int>(system.model().regions.size());
    const Roles& roles = infectionsOf(system.modelPtr())->roles;
    if (system.size() != 3 * count || std::ssize(threshold.infected) != count) return {};
    std::vector<SirRegion> regions;
    Vector recovered(system.size());
    for (int k = 0; k < count; ++k) {
        const int i = threshold.infected[k];
        if (roles.homes[i].size() != 1) return {};
        const int s = roles.homes[i][0];
        const SirRegion& region = regions.emplace_back(SirRegion{
            s, i, 9 * k + 3 - s - i, threshold.diseaseFree[s], threshold.f(k, k), 0, threshold.v(k, k)});
        recovered[region.r] = region.heads;
    }
    const Vector births = system.rate()(recovered);
    for (SirRegion& region : regions) region.turnover = births[region.s] / region.heads;
    for (const Link& link : mobility.links) regions[link.from].removal -= link.rate;

    for (const double scatter : {0.618, 0.414}) {
        Vector state(system.size());
        Vector wanted(system.size());
        for (const SirRegion& region : regions) {
            const double s = state[region.s] =
                region.heads * (0.1 + 0.4 * std::fmod(scatter * (region.s + 1), 1));
            const double i = state[region.i] =
                region.heads * (0.1 + 0.3 * std::fmod(scatter * (region.i + 1), 1));
            state[region.r] = region.heads - s - i;
            const double infections = region.contact * s * i / region.heads;
            wanted[region.s] = region.turnover * (region.heads - s) - infections;
            wanted[region.i] = infections - region.removal * i;
        }
        addTravel(mobility, regions, &SirRegion::s, state, wanted);
        addTravel(mobility, regions, &SirRegion::i, state, wanted);
        for (const SirRegion& region : regions) wanted[region.r] = -wanted[region.s] - wanted[region.i];
        const Vector change = system.rate()(state);
        if (!(maxNorm(moved(change, -1, wanted)) <= 1e-8 * maxNorm(wanted))) return {};
    }
    const auto renewed = [](const SirRegion& region) { return region.turnover > 0 && region.contact > 0; };
    return std::ranges::all_of(regions, renewed) ? regions : std::vector<SirRegion>();
}

}  // namespace

std::optional<GlobalStability> globalStabilityOf(const System& system, const NextGeneration& threshold,
                                                 const RegionalOutlook& outlook) {
    const Mobility mobility = mobilityOf(system);
    if (!mobility.irreducible() || mobility.varies || !hasFixedField(system) || !threshold.r0) return {};
    const std::vector<SirRegion> regions = sirRegionsOf(system, threshold, mobility);
    if (regions.empty()) return {};
    const auto candidate = suggestLyapunov(system, threshold, outlook.endemic.value_or(Vector()));
    if (!candidate) return {};
    GlobalStability result;
    for (const SirRegion& region : regions) result.weights.push_back(candidate->weights[region.i]);
    if (candidate->form == LyapunovCandidate::Form::Linear) {
        result.verdict = GlobalStability::Verdict::DiseaseFree;
        return result;
    }
    const Vector& x = candidate->equilibrium;
    const Vector& v = result.weights;
    Vector carried(regions.size());
    for (const Link& link : mobility.links) carried[link.from] += link.rate * (v[link.to] - v[link.from]);
    bool proportional = true;
    for (int k = 0; k < std::ssize(regions); ++k) {
        const SirRegion& region = regions[k];
        if (v[k] * (region.contact * x[region.i] / region.heads + region.turnover) < carried[k])
            result.failing.push_back(k);
        proportional = proportional &&
                       std::abs(x[region.s] * x[regions[0].i] / (x[region.i] * x[regions[0].s]) - 1) < 1e-9;
    }
    if (proportional) result.failing.clear();
    if (result.failing.empty()) result.verdict = GlobalStability::Verdict::Endemic;
    return result;
}

}  // namespace retrato
