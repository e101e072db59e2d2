#pragma once

#include "app/data/scene_data.h"

// What the columns of a new table probably observe. These are only the first choices in its preview.
namespace retrato {

/// The variable or definition that a heading names, by its letter or its meaning; empty for none.
QString targetCalled(const Model& model, const std::string& heading);

/// How strongly a heading says that it counts cases: 0 if not at all, and most for plain new cases.
int caseCountScore(const std::string& heading);

/// For a series whose name is not the model's. Published counts are of new cases, unless they say otherwise.
QString usualTarget(const Model& model, const Series& series, bool published);

}  // namespace retrato
