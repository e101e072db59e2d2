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
    std::optional<Scene> draft;  ///< as it was left, if that differs. No file holds it
    bool operator==(const Step& other) const;
};

/// What a `.retrato` file holds.
struct Lesson {
    Scene scene;
    Localized title;
    std::vector<Step> steps;
    bool operator==(const Lesson& other) const;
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

    /// One undo step called `title`, or none if `change` changes nothing or throws. Edits in a row with one
    /// non-empty `gesture` merge until `endGesture()`.
    void edit(const QString& title, const std::function<void(Scene&)>& change, const QString& gesture = {});
    void endGesture();
    /// One undo step that may change the title and the steps too.
    void editLesson(const QString& title, const std::function<void(Lesson&)>& change);
    /// A change that is no step of its own and no unsaved work: another tab, a moment of an animation.
    void adjust(const std::function<void(Scene&)>& change);
    /// Starts afresh, with nothing to undo.
    void reset(Lesson lesson);

Q_SIGNALS:
    void changed();
    /// Comes before `changed` when the title or the steps may differ.
    void lessonChanged();
    /// Comes first of all at a `reset`.
    void restarted();

private:
    template <class Part>
    class Swap;

    Lesson lesson_;
    QUndoStack* undoStack_;
    QString gesture_;
    quint64 run_ = 0;  ///< edits merge while this stays the same
};

}  // namespace retrato
