#include "app/window/lesson_steps.h"

#include <QDir>
#include <QUndoStack>

#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "app/view/panes.h"

namespace retrato {
namespace {

const Option<int> stepOnView{"lesson.step", -1, {"The step on view, counted from 0"}};

bool has(const Lesson& lesson, int index) { return index >= 0 && index < std::ssize(lesson.steps); }

/// Replaces the words that are on show in the language in use.
void reword(Localized& words, const QString& text) {
    const auto translated = words.translations.find(currentLanguage());
    (translated != words.translations.end() ? translated->second : words.text) = text.toStdString();
}

const Scene& presentSceneOf(const Lesson& lesson, int index) {
    const Step& step = lesson.steps[index];
    return index == currentStep(lesson) ? lesson.scene : step.draft ? *step.draft : step.scene;
}

/// As a file would hold it, without what changes by merely looking.
QByteArray substanceOf(Scene scene) {
    scene.mainView = scene.lowerView = scene.sideView = {};
    scene.cursor.reset();
    for (const char* key : {stepOnView.key, lowerPaneOpen.key, sidePanesOpen.key}) scene.options.remove(key);
    return writeLesson({std::move(scene)});
}

void keepDraft(Lesson& lesson) {
    const int index = currentStep(lesson);
    if (index < 0) return;
    Step& step = lesson.steps[index];
    step.draft = atStep(lesson.scene, -1);
    step.draft->cursor = step.scene.cursor;
    if (*step.draft == step.scene) step.draft.reset();
}

void showStep(Lesson& lesson, int index) {
    Step& step = lesson.steps[index];
    lesson.scene = atStep(std::exchange(step.draft, std::nullopt).value_or(step.scene), index);
}

}  // namespace

int stepOf(const Scene& scene) { return scene.get(stepOnView); }

Scene atStep(Scene scene, int index) {
    scene.options.remove(stepOnView.key);
    if (index >= 0) scene.set(stepOnView, index);
    return scene;
}

int currentStep(const Lesson& lesson) {
    return has(lesson, stepOf(lesson.scene)) ? stepOf(lesson.scene) : -1;
}

bool isChanged(const Lesson& lesson, int index) {
    if (!has(lesson, index)) return false;
    const Scene& now = presentSceneOf(lesson, index);
    const Scene& kept = lesson.steps[index].scene;
    return &now != &kept && (now.values != kept.values || substanceOf(now) != substanceOf(kept));
}

std::vector<int> changedSteps(const Lesson& lesson) {
    std::vector<int> changed;
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        if (isChanged(lesson, index)) changed.push_back(index);
    }
    return changed;
}

void settleSteps(Lesson& lesson, bool update) {
    for (const int index : changedSteps(lesson)) {
        if (update) lesson.steps[index].scene = atStep(presentSceneOf(lesson, index), -1);
        lesson.steps[index].draft.reset();
        if (index == currentStep(lesson)) showStep(lesson, index);
    }
}

void goToStep(Document& document, int index) {
    if (!has(document.lesson(), index) || index == currentStep(document.lesson())) return;
    const bool saved = document.undoStack()->isClean();
    document.editLesson(Tr::tr("Go to step %1").arg(index + 1), [&](Lesson& lesson) {
        keepDraft(lesson);
        showStep(lesson, index);
    });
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

void revertStep(Lesson& lesson) {
    if (const int index = currentStep(lesson); index >= 0) showStep(lesson, index);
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
    lesson.scene = atStep(lesson.scene, -1);
    if (next >= 0) showStep(lesson, next);
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.retrato"}, QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

}  // namespace retrato
