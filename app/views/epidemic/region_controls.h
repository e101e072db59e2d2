#pragma once

#include "app/view/view.h"
#include "core/regions/mobility.h"

// What the user can do in the regions view.
namespace retrato {

/// The kinds of Handle in the view. An index is that of a region, or of one of `writtenLinksOf`.
constexpr int regionHandle = 1;
constexpr int linkHandle = 2;

const std::vector<Link>& writtenLinksOf(Study& study);
/// The selected region or link; of kind 0 if there is none.
Handle selectionOf(Study& study);

/// The line from a region to the pointer while a link is being drawn; otherwise empty.
Polyline linkBeingDrawn(const Scene& scene);

void addRegionControls(Study& study, Picture& picture);

}  // namespace retrato
