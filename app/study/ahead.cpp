#include "app/study/ahead.h"

#include "app/text/messages.h"
#include "core/base/parallel.h"

namespace retrato {

void workAhead(Study& study, const std::vector<Errand>& errands) {
    // A frame is a few milliseconds of work, which does not pay for waking more.
    constexpr int mostThreads = 4;
    const int threads = std::min({coreCount(), mostThreads, static_cast<int>(errands.size())});
    if (!study.live() || threads < 2) return;
    std::atomic<size_t> next = 0;
    parallelFor(threads, [&](int) {
        if (next >= errands.size()) return;
        // A study belongs to one thread, but its copies share its memory.
        Study own = study;
        for (size_t k = next++; k < errands.size(); k = next++) failureOf([&] { errands[k](own); });
    });
}

}  // namespace retrato
