#include "app/window/file_controller.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QUndoStack>

#include "app/data/import.h"
#include "app/data/scene_data.h"
#include "app/gallery/gallery.h"
#include "app/scene/files.h"
#include "app/scene/library.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "app/window/lesson_steps.h"
#include "app/window/model_column.h"
#include "app/window/session.h"
#include "core/model/edit.h"
#include "core/xpp/ode.h"

namespace retrato {
namespace {

constexpr int mostRecentFiles = 10;
constexpr const char* recentKey = "files/recent";

QString suffixOf(const QString& path) { return QFileInfo(path).suffix().toLower(); }

bool isTable(const QString& path) {
    return QStringList{"csv", "tsv", "tab", "txt", "dat", "xlsx", "xlsm", "xls", "ods"}.contains(
        suffixOf(path));
}

void remember(const QString& path) {
    QStringList recent = FileController::recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue(recentKey, recent.mid(0, mostRecentFiles));
}

QString lastFolder() {
    const QStringList recent = FileController::recentFiles();
    return recent.isEmpty() ? QDir::currentPath() : QFileInfo(recent.front()).absolutePath();
}

QString filterOf(const QString& suffix) {
    const QString kind = suffix == "retrato" ? FileController::tr("Scene, with everything in it")
                         : suffix == "model" ? FileController::tr("Model, with its present values")
                                             : FileController::tr("XPPAUT model");
    return kind + " (*." + suffix + ')';
}

/// Whether a `.model` file would leave out something that the user has made.
bool outgrowsModelFile(const Lesson& lesson) {
    const Scene& scene = lesson.scene;
    // What only says where one is looking is no loss.
    const QVariantMap opening =
        builtInModels().contains(scene.origin) ? builtInScene(scene.origin).options : QVariantMap();
    const QStringList keys = scene.options.keys();
    const bool madeSomething = std::ranges::any_of(keys, [&](const QString& key) {
        const QVariant& value = scene.options[key];
        return !key.startsWith("window.") && key != "phase.zoom" && key != "phase.framedFor" &&
               value != opening.value(key) && value != optionTable().value(key).fallback;
    });
    return madeSomething || !lesson.steps.empty() || !scene.orbits.empty() || !scene.notes.empty() ||
           !scene.sketches.empty() || scene.ghost || !dataColumns(scene).empty();
}

bool isUntouchedBuiltIn(const Scene& scene) {
    return builtInModels().contains(scene.origin) && builtInScene(scene.origin).modelText == scene.modelText;
}

QByteArray bytesFor(const QString& suffix, const Lesson& lesson) {
    if (suffix != "model" && suffix != "ode") return writeLesson(lesson);
    const Scene& scene = lesson.scene;
    // Unfinished text can be saved, so long as no values have to be written into it.
    if (suffix == "model" && scene.values == Values()) return scene.modelText.toUtf8();
    const std::string text = scene.modelText.toStdString();
    return QByteArray::fromStdString(suffix == "ode" ? toOde(System(parseModel(text), scene.values))
                                                     : writeValues(text, scene.values));
}

}  // namespace

QString FileController::name() const {
    if (!path_.isEmpty()) return QFileInfo(path_).fileName();
    QString title = localized(session_.document().lesson().title);
    if (title.isEmpty() && session_.model()) title = localized(session_.model()->title);
    return title.isEmpty() ? tr("Untitled") : title;
}

bool FileController::modified() const {
    return !session_.document().undoStack()->isClean() || !changedSteps(session_.document().lesson()).empty();
}

QStringList FileController::recentFiles() { return QSettings().value(recentKey).toStringList(); }

void FileController::forgetRecentFiles() { QSettings().remove(recentKey); }

void FileController::setPath(const QString& path) {
    path_ = path;
    Q_EMIT pathChanged();
}

bool FileController::attempt(const QString& heading, const QString& path, const std::function<void()>& work) {
    const QString reason = failureOf([&] {
        try {
            work();
        } catch (const InputError& error) {
            throw Failure(describe(error.diagnostic(), path));
        }
    });
    if (reason.isEmpty()) return true;
    auto* box = new QMessageBox(QMessageBox::Warning, heading, {}, QMessageBox::Ok, session_.window());
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(heading + "\n\n" + reason);
    box->open();
    return false;
}

bool FileController::settleChangedSteps() {
    QStringList numbers;
    for (const int index : changedSteps(session_.document().lesson())) numbers << QString::number(index + 1);
    if (numbers.isEmpty()) return true;
    QMessageBox box(
        QMessageBox::Question, tr("Changed steps"),
        tr("These steps have changed: %1. Should they keep their changes?").arg(numbers.join(", ")),
        QMessageBox::Cancel, session_.window());
    QPushButton* update = box.addButton(tr("Update the steps"), QMessageBox::AcceptRole);
    const QPushButton* revert = box.addButton(tr("Revert them"), QMessageBox::DestructiveRole);
    box.setDefaultButton(update);
    box.exec();
    if (box.clickedButton() != update && box.clickedButton() != revert) return false;
    session_.document().editLesson(box.clickedButton()->text(), [&](Lesson& lesson) {
        settleSteps(lesson, box.clickedButton() == update);
    });
    return true;
}

/// Within a lesson, a model that was typed or edited may be in no step yet.
bool FileController::mayReplaceModel() {
    const Lesson& lesson = session_.document().lesson();
    const auto holdsIt = [&](const Step& step) { return step.scene.modelText == lesson.scene.modelText; };
    if (isUntouchedBuiltIn(lesson.scene) || std::ranges::any_of(lesson.steps, holdsIt)) return true;
    return QMessageBox::question(session_.window(), tr("Unsaved changes"),
                                 tr("The equations on view are in no step of the lesson. Replace them?")) ==
           QMessageBox::Yes;
}

bool FileController::mayDiscard() {
    session_.commitTyping();
    if (!modified()) return true;
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, session_.window());
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Save the changes to “%1”?").arg(name()));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer != QMessageBox::Save) return answer == QMessageBox::Discard;
    const bool fits = suffixOf(path_) != "model" || !outgrowsModelFile(session_.document().lesson());
    return fits ? save() : askAndSave();
}

