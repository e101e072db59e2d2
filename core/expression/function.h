#pragma once

#include <memory>

#include "core/base/matrix.h"
#include "core/expression/graph.h"

namespace retrato {

struct Tape;
struct SparseJacobian;

/// A compiled function of `inputs()` variables and time, with `outputs()` values. It is immutable, cheap
/// to copy and safe to share between threads. Compiling a classroom model takes microseconds, so
/// parameters are folded in as numbers and a new Function is made whenever one changes.
class Function {
public:
    Function();
    /// `expressions` hold no Parameter leaf after `replace`, and no variable beyond `inputs`.
    Function(const Graph& graph, std::span<const Expr> expressions, int inputs,
             const std::function<Expr(Graph&, const Node& leaf)>& replace = {});

    int inputs() const;
    int outputs() const;
    bool dependsOnTime() const;
    const Graph& graph() const;
    const std::vector<Expr>& expressions() const;
    const Tape& tape() const;

    /// For occasional use; loops take an Evaluator.
    Vector operator()(std::span<const double> x, double t = 0) const;
    Matrix jacobianAt(std::span<const double> x, double t = 0) const;
    /// The k-th derivatives, k = 0 … 3, of s ↦ f(x + s · direction) at s = 0.
    std::vector<Vector> derivativesAlong(const Vector& x, const Vector& direction, double t = 0) const;

    /// Compiled on first use.
    const SparseJacobian& jacobian() const;
    /// ∂f/∂t.
    Function timeDerivative() const;
    /// (x, v) ↦ J(x) v, with twice the inputs.
    Function tangent() const;
    /// (x, v) ↦ (f(x), J(x) v).
    Function withTangent() const;
    /// x ↦ f(inner(x)).
    Function after(const Function& inner) const;
    /// The function at a frozen moment.
    Function atTime(double t) const;
    Function select(const std::vector<int>& outputs) const;
    /// x ↦ f(x) − x, whose zeros are the fixed points of a map. Only the first `outputs()` inputs count.
    Function minusIdentity() const;

private:
    struct Parts;
    std::shared_ptr<Parts> parts_;
};

/// The entries that are not identically zero, row by row: output k of `values` belongs at `pattern[k]`.
struct SparseJacobian {
    Function values;
    std::vector<Entry> pattern;
};

}  // namespace retrato
