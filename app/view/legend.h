#pragma once

#include <algorithm>

#include "widgets/figure/figure.h"

namespace retrato {

inline void addOnce(std::vector<LegendEntry>& legend, LegendEntry entry) {
    if (std::ranges::find(legend, entry) == legend.end()) legend.push_back(std::move(entry));
}

}  // namespace retrato
