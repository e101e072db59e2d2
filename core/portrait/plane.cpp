#include "core/portrait/plane.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "core/model/axes.h"
#include "core/model/faults.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

bool has(const std::vector<int>& list, int item) { return std::ranges::find(list, item) != list.end(); }

Expr axisSum(Graph& graph, const std::vector<Expr>& terms, const std::vector<int>& chosen) {
    Expr sum = Graph::zero;
    for (const int index : chosen) sum = graph.add(sum, terms[index]);
    return sum;
}

/// The variable of a total that is free to take up its remainder, or −1 if the axes hold them all.
int balancingVariable(const Model& model, const Total& total, const StateAxis& x, const StateAxis& y) {
    int chosen = -1;
    for (const int variable : total.variables) {
        if (has(x.variables, variable) || has(y.variables, variable)) continue;
        if (chosen < 0 || !model.variables[variable].infected || model.variables[chosen].infected)
            chosen = variable;
    }
    return chosen;
}

bool independent(const Model& model, const StateAxis& x, const StateAxis& y) {
    return !y.variables.empty() && x.variables != y.variables &&
           std::ranges::all_of(
               model.totals, [&](const Total& total) { return balancingVariable(model, total, x, y) >= 0; });
}

/// How the state moves when `axis` grows by 1: its variables keep the proportions that they have in
/// `anchor`. Those that `other` shares stay still if any others can move.
Vector directionOf(const StateAxis& axis, const StateAxis& other, const Vector& anchor) {
    std::vector<int> movers;
    std::ranges::copy_if(axis.variables, std::back_inserter(movers),
                         [&](int v) { return !has(other.variables, v); });
    if (movers.empty()) movers = axis.variables;
    double sum = 0;
    for (const int variable : movers) sum += std::abs(anchor[variable]);
    Vector direction(anchor.size());
    for (const int variable : movers) {
        direction[variable] =
            sum > 0 ? std::abs(anchor[variable]) / sum : 1.0 / static_cast<double>(movers.size());
    }
    return direction;
}

/// The state as expressions of (x, y), before totals are restored.
std::vector<Expr> slide(Graph& graph, const StateAxis& x, const StateAxis& y, const Vector& anchor) {
    const Vector alongX = directionOf(x, y, anchor);
    const Vector alongY = directionOf(y, x, anchor);
    // Where one axis holds the other, moving along one would shift both.
    const Vector pureX = moved(alongX, -y.of(alongX), alongY);
    const Vector pureY = moved(alongY, -x.of(alongY), alongX);
    const Vector origin = moved(moved(anchor, -x.of(anchor), pureX), -y.of(anchor), pureY);
    std::vector<Expr> state;
    for (size_t k = 0; k < anchor.size(); ++k) {
        const bool roundingAlone = std::abs(origin[k]) < 1e-14 * std::abs(anchor[k]);
        state.push_back(graph.add(graph.add(graph.constant(roundingAlone ? 0 : origin[k]),
                                            graph.multiply(graph.constant(pureX[k]), graph.variable(0))),
                                  graph.multiply(graph.constant(pureY[k]), graph.variable(1))));
    }
    return state;
}

}  // namespace

StateAxis StateAxis::parse(const Model& model, std::string_view text) {
    StateAxis axis;
    for (const std::string_view part : split(text, '+')) {
        const std::string name = canonicalName(trimmed(part));
        const std::vector<int> variables = variablesNamed(model, name);
        if (variables.empty()) throw InputError(ModelFault::NotVariable, {}, {name});
        for (const int variable : variables)
            if (!has(axis.variables, variable)) axis.variables.push_back(variable);
        axis.name += (axis.name.empty() ? "" : " + ") + name;
    }
    std::ranges::sort(axis.variables);
    return axis;
}

Range StateAxis::range(const System& system, const Box& box) const {
    if (variables.size() == 1) return box[variables[0]];
    Range reach{0, 0};
    for (const int variable : variables)
        reach = {reach.low + box[variable].low, reach.high + box[variable].high};
    const std::vector<Total>& totals = system.model().totals;
    for (size_t k = 0; k < totals.size(); ++k) {
        if (!std::ranges::all_of(variables, [&](int variable) { return has(totals[k].variables, variable); }))
            continue;
        const double most = system.levels()[k] / std::ranges::min(totals[k].weights);
        if (most > reach.low) reach.high = std::min(reach.high, most);
    }
    return reach;
}

