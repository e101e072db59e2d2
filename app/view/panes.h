#pragma once

#include "app/view/view.h"

// Which panes a scene has open: at the desk, and in front of a class.
namespace retrato {

inline const Option<bool> lowerPaneOpen{
    "window.lower", true, {"Whether the pane below the main one is open"}};
inline const Option<bool> sidePanesOpen{
    "window.side", true, {"Whether the panes beside the main one are open"}};
inline const Option<QStringList> presentedSliders{
    "present.sliders",
    {},
    {"The sliders on show when presenting; empty shows all. On a lesson's web page, the first can be moved",
     parameterNames}};

/// Whether a small pane is on show when presenting. Until the teacher says, only one that they left open
/// while closing the others is.
bool isCompanion(const Scene& scene, View::Slot slot);
void setCompanion(Scene& scene, View::Slot slot, bool shown);

}  // namespace retrato
