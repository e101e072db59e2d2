#include <algorithm>

#include "core/epidemic/infections.h"
#include "core/numeric/digraph.h"

namespace retrato {
namespace {

/// Those who catch the infection and have not come from an earlier such class, as the vaccinated and the
/// recovered have.
std::vector<bool> susceptiblesOf(const Model& model, const Digraph& next) {
    const auto infected = [&](int i) { return model.variables[i].infected; };
    std::vector<bool> susceptible(next.size());
    std::vector<bool> derived(next.size());
    for (int i = 0; i < model.size(); ++i) {
        if (infected(i) || derived[i] || std::ranges::none_of(next[i], infected)) continue;
        susceptible[i] = true;
        const std::vector<bool> reached = reachedFrom(next, {i});
        for (int j = 0; j < model.size(); ++j) derived[j] = derived[j] || reached[j];
    }
    return susceptible;
}

/// The total that a variable belongs to, or −1, and its weight there.
struct Membership {
    int total = -1;
    double weight = 1;
};

std::vector<Membership> memberships(const Model& model) {
    std::vector<Membership> result(model.size());
    for (int k = static_cast<int>(model.totals.size()) - 1; k >= 0; --k) {
        const Total& total = model.totals[k];
        for (size_t i = 0; i < total.variables.size(); ++i)
            result[total.variables[i]] = {k, total.weights[i]};
    }
    return result;
}

/// A member of a total that no passage joins to a susceptible still belongs to that population.
void adoptStrays(const Model& model, const Total& total, std::vector<std::vector<int>>& homes) {
    for (const int stray : total.variables) {
        if (!homes[stray].empty()) continue;
        const Variable& variable = model.variables[stray];
        const auto housed = std::ranges::find_if(total.variables, [&](int i) {
            return model.variables[i].region == variable.region && !homes[i].empty();
        });
        const auto uninfected = std::ranges::find_if(total.variables, [&](int i) {
            return model.variables[i].region == variable.region && !model.variables[i].infected;
        });
        if (housed != total.variables.end()) {
            homes[stray] = homes[*housed];
        } else if (uninfected != total.variables.end()) {
            homes[stray] = {*uninfected};
        }
    }
}

}  // namespace

std::vector<std::vector<int>> homesOf(const Model& model, const std::vector<Passage>& passages) {
    const std::vector<Membership> member = memberships(model);
    Digraph next(model.size());
    for (const auto& [from, to] : passages) {
        if (member[from].total == member[to].total) next[from].push_back(to);
    }
    const std::vector<bool> susceptible = susceptiblesOf(model, next);
    std::vector<std::vector<int>> homes(model.size());
    for (int i = 0; i < model.size(); ++i) {
        if (!susceptible[i]) continue;
        const std::vector<bool> reached = reachedFrom(next, {i});
        for (int j = 0; j < model.size(); ++j) {
            if (j == i || (reached[j] && !susceptible[j])) homes[j].push_back(i);
        }
    }
    for (const std::vector<int>& population : weakComponents(next)) {
        const auto first = std::ranges::find_if(population, [&](int i) { return susceptible[i]; });
        for (const int i : population) {
            if (first != population.end() && homes[i].empty()) homes[i] = {*first};
        }
    }
    for (const Total& total : model.totals) adoptStrays(model, total, homes);
    return homes;
}

Vector returnedHome(const Model& model, const Infections& infections, const Vector& start,
                    const Vector& amounts) {
    const std::vector<Membership> member = memberships(model);
    Vector result(amounts.size());
    for (int i = 0; i < model.size(); ++i) {
        const std::vector<int>& homes = infections.homes[i];
        if (homes.empty() && !model.variables[i].infected) result[i] = amounts[i];
        double present = 0;
        for (const int home : homes) present += start[home];
        for (const int home : homes) {
            const double fraction = present > 0 ? start[home] / present : (home == homes.front() ? 1 : 0);
            result[home] += fraction * amounts[i] * member[i].weight / member[home].weight;
        }
    }
    return result;
}

}  // namespace retrato
