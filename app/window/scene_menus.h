#pragma once

class QMenu;

// Menus that depend on the model or the lesson, and so are written each time they open.
namespace retrato {

class Workbench;

void fillPresets(QMenu& menu, Workbench& bench);
/// The layers that apply to the model.
void fillLayers(QMenu& menu, Workbench& bench);
/// The views that apply to the model.
void fillViews(QMenu& menu, Workbench& bench);
void fillSteps(QMenu& menu, Workbench& bench);

}  // namespace retrato
