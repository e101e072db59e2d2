#include "core/epidemic/roles.h"

#include <algorithm>
#include <cmath>

#include "core/model/tallies.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

Digraph digraphOf(int size, const std::vector<Passage>& passages) {
    Digraph next(size);
    for (const auto& [from, to] : passages) next[from].push_back(to);
    return next;
}

class RoleReader {
public:
    RoleReader(const Model& model, const Graph& graph, const RateTerms& terms,
               const NewInfections& infections)
        : model_(model), graph_(graph), terms_(terms), infections_(infections), sinks_(sinksOf(model)) {
        roles_.of.assign(model.size(), Role::Other);
        roles_.homes.resize(model.size());
        roles_.totalOf.assign(model.size(), -1);
        roles_.weights.assign(model.size(), 1);
    }

    Roles read(const Digraph& infectors, const std::vector<Expr>& clearance) {
        readPassages();
        findSusceptibles();
        findTotals();
        findHomes();
        std::vector<int> caught;
        for (int i = 0; i < model_.size(); ++i) {
            if (infections_.into[i] != Graph::zero) caught.push_back(i);
        }
        const std::vector<bool> cases = reachedFrom(next_, caught);
        std::vector<bool> entered(model_.size());
        for (const Passage& passage : roles_.passages) entered[passage.to] = true;
        for (int i = 0; i < model_.size(); ++i) {
            const bool shed = !caught.empty() && !cases[i] && roles_.homes[i].empty();
            if (isInfected(i)) {
                roles_.of[i] = shed ? Role::Reservoir : Role::Host;
            } else if (!roles_.homes[i].empty() || entered[i]) {
                roles_.of[i] = Role::Host;
            } else if (sinks_[i]) {
                roles_.of[i] = Role::Tally;
            }
        }
        findVectors(infectors, clearance);
        return std::move(roles_);
    }

private:
    bool isInfected(int variable) const { return model_.variables[variable].infected; }

    /// Nobody passes from one declared total to another.
    void readPassages() {
        std::vector<const Total*> member(model_.size());
        for (const Total& total : model_.totals) {
            for (size_t k = 0; k < total.variables.size() && total.place.line > 0; ++k) {
                if (member[total.variables[k]] != nullptr) continue;
                member[total.variables[k]] = &total;
                roles_.weights[total.variables[k]] = total.weights[k];
            }
        }
        roles_.passages = passagesOf(model_, graph_, terms_);
        roles_.passages.insert(roles_.passages.end(), infections_.passages.begin(),
                               infections_.passages.end());
        std::erase_if(roles_.passages,
                      [&](const Passage& passage) { return member[passage.from] != member[passage.to]; });
        next_ = digraphOf(model_.size(), roles_.passages);
    }

    /// Those who catch the infection and have not come from an earlier such class, as the vaccinated and the
    /// recovered have.
    void findSusceptibles() {
        std::vector<bool> derived(model_.size());
        for (int i = 0; i < model_.size(); ++i) {
            if (isInfected(i) || derived[i] ||
                std::ranges::none_of(next_[i], [&](int to) { return isInfected(to); }))
                continue;
            const std::vector<bool> reached = reachedFrom(next_, {i});
            std::vector<int>& own = descendants_[i];
            for (int j = 0; j < model_.size(); ++j) {
                if (reached[j]) own.push_back(j);
                derived[j] = derived[j] || reached[j];
            }
        }
    }

