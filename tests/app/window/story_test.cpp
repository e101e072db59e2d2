#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QProcess>
#include <QPushButton>
#include <QSignalSpy>

#include "app/scene/files.h"
#include "app/scene/scene_file.h"
#include "app/text/messages.h"
#include "app/window/lesson_steps.h"
#include "tests/support/near.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/number_box.h"

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#include <cstring>
#endif

using namespace retrato;

/// A teacher prepares a lesson, keeps it and gives it.
class StoryTest : public QObject, WindowDriver {
    Q_OBJECT

    QPlainTextEdit* editor() const { return find("editor")->findChild<QPlainTextEdit*>(); }
    void type(const QString& text) {
        QTest::keyClicks(editor(), text);
        QTRY_VERIFY(scene().modelText == editor()->toPlainText());
        QVERIFY(shown());
    }
    bool marked() const { return find("mainPane")->findChild<QWidget*>("veil")->isVisible(); }
    QByteArray bytesOf(const QString& name) const { return readFile(path(name), mostSceneBytes); }
    QStringList copies() const { return QDir(path("recovery")).entryList({"*.retrato"}); }
    QString failureOf(const std::function<void()>& cause) {
        QString words;
        withDialogs(cause, {pressing(QMessageBox::AcceptRole, &words)});
        return words;
    }

    /// Has another process open a scene, add a note and keep its copy, and kills it there.
    void crashWhileEditing(const QString& file) {
        QTRY_VERIFY(copies().isEmpty());
        QProcess victim;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("RETRATO_CRASH_SCENE", file);
        victim.setProcessEnvironment(environment);
        victim.start(QCoreApplication::applicationFilePath(), QStringList());
        QVERIFY(QTest::qWaitFor([this] { return copies().size() == 1; }, patienceMs));
        window->recovery().offer();  // asks nothing: that copy has a living owner
        victim.kill();
        QVERIFY(victim.waitForFinished());
    }

    void dropFile(const QString& name) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path(name))});
        QDragEnterEvent enter({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window.get(), &enter);
        QApplication::sendEvent(window.get(), &drop);
    }

