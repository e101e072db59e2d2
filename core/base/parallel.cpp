#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace retrato {
namespace {

struct SharedLoop {
    int count = 0;
    const std::function<void(int)>& work;
    int seats = 0;   ///< how many more threads may join
    int joined = 0;  ///< how many are at work beside the caller
    std::atomic<int> next = 0;
    std::atomic<bool> failed = false;
    std::exception_ptr failure;

    void drain() {
        try {
            for (int index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            if (!failed.exchange(true)) failure = std::current_exception();
        }
    }
};

/// Threads that sleep between loops. A caller never waits for one that has not begun, so a loop inside a
/// loop, or on a busy machine, is only as slow as a plain one.
class ThreadPool {
public:
    ThreadPool() = default;
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;
    ~ThreadPool() {
        {
            const std::lock_guard lock(mutex_);
            closing_ = true;
        }
        offered_.notify_all();
        for (std::thread& thread : threads_) thread.join();
    }

    void run(SharedLoop& loop) {
        const int seats = loop.seats;
        std::unique_lock lock(mutex_);
        while (std::ssize(threads_) < seats) threads_.emplace_back([this] { serve(); });
        open_.push_back(&loop);
        lock.unlock();
        for (int k = 0; k < seats; ++k) offered_.notify_one();
        loop.drain();
        lock.lock();
        std::erase(open_, &loop);
        left_.wait(lock, [&] { return loop.joined == 0; });
    }

private:
    void serve() {
        std::unique_lock lock(mutex_);
        for (;;) {
            offered_.wait(lock, [&] { return closing_ || !open_.empty(); });
            if (closing_) return;
            SharedLoop& loop = *open_.back();
            if (--loop.seats == 0) open_.pop_back();
            ++loop.joined;
            lock.unlock();
            loop.drain();
            lock.lock();
            if (--loop.joined == 0) left_.notify_all();
        }
    }

    std::mutex mutex_;
    std::condition_variable offered_;
    std::condition_variable left_;
    std::vector<SharedLoop*> open_;
    std::vector<std::thread> threads_;
    bool closing_ = false;
};

}  // namespace

int coreCount() {
    static const int cores = static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, 32U));
    return cores;
}

void parallelFor(int count, const std::function<void(int)>& work, int threads) {
    static ThreadPool pool;
    SharedLoop loop{count, work, std::min(threads > 0 ? threads : coreCount(), count) - 1};
    if (loop.seats > 0) {
        pool.run(loop);
    } else {
        loop.drain();
    }
    if (loop.failure) std::rethrow_exception(loop.failure);
}

}  // namespace retrato
