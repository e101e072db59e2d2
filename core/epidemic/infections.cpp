#include "core/epidemic/infections.h"

#include <algorithm>

#include "core/epidemic/faults.h"
#include "core/epidemic/terms.h"
#include "core/expression/derivative.h"
#include "core/model/per_model.h"

namespace retrato {
namespace {

/// A coefficient for each infected variable that has one.
using Row = std::map<int, Expr>;

class InfectionReader {
public:
    InfectionReader(const Model& model, Infections& result)
        : model_(model), result_(result), graph_(result.graph) {}

    void read() {
        for (int i = 0; i < model_.size(); ++i) {
            const Expr rate = model_.variables[i].rate;
            result_.change.push_back(model_.discrete ? graph_.subtract(rate, graph_.variable(i)) : rate);
        }
        const RateTerms terms = rateTermsOf(model_, graph_);
        for (const int i : terms.tooLong) {
            if (isInfected(i) && !model_.variables[i].incidence)
                result_.fault = {EpidemicFault::TooManyTerms, {}, {model_.variables[i].name}};
        }
        const NewInfections found = newInfectionsOf(model_, graph_, terms);
        result_.healthy = withoutInfection(result_.change);
        for (const int i : result_.infected) {
            result_.unprompted.push_back(std::exchange(result_.healthy[i], Graph::zero));
            result_.incidence.push_back(model_.variables[i].incidence.value_or(found.into[i]));
        }
        const std::vector<Expr> transfers = transfersOf(terms, found);
        result_.linear = block(slopes(result_.incidence), slopes(transfers));
        result_.perHead = block(perHead(result_.incidence), perHead(transfers));
        result_.roles = rolesOf(model_, graph_, terms, found, transmissions(), clearanceRates());
        if (!result_.fault && std::ranges::count(result_.incidence, Graph::zero) == std::ssize(transfers)) {
            result_.fault = Diagnostic{EpidemicFault::NoNewInfections};
        }
    }

private:
    bool isInfected(int variable) const { return variable >= 0 && model_.variables[variable].infected; }

    std::vector<Expr> withoutInfection(std::span<const Expr> roots) {
        return graph_.import(graph_, roots, [&](const Node& leaf) {
            return leaf.op == Op::Variable && isInfected(leaf.a) ? Graph::zero : -1;
        });
    }

    /// 𝒱 = ℱ − x'. Where it can, it sums what is left, since subtracting ℱ again would cost digits.
    std::vector<Expr> transfersOf(const RateTerms& terms, const NewInfections& found) {
        std::vector<Expr> sums(model_.size(), Graph::zero);
        for (const int i : result_.infected) {
            for (const RateTerm& term : terms.byVariable[i]) {
                if (!found.terms.contains(&term)) sums[i] = graph_.subtract(sums[i], term.value);
            }
        }
        for (const Flow& flow : model_.flows) {
            if (!isInfected(flow.from) || flow.to < 0) continue;
            sums[flow.from] = graph_.add(sums[flow.from], flow.rate);
            sums[flow.to] = graph_.subtract(sums[flow.to], flow.rate);
        }
        std::vector<Expr> transfers;
        for (const int i : result_.infected) {
            const std::optional<Expr>& stated = model_.variables[i].incidence;
            transfers.push_back(stated ? graph_.subtract(*stated, result_.change[i]) : sums[i]);
        }
        return transfers;
    }

    /// For each variable, those whose cases infect it.
    Digraph transmissions() const {
        Digraph from(model_.size());
        for (size_t k = 0; k < result_.linear.pattern.size(); ++k) {
            const auto [row, column] = result_.linear.pattern[k];
            if (result_.linear.entries[k] != Graph::zero)
                from[result_.infected[row]].push_back(result_.infected[column]);
        }
        return from;
    }

    /// The diagonal of V, by variable.
    std::vector<Expr> clearanceRates() const {
        std::vector<Expr> rates(model_.size(), Graph::zero);
        const auto& [pattern, entries] = result_.linear;
        for (size_t k = 0; k < pattern.size(); ++k) {
            if (pattern[k].row == pattern[k].column)
                rates[result_.infected[pattern[k].row]] = entries[pattern.size() + k];
        }
        return rates;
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
    return perModel<readInfections>(model);
}

}  // namespace retrato