private Q_SLOTS:
    /// In the process that is to be killed, this is all that runs.
    void initTestCase() {
        const QFileInfo file(qEnvironmentVariable("RETRATO_CRASH_SCENE"));
        if (!file.isFile()) return;
        folder.remove();
        window = std::make_unique<MainWindow>(file.dir().filePath("recovery"));
        window->files().open(file.filePath());
        window->document().edit("note", [](Scene& scene) { scene.notes.push_back({{1, 1}, "unsaved"}); });
        QTest::qWait(patienceMs);
        std::exit(1);
    }
    void init() { start(); }

    void typeMistypeFixClickUndoSaveKillRecoverPresentExport() {
        press(Qt::Key_N, Qt::ControlModifier);
        QVERIFY(shown() && editor()->hasFocus() && !marked());
        type("y");
        press(Qt::Key_End, Qt::ControlModifier);
        type("-x - y/4");
        QVERIFY(window->session().drawable());
        const Figure good = window->figureView("phase")->figure();
        type(" + (");
        QVERIFY(marked() && window->figureView("phase")->figure() == good);
        press(Qt::Key_Backspace);
        type("1");
        QVERIFY(!marked() && window->figureView("phase")->figure() != good);

        const Plot framed = std::get<Plot>(window->figureView("phase")->figure().panels[0].content);
        click("phase.clear");
        QVERIFY(shown());
        clickPlane({framed.x.range.at(0.6), framed.y.range.at(0.6)});
        QVERIFY(shown());
        clickPlane({framed.x.range.at(0.05), framed.y.range.at(0.05)});
        QCOMPARE(scene().orbits.size(), 2);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(scene().orbits.size(), 1);
        withDialogs([this] { press(Qt::Key_S, Qt::ControlModifier); }, {typing(path("spring"))});
        QVERIFY(!window->isWindowModified() && window->windowTitle().startsWith("spring.retrato"));
        const QByteArray saved = bytesOf("spring.retrato");

        crashWhileEditing(path("spring.retrato"));
        start();
        withDialogs([this] { window->recovery().offer(); }, {pressing(QMessageBox::AcceptRole)});
        QVERIFY(shown() && window->isWindowModified() && scene().orbits.size() == 1);
        QCOMPARE(scene().notes.at(0).text, "unsaved");
        QCOMPARE(window->files().path(), path("spring.retrato"));
        QCOMPARE(bytesOf("spring.retrato"), saved);
        QCOMPARE(copies().size(), 1);

        const Theme usual = window->session().theme();
        press(Qt::Key_F5);
        QVERIFY(window->isFullScreen() && !window->menuBar()->isVisible());
        QVERIFY(window->session().theme().typeSize > 1.3 * usual.typeSize &&
                window->session().theme().lineScale > 1.5);
        press(Qt::Key_Escape);
        QVERIFY(!window->isFullScreen() && window->session().theme() == usual);

        exportAs(path("spring.png"));
        QVERIFY(QImage(path("spring.png")).width() > 500);
        press(Qt::Key_S, Qt::ControlModifier);
        QTRY_VERIFY(copies().isEmpty());
    }

    void aSavedSceneReopensToTheSameFigures() {
        dragSlider("β", 1.1);
        clickPlane({0.3, 0.4});
        withDialogs([this] { press(Qt::Key_N); }, {typing("<b>peak</b> & trough")});
        press(Qt::Key_G);
        QVERIFY(settled());
        const auto before = window->session().frame()->pictures;
        QVERIFY(window->files().saveTo(path("a.retrato")));
        start();
        QCOMPARE(FileController::recentFiles().value(0), path("a.retrato"));
        QVERIFY(window->files().open(path("a.retrato")) && settled());
        for (const char* view : {"phase", "time", "summary"}) {
            const auto drawn = [](const Figure& figure) { return renderImage(figure, {}, {600, 400}); };
            QVERIFY2(drawn(window->figureView(view)->figure()) == drawn(*before.at(view).figure), view);
        }
    }

    void valuesAndOrbitsSurviveAnEditUnlessItRetypesThem() {
        window->document().reset({{.modelText = "x' = a y\ny' = -b x\nb = 1\na = 1"}});
        QVERIFY(shown());
        enter("value.a", "1.5");
        enter("value.b", "0.5");
        clickPlane({1, 1});
        press(Qt::Key_F2);
        press(Qt::Key_End, Qt::ControlModifier);
        type(".25");
        QTRY_COMPARE(find<NumberBox>("value.a")->value(), 1.25);
        QCOMPARE(scene().values.parameters.at("b"), 0.5);
        QCOMPARE(scene().orbits.size(), 1);
        while (undoStack().canUndo()) choose("undo");
        QVERIFY(editor()->toPlainText().endsWith("a = 1"));
    }

    void modelFilesCarryThePresentValues() {
        enter("value.β", "0.875");
        for (const char* name : {"a.model", "a.ode"}) {
            QVERIFY(window->files().saveTo(path(name)));
            const ModelPtr model = parseModel(openLesson(path(name)).scene.modelText.toStdString());
            QCOMPARE(std::ranges::count(model->parameters, 0.875, &Parameter::value), 1);
        }
        QCOMPARE(window->files().path(), path("a.model"));
        clickPlane({0.3, 0.4});
        window->files().save();
        QVERIFY2(window->isWindowModified(), "the orbit is in no file yet");
    }

    void aDroppedFileOpens() {
        writeFile(path("decay.model"), "x' = -x");
        dropFile("decay.model");
        QTRY_COMPARE(scene().modelText, "x' = -x");
    }

    void aDroppedTableIsPreviewedAndAdded() {
        writeFile(path("cases.csv"), "day,I\n1,0.02\n5,0.1\n");
        withDialogs([this] { dropFile("cases.csv"); }, {[](QDialog& dialog) {
                        QTRY_VERIFY_WITH_TIMEOUT(
                            dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->isEnabled(),
                            patienceMs);
                        QTest::keyClick(&dialog, Qt::Key_Return);
                    }});
        QTRY_VERIFY(scene().options.contains("data.columns"));
    }

    void aDamagedFileIsRefusedAndUntouched() {
        dragSlider("β", 1.1);
        const Scene before = scene();
        writeFile(path("cut.retrato"), "{\n\"format\": \"retr");
        QVERIFY(failureOf([this] { window->files().open(path("cut.retrato")); }).contains("cut.retrato:2:"));
        QVERIFY(scene() == before && window->files().path().isEmpty());
        QCOMPARE(bytesOf("cut.retrato"), "{\n\"format\": \"retr");
    }

    void closingAsksAndCanBeCalledOff() {
        dragSlider("β", 1.1);
        withDialogs([this] { QVERIFY(!window->close()); }, {pressing(QMessageBox::RejectRole)});
        QVERIFY(window->files().saveTo(path("b.retrato")));
        enter("value.β", "0.3");
        withDialogs([this] { QVERIFY(window->close()); }, {pressing(QMessageBox::AcceptRole)});
        QCOMPARE(openLesson(path("b.retrato")).scene.values.parameters.at("β"), 0.3);
    }

    void anUnwritablePlaceSaysWhyAndLosesNothing() {
        dragSlider("β", 1.1);
        // Permissions do not stop an administrator, but nobody can make a file inside a file.
        writeFile(path("plain"), "");
        QVERIFY(failureOf([this] { window->files().saveTo(path("plain/a.retrato")); }).contains("a.retrato"));
        QVERIFY(window->isWindowModified() && window->files().path().isEmpty());
    }

    void aFullDiskSaysWhyAndLosesNothing() {
#ifdef Q_OS_UNIX
        QVERIFY(window->files().saveTo(path("full.retrato")));
        const QByteArray before = bytesOf("full.retrato");
        enter("value.β", "0.3");
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit small{100, usual.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const bool saved = window->files().save();
        const QString cause = retrato::failureOf([&] { writeFile(path("long"), QByteArray(1 << 20, 'x')); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(cause.endsWith(std::strerror(EFBIG)), qPrintable(cause));
        QVERIFY(!saved && window->isWindowModified());
        QVERIFY(failureOf([]{}).contains("full.retrato"));
        QCOMPARE(bytesOf("full.retrato"), before);
        QCOMPARE(QDir(folder.path()).entryList({"full*"}).size(), 1);
#else
        QSKIP("needs a limit on the size of files");
#endif
    }

    void animationsMakeNoHeapOfSteps() {
        press(Qt::Key_P);
        QTRY_VERIFY(scene().cursor.value_or(0) > 0);
        window->animator().advance(60);
        QVERIFY(!window->animator().playingOrbit() && undoStack().count() == 0);
        QCOMPARE(*scene().cursor, window->session().goodFrame()->system->timeSpan().high);

        const double before = window->slider("β")->number();
        click("sweep.β");
        for (int i = 0; i < 20; ++i) window->animator().advance(0.1);
        QVERIFY(window->slider("β")->number() > before && undoStack().count() == 1);
        choose("undo");
        QTRY_VERIFY(window->animator().swept().empty());
        QCOMPARE(window->slider("β")->number(), before);

        press(Qt::Key_F);
        QTRY_VERIFY(window->session().frame()->scene.options.value("particles.clock").toDouble() > 0);
        QVERIFY(undoStack().count() == 1 && !writeLesson(window->document().lesson()).contains("clock"));
    }

    void theClassSketchesBeforeTheAnswer() {
        press(Qt::Key_H);
        QVERIFY(shown() && marks<Curve>("time").empty());
        FigureView* plane = window->figureView("phase");
        drag(plane, plane->toPixel({0.8, 0.1}), plane->toPixel({0.3, 0.4}), [this] { QVERIFY(shown()); });
        press(Qt::Key_H);
        QVERIFY(shown() && !marks<Curve>("time").empty());
        QCOMPARE(scene().sketches.size(), 1);
        press(Qt::Key_H);
        QVERIFY(scene().sketches.empty());
    }

    void aLessonIsWrittenAndWalked() {
        const auto caption = [this] { return find<QLabel>("caption")->text(); };
        for (const QString value : {"0.1", "0.2", "0.3"}) {
            enter("value.β", value);
            withDialogs([this] { press(Qt::Key_L, Qt::ControlModifier); }, {typing("β is " + value)});
        }
        choose("stepEarlier");
        enter("value.β", "0.35");
        choose("updateStep");
        withDialogs([this] { choose("editCaption"); }, {typing("β is 0.35")});
        press(Qt::Key_PageUp);
        choose("deleteStep");
        QVERIFY(window->files().saveTo(path("lesson.retrato")));
        QCOMPARE(window->document().lesson().steps.size(), 2);
        QCOMPARE(caption(), "β is 0.35");
        window->slider("β")->setFocus();
        for (int i = 0; i < 3; ++i) press(Qt::Key_PageDown);
        QCOMPARE(caption(), "β is 0.2");
        QCOMPARE(window->slider("β")->number(), 0.2);
        QVERIFY(!window->isWindowModified());
    }

    void themeAndLanguageSwitchLiveAndAreRemembered() {
        window->files().open(builtInLessons().at(0));
        choose("theme.dark");
        choose("language.pt");
        QTRY_VERIFY(find<QLabel>("caption")->text().startsWith("Dois números"));
        QVERIFY(shown());
        QCOMPARE(find<NumberBox>("value.a")->text(), "-1,5");
        start();
        QCOMPARE(window->language(), "pt");
        QVERIFY(window->palette().window().color().lightness() < 80);
        choose("theme.light");
        choose("language.en");
    }
};

QTEST_MAIN(StoryTest)
#include "story_test.moc"
