#pragma once

#include <vector>

class QMenu;
class QWidget;

// The window's small dialogs.
namespace retrato {

class Session;

/// Asks for words, and puts them in the middle of the phase plane.
void askForNote(Session& session);
/// Asks for a caption, and adds the scene to the lesson.
void askForStep(Session& session);
void askForCaption(Session& session);
void askForLessonTitle(Session& session);

/// A sheet of the menus' keys, and of what the pointer and the keys do on a plot.
void showShortcuts(const std::vector<QMenu*>& menus, QWidget* parent);
void showAbout(QWidget* parent);

}  // namespace retrato
