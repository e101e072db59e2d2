#pragma once

#include "core/expression/graph.h"

namespace retrato {

/// Encloses every value that an expression takes, where it is defined, on a box. Bounds are rounded
/// outwards and may be infinite; a bound that is exactly 0 stays exactly 0.
struct Interval {
    double low = 0;
    double high = 0;
    /// False if the box may hold a pole, a jump or a point outside the domain.
    bool continuous = true;
    /// 0 is not among the values, although a bound may have underflowed to it.
    bool nonzero = false;

    /// What a typed number, or a short calculation on such numbers, may stand for.
    static Interval ofConstant(double value);

    /// The expression is defined nowhere on the box.
    bool empty() const { return !(low <= high); }
    bool contains(double value) const { return low <= value && value <= high && !(nonzero && value == 0); }
    double width() const { return high - low; }
    double middle() const { return low + (high - low) / 2; }
};

Interval apply(Op op, const Interval& a, const Interval& b = {}, const Interval& c = {});

Interval operator+(const Interval& a, const Interval& b);
Interval operator-(const Interval& a, const Interval& b);
Interval operator*(const Interval& a, const Interval& b);
Interval operator/(const Interval& a, const Interval& b);

}  // namespace retrato