    /// Whether a variable changes as a population does. It may hold a class that has no equation.
    bool isSizeOf(int variable, int susceptible, const std::vector<int>& members) const {
        const auto isMember = [&](int i) { return std::ranges::binary_search(members, i); };
        Graph healthy;
        const auto changeOf = [&](int i) {
            const Expr rate = healthy.import(graph_, {&model_.variables[i].rate, 1}, [&](const Node& leaf) {
                if (leaf.op != Op::Variable) return -1;
                return leaf.a == variable || leaf.a == susceptible ? Graph::one
                       : isMember(leaf.a)                          ? Graph::zero
                                                                   : -1;
            })[0];
            return typicalValue(model_, healthy, rate) -
                   (model_.discrete && (i == variable || i == susceptible) ? 1 : 0);
        };
        double living = 0;
        double all = 0;
        for (const int i : members) (sinks_[i] ? all : living) += changeOf(i);
        const double own = changeOf(variable);
        const auto equal = [&](double sum) { return std::abs(sum - own) <= 1e-9 * std::abs(own) + 1e-15; };
        if (!equal(living) && !equal(living + all)) return false;
        if (own != 0) return true;
        // In a closed population, it loses those who die of the disease, and divides the contacts.
        const auto dies = [&](const RateTerm& term) {
            const Node node = graph_[term.varying.empty() ? Graph::zero : term.varying[0].atom];
            return !term.gain() && term.varying.size() == 1 && node.op == Op::Variable && isMember(node.a);
        };
        const std::vector<RateTerm>& terms = terms_.byVariable[variable];
        return !terms.empty() && std::ranges::all_of(terms, dies) && dividesContacts(variable, susceptible);
    }

    bool dividesContacts(int variable, int susceptible) const {
        return std::ranges::any_of(graph_.reachable({&model_.variables[susceptible].rate, 1}), [&](Expr e) {
            const Node node = graph_[e];
            return (node.op == Op::Divide || node.op == Op::Share) && graph_[node.b].op == Op::Variable &&
                   graph_[node.b].a == variable;
        });
    }

    void findTotals() {
        std::vector<bool> member(model_.size());
        for (const auto& population : descendants_) {
            for (const int i : population.second) member[i] = true;
        }
        for (int i = 0; i < model_.size(); ++i) {
            if (member[i] || sinks_[i] || isInfected(i)) continue;
            for (const auto& [susceptible, members] : descendants_) {
                if (model_.variables[susceptible].region != model_.variables[i].region ||
                    roles_.totalOf[susceptible] >= 0 || !isSizeOf(i, susceptible, members))
                    continue;
                roles_.of[i] = Role::Total;
                for (const int j : members) roles_.totalOf[j] = i;
                break;
            }
        }
        std::erase_if(roles_.passages, [&](const Passage& passage) {
            return roles_.of[passage.from] == Role::Total || roles_.of[passage.to] == Role::Total;
        });
        next_ = digraphOf(model_.size(), roles_.passages);
    }

    void findHomes() {
        std::vector<std::vector<int>>& homes = roles_.homes;
        for (const auto& [susceptible, members] : descendants_) {
            for (const int i : members) {
                if (i == susceptible || !descendants_.contains(i)) homes[i].push_back(susceptible);
            }
        }
        for (const std::vector<int>& population : weakComponents(next_)) {
            const auto first =
                std::ranges::find_if(population, [&](int i) { return descendants_.contains(i); });
            for (const int i : population) {
                if (first != population.end() && homes[i].empty()) homes[i] = {*first};
            }
        }
        // A sum that was only found may be an accident of the numbers, or hold a tally.
        for (const Total& total : model_.totals) {
            const bool plain =
                std::ranges::count(total.weights, 1) == std::ssize(total.weights) &&
                std::ranges::none_of(total.variables, [&](int i) { return sinks_[i] && homes[i].empty(); });
            if (total.place.line > 0 || plain) adoptStrays(total);
        }
    }

    /// A member of a total that no passage joins to a susceptible still belongs to that population.
    void adoptStrays(const Total& total) {
        for (const int stray : total.variables) {
            if (!roles_.homes[stray].empty()) continue;
            const auto near = [&](int i) {
                return model_.variables[i].region == model_.variables[stray].region;
            };
            const auto housed = std::ranges::find_if(
                total.variables, [&](int i) { return near(i) && !roles_.homes[i].empty(); });
            const auto uninfected =
                std::ranges::find_if(total.variables, [&](int i) { return near(i) && !isInfected(i); });
            if (housed != total.variables.end()) {
                roles_.homes[stray] = roles_.homes[*housed];
            } else if (uninfected != total.variables.end()) {
                roles_.homes[stray] = {*uninfected};
            }
        }
    }

