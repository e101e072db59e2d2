#include "core/epidemic/terms.h"

#include <algorithm>
#include <cmath>

#include "core/model/tallies.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

/// The halves of 1 − exp(−βI) or of 1 + b cos t mean nothing apart.
bool isInseparable(const Graph& graph, Expr e) {
    const Node node = graph[e];
    if (node.op != Op::Add && node.op != Op::Subtract) return false;
    if (!graph.uses(e, Op::Variable)) return graph.uses(e, Op::Time);
    const Op right = graph[node.b].op;
    return node.op == Op::Subtract && node.a == Graph::one && (right == Op::Exp || right == Op::Power);
}

bool divides(const Monomial& divisor, const Monomial& multiple) {
    return std::ranges::all_of(divisor, [&](const AtomPower& part) {
        const int other = degree(multiple, part.atom);
        return part.exponent > 0 ? other >= part.exponent : other <= part.exponent;
    });
}

/// Whether one term is exactly what the other takes away.
bool balances(const RateTerm& a, const RateTerm& b) {
    constexpr double rounding = 1e-12;
    return a.fixed == b.fixed && std::abs(a.typical + b.typical) <= rounding * std::abs(a.typical);
}

bool sharesCoefficient(const RateTerm& a, const RateTerm& b) {
    return std::ranges::any_of(a.fixed,
                               [&](const AtomPower& part) { return degree(b.fixed, part.atom) != 0; });
}

bool mentions(const Graph& graph, const RateTerm& term, int variable) {
    return std::ranges::any_of(term.varying, [&](const AtomPower& part) {
        const Node node = graph[part.atom];
        if (part.exponent < 0 || node.op == Op::Variable) return part.exponent > 0 && node.a == variable;
        return std::ranges::binary_search(graph.leaves(part.atom, Op::Variable), variable);
    });
}

/// Matches the gains and the losses that vary with the state in one way.
void matchLikeTerms(const Model& model, const Graph& graph, const std::vector<RateTerm>& terms,
                    const std::vector<bool>& sinks, std::set<Passage>& passages) {
    struct Claim {
        bool inexact;
        bool sink;
        double amount;  // negative, so that the greatest comes first
        Passage passage;
        auto operator<=>(const Claim&) const = default;
    };
    std::map<int, double> net;
    std::map<int, double> unclaimed;
    for (const RateTerm& term : terms) {
        net[term.variable] += term.typical;
        if (!term.gain() && mentions(graph, term, term.variable)) unclaimed[term.variable] -= term.typical;
    }
    std::set<Claim> claims;
    for (const RateTerm& loss : terms) {
        if (loss.gain() || !unclaimed.contains(loss.variable)) continue;
        // A virus that is used up in infecting a cell does not become the cell.
        const auto catches = [&](const RateTerm& other) {
            return !other.gain() && other.fixed == loss.fixed && !model.variables[other.variable].infected &&
                   unclaimed.contains(other.variable);
        };
        if (model.variables[loss.variable].infected && std::ranges::any_of(terms, catches)) continue;
        for (const RateTerm& gain : terms) {
            if (!gain.gain() || !(net[gain.variable] > 0) || gain.variable == loss.variable) continue;
            const Variable& gainer = model.variables[gain.variable];
            const bool numeric = std::ranges::all_of(
                gain.fixed, [&](const AtomPower& part) { return graph.isConstant(part.atom); });
            // Shedding and progression have one form, and then only the name tells bacteria, water, virus or
            // pathogen from people. One who gains in proportion to itself is a predator.
            const bool likely =
                gainer.infected
                    ? sharesCoefficient(gain, loss) ||
                          std::string_view("BWVPbwv").find(gainer.name[0]) == std::string_view::npos
                    : (numeric || sharesCoefficient(gain, loss)) && !mentions(graph, gain, gain.variable);
            if (balances(gain, loss) || (likely && !gainer.compartment))
                claims.insert({!balances(gain, loss),
                               sinks[gain.variable],
                               -net[gain.variable],
                               {loss.variable, gain.variable}});
        }
    }
    constexpr double slack = 1e-9;
    std::set<Passage> granted;
    for (const Claim& claim : claims) {
        double& left = unclaimed[claim.passage.from];
        const bool fits = -claim.amount * (1 - slack) <= left || (!claim.inexact && !claim.sink);
        if (fits && granted.insert(claim.passage).second) left += claim.amount;
    }
    passages.merge(granted);
}

/// Tells new infections from the other terms of the infected equations.
class InfectionFinder {
public:
    InfectionFinder(const Model& model, Graph& graph, const RateTerms& terms)
        : model_(model), graph_(graph), terms_(terms) {}

