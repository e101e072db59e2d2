#pragma once

#include "app/scene/scene.h"

namespace retrato {

/// The ids of the built-in models, in the order of the gallery. The program opens on `openingModel()`.
QStringList builtInModels();
QString openingModel();
/// A built-in model as it first appears, with its data if it has any. Throws Failure for an unknown id.
Scene builtInScene(const QString& id);

}  // namespace retrato
