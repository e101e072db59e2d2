#pragma once

#include "app/scene/document.h"

// The `.retrato` format, described in docs/scene-format.md.
namespace retrato {

constexpr int sceneFormatVersion = 1;

constexpr qint64 mostSceneBytes = 32 << 20;
constexpr int mostSteps = 500;
/// Of a scene's orbits, of its notes and of its sketches.
constexpr int mostSceneItems = 10'000;
constexpr int mostOptionDepth = 16;

/// Reads a scene file in any encoding of a text file. A damaged or newer one throws Failure with `name`,
/// the place and the reason. The model's text is not parsed: unfinished work can be saved and opened.
Lesson readLesson(const QByteArray& bytes, const QString& name);

/// The text of a scene file, in UTF-8. Throws Failure if `readLesson` would refuse it.
QByteArray writeLesson(const Lesson& lesson);

}  // namespace retrato
