#include "app/scene/document.h"

#include <QUndoStack>

#include "app/scene/frame.h"

namespace retrato {
namespace {

constexpr int mostUndoSteps = 1000;

bool same(const Localized& a, const Localized& b) {
    return a.text == b.text && a.translations == b.translations;
}

}  // namespace

bool Step::operator==(const Step& other) const {
    return same(caption, other.caption) && scene == other.scene && draft == other.draft;
}

bool Lesson::operator==(const Lesson& other) const {
    return scene == other.scene && same(title, other.title) && steps == other.steps;
}

/// Undoes and redoes by exchanging a part of the document with the copy that it keeps.
template <class Part>
class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, Part& part, Part other, const QString& title)
        : QUndoCommand(title),
          document_(document),
          part_(part),
          other_(std::move(other)),
          run_(document.run_) {}

    int id() const override { return std::is_same_v<Part, Scene> ? 1 : -1; }
    void undo() override { redo(); }
    void redo() override {
        std::swap(part_, other_);
        if constexpr (std::is_same_v<Part, Lesson>) Q_EMIT document_.lessonChanged();
        Q_EMIT document_.changed();
    }
    bool mergeWith(const QUndoCommand* next) override {
        if (static_cast<const Swap*>(next)->run_ != run_) return false;
        setObsolete(part_ == other_);
        return true;
    }

private:
    Document& document_;
    Part& part_;
    Part other_;
    quint64 run_;
};

Document::Document(QObject* parent) : QObject(parent), undoStack_(new QUndoStack(this)) {
    undoStack_->setUndoLimit(mostUndoSteps);
}

void Document::edit(const QString& title, const std::function<void(Scene&)>& change, const QString& gesture) {
    Scene next = lesson_.scene;
    change(next);
    holdFrame(lesson_.scene, next);
    if (next == lesson_.scene) return;
    if (gesture.isEmpty() || gesture != gesture_) ++run_;
    gesture_ = gesture;
    undoStack_->push(new Swap<Scene>(*this, lesson_.scene, std::move(next), title));
}

void Document::endGesture() { gesture_.clear(); }

void Document::editLesson(const QString& title, const std::function<void(Lesson&)>& change) {
    Lesson next = lesson_;
    change(next);
    if (next == lesson_) return;
    endGesture();
    undoStack_->push(new Swap<Lesson>(*this, lesson_, std::move(next), title));
}

void Document::adjust(const std::function<void(Scene&)>& change) {
    Scene next = lesson_.scene;
    change(next);
    holdFrame(lesson_.scene, next);
    if (next == lesson_.scene) return;
    lesson_.scene = std::move(next);
    Q_EMIT changed();
}

void Document::reset(Lesson lesson) {
    endGesture();
    lesson_ = std::move(lesson);
    Q_EMIT restarted();
    undoStack_->clear();
    Q_EMIT lessonChanged();
    Q_EMIT changed();
}

}  // namespace retrato

#include "moc_document.cpp"
