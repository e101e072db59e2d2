#pragma once

#include "app/view/scheduler.h"

namespace retrato {

struct BuiltFrame {
    Frame frame;
    std::vector<Study::SlowJob> deferred;
};

/// Draws the named views of a scene, leaving slow results for later. A figure that equals the one in
/// `before` keeps its pointer. Throws only Cancelled.
BuiltFrame buildFrame(const Scene& scene, const QStringList& views, const std::shared_ptr<ResultCache>& cache,
                      const Frame* before, const Control& control);

}  // namespace retrato
