#include <QComboBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QToolButton>
#include <random>

#include "app/scene/library.h"
#include "app/scene/scene_file.h"
#include "app/window/central_widget.h"
#include "app/window/lesson_steps.h"
#include "app/window/scene_menus.h"
#include "tests/support/window_driver.h"

using namespace retrato;

/// Works the window at random. RETRATO_MONKEY_ACTIONS and RETRATO_MONKEY_SEED change the run. The seed fixes
/// the random numbers; what they hit also depends on when frames arrive.
class MonkeyTest : public QObject, WindowDriver {
    Q_OBJECT

    static int setting(const char* name, int usual) {
        return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : usual;
    }
    int below(qsizetype limit) { return static_cast<int>(random_() % limit); }
    template <class List>
    auto anyOf(const List& list) {
        return list[below(list.size())];
    }
    template <class T>
    void withAny(const std::function<void(T*)>& use) {
        QList<T*> usable = window->central().findChildren<T*>();
        usable.removeIf([](T* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        if (!usable.isEmpty()) use(anyOf(usable));
    }
    QPoint anywhereIn(const QWidget* widget) {
        return {1 + below(widget->width()), 1 + below(widget->height())};
    }

    void triggerAny(const QList<QAction*>& actions) {
        if (actions.isEmpty()) return;
        QAction* action = anyOf(actions);
        const QString id = action->objectName();
        const bool restyles = id.startsWith("language.") || id.contains("heme") || id == "present";
        if (id != "quit" && id != "print" && (!restyles || below(6) == 0)) action->trigger();
    }

    void usePlot(FigureView* plot) {
        const QPoint at = anywhereIn(plot);
        QWheelEvent wheel(at, plot->mapToGlobal(at), {}, {0, (below(9) - 4) * 120}, {}, {}, Qt::NoScrollPhase,
                          false);
        const QList keys{Qt::Key_Left,   Qt::Key_Up,   Qt::Key_Return,
                         Qt::Key_Delete, Qt::Key_Home, Qt::Key_Plus};
        switch (below(7)) {
            case 0: return QTest::mouseDClick(plot, Qt::LeftButton, {}, at);
            case 1: return QTest::mouseClick(plot, Qt::RightButton, {}, at);
            case 2: return drag(plot, at, anywhereIn(plot) * (1 + below(2)));
            case 3: return void(QApplication::sendEvent(plot, &wheel));
            case 4: return QTest::keyClick(plot, anyOf(keys));
            default: return QTest::mouseClick(plot, Qt::LeftButton, {}, at);
        }
    }

    void useButton(QAbstractButton* button) {
        const auto* tool = qobject_cast<QToolButton*>(button);
        if (tool != nullptr && tool->menu() != nullptr) {
            Q_EMIT tool->menu()->aboutToShow();
            return triggerAny(tool->menu()->actions());
        }
        if (tool != nullptr && tool->defaultAction() != nullptr) return triggerAny({tool->defaultAction()});
        QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
    }

    void useBox(QLineEdit* box) {
        box->selectAll();
        QTest::keyClicks(
            box, anyOf(QStringList{"0", "1", "-1", "0,5", "2.5", "1/3", "40", "1e9", "-1e308", "1e308",
                                   "1e-300", "nan", " ", "x", "S + I", "S=0.5, I=0.1", "<b>%1"}));
        QTest::keyClick(box, below(8) == 0 ? Qt::Key_Escape : Qt::Key_Return);
    }

    void useEditor(QPlainTextEdit* editor) {
        QTextCursor cursor = editor->textCursor();
        cursor.setPosition(below(editor->document()->characterCount()));
        editor->setTextCursor(cursor);
        if (below(3) == 0) return QTest::keyClick(editor, Qt::Key_Backspace);
        QTest::keyClicks(editor, anyOf(QStringList{"x", "2", " - y", "(", "^", "beta ", "/0", "#"}));
    }

    void useMenu(void (*fill)(QMenu&, Session&)) {
        QMenu menu;
        fill(menu, window->session());
        triggerAny(menu.actions());
    }

    void act() {
        const int roll = below(100);
        if (roll < 28) return withAny<FigureView>([this](auto* plot) { usePlot(plot); });
        if (roll < 42)
            return withAny<QSlider>(
                [this](auto* slider) { drag(slider, anywhereIn(slider), anywhereIn(slider)); });
        if (roll < 58) return withAny<QAbstractButton>([this](auto* button) { useButton(button); });
        if (roll < 66) return withAny<QLineEdit>([this](auto* box) { useBox(box); });
        if (roll < 72)
            return withAny<QComboBox>(
                [this](auto* box) { QTest::keyClick(box, below(2) ? Qt::Key_Down : Qt::Key_Up); });
        if (roll < 74) return withAny<QPlainTextEdit>([this](auto* editor) { useEditor(editor); });
        if (roll < 81) return triggerAny(window->actions());
        if (roll < 85) return choose(below(3) == 0 ? "redo" : "undo");
        if (roll < 91) return useMenu(fillViews);
        if (roll < 96) return useMenu(fillLayers);
        if (roll < 97) return window->resize(900 + below(700), 560 + below(400));
        if (below(2) == 0) window->files().open(anyOf(builtInModels() + builtInLessons()));
    }

    /// Discards changes, types captions and notes, and cancels all else: no file is ever written.
    void dismissDialog() {
        if (QWidget* popup = QApplication::activePopupWidget()) popup->close();
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr) return;
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (box != nullptr && box->button(QMessageBox::Discard) != nullptr)
            return box->button(QMessageBox::Discard)->click();
        if (dialog->inherits("QInputDialog")) return typing("<i>$β_1 & \\")(*dialog);
        dialog->reject();
    }

    std::mt19937 random_{static_cast<unsigned>(setting("RETRATO_MONKEY_SEED", 1))};

private Q_SLOTS:
    void randomActionsLeaveItWhole() {
        QTimer dismisser;
        dismisser.callOnTimeout(this, &MonkeyTest::dismissDialog);
        dismisser.start(2);
        const int actions = setting("RETRATO_MONKEY_ACTIONS", 2000);
        for (int done = 1; done <= actions; ++done) {
            act();
            if (done % 3 == 0) QTest::qWait(0);
            if (done % 25 != 0) continue;
            window->animator().stop();
            window->animator().setFlowing(false);
            QVERIFY2(shown(), writeLesson(window->document().lesson()));
            const QByteArray saved = writeLesson(window->document().lesson());
            QCOMPARE(writeLesson(readLesson(saved, "monkey")), saved);
        }

        const Lesson last = window->document().lesson();
        const int index = undoStack().index();
        undoStack().setIndex(0);
        undoStack().setIndex(index);
        QCOMPARE(writeLesson(window->document().lesson()), writeLesson(last));
        QVERIFY(window->files().open(openingModel()) && settled() && window->session().drawable());
        QVERIFY(!marks<Curve>("phase").empty());
    }
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
