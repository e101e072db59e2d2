#include "app/study/results.h"
#include "app/view/arrangement.h"
#include "app/view/view.h"
#include "tests/support/near.h"
#include "widgets/figure/figure_view.h"

using namespace retrato;

namespace {

Scene sceneOf(QString text) { return {.modelText = text.replace("; ", "\n")}; }

Scene sirScene() {
    return sceneOf(
        "S -> I : β S I; I -> R : 0.25 I; β = 0.5; infected I; total S + I + R = 1; I(0) = 0.001; population "
        "1000; t in [0, 200]");
}

Picture pictureOf(const Scene& scene, const QString& view = "time") {
    Study study(scene);
    return findView(view)->draw(study);
}

Plot plotOf(const Scene& scene, const QString& view = "time", int panel = 0) {
    return std::get<Plot>(pictureOf(scene, view).figure.panels.at(panel).content);
}

std::vector<Curve> curvesOf(const Plot& plot) {
    std::vector<Curve> curves;
    for (const Mark& mark : plot.marks) {
        if (const auto* curve = std::get_if<Curve>(&mark)) curves.push_back(*curve);
    }
    return curves;
}

QString wordsOf(const Plot& plot) {
    QStringList words{toPlainText(plot.heading)};
    for (const LegendEntry& entry : plot.legend) words << toPlainText(entry.text);
    for (const Formula& remark : plot.remarks) words << toPlainText(remark);
    return words.join('\n');
}

void turn(Scene& scene, const QString& view, const QString& id, const QVariant& value) {
    const Picture picture = pictureOf(scene, view);
    const auto viewControl = std::ranges::find(picture.controls, id, &ViewControl::id);
    QVERIFY(viewControl != picture.controls.end());
    viewControl->apply(scene, value);
}

}  // namespace

class TimeViewTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aModelWithNoiseOpensOnItsRuns() {
        const auto lowerOf = [](const Scene& scene) {
            const Study study(scene);
            return arrange(scene, &study.model(), {findView("phase"), findView("time"), findView("chance")},
                           false)[View::Slot::Lower]
                .current->id;
        };
        Scene noisy = sceneOf("x' = x - x^3; noise x = 0.4; x(0) = 1");
        QCOMPARE(lowerOf(sirScene()), "time");
        QCOMPARE(lowerOf(noisy), "chance");
        showView(noisy, *findView("time"), false);
        QCOMPARE(lowerOf(noisy), "time");
    }

    void aClickOrADragMovesTheCursor() {
        Scene scene = sirScene();
        const Picture picture = pictureOf(scene);
        FigureView view;
        view.setFigure(std::make_shared<const Figure>(picture.figure));
        view.resize(700, 230);
        view.show();
        QVERIFY(QTest::qWaitForWindowExposed(&view));
        connect(&view, &FigureView::gestured,
                [&](const Gesture& gesture) { picture.respond(scene, gesture); });
        const auto pixelAt = [&](double t) { return view.toPixel({t, 0.5}).toPoint(); };

        QTest::mouseClick(&view, Qt::LeftButton, {}, pixelAt(40));
        VERIFY_NEAR(scene.cursor.value_or(0), 40, 1);
        QTest::mousePress(&view, Qt::LeftButton, {}, pixelAt(80));
        QTest::mouseMove(&view, pixelAt(120));
        QTest::mouseRelease(&view, Qt::LeftButton, {}, pixelAt(120));
        VERIFY_NEAR(scene.cursor.value_or(0), 120, 1);
        QTest::keyClick(&view, Qt::Key_Delete);
        QVERIFY(!scene.cursor);
    }

    void aZoomedCurveIsSmoothAndTrue() {
        Scene scene = sceneOf("x' = cos(t)");
        pictureOf(scene).respond(scene, {.kind = Gesture::Kind::Navigate, .window = {{1.5, 1.6}, {}}});
        const Polyline points = curvesOf(plotOf(scene)).at(0).points;
        QVERIFY(points.size() > 300);
        VERIFY_NEAR(points.front().x, 1.5, 1e-12);
        for (const Point point : points) VERIFY_NEAR(point.y, std::sin(point.x), 1e-6);
    }

    void theControlsChooseSeriesAndSpan() {
        Scene scene = sirScene();
        turn(scene, "time", "time.series", QStringList{"@incidence", "@reproduction"});
        turn(scene, "time", "time.end", 30.0);
        const Polyline incidence = curvesOf(plotOf(scene)).at(0).points;
        VERIFY_NEAR(incidence.front().y, 0.5 * 0.999 * 0.001, 1e-12);
        QCOMPARE(incidence.back().x, 30.0);
        VERIFY_NEAR(curvesOf(plotOf(scene, "time", 1)).at(0).points.front().y, 2 * 0.999, 1e-9);
    }

    void regionsAreShownAloneOrSummed() {
        Scene scene = sceneOf("X -> : X; regions A, B; X[A](0) = 2; X[B](0) = 3");
        QCOMPARE(curvesOf(plotOf(scene)).at(0).points.front().y, 5.0);
        turn(scene, "time", "time.region", "B");
        QCOMPARE(curvesOf(plotOf(scene)).at(0).points.front().y, 3.0);
    }

    void aBlowUpIsToldAndDoesNotFlattenThePlot() {
        const Plot plot = plotOf(sceneOf("x' = x^2; x(0) = 1; t in [0, 2]"));
        QVERIFY(wordsOf(plot).contains("blows up"));
        QVERIFY(plot.y.range.high < 100);
    }

    void aPinnedPictureIsDrawnAndAHiddenAnswerIsNot() {
        Scene scene = sirScene();
        scene.ghost = Values{.parameters = {{"β", 0}}};
        const std::vector<Curve> curves = curvesOf(plotOf(scene));
        QCOMPARE(curves.size(), 6U);
        VERIFY_NEAR(curves[0].points.back().y, 0.999, 1e-12);
        scene.answerHidden = true;
        QVERIFY(std::holds_alternative<Sheet>(pictureOf(scene).figure.panels.at(0).content));
    }

    void aClickOnTheErrorsLaysThatStepOverTheOrbit() {
        Scene scene = sceneOf("x' = -x; x(0) = 1; t in [0, 5]");
        QVERIFY(wordsOf(plotOf(scene, "error")).contains("Runge–Kutta 4: slope 4"));
        pictureOf(scene, "error").respond(scene, {.at = {0.5, 0.01}});
        const Plot plot = plotOf(scene);
        QCOMPARE(curvesOf(plot).back().points.at(2), (Point{1, 0.25}));
        QVERIFY2(wordsOf(plot).contains("error up to 0.12"), qPrintable(wordsOf(plot)));
    }

    void aLargerPopulationKeepsCloserToTheEquations() {
        Scene scene = sirScene();
        turn(scene, "chance", "chance.runs", 20);
        const auto gap = [&] {
            const std::vector<Curve> curves = curvesOf(plotOf(scene, "chance"));
            return std::abs(curves[curves.size() - 2].points[28].y - curves.back().points[28].y);
        };
        const double ofFew = gap();
        turn(scene, "chance", "chance.population", 100'000);
        QVERIFY(gap() < std::min(ofFew, 0.005));
        QVERIFY(wordsOf(plotOf(scene, "chance", 1)).startsWith("0% die out early"));
    }
};

QTEST_MAIN(TimeViewTest)
#include "time_view_test.moc"
