#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>

#include "app/scene/files.h"
#include "app/scene/library.h"
#include "app/scene/opening.h"
#include "app/view/panes.h"
#include "app/window/central_widget.h"
#include "app/window/lesson_steps.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/number_box.h"

using namespace retrato;

/// Preparing and giving a lesson loses nothing, and suits a projector.
class LessonTest : public QObject, WindowDriver {
    Q_OBJECT

    QString caption() const { return find<QLabel>("caption")->text(); }
    double beta() const { return window->slider("β")->number(); }
    /// As a user does: to the window, which knows where the focus is.
    void typeKeys(const QString& text) {
        activate();
        for (const QChar letter : text) QTest::keyClick(window->windowHandle(), letter.toLatin1());
    }
    void clickAndType(const QString& name, const QString& text) {
        activate();
        const QWidget* box = find(name);
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {},
                          box->mapTo(window.get(), box->rect().center()));
        typeKeys(text);
    }
    void addStepCalled(const QString& words) {
        withDialogs([this] { press(Qt::Key_L, Qt::ControlModifier); }, {typing(words)});
    }
    void makeTwoSteps() {
        for (const QString value : {"0.1", "0.2"}) {
            enter("value.β", value);
            addStepCalled(value);
        }
        QVERIFY(window->files().saveTo(path("two.retrato")));
    }
    double mainFraction() const {
        const QWidget* main = find("mainPane");
        return static_cast<double>(main->width()) * main->height() / (window->width() * window->height());
    }

