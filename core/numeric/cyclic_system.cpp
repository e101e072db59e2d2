#include "core/numeric/cyclic_system.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include "core/base/vector_code.h"

namespace retrato {
namespace {

using Four [[gnu::vector_size(32)]] = double;

/// Rows are too short for the compiler's own loops to pay. The groups of four are counted from the end, where
/// they stay put as the elimination advances.
[[gnu::always_inline]] inline void subtractRow(double* row, double factor, const double* other, int from,
                                               int to) {
    for (; to - from >= 4; to -= 4) {
        Four mine;
        Four theirs;
        std::memcpy(&mine, row + to - 4, sizeof mine);
        std::memcpy(&theirs, other + to - 4, sizeof theirs);
        mine -= factor * theirs;
        std::memcpy(row + to - 4, &mine, sizeof mine);
    }
    for (; to > from; --to) row[to - 1] -= factor * other[to - 1];
}

/// Householder reflections that make the first `count` columns of the first `2 count` rows triangular.
RETRATO_FOR_EACH_PROCESSOR void reflectRows(Matrix& work, int count, Vector& sums) {
    for (int k = 0; k < count; ++k) {
        double squares = 0;
        for (int i = k; i < 2 * count; ++i) squares += work(i, k) * work(i, k);
        const double diagonal = -std::copysign(std::sqrt(squares), work(k, k));
        work(k, k) -= diagonal;
        const double scale = -1 / (diagonal * work(k, k));
        std::ranges::fill(sums, 0);
        for (int i = k; i < 2 * count; ++i)
            subtractRow(sums.data(), -work(i, k), &work(i, 0), k + 1, work.columns);
        for (int i = k; i < 2 * count; ++i)
            subtractRow(&work(i, 0), scale * work(i, k), sums.data(), k + 1, work.columns);
        work(k, k) = diagonal;
    }
}

}  // namespace

RETRATO_FOR_EACH_PROCESSOR bool solveAugmented(Matrix& a) {
    const int size = a.rows;
    const int width = a.columns;
    for (int k = 0; k < size; ++k) {
        int pivot = k;
        for (int i = k + 1; i < size; ++i) pivot = std::abs(a(i, k)) > std::abs(a(pivot, k)) ? i : pivot;
        if (!(std::abs(a(pivot, k)) > 0)) return false;
        double* row = &a(k, 0);
        if (pivot != k) std::swap_ranges(row + k, row + width, &a(pivot, k));
        const double inverse = 1 / row[k];
        for (int j = k + 1; j < width; ++j) row[j] *= inverse;
        // What lies to the left is never read again, so whole groups of four may reach into it.
        const int from = std::max(width - (width - k + 2) / 4 * 4, 0);
        for (int i = k + 1; i < size; ++i) {
            if (a(i, k) != 0) subtractRow(&a(i, 0), a(i, k), row, from, width);
        }
    }
    for (int k = size - 1; k > 0; --k) {
        for (int i = 0; i < k; ++i) subtractRow(&a(i, 0), a(i, k), &a(k, 0), size, width);
    }
    return true;
}

std::optional<CyclicSolution> solveCyclic(const CyclicSystem& system) {
    const int count = static_cast<int>(system.blocks.size());
    const int n = system.blocks[0].rows;
    // The columns are x[j], x[j + 1], x[0], y and a constant, and each row sums to 0. The rows are what the
    // blocks so far say, block j, and the borders.
    const int first = 2 * n;
    const int width = 3 * n + 3;
    Matrix work(2 * n + 2, width);
    for (int i = 0; i < n; ++i) {
        work(i, i) = -1;
        for (int k = 0; k < n + 3; ++k) work(i, first + k) = system.blocks[0](i, k);
    }
    for (int i = 0; i < 2; ++i) {
        for (int k = 0; k < n; ++k) work(2 * n + i, first + k) = system.borders(i, k);
        for (int k = 0; k < 3; ++k)
            work(2 * n + i, 3 * n + k) = (k < 2 ? 1 : -1) * system.borders(i, count * n + k);
    }
    Matrix pivots(count * n, width);
    Vector sums(width);
    for (int j = 1; j < count; ++j) {
        for (int i = 0; i < n; ++i) {
            double* row = &work(n + i, 0);
            std::fill_n(row, width, 0);
            for (int k = 0; k < n; ++k) row[k] = system.blocks[j](i, k);
            for (int k = 0; k < 3; ++k) row[3 * n + k] = system.blocks[j](i, n + k);
            row[n + i] = -1;
        }
        reflectRows(work, n, sums);
        std::copy_n(work.values.begin(), n * width, &pivots(j * n, 0));
        for (int i = 2 * n; i < 2 * n + 2; ++i) {
            for (int k = 0; k < n; ++k) work(i, k) += system.borders(i - 2 * n, j * n + k);
            for (int k = 0; k < n; ++k)
                subtractRow(&work(i, 0), work(i, k) / work(k, k), &work(k, 0), k + 1, width);
        }
        for (int i = n; i < 2 * n + 2; ++i) {
            std::copy_n(&work(i, n), n, &work(i, 0));
            std::fill_n(&work(i, n), n, 0);
        }
        std::copy_n(&work(n, 0), n * width, work.values.begin());
    }

    // The ring closes: the last x is the first.
    Matrix last(n + 2, n + 4);
    for (int i = 0; i < n + 2; ++i) {
        const int row = i < n ? i : n + i;
        for (int k = 0; k < n + 2; ++k) last(i, k) = work(row, first + k) + (k < n ? work(row, k) : 0);
        last(i, n + 2) = -work(row, width - 1);
    }
    last(n + 1, n + 3) = 1;
    if (!solveAugmented(last)) return {};

    const auto substitute = [&](int column, double constant) {
        Vector known(width, constant);
        for (int k = 0; k < n + 2; ++k) known[first + k] = last(k, column);
        std::copy_n(&known[first], n, known.begin());
        Vector all(count * n + 2);
        std::copy_n(known.begin(), n, all.begin());
        std::copy_n(&known[3 * n], 2, all.end() - 2);
        for (int j = count - 1; j > 0; --j) {
            std::copy_n(known.begin(), n, &known[n]);
            for (int i = n - 1; i >= 0; --i) {
                const double* row = &pivots(j * n + i, 0);
                double sum = 0;
                for (int k = i + 1; k < width; ++k) sum += row[k] * known[k];
                all[j * n + i] = known[i] = -sum / row[i];
            }
        }
        return all;
    };
    CyclicSolution found{substitute(n + 2, 1), substitute(n + 3, 0)};
    if (!allFinite(found.solution) || !allFinite(found.response)) return {};
    return found;
}

}  // namespace retrato
