#pragma once

#include <array>
#include <optional>

#include "core/expression/graph.h"

namespace retrato {

/// Four numbers that are added and scaled at once, as two pairs, which every processor has registers for.
struct Lanes {
    using Pair = double __attribute__((vector_size(16)));
    Pair low{};
    Pair high{};

    static constexpr size_t size() { return 4; }
    double operator[](size_t i) const { return i < 2 ? low[i] : high[i - 2]; }
    static Lanes of(const double* x, size_t count) {
        const auto at = [&](size_t i) { return i < count ? x[i] : 0; };
        return {Pair{at(0), at(1)}, Pair{at(2), at(3)}};
    }
    friend Lanes operator+(const Lanes& a, const Lanes& b) { return {a.low + b.low, a.high + b.high}; }
    friend Lanes operator*(double scalar, const Lanes& a) { return {scalar * a.low, scalar * a.high}; }
};

/// A number times at most two variables.
struct QuadraticTerm {
    double coefficient = 1;
    std::array<int, 2> variables{};
    int degree = 0;

    /// Empty unless the expression is written as one.
    static std::optional<QuadraticTerm> of(const Graph& graph, Expr e);
};

/// A small system whose terms are products of at most two variables, as mass action gives. Its values need
/// no tape: they are a fixed handful of vector operations, which a stepper can keep in registers.
struct Quadratic {
    static constexpr int mostSize = 4;

    // Each lane belongs to an output.
    Lanes constant{};
    std::array<Lanes, mostSize> linear{};
    std::array<std::array<Lanes, mostSize>, mostSize> products{};  ///< of xᵢ xⱼ, for i ≤ j

    /// Empty unless the outputs are written as sums of such terms. Brackets are never multiplied out, since
    /// that would cost digits: (x − 1000)² is not x² − 2000x + 1000000 in floating point.
    static std::optional<Quadratic> of(const Graph& graph, std::span<const Expr> outputs, int inputs);

    /// Only the first `Size` variables are read.
    template <int Size>
    [[gnu::always_inline]] Lanes at(const Lanes& x) const {
        Lanes sum = constant;
#pragma GCC unroll 4
        for (int i = Size - 1; i >= 0; --i) {
            Lanes factor = linear[i];
#pragma GCC unroll 4
            for (int j = i; j < Size; ++j) factor = factor + x[j] * products[i][j];
            sum = sum + x[i] * factor;
        }
        return sum;
    }
};

}  // namespace retrato