Plane::Plane(const System& system, const Vector& anchor, bool plain) : slice_(system.dimension() > 2) {
    const Model& model = system.model();
    const std::vector<std::string> names = system.axes();
    x_ = StateAxis::parse(model, names.at(0));
    if (system.dimension() > 1) {
        if (names.size() > 1) y_ = StateAxis::parse(model, names[1]);
        // Two axes that a total ties together span no plane, so the second gives way.
        for (int k = 0; k < model.size() && !independent(model, x_, y_); ++k)
            y_ = {model.variables[k].name, {k}};
    }
    if (!plain && model.polar && system.size() == 2 && !system.discrete()) {
        const StateAxis radius{model.variables[model.polar->radius].name, {model.polar->radius}};
        polar_ = x_.variables == radius.variables || (system.values().axes.empty() && model.axes.empty());
        if (polar_ && x_.variables != radius.variables) std::swap(x_, y_);
    }
    if (!plain && !polar_) findTurns(system);

    Graph graph;
    std::vector<Expr> state = slide(graph, x_, y_, anchor);
    const Expr across = graph.variable(0);
    const Expr up = graph.variable(1);
    const Expr radius =
        graph.make(Op::Sqrt, graph.add(graph.make(Op::Square, across), graph.make(Op::Square, up)));
    if (polar_) {
        state[model.polar->radius] = radius;
        state[model.polar->angle] = graph.make(Op::Atan2, up, across);
    }
    for (size_t k = 0; k < model.totals.size(); ++k) {
        const Total& total = model.totals[k];
        const int balancing = balancingVariable(model, total, x_, y_);
        if (balancing < 0) continue;
        Expr rest = graph.constant(system.levels()[k]);
        double weight = 1;
        for (size_t j = 0; j < total.variables.size(); ++j) {
            if (total.variables[j] == balancing) {
                weight = total.weights[j];
            } else {
                rest = graph.subtract(
                    rest, graph.multiply(graph.constant(total.weights[j]), state[total.variables[j]]));
            }
        }
        state[balancing] = graph.divide(rest, graph.constant(weight));
        balancing_.push_back(balancing);
    }
    for (int k = 0; k < model.size(); ++k) {
        if (!has(x_.variables, k) && !has(y_.variables, k) && !has(balancing_, k)) held_.push_back(k);
    }
    embedding_ = Function(graph, state, 2);
    constraints_ = system.constraints().after(embedding_);

    const Function& full = system.rate();
    const std::vector<Expr> rates = graph.import(full.graph(), full.expressions(), [&](const Node& leaf) {
        return leaf.op == Op::Variable ? state[leaf.a] : -1;
    });
    std::array planar{axisSum(graph, rates, x_.variables), axisSum(graph, rates, y_.variables)};
    for (int k = 0; system.discrete() && k < (isLine() ? 1 : 2); ++k) {
        planar[k] = graph.subtract(planar[k], graph.variable(k));
    }
    if (polar_) {
        polarRates_ = Function(graph, planar, 2);
        const Expr swelling = graph.divide(planar[0], radius);
        planar = {graph.subtract(graph.multiply(swelling, across), graph.multiply(planar[1], up)),
                  graph.add(graph.multiply(swelling, up), graph.multiply(planar[1], across))};
    }
    rate_ = Function(graph, planar, 2);
}

void Plane::findTurns(const System& system) {
    constexpr double turn = 2 * std::numbers::pi;
    for (const int k : {0, 1}) {
        const std::vector<int>& variables = (k == 0 ? x_ : y_).variables;
        if (variables.size() != 1 || !system.model().variables[variables[0]].angle) continue;
        const Range range = system.statedRange(variables[0]).value_or(Range{-turn / 2, turn / 2});
        const double width = turn * std::ceil(range.width() / turn - 0.01);
        turns_[k] =
            Range{range.at(0.5) - std::max(width, turn) / 2, range.at(0.5) + std::max(width, turn) / 2};
    }
}

Point Plane::folded(Point point) const {
    if (polar_) return {point.x * std::cos(point.y), point.x * std::sin(point.y)};
    const auto fold = [](double angle, const std::optional<Range>& turns) {
        if (!turns || turns->contains(angle, 1e-9)) return angle;
        return angle - turns->width() * std::floor(turns->fraction(angle));
    };
    return {fold(point.x, turns_[0]), fold(point.y, turns_[1])};
}

Vector Plane::lift(Point point) const { return embedding_(std::array{point.x, point.y}); }

}  // namespace retrato
