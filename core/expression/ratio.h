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

/// Takes out what the terms share, and the factors that lack some atom.
Ratio factorise(Polynomial sum);
/// The numerator, multiplied out.
Polynomial numerator(const Ratio& ratio);

Ratio power(Ratio a, int exponent);
Ratio operator*(Ratio a, const Ratio& b);
Ratio sum(const std::vector<Ratio>& terms);
inline Ratio operator-(const Ratio& a) { return a * Ratio{-1}; }
inline Ratio operator/(const Ratio& a, const Ratio& b) { return a * power(b, -1); }
inline Ratio operator+(const Ratio& a, const Ratio& b) { return sum({a, b}); }
inline Ratio operator-(const Ratio& a, const Ratio& b) { return sum({a, -b}); }

/// Carries expressions of one graph to ratios and back, within a budget. Leaves and whatever is not
/// rational become atoms.
class Algebra {
public:
    explicit Algebra(Graph& graph, Control control = {}) : graph_(graph), control_(std::move(control)) {}

    Graph& graph() const { return graph_; }
    Ratio ratioOf(Expr e);
    Expr exprOf(const Ratio& ratio);
    /// `e` with each of the leaves that `values` names replaced.
    Ratio substitute(Expr e, const std::map<Expr, Expr>& values);
    bool involves(const Ratio& ratio, Expr leaf);
    /// The value of `leaf` at which `sum` is 0, if the sum is of first degree in it.
    std::optional<Ratio> solveLinear(const Polynomial& sum, Expr leaf);

private:
    Ratio convert(Expr e);
    void gatherTerms(Expr e, double sign, std::vector<Ratio>& terms);

    Graph& graph_;
    Control control_;
    std::unordered_map<Expr, Ratio> known_;
    int steps_ = 0;
};

}  // namespace retrato
