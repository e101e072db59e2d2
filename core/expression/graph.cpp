#include "core/expression/graph.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>

namespace retrato {
namespace {

std::uint8_t bitOf(Op leafKind) { return static_cast<std::uint8_t>(1U << static_cast<unsigned>(leafKind)); }

/// `result`, unless an operand is undefined: comparisons would otherwise hide a NaN.
double defined(double result, double a, double b = 0) {
    return std::isnan(a) || std::isnan(b) ? NAN : result;
}

}  // namespace

int arity(Op op) {
    if (op <= Op::Time) return 0;
    if (op <= Op::Step) return 1;
    return op == Op::Select ? 3 : 2;
}

double apply(Op op, double a, double b, double c) {
    switch (op) {
        case Op::Negate: return -a;
        case Op::Square: return a * a;
        case Op::Sqrt: return std::sqrt(a);
        case Op::Cbrt: return std::cbrt(a);
        case Op::Exp: return std::exp(a);
        case Op::Log: return std::log(a);
        case Op::Sin: return std::sin(a);
        case Op::Cos: return std::cos(a);
        case Op::Tan: return std::tan(a);
        case Op::Asin: return std::asin(a);
        case Op::Acos: return std::acos(a);
        case Op::Atan: return std::atan(a);
        case Op::Sinh: return std::sinh(a);
        case Op::Cosh: return std::cosh(a);
        case Op::Tanh: return std::tanh(a);
        case Op::Asinh: return std::asinh(a);
        case Op::Erf: return std::erf(a);
        case Op::Erfc: return std::erfc(a);
        case Op::Abs: return std::abs(a);
        case Op::Sign: return defined(static_cast<int>(a > 0) - static_cast<int>(a < 0), a);
        case Op::Floor: return std::floor(a);
        case Op::Ceil: return std::ceil(a);
        case Op::Step: return defined(a < 0 ? 0 : 1, a);
        case Op::Add: return a + b;
        case Op::Subtract: return a - b;
        case Op::Multiply: return a * b;
        case Op::Divide: return a / b;
        case Op::Share: return a == 0 ? 0 : a / b;
        case Op::Scale: return a == 0 ? 0 : a * b;
        case Op::Power: return std::pow(a, b);
        case Op::Atan2: return std::atan2(a, b);
        case Op::Mod: return a - b * std::floor(a / b);
        case Op::Min: return defined(std::min(a, b), a, b);
        case Op::Max: return defined(std::max(a, b), a, b);
        case Op::Less: return defined(a < b ? 1 : 0, a, b);
        case Op::LessEqual: return defined(a <= b ? 1 : 0, a, b);
        case Op::Equal: return defined(a == b ? 1 : 0, a, b);
        case Op::Select: return defined(a != 0 ? b : c, a);
        default: return a;
    }
}

size_t Graph::NodeHash::operator()(const Node& node) const {
    std::uint64_t hash = std::bit_cast<std::uint64_t>(node.value) + static_cast<unsigned>(node.op);
    for (const Expr operand : {node.a, node.b, node.c}) {
        hash = (hash ^ (hash >> 32U) ^ static_cast<std::uint32_t>(operand)) * 0x9E3779B97F4A7C15ULL;
    }
    return hash ^ (hash >> 32U);
}

bool Graph::SameNode::operator()(const Node& a, const Node& b) const {
    return a.op == b.op && a.a == b.a && a.b == b.b && a.c == b.c &&
           std::bit_cast<std::uint64_t>(a.value) == std::bit_cast<std::uint64_t>(b.value);
}

Graph::Graph() {
    constant(0);
    constant(1);
}

Expr Graph::intern(const Node& node) {
    const auto [entry, isNew] = index_.try_emplace(node, size());
    if (isNew) {
        const int operands = arity(node.op);
        std::uint8_t kinds = operands == 0 ? bitOf(node.op) : leafKinds_[node.a];
        if (operands > 1) kinds |= leafKinds_[node.b];
        if (operands > 2) kinds |= leafKinds_[node.c];
        nodes_.push_back(node);
        leafKinds_.push_back(kinds);
    }
    return entry->second;
}

Expr Graph::constant(double value) { return intern({.op = Op::Constant, .value = value + 0.0}); }
Expr Graph::variable(int index) { return intern({.op = Op::Variable, .a = index}); }
Expr Graph::parameter(int index) { return intern({.op = Op::Parameter, .a = index}); }
Expr Graph::time() { return intern({.op = Op::Time}); }

Expr Graph::make(Op op, Expr a, Expr b, Expr c) {
    const int operands = arity(op);
    if (operands < 3) c = -1;
    if (operands < 2) b = -1;
    const auto known = [&](Expr e) { return e < 0 || isConstant(e); };
    const auto value = [&](Expr e) { return e < 0 ? 0 : nodes_[e].value; };
    if (known(a) && known(b) && known(c)) {
        const double result = apply(op, value(a), value(b), value(c));
        // 0.3 − 0.1 − 0.2 is 0 to whoever typed it. Whole numbers carry no rounding.
        const bool cancels = (op == Op::Add || op == Op::Subtract) &&
                             std::abs(result) < 1e-13 * std::abs(value(a)) && result != std::round(result);
        return constant(cancels ? 0 : result);
    }
    if (const Expr simpler = simplified(op, a, b, c); simpler >= 0) return simpler;
    if ((op == Op::Add || op == Op::Multiply) && b < a) std::swap(a, b);
    return intern({op, a, b, c});
}

// Only rewrites that round exactly as the original does. Signs move outwards, where sums absorb them, so
// that −βSI and βSI share their product.
Expr Graph::simplified(Op op, Expr a, Expr b, Expr c) {
    const auto is = [&](Expr e, double value) { return isConstant(e) && nodes_[e].value == value; };
    const auto negated = [&](Expr e) { return nodes_[e].op == Op::Negate; };
    const auto negative = [&](Expr e) { return negated(e) || (isConstant(e) && nodes_[e].value < 0); };
    const auto ordinary = [&](Expr e) { return isConstant(e) && std::isfinite(nodes_[e].value); };
    const auto withSignOutside = [&]() -> Expr {
        if (negative(a)) return negate(make(op, negate(a), b));
        return negative(b) ? negate(make(op, a, negate(b))) : -1;
    };
    switch (op) {
        case Op::Negate: return negated(a) ? nodes_[a].a : -1;
        case Op::Square:
        case Op::Abs: return negated(a) ? make(op, nodes_[a].a) : -1;
        case Op::Add:
            if (a == zero || b == zero) return a == zero ? b : a;
            if (negated(b)) return subtract(a, nodes_[b].a);
            return negated(a) ? subtract(b, nodes_[a].a) : -1;
        case Op::Subtract:
            if (a == b) return zero;
            if (a == zero || b == zero) return a == zero ? negate(b) : a;
            if (negated(b)) return add(a, nodes_[b].a);
            return negated(a) ? negate(add(nodes_[a].a, b)) : -1;
        case Op::Multiply:
            if (a == zero || b == zero) return zero;
            if (a == one || b == one) return a == one ? b : a;
            return a == b ? make(Op::Square, a) : withSignOutside();
        case Op::Divide:
            if (is(b, HUGE_VAL)) return zero;
            if (a == zero || b == one) return a;
            return withSignOutside();
        case Op::Share:
            if (is(b, HUGE_VAL)) return zero;
            if (isConstant(a) || (ordinary(b) && b != zero)) return divide(a, b);
            return withSignOutside();
        case Op::Scale: return isConstant(a) || ordinary(b) ? multiply(a, b) : withSignOutside();
        case Op::Power:
            if (b == zero || b == one) return b == zero ? one : a;
            if (is(b, 2)) return make(Op::Square, a);
            if (is(b, 0.5)) return make(Op::Sqrt, a);
            if (is(b, -1)) return divide(one, a);
            return is(a, std::numbers::e) ? make(Op::Exp, b) : -1;
        case Op::Min:
        case Op::Max: {
            const double neutral = op == Op::Min ? HUGE_VAL : -HUGE_VAL;
            return a == b || is(b, neutral) ? a : is(a, neutral) ? b : -1;
        }
        case Op::Less:
        case Op::LessEqual: return is(b, HUGE_VAL) ? one : is(a, HUGE_VAL) ? zero : -1;
        case Op::Select:
            if (ordinary(a)) return a == zero ? c : b;
            return b == c ? b : -1;
        default: return -1;
    }
}

std::vector<Expr> Graph::reachable(std::span<const Expr> roots) const {
    std::vector<bool> seen(nodes_.size());
    std::vector<Expr> found;
    const auto visit = [&](Expr e) {
        if (seen[e]) return;
        seen[e] = true;
        found.push_back(e);
    };
    for (const Expr root : roots) visit(root);
    for (size_t next = 0; next < found.size(); ++next) {
        const Node& node = nodes_[found[next]];
        const int operands = arity(node.op);
        if (operands > 0) visit(node.a);
        if (operands > 1) visit(node.b);
        if (operands > 2) visit(node.c);
    }
    std::ranges::sort(found);
    return found;
}

bool Graph::uses(Expr e, Op leafKind) const { return (leafKinds_[e] & bitOf(leafKind)) != 0; }

std::vector<int> Graph::leaves(Expr e, Op leafKind) const {
    std::vector<int> indices;
    if (!uses(e, leafKind)) return indices;
    for (const Expr part : reachable({&e, 1})) {
        if (nodes_[part].op == leafKind) indices.push_back(nodes_[part].a);
    }
    std::ranges::sort(indices);
    return indices;
}

std::vector<Expr> Graph::import(const Graph& source, std::span<const Expr> roots, const LeafMap& replace) {
    std::vector<Expr> copy(source.size(), -1);
    const auto copyOf = [&](Expr e) { return e < 0 ? -1 : copy[e]; };
    for (const Expr e : source.reachable(roots)) {
        const Node node = source[e];
        if (arity(node.op) > 0) {
            copy[e] = make(node.op, copy[node.a], copyOf(node.b), copyOf(node.c));
            continue;
        }
        if (replace && node.op != Op::Constant) copy[e] = replace(node);
        if (copy[e] < 0) copy[e] = intern(node);
    }
    std::vector<Expr> copies;
    copies.reserve(roots.size());
    for (const Expr root : roots) copies.push_back(copy[root]);
    return copies;
}

}  // namespace retrato
