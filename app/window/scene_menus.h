#pragma once

class QMenu;

// Menus that depend on the model or the lesson, and so are written each time they open.
namespace retrato {

class Session;

void fillPresets(QMenu& menu, Session& session);
/// The layers that apply to the model.
void fillLayers(QMenu& menu, Session& session);
/// The views that apply to the model.
void fillViews(QMenu& menu, Session& session);
/// The companions and the sliders that are on show when presenting.
void fillPresented(QMenu& menu, Session& session);
void fillSteps(QMenu& menu, Session& session);

}  // namespace retrato
