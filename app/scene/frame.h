#pragma once

#include "app/scene/scene.h"

// Where no range is stated, the frame is chosen from the system. These keep it still, and hold the user's
// zoom, which is neither the frame nor the search range.
namespace retrato {

/// The values that the frame is chosen for: those from before the sliders moved.
Values framedValues(const Scene& scene);
/// Whether those differ from the present values.
bool frameIsHeld(const Scene& scene);
/// Makes the frame of `next` that of `before`, unless the model's text has changed.
void holdFrame(const Scene& before, Scene& next);
/// Lets the frame follow the present values, and drops the zoom.
void refit(Scene& scene);

/// By the name of an axis.
std::optional<Range> zoomOf(const Scene& scene, const std::string& axis);
void setZoom(Scene& scene, const std::string& axis, Range range);

}  // namespace retrato