bool FileController::startBlank() {
    if (!mayDiscard()) return false;
    session_.document().reset({{.modelText = blankModel()}});
    setPath({});
    return true;
}

bool FileController::open(const QString& pathOrId) {
    if (isTable(pathOrId)) {
        importTableFile(session_.document(), pathOrId, session_.window());
        return true;
    }
    Lesson lesson;
    const auto read = [&] {
        return attempt(tr("The file could not be opened."), pathOrId, [&] { lesson = openLesson(pathOrId); });
    };
    // It is read again after the question, whose answer may have saved over this very file.
    session_.commitTyping();
    if (modified() && (!read() || !mayDiscard())) return false;
    if (!read()) return false;

    const QFileInfo file(pathOrId);
    const bool usersOwn = file.isFile() && !pathOrId.startsWith(':');
    const QString suffix = suffixOf(pathOrId);
    session_.document().reset(std::move(lesson));
    if (usersOwn) remember(file.absoluteFilePath());
    setPath(usersOwn && (suffix == "retrato" || suffix == "model") ? file.absoluteFilePath() : QString());
    return true;
}

void FileController::askAndOpen() {
    const QString filters =
        tr("Scenes and models") + " (*.retrato *.model *.ode);;" + tr("All files") + " (*)";
    const QString path = QFileDialog::getOpenFileName(session_.window(), tr("Open"), lastFolder(), filters);
    if (!path.isEmpty()) open(path);
}

void FileController::chooseBuiltIn() {
    const QString id = chooseBuiltInModel(session_.scene().origin, session_.window());
    if (id.isEmpty()) return;
    // Browsing among built-in models asks no questions, since undo brings the last one back; and a lesson can
    // span several models. A file of one model, though, must not have another saved over it.
    const bool browsing = path_.isEmpty() && modified() && isUntouchedBuiltIn(session_.scene()) &&
                          !outgrowsModelFile(session_.document().lesson());
    if (!browsing && session_.document().lesson().steps.empty()) {
        open(id);
        return;
    }
    if (!mayReplaceModel()) return;
    session_.edit(tr("Choose a model"),
                  [&](Scene& scene) { scene = atStep(builtInScene(id), stepOf(scene)); });
}

void FileController::resume(Lesson lesson, const QString& path) {
    session_.document().reset(std::move(lesson));
    setPath(path);
    session_.document().undoStack()->resetClean();
}

bool FileController::save() { return path_.isEmpty() ? askAndSave() : saveTo(path_); }

bool FileController::askAndSave() {
    const QString path = askWhereToSave(tr("Save as"), {"retrato", "model"});
    return !path.isEmpty() && saveTo(path);
}

void FileController::askAndExportOde() {
    const QString path = askWhereToSave(tr("Export for XPPAUT"), {"ode"});
    if (!path.isEmpty()) saveTo(path);
}

QString FileController::askWhereToSave(const QString& title, const QStringList& suffixes) {
    QStringList filters;
    for (const QString& suffix : suffixes) filters << filterOf(suffix);
    QFileDialog dialog(session_.window(), title,
                       path_.isEmpty() ? lastFolder() : QFileInfo(path_).absolutePath());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixes.front());
    const QString stem = path_.isEmpty() ? name() : QFileInfo(path_).completeBaseName();
    dialog.selectFile(
        QString(stem).replace(QRegularExpression(R"([/\\:*?"<>|.\s]+)"), " ").left(80).trimmed());
    connect(&dialog, &QFileDialog::filterSelected, this,
            [&](const QString& filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });

    while (dialog.exec() == QDialog::Accepted) {
        const QString path = dialog.selectedFiles().value(0);
        if (suffixes.contains(suffixOf(path))) return path;
        // "Week 1.2" has no extension of ours. If the name with one is taken, the dialog asks about it.
        const QString completed = path + '.' + dialog.defaultSuffix();
        if (!QFileInfo::exists(completed)) return completed;
        dialog.selectFile(completed);
    }
    return {};
}

bool FileController::saveTo(const QString& path) {
    session_.commitTyping();
    if (suffixOf(path) == "retrato" && !settleChangedSteps()) return false;
    const Lesson& lesson = session_.document().lesson();
    const QString suffix = suffixOf(path);
    const QFileInfo file(path);
    if (!attempt(tr("The file was not saved. Your work is still here."), file.fileName(),
                 [&] { writeFile(path, bytesFor(suffix, lesson)); })) {
        return false;
    }
    remember(file.absoluteFilePath());
    if (suffix == "model" && outgrowsModelFile(lesson)) {
        Q_EMIT session_.noticed(
            tr("Saved the equations and values in %1. To keep orbits, notes, settings, data and steps too, "
               "save as a scene.")
                .arg(file.fileName()));
        return false;
    }
    Q_EMIT session_.noticed(tr("Saved %1").arg(file.fileName()));
    if (suffix == "ode") return true;
    session_.document().endGesture();
    session_.document().undoStack()->setClean();
    setPath(file.absoluteFilePath());
    return true;
}

}  // namespace retrato

#include "moc_file_controller.cpp"
