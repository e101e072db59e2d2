#include <numbers>

#include "app/scene/document.h"
#include "app/scene/frame.h"
#include "app/scene/library.h"
#include "app/views/phase/phase.h"
#include "tests/support/near.h"

using namespace retrato;

/// What a model opens on, when nobody has set its ranges.
class FirstPictureTest : public QObject {
    Q_OBJECT

    static Picture pictureOf(const Scene& scene, const QString& id = {}) {
        Study study = Study::ofPictures(scene);
        return drawView(id.isEmpty() ? mainViewOf(scene, study.model()) : *findView(id), study);
    }
    static Plot plotOf(const Scene& scene, const QString& id = {}) {
        return std::get<Plot>(pictureOf(scene, id).figure.panels.at(0).content);
    }
    template <class Kind>
    static std::vector<Kind> marksOf(const Plot& plot) {
        std::vector<Kind> found;
        for (const Mark& mark : plot.marks) {
            if (const auto* kind = std::get_if<Kind>(&mark)) found.push_back(*kind);
        }
        return found;
    }
    static bool explains(const Plot& plot, const QString& words) {
        return std::ranges::any_of(
            plot.legend, [&](const LegendEntry& entry) { return toPlainText(entry.text) == words; });
    }

private Q_SLOTS:
    void theFrameHoldsStillUntilItIsRefitted() {
        Document document;
        document.reset({{.modelText = "x' = x (1 - x/K)\nK = 100\nx(0) = 10"}});
        const Range before = plotOf(document.scene()).x.range;
        document.edit({}, [](Scene& scene) { scene.values.parameters["K"] = 900; });
        const Plot held = plotOf(document.scene());
        QVERIFY(held.x.range == before);
        VERIFY_NEAR(marksOf<EdgePointer>(held).at(0).at.x, 900, 1e-9);
        document.edit({}, refit);
        QVERIFY(plotOf(document.scene()).x.range.contains(900) && !frameIsHeld(document.scene()));
    }

    void typingRefitsUntilTheUserZooms() {
        Scene scene{.modelText = "x' = 50 - x"};
        QVERIFY(plotOf(scene).x.range.contains(50));
        setZoom(scene, "x", {0, 1});
        scene.modelText = "x' = 500 - x";
        QVERIFY(plotOf(scene).x.range.high < 2);
    }

    void zoomingInLosesNoEquilibriumAndZoomingOutFindsMore() {
        Scene scene = builtInScene("pendulum");
        const auto count = [&] {
            Study study = Study::ofPictures(scene);
            return equilibriaOf(study).points.size();
        };
        QCOMPARE(count(), 5U);
        pictureOf(scene).respond(scene, {.kind = Gesture::Kind::Navigate, .window = {{1, 2}, {1, 2}}});
        QCOMPARE(count(), 5U);
        pictureOf(scene).respond(scene, {.kind = Gesture::Kind::Navigate, .window = {{-11, 11}, {-2, 2}}});
        QCOMPARE(count(), 7U);
    }

    void theSkeletonIsThereFromTheStart() {
        QVERIFY(explains(plotOf({.modelText = "x' = y\ny' = x - x^3"}), "unstable manifold"));
        const Plot node = plotOf({.modelText = "x' = -3 x + y\ny' = x - 3 y"});
        QVERIFY(explains(node, "stable direction") && node.remarks.empty() && node.equalScales);
        const auto reachesEdge = [&](const Curve& curve) {
            return curve.stroke.dash == Dash::DashDot &&
                   std::abs(std::ranges::max(curve.points, {}, &Point::x).x - node.x.range.high) < 1e-9;
        };
        QVERIFY(std::ranges::any_of(marksOf<Curve>(node), reachesEdge));
    }

    void aRunawayIsCutToWhatCanBeRead() {
        const Plot plot = plotOf({.modelText = "x' = x\nx(0) = 1\nt in [0, 65]"}, "time");
        QVERIFY(plot.y.range.high < 200 && plot.x.range.high < 6);
        QVERIFY(plotOf({.modelText = "x' = x (1 - x/1e8)\nx(0) = 1\nt in [0, 30]"}, "time")
                    .y.range.contains(0.99e8));
    }

    void aForcedEquationOpensOnItsSlopeField() {
        Scene scene{
            .modelText = "y' = t - y\nt in [0, 4]\ny in [-2, 4]", .startOrbit = false, .autoOrbits = false};
        pictureOf(scene).respond(scene, {.kind = Gesture::Kind::Click, .at = {2, 2}});
        const Plot plot = plotOf(scene);
        QVERIFY(!marksOf<Arrows>(plot).at(0).heads);
        const Polyline solution = marksOf<Curve>(plot).back().points;
        QVERIFY(solution.front().x < 0.1 && solution.back().x > 3.9);
        for (const Point point : solution) VERIFY_NEAR(point.y, point.x - 1 + std::exp(2 - point.x), 1e-4);
    }

    void anOrbitOnACylinderComesBackAtTheOtherEdge() {
        const Plot plot =
            plotOf({.modelText = "θ' = v\nv' = 2 - v - sin(θ)\nangle θ\nv(0) = 1", .autoOrbits = false});
        QCOMPARE(plot.x.numbering, Axis::Numbering::Pi);
        int breaks = 0;
        for (const Curve& curve : marksOf<Curve>(plot)) {
            for (size_t k = 1; curve.handle.kind != 0 && k < curve.points.size(); ++k) {
                breaks += std::isnan(curve.points[k].x) ? 1 : 0;
                QVERIFY(!(std::abs(curve.points[k].x - curve.points[k - 1].x) > std::numbers::pi));
            }
        }
        QVERIFY(breaks > 0);
    }

    void aPolarCycleIsACircle() {
        const Plot plot = plotOf({.modelText = "r' = r (2 - r)\nθ' = 1\npolar r, θ"});
        const std::vector<Curve> curves = marksOf<Curve>(plot);
        const auto cycle = std::ranges::find_if(
            curves, [](const Curve& curve) { return curve.stroke.colour.ink == Ink::Stable; });
        QVERIFY(plot.equalScales && cycle != curves.end());
        for (const Point point : cycle->points) VERIFY_NEAR(std::hypot(point.x, point.y), 2, 1e-5);
    }

    void aUsersCurveIsInEachViewThatCanShowIt() {
        const Scene scene{
            .modelText = "x' = y\ny' = -x\nx(0) = 1\ncurve y = a \"beds\"\ncurve y = x^2 \"bowl\"\na = 0.5"};
        const auto labelled = [&](const char* view, const char* label) {
            Polyline points;
            for (const Curve& curve : marksOf<Curve>(plotOf(scene, view))) {
                if (toPlainText(curve.label) == label) points = curve.points;
            }
            return points;
        };
        QVERIFY(!labelled("phase", "beds").empty() && !labelled("phase", "bowl").empty() &&
                labelled("time", "bowl").empty());
        for (const Point point : labelled("phase", "bowl")) VERIFY_NEAR(point.y, point.x * point.x, 1e-3);
        VERIFY_NEAR(labelled("time", "beds").at(0).y, 0.5, 1e-9);
    }

    void aSliceOpensWithoutAField() {
        Scene scene = builtInScene("covid");
        QVERIFY(marksOf<Arrows>(plotOf(scene)).empty());
        scene.layers["field"] = true;
        QVERIFY(!marksOf<Arrows>(plotOf(scene)).empty());
    }
};

QTEST_MAIN(FirstPictureTest)
#include "first_picture_test.moc"
