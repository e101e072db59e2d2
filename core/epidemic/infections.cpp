#include "core/epidemic/infections.h"

#include <algorithm>
#include <mutex>

#include "core/epidemic/faults.h"
#include "core/expression/derivative.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

/// A coefficient for each infected variable that has one.
using Row = std::map<int, Expr>;

/// Writes if(c, a, b) as a sum of two terms, each with a factor that is 0 or 1.
std::vector<Expr> withBranchesSummed(Graph& graph, std::vector<Expr> roots) {
    std::map<Expr, Expr> copies{{-1, -1}};
    for (const Expr e : graph.reachable(roots)) {
        const Node node = graph[e];
        const auto branch = [&](Expr value, Expr yes, Expr no) {
            return graph.multiply(copies[value], graph.make(Op::Select, node.a, yes, no));
        };
        copies[e] = arity(node.op) == 0 || !graph.uses(e, Op::Variable) ? e
                    : node.op == Op::Select ? graph.add(branch(node.b, Graph::one, Graph::zero),
                                                        branch(node.c, Graph::zero, Graph::one))
                                            : graph.make(node.op, copies[node.a], copies[node.b]);
    }
    for (Expr& root : roots) root = copies[root];
    return roots;
}

class InfectionReader {
public:
    InfectionReader(const Model& model, Infections& result)
        : model_(model), result_(result), graph_(result.graph) {}

    void read() {
        for (int i = 0; i < model_.size(); ++i) {
            const Expr rate = model_.variables[i].rate;
            result_.change.push_back(model_.discrete ? graph_.subtract(rate, graph_.variable(i)) : rate);
        }
        incidence_.assign(model_.size(), Graph::zero);
        transfers_ = incidence_;
        readFlows();
        readEquations();
        result_.homes = homesOf(model_, result_.passages);
        result_.healthy = withoutInfection(result_.change);
        std::vector<Expr> transfers;
        for (const int i : result_.infected) {
            const Variable& variable = model_.variables[i];
            result_.unprompted.push_back(std::exchange(result_.healthy[i], Graph::zero));
            result_.incidence.push_back(variable.incidence.value_or(incidence_[i]));
            const bool byFlows = variable.compartment && !variable.incidence;
            transfers.push_back(byFlows ? transfers_[i]
                                        : graph_.subtract(result_.incidence.back(), result_.change[i]));
        }
        result_.linear = block(slopes(result_.incidence), slopes(transfers));
        result_.perHead = block(perHead(result_.incidence), perHead(transfers));
        if (!result_.fault && std::ranges::count(result_.incidence, Graph::zero) == std::ssize(transfers)) {
            result_.fault = Diagnostic{EpidemicFault::NoNewInfections};
        }
    }

private:
    bool isInfected(int variable) const { return variable >= 0 && model_.variables[variable].infected; }

    bool involvesUninfected(Expr e) const {
        return !std::ranges::all_of(graph_.leaves(e, Op::Variable), [&](int i) { return isInfected(i); });
    }

    std::vector<Expr> withoutInfection(std::span<const Expr> roots) {
        return graph_.import(graph_, roots, [&](const Node& leaf) {
            return leaf.op == Op::Variable && isInfected(leaf.a) ? Graph::zero : -1;
        });
    }

    void readFlows() {
        for (const Flow& flow : model_.flows) {
            if (flow.from >= 0 && flow.to >= 0 && !flow.travel)
                result_.passages.push_back({flow.from, flow.to});
            if (isInfected(flow.from)) transfers_[flow.from] = graph_.add(transfers_[flow.from], flow.rate);
            if (!isInfected(flow.to)) continue;
            // From outside, βSI is an infection, while shedding or infected births are not.
            if (flow.from >= 0 ? !isInfected(flow.from) : involvesUninfected(flow.rate)) {
                incidence_[flow.to] = graph_.add(incidence_[flow.to], flow.rate);
            } else {
                transfers_[flow.to] = graph_.subtract(transfers_[flow.to], flow.rate);
            }
        }
    }

    void readEquations() {
        std::vector<int> variables;
        std::vector<Expr> changes;
        for (int i = 0; i < model_.size(); ++i) {
            if (model_.variables[i].compartment) continue;
            variables.push_back(i);
            changes.push_back(result_.change[i]);
        }
        const auto isFixed = [&](Expr e, bool = false) { return !graph_.uses(e, Op::Variable); };
        const auto expanded = expand(graph_, withBranchesSummed(graph_, changes), isFixed);
        std::map<Monomial, std::vector<int>> losers;
        std::map<Monomial, std::vector<int>> gainers;
        for (size_t k = 0; k < variables.size(); ++k) {
            const int i = variables[k];
            const bool searched = isInfected(i) && !model_.variables[i].incidence;
            if (!expanded[k]) {
                if (searched) result_.fault = {EpidemicFault::TooManyTerms, {}, {model_.variables[i].name}};
                continue;
            }
            std::map<Monomial, Expr> terms;
            for (const auto& [whole, number] : *expanded[k]) {
                Monomial varying = whole;
                std::erase_if(varying, [&](const AtomPower& part) { return isFixed(part.atom); });
                terms[varying] =
                    graph_.add(terms[varying], toExpr(graph_, whole * power(varying, -1), number));
            }
            for (const auto& [monomial, coefficient] : terms) {
                if (coefficient == Graph::zero) continue;
                const bool gain = !(typicalValue(model_, graph_, coefficient) < 0);
                if (!monomial.empty()) (gain ? gainers : losers)[monomial].push_back(i);
                if (searched)
                    considerAsInfection(i, graph_.multiply(coefficient, toExpr(graph_, monomial)), gain);
            }
        }
        for (const auto& [monomial, froms] : losers) {
            for (const int from : froms) {
                for (const int to : gainers[monomial]) result_.passages.push_back({from, to});
            }
        }
    }

