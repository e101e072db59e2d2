#pragma once

#include "core/base/control.h"
#include "core/expression/polynomial.h"

// Ratios of polynomials, kept as products of factors, the way a textbook prints them. Any operation may
// throw NoShortForm.
namespace retrato {

struct Factor {
    Polynomial sum;  ///< its leading coefficient is 1, and no way was found to split it
    int exponent = 1;
};

struct Ratio {
    double coefficient = 0;
    Monomial atoms;
    std::vector<Factor> factors;

    static Ratio atom(Expr e) { return {1, {{e, 1}}}; }
    bool isZero() const { return coefficient == 0; }
};

using RatioMatrix = std::vector<std::vector<Ratio>>;

/// Finds every factor of a sum that is of first or second degree in some atom. Of other sums it finds the
/// factors that lack an atom, and simple roots.
Ratio factorise(Polynomial sum);
/// The numerator, multiplied out.
Polynomial numerator(const Ratio& ratio);
Ratio denominator(const Ratio& ratio);
/// The atoms and the sums, each as a ratio of its own, with its exponent.
std::vector<std::pair<Ratio, int>> factorsOf(const Ratio& ratio);

Ratio power(Ratio a, int exponent);
Ratio operator*(Ratio a, const Ratio& b);
Ratio sum(const std::vector<Ratio>& terms);
inline Ratio operator-(const Ratio& a) { return a * Ratio{-1}; }
inline Ratio operator/(const Ratio& a, const Ratio& b) { return a * power(b, -1); }
inline Ratio operator+(const Ratio& a, const Ratio& b) { return sum({a, b}); }
inline Ratio operator-(const Ratio& a, const Ratio& b) { return sum({a, -b}); }

/// Carries expressions of one graph to ratios and back, within a budget. Leaves and whatever is not
/// rational become atoms; the square of a root is its radicand.
class Algebra {
public:
    explicit Algebra(Graph& graph, Control control = {}) : graph_(graph), control_(std::move(control)) {}

    Graph& graph() const { return graph_; }
    Ratio ratioOf(Expr e);
    Expr exprOf(const Ratio& ratio);
    /// `e` with each of the leaves that `values` names replaced.
    Ratio substitute(Expr e, const std::map<Expr, Expr>& values);
    Ratio substitute(const Ratio& ratio, const std::map<Expr, Expr>& values) {
        return substitute(exprOf(ratio), values);
    }
    /// A function of one operand, or with `b` of two.
    Ratio apply(Op op, const Ratio& a, const Ratio& b = {});
    Ratio derivative(const Ratio& ratio, Expr leaf);
    bool involves(const Ratio& ratio, Expr leaf);
    /// Puts the radicand in place of each square of a root, which the operators on ratios do not.
    Ratio simplify(const Ratio& ratio);
    /// The value of `leaf` at which `sum` is 0, if the sum is of first degree in it.
    std::optional<Ratio> solveLinear(const Polynomial& sum, Expr leaf);

private:
    Ratio convert(Expr e);
    Ratio convertOperation(const Node& node);
    Ratio convertFunction(Op op, const Ratio& a, const Ratio& b, Expr c);
    void gatherTerms(Expr e, double sign, std::vector<Ratio>& terms);

    Graph& graph_;
    Control control_;
    std::unordered_map<Expr, Ratio> known_;
    std::vector<Expr> powers_;  // the atoms aᵇ
    int steps_ = 0;
};

}  // namespace retrato
