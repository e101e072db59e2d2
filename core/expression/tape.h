#pragma once

#include <memory>

#include "core/expression/machine_code.h"
#include "core/expression/quadratic.h"

namespace retrato {

/// What an instruction computes from its operands a, b, c and d. Common shapes are fused, because
/// choosing the instruction costs more than its arithmetic.
enum class Code : std::uint8_t {
    Copy,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Share,
    Sqrt,
    Fourth,         ///< (a a) (a a)
    Product3,       ///< a b c
    ProductPlus,    ///< a b + c
    ProductMinus,   ///< a b − c
    MinusProduct,   ///< c − a b
    ProductsPlus,   ///< a b + c d
    ProductsMinus,  ///< a b − c d
    General,        ///< `op` of a, b and c
};

struct Instruction {
    Code code = Code::Copy;
    Op op = Op::Constant;
    int result = 0;
    int a = 0;
    int b = 0;
    int c = 0;
    int d = 0;
};

/// Straight-line code over registers, which hold in turn the inputs, the outputs, time, the constants and
/// the temporaries.
struct Tape {
    int inputs = 0;
    int outputs = 0;
    int registers = 0;
    std::vector<double> constants;
    std::vector<Instruction> instructions;
    std::optional<Quadratic> quadratic;  ///< the same function, where it has that form
    std::shared_ptr<MachineCode> machineCode = std::make_shared<MachineCode>();

    int timeRegister() const { return inputs + outputs; }
    int firstConstant() const { return timeRegister() + 1; }
};

Tape compileTape(const Graph& graph, std::span<const Expr> outputs, int inputs);

}  // namespace retrato