    /// The gains that are new infections, and the losses that only lessen those: all of β(1 − p)SI.
    void search(int variable, NewInfections& found) {
        std::vector<const RateTerm*> contacts;
        std::vector<const RateTerm*> own;  // as in βI(1 − I), which is also the form of logistic growth
        bool fedOtherwise = false;
        for (const RateTerm& term : terms_.byVariable[variable]) {
            if (!term.gain() || term.varying.empty()) continue;
            const bool itself = term.varying == Monomial{{graph_.variable(variable), 1}};
            if (isContact(term)) {
                fedOtherwise = true;
                contacts.push_back(&term);
                for (const int from : catchersOf(term)) found.passages.push_back({from, variable});
            } else if (hasComplement(term)) {
                (itself ? own : contacts).push_back(&term);
            } else {
                fedOtherwise = fedOtherwise || !itself;
            }
        }
        const auto fills = [&](const Flow& flow) {
            return flow.to == variable && flow.from >= 0 && !flow.travel;
        };
        if (!own.empty() && !fedOtherwise && std::ranges::none_of(model_.flows, fills))
            contacts.insert(contacts.end(), own.begin(), own.end());
        for (const RateTerm& term : terms_.byVariable[variable]) {
            const auto belongs = [&](const RateTerm* contact) {
                return contact == &term || lessens(term, *contact);
            };
            if (std::ranges::none_of(contacts, belongs)) continue;
            found.into[variable] = graph_.add(found.into[variable], term.value);
            found.terms.insert(&term);
        }
    }

private:
    bool isInfected(int variable) const { return model_.variables[variable].infected; }

    /// Whether a term is 0 where the infected, or else the uninfected, all are.
    bool vanishesWithout(const RateTerm& term, bool infected) const {
        return std::ranges::any_of(term.varying, [&](const AtomPower& part) {
            const Node node = graph_[part.atom];
            if (part.exponent < 0 || node.op == Op::Variable)
                return part.exponent > 0 && isInfected(node.a) == infected;
            const Expr rest = graph_.import(graph_, {&part.atom, 1}, [&](const Node& leaf) {
                return leaf.op == Op::Variable && isInfected(leaf.a) == infected ? Graph::zero : -1;
            })[0];
            return typicalValue(model_, graph_, rest) == 0 && typicalValue(model_, graph_, part.atom) != 0;
        });
    }

    /// The other variables, infected or not, that have a term like this one, of the sign asked for.
    std::vector<int> others(const RateTerm& term, bool infected, bool gain, bool sameCoefficient) const {
        std::vector<int> found;
        for (const RateTerm& other : terms_.byVarying.at(term.varying)) {
            if (other.variable != term.variable && isInfected(other.variable) == infected &&
                other.gain() == gain && (!sameCoefficient || other.fixed == term.fixed) &&
                mentions(graph_, term, other.variable))
                found.push_back(other.variable);
        }
        return found;
    }

    /// Whether a gain comes from the uninfected, and not from another infected compartment.
    bool isContact(const RateTerm& gain) const {
        for (const bool exactly : {true, false}) {
            if (!others(gain, false, false, exactly).empty()) return true;
            if (!others(gain, true, false, exactly).empty()) return false;
        }
        return vanishesWithout(gain, false) && !lessensRemoval(gain);
    }

    /// Whether a gain is the second half of a loss such as τ(1 − M)I, in a variable that is fed otherwise.
    bool lessensRemoval(const RateTerm& gain) const {
        bool removal = false;
        bool fed = false;
        for (const RateTerm& other : terms_.byVariable[gain.variable]) {
            fed = fed || (other.gain() && other.varying != gain.varying);
            removal = removal || (!other.gain() && !other.fixed.empty() && divides(other.fixed, gain.fixed) &&
                                  other.varying != gain.varying && divides(other.varying, gain.varying));
        }
        return removal && fed;
    }

    std::vector<int> catchersOf(const RateTerm& gain) const {
        for (const bool exactly : {true, false}) {
            if (std::vector<int> losers = others(gain, false, false, exactly); !losers.empty()) return losers;
        }
        // In a map, the susceptible may be given as those who escape.
        std::vector<int> factors;
        for (const AtomPower& part : gain.varying) {
            const Node node = graph_[part.atom];
            if (node.op == Op::Variable && part.exponent > 0 && !isInfected(node.a))
                factors.push_back(node.a);
        }
        return factors.size() == 1 ? factors : std::vector<int>();
    }

    /// Whether a gain is the first half of βy(N − x), where the susceptible have no variable.
    bool hasComplement(const RateTerm& gain) const {
        if (!others(gain, true, false, true).empty() && !gain.fixed.empty()) return false;
        const Monomial saturated = gain.varying * Monomial{{graph_.variable(gain.variable), 1}};
        return std::ranges::any_of(terms_.byVariable[gain.variable], [&](const RateTerm& loss) {
            return divides(saturated, loss.varying) && lessens(loss, gain);
        });
    }

    bool lessens(const RateTerm& loss, const RateTerm& contact) const {
        // Crowding, as in kNI, takes the uninfected as well.
        if (loss.gain() || !others(loss, false, false, true).empty()) return false;
        if (!loss.varying.empty() && !vanishesWithout(loss, true) && vanishesWithout(loss, false))
            return true;
        const bool related = sharesCoefficient(contact, loss) ||
                             (contact.fixed.empty() && loss.varying != contact.varying) ||
                             !others(loss, false, true, true).empty();
        if (divides(contact.varying, loss.varying))
            return related || (loss.fixed.empty() && loss.varying != contact.varying &&
                               !vanishesWithout(contact, false));
        // βI(N − I) with N a variable.
        return sharesCoefficient(contact, loss) && degree(loss.varying, graph_.variable(loss.variable)) > 1;
    }

