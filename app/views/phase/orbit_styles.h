#pragma once

#include "app/view/view.h"

namespace retrato {

/// How the user has dressed one of the scene's orbits.
struct OrbitStyle {
    std::optional<Colour> colour;
    QString label;
    bool hidden = false;
};

OrbitStyle styleOf(const Scene& scene, int orbit);
/// For when an orbit is removed, and the later ones move up.
void removeStyle(Scene& scene, int orbit);
void clearStyles(Scene& scene);

/// The menu of an orbit: its colour, its label, and hiding it.
std::vector<ViewControl> styleControls(const Scene& scene, int orbit);
/// Brings hidden orbits back. Empty if there are none.
std::optional<ViewControl> revealControl(const Scene& scene);

}  // namespace retrato
