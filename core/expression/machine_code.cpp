#include "core/expression/machine_code.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "core/expression/tape.h"

#ifdef _WIN32
#include <memoryapi.h>
// These would spoil the files that are compiled with this one.
#undef near
#undef far
#else
#include <sys/mman.h>
#endif

namespace retrato {
namespace {

using Bytes = std::vector<std::uint8_t>;

RETRATO_KERNEL_CALL double applyFromKernel(Op op, double a, double b, double c) { return apply(op, a, b, c); }

/// Writes SSE2 scalar code. The inputs are at rbp, the tape's registers at rbx and the outputs at r14. Each
/// result is stored, and also stays for a while in one of xmm3 to xmm15.
class Assembler {
public:
    explicit Assembler(const Tape& tape) : tape_(tape) { held_.fill(-1); }

    Bytes assemble() {
        put({0xF3, 0x0F, 0x1E, 0xFA});                                // endbr64
        put({0x53, 0x55, 0x41, 0x56});                                // push rbx, rbp, r14
        put({0x48, 0x89, 0xFD, 0x49, 0x89, 0xF6, 0x48, 0x89, 0xD3});  // rbp = rdi, r14 = rsi, rbx = rdx
        for (const Instruction& instruction : tape_.instructions) translate(instruction);
        for (int k = 0; k < tape_.outputs; ++k) {
            int from = holderOf(tape_.inputs + k);
            if (from < 0) load(from = 0, tape_.inputs + k);
            withMemory(Store, from, r14, k);
        }
        put({0x41, 0x5E, 0x5D, 0x5B, 0xC3});  // pop r14, rbp, rbx; ret
        return std::move(code_);
    }

private:
    enum Opcode : std::uint8_t {
        Load = 0x10,
        Store = 0x11,
        Move = 0x28,
        Compare = 0x2E,
        Root = 0x51,
        Flip = 0x57,
        Add = 0x58,
        Multiply = 0x59,
        Subtract = 0x5C,
        Divide = 0x5E
    };
    static constexpr int rbx = 3;
    static constexpr int rbp = 5;
    static constexpr int r14 = 14;
    static constexpr int scratch = 1;
    static constexpr int firstHolder = 3;

    void put(std::initializer_list<unsigned> bytes) {
        for (const unsigned byte : bytes) code_.push_back(static_cast<std::uint8_t>(byte));
    }
    void putNumber(std::uint64_t value, int size) {
        for (int k = 0; k < size; ++k, value >>= 8U) code_.push_back(static_cast<std::uint8_t>(value));
    }

    void encode(Opcode opcode, unsigned mode, unsigned target, unsigned source) {
        put({opcode == Move || opcode == Compare || opcode == Flip ? 0x66U : 0xF2U});
        if (target > 7 || source > 7) put({0x40U | (target >> 3U << 2U) | (source >> 3U)});
        put({0x0F, opcode, mode << 6U | (target & 7U) << 3U | (source & 7U)});
    }
    void withRegister(Opcode opcode, int target, int source) { encode(opcode, 3, target, source); }
    void withMemory(Opcode opcode, int target, int base, int index) {
        const bool near = index < 16;
        encode(opcode, near ? 1 : 2, target, base);
        putNumber(sizeof(double) * index, near ? 1 : 4);
    }

    int holderOf(int value) const {
        const auto* found = std::ranges::find(held_, value);
        return found == held_.end() ? -1 : static_cast<int>(found - held_.begin());
    }
    void operate(Opcode opcode, int target, int value) {
        if (const int holder = holderOf(value); holder >= 0)
            return withRegister(opcode == Load ? Move : opcode, target, holder);
        withMemory(opcode, target, value < tape_.inputs ? rbp : rbx, value);
    }
    void load(int target, int value) { operate(Load, target, value); }
    void product(int target, int a, int b) {
        load(target, a);
        operate(Multiply, target, b);
    }

    void negate(int target) {
        put({0x48, 0xB8});  // mov rax
        putNumber(std::bit_cast<std::uint64_t>(-0.0), 8);
        put({0x66, 0x48, 0x0F, 0x6E, 0xC8});  // movq xmm1, rax
        withRegister(Flip, target, scratch);
    }

    void divideUnlessZero(int target, int divisor) {
        withRegister(Flip, scratch, scratch);
        withRegister(Compare, target, scratch);
        put({0x7A, 0x02, 0x74, 0x00});  // jp over the next; je over the division
        const size_t start = code_.size();
        operate(Divide, target, divisor);
        code_[start - 1] = static_cast<std::uint8_t>(code_.size() - start);
    }

