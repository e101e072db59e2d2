#pragma once

#include "app/scene/scene.h"
#include "core/base/control.h"
#include "widgets/figure/figure.h"

namespace retrato {

/// The main view of a scene as a small picture with no words. For a worker thread. Throws as the view does.
Figure thumbnailOf(Scene scene, const Control& control = {});

}  // namespace retrato
