#pragma once

#include "core/base/geometry.h"

namespace retrato {

/// The most that a table of results may have.
constexpr int mostRows = 20'000'000;
constexpr int mostCells = 200'000'000;

constexpr int mostRowsOf(int columns) {
    return mostCells / columns < mostRows ? mostCells / columns : mostRows;
}

/// Evenly spaced times over a span, and its end if that falls between two. They do not drift: with a step of
/// 0.1 the fourth is 0.3, as it would be typed.
class Schedule {
public:
    /// Throws InputError for a step that is not positive, or gives more than `most` times.
    Schedule(Range span, double step, int most = mostRows);

    int size() const { return size_; }
    double operator[](int index) const {
        return index + 1 == size_ ? span_.high : (first_ + index * step_) / scale_;
    }
    Range span() const { return span_; }

private:
    Range span_;
    double first_;
    double step_;
    double scale_ = 1;  ///< a power of ten that makes `first_` and `step_` whole, if there is one
    int size_ = 0;
};

}  // namespace retrato
