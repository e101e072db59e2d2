#pragma once

#include "app/scene/scene.h"

// The built-in models: files in resources/models, listed by the index there.
namespace retrato {

/// The ids of the built-in models, in the order of the gallery. The program opens on `openingModel()`.
QStringList builtInModels();
QString openingModel();
/// A built-in model as it first appears, with its data if it has any. Throws Failure for an unknown id.
Scene builtInScene(const QString& id);

/// A shelf of the gallery, which a model names in its `topic:` line.
struct Topic {
    std::string id;
    Localized title;
};
std::vector<Topic> builtInTopics();

}  // namespace retrato
