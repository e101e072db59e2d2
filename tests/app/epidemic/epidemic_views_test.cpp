#include <QClipboard>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

#include "app/scene/document.h"
#include "app/study/epidemic_results.h"
#include "app/study/results.h"
#include "app/view/view.h"
#include "app/views/epidemic/flow_layout.h"
#include "app/views/epidemic/region_edits.h"
#include "tests/support/near.h"
#include "tests/support/window_driver.h"

using namespace retrato;

namespace {

Diagram diagramOf(const Picture& picture) {
    return std::get<Diagram>(std::get<Plot>(picture.figure.panels.front().content).marks.back());
}

QString summaryOf(const Scene& scene) {
    Study study(scene);
    Sheet sheet;
    for (const SummaryPart& part : Registered<SummaryPart>::all()) part.write(study, sheet);
    QString words;
    for (const auto& block : sheet.blocks) {
        if (const auto* line = std::get_if<Sheet::Line>(&block)) words += toPlainText(line->text) + '\n';
    }
    return words;
}

Scene builtIn(const QString& id, const std::map<std::string, double>& parameters = {}) {
    Scene scene = openLesson(id).scene;
    scene.values.parameters = parameters;
    return scene;
}

double rateOf(const Scene& scene, int from, int to) {
    for (const Link& link : writtenLinks(Study(scene).system())) {
        if (link.from == from && link.to == to) return link.rate;
    }
    return 0;
}

/// The window on the regions view of two cities.
struct RegionsDriver : WindowDriver {
    explicit RegionsDriver(const QString& id = "two-cities", const QString& viewId = "regions") {
        Lesson lesson = openLesson(id);
        lesson.scene.mainView = "phase";
        lesson.scene.lowerView = viewId;
        window->document().reset(lesson);
        QVERIFY(shown());
    }
    FigureView* view() const { return window->figureView("regions"); }
    QPointF pixelOf(int region) const {
        return view()->toPixel(marks<Diagram>("regions").front().vertices[region].at);
    }

    QDialog* openTable(const QString& pasted) const {
        click("regions.table");
        QGuiApplication::clipboard()->setText(pasted);
        QCoreApplication::processEvents();
        auto* dialog = find<QDialog>("regionTable");
        for (QPushButton* button : dialog->findChildren<QPushButton*>()) {
            if (button->text() == "Paste") QTest::mouseClick(button, Qt::LeftButton);
        }
        QTest::mouseClick(dialog->findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok),
                          Qt::LeftButton);
        return dialog;
    }

    QString viewId;
};

}  // namespace

class EpidemicViewsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void summaryClaimsOnlyWhatHolds() {
        QVERIFY(summaryOf(builtIn("sirs", {{"β", 0.6}, {"γ", 0.2}})).contains("R₀ = 3: it persists"));
        QVERIFY(summaryOf(builtIn("sirs", {{"β", 0.1}, {"γ", 0.2}})).contains("R₀ = 0.5: it dies out"));
        QVERIFY(
            summaryOf(builtIn("sir", {{"β", 0.4}, {"γ", 0.2}})).contains("R₀ = 2: an outbreak can start"));
        QVERIFY(summaryOf(builtIn("sirs", {{"β", 0.20004}, {"γ", 0.2}})).contains("R₀ = 1.0002:"));
        const Scene backward = builtIn("backward-bifurcation", {{"β", 0.9}, {"γ", 1}, {"ν", 3}});
        QVERIFY(summaryOf(backward).contains("R₀ = 0.9: yet many cases may persist"));
    }

    void everyTickMakesR0One() {
        for (const char* id : {"sirs-vital", "seir", "dengue-endemic", "dengue-seasonal", "two-cities"}) {
            Study study(builtIn(id));
            int count = 0;
            for (const TickSource& source : Registered<TickSource>::all()) {
                for (const SliderTick& tick : source.find(study)) {
                    if (tick.meaning != "R₀ = 1") continue;
                    const System moved = study.system().withParameter(
                        study.model().parameterIndex(tick.parameter), tick.value);
                    VERIFY_NEAR(reproductionNumber(moved).value(), 1, 1e-6);
                    ++count;
                }
            }
            QVERIFY2(count > 0, id);
        }
    }

    void arrowsThickenWithTheirFlow() {
        Scene scene = builtIn("sir");
        const auto widthsAt = [&](double t) {
            scene.cursor = t;
            Study study(scene);
            const Diagram diagram = diagramOf(findView("flows")->draw(study));
            return std::pair(diagram.arcs[0].stroke.width, diagram.arcs[1].stroke.width);
        };
        Study study(scene);
        const double peak = outbreakOf(study, 0).peakTime;
        QVERIFY(widthsAt(peak / 2).first > widthsAt(peak / 2).second);
        VERIFY_NEAR(widthsAt(peak).first, widthsAt(peak).second, 1e-4);
        QVERIFY(widthsAt(1.5 * peak).first < widthsAt(1.5 * peak).second);
    }

    void boxesNeverOverlap() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 300; ++trial) {
            const int boxes = 1 + trial % 9;
            std::vector<FlowArrow> arrows;
            for (int from = -1; from < boxes; ++from) {
                for (int to = -1; to < boxes; ++to) {
                    if (from != to && random() % 5 == 0) arrows.push_back({from, to, 40});
                }
            }
            const FlowLayout layout = layOutFlows(boxes, arrows);
            for (int i = 0; i < boxes; ++i) {
                const Point a = layout.boxes[i];
                QVERIFY(layout.extent.contains(a));
                for (int j = 0; j < i; ++j)
                    QVERIFY(std::hypot(a.x - layout.boxes[j].x, a.y - layout.boxes[j].y) > 45);
            }
            for (const FlowLayout::Route& route : layout.routes) QVERIFY(std::isfinite(route.bend));
        }
    }

    void networkIsDrawnWithTheMouse() {
        RegionsDriver driver;
        driver.click("regions.add");
        QVERIFY(driver.shown());
        WindowDriver::drag(driver.view(), driver.pixelOf(0), driver.pixelOf(2));
        QVERIFY(driver.shown());
        QVERIFY(driver.scene().modelText.contains("move A -> C"));
        driver.enter("regions.rate", "0.25");
        QVERIFY(driver.shown());
        QCOMPARE(rateOf(driver.scene(), 0, 2), 0.25);
        driver.click("regions.unlink");
        QVERIFY(driver.shown());
        QVERIFY(!driver.scene().modelText.contains("move A -> C"));
        driver.undoStack().undo();
        QCOMPARE(rateOf(driver.scene(), 0, 2), 0.25);

        QVERIFY(driver.shown());
        QTest::mouseClick(driver.view(), Qt::LeftButton, {}, driver.pixelOf(2).toPoint());
        QVERIFY(driver.shown());
        driver.enter("regions.value", "0.77");
        QVERIFY(driver.shown());
        QVERIFY(driver.scene().modelText.contains("[C] = 0.77"));
        QTest::mouseClick(driver.view(), Qt::RightButton, {}, driver.pixelOf(2).toPoint());
        QCOMPARE(Study(driver.scene()).model().regions.size(), 2);
    }

    void tableTakesASpreadsheet() {
        RegionsDriver driver;
        driver.openTable("\tB\tA\tRio\tbeta\r\nA\t0,4\t-0,6\t0,2\t0,9\r\nRio\t\t0,05\t\t0,1\r\n");
        QCOMPARE(rateOf(driver.scene(), 0, 1), 0.4);
        QCOMPARE(rateOf(driver.scene(), 0, 2), 0.2);
        QCOMPARE(rateOf(driver.scene(), 2, 0), 0.05);
        QCOMPARE(RegionSetting{"β"}.valueIn(Study(driver.scene()).system(), 2), 0.1);
        QCOMPARE(driver.undoStack().count(), 1);
    }

    void tableTakesAContactMatrix() {
        RegionsDriver driver("two-age-groups", "groups");
        driver.openTable("10\t0\n2\t5\n");
        QCOMPARE(driver.undoStack().count(), 1);
        // The matrix is triangular, so R₀ = 10 q/γ.
        QVERIFY(summaryOf(driver.scene()).contains("R₀ = 2:"));
    }

    void tableKeepsWhatItCannotUse() {
        RegionsDriver driver;
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a snapshot
        const Scene before = driver.scene();
        const QDialog* dialog = driver.openTable("0\t-1\n2\t0\n");
        QVERIFY(dialog->isVisible());
        QCOMPARE(dialog->findChild<QLabel*>("problem")->text(), "The rate from A to B cannot be negative.");
        QCOMPARE(dialog->findChild<QTableWidget*>()->item(1, 0)->text(), "2");
        QVERIFY(driver.scene() == before);
    }

    void onlyAnOutbreakThatEndsHasAFinalSize() {
        // From S = 0.93 to 0.155719.
        QVERIFY(summaryOf(builtIn("sir")).contains("Final size: 77.4% of the population"));
        const QString endemic = summaryOf(builtIn("sirs-vital"));
        QVERIFY(!endemic.contains("Final size"));
        QVERIFY(endemic.contains("per head"));
    }

    void hostsAndVectorsAreCountedApart() {
        const Scene scene = builtIn("dengue-outbreak");
        Study study(scene);
        const Orbit& orbit = orbitOf(study, 0);
        const int susceptible = study.model().variableIndex("x");
        const Outbreak& hosts = outbreakOf(study, 0);
        VERIFY_NEAR(*hosts.infections, orbit.state(0)[susceptible] - orbit.endState()[susceptible], 1e-6);
        QVERIFY(summaryOf(scene).contains("Peak: y = " + toPlainText(tex::number(hosts.peak))));
    }

    void aPeakSaysWhatItSums() { QVERIFY(summaryOf(builtIn("seir")).contains("Peak: E + I = ")); }

    void theLyapunovViewSuggestsAFunction() {
        const auto remarks = [](const Scene& scene) {
            Study study(scene);
            const Picture picture = findView("lyapunov")->draw(study);
            QString words;
            for (const Formula& remark : std::get<Plot>(picture.figure.panels.at(0).content).remarks)
                words += toPlainText(remark);
            return words;
        };
        for (const auto& [scene, name] :
             {std::pair(builtIn("seir"), "Volterra"),
              std::pair(builtIn("covid", {{"β_C", 0.1}, {"β_I", 0.05}, {"β_A", 0.05}}), "Perron")})
            QVERIFY2(remarks(scene).contains(name) && remarks(scene).contains("keeps its sign"),
                     qPrintable(remarks(scene)));
        Scene typed = builtIn("seir");
        typed.options["lyapunov.function"] = "E + I";
        QVERIFY(remarks(typed).contains("does not show global stability"));
    }

    void zoomingAwayFromTheEndemicStateKeepsTheVerdict() {
        Scene scene = builtIn("sirs-vital");
        scene.values.ranges["S"] = {0.8, 1};
        QVERIFY(summaryOf(scene).contains("it persists"));
    }

    void regionsAreNamedAsTheyAreTyped() {
        QCOMPARE(toPlainText(tex::name("S[A] + I_2[North]")), "S[A] + I_2[North]");
        Study study(builtIn("three-regions"));
        const Picture picture = findView("phase")->draw(study);
        QCOMPARE(picture.controls.at(0).value.toString(), "S");
        QCOMPARE(toPlainText(std::get<Plot>(picture.figure.panels.at(0).content).x.label),
                 "S  susceptible, all regions");
    }
};

QTEST_MAIN(EpidemicViewsTest)
#include "epidemic_views_test.moc"
