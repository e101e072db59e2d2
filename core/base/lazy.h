#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace retrato {

/// A value made on first use, by whichever thread asks first. If making it throws, the next use tries again.
template <class T>
class Lazy {
public:
    template <class Make>
    const T& get(const Make& make) {
        if (!ready_.load(std::memory_order_acquire)) {
            const std::lock_guard lock(mutex_);
            if (!value_) value_ = make();
            ready_.store(true, std::memory_order_release);
        }
        return *value_;
    }

private:
    std::atomic<bool> ready_ = false;
    std::mutex mutex_;
    std::optional<T> value_;
};

}  // namespace retrato