    void call(const Instruction& i, int target) {
        const std::array operands{i.a, i.b, i.c};
        for (int k = 0; k < arity(i.op); ++k) load(k, operands[k]);
        put({0xBF});  // mov edi
        putNumber(static_cast<std::uint64_t>(i.op), 4);
        put({0x48, 0xB8});  // mov rax
        putNumber(std::bit_cast<std::uintptr_t>(&applyFromKernel), 8);
        put({0xFF, 0xD0});  // call rax
        held_.fill(-1);
        withRegister(Move, target, 0);
    }

    void compute(const Instruction& i, int target) {
        const auto plain = [&](Opcode opcode) {
            load(target, i.a);
            operate(opcode, target, i.b);
        };
        const auto afterProduct = [&](Opcode opcode) {
            product(target, i.a, i.b);
            operate(opcode, target, i.c);
        };
        const auto withProduct = [&](Opcode opcode, int a, int b) {
            product(scratch, a, b);
            withRegister(opcode, target, scratch);
        };
        switch (i.code) {
            case Code::Copy: return load(target, i.a);
            case Code::Negate: load(target, i.a); return negate(target);
            case Code::Add: return plain(Add);
            case Code::Subtract: return plain(Subtract);
            case Code::Multiply: return plain(Multiply);
            case Code::Divide: return plain(Divide);
            case Code::Share: load(target, i.a); return divideUnlessZero(target, i.b);
            case Code::Sqrt: load(target, i.a); return withRegister(Root, target, target);
            case Code::Fourth: product(target, i.a, i.a); return withRegister(Multiply, target, target);
            case Code::Product3: return afterProduct(Multiply);
            case Code::ProductPlus: return afterProduct(Add);
            case Code::ProductMinus: return afterProduct(Subtract);
            case Code::MinusProduct: load(target, i.c); return withProduct(Subtract, i.a, i.b);
            case Code::ProductsPlus: product(target, i.a, i.b); return withProduct(Add, i.c, i.d);
            case Code::ProductsMinus: product(target, i.a, i.b); return withProduct(Subtract, i.c, i.d);
            case Code::General: return call(i, target);
        }
    }

    void translate(const Instruction& instruction) {
        const int target = next_;
        next_ = target + 1 < std::ssize(held_) ? target + 1 : firstHolder;
        held_[target] = -1;
        compute(instruction, target);
        withMemory(Store, target, rbx, instruction.result);
        std::ranges::replace(held_, instruction.result, -1);
        held_[target] = instruction.result;
    }

    const Tape& tape_;
    Bytes code_;
    std::array<int, 16> held_{};  ///< the tape's register that each xmm has a copy of
    int next_ = firstHolder;
};

/// The memory is never writable and executable at once. Null if the system refuses.
void* executableCopy(const Bytes& code) {
#ifdef _WIN32
    void* memory = VirtualAlloc(nullptr, code.size(), MEM_COMMIT | MEM_RESERVE, PAGE_READWRITE);
    if (memory == nullptr) return nullptr;
    std::memcpy(memory, code.data(), code.size());
    if (DWORD before = 0; VirtualProtect(memory, code.size(), PAGE_EXECUTE_READ, &before) != 0) return memory;
    VirtualFree(memory, 0, MEM_RELEASE);
#else
    void* memory = mmap(nullptr, code.size(), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED) return nullptr;
    std::memcpy(memory, code.data(), code.size());
    if (mprotect(memory, code.size(), PROT_READ | PROT_EXEC) == 0) return memory;
    munmap(memory, code.size());
#endif
    return nullptr;
}

}  // namespace

MachineCode::~MachineCode() {
    if (memory_ == nullptr) return;
#ifdef _WIN32
    VirtualFree(memory_, 0, MEM_RELEASE);
#else
    munmap(memory_, size_);
#endif
}

Kernel MachineCode::noteCalls([[maybe_unused]] const Tape& tape, unsigned calls) {
    constexpr unsigned callsToRepay = 500;
    if (calls_.fetch_add(calls, std::memory_order_relaxed) < callsToRepay) return nullptr;
#ifdef __x86_64__
    std::call_once(made_, [&] {
        const Bytes code = Assembler(tape).assemble();
        size_ = code.size();
        memory_ = executableCopy(code);
        kernel_.store(reinterpret_cast<Kernel>(memory_), std::memory_order_release);
    });
#endif
    return kernel();
}

}  // namespace retrato
