#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSignalSpy>
#include <QTextBrowser>
#include <QToolButton>

#include "app/scene/files.h"
#include "app/scene/frame.h"
#include "app/scene/library.h"
#include "app/text/language.h"
#include "app/window/central_widget.h"
#include "app/window/pane.h"
#include "tests/support/near.h"
#include "tests/support/window_driver.h"
#include "widgets/controls/number_box.h"

using namespace retrato;

/// The main job: sliders, clicks and panes of the real window.
class ExplorerTest : public QObject, WindowDriver {
    Q_OBJECT

    std::vector<Point> markersOf(const QString& view, Shape shape) const {
        std::vector<Point> points;
        for (const Markers& markers : marks<Markers>(view)) {
            if (markers.shape == shape && markers.colour.ink != Ink::Orbit && markers.handle.kind != 0) {
                points.insert(points.end(), markers.at.begin(), markers.at.end());
            }
        }
        return points;
    }
    double parameter(const std::string& name) const {
        const System& system = *window->session().goodFrame()->system;
        return system.parameters()[system.model().parameterIndex(name)];
    }
    void openText(const QString& text) {
        window->document().reset({{.modelText = text}});
        QVERIFY(shown());
    }

private Q_SLOTS:
    void theWindowIsNotRebuiltUnderACommandThatWaitsOnADialog() {
        const QPointer<QAction> command = find<QAction>("addNote");
        bool survived = false;
        choose("language.en");
        withDialogs([&] { command->trigger(); }, {[&](QDialog& dialog) {
                        QTest::qWait(20);
                        survived = !command.isNull();
                        dialog.reject();
                    }});
        QVERIFY(survived);
        QTRY_VERIFY(command.isNull());
    }

    void init() { start(); }

    void draggingAcrossTheThresholdBringsTheEndemicPoint() {
        const double threshold = parameter("γ") + parameter("μ");
        dragSlider("β", threshold / 2);
        QVERIFY(markersOf("phase", Shape::HalfDisc).empty());
        QCOMPARE(markersOf("phase", Shape::Disc).size(), 1);
        VERIFY_NEAR(markersOf("phase", Shape::Disc)[0].y, 0, 1e-9);
        QVERIFY(markersOf("trace-det", Shape::Disc).at(0).y > 0);

        const int steps = undoStack().count();
        dragSlider("β", threshold * 4);
        QCOMPARE(undoStack().count(), steps + 1);
        const Point endemic = markersOf("phase", Shape::Disc).at(0);
        VERIFY_NEAR(endemic.x, threshold / parameter("β"), 1e-8);
        QVERIFY(endemic.y > 0.05);
        VERIFY_NEAR(markersOf("phase", Shape::HalfDisc).at(0).x, 1, 1e-9);
        QVERIFY(markersOf("trace-det", Shape::HalfDisc).at(0).y < 0);

        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(shown() && parameter("β") < threshold);
        QCOMPARE(window->slider("β")->number(), parameter("β"));
    }

    void aClickAddsAnOrbitAndItsTimeSeries() {
        clickPlane({0.2, 0.6});
        QVERIFY(shown());
        QCOMPARE(scene().orbits.size(), 1);
        const double start = scene().orbits[0].at("I");
        VERIFY_NEAR(start, 0.6, 0.01);
        QVERIFY(std::ranges::any_of(marks<Curve>("time"), [&](const Curve& curve) {
            return curve.points.front().x == 0 && std::abs(curve.points.front().y - start) < 1e-9;
        }));
    }

    void exportWritesTheNewOrbit() {
        const auto exported = [this](const QString& name) {
            exportAs(path(name));
            return QImage(path(name));
        };
        const QImage before = exported("before.png");
        clickPlane({0.1, 0.8});
        QVERIFY(shown());
        const QImage after = exported("after.png");
        QVERIFY(!after.isNull() && after.size() == before.size() && after != before);
    }