    const Model& model_;
    Graph& graph_;
    const RateTerms& terms_;
};

}  // namespace

std::vector<Expr> withBranchesSummed(Graph& graph, std::vector<Expr> roots) {
    std::unordered_map<Expr, Expr> copies{{-1, -1}};
    for (const Expr e : graph.reachable(roots)) {
        const Node node = graph[e];
        const auto branch = [&](Expr value, Expr yes, Expr no) {
            return graph.multiply(copies[value], graph.make(Op::Select, node.a, yes, no));
        };
        if (arity(node.op) == 0) {
            copies[e] = e;
        } else if (node.op == Op::Select &&
                   (graph.uses(node.b, Op::Variable) || graph.uses(node.c, Op::Variable))) {
            const Expr first = branch(node.b, Graph::one, Graph::zero);
            copies[e] = graph.add(first, branch(node.c, Graph::zero, Graph::one));
        } else {
            copies[e] = graph.make(node.op, copies[node.a], copies[node.b], copies[node.c]);
        }
    }
    for (Expr& root : roots) root = copies[root];
    return roots;
}

RateTerms rateTermsOf(const Model& model, Graph& graph) {
    std::vector<Expr> changes(model.size(), Graph::zero);
    for (int i = 0; i < model.size(); ++i) {
        const Variable& variable = model.variables[i];
        if (!variable.compartment)
            changes[i] = model.discrete ? graph.subtract(variable.rate, graph.variable(i)) : variable.rate;
    }
    for (const Flow& flow : model.flows) {
        if (flow.from < 0) changes[flow.to] = graph.add(changes[flow.to], flow.rate);
        if (flow.to < 0) changes[flow.from] = graph.subtract(changes[flow.from], flow.rate);
    }
    const auto sums = expand(graph, withBranchesSummed(graph, changes), [&](Expr e, bool inProduct) {
        return graph.isConstant(e) ? std::abs(graph[e].value) != 1 : inProduct && isInseparable(graph, e);
    });
    RateTerms terms;
    terms.byVariable.resize(model.size());
    std::unordered_map<Expr, double> typical;
    for (int i = 0; i < model.size(); ++i) {
        if (!sums[i]) terms.tooLong.push_back(i);
        for (const auto& [monomial, number] : sums[i].value_or(Polynomial())) {
            RateTerm term{.variable = i, .typical = number, .value = toExpr(graph, monomial, number)};
            for (const AtomPower& part : monomial) {
                const bool varies = graph.uses(part.atom, Op::Variable);
                (varies ? term.varying : term.fixed).push_back(part);
                if (varies) continue;
                if (!typical.contains(part.atom)) typical[part.atom] = typicalValue(model, graph, part.atom);
                term.typical *= std::pow(typical[part.atom], part.exponent);
            }
            terms.byVarying[term.varying].push_back(terms.byVariable[i].emplace_back(term));
        }
    }
    return terms;
}

std::vector<Passage> passagesOf(const Model& model, const Graph& graph, const RateTerms& terms) {
    std::set<Passage> passages;
    for (const Flow& flow : model.flows) {
        if (flow.from >= 0 && flow.to >= 0 && !flow.travel) passages.insert({flow.from, flow.to});
    }
    const std::vector<bool> sinks = sinksOf(model);
    for (const auto& like : terms.byVarying) matchLikeTerms(model, graph, like.second, sinks, passages);
    return {passages.begin(), passages.end()};
}

NewInfections newInfectionsOf(const Model& model, Graph& graph, const RateTerms& terms) {
    NewInfections found{std::vector<Expr>(model.size(), Graph::zero)};
    InfectionFinder finder(model, graph, terms);
    for (const int i : model.infected()) finder.search(i, found);
    for (const Flow& flow : model.flows) {
        if (flow.from >= 0 && flow.to >= 0 && !model.variables[flow.from].infected &&
            model.variables[flow.to].infected)
            found.into[flow.to] = graph.add(found.into[flow.to], flow.rate);
    }
    const auto hasNone = [&](int i) { return found.into[i] == Graph::zero && !model.variables[i].incidence; };
    if (!std::ranges::all_of(model.infected(), hasNone)) return found;
    // With no susceptibles at all, as in βI/(1 + M), the gains that the uninfected bear on are taken.
    for (const int i : model.infected()) {
        for (const RateTerm& term : terms.byVariable[i]) {
            const auto infected = [&](int j) { return model.variables[j].infected; };
            if (!term.gain() || std::ranges::all_of(graph.leaves(term.value, Op::Variable), infected))
                continue;
            found.into[i] = graph.add(found.into[i], term.value);
            found.terms.insert(&term);
        }
    }
    return found;
}

}  // namespace retrato
