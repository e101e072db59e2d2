#pragma once

#include <functional>

namespace retrato {

int coreCount();

/// Runs `work(0)` … `work(count − 1)` on every core and waits. The first exception stops the rest and is
/// thrown again here. Results must not depend on the order. `threads` = 0 means one for each core.
void parallelFor(int count, const std::function<void(int)>& work, int threads = 0);

}  // namespace retrato
