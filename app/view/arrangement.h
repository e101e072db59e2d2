#pragma once

#include <array>

#include "app/view/panes.h"

namespace retrato {

/// What one pane offers and shows.
struct Placement {
    std::vector<const View*> tabs;
    const View* current = nullptr;  ///< null: the pane is closed
    bool operator==(const Placement&) const = default;
};

/// Which view is where. A view that is enlarged changes places with the first of the main ones.
struct Arrangement {
    std::array<Placement, 4> panes;

    const Placement& operator[](View::Slot slot) const { return panes[static_cast<size_t>(slot)]; }
    bool operator==(const Arrangement&) const = default;
};

/// `offered` are the views that apply to the model, which is null until it has been read. The scene may name
/// others, which are passed over.
Arrangement arrange(const Scene& scene, const Model* model, const std::vector<const View*>& offered,
                    bool presenting);

void setOpen(Scene& scene, const Option<bool>& panes, bool open);
/// Brings a view on show: in its own pane, or in the main one if `large`.
void showView(Scene& scene, const View& view, bool large);

}  // namespace retrato
