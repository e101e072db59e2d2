#include "app/view/progress.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QMessageBox>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

#include "app/text/messages.h"

namespace retrato {
namespace {

constexpr int patienceMs = 300;
constexpr int refreshMs = 50;
constexpr int progressSteps = 1000;

}  // namespace

bool runWithProgress(QWidget* parent, const QString& title,
                     const std::function<void(const Control&, const Drawer&)>& work) {
    std::atomic<bool> stop = false;
    std::atomic<bool> ended = false;
    std::atomic<double> fraction = 0;
    QString failure;

    QProgressDialog dialog(title, Tr::tr("Cancel"), 0, 0, parent);
    dialog.setWindowTitle(title);
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.reset();  // it must not show itself
    dialog.setAutoReset(false);
    QObject::connect(&dialog, &QProgressDialog::canceled, [&] { stop = true; });

    const Drawer draw = [&](const std::function<void()>& drawing) {
        QString trouble;
        QMetaObject::invokeMethod(
            &dialog, [&] { trouble = failureOf(drawing); }, Qt::BlockingQueuedConnection);
        if (!trouble.isEmpty()) throw Failure(trouble, Failure::Cause::Other);
    };
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        try {
            failure = failureOf([&] { work({&stop, [&](double done) { fraction = done; }}, draw); });
        } catch (const Cancelled&) {
            stop = true;
        }
        ended = true;
    }));

    QElapsedTimer clock;
    clock.start();
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        if (stop || !clock.hasExpired(patienceMs)) return;
        dialog.show();
        if (fraction == 0) return;
        dialog.setMaximum(progressSteps);
        dialog.setValue(qRound(fraction * progressSteps));
    });
    timer.start(refreshMs);
    QObject::connect(thread.get(), &QThread::finished, &timer, [] {});  // wakes the loop below
    thread->start();
    // Not a QEventLoop, which quitting would end while the worker still waits to draw.
    while (!ended) {
        QApplication::processEvents(
            QEventLoop::WaitForMoreEvents |
            (dialog.isVisible() ? QEventLoop::AllEvents : QEventLoop::ExcludeUserInputEvents));
    }
    thread->wait();
    timer.stop();
    dialog.hide();

    if (failure.isEmpty()) return !stop;
    QMessageBox box(QMessageBox::Warning, title, failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return false;
}

}  // namespace retrato
