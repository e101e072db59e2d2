#include "core/expression/tape.h"

#include <algorithm>
#include <array>

namespace retrato {
namespace {

/// An instruction whose operands are still nodes; unused ones are −1.
struct Shape {
    Code code = Code::General;
    std::array<Expr, 4> operands{-1, -1, -1, -1};
};

bool isProduct(const Node& node) { return node.op == Op::Multiply || node.op == Op::Square; }
Expr secondFactor(const Node& node) { return node.op == Op::Square ? node.a : node.b; }

/// A product inside a sum is always recomputed in place, which is cheaper than storing and loading it.
Shape sumShape(const Graph& graph, const Node& node) {
    const bool plus = node.op == Op::Add;
    const Node left = graph[node.a];
    const Node right = graph[node.b];
    if (isProduct(left) && isProduct(right)) {
        return {plus ? Code::ProductsPlus : Code::ProductsMinus,
                {left.a, secondFactor(left), right.a, secondFactor(right)}};
    }
    if (isProduct(left)) {
        return {plus ? Code::ProductPlus : Code::ProductMinus, {left.a, secondFactor(left), node.b, -1}};
    }
    if (isProduct(right)) {
        return {plus ? Code::ProductPlus : Code::MinusProduct, {right.a, secondFactor(right), node.a, -1}};
    }
    return {plus ? Code::Add : Code::Subtract, {node.a, node.b, -1, -1}};
}

Shape shapeOf(const Graph& graph, const Node& node) {
    const std::array<Expr, 4> own{node.a, node.b, node.c, -1};
    switch (node.op) {
        case Op::Add:
        case Op::Subtract: return sumShape(graph, node);
        case Op::Multiply:
            for (const auto& [inner, outer] :
                 {std::pair(graph[node.a], node.b), std::pair(graph[node.b], node.a)}) {
                if (isProduct(inner)) return {Code::Product3, {inner.a, secondFactor(inner), outer, -1}};
            }
            return {Code::Multiply, own};
        case Op::Square: return {Code::Multiply, {node.a, node.a, -1, -1}};
        case Op::Power:
            if (graph.isConstant(node.b) && graph[node.b].value == 3) {
                return {Code::Product3, {node.a, node.a, node.a, -1}};
            }
            if (graph.isConstant(node.b) && graph[node.b].value == 4)
                return {Code::Fourth, {node.a, -1, -1, -1}};
            return {Code::General, own};
        case Op::Negate: return {Code::Negate, own};
        case Op::Divide: return {Code::Divide, own};
        case Op::Share: return {Code::Share, own};
        case Op::Sqrt: return {Code::Sqrt, own};
        default: return {Code::General, own};
    }
}

class Compiler {
public:
    Compiler(const Graph& graph, std::span<const Expr> outputs, int inputs)
        : graph_(graph),
          outputs_(outputs),
          shapes_(graph.size()),
          uses_(graph.size()),
          home_(graph.size(), -1) {
        tape_.inputs = inputs;
        tape_.outputs = static_cast<int>(outputs.size());
    }

    Tape compile() {
        chooseShapes();
        placeLeaves();
        for (int k = 0; k < tape_.outputs; ++k) {
            if (home_[outputs_[k]] < 0) home_[outputs_[k]] = tape_.inputs + k;
        }
        for (const Expr e : inRunningOrder()) emit(e);
        for (int k = 0; k < tape_.outputs; ++k) {
            const int from = home_[outputs_[k]];
            if (from != tape_.inputs + k)
                tape_.instructions.push_back({.result = tape_.inputs + k, .a = from});
        }
        return std::move(tape_);
    }

private:
    /// From the outputs down, so that a node that all its users absorb is never emitted.
    void chooseShapes() {
        for (const Expr output : outputs_) ++uses_[output];
        for (Expr e = graph_.size() - 1; e >= 0; --e) {
            if (uses_[e] == 0 || arity(graph_[e].op) == 0) continue;
            shapes_[e] = shapeOf(graph_, graph_[e]);
            for (const Expr operand : shapes_[e].operands) {
                if (operand >= 0) ++uses_[operand];
            }
        }
    }

    /// A processor learns the codes of a short tape by heart. A long one, such as that of many regions, is
    /// sorted into runs of one code, in which the next is easy to guess.
    std::vector<Expr> inRunningOrder() const {
        constexpr size_t longestShortTape = 100;
        std::vector<Expr> order;
        for (Expr e = 0; e < graph_.size(); ++e) {
            if (uses_[e] > 0 && arity(graph_[e].op) > 0) order.push_back(e);
        }
        if (order.size() <= longestShortTape) return order;
        std::vector<int> depth(graph_.size());
        for (const Expr e : order) {
            for (const Expr operand : shapes_[e].operands) {
                if (operand >= 0) depth[e] = std::max(depth[e], depth[operand] + 1);
            }
        }
        std::ranges::stable_sort(order, {}, [&](Expr e) { return std::pair(depth[e], shapes_[e].code); });
        return order;
    }

    void placeLeaves() {
        tape_.registers = tape_.firstConstant();
        for (Expr e = 0; e < graph_.size(); ++e) {
            const Node node = graph_[e];
            if (uses_[e] == 0) continue;
            if (node.op == Op::Variable) home_[e] = node.a;
            if (node.op == Op::Time) home_[e] = tape_.timeRegister();
            if (node.op == Op::Constant) {
                home_[e] = tape_.registers++;
                tape_.constants.push_back(node.value);
            }
        }
        firstTemporary_ = tape_.registers;
    }

    /// Temporaries are reused, which keeps a block of points in the cache, but never for an operand of
    /// the same instruction, so that its loop has no aliasing.
    void emit(Expr e) {
        if (home_[e] < 0 && spare_.empty()) home_[e] = tape_.registers++;
        if (home_[e] < 0) {
            home_[e] = spare_.back();
            spare_.pop_back();
        }
        std::array<int, 4> at{};
        for (int k = 0; k < 4; ++k) {
            const Expr operand = shapes_[e].operands[k];
            at[k] = operand < 0 ? at[0] : home_[operand];
            if (operand >= 0 && --uses_[operand] == 0 && at[k] >= firstTemporary_) spare_.push_back(at[k]);
        }
        tape_.instructions.push_back({shapes_[e].code, graph_[e].op, home_[e], at[0], at[1], at[2], at[3]});
    }

    const Graph& graph_;
    std::span<const Expr> outputs_;
    std::vector<Shape> shapes_;
    std::vector<int> uses_;
    std::vector<int> home_;
    std::vector<int> spare_;
    int firstTemporary_ = 0;
    Tape tape_;
};

}  // namespace

Tape compileTape(const Graph& graph, std::span<const Expr> outputs, int inputs) {
    Tape tape = Compiler(graph, outputs, inputs).compile();
    tape.quadratic = Quadratic::of(graph, outputs, inputs);
    return tape;
}

}  // namespace retrato
