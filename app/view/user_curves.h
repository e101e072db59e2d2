#pragma once

#include "app/view/view.h"

namespace retrato {

/// What an axis measures.
struct AxisQuantity {
    enum class Kind { Time, Variable, Parameter };
    Kind kind = Kind::Time;
    int index = 0;
};

/// Adds those of the model's `curve`s that the two axes determine.
void addUserCurves(Study& study, AxisQuantity across, AxisQuantity up, const Window& window, Plot& plot);

}  // namespace retrato
