#include "core/expression/interval.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <cmath>
#include <numbers>

namespace retrato {
namespace {

constexpr double infinity = HUGE_VAL;
constexpr double pi = std::numbers::pi;
constexpr Interval nothing{infinity, -infinity, false};
constexpr Interval everything{-infinity, infinity, false};
/// Allowed to the C library's functions, in units in the last place.
constexpr double libraryError = 4;

// Relative widening keeps 0 exact. Underflow is left to `withUnderflow`.
double down(double x, double ulps = 1) {
    return x == infinity ? DBL_MAX : x - std::abs(x) * ulps * DBL_EPSILON;
}
double up(double x, double ulps = 1) { return -down(-x, ulps); }

/// a + b rounded down, and exact where the sum is: 1 − s − i must not dip below 0 on the triangle's edge.
double sumDown(double a, double b) {
    const double sum = a + b;
    if (!std::isfinite(sum)) return sum == infinity ? DBL_MAX : -infinity;
    const double part = sum - a;
    // With no branch, as the way a sum rounds cannot be foreseen.
    static constexpr std::array<double, 2> fractions{0, DBL_EPSILON};
    return sum - std::abs(sum) * fractions[static_cast<size_t>((a - (sum - part)) + (b - part) < 0)];
}

/// Mends the bounds that are too small for a double, given which signs the true values can have.
Interval withUnderflow(Interval a, bool negative, bool positive, bool nonzero) {
    if (std::abs(a.low) < DBL_MIN) a.low = negative ? -DBL_MIN : 0;
    if (std::abs(a.high) < DBL_MIN) a.high = positive ? DBL_MIN : 0;
    a.nonzero = nonzero;
    return a;
}

/// For a result that has the sign of `operand`.
Interval signedLike(const Interval& operand, const Interval& result) {
    return withUnderflow(result, operand.low < 0, operand.high > 0, !operand.contains(0));
}

Interval widened(double a, double b, bool continuous, double ulps = libraryError) {
    return {down(std::min(a, b), ulps), up(std::max(a, b), ulps), continuous};
}

Interval hull(const Interval& a, const Interval& b) {
    return {std::min(a.low, b.low), std::max(a.high, b.high), false};
}

Interval clipped(const Interval& a, double low, double high) {
    return {std::max(a.low, low), std::min(a.high, high), a.continuous, a.nonzero};
}

/// The part of `a` in a function's domain.
Interval within(const Interval& a, double low, double high) {
    Interval part = clipped(a, low, high);
    part.continuous = a.continuous && a.low >= low && a.high <= high;
    return part.empty() ? nothing : part;
}

Interval monotone(Op op, const Interval& a) {
    return a.empty() ? nothing : widened(apply(op, a.low), apply(op, a.high), a.continuous);
}

Interval stairs(Op op, const Interval& a) {
    const double low = apply(op, a.low);
    const double high = apply(op, a.high);
    return {low, high, a.continuous && low == high};
}

Interval magnitude(const Interval& a) {
    return {std::max({a.low, -a.high, 0.0}), std::max(-a.low, a.high), a.continuous, a.nonzero};
}

/// Whether `a` may hold phase + k · period for a whole k.
bool reaches(const Interval& a, double phase, double period) {
    const double slack = 8 * DBL_EPSILON * (1 + magnitude(a).high);
    return !(std::floor((a.high + slack - phase) / period) < std::ceil((a.low - slack - phase) / period));
}

Interval wave(Op op, const Interval& a, double crest) {
    if (!(a.width() < 2 * pi)) return {-1, 1, a.continuous};
    Interval values = monotone(op, a);
    if (reaches(a, crest, 2 * pi)) values.high = 1;
    if (reaches(a, crest + pi, 2 * pi)) values.low = -1;
    return clipped(values, -1, 1);
}

Interval reciprocal(const Interval& a) {
    if (a.low == 0 && a.high == 0) return nothing;
    if (a.low < 0 && a.high > 0) return everything;
    const double low = a.high == 0 ? -infinity : 1 / a.high;
    const double high = a.low == 0 ? infinity : 1 / a.low;
    return withUnderflow(widened(low, high, a.continuous && !a.contains(0), 1), a.low < 0, a.high > 0,
                         !a.contains(0));
}

Interval power(const Interval& a, const Interval& b) {
    const bool continuous = a.continuous && b.continuous;
    if (b.low == b.high && b.low == std::floor(b.low)) {
        const double n = std::abs(b.low);
        const Interval base = std::fmod(n, 2) == 0 ? magnitude(a) : a;
        const Interval raised =
            signedLike(base, widened(std::pow(base.low, n), std::pow(base.high, n), continuous));
        return b.low < 0 ? reciprocal(raised) : raised;
    }
    if (a.low < 0 && std::floor(b.high) >= b.low) return everything;
    const Interval base = within(a, 0, infinity);
    if (base.empty()) return nothing;
    const auto [low, high] = std::minmax({std::pow(base.low + 0.0, b.low), std::pow(base.low + 0.0, b.high),
                                          std::pow(base.high, b.low), std::pow(base.high, b.high)});
    return signedLike(base,
                      widened(low, high, continuous && base.continuous && (!base.contains(0) || b.low > 0)));
}

Interval angle(const Interval& y, const Interval& x) {
    if (y.contains(0) && x.low <= 0) return {down(-pi), up(pi), false};
    const auto [low, high] = std::minmax({std::atan2(y.low, x.low), std::atan2(y.low, x.high),
                                          std::atan2(y.high, x.low), std::atan2(y.high, x.high)});
    return widened(low, high, x.continuous && y.continuous);
}

Interval modulo(const Interval& a, const Interval& b) {
    const Interval ratio = a / b;
    if (ratio.empty()) return nothing;
    const Interval turns = stairs(Op::Floor, ratio);
    if (turns.continuous) return a - b * turns;
    const double slack = std::min(4 * DBL_EPSILON * magnitude(a).high, magnitude(b).high);
    return {std::min(b.low, 0.0) - slack, std::max(b.high, 0.0) + slack, false};
}

Interval truth(bool always, bool never, bool continuous) {
    return {always ? 1.0 : 0.0, never ? 0.0 : 1.0, continuous && (always || never)};
}

Interval select(const Interval& condition, const Interval& then, const Interval& otherwise) {
    if (condition.contains(0) && condition.width() > 0) return hull(then, otherwise);
    Interval taken = condition.contains(0) ? otherwise : then;
    taken.continuous = taken.continuous && condition.continuous;
    return taken;
}

/// Share and Scale are 0 wherever `a` is, even where `result` is undefined.
Interval zeroWith(const Interval& a, const Interval& result) {
    if (a.low == 0 && a.high == 0) return a;
    return a.contains(0) && !result.continuous ? hull(result, {0, 0}) : result;
}

Interval unary(Op op, const Interval& a) {
    switch (op) {
        case Op::Negate: return {-a.high, -a.low, a.continuous, a.nonzero};
        case Op::Square: {
            const Interval size = magnitude(a);
            return signedLike(size, {down(size.low * size.low), up(size.high * size.high), a.continuous});
        }
        case Op::Sqrt: {
            const Interval part = within(a, 0, infinity);
            return signedLike(part, monotone(op, part));
        }
        case Op::Exp: return withUnderflow(monotone(op, a), false, true, true);
        case Op::Log:
            return a.high <= 0 ? nothing
                               : widened(a.low > 0 ? std::log(a.low) : -infinity, std::log(a.high),
                                         a.continuous && a.low >= 0 && !a.contains(0));
        case Op::Sin: return wave(op, a, pi / 2);
        case Op::Cos: return wave(op, a, 0);
        case Op::Tan: return reaches(a, pi / 2, pi) ? everything : monotone(op, a);
        case Op::Asin:
        case Op::Acos: return monotone(op, within(a, -1, 1));
        case Op::Cosh: return clipped(monotone(op, magnitude(a)), 1, infinity);
        case Op::Tanh: return clipped(monotone(op, a), -1, 1);
        case Op::Abs: return magnitude(a);
        case Op::Sign:
        case Op::Floor:
        case Op::Ceil:
        case Op::Step: return stairs(op, a);
        default: return monotone(op, a);
    }
}

}  // namespace

Interval Interval::ofConstant(double value) {
    // An infinite constant comes from a division by 0, so it is no number either.
    if (!std::isfinite(value)) return {NAN, NAN, false};
    // Whole numbers and short binary fractions were stored without rounding.
    const double shifted = value * 0x1p20;
    const bool exact =
        std::abs(shifted) < 0x1p62 && static_cast<double>(static_cast<std::int64_t>(shifted)) == shifted;
    return exact ? Interval{value, value} : Interval{down(value), up(value)};
}

Interval operator+(const Interval& a, const Interval& b) {
    if (a.empty() || b.empty()) return nothing;
    const bool nonzero =
        (a.nonzero || b.nonzero) && (std::min(a.low, b.low) >= 0 || std::max(a.high, b.high) <= 0);
    return {sumDown(a.low, b.low), -sumDown(-a.high, -b.high), a.continuous && b.continuous, nonzero};
}

Interval operator-(const Interval& a, const Interval& b) {
    return a + Interval{-b.high, -b.low, b.continuous, b.nonzero};
}

Interval operator*(const Interval& a, const Interval& b) {
    if (a.empty() || b.empty()) return nothing;
    const auto times = [](double x, double y) { return x == 0 || y == 0 ? 0 : x * y; };
    const double p = times(a.low, b.low);
    const double q = times(a.low, b.high);
    const double r = times(a.high, b.low);
    const double s = times(a.high, b.high);
    const Interval product{down(std::min(std::min(p, q), std::min(r, s))),
                           up(std::max(std::max(p, q), std::max(r, s))), a.continuous && b.continuous};
    if (std::abs(product.low) >= DBL_MIN && std::abs(product.high) >= DBL_MIN) return product;
    return withUnderflow(product, (a.low < 0 && b.high > 0) || (a.high > 0 && b.low < 0),
                         (a.low < 0 && b.low < 0) || (a.high > 0 && b.high > 0),
                         !a.contains(0) && !b.contains(0));
}

Interval operator/(const Interval& a, const Interval& b) { return b.empty() ? nothing : a * reciprocal(b); }

Interval apply(Op op, const Interval& a, const Interval& b, const Interval& c) {
    if (a.empty()) return nothing;
    if (arity(op) == 1) return unary(op, a);
    if (op == Op::Select) return select(a, b, c);
    if (op == Op::Share) return zeroWith(a, a / b);
    if (op == Op::Scale) return zeroWith(a, a * b);
    if (b.empty()) return nothing;
    const bool continuous = a.continuous && b.continuous;
    switch (op) {
        case Op::Add: return a + b;
        case Op::Subtract: return a - b;
        case Op::Multiply: return a * b;
        case Op::Divide: return a / b;
        case Op::Power: return power(a, b);
        case Op::Atan2: return angle(a, b);
        case Op::Mod: return modulo(a, b);
        case Op::Min:
            return {std::min(a.low, b.low), std::min(a.high, b.high), continuous,
                    !a.contains(0) && !b.contains(0)};
        case Op::Max:
            return {std::max(a.low, b.low), std::max(a.high, b.high), continuous,
                    !a.contains(0) && !b.contains(0)};
        case Op::Less: return truth(a.high < b.low, a.low >= b.high, continuous);
        case Op::LessEqual: return truth(a.high <= b.low, a.low > b.high, continuous);
        case Op::Equal:
            return truth(a.low == b.high && a.high == b.low, a.low > b.high || a.high < b.low, continuous);
        default: return everything;
    }
}

}  // namespace retrato
