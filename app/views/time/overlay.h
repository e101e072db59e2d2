#pragma once

#include "app/study/study.h"
#include "app/view/registry.h"
#include "widgets/figure/figure.h"

namespace retrato {

/// Marks over the time series, such as data points: define a `const Registered<TimeOverlay>`.
struct TimeOverlay {
    int order = 0;
    /// The plot has its series and the range of time. The vertical range is then fitted to all its curves and
    /// markers.
    void (*draw)(Study&, Plot&) = nullptr;
};

}  // namespace retrato
