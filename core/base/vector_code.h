#pragma once

#include <cstddef>

// One copy of a function for each instruction set, chosen when the program starts. The thread sanitizer is
// not ready at that moment, and MinGW cannot align its stack for them.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define RETRATO_FOR_EACH_PROCESSOR [[gnu::target_clones("default", "avx2", "avx512f")]]
#else
#define RETRATO_FOR_EACH_PROCESSOR
#endif

// The rounds of the next loop do not depend on each other.
#if defined(__GNUC__) && !defined(__clang__)
#define RETRATO_INDEPENDENT _Pragma("omp simd")
#else
#define RETRATO_INDEPENDENT
#endif