private Q_SLOTS:
    void init() { start(); }

    /// docs/first-lesson.md, in its order.
    void theFirstLessonWordForWord() {
        clickPlane({0.2, 0.6});
        QVERIFY(shown() && scene().orbits.size() == 1);
        FigureView* plane = window->figureView("phase");
        drag(plane, plane->toPixel({0.2, 0.6}), plane->toPixel({0.45, 0.5}), [this] { QVERIFY(shown()); });
        QVERIFY(scene().orbits.at(0).at("S") > 0.4);
        QTest::mouseClick(plane, Qt::RightButton, {}, plane->toPixel({0.45, 0.5}).toPoint());
        QVERIFY(shown() && scene().orbits.empty());
        const QPointF corner = plane->toPixel({1, 1});
        drag(plane, plane->toPixel({0.8, 0.8}), plane->toPixel({0.7, 0.6}), [this] { QVERIFY(shown()); });
        QVERIFY(plane->toPixel({1, 1}) != corner);
        press(Qt::Key_R);
        QVERIFY(shown() && plane->toPixel({1, 1}) == corner);

        dragSlider("β", 0.1);
        clickAndType("value.β", "0.15");
        press(Qt::Key_Return);
        QCOMPARE(beta(), 0.15);
        addStepCalled("The disease dies out");
        typeKeys("g");
        QVERIFY(scene().ghost);
        clickAndType("value.β", "0.8");
        press(Qt::Key_Return);
        typeKeys("h");
        addStepCalled("What happens now?");
        typeKeys("h");
        addStepCalled("It becomes endemic");
        withDialogs([this] { press(Qt::Key_S, Qt::ControlModifier); }, {typing(path("threshold"))});

        start();
        QVERIFY(window->files().open(path("threshold.retrato")));
        press(Qt::Key_F5);
        QVERIFY(shown() && window->isFullScreen());
        QCOMPARE(caption(), "The disease dies out");
        press(Qt::Key_PageDown);
        QVERIFY(shown() && scene().answerHidden && beta() == 0.8);
        plane = window->figureView("phase");
        drag(plane, plane->toPixel({0.8, 0.1}), plane->toPixel({0.3, 0.4}), [this] { QVERIFY(shown()); });
        typeKeys("h");
        QVERIFY(shown() && !scene().answerHidden && scene().sketches.size() == 1);
        press(Qt::Key_Escape);
        QVERIFY(!window->isFullScreen());
        exportAs(path("handout.png"));
        QVERIFY(QImage(path("handout.png")).width() > 500);

        withDialogs([this] { press(Qt::Key_N, Qt::ControlModifier); },
                    {pressing(QMessageBox::DestructiveRole)});
        QVERIFY(shown());
        typeKeys("y");
        press(Qt::Key_End, Qt::ControlModifier);
        typeKeys("-sin(x) - c y");
        press(Qt::Key_Return);
        typeKeys("c = 0.2 in [0, 2] \"friction\"");
        QTRY_VERIFY(window->slider("c") != nullptr && window->session().drawable());
    }

    void aChangedStepKeepsItsChangesUntilItIsUpdatedOrReverted() {
        makeTwoSteps();
        enter("value.β", "0.7");
        press(Qt::Key_PageUp);
        QVERIFY(changedSteps(window->document().lesson()) == std::vector{1} && window->isWindowModified());
        press(Qt::Key_PageDown);
        QCOMPARE(beta(), 0.7);
        choose("revertStep");
        QCOMPARE(beta(), 0.2);
        choose("undo");
        press(Qt::Key_PageUp);
        withDialogs([this] { QVERIFY(!window->files().save()); }, {pressing(QMessageBox::RejectRole)});
        withDialogs([this] { QVERIFY(window->files().save()); }, {pressing(QMessageBox::AcceptRole)});
        QCOMPARE(openLesson(path("two.retrato")).steps.at(1).scene.values.parameters.at("β"), 0.7);
        QVERIFY(!window->isWindowModified());
    }

    void everyRouteThatReplacesTheSceneAsks_data() {
        QTest::addColumn<QString>("route");
        for (const char* route : {"new", "open", "lesson", "gallery", "close"}) QTest::newRow(route) << route;
    }
    void everyRouteThatReplacesTheSceneAsks() {
        QFETCH(QString, route);
        window->document().edit("type", [](Scene& scene) { scene = {.modelText = "x' = -x"}; });
        writeFile(path("other.model"), "y' = 1");
        std::vector answers{pressing(QMessageBox::RejectRole)};
        if (route == "gallery")
            answers.insert(answers.begin(),
                           [](QDialog& gallery) { QTimer::singleShot(0, &gallery, &QDialog::accept); });
        withDialogs(
            [&] {
                if (route == "new" || route == "gallery") choose(route);
                if (route == "open") window->files().open(path("other.model"));
                if (route == "lesson") window->files().open(builtInLessons().front());
                if (route == "close") window->close();
            },
            answers);
        QCOMPARE(scene().modelText, "x' = -x");
    }

    void aModelFileDoesNotPassForAllTheWork() {
        window->document().edit("type", [](Scene& scene) { scene.options["lyapunov.function"] = "S + I"; });
        QVERIFY(!window->files().saveTo(path("a.model")) && window->isWindowModified());
    }

    void aHalfTypedNumberIsSaved() {
        QVERIFY(window->files().saveTo(path("half.retrato")));
        clickAndType("value.β", "0.44");
        press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(openLesson(path("half.retrato")).scene.values.parameters.at("β"), 0.44);
    }

    void pageUpInTheEditorTurnsNoPage() {
        makeTwoSteps();
        press(Qt::Key_F2);
        press(Qt::Key_PageUp);
        QCOMPARE(caption(), "0.2");
    }

    void theMainViewHasHalfOfTheScreen() {
        for (const QString& lesson : builtInLessons()) {
            QVERIFY(window->files().open(lesson));
            window->setPresenting(true);
            for (size_t step = 0; step < window->document().lesson().steps.size(); ++step) {
                QVERIFY(shown());
                QTRY_VERIFY2(mainFraction() >= 0.5, qPrintable(lesson));
                press(Qt::Key_PageDown);
            }
            window->setPresenting(false);
        }
    }

    void aStepRemembersItsCompanionsAndSliders() {
        window->setPresenting(true);
        QVERIFY(shown() && !find("lowerPane")->isVisible() && !find("layers")->isVisible());
        addStepCalled("alone");
        press(Qt::Key_1, Qt::ControlModifier);
        window->document().edit("sliders", [](Scene& scene) { scene.set(presentedSliders, {"γ"}); });
        addStepCalled("with the time series");
        QVERIFY(find("lowerPane")->isVisible() && !window->slider("β")->isVisible() &&
                window->slider("γ")->isVisible());
        press(Qt::Key_PageUp);
        QVERIFY(!find("lowerPane")->isVisible() && window->slider("β")->isVisible());
        press(Qt::Key_C);
        QVERIFY(find("layers")->isVisible());
    }

    void theMenusOfAxesAndOrbitsChangeTheScene() {
        const auto menuAt = [&](Point place, QPointF shift = {}) {
            FigureView* plane = window->figureView("phase");
            const QPoint at = (plane->toPixel(place) + shift).toPoint();
            QContextMenuEvent event(QContextMenuEvent::Mouse, at, plane->mapToGlobal(at));
            QApplication::sendEvent(plane, &event);
            return qobject_cast<QMenu*>(QApplication::activePopupWidget());
        };
        const auto plot = [&] {
            return std::get<Plot>(window->figureView("phase")->figure().panels[0].content);
        };
        QMenu* menu = menuAt({0, 0.5}, {-30, 0});
        QVERIFY(menu != nullptr);
        enter("limit.high", "0.5");
        enter("words.y", "ill");
        menu->findChild<QAction*>("phase.logarithmic")->trigger();
        menu->close();
        QVERIFY(shown() && plot().y.logarithmic && plot().y.range.low > 0 && plot().y.range.high <= 0.5);
        QCOMPARE(toPlainText(plot().y.label), "ill");

        start();
        const auto isOrbit = [](const Curve& curve) {
            return curve.handle.kind != 0 && curve.stroke.width > 2;
        };
        const Polyline line =
            std::ranges::find_if(std::as_const(curves_ = marks<Curve>("phase")), isOrbit)->points;
        menu = menuAt(std::ranges::max(line, {}, &Point::y));
        QVERIFY(menu != nullptr && menu->findChild<QAction*>("orbit.hide") != nullptr);
        menu->findChild<QAction*>("orbit.hide")->trigger();
        menu->close();
        QVERIFY(shown() && std::ranges::none_of(marks<Curve>("phase"), isOrbit));
    }

private:
    std::vector<Curve> curves_;
};

QTEST_MAIN(LessonTest)
#include "lesson_test.moc"
