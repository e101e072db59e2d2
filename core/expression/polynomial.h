#pragma once

#include <map>
#include <optional>

#include "core/expression/graph.h"

// Polynomials in atoms. An atom is any node of a graph that is taken as one symbol: a leaf, sin x, or a sum
// that is left in its brackets.
//
// This algebra is our own, not GiNaC's. GiNaC shares its expressions, its small numbers included, through
// reference counts that are not atomic, so one lock would have to serve every worker and a frame would wait
// for the slowest derivation. Its operations cannot be given a budget, and Debian has no MinGW build of it
// or of CLN.
namespace retrato {

/// Thrown when a result would be too long to be worth having, or on dividing by 0.
struct NoShortForm {};

struct AtomPower {
    Expr atom = Graph::one;
    int exponent = 1;  ///< never 0; negative in a denominator
    auto operator<=>(const AtomPower&) const = default;
};

/// By falling atom, so that comparing two without denominators is the lexicographic order.
using Monomial = std::vector<AtomPower>;
/// No coefficient is 0: those that cancel to within rounding are dropped.
using Polynomial = std::map<Monomial, double>;

Monomial operator*(const Monomial& a, const Monomial& b);
Monomial power(Monomial a, int exponent);
/// Each atom to the lower of its two exponents.
Monomial gcd(const Monomial& a, const Monomial& b);
int degree(const Monomial& monomial, Expr atom);

void addTerm(Polynomial& sum, const Monomial& monomial, double coefficient);
Polynomial operator*(const Polynomial& a, const Polynomial& b);
/// Empty unless the division leaves no remainder. Neither may have a denominator.
std::optional<Polynomial> exactQuotient(Polynomial dividend, const Polynomial& divisor);
/// The coefficient of each power of `atom`.
std::map<int, Polynomial> collect(const Polynomial& sum, Expr atom);

Expr toExpr(Graph& graph, const Monomial& monomial, double coefficient = 1);
Expr toExpr(Graph& graph, const Polynomial& sum);

/// `e` with each of the leaves that `values` names replaced.
Expr replaceLeaves(Graph& graph, Expr e, const std::map<Expr, Expr>& values);
/// The value of `e`, given that of each leaf.
double evaluate(const Graph& graph, Expr e, const std::function<double(const Node& leaf)>& leafValue);

/// The exponent of a square or of a small whole power; 0 for any other node.
int wholeExponent(const Graph& graph, const Node& node);

/// Says which nodes stay whole, given whether they stand in a product or in a sum.
using AtomTest = std::function<bool(Expr e, bool inProduct)>;
/// Multiplies out each root and gathers like terms; empty for a root with too many. A sum in a denominator,
/// or to a power above 2, is an atom.
std::vector<std::optional<Polynomial>> expand(const Graph& graph, std::span<const Expr> roots,
                                              const AtomTest& isAtom = {});

}  // namespace retrato
