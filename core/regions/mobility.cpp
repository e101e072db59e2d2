#include "core/regions/mobility.h"

#include <map>

#include "core/numeric/digraph.h"

namespace retrato {
namespace {

void findLinks(const System& system, Mobility& mobility) {
    const std::vector<Move>& moves = system.model().moves;
    std::vector<Expr> expressions;
    for (const Move& move : moves) expressions.push_back(move.rate);
    const Function compiled = system.compile(expressions);
    const Vector rates = compiled(system.start(), system.timeSpan().low);
    std::map<std::pair<int, int>, double> sums;
    for (size_t k = 0; k < moves.size(); ++k) {
        if (rates[k] > 0 && moves[k].from != moves[k].to) sums[{moves[k].from, moves[k].to}] += rates[k];
        mobility.varies = mobility.varies || !compiled.graph().isConstant(compiled.expressions()[k]);
    }
    for (const auto& [ends, rate] : sums) mobility.links.push_back({ends.first, ends.second, rate});
}

/// Takes region k out of the network, sending whoever would have gone there straight on. Gives the rate
/// at which it is left; if that is 0, k stays as the last of an attractor.
double bypass(Matrix& rates, Vector& heads, std::vector<bool>& gone, int k) {
    std::vector<int> onward;
    double leaving = 0;
    for (int to = 0; to < rates.rows; ++to) {
        if (gone[to] || to == k || rates(k, to) == 0) continue;
        onward.push_back(to);
        leaving += rates(k, to);
    }
    if (leaving == 0) return 0;
    gone[k] = true;
    for (const int to : onward) heads[to] += heads[k] * rates(k, to) / leaving;
    heads[k] = 0;
    for (int from = k + 1; from < rates.rows; ++from) {
        if (rates(from, k) == 0) continue;
        for (const int to : onward) rates(from, to) += rates(from, k) * rates(k, to) / leaving;
    }
    return leaving;
}

}  // namespace

Mobility mobilityOf(const System& system) {
    Mobility mobility;
    findLinks(system, mobility);
    Digraph next(system.model().regions.size());
    for (const Link& link : mobility.links) next[link.from].push_back(link.to);
    mobility.components = strongComponents(next);
    const int count = static_cast<int>(mobility.components.size());
    mobility.componentOf.resize(next.size());
    for (int k = 0; k < count; ++k) {
        for (const int region : mobility.components[k]) mobility.componentOf[region] = k;
    }
    std::vector<bool> left(count);
    std::vector<bool> entered(count);
    for (const Link& link : mobility.links) {
        const int from = mobility.componentOf[link.from];
        const int to = mobility.componentOf[link.to];
        if (from != to) left[from] = entered[to] = true;
    }
    for (int k = 0; k < count; ++k) {
        if (!left[k]) mobility.attractors.push_back(k);
        if (left[k] && !entered[k]) mobility.sources.push_back(k);
    }
    return mobility;
}

// By state reduction (Grassmann, Taksar and Heyman 1985), which never subtracts and so loses no digits.
Vector settle(const Mobility& mobility, const Vector& heads) {
    const int size = static_cast<int>(heads.size());
    Matrix rates(size, size);
    for (const Link& link : mobility.links) rates(link.from, link.to) = link.rate;
    Vector gathered = heads;
    Vector leaving(size);
    std::vector<bool> gone(size);
    for (int k = 0; k < size; ++k) leaving[k] = bypass(rates, gathered, gone, k);

    Vector settled(size);
    Vector weight(mobility.components.size());
    Vector population(mobility.components.size());
    for (int k = size - 1; k >= 0; --k) {
        if (!gone[k]) settled[k] = 1;
        for (int from = k + 1; gone[k] && from < size; ++from)
            settled[k] += settled[from] * rates(from, k) / leaving[k];
        weight[mobility.componentOf[k]] += settled[k];
        population[mobility.componentOf[k]] += gathered[k];
    }
    for (int k = 0; k < size; ++k) {
        if (settled[k] > 0)
            settled[k] *= population[mobility.componentOf[k]] / weight[mobility.componentOf[k]];
    }
    return settled;
}

}  // namespace retrato
