#pragma once

#include "core/expression/function.h"
#include "core/expression/interval.h"
#include "core/expression/machine_code.h"

// Evaluators own their scratch space and never allocate in a call, so each thread needs its own.
namespace retrato {

/// One point at a time. A tape that is run often is turned into machine code.
class Evaluator {
public:
    explicit Evaluator(Function function);
    void operator()(const double* x, double t, double* out) {
        registers_[time_] = t;
        kernel_ != nullptr ? kernel_(x, out, registers_.data()) : interpret(x, out);
    }

private:
    void interpret(const double* x, double* out);

    Function function_;
    const Tape* tape_;
    Vector registers_;
    Kernel kernel_;
    int time_;
    unsigned calls_ = 0;
};

/// Many points at once, with the widest vector instructions that the processor has.
class BlockEvaluator {
public:
    explicit BlockEvaluator(Function function);
    BlockEvaluator(BlockEvaluator&&) = default;
    /// `x[i]` and `out[k]` each point to `count` values, and do not overlap.
    void operator()(const double* const* x, double t, double* const* out, int count);

private:
    Function function_;
    Vector registers_;
    std::vector<double*> rows_;
};

class IntervalEvaluator {
public:
    explicit IntervalEvaluator(Function function);
    void operator()(const Interval* x, Interval t, Interval* out);

private:
    Function function_;
    std::vector<Expr> order_;
    std::vector<Interval> values_;
};

}  // namespace retrato
