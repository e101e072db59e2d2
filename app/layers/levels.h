#pragma once

#include "app/view/view.h"

namespace retrato {

/// Adds well-spread level curves of the function that `text` gives, and those through saddles. `id` names the
/// result. Throws as `readFunction` does.
void drawLevels(Study& study, const std::string& id, const QString& text, const Formula& name, Colour colour,
                Plot& plot);

}  // namespace retrato
