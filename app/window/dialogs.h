#pragma once

#include <vector>

class QMenu;
class QWidget;

// The window's small dialogs.
namespace retrato {

class Workbench;

/// Asks for words, and puts them in the middle of the phase plane.
void askForNote(Workbench& bench);
/// Asks for a caption, and adds the scene to the lesson.
void askForStep(Workbench& bench);
void askForCaption(Workbench& bench);
void askForLessonTitle(Workbench& bench);

/// A sheet of the menus' keys, and of what the pointer and the keys do on a plot.
void showShortcuts(const std::vector<QMenu*>& menus, QWidget* parent);
void showAbout(QWidget* parent);

}  // namespace retrato