    void theKeyboardPlacesAnOrbitAndMovesASlider() {
        window->figureView("phase")->setFocus();
        for (int i = 0; i < 8; ++i) press(Qt::Key_Left), press(Qt::Key_Down);
        press(Qt::Key_Return);
        QCOMPARE(scene().orbits.size(), 1);
        for (int i = 0; i < 100 && !window->slider("β")->hasFocus(); ++i) press(Qt::Key_Tab);
        const double before = parameter("β");
        for (int i = 0; i < 3; ++i) press(Qt::Key_Right);
        QVERIFY(shown() && parameter("β") > before);
        QCOMPARE(undoStack().count(), 2);
    }

    void turnsOfTheWheelAreOneStep() {
        FigureView* plane = window->figureView("phase");
        const QPointF at = plane->toPixel({0.5, 0.3});
        for (int turn = 0; turn < 3; ++turn) {
            QWheelEvent wheel(at, plane->mapToGlobal(at), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
            QApplication::sendEvent(plane, &wheel);
        }
        QVERIFY(zoomOf(scene(), "S")->width() < 1);
        QCOMPARE(undoStack().count(), 1);
    }

    void exactValuesAndRanges() {
        const double original = parameter("β");
        enter("value.β", "0,35");
        QCOMPARE(scene().values.parameters.at("β"), 0.35);
        enter("value.β", "15/2");
        QCOMPARE(find<NumberBox>("high.β")->value(), 7.5);
        for (const char* wrong : {"abc", "1,000", "1/0", "nan"}) enter("value.β", wrong);
        QCOMPARE(find<NumberBox>("value.β")->text(), "7.5");
        enter("low.β", "9");
        QVERIFY(find<QLabel>("notice")->text().contains("must begin below"));
        enter("high.β", "1");
        QCOMPARE(scene().values.parameters.at("β"), 1.0);
        click("reset.β");
        QVERIFY(shown());
        QCOMPARE(parameter("β"), original);
    }

    void wrongValuesKeepTheLastPictureAndTheSliders() {
        openText("x' = y\ny' = -x\nw = 2 in [-1, 3]\nx in [0, w]");
        const Figure before = window->figureView("phase")->figure();
        enter("value.w", "-1");
        QVERIFY(shown() && window->session().frame()->error);
        const QWidget* veil = find("mainPane")->findChild<QWidget*>("veil");
        QVERIFY(veil->isVisible() && !veil->accessibleDescription().isEmpty());
        QVERIFY(window->figureView("phase")->figure() == before);
        dragSlider("w", 3);
        QVERIFY(!veil->isVisible());
    }

    void presetsAndLayersComeFromMenus() {
        window->files().open("linear");
        QVERIFY(shown());
        const auto pick = [this](const QString& button, int index) {
            QMenu* menu = find<QToolButton>(button)->menu();
            menu->popup({});
            menu->setActiveAction(menu->actions().at(index));
            QTest::keyClick(menu, Qt::Key_Return);
        };
        pick("preset", 3);
        QCOMPARE(scene().preset, "Saddle");
        QCOMPARE(window->slider("d")->number(), 0.0);
        pick("layers", 0);
        QCOMPARE(scene().layers.size(), 1);
        pick("layers", 0);
        QVERIFY(scene().layers.isEmpty());
    }

    void anEnlargedViewChangesPlacesWithThePlane() {
        click("bifurcation.γ");
        QCOMPARE(scene().options.value("bifurcation.parameter").toString(), "γ");
        QTest::mouseClick(find("lowerPane")->findChild<QWidget*>("enlarge"), Qt::LeftButton);
        QCOMPARE(window->central().paneOf("bifurcation")->objectName(), "mainPane");
        QCOMPARE(window->central().paneOf("phase")->objectName(), "lowerPane");
        QTest::mouseClick(find("mainPane")->findChild<QWidget*>("enlarge"), Qt::LeftButton);
        QCOMPARE(window->central().paneOf("bifurcation")->objectName(), "lowerPane");
        press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(shown() && !window->session().frame()->pictures.contains("bifurcation"));
    }

    void manyParametersComeInPages() {
        QString text = "x' = -x\n";
        for (int i = 0; i < 500; ++i) text += QString("p%1 = 1\n").arg(i);
        openText(text);
        QVERIFY(window->findChildren<ValueSlider*>().size() < 60 && window->slider("p499") == nullptr);
        QTest::keyClick(find<QComboBox>("parameterGroup"), Qt::Key_End);
        QVERIFY(window->slider("p499") != nullptr);
    }

    void everyModelFitsASmallScreenAndNamesItsControls() {
        for (const QString& id : builtInModels()) {
            window->files().open(id);
            QVERIFY2(shown() && window->session().drawable(), qPrintable(id));
            QVERIFY(window->minimumSizeHint().width() <= 1024 && window->minimumSizeHint().height() <= 600);
            for (const QWidget* widget : window->central().findChildren<QWidget*>()) {
                if (!widget->isVisible() || (widget->focusPolicy() & Qt::TabFocus) == 0 ||
                    widget->focusProxy())
                    continue;
                QVERIFY2(!widget->accessibleName().isEmpty(), qPrintable(id + ' ' + widget->objectName()));
            }
        }
    }

    void anIdleWindowMakesNoFrames() {
        QVERIFY(settled());
        const QSignalSpy frames(&window->session(), &Session::frameShown);
        QTest::qWait(200);
        QCOMPARE(frames.count(), 0);
    }

    void closingDuringWorkIsClean() {
        window->files().open("lorenz");
        window->document().adjust([](Scene& scene) { scene.lowerView = "bifurcation"; });
        QVERIFY(shown());
        window->animator().sweep(window->session().model()->parameters.at(0).name);
        window->animator().advance(0.5);
        QVERIFY(!window->session().scheduler().idle());
        withDialogs([this] { QVERIFY(window->close()); }, {pressing(QMessageBox::DestructiveRole)});
        window.reset();
        QTest::qWait(50);
        QVERIFY(QDir(path("recovery")).isEmpty());
    }

    void aLayersControlsAreOnView() {
        window->document().edit(
            "layers", [](Scene& changed) { changed.layers = {{"dulac", true}, {"fixed-step", true}}; });
        QVERIFY(shown());
        QTRY_VERIFY(find("dulac.weight")->isVisible());
        QTRY_VERIFY(find("fixed-step.step")->isVisible());
    }

    void sliderTracksLineUp() {
        enter("low.β", "0.00001");
        QVERIFY(shown());
        QTRY_COMPARE(window->slider("β")->x(), window->slider("γ")->x());
    }

    void theManualOpensFollowsLinksAndSearches() {
        press(Qt::Key_F1, Qt::ShiftModifier);
        auto* manual = find<QDialog>("manualDialog");
        auto* page = manual->findChild<QTextBrowser*>();
        QVERIFY(page->toPlainText().startsWith("A first lesson"));
        QVERIFY(page->find("Presenting and lessons"));
        const QPoint link = page->cursorRect().center() - QPoint(8, 0);
        QTest::mouseClick(page->viewport(), Qt::LeftButton, {}, link);
        QVERIFY(page->toPlainText().startsWith("Presenting and lessons"));
        QTest::keyClicks(manual->findChild<QLineEdit*>(), "memory stick");
        QVERIFY(page->toPlainText().startsWith("Installing"));
        QCOMPARE(page->textCursor().selectedText(), "memory stick");

        setLanguage("pt");
        choose("manual");
        const QString first = find("manualDialog")->findChild<QTextBrowser*>()->toPlainText();
        setLanguage("en");
        QVERIFY(first.startsWith("Uma primeira aula"));
    }

    void aLessonTakesATitle() {
        withDialogs([this] { choose("editTitle"); }, {typing("Week 3")});
        QCOMPARE(window->document().lesson().title.text, "Week 3");
        QVERIFY(window->windowTitle().startsWith("Week 3"));
    }
};

QTEST_MAIN(ExplorerTest)
#include "explorer_test.moc"
