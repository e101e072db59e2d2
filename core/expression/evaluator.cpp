#include "core/expression/evaluator.h"

#include <algorithm>
#include <cmath>

#include "core/base/vector_code.h"
#include "core/expression/tape.h"

namespace retrato {
namespace {

constexpr int blockSize = 128;

/// Calls `run` with the arithmetic of an instruction, so that points and blocks share one definition.
template <class Run>
[[gnu::always_inline]] inline void execute(const Instruction& instruction, const Run& run) {
    using D = const double&;
    switch (instruction.code) {
        case Code::Copy: return run([](D a, D, D, D) { return a; });
        case Code::Negate: return run([](D a, D, D, D) { return -a; });
        case Code::Add: return run([](D a, D b, D, D) { return a + b; });
        case Code::Subtract: return run([](D a, D b, D, D) { return a - b; });
        case Code::Multiply: return run([](D a, D b, D, D) { return a * b; });
        case Code::Divide: return run([](D a, D b, D, D) { return a / b; });
        case Code::Share: return run([](D a, D b, D, D) { return a / (a == 0 ? 1 : b); });
        case Code::Sqrt: return run([](D a, D, D, D) { return std::sqrt(a); });
        case Code::Fourth: return run([](D a, D, D, D) { return (a * a) * (a * a); });
        case Code::Product3: return run([](D a, D b, D c, D) { return a * b * c; });
        case Code::ProductPlus: return run([](D a, D b, D c, D) { return a * b + c; });
        case Code::ProductMinus: return run([](D a, D b, D c, D) { return a * b - c; });
        case Code::MinusProduct: return run([](D a, D b, D c, D) { return c - a * b; });
        case Code::ProductsPlus: return run([](D a, D b, D c, D d) { return a * b + c * d; });
        case Code::ProductsMinus: return run([](D a, D b, D c, D d) { return a * b - c * d; });
        case Code::General:
            return run([op = instruction.op](D a, D b, D c, D) { return apply(op, a, b, c); });
    }
}

struct BlockLoop {
    double* result;
    const double* a;
    const double* b;
    const double* c;
    const double* d;

    template <class Arithmetic>
    [[gnu::always_inline]] void operator()(const Arithmetic& arithmetic) const {
        RETRATO_INDEPENDENT
        for (int i = 0; i < blockSize; ++i) result[i] = arithmetic(a[i], b[i], c[i], d[i]);
    }
};

RETRATO_FOR_EACH_PROCESSOR void runBlock(const Tape& tape, double* const* rows) {
    for (const Instruction& i : tape.instructions) {
        execute(i, BlockLoop{rows[i.result], rows[i.a], rows[i.b], rows[i.c], rows[i.d]});
    }
}

}  // namespace

Evaluator::Evaluator(Function function)
    : function_(std::move(function)),
      tape_(&function_.tape()),
      registers_(tape_->registers),
      kernel_(tape_->machineCode->kernel()),
      time_(tape_->timeRegister()) {
    std::ranges::copy(tape_->constants, registers_.begin() + tape_->firstConstant());
}

void Evaluator::interpret(const double* x, double* out) {
    constexpr unsigned callsPerNote = 32;
    if (++calls_ % callsPerNote == 0) kernel_ = tape_->machineCode->noteCalls(*tape_, callsPerNote);
    double* const r = registers_.data();
    const int inputs = tape_->inputs;
    const int outputs = tape_->outputs;
    // Read as volatile so that these few values are not handed to memcpy, which costs more than the tape.
    for (int k = 0; k < inputs; ++k) r[k] = static_cast<const volatile double*>(x)[k];
    for (const Instruction& i : tape_->instructions) {
        execute(i, [&](const auto& arithmetic) { r[i.result] = arithmetic(r[i.a], r[i.b], r[i.c], r[i.d]); });
    }
    for (int k = 0; k < outputs; ++k) out[k] = static_cast<const volatile double*>(r)[inputs + k];
}

BlockEvaluator::BlockEvaluator(Function function) : function_(std::move(function)) {
    const Tape& tape = function_.tape();
    registers_.resize(static_cast<size_t>(tape.registers) * blockSize);
    for (int k = 0; k < tape.registers; ++k) rows_.push_back(&registers_[static_cast<size_t>(k) * blockSize]);
    for (size_t k = 0; k < tape.constants.size(); ++k) {
        std::fill_n(rows_[tape.firstConstant() + k], blockSize, tape.constants[k]);
    }
}

void BlockEvaluator::operator()(const double* const* x, double t, double* const* out, int count) {
    const Tape& tape = function_.tape();
    if (function_.dependsOnTime()) std::fill_n(rows_[tape.timeRegister()], blockSize, t);
    int done = 0;
    // Whole blocks are read and written in place. No instruction writes to an input.
    for (; done + blockSize <= count; done += blockSize) {
        for (int k = 0; k < tape.inputs; ++k) rows_[k] = const_cast<double*>(x[k]) + done;
        for (int k = 0; k < tape.outputs; ++k) rows_[tape.inputs + k] = out[k] + done;
        runBlock(tape, rows_.data());
    }
    const int rest = count - done;
    if (rest == 0) return;
    for (int k = 0; k < tape.timeRegister(); ++k) rows_[k] = &registers_[static_cast<size_t>(k) * blockSize];
    for (int k = 0; k < tape.inputs; ++k) std::copy_n(x[k] + done, rest, rows_[k]);
    runBlock(tape, rows_.data());
    for (int k = 0; k < tape.outputs; ++k) std::copy_n(rows_[tape.inputs + k], rest, out[k] + done);
}

IntervalEvaluator::IntervalEvaluator(Function function)
    : function_(std::move(function)),
      order_(function_.graph().reachable(function_.expressions())),
      values_(function_.graph().size()) {}

void IntervalEvaluator::operator()(const Interval* x, Interval t, Interval* out) {
    const Graph& graph = function_.graph();
    for (const Expr e : order_) {
        const Node node = graph[e];
        Interval& value = values_[e];
        switch (node.op) {
            case Op::Constant: value = Interval::ofConstant(node.value); break;
            case Op::Variable: value = x[node.a]; break;
            case Op::Time: value = t; break;
            case Op::Add: value = values_[node.a] + values_[node.b]; break;
            case Op::Subtract: value = values_[node.a] - values_[node.b]; break;
            case Op::Multiply: value = values_[node.a] * values_[node.b]; break;
            default:
                value = apply(node.op, values_[node.a], values_[std::max(node.b, 0)],
                              values_[std::max(node.c, 0)]);
        }
    }
    for (const Expr e : function_.expressions()) *out++ = values_[e];
}

}  // namespace retrato
