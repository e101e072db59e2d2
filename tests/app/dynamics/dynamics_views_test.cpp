#include <QJsonArray>
#include <QJsonDocument>
#include <numbers>

#include "app/cli/command.h"
#include "app/scene/frame.h"
#include "app/study/result_cache.h"
#include "app/view/view.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

const QString backward =
    "S -> I : β S I (1 + a I)\nI -> S : I\ninfected I\ntotal S + I = 1\nβ = 0.9 in [0, 2]\na = 3 in [0, "
    "6]\nI(0) = 0.5";

const Plot& plotOf(const Picture& picture, int panel = 0) {
    return std::get<Plot>(picture.figure.panels.at(panel).content);
}

QString summaryOf(const QString& text) {
    Study study(Scene{.modelText = text});
    const Picture picture = findView("summary")->draw(study);
    QString words;
    for (const auto& block : std::get<Sheet>(picture.figure.panels.at(0).content).blocks) {
        if (const auto* line = std::get_if<Sheet::Line>(&block)) words += toPlainText(line->text) + '\n';
    }
    return words;
}

bool hasFoldTick(Study& study) {
    for (const TickSource& source : Registered<TickSource>::all()) {
        for (const SliderTick& tick : source.find(study)) {
            if (tick.meaning == "fold") return std::abs(tick.value - 0.75) < 1e-8;
        }
    }
    return false;
}

}  // namespace

class DynamicsViewsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void draggingInTheDiagramMovesTheSliderAndRedoesNothing() {
        Scene scene{.modelText = backward};
        const auto memory = std::make_shared<ResultCache>();
        Study hidden(scene, memory, Study::Pace::Patient);
        QVERIFY(!hasFoldTick(hidden));
        const Picture picture = findView("bifurcation")->draw(hidden);
        QVERIFY(picture.figure.description.contains("backward"));

        const Scene before = scene;
        picture.respond(scene, {.kind = Gesture::Kind::Drag, .at = {1.23412, 0}});
        holdFrame(before, scene);
        QCOMPARE(scene.values.parameters.at("β"), 1.234);
        Study dragged(scene, memory, Study::Pace::Live);
        findView("bifurcation")->draw(dragged);
        QVERIFY(dragged.deferred().empty());
        QVERIFY(hasFoldTick(dragged));

