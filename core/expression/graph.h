#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <unordered_map>
#include <vector>

namespace retrato {

// clang-format off
enum class Op : std::uint8_t {
    Constant, Variable, Parameter, Time,
    // One operand. Step is 0 below 0, else 1.
    Negate, Square, Sqrt, Cbrt, Exp, Log, Sin, Cos, Tan, Asin, Acos, Atan, Sinh, Cosh, Tanh,
    Asinh, Erf, Erfc, Abs, Sign, Floor, Ceil, Step,
    // Two operands. Mod takes the sign of the divisor. Comparisons give 0 or 1.
    // Share is a / b, and Scale is a · b, except that both are 0 wherever a is 0, whatever b is.
    Add, Subtract, Multiply, Divide, Share, Scale, Power, Atan2, Mod, Min, Max, Less, LessEqual, Equal,
    // Three operands: b where a is not 0, else c. The branch not taken may be undefined.
    Select,
};
// clang-format on

int arity(Op op);
/// The value of an operation on numbers: NaN outside its domain.
double apply(Op op, double a, double b = 0, double c = 0);

/// A node of a Graph. Operands always have smaller numbers than their users.
using Expr = std::int32_t;

struct Node {
    Op op = Op::Constant;
    Expr a = -1;  ///< the first operand, or the index of a Variable or Parameter
    Expr b = -1;
    Expr c = -1;
    double value = 0;
};

/// Expressions as a graph in which equal subexpressions are one node. Building folds constants and drops
/// neutral terms (x + 0, 1 · x, 0 · x, x − x), so a structural zero is the node `zero`. Nothing here
/// recurses, so depth is harmless; whoever expands user text must bound `size()`.
class Graph {
public:
    static constexpr Expr zero = 0;
    static constexpr Expr one = 1;

    Graph();

    Expr constant(double value);
    Expr variable(int index);
    Expr parameter(int index);
    Expr time();
    Expr make(Op op, Expr a, Expr b = -1, Expr c = -1);

    Expr add(Expr a, Expr b) { return make(Op::Add, a, b); }
    Expr subtract(Expr a, Expr b) { return make(Op::Subtract, a, b); }
    Expr multiply(Expr a, Expr b) { return make(Op::Multiply, a, b); }
    Expr divide(Expr a, Expr b) { return make(Op::Divide, a, b); }
    Expr negate(Expr a) { return make(Op::Negate, a); }

    /// By value, because adding a node moves the others.
    Node operator[](Expr e) const { return nodes_[e]; }
    int size() const { return static_cast<int>(nodes_.size()); }
    bool isConstant(Expr e) const { return nodes_[e].op == Op::Constant; }

    /// The nodes that `roots` depend on, themselves included, operands first.
    std::vector<Expr> reachable(std::span<const Expr> roots) const;
    /// Whether any leaf of `e` is of the kind Variable, Parameter or Time.
    bool uses(Expr e, Op leafKind) const;
    /// The indices of the Variable or Parameter leaves of `e`, rising.
    std::vector<int> leaves(Expr e, Op leafKind) const;

    /// Gives the expression, in the receiving graph, that stands for a Variable, Parameter or Time leaf;
    /// −1 keeps the leaf.
    using LeafMap = std::function<Expr(const Node& leaf)>;
    /// Copies expressions of `source` (which may be this graph), replacing leaves.
    std::vector<Expr> import(const Graph& source, std::span<const Expr> roots, const LeafMap& replace = {});

private:
    struct NodeHash {
        size_t operator()(const Node& node) const;
    };
    struct SameNode {
        bool operator()(const Node& a, const Node& b) const;
    };
    Expr intern(const Node& node);
    Expr simplified(Op op, Expr a, Expr b, Expr c);

    std::vector<Node> nodes_;
    std::vector<std::uint8_t> leafKinds_;
    std::unordered_map<Node, Expr, NodeHash, SameNode> index_;
};

}  // namespace retrato
