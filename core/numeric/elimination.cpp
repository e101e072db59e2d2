#include "core/numeric/elimination.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

/// A difference this much smaller than its terms is rounding.
constexpr double lostToRounding = 1e-13;

}  // namespace

void Elimination::reset(int rows, int unknowns, int sides) {
    unknowns_ = unknowns;
    table_.rows = rows;
    table_.columns = unknowns + sides;
    table_.values.assign(static_cast<size_t>(rows) * table_.columns, 0);
    pivots_.assign(rows, -1);
}

bool Elimination::reduce() {
    if (!equilibrate()) return false;
    for (Entry pivot = largestLeft(); pivot.row >= 0; pivot = largestLeft()) eliminate(pivot);
    return true;
}

bool Elimination::equilibrate() {
    for (int i = 0; i < table_.rows; ++i) {
        double largest = 0;
        for (int j = 0; j < unknowns_; ++j) largest = std::max(largest, std::abs(table_(i, j)));
        for (int j = 0; j < table_.columns; ++j) {
            if (largest > 0) table_(i, j) /= largest;
            if (!std::isfinite(table_(i, j))) return false;
        }
    }
    return true;
}

Entry Elimination::largestLeft() const {
    Entry best{-1, -1};
    double largest = 0;
    for (int i = 0; i < table_.rows; ++i) {
        if (pivots_[i] >= 0) continue;
        for (int j = 0; j < unknowns_; ++j) {
            if (std::abs(table_(i, j)) > largest) {
                largest = std::abs(table_(i, j));
                best = {i, j};
            }
        }
    }
    return best;
}

void Elimination::eliminate(Entry pivot) {
    pivots_[pivot.row] = pivot.column;
    double* const source = &table_(pivot.row, 0);
    const double divisor = source[pivot.column];
    for (int j = 0; j < table_.columns; ++j) source[j] /= divisor;
    for (int i = 0; i < table_.rows; ++i) {
        double* const row = &table_(i, 0);
        const double factor = row[pivot.column];
        if (i == pivot.row || factor == 0) continue;
        for (int j = 0; j < unknowns_; ++j) {
            const double left = row[j] - factor * source[j];
            row[j] = std::abs(left) <= lostToRounding * std::abs(row[j]) ? 0 : left;
        }
        for (int j = unknowns_; j < table_.columns; ++j) row[j] -= factor * source[j];
        row[pivot.column] = 0;
    }
}

}  // namespace retrato