    /// The halves of S − S·exp(−βI) mean nothing apart, so a loss counts if it remains without infection.
    void considerAsInfection(int variable, Expr term, bool gain) {
        if (involvesUninfected(term) && (gain || withoutInfection({&term, 1}).front() != Graph::zero)) {
            incidence_[variable] = graph_.add(incidence_[variable], term);
        }
    }

    /// The derivatives of each root by the infected, where nobody is infected.
    std::vector<Row> slopes(std::span<const Expr> roots) {
        const std::vector<std::vector<Partial>> partials = gradients(graph_, roots);
        std::vector<Expr> flat;
        for (const auto& row : partials) {
            for (const Partial& partial : row) flat.push_back(partial.value);
        }
        flat = withoutInfection(flat);
        std::vector<Row> rows(roots.size());
        auto value = flat.begin();
        for (size_t i = 0; i < rows.size(); ++i) {
            for (const Partial& partial : partials[i]) {
                if (isInfected(partial.variable) && *value != Graph::zero) rows[i][partial.variable] = *value;
                ++value;
            }
        }
        return rows;
    }

    /// Each root as Σ coefficient · infected variable: βSI/N gives βS/N, with the infected still in N.
    std::vector<Row> perHead(std::span<const Expr> roots) {
        const std::vector<Expr> order = graph_.reachable(roots);
        const std::vector<Expr> remainders = withoutInfection(order);
        std::map<Expr, Row> rows;
        for (size_t k = 0; k < order.size(); ++k) {
            if (remainders[k] == Graph::zero) rows[order[k]] = perHeadOf(order[k], rows);
        }
        std::vector<Row> result;
        for (const Expr& root : roots) {
            result.push_back(rows.contains(root) ? rows[root] : slopes({&root, 1}).front());
        }
        return result;
    }

    Row perHeadOf(Expr e, const std::map<Expr, Row>& rows) {
        const Node node = graph_[e];
        if (node.op == Op::Constant) return {};
        if (node.op == Op::Variable) return {{node.a, Graph::one}};
        const bool first = rows.contains(node.a);
        const bool second = rows.contains(node.b);
        const bool product = node.op == Op::Multiply || node.op == Op::Scale;
        Row row = first ? rows.at(node.a) : Row();
        if ((node.op == Op::Add || node.op == Op::Subtract) && first && second) {
            for (const auto& [j, value] : rows.at(node.b)) row[j] = graph_.make(node.op, row[j], value);
        } else if (first &&
                   (product || node.op == Op::Divide || node.op == Op::Share || node.op == Op::Negate)) {
            for (auto& [j, value] : row) value = graph_.make(node.op, value, node.b);
        } else if (second && product) {
            for (const auto& [j, value] : rows.at(node.b)) row[j] = graph_.make(node.op, node.a, value);
        } else if (first && node.op == Op::Square) {
            for (auto& [j, value] : row) value = graph_.multiply(value, node.a);
        } else {
            row = slopes({&e, 1}).front();
        }
        return row;
    }

    SymbolicBlock block(std::vector<Row> f, std::vector<Row> v) const {
        const std::vector<int>& infected = result_.infected;
        SymbolicBlock result;
        std::vector<Expr> transfers;
        for (int row = 0; row < std::ssize(infected); ++row) {
            v[row].try_emplace(infected[row], Graph::zero);
            for (const auto& [variable, value] : f[row]) v[row].try_emplace(variable, Graph::zero);
            for (const auto& [variable, value] : v[row]) {
                const auto column = std::ranges::lower_bound(infected, variable) - infected.begin();
                result.pattern.push_back({row, static_cast<int>(column)});
                result.entries.push_back(f[row][variable]);
                transfers.push_back(value);
            }
        }
        result.entries.insert(result.entries.end(), transfers.begin(), transfers.end());
        return result;
    }

    const Model& model_;
    Infections& result_;
    Graph& graph_;
    std::vector<Expr> incidence_;  // of every variable, as the rules find it
    std::vector<Expr> transfers_;
};

std::shared_ptr<const Infections> readInfections(const Model& model) {
    auto result = std::make_shared<Infections>();
    result->graph = model.graph;
    result->infected = model.infected();
    InfectionReader(model, *result).read();
    if (result->infected.empty()) result->fault = Diagnostic{EpidemicFault::NoInfected};
    return result;
}

}  // namespace

std::shared_ptr<const Infections> infectionsOf(const ModelPtr& model) {
    static std::mutex mutex;
    static std::map<std::weak_ptr<const Model>, std::shared_ptr<const Infections>, std::owner_less<>> known;
    {
        const std::scoped_lock lock(mutex);
        if (const auto found = known.find(model); found != known.end()) return found->second;
    }
    std::shared_ptr<const Infections> infections = readInfections(*model);
    const std::scoped_lock lock(mutex);
    std::erase_if(known, [](const auto& entry) { return entry.first.expired(); });
    return known.try_emplace(model, std::move(infections)).first->second;
}

}  // namespace retrato
