#include <algorithm>

#include "core/epidemic/roles.h"

namespace retrato {

std::vector<int> likelyInfected(const Model& model) {
    constexpr int mostVariables = 200;
    if (!model.infected().empty() || model.size() > mostVariables) return {};
    Graph graph = model.graph;
    // Seen as equations, flows and terms are read alike.
    Model plain;
    plain.discrete = model.discrete;
    plain.parameters = model.parameters;
    plain.variables = model.variables;
    for (Variable& variable : plain.variables) variable.compartment = false;
    const RateTerms terms = rateTermsOf(plain, graph);

    struct Contact {
        int into;
        int with;
    };
    std::vector<Contact> contacts;
    std::vector<bool> catches(model.size());
    Digraph feeds(model.size());
    Digraph fedBy(model.size());
    for (const auto& [varying, like] : terms.byVarying) {
        std::vector<int> factors;
        for (const AtomPower& part : varying) {
            if (part.exponent > 0)
                std::ranges::copy(graph.leaves(part.atom, Op::Variable), std::back_inserter(factors));
        }
        for (const RateTerm& gain : like) {
            if (!gain.gain()) continue;
            std::vector<int> losers;
            for (const RateTerm& loss : like) {
                if (!loss.gain() && loss.fixed == gain.fixed && loss.variable != gain.variable &&
                    std::ranges::count(factors, loss.variable) > 0)
                    losers.push_back(loss.variable);
            }
            for (const int factor : factors) {
                if (losers.size() == 1 && factor != losers[0]) {
                    contacts.push_back({gain.variable, factor});
                    catches[losers[0]] = true;
                }
                feeds[factor].push_back(gain.variable);
                fedBy[gain.variable].push_back(factor);
            }
        }
    }
    for (int i = 0; i < model.size(); ++i) {
        if (catches[i]) feeds[i] = fedBy[i] = {};
    }
    // Prey and predators, or a reaction, can have the very same form.
    const auto named = [&](const std::vector<bool>& among, std::string_view initials) {
        for (int i = 0; i < model.size(); ++i) {
            if (among[i] && initials.find(model.variables[i].name[0]) != std::string_view::npos) return true;
        }
        return false;
    };
    if (!named(catches, "SsTUu")) return {};
    // The infected lie on a way from a contact to a variable that makes such contacts.
    std::vector<bool> infected(model.size());
    for (const auto& [into, with] : contacts) {
        const std::vector<bool> after = reachedFrom(feeds, {into});
        const std::vector<bool> before = reachedFrom(fedBy, {with});
        std::vector<bool> way(model.size());
        for (int i = 0; i < model.size(); ++i) {
            way[i] = after[i] && before[i] && !catches[i];
            infected[i] = infected[i] || way[i];
        }
        if (way[into] && !named(after, "Ii")) return {};
    }
    if (!named(infected, "Ii")) return {};
    std::vector<int> found;
    for (int i = 0; i < model.size(); ++i) {
        if (infected[i] && model.variables[i].region <= 0) found.push_back(i);
    }
    return found;
}

}  // namespace retrato