    /// How much a population looks like hosts, by the names of its infected, then by having a class that has
    /// recovered, then by how long its cases last.
    std::tuple<int, bool, double> hostlikeness(const std::vector<int>& population,
                                               const std::vector<Expr>& clearance) const {
        std::tuple<int, bool, double> score{0, false, 0};
        auto& [named, recovers, duration] = score;
        for (const int i : population) {
            if (!isInfected(i)) continue;
            const char last =
                static_cast<char>(std::tolower(static_cast<unsigned char>(model_.variables[i].base.back())));
            if (last == 'h' || last == 'v') named = last == 'h' ? 1 : -1;
            recovers = recovers || std::ranges::any_of(next_[i], [&](int to) {
                           return !isInfected(to) && !descendants_.contains(to);
                       });
            duration += 1 / typicalValue(model_, graph_, clearance[i]);
        }
        return score;
    }

    /// Numbered groups, and the two sexes, are all hosts.
    bool namesAGroup(int variable) const {
        const char last = model_.variables[variable].base.back();
        return (last >= '0' && last <= '9') || last == 'f' || last == 'F';
    }

    /// Vectors do not infect each other, and are infected by a population that looks more like hosts.
    void findVectors(const Digraph& infectors, const std::vector<Expr>& clearance) {
        const std::vector<std::vector<int>> populations = weakComponents(next_);
        std::vector<int> populationOf(model_.size());
        for (int k = 0; k < std::ssize(populations); ++k) {
            for (const int i : populations[k]) populationOf[i] = k;
        }
        for (const std::vector<int>& population : populations) {
            std::set<int> sources;
            bool selfSustained = false;
            bool group = false;
            for (const int i : population) {
                for (const int source : infectors[i]) {
                    const auto alike = [&](int j) {
                        return model_.variables[j].base == model_.variables[source].base;
                    };
                    selfSustained = selfSustained || std::ranges::any_of(population, alike);
                    group = group || namesAGroup(i) || namesAGroup(source);
                    if (roles_.of[source] != Role::Reservoir) sources.insert(populationOf[source]);
                }
            }
            if (selfSustained || sources.empty()) continue;
            const auto own = hostlikeness(population, clearance);
            const auto outranks = [&](int k) {
                const auto other = hostlikeness(populations[k], clearance);
                if (std::get<0>(other) != std::get<0>(own) || std::get<1>(other) != std::get<1>(own))
                    return other > own;
                return !group && !std::get<1>(own) &&
                       (other > own || (other == own && populations[k][0] < population[0]));
            };
            if (std::ranges::all_of(sources, outranks)) {
                for (const int i : population) roles_.of[i] = Role::Vector;
            }
        }
    }

    const Model& model_;
    const Graph& graph_;
    const RateTerms& terms_;
    const NewInfections& infections_;
    std::vector<bool> sinks_;
    Roles roles_;
    Digraph next_;
    std::map<int, std::vector<int>> descendants_;  // of each susceptible, itself included
};

}  // namespace

Roles rolesOf(const Model& model, const Graph& graph, const RateTerms& terms, const NewInfections& infections,
              const Digraph& infectors, const std::vector<Expr>& clearance) {
    return RoleReader(model, graph, terms, infections).read(infectors, clearance);
}

Vector returnedHome(const Roles& roles, const Vector& start, const Vector& amounts) {
    Vector result(amounts.size());
    for (size_t i = 0; i < amounts.size(); ++i) {
        const std::vector<int>& homes = roles.homes[i];
        const bool healthy =
            roles.of[i] == Role::Tally || roles.of[i] == Role::Total || roles.of[i] == Role::Other;
        if (healthy) result[i] = amounts[i];
        double present = 0;
        for (const int home : homes) present += start[home];
        for (const int home : homes) {
            const double fraction = present > 0 ? start[home] / present : (home == homes.front() ? 1 : 0);
            result[home] += fraction * amounts[i] * roles.weights[i] / roles.weights[home];
        }
    }
    for (size_t i = 0; i < amounts.size(); ++i) {
        if (roles.totalOf[i] >= 0 && roles.homes[i] == std::vector{static_cast<int>(i)})
            result[i] = amounts[roles.totalOf[i]];
    }
    return result;
}

}  // namespace retrato
