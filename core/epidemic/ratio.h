#pragma once

#include <map>
#include <optional>

#include "core/base/geometry.h"
#include "core/expression/term.h"

// Ratios of polynomials kept as products of factors, the way a textbook prints them. Factors are found
// only by taking out what terms have in common and by trying those already met.
namespace retrato {

/// The power of each symbol.
using Powers = std::vector<int>;
using Polynomial = std::map<Powers, double>;

struct Ratio {
    double coefficient = 0;
    std::map<Polynomial, int> factors;  ///< each a symbol, or a sum with nothing to take out

    bool isZero() const { return coefficient == 0; }
    double at(const Vector& symbols) const;
    bool involves(int symbol) const;
};

/// Thrown when a result would be too long to be worth reading, or on dividing by 0.
struct NoShortForm {};

Ratio operator*(Ratio a, const Ratio& b);
Ratio operator-(Ratio a);
Ratio power(Ratio a, int exponent);

class Algebra {
public:
    /// Sums are given the sign that makes them positive at the `typical` value of each symbol.
    explicit Algebra(Vector typical) : typical_(std::move(typical)) {}

    Ratio symbol(int index) const;
    Ratio add(const Ratio& a, const Ratio& b);
    Ratio substitute(const Ratio& in, int symbol, const Ratio& value);
    /// The value of `symbol` at which a sum in the numerator, linear in it, is 0.
    std::optional<Ratio> root(const Ratio& of, int symbol) const;

private:
    Ratio factorise(Polynomial sum, const std::vector<Polynomial>& likely) const;

    Vector typical_;
    int additions_ = 0;
};

Term toTerm(const Ratio& ratio, const std::vector<Term>& symbols);

}  // namespace retrato
