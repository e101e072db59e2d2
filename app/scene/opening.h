#pragma once

#include "app/scene/document.h"

namespace retrato {

/// A lesson, and what is known of the file that it came from.
struct OpenedLesson {
    Lesson lesson;
    /// About an XPPAUT file. They also head the model's text as comments, where the window shows them.
    std::vector<Diagnostic> warnings;
    /// From a place in the model's text to the place in the file, or to none.
    std::function<Place(Place)> placeInFile = [](Place place) { return place; };
};

/// As `openLesson`. For "-", standard input, the kind of file is told from its text.
OpenedLesson openWithSource(const QString& pathOrId);

}  // namespace retrato