        scene.values.parameters["a"] = 2;
        Study changed(scene, memory, Study::Pace::Live);
        findView("bifurcation")->draw(changed);
        QCOMPARE(changed.deferred().size(), 1);
        QVERIFY(!hasFoldTick(changed));
    }

    void aClickInTheRegimesSetsBothParameters() {
        Scene scene{.modelText = backward};
        Study study(scene, std::make_shared<ResultCache>(), Study::Pace::Live);
        findView("regimes")->draw(study).respond(scene, {.at = {0.5, 7}});
        QCOMPARE(scene.values.parameters.at("β"), 0.5);
        QCOMPARE(scene.values.parameters.at("a"), 6);
    }

    void theLinearisationSaysWhenTheTheoremFails() {
        Study focus(Scene{.modelText = "x' = -y - x^3\ny' = x"});
        QVERIFY(findView("linearisation")->draw(focus).figure.description.contains("does not apply"));
        Study saddle(Scene{.modelText = "x' = x\ny' = x^2 - y"});
        const Picture picture = findView("linearisation")->draw(saddle);
        QVERIFY(picture.figure.description.contains("is hyperbolic"));
        QVERIFY(plotOf(picture, 0).x == plotOf(picture, 1).x);
        QVERIFY(plotOf(picture, 0).marks != plotOf(picture, 1).marks);
    }

    void theSummaryNamesBothLimits() {
        const QString words = summaryOf("x' = y\ny' = (1 - x^2) y - x\nx(0) = 1");
        QVERIFY2(words.contains("ω-limit: stable limit cycle of period 6.66"), qPrintable(words));
        QVERIFY2(words.contains("α-limit: unstable focus"), qPrintable(words));
    }

    void sweepPrintsJsonAndNamesAWrongParameter() {
        QString output;
        QString messages;
        QTextStream out(&output);
        QTextStream err(&messages);
        QCOMPARE(
            runCommandLine({"sweep", "sirs", "--set", "gamma=0.3", "--vary", "beta=0:1", "--json"}, out, err),
            0);
        const QJsonObject json = QJsonDocument::fromJson(output.toUtf8()).object();
        QCOMPARE(json["branches"].toArray().size(), 2);
        const QJsonArray points = json["points"].toArray();
        QCOMPARE(points.size(), 1);
        QCOMPARE(points[0]["direction"].toString(), "forward");
        VERIFY_NEAR(points[0]["value"].toDouble(), 0.3, 1e-9);

        QCOMPARE(runCommandLine({"sweep", "sirs", "--vary", "S=0:1"}, out, err), 2);
        QVERIFY(messages.contains("S is not a parameter"));
    }

    void aBranchThatRunsToAPoleLeavesTheFrame() {
        Study henon(Scene{.modelText = "x(n+1) = 1 - a x^2 + y; y(n+1) = 0.3 x; a = 1 in [0, 1.2]"});
        const Range height = plotOf(findView("bifurcation")->draw(henon)).y.range;
        QVERIFY(height.contains(1 / 0.7) && height.contains(-1.3) && height.width() < 10);
    }

    void dosesJumpAcrossTheSlopeField() {
        Study study(Scene{.modelText = "C' = -0.1 C; every 8: C = C + 100; t in [0, 20]"});
        QVERIFY(findView("slope")->opensFirst(study.model()));
        const Picture picture = findView("slope")->draw(study);
        Polyline jumps;
        for (const Mark& mark : plotOf(picture).marks) {
            if (const auto* curve = std::get_if<Curve>(&mark); curve && curve->stroke.dash == Dash::Dotted)
                jumps = curve->points;
        }
        QCOMPARE(jumps.size(), 6);
        VERIFY_NEAR(jumps[4].x, 16, 1e-9);
        VERIFY_NEAR(jumps[4].y, 100 * (1 + std::exp(-0.8)), 1e-4);
    }

    void thePeriodCanBeTheVerticalAxis() {
        Scene scene{.modelText =
                        "x' = (r - x^2 - y^2) x - 2 y; y' = 2 x + (r - x^2 - y^2) y; r = 0.5 in [-1, 1]"};
        scene.options["bifurcation.variable"] = "@period";
        Study study(scene);
        const Picture picture = findView("bifurcation")->draw(study);
        const Polyline& periods = std::get<Curve>(plotOf(picture).marks.at(0)).points;
        QVERIFY(periods.size() > 5);
        for (const Point point : periods) VERIFY_NEAR(point.y, std::numbers::pi, 1e-6);
    }

    void twoFoldsMeetAtTheBudwormsCusp() {
        QString json;
        QString messages;
        QTextStream out(&json);
        QTextStream err(&messages);
        QCOMPARE(runCommandLine({"sweep", "budworm", "--vary", "r=0.1:0.8", "--vary", "k=2:14", "--json"},
                                out, err),
                 0);
        const QJsonArray points = QJsonDocument::fromJson(json.toUtf8())["codim2_points"].toArray();
        QCOMPARE(points.size(), 1);
        QCOMPARE(points[0]["kind"], "cusp");
        VERIFY_NEAR(points[0]["values"]["r"].toDouble(), 3 * std::sqrt(3) / 8, 1e-6);
        VERIFY_NEAR(points[0]["values"]["k"].toDouble(), 3 * std::sqrt(3), 1e-5);
    }

    void aLineOfEquilibriaStillShowsTheThreshold() {
        Study study(Scene{.modelText = "S -> I : β S I\nI -> R : 0.4 I\ninfected I\ntotal S + I + R = 1\nβ = "
                                       "1 in [0, 2]\nI(0) = 0.1"});
        const Picture picture = findView("bifurcation")->draw(study);
        const auto& label = std::get<Label>(plotOf(picture).marks.back());
        VERIFY_NEAR(label.at.x, 0.4, 1e-8);
        QCOMPARE(toPlainText(label.text), "R₀ = 1 at 0.4");
    }
};

QTEST_MAIN(DynamicsViewsTest)
#include "dynamics_views_test.moc"
