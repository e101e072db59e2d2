#pragma once

#include <cxxabi.h>

/// The C++ ABI's name for the program or library that this is linked into.
extern "C" void* __dso_handle;

namespace retrato {

/// This thread's own `T`, one for each type. It stands in for a `thread_local` with a destructor, which MinGW
/// runs only after it has freed the object's storage.
template <class T>
T& perThread() {
    thread_local T* own = nullptr;
    if (own == nullptr) {
        own = new T();
        abi::__cxa_thread_atexit([](void* object) { delete static_cast<T*>(object); }, own,
                                 static_cast<void*>(&__dso_handle));
    }
    return *own;
}

}  // namespace retrato
