#include "app/views/phase/phase.h"
#include "core/portrait/trace.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

const QString sirs =
    "S -> I : 0.6 S I\nI -> R : 0.2 I\nR -> S : 0.15 R\ninfected I\ntotal S + I + R = 1\nS(0) = 0.9\nI(0) = "
    "0.02";
const QString seir =
    "S -> E : S I\nE -> I : E/2\nI -> R : I/4\ninfected E, I\ntotal S + E + I + R = 1\nE(0) = 0.1\nI(0) = "
    "0.3";

Picture draw(const Scene& scene, const char* view = "phase") {
    Study study(scene);
    return findView(view)->draw(study);
}

void act(Scene& scene, const Gesture& gesture, const char* view = "phase") {
    draw(scene, view).respond(scene, gesture);
}

void press(Scene& scene, const QString& id, const QVariant& value = {}) {
    const Picture picture = draw(scene);
    std::ranges::find(picture.controls, id, &ViewControl::id)->apply(scene, value);
}

Plot plotOf(const Scene& scene, const char* view = "phase") {
    return std::get<Plot>(draw(scene, view).figure.panels.at(0).content);
}

template <class T>
std::vector<T> marksOf(const Plot& plot) {
    std::vector<T> found;
    for (const Mark& mark : plot.marks) {
        if (const T* wanted = std::get_if<T>(&mark)) found.push_back(*wanted);
    }
    return found;
}

}  // namespace

class PhaseViewTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aTotalFixesTheRemainingVariable() {
        Scene scene{.modelText = sirs};
        press(scene, "phase.y", "R");
        act(scene, {.kind = Gesture::Kind::Click, .at = {0.5, 0.2}});
        Study study(scene);
        VERIFY_NEAR(selectedOrbit(study).state(0)[1], 0.3, 1e-15);
        const Vector rate = planeOf(study).rate()(Vector{0.5, 0.2});
        VERIFY_NEAR(rate[1], 0.2 * 0.3 - 0.15 * 0.2, 1e-15);
    }

    void aSumOnAnAxisKeepsTheAnchorsProportions() {
        Scene scene{.modelText = seir};
        press(scene, "phase.y", "E + I");
        Study study(scene);
        const Vector state = planeOf(study).lift({0.5, 0.2});
        const Vector want{0.5, 0.05, 0.15, 0.3};
        for (int k = 0; k < 4; ++k) VERIFY_NEAR(state[k], want[k], 1e-15);
        QCOMPARE(windowOf(study).y, (Range{0, 1}));
        QVERIFY(planeOf(study).isSlice());
    }

    void oneAxisMayHoldTheOther() {
        Scene scene{.modelText = seir};
        scene.values.axes = {"I", "E + I"};
        Study study(scene);
        const Vector state = planeOf(study).lift({0.1, 0.25});
        VERIFY_NEAR(state[1], 0.15, 1e-15);
        VERIFY_NEAR(state[2], 0.1, 1e-15);
    }

    void theSliceFollowsTheCursor() {
        Scene scene{.modelText = seir, .cursor = 5};
        Study study(scene);
        VERIFY_NEAR(planeOf(study).lift({0.2, 0.1})[2], selectedOrbit(study).at(5)[2], 1e-15);
    }

    void orbitsAreAddedDraggedAndRemoved() {
        Scene scene{.modelText = sirs};
        act(scene, {.kind = Gesture::Kind::Click, .at = {0.9, 0.9}});
        QVERIFY(scene.orbits.empty());
        act(scene, {.kind = Gesture::Kind::Click, .at = {0.4, 0.4}});
        act(scene, {.kind = Gesture::Kind::Drag, .at = {0.8, 0.8}, .handle = {StartHandle, 1}});
        VERIFY_NEAR(scene.orbits.at(0).at("S"), 0.5, 1e-9);
        act(scene, {.kind = Gesture::Kind::Drag, .at = {0.7, 0.1}, .handle = {StartHandle, 0}});
        VERIFY_NEAR(Study(scene).system().start()[2], 0.2, 1e-12);
        act(scene, {.kind = Gesture::Kind::Delete, .handle = {OrbitHandle, 1}});
        QVERIFY(scene.orbits.empty());
    }

    void fillSpreadsOrbitsAndClearRemovesThem() {
        Scene scene{.modelText = "x' = 1\ny' = 0\nx in [-5, 5]\ny in [-5, 5]"};
        press(scene, "phase.fill");
        QVERIFY(scene.orbits.size() >= 8);
        Vector heights;
        for (const NamedState& start : scene.orbits) heights.push_back(start.at("y"));
        std::ranges::sort(heights);
        for (size_t k = 1; k < heights.size(); ++k)
            QVERIFY(heights[k] - heights[k - 1] > 0.5 && heights[k] - heights[k - 1] < 1.5);
        press(scene, "phase.clear");
        QVERIFY(std::ranges::none_of(marksOf<Curve>(plotOf(scene)), &Curve::arrowheads));
    }

    void manyOrbitsShareOneBudget() {
        Scene scene{.modelText = "x' = y\ny' = -x\nx(0) = 1\nt in [0, 1e9]"};
        scene.orbits.resize(5000, {{"x", 2}});
        Study study(scene);
        QCOMPARE(orbitOf(study, 1).ending(), Ending::OutOfBudget);
        QVERIFY(orbitOf(study, 1).points() * scene.orbits.size() < 10'000'000);
    }

    void aZoomComesBackAsTheSameWindow() {
        Scene scene{.modelText = sirs};
        act(scene, {.kind = Gesture::Kind::Navigate, .window = {{0.2, 0.4}, {0.1, 0.5}}});
        VERIFY_NEAR(plotOf(scene).x.range.low, 0.2, 1e-14);
        VERIFY_NEAR(plotOf(scene).y.range.high, 0.5, 1e-14);
        press(scene, "phase.reset");
        QVERIFY(plotOf(scene).x.range.contains(1));
    }

    void curvesStaySmoothWhenZoomed() {
        const System system(parseModel("x' = -y\ny' = x\nx(0) = 1"));
        const Orbit orbit = solveOrbit(system, system.start(), 0, 3);
        const Window window{{0.59, 0.61}, {0.79, 0.81}};
        const Polyline line = traceOrbit(orbit, Plane(system, system.start()), window);
        int inside = 0;
        for (size_t k = 1; k < line.size(); ++k) {
            const Point middle{(line[k].x + line[k - 1].x) / 2, (line[k].y + line[k - 1].y) / 2};
            if (!window.contains(middle)) continue;
            ++inside;
            VERIFY_NEAR(std::hypot(middle.x, middle.y), 1, 0.25 * window.x.width() / 1200);
        }
        QVERIFY(inside > 3);
    }

    void theCobwebStepsBetweenGraphAndDiagonal() {
        const Scene scene{.modelText = "x(t+1) = 2 x (1 - x)\nx(0) = 0.1\nx in [0, 1]"};
        const Polyline web = marksOf<Curve>(plotOf(scene, "cobweb")).back().points;
        VERIFY_NEAR(web.at(1).y, 0.18, 1e-15);
        VERIFY_NEAR(web.at(2).x, 0.18, 1e-15);
        VERIFY_NEAR(web.back().x, 0.5, 1e-12);
    }

    void draggingTurnsTheSpaceView() {
        Scene scene{.modelText = seir};
        const Plot before = plotOf(scene, "space");
        act(scene, {.kind = Gesture::Kind::Drag, .at = {0.2, 0}}, "space");
        QVERIFY(marksOf<Markers>(plotOf(scene, "space")) != marksOf<Markers>(before));
        act(scene, {.kind = Gesture::Kind::ResetView}, "space");
        QVERIFY(marksOf<Markers>(plotOf(scene, "space")) == marksOf<Markers>(before));
    }

    void hidingTheAnswerLeavesOnlyTheSketch() {
        Scene scene{.modelText = sirs, .answerHidden = true};
        act(scene, {.kind = Gesture::Kind::Drag, .at = {0.2, 0.2}, .from = {0.1, 0.1}});
        act(scene, {.kind = Gesture::Kind::Drag, .at = {0.3, 0.2}, .from = {0.1, 0.1}});
        QCOMPARE(scene.sketches.size(), 1U);
        QCOMPARE(scene.sketches[0].size(), 3U);
        QVERIFY(std::ranges::none_of(marksOf<Curve>(plotOf(scene)), &Curve::arrowheads));
    }

    void aFrameNarrowsTheViewButNotTheSearch() {
        Scene scene{.modelText = sirs};
        scene.options["phase.frame"] = QVariantMap{{"I", QVariantList{0, 0.1}}};
        Study study(scene);
        QCOMPARE(windowOf(study).y, (Range{0, 0.1}));
        QCOMPARE(equilibriaOf(study).points.size(), 2);
    }

    void aSmallOrbitFillsTheCube() {
        const Scene scene{.modelText =
                              "x' = -x\ny' = -y\nz' = -z\nx(0) = 0.02\ny(0) = 0.02\nz(0) = 0.02\nx in [0, "
                              "1]\ny in [0, 1]\nz in [0, 1]"};
        const Polyline line = marksOf<Curve>(plotOf(scene, "space")).back().points;
        QVERIFY(std::hypot(line.back().x - line.front().x, line.back().y - line.front().y) > 0.5);
    }

    void aPlaneWithNoFieldSaysWhy() {
        const Plot plot = plotOf({.modelText = "x' = y\ny' = sqrt(a) x\na = -1"});
        QVERIFY(toPlainText(plot.remarks.at(0)).contains("undefined"));
    }
};

QTEST_GUILESS_MAIN(PhaseViewTest)
#include "phase_view_test.moc"
