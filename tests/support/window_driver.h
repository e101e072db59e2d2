#pragma once

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QUndoStack>

#include "app/window/main_window.h"
#include "widgets/controls/value_slider.h"
#include "widgets/figure/figure_view.h"

namespace retrato {

/// The real window, with its settings and recovery files in a temporary folder, and ways to work it as a
/// user does.
class WindowDriver {
public:
    static constexpr int patienceMs = 60'000;

    WindowDriver() {
        QCoreApplication::setOrganizationName("retrato");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
        QSettings().setValue("look/language", "en");
        start();
    }

    /// Ends the window, if there is one, and opens another on the same settings.
    void start() {
        window.reset();
        window = std::make_unique<MainWindow>(path("recovery"));
        window->setWindowState({});
        window->resize(1366, 768);
        window->show();
        activate();
        QVERIFY(shown());
    }
    void activate() {
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    QString path(const QString& name) const { return folder.filePath(name); }
    const Scene& scene() const { return window->document().scene(); }
    QUndoStack& undoStack() const { return *window->document().undoStack(); }
    /// Waits for the frame of the present scene.
    bool shown() const {
        return QTest::qWaitFor([this] { return window->session().upToDate(); }, patienceMs);
    }
    /// Waits for its slow results too.
    bool settled() const {
        return QTest::qWaitFor(
            [this] { return window->session().upToDate() && window->session().frame()->settled; },
            patienceMs);
    }

    template <class T = QWidget>
    T* find(const QString& name) const {
        T* found = window->findChild<T*>(name);
        if (found == nullptr) qFatal("The window has no %s", qPrintable(name));
        return found;
    }
    void click(const QString& name) const { QTest::mouseClick(find(name), Qt::LeftButton); }
    void choose(const QString& action) const { find<QAction>(action)->trigger(); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        activate();
        QTest::keyClick(window->windowHandle(), key, modifiers);
    }
    void enter(const QString& name, const QString& text) const {
        auto* box = find<QLineEdit>(name);
        box->selectAll();
        QTest::keyClicks(box, text);
        QTest::keyClick(box, Qt::Key_Return);
    }
    void clickPlane(Point at) const {
        FigureView* plane = window->figureView("phase");
        QTest::mouseClick(plane, Qt::LeftButton, {}, plane->toPixel(at).toPoint());
    }
    static void drag(
        QWidget* widget, QPointF from, QPointF to, const std::function<void()>& atEachMove = [] {}) {
        constexpr int moves = 6;
        QTest::mousePress(widget, Qt::LeftButton, {}, from.toPoint());
        for (int move = 1; move <= moves; ++move) {
            const QPointF at = from + (to - from) * move / moves;
            QMouseEvent event(QEvent::MouseMove, at, widget->mapToGlobal(at), Qt::NoButton, Qt::LeftButton,
                              {});
            QApplication::sendEvent(widget, &event);
            atEachMove();
        }
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to.toPoint());
    }
    void dragSlider(const QString& parameter, double to) const {
        ValueSlider* slider = window->slider(parameter);
        drag(slider, slider->toPixel(slider->number()), slider->toPixel(to), [this] { QVERIFY(shown()); });
    }

    /// Does `cause`, and has each of `answers` in turn deal with a dialog that it opens.
    void withDialogs(const std::function<void()>& cause,
                     const std::vector<std::function<void(QDialog&)>>& answers) {
        size_t next = 0;
        QTimer watcher;
        watcher.callOnTimeout([&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            if (dialog != nullptr && next < answers.size()) answers[next++](*dialog);
        });
        watcher.start(5);
        cause();
        QVERIFY(QTest::qWaitFor([&] { return next == answers.size(); }, patienceMs));
    }
    /// An answer that types in the dialog's focused box and presses Enter.
    static std::function<void(QDialog&)> typing(const QString& text) {
        return [text](QDialog& dialog) {
            auto* box = dialog.findChild<QLineEdit*>();
            box->setFocus();
            box->setText(text);
            QTest::keyClick(box, Qt::Key_Return);
        };
    }
    /// An answer that presses a message box's button of this role, and may keep its words.
    static std::function<void(QDialog&)> pressing(QMessageBox::ButtonRole role, QString* words = nullptr) {
        return [=](QDialog& dialog) {
            auto& box = dynamic_cast<QMessageBox&>(dialog);
            if (words != nullptr) *words = box.text();
            for (QAbstractButton* button : box.buttons()) {
                if (box.buttonRole(button) == role) return QTest::mouseClick(button, Qt::LeftButton);
            }
        };
    }

    /// Through the export dialog, as it stands.
    void exportAs(const QString& file) {
        const auto saving = [](QDialog& dialog) {
            QTimer::singleShot(0, dialog.findChild<QAbstractButton*>("save"), &QAbstractButton::click);
        };
        withDialogs([this] { press(Qt::Key_E, Qt::ControlModifier); }, {saving, typing(file)});
    }

    template <class Mark>
    std::vector<Mark> marks(const QString& view) const {
        std::vector<Mark> found;
        const FigureView* shownView = window->figureView(view);
        if (shownView == nullptr) return found;
        for (const Panel& panel : shownView->figure().panels) {
            if (!std::holds_alternative<Plot>(panel.content)) continue;
            for (const auto& mark : std::get<Plot>(panel.content).marks) {
                if (std::holds_alternative<Mark>(mark)) found.push_back(std::get<Mark>(mark));
            }
        }
        return found;
    }

    QTemporaryDir folder;
    std::unique_ptr<MainWindow> window;
};

}  // namespace retrato
