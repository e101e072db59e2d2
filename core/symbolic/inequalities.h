#pragma once

#include "core/expression/ratio.h"

namespace retrato {

/// Shortens inequalities "ratio > 0" by what is known of the signs. Whatever it cannot show, it leaves.
class Signs {
public:
    enum class Known { Positive, NotNegative };
    /// Parameter leaves from `firstSpare` on are its own to use.
    Signs(Algebra& algebra, std::map<Expr, Known> leaves, int firstSpare)
        : algebra_(&algebra), leaves_(std::move(leaves)), spare_(firstSpare) {}

    /// From now on `fact` > 0.
    void assume(const Ratio& fact);
    /// A ratio of the same sign, without the factors whose sign is known: a number where all are.
    Ratio reduced(const Ratio& ratio) const;
    /// 1 or −1 where it is known, else 0.
    int signOf(const Ratio& ratio) const;
    /// The conditions that are not plainly true, nor follow from another, each reduced. If they cannot all
    /// hold it is one number: 0 if a condition is always just missed, else negative.
    std::vector<Ratio> essential(const std::vector<Ratio>& conditions) const;

private:
    std::optional<Known> knownOf(Expr atom) const;
    int plainSign(const Ratio& ratio) const;
    std::optional<Ratio> withoutRoot(const Polynomial& sum) const;

    Algebra* algebra_;
    std::map<Expr, Known> leaves_;
    int spare_;
    std::vector<Ratio> facts_;
    /// Each fact, solved for a parameter in terms of the positive amount by which it holds.
    std::vector<std::map<Expr, Expr>> slacks_;
};

Ratio determinant(const RatioMatrix& matrix);

struct CharacteristicPolynomial {
    std::vector<Ratio> conditions;  ///< all positive exactly where every eigenvalue is stable
    /// The monic factors of the characteristic polynomial, each from its constant term up.
    std::vector<std::vector<Ratio>> factors;
};

/// By the tests of Routh and Hurwitz up to degree 4, Jury's up to degree 3, and the leading minors of a block
/// whose other entries are not negative. The `neutral` eigenvalues along a set of equilibria are left out.
CharacteristicPolynomial characteristicOf(Algebra& algebra, const RatioMatrix& jacobian, const Signs& signs,
                                          bool discrete, int neutral, Expr eigenvalue);

}  // namespace retrato
