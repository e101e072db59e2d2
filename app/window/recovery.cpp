#include "app/window/recovery.h"

#include <QDateTime>
#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QUndoStack>
#include <QUuid>

#include "app/scene/files.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "app/window/file_controller.h"
#include "app/window/lesson_steps.h"
#include "app/window/session.h"

namespace retrato {
namespace {

/// The most work that a crash can lose.
constexpr int keepEveryMs = 2000;
constexpr qint64 mostPathBytes = 1 << 16;

// A copy is a scene, and beside it the path of the file that the work belongs in.
QString sceneFile(const QString& stem) { return stem + ".retrato"; }
QString pathFile(const QString& stem) { return stem + ".path"; }

void removeCopy(const QString& stem) {
    QFile::remove(sceneFile(stem));
    QFile::remove(pathFile(stem));
}

/// The reason for a failure, or nothing.
QString writeCopy(const QString& stem, const Lesson& lesson, const QString& path) {
    return failureOf([&] {
        writeFile(pathFile(stem), path.toUtf8());
        Lesson whole = lesson;
        settleSteps(whole, true);
        writeFile(sceneFile(stem), writeLesson(whole));
    });
}

}  // namespace

Recovery::Recovery(Session& session, FileController& files, const QString& folder)
    : session_(session),
      files_(files),
      folder_(folder),
      stem_(folder + '/' + QUuid::createUuid().toString(QUuid::Id128)),
      lock_(stem_ + ".lock") {
    writer_.setMaxThreadCount(1);
    timer_.setSingleShot(true);
    timer_.setInterval(keepEveryMs);
    timer_.callOnTimeout(this, &Recovery::keep);
    connect(&session.document(), &Document::changed, this, &Recovery::schedule);
    connect(session.document().undoStack(), &QUndoStack::cleanChanged, this, &Recovery::schedule);
}

Recovery::~Recovery() {
    writer_.waitForDone();
    removeCopy(stem_);
}

void Recovery::schedule() {
    if (files_.modified()) {
        if (!timer_.isActive()) timer_.start();
    } else if (std::exchange(hasCopy_, false)) {
        writer_.start([stem = stem_] { removeCopy(stem); });
    }
}

void Recovery::keep() {
    if (!files_.modified()) return;
    if (writer_.activeThreadCount() > 0) return timer_.start();
    hasCopy_ = true;
    writer_.start([this, lesson = session_.document().lesson(), path = files_.path()] {
        const bool locked = lock_.isLocked() || (QDir().mkpath(folder_) && lock_.tryLock());
        const QString failure =
            locked ? writeCopy(stem_, lesson, path)
                   : tr("The folder %1 cannot be written to.").arg(QDir::toNativeSeparators(folder_));
        QMetaObject::invokeMethod(this, [this, failure] { report(failure); });
    });
}

void Recovery::report(const QString& failure) {
    const bool known = std::exchange(failing_, !failure.isEmpty());
    if (!failing_) Q_EMIT kept();
    if (failing_ && !known)
        Q_EMIT session_.noticed(tr("Unsaved work is not safe from a crash. %1").arg(failure));
}

void Recovery::offer() {
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"*.retrato"}, QDir::Files, QDir::Time)) {
        const QString stem = file.dir().filePath(file.completeBaseName());
        QLockFile lock(stem + ".lock");
        lock.setStaleLockTime(0);  // age proves nothing: a lesson may run for hours
        if (lock.tryLock() && !offerCopy(stem)) return;
    }
}

bool Recovery::offerCopy(const QString& stem) {
    const QString when = QLocale().toString(QFileInfo(sceneFile(stem)).lastModified(), QLocale::ShortFormat);
    QMessageBox box(QMessageBox::Question, tr("Recover unsaved work"),
                    tr("Retrato did not close properly. It kept your unsaved work of %1.").arg(when),
                    QMessageBox::NoButton, session_.window());
    box.setObjectName("recovery");
    QPushButton* recover = box.addButton(tr("Recover it"), QMessageBox::AcceptRole);
    const QPushButton* discard = box.addButton(tr("Discard it"), QMessageBox::DestructiveRole);
    box.addButton(tr("Ask next time"), QMessageBox::RejectRole);
    box.setDefaultButton(recover);
    box.exec();
    if (box.clickedButton() == discard) removeCopy(stem);
    if (box.clickedButton() != recover) return box.clickedButton() == discard;

    session_.attempt([&] {
        const QByteArray path =
            QFile::exists(pathFile(stem)) ? readFile(pathFile(stem), mostPathBytes) : QByteArray();
        files_.resume(openLesson(sceneFile(stem)), QString::fromUtf8(path));
        // The old copy goes only once there is a new one.
        writer_.waitForDone();
        keep();
        writer_.waitForDone();
        if (QFile::exists(sceneFile(stem_))) removeCopy(stem);
    });
    return false;
}

}  // namespace retrato

#include "moc_recovery.cpp"
