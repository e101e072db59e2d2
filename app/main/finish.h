#pragma once

#ifdef _WIN32
#include <windows.h>

#include <cstdio>
#endif

namespace retrato {

/// For `main` to return. On Windows the process ends here: its libraries are unloaded after its other threads
/// have been killed, and MinGW's may then wait for ever for a lock that one of those held.
inline int finish(int status) {
#ifdef _WIN32
    std::fflush(nullptr);
    TerminateProcess(GetCurrentProcess(), status);
#endif
    return status;
}

}  // namespace retrato
