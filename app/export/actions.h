#pragma once

#include "app/scene/document.h"

class QWidget;

// What the window's menus offer. Each works off the interface thread and reports its own failures.
namespace retrato {

void showExportDialog(const Scene& scene, const QString& viewId, QWidget* parent);
/// The same dialog, which then offers the lesson's steps too.
void showLessonExport(const Lesson& lesson, const QString& viewId, QWidget* parent);
/// Puts the view on the clipboard, as a picture and as SVG.
void copyFigure(const Scene& scene, const QString& viewId, QWidget* parent);
void printFigure(const Scene& scene, const QString& viewId, QWidget* parent);
/// Puts the equations and Jacobians on the clipboard.
void copyLatex(const Scene& scene, QWidget* parent);

}  // namespace retrato
