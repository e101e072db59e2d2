#pragma once

#include "core/base/matrix.h"

namespace retrato {

/// Gauss–Jordan elimination with complete pivoting, for Newton steps on systems of any shape and rank. It
/// allocates nothing after the first use. An entry counts as zero only where it comes from cancellation, so
/// the rank does not depend on the units of rows or columns.
class Elimination {
public:
    /// Starts again with a table of zeros: `unknowns` columns, then `sides` right-hand sides.
    void reset(int rows, int unknowns, int sides);
    double& operator()(int row, int column) { return table_(row, column); }
    double side(int row, int index) const { return table_(row, unknowns_ + index); }

    /// False if an entry is not finite.
    bool reduce();
    /// The unknown that a row now gives, or −1 if the row depends on the others.
    int pivotOf(int row) const { return pivots_[row]; }

private:
    bool equilibrate();
    Entry largestLeft() const;
    void eliminate(Entry pivot);

    Matrix table_;
    int unknowns_ = 0;
    std::vector<int> pivots_;
};

}  // namespace retrato
