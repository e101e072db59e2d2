#pragma once

#include "app/scene/document.h"

// Writing and walking a lesson. The scene remembers which step it came from, so that undo and saving keep
// the place.
namespace retrato {

/// The step that a scene came from, or −1.
int stepOf(const Scene& scene);
Scene atStep(Scene scene, int index);
/// The step that the lesson is at, or −1.
int currentStep(const Lesson& lesson);

/// Whether a step has changes that are not yet part of it. Another tab or moment of time is none.
bool isChanged(const Lesson& lesson, int index);
std::vector<int> changedSteps(const Lesson& lesson);
/// Makes the changes part of their steps, or drops them.
void settleSteps(Lesson& lesson, bool update);

/// Shows a step as it was left. It can be undone, but is no unsaved work.
void goToStep(Document& document, int index);

/// Adds the present scene after the current step. Throws Failure if the lesson is full.
void addStep(Lesson& lesson, const QString& caption);
// These act on the current step, and do nothing if there is none.
void updateStep(Lesson& lesson);
void revertStep(Lesson& lesson);
/// Changes the caption that is read in the language in use.
void setCaption(Lesson& lesson, const QString& caption);
void setTitle(Lesson& lesson, const QString& title);
void moveStep(Lesson& lesson, int by);
void deleteStep(Lesson& lesson);

/// The paths of the lessons that come with the program, in order.
QStringList builtInLessons();

}  // namespace retrato
