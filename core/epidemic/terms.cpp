#include "core/epidemic/terms.h"

#include <cmath>
#include <ranges>

namespace retrato {
namespace {

/// Products of sums grow exponentially, so each expression and the whole job have a limit.
constexpr size_t mostTerms = 4000;
constexpr long mostWork = 1'000'000;

class Expander {
public:
    explicit Expander(Graph& graph) : graph_(graph) {}

    std::vector<std::optional<Terms>> run(std::span<const Expr> roots) {
        const std::vector<Expr> order = graph_.reachable(roots);
        for (const Expr root : roots) done_[root];
        for (const Expr e : order | std::views::reverse) {
            if (!done_.contains(e)) continue;
            for (const Expr operand : openedOperands(e)) done_[operand];
        }
        for (auto& [e, terms] : done_) terms = expand(e);
        std::vector<std::optional<Terms>> result;
        for (const Expr root : roots) result.push_back(done_[root]);
        return result;
    }

private:
    /// The operands whose own terms are needed.
    std::vector<Expr> openedOperands(Expr e) const {
        if (!graph_.uses(e, Op::Variable)) return {};
        const Node node = graph_[e];
        switch (node.op) {
            case Op::Add:
            case Op::Subtract:
            case Op::Multiply:
            case Op::Scale: return {node.a, node.b};
            case Op::Negate:
            case Op::Square:
            case Op::Divide:
            case Op::Share: return {node.a};
            case Op::Select: return {node.b, node.c};
            default: return {};
        }
    }

    Terms whole(Expr e, int power = 1) {
        if (e == Graph::zero && power > 0) return {};
        if (graph_.uses(e, Op::Variable)) return {{Monomial{{e, power}}, Graph::one}};
        return {{Monomial(), power > 0 ? e : graph_.divide(Graph::one, e)}};
    }

    void add(Terms& sum, const Monomial& monomial, Expr coefficient) {
        ++work_;
        Expr& total = sum.try_emplace(monomial, Graph::zero).first->second;
        total = graph_.add(total, coefficient);
        if (total == Graph::zero) sum.erase(monomial);
    }

    std::optional<Terms> plus(std::optional<Terms> a, const std::optional<Terms>& b, bool negated = false) {
        if (!a || !b || a->size() + b->size() > mostTerms) return {};
        work_ += std::ssize(*a);
        for (const auto& [monomial, coefficient] : *b) {
            add(*a, monomial, negated ? graph_.negate(coefficient) : coefficient);
        }
        return a;
    }

    std::optional<Terms> times(const Terms& a, const Terms& b) {
        if (a.size() * b.size() > mostTerms) return {};
        Terms product;
        for (const auto& [left, leftCoefficient] : a) {
            for (const auto& [right, rightCoefficient] : b) {
                Monomial both = left;
                for (const auto& [factor, power] : right) {
                    both[factor] += power;
                    if (both[factor] == 0) both.erase(factor);
                }
                add(product, both, graph_.multiply(leftCoefficient, rightCoefficient));
            }
        }
        return product;
    }

    std::optional<Terms> expand(Expr e) {
        const std::vector<Expr> operands = openedOperands(e);
        if (operands.empty()) return whole(e);
        const std::optional<Terms>& first = done_[operands.front()];
        const std::optional<Terms>& last = done_[operands.back()];
        if (!first || !last || work_ > mostWork) return {};
        const Node node = graph_[e];
        switch (node.op) {
            case Op::Add: return plus(first, last);
            case Op::Subtract: return plus(first, last, true);
            case Op::Negate: return plus(Terms(), first, true);
            case Op::Divide:
            case Op::Share: return times(*first, whole(node.b, -1));
            case Op::Select:
                return plus(times(*first, whole(graph_.make(Op::Select, node.a, Graph::one, Graph::zero))),
                            times(*last, whole(graph_.make(Op::Select, node.a, Graph::zero, Graph::one))));
            default: return times(*first, *last);
        }
    }

    Graph& graph_;
    std::map<Expr, std::optional<Terms>> done_;
    long work_ = 0;
};

}  // namespace

std::vector<std::optional<Terms>> expandTerms(Graph& graph, std::span<const Expr> roots) {
    return Expander(graph).run(roots);
}

Expr termOf(Graph& graph, const Monomial& monomial, Expr coefficient) {
    Expr above = coefficient;
    Expr below = Graph::one;
    for (const auto& [factor, power] : monomial) {
        Expr& side = power > 0 ? above : below;
        const int times = std::abs(power);
        side =
            graph.multiply(side, times == 1 ? factor : graph.make(Op::Power, factor, graph.constant(times)));
    }
    return graph.divide(above, below);
}

Vector typicalParameters(const Model& model) {
    constexpr double nudge = 1e-3;
    Vector values;
    for (const Parameter& parameter : model.parameters) {
        const double jitter = 1 - nudge * (1 + std::fmod(0.618 * static_cast<double>(values.size()), 1));
        const double value = parameter.value != 0 ? parameter.value : nudge * parameter.range.width();
        values.push_back(value * jitter);
    }
    for (int i = 0; i < model.size(); ++i) values.push_back(1 + nudge * i);
    return values;
}

double typicalValue(const Graph& graph, Expr e, const Vector& parameters) {
    const std::vector<Expr> order = graph.reachable({&e, 1});
    const Vector moments =
        graph.uses(e, Op::Time) ? Vector{0.01, 0.37, 2.9, 11.3, 47.1, 203, 1e4} : Vector{0};
    std::map<Expr, double> values;
    double sum = 0;
    for (const double t : moments) {
        for (const Expr part : order) {
            const Node node = graph[part];
            values[part] = node.op == Op::Constant    ? node.value
                           : node.op == Op::Parameter ? parameters[node.a]
                           : node.op == Op::Time
                               ? t
                               : apply(node.op, values[node.a], values[node.b], values[node.c]);
        }
        sum += values[e];
    }
    return sum / static_cast<double>(moments.size());
}

}  // namespace retrato
