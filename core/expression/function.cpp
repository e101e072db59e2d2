#include "core/expression/function.h"

#include <algorithm>
#include <stdexcept>

#include "core/base/lazy.h"
#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/expression/tape.h"

namespace retrato {
namespace {

/// Variable i moves at the speed of variable i + `inputs`.
Graph::LeafMap alongSecondHalf(Graph& graph, int inputs) {
    return [&graph, inputs](const Node& leaf) {
        return leaf.op == Op::Variable && leaf.a < inputs ? graph.variable(leaf.a + inputs) : -1;
    };
}

}  // namespace

struct Function::Parts {
    Graph graph;
    std::vector<Expr> expressions;
    int inputs = 0;
    bool dependsOnTime = false;
    Lazy<Tape> tape;
    Lazy<SparseJacobian> jacobian;
    Lazy<Function> tangent;
    Lazy<Function> timeDerivative;
    Lazy<Function> alongLine;
};

Function::Function() {
    static const auto nothing = std::make_shared<Parts>();
    parts_ = nothing;
}

Function::Function(const Graph& graph, std::span<const Expr> expressions, int inputs,
                   const std::function<Expr(Graph&, const Node&)>& replace)
    : parts_(std::make_shared<Parts>()) {
    Graph& own = parts_->graph;
    parts_->inputs = inputs;
    parts_->expressions =
        own.import(graph, expressions, [&](const Node& leaf) { return replace ? replace(own, leaf) : -1; });
    for (const Expr e : own.reachable(parts_->expressions)) {
        const Node node = own[e];
        if (node.op == Op::Parameter || (node.op == Op::Variable && node.a >= inputs)) {
            throw std::logic_error("retrato::Function: a leaf has no value");
        }
        parts_->dependsOnTime = parts_->dependsOnTime || node.op == Op::Time;
    }
}

int Function::inputs() const { return parts_->inputs; }
int Function::outputs() const { return static_cast<int>(parts_->expressions.size()); }
bool Function::dependsOnTime() const { return parts_->dependsOnTime; }
const Graph& Function::graph() const { return parts_->graph; }
const std::vector<Expr>& Function::expressions() const { return parts_->expressions; }

const Tape& Function::tape() const {
    return parts_->tape.get([&] { return compileTape(graph(), expressions(), inputs()); });
}

Vector Function::operator()(std::span<const double> x, double t) const {
    if (x.size() < static_cast<size_t>(inputs())) throw std::logic_error("retrato::Function: too few inputs");
    Vector values(outputs());
    Evaluator (*this)(x.data(), t, values.data());
    return values;
}

const SparseJacobian& Function::jacobian() const {
    return parts_->jacobian.get([&] {
        Graph grown = graph();
        SparseJacobian result;
        std::vector<Expr> entries;
        int row = 0;
        for (const auto& gradient : gradients(grown, expressions())) {
            for (const Partial& partial : gradient) {
                result.pattern.push_back({row, partial.variable});
                entries.push_back(partial.value);
            }
            ++row;
        }
        result.values = Function(grown, entries, inputs());
        return result;
    });
}

Matrix Function::jacobianAt(std::span<const double> x, double t) const {
    const SparseJacobian& sparse = jacobian();
    const Vector values = sparse.values(x, t);
    Matrix dense(outputs(), inputs());
    for (size_t k = 0; k < values.size(); ++k)
        dense(sparse.pattern[k].row, sparse.pattern[k].column) = values[k];
    return dense;
}

std::vector<Vector> Function::derivativesAlong(const Vector& x, const Vector& direction, double t) const {
    constexpr int highestOrder = 3;
    const Function& all = parts_->alongLine.get([&] {
        Graph grown = graph();
        std::vector<Expr> order = expressions();
        std::vector<Expr> stacked = order;
        for (int k = 0; k < highestOrder; ++k) {
            order = differentiate(grown, order, alongSecondHalf(grown, inputs()));
            stacked.insert(stacked.end(), order.begin(), order.end());
        }
        return Function(grown, stacked, 2 * inputs());
    });
    Vector both = x;
    both.resize(inputs());
    both.insert(both.end(), direction.begin(), direction.end());
    both.resize(all.inputs());
    const Vector values = all(both, t);
    std::vector<Vector> orders;
    for (int k = 0; k <= highestOrder; ++k) {
        orders.emplace_back(values.begin() + k * outputs(), values.begin() + (k + 1) * outputs());
    }
    return orders;
}

Function Function::timeDerivative() const {
    return parts_->timeDerivative.get([&] {
        Graph grown = graph();
        const auto speed = [](const Node& leaf) { return leaf.op == Op::Time ? Graph::one : -1; };
        return Function(grown, differentiate(grown, expressions(), speed), inputs());
    });
}

Function Function::tangent() const {
    return parts_->tangent.get([&] {
        Graph grown = graph();
        return Function(grown, differentiate(grown, expressions(), alongSecondHalf(grown, inputs())),
                        2 * inputs());
    });
}

Function Function::withTangent() const {
    const Function slopes = tangent();
    Graph both;
    std::vector<Expr> values = both.import(graph(), expressions());
    for (const Expr e : both.import(slopes.graph(), slopes.expressions())) values.push_back(e);
    return {both, values, 2 * inputs()};
}

Function Function::after(const Function& inner) const {
    std::optional<std::vector<Expr>> arguments;
    return {graph(), expressions(), inner.inputs(), [&](Graph& own, const Node& leaf) {
                if (!arguments) arguments = own.import(inner.graph(), inner.expressions());
                return leaf.op == Op::Variable ? arguments->at(leaf.a) : -1;
            }};
}

Function Function::atTime(double t) const {
    if (!dependsOnTime()) return *this;
    return {graph(), expressions(), inputs(),
            [t](Graph& own, const Node& leaf) { return leaf.op == Op::Time ? own.constant(t) : -1; }};
}

Function Function::select(const std::vector<int>& outputs) const {
    std::vector<Expr> chosen;
    chosen.reserve(outputs.size());
    for (const int output : outputs) chosen.push_back(expressions()[output]);
    return {graph(), chosen, inputs()};
}

Function Function::minusIdentity() const {
    Graph grown = graph();
    std::vector<Expr> changes = expressions();
    for (int k = 0; k < outputs(); ++k) changes[k] = grown.subtract(changes[k], grown.variable(k));
    return {grown, changes, inputs()};
}

}  // namespace retrato
