#include <QClipboard>

#include "app/study/symbolic_results.h"
#include "app/view/view.h"
#include "tests/support/window_driver.h"

using namespace retrato;

namespace {

QString workingIn(const Scene& scene) {
    Study study(scene);
    return findView("working")->draw(study).figure.description;
}

}  // namespace

class WorkingViewTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void conditionsFollowTheSliders() {
        Scene scene = openLesson("sirs").scene;
        QVERIFY2(workingIn(scene).contains("Exists if R₀ > 1: true now"), qPrintable(workingIn(scene)));
        scene.values.parameters["β"] = 0.1;
        QVERIFY(workingIn(scene).contains("Exists if R₀ > 1: false now"));
        QVERIFY(workingIn(scene).contains("Stable if R₀ < 1: true now"));
    }

    void aHiddenStepComesBackWithAClick() {
        Scene scene = openLesson("sirs").scene;
        scene.options["working.hidden"] = QStringList{"equilibria"};
        QVERIFY(!workingIn(scene).contains("Endemic"));
        Study study(scene);
        findView("working")->draw(study).respond(scene, {.handle = {1, 1}});
        QVERIFY(workingIn(scene).contains("Endemic"));
    }

    void theTabCopiesItselfAsLatex() {
        WindowDriver driver;
        driver.window->document().edit("", [](Scene& scene) { scene.lowerView = "working"; });
        QTRY_VERIFY(driver.settled());
        driver.click("working.copy");
        QTRY_VERIFY(!QApplication::clipboard()->text().isEmpty());
        const QString latex = QApplication::clipboard()->text();
        QVERIFY2(latex.contains("\\frac") && latex.contains("\\textbf{Jacobian}"), qPrintable(latex));
    }

    void formulasForProgramsHaveEveryProductWritten() {
        Study study(Scene{
            .modelText = "S' = -β S I\nI' = β S I - 2 γ I\nR' = 2 γ I\ninfected I\nβ = 1\nγ = 1\nS(0) = 5"});
        const FirstIntegral& integral = firstIntegralOf(study).value->value();
        QCOMPARE(explicitText(integral.form.plain, integral.totals, integral.graph, study.system()),
                 "β*(S + I) - 2*γ*ln(S)");
    }
};

QTEST_MAIN(WorkingViewTest)
#include "working_view_test.moc"
