#include "app/scene/library.h"
#include "app/study/portrait_results.h"
#include "app/study/result_cache.h"
#include "app/view/view.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

Picture pictureOf(const char* view, Study& study) { return findView(view)->draw(study); }

Picture pictureOf(const char* view, const Scene& scene) {
    Study study(scene);
    return pictureOf(view, study);
}

const Plot& plotIn(const Picture& picture) { return std::get<Plot>(picture.figure.panels.at(0).content); }

std::vector<Markers> markersOf(const Picture& picture, int handleKind) {
    std::vector<Markers> found;
    for (const Mark& mark : plotIn(picture).marks) {
        const auto* markers = std::get_if<Markers>(&mark);
        if (markers != nullptr && markers->handle.kind == handleKind && markers->shape != Shape::Halo)
            found.push_back(*markers);
    }
    return found;
}

QString wordsOf(const Picture& picture) {
    QStringList words;
    if (const auto* plot = std::get_if<Plot>(&picture.figure.panels.at(0).content)) {
        for (const Formula& remark : plot->remarks) words << toPlainText(remark);
    } else {
        for (const auto& block : std::get<Sheet>(picture.figure.panels.at(0).content).blocks) {
            if (const auto* line = std::get_if<Sheet::Line>(&block)) words << toPlainText(line->text);
        }
    }
    return words.join('\n');
}

}  // namespace

class PortraitViewsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theDiseaseFreePointCrossesTheAxisAndLeavesATrail() {
        Scene scene = builtInScene("sirs-vital");
        const auto memory = std::make_shared<ResultCache>();
        const auto at = [&](double beta) {
            scene.values.parameters = {{"β", beta}, {"γ", 0.2}, {"μ", 0.01}};
            Study study(scene, memory, Study::Pace::Patient);
            return pictureOf("trace-det", study);
        };
        const Picture below = at(0.1);
        QCOMPARE(markersOf(below, equilibriumHandle).size(), 1);
        QVERIFY(markersOf(below, equilibriumHandle)[0].at[0].y > 0);
        QVERIFY(markersOf(below, 0).empty());

        const Picture above = at(0.6);
        const auto points = markersOf(above, equilibriumHandle);
        QCOMPARE(points.size(), 2);
        QCOMPARE(points[0].shape, Shape::HalfDisc);
        QVERIFY(points[0].at[0].y < 0);
        QCOMPARE(markersOf(above, 0).at(0).at.at(0), markersOf(below, equilibriumHandle)[0].at[0]);
        QVERIFY(plotIn(above).x == plotIn(below).x);

        above.respond(scene, {.kind = Gesture::Kind::Click, .handle = points[0].handle});
        VERIFY_NEAR(scene.selectedEquilibrium.at("S"), 1, 1e-12);
    }

    void aSlowResultNeverArrivesHalfwayThroughAFrame() {
        const Scene scene{.modelText = "x' = -x"};
        const auto cache = std::make_shared<ResultCache>();
        int runs = 0;
        const auto ask = [&](Study& study) {
            return study.slow<int>("count", study.key(), {}, [&](const SlowRun<int>&) { return ++runs; })
                .value;
        };
        Study frame(scene, cache, Study::Pace::Live);
        QVERIFY(ask(frame) == nullptr);
        for (int k = 0; k < 2; ++k) cache->run(frame.deferred().at(0), {}, [] {});
        QVERIFY(ask(frame) == nullptr);
        Study next(scene, cache, Study::Pace::Live);
        QVERIFY(ask(next) != nullptr);
        QCOMPARE(*ask(next), 1);
    }

    void draggingThePointChangesTheMatrix() {
        Scene scene = builtInScene("linear");
        const std::pair<Point, Kind> stops[] = {{{0.2, 0.5}, Kind::UnstableFocus},
                                                {{0.005, 0.3}, Kind::Center},
                                                {{-0.6, 0.1}, Kind::StableNode},
                                                {{0.3, -0.2}, Kind::Saddle}};
        for (const auto& [at, kind] : stops) {
            pictureOf("trace-det", scene).respond(scene, {.kind = Gesture::Kind::Drag, .at = at});
            Study study(scene);
            QCOMPARE(equilibriaOf(study).points.at(0).kind, kind);
            const Point shown = markersOf(pictureOf("trace-det", study), equilibriumHandle).at(0).at[0];
            VERIFY_NEAR(std::hypot(shown.x - at.x, shown.y - at.y), 0, 0.01);
        }
    }

    void repeatedDosesShowTheMultiplierOfTheirPeriodicSolution() {
        Scene scene;
        scene.modelText = "x' = -x/2; every 1: x = x + 1; x(0) = 0";
        Study study = Study::ofPictures(scene);
        const Picture picture = pictureOf("trace-det", study);
        VERIFY_NEAR(markersOf(picture, 0).at(0).at.at(0).x, std::exp(-0.5), 1e-5);
        QCOMPARE(wordsOf(picture), "Periodic solutions");
    }

    void conditionsSuitTheKindOfSystem() {
        QVERIFY(wordsOf(pictureOf("stability", builtInScene("seir")))
                    .contains("every root has a negative real part"));
        QVERIFY(wordsOf(pictureOf("stability", builtInScene("markus-yamabe")))
                    .contains("outside the unit circle"));
    }

    void typedWeightsChangeTheVerdict() {
        Scene scene = builtInScene("dulac");
        scene.layers["dulac"] = true;
        QVERIFY(wordsOf(pictureOf("phase", scene)).contains("No cycles"));
        scene.set(dulacWeight, "1");
        QVERIFY(wordsOf(pictureOf("phase", scene)).contains("both signs"));
        scene.set(dulacWeight, "1 + q");
        QVERIFY(wordsOf(pictureOf("phase", scene)).contains("At character 5"));
    }

    void aLyapunovFunctionFallsAlongTheOrbit() {
        Scene scene = builtInScene("sir-vital");
        QVERIFY(wordsOf(pictureOf("lyapunov", scene)).contains("never rises"));
        scene.set(lyapunovText, "I");
        QVERIFY(wordsOf(pictureOf("lyapunov", scene)).contains("where the line is thick"));
    }

    void aDraggedPointLeavesATrailAndAPresetEndsIt() {
        Scene scene = builtInScene("linear");
        const auto memory = std::make_shared<ResultCache>();
        const auto draw = [&] {
            Study study(scene, memory, Study::Pace::Patient);
            return pictureOf("trace-det", study);
        };
        for (const double across : {-0.4, -0.3, -0.2})
            draw().respond(scene, {.kind = Gesture::Kind::Drag, .at = {across, 0.5}});
        QCOMPARE(markersOf(draw(), 0).at(0).at.size(), 4);
        applyPreset(scene, Study(scene).model(), "Stable node");
        QCOMPARE(markersOf(draw(), 0).at(0).at.size(), 1);
    }
};

QTEST_MAIN(PortraitViewsTest)
#include "portrait_views_test.moc"
