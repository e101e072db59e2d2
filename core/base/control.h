#pragma once

#include <atomic>
#include <exception>
#include <functional>

namespace retrato {

/// Thrown out of a computation whose result is no longer wanted.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "retrato::Cancelled"; }
};

/// How a caller stops a computation and watches it. The default does neither.
struct Control {
    const std::atomic<bool>* stop = nullptr;
    std::function<void(double)> onProgress;

    void check() const {
        if (stop != nullptr && stop->load(std::memory_order_relaxed)) throw Cancelled();
    }
    /// Reports the share that is done, from 0 to 1, and checks for a stop.
    void progress(double fraction) const {
        check();
        if (onProgress) onProgress(fraction);
    }
    /// For an inner computation, which can be stopped but must not move the progress bar.
    Control quiet() const { return {stop, {}}; }
};

}  // namespace retrato
