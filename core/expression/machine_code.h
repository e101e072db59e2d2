#pragma once

#include <atomic>
#include <cstddef>
#include <mutex>

#ifdef __x86_64__
#define RETRATO_KERNEL_CALL __attribute__((sysv_abi))
#else
#define RETRATO_KERNEL_CALL
#endif

namespace retrato {

struct Tape;

/// Runs a tape. `registers` holds its time and its constants.
using Kernel = void(RETRATO_KERNEL_CALL*)(const double* x, double* out, double* registers);

/// A tape as x86-64 instructions, which saves choosing each of its own. They do the same operations in the
/// same order, so the results are the same to the last bit. Safe to share between threads.
class MachineCode {
public:
    MachineCode() = default;
    MachineCode(const MachineCode&) = delete;
    MachineCode& operator=(const MachineCode&) = delete;
    ~MachineCode();

    /// Null until it has been made.
    Kernel kernel() const { return kernel_.load(std::memory_order_acquire); }
    /// Makes it once the tape has been run often enough to repay that. It stays null on another processor,
    /// and where the system gives no memory that can be run.
    Kernel noteCalls(const Tape& tape, unsigned calls);

private:
    std::once_flag made_;
    std::atomic<unsigned> calls_ = 0;
    std::atomic<Kernel> kernel_ = nullptr;
    void* memory_ = nullptr;
    size_t size_ = 0;
};

}  // namespace retrato
