#include "core/numeric/static_lu.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace retrato {
namespace {

/// Multiplications of a factorisation.
constexpr size_t mostWorkAtAnySize = 20'000;
constexpr size_t mostWorkPerRow = 400;
/// A pivot that elimination changes by a greater factor, up or down, has cost as many digits. Unlike a
/// comparison with its column, this owes nothing to the units of the unknowns.
constexpr double greatestPivotChange = 1e5;

/// Eliminates on the pattern alone.
class SymbolicElimination {
public:
    SymbolicElimination(int size, const std::vector<Entry>& pattern)
        : filled(size), inRow_(size), inColumn_(size) {
        for (int k = 0; k < size; ++k) filled[k].push_back(k);
        for (const auto [row, column] : pattern) add(row, column);
    }

    /// Each round takes the cheapest pivots that do not touch each other. A chain then halves in each, and a
    /// solution need not wait for its rows one by one.
    bool run(size_t mostWork) {
        std::vector<int> left(filled.size());
        std::iota(left.begin(), left.end(), 0);
        for (size_t work = 0; !left.empty();) {
            size_t least = SIZE_MAX;
            for (const int k : left) least = std::min(least, markowitzCost(k));
            touched_.assign(filled.size(), false);
            std::vector<int> later;
            for (const int k : left) {
                if (touched_[k] || markowitzCost(k) > least + least / 2 + 2) {
                    later.push_back(k);
                    continue;
                }
                work += markowitzCost(k);
                if (work > mostWork) return false;
                eliminate(k);
            }
            left = std::move(later);
        }
        return true;
    }

    std::vector<int> order;
    std::vector<std::vector<int>> filled;  ///< the columns of each row

private:
    size_t markowitzCost(int k) const { return inRow_[k].size() * inColumn_[k].size(); }

    void add(int row, int column) {
        if (row == column || !inRow_[row].insert(column).second) return;
        inColumn_[column].insert(row);
        filled[row].push_back(column);
    }

    void eliminate(int k) {
        order.push_back(k);
        for (const int column : inRow_[k]) {
            inColumn_[column].erase(k);
            touched_[column] = true;
        }
        for (const int row : inColumn_[k]) {
            inRow_[row].erase(k);
            touched_[row] = true;
            for (const int column : inRow_[k]) add(row, column);
        }
    }

    // Off the diagonal, in what is still to be eliminated.
    std::vector<std::set<int>> inRow_;
    std::vector<std::set<int>> inColumn_;
    std::vector<bool> touched_;
};

}  // namespace

std::optional<StaticLu> StaticLu::of(int size, const std::vector<Entry>& pattern) {
    const size_t mostWork = mostWorkAtAnySize + mostWorkPerRow * size;
    if (pattern.size() > mostWork / 4) return std::nullopt;
    SymbolicElimination elimination(size, pattern);
    if (!elimination.run(mostWork)) return std::nullopt;
    StaticLu lu;
    lu.layOut(elimination.order, elimination.filled, pattern);
    return lu;
}

void StaticLu::layOut(const std::vector<int>& order, const std::vector<std::vector<int>>& columnsOfRows,
                      const std::vector<Entry>& pattern) {
    pivotRows_.resize(order.size());
    for (int place = 0; place < std::ssize(order); ++place) pivotRows_[order[place]] = place;
    const auto rank = [&](int column) { return pivotRows_[column]; };
    const auto entryOf = [&](const Row& row, int column) {
        const auto begin = columns_.begin();
        return static_cast<int>(
            std::ranges::lower_bound(begin + row.first, begin + row.end, rank(column), {}, rank) - begin);
    };
    for (const int k : order) {
        Row row{static_cast<int>(columns_.size())};
        columns_.insert(columns_.end(), columnsOfRows[k].begin(), columnsOfRows[k].end());
        row.end = static_cast<int>(columns_.size());
        std::ranges::sort(columns_.begin() + row.first, columns_.end(), {}, rank);
        row.pivot = entryOf(row, k);
        for (int entry = row.first; entry < row.pivot; ++entry) {
            const Row& above = rows_[rank(columns_[entry])];
            for (int other = above.pivot + 1; other < above.end; ++other)
                targets_.push_back(entryOf(row, columns_[other]));
        }
        rows_.push_back(row);
    }
    for (const auto [row, column] : pattern) places_.push_back(entryOf(rows_[rank(row)], column));
    values_.resize(columns_.size());
}

bool StaticLu::factor(std::span<const double> values) {
    std::ranges::fill(values_, 0);
    for (size_t k = 0; k < places_.size(); ++k) values_[places_[k]] += values[k];
    const int* target = targets_.data();
    for (const Row row : rows_) {
        const double given = std::abs(values_[row.pivot]);
        for (int entry = row.first; entry < row.pivot; ++entry) {
            const Row above = rows_[pivotRows_[columns_[entry]]];
            const double multiplier = values_[entry] *= values_[above.pivot];
            for (int other = above.pivot + 1; other < above.end; ++other)
                values_[*target++] -= multiplier * values_[other];
        }
        const double pivot = std::abs(values_[row.pivot]);
        if (!(pivot < greatestPivotChange * given && given < greatestPivotChange * pivot)) return false;
        values_[row.pivot] = 1 / values_[row.pivot];
    }
    return true;
}

void StaticLu::solveInPlace(std::span<double> b) const {
    const auto remainder = [&](const Row& row, int first, int end) {
        double rest = b[columns_[row.pivot]];
        for (int entry = first; entry < end; ++entry) rest -= values_[entry] * b[columns_[entry]];
        return rest;
    };
    for (const Row& row : rows_) b[columns_[row.pivot]] = remainder(row, row.first, row.pivot);
    for (auto row = rows_.rbegin(); row != rows_.rend(); ++row)
        b[columns_[row->pivot]] = remainder(*row, row->pivot + 1, row->end) * values_[row->pivot];
}

}  // namespace retrato
