#pragma once

#include <optional>

#include "core/base/matrix.h"

namespace retrato {

/// Sparse LU with static pivoting: the pivots are the diagonal, in an order that Markowitz's rule fixes once
/// for the pattern. Each factorisation is then a list of multiplications, with no search. It suits the
/// matrices of implicit steps, which are factored thousands of times; `LinearSolver` takes those it refuses.
class StaticLu {
public:
    /// Empty if the factors would fill in so much that a blocked method is quicker.
    static std::optional<StaticLu> of(int size, const std::vector<Entry>& pattern);

    /// Takes the values at the pattern (repeats add up). False where the diagonal makes poor pivots.
    bool factor(std::span<const double> values);
    void solveInPlace(std::span<double> b) const;
    /// The multiplications of a factorisation, and of a solution.
    size_t factorWork() const { return targets_.size() + values_.size(); }
    size_t solveWork() const { return values_.size(); }

private:
    /// Its entries are those of L from `first`, the reciprocal of the pivot, and those of U up to `end`.
    struct Row {
        int first = 0;
        int pivot = 0;
        int end = 0;
    };
    void layOut(const std::vector<int>& order, const std::vector<std::vector<int>>& columnsOfRows,
                const std::vector<Entry>& pattern);

    std::vector<Row> rows_;       ///< in the order of elimination
    std::vector<int> columns_;    ///< of each entry
    std::vector<int> pivotRows_;  ///< for each column, its place in `rows_`
    std::vector<int> places_;     ///< the entry of each value of the pattern
    std::vector<int> targets_;    ///< the entry that each multiplication of `factor` changes
    Vector values_;
};

}  // namespace retrato
