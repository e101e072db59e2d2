#pragma once

#include "app/view/view.h"

namespace retrato {

/// The parts of the working that can be hidden until the class has tried them.
std::vector<ViewControl::Item> workingSteps();

/// The system's sheet, then those of its equilibria. A hidden step leaves its name, on screen with a handle
/// whose index is into `workingSteps`.
std::vector<Sheet> workingSheets(Study& study, const QStringList& hidden);

}  // namespace retrato
