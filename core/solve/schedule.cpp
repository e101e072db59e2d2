#include "core/solve/schedule.h"

#include <cmath>

#include "core/solve/faults.h"

namespace retrato {
namespace {

/// A last step shorter than this share of the others is a rounding error.
constexpr double sliver = 1e-7;
/// Whole numbers up to this, and their sums, are exact.
constexpr double largestWhole = 1e15;

bool isWhole(double value) { return std::abs(value - std::round(value)) <= 1e-15 * std::abs(value); }

}  // namespace

Schedule::Schedule(Range span, double step, int most) : span_(span), first_(span.low), step_(step) {
    if (!(step > 0) || !std::isfinite(step)) throw InputError(SolveFault::StepNotPositive);
    const double steps = std::max(std::ceil(span.width() / step - sliver), span.width() > 0 ? 1.0 : 0.0);
    if (!(steps < most)) throw InputError(SolveFault::TooManyRows, {}, {std::to_string(most)});
    size_ = static_cast<int>(steps) + 1;

    const double reach = std::abs(span.low) + std::abs(span.high) + step;
    for (double scale = 1; scale * reach < largestWhole && scale < 1e22; scale *= 10) {
        if (!isWhole(span.low * scale) || !isWhole(step * scale)) continue;
        first_ = std::round(span.low * scale);
        step_ = std::round(step * scale);
        scale_ = scale;
        break;
    }
}

}  // namespace retrato
