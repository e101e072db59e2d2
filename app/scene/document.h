#pragma once

#include <QObject>
#include <functional>

#include "app/scene/scene.h"

class QUndoStack;

namespace retrato {

/// One saved state of a lesson.
struct Step {
    Localized caption;
    Scene scene;
};

/// What a `.retrato` file holds.
struct Lesson {
    Scene scene;
    Localized title;
    std::vector<Step> steps;
};

/// The scene of a `.retrato`, `.model` or `.ode` file, or of a built-in model's id. Throws Failure or
/// InputError.
Lesson openLesson(const QString& pathOrId);

/// The only thing in the window that changes, and the owner of the undo stack.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(QObject* parent = nullptr);

    const Scene& scene() const { return lesson_.scene; }
    const Lesson& lesson() const { return lesson_; }
    QUndoStack* undoStack() const { return undoStack_; }

    /// One undo step called `title`. Edits in a row with one non-empty `gesture` merge until `endGesture()`.
    void edit(const QString& title, const std::function<void(Scene&)>& change, const QString& gesture = {});
    void endGesture();

Q_SIGNALS:
    void changed();

private:
    Lesson lesson_;
    QUndoStack* undoStack_;
};

}  // namespace retrato
