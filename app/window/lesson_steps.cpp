#include "app/window/lesson_steps.h"

#include <QDir>
#include <QUndoStack>

#include "app/scene/scene_file.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

const Option<int> stepOption{"lesson.step", -1, {"The step on view, counted from 0"}};

bool has(const Lesson& lesson, int index) { return index >= 0 && index < std::ssize(lesson.steps); }

/// Replaces the words that are on show in the language in use.
void reword(Localized& words, const QString& text) {
    const auto translated = words.translations.find(currentLanguage());
    (translated != words.translations.end() ? translated->second : words.text) = text.toStdString();
}

}  // namespace

int stepOf(const Scene& scene) { return scene.get(stepOption); }

Scene atStep(Scene scene, int index) {
    scene.options.remove(stepOption.key);
    if (index >= 0) scene.set(stepOption, index);
    return scene;
}

int currentStep(const Lesson& lesson) {
    return has(lesson, stepOf(lesson.scene)) ? stepOf(lesson.scene) : -1;
}

void goToStep(Document& document, int index) {
    if (!has(document.lesson(), index)) return;
    const bool saved = document.undoStack()->isClean();
    document.edit(Tr::tr("Go to step %1").arg(index + 1),
                  [&](Scene& scene) { scene = atStep(document.lesson().steps[index].scene, index); });
    if (saved) document.undoStack()->setClean();
}

void addStep(Lesson& lesson, const QString& caption) {
    if (lesson.steps.size() >= mostSteps)
        throw Failure(Tr::tr("A lesson has at most %1 steps.").arg(mostSteps));
    const int current = currentStep(lesson);
    const int index = current < 0 ? static_cast<int>(lesson.steps.size()) : current + 1;
    lesson.steps.insert(lesson.steps.begin() + index, {{caption.toStdString()}, atStep(lesson.scene, -1)});
    lesson.scene = atStep(lesson.scene, index);
}

void updateStep(Lesson& lesson) {
    if (const int index = currentStep(lesson); index >= 0)
        lesson.steps[index].scene = atStep(lesson.scene, -1);
}

void setCaption(Lesson& lesson, const QString& caption) {
    if (const int index = currentStep(lesson); index >= 0) reword(lesson.steps[index].caption, caption);
}

void setTitle(Lesson& lesson, const QString& title) { reword(lesson.title, title); }

void moveStep(Lesson& lesson, int by) {
    const int index = currentStep(lesson);
    if (index < 0 || !has(lesson, index + by)) return;
    std::swap(lesson.steps[index], lesson.steps[index + by]);
    lesson.scene = atStep(lesson.scene, index + by);
}

void deleteStep(Lesson& lesson) {
    const int index = currentStep(lesson);
    if (index < 0) return;
    lesson.steps.erase(lesson.steps.begin() + index);
    const int next = has(lesson, index) ? index : index - 1;
    lesson.scene = atStep(next < 0 ? lesson.scene : lesson.steps[next].scene, next);
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.retrato"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

}  // namespace retrato
