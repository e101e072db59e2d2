#pragma once

#include <cxxabi.h>

namespace retrato {

/// This thread's own `T`, one for each type. It stands in for a `thread_local` with a destructor, which MinGW
/// runs only after it has freed the object's storage.
template <class T>
T& perThread() {
    thread_local T* own = nullptr;
    if (own == nullptr) {
        static char inThisProgram = 0;
        own = new T();
        abi::__cxa_thread_atexit([](void* object) { delete static_cast<T*>(object); }, own, &inThisProgram);
    }
    return *own;
}

}  // namespace retrato
