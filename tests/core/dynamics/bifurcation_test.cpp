#include "core/dynamics/bifurcation.h"

#include <random>

#include "core/dynamics/oscillations.h"
#include "core/regimes/regimes.h"
#include "tests/support/near.h"

using namespace retrato;
using Sort = Bifurcation::Kind;
using Expected = std::vector<std::pair<Sort, double>>;

namespace {

/// Varies `r`.
Sweep sweepOf(const QString& text, Range range) {
    const System system(parseModel((text + "\nr = 1").toStdString()));
    return sweep(system, system.model().parameterIndex("r"), range);
}

QString radial(const QString& growth) { return "x' = k x - y\ny' = x + k y\nq = x^2 + y^2\nk = " + growth; }

QString sis(double feedback) {
    return QString("S -> I : r S I (1 + %1 I)\nI -> S : I\ninfected I\ntotal S + I = 1").arg(feedback);
}

void verifyPoints(const Sweep& found, const Expected& expected, double tolerance = 1e-8) {
    QCOMPARE(found.points.size(), expected.size());
    for (size_t k = 0; k < expected.size(); ++k) {
        QCOMPARE(found.points[k].kind, expected[k].first);
        VERIFY_NEAR(found.points[k].value, expected[k].second, tolerance);
    }
    QVERIFY(found.warnings.empty());
}

}  // namespace

class BifurcationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void closedForms_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<Expected>("expected");
        const double cusp = 2 * std::pow(0.001 / 3, 1.5);
        QTest::newRow("near a cusp") << "x' = r + 0.001 x - x^3"
                                     << Expected{{Sort::Fold, -cusp}, {Sort::Fold, cusp}};
        QTest::newRow("small isola") << "x' = 0.0001 - (x - 1)^2 - (r - 0.33)^2\ny' = -y"
                                     << Expected{{Sort::Fold, 0.32}, {Sort::Fold, 0.34}};
        QTest::newRow("subcritical pitchfork")
            << "x' = r x + x^3 - x^5"
            << Expected{{Sort::Fold, -0.25}, {Sort::Fold, -0.25}, {Sort::Pitchfork, 0}};
        QTest::newRow("two moving branches") << "x' = x^2 - r^2" << Expected{{Sort::Transcritical, 0}};
        QTest::newRow("imperfect") << "x' = r x - x^2 + 0.000001" << Expected{};
        QTest::newRow("inflection") << "x' = r - x^3" << Expected{};
        QTest::newRow("neutral saddle") << "x' = y\ny' = x + r y" << Expected{};
        QTest::newRow("no friction") << "x' = y\ny' = r x - x^3" << Expected{{Sort::Pitchfork, 0}};
        QTest::newRow("linear") << "x' = r x" << Expected{{Sort::Degenerate, 0}};
        QTest::newRow("narrow bubble")
            << radial("0.0001 - (r - 0.3)^2 - q") << Expected{{Sort::Hopf, 0.29}, {Sort::Hopf, 0.31}};
        QTest::newRow("Henon") << "x(t+1) = 1 - r x^2 + y\ny(t+1) = 0.3 x"
                               << Expected{{Sort::Fold, -0.1225}, {Sort::PeriodDoubling, 0.3675}};
        QTest::newRow("delayed logistic") << "x(t+1) = r x (1 - y)\ny(t+1) = x\nx in [0, 1]\ny in [0, 1]"
                                          << Expected{{Sort::Transcritical, 1}, {Sort::NeimarkSacker, 2}};
    }
    void closedForms() {
        QFETCH(QString, text);
        QFETCH(Expected, expected);
        verifyPoints(sweepOf(text, {-0.9, 2.5}), expected);
    }

    void aPitchforkSurvivesShearsAndUnits() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> any(-1, 1);
        for (int round = 0; round < 4; ++round) {
            const double at = std::round(800 * any(random)) / 1000;
            const QString text = QString(
                                     "u = x/L - (%1) r - (%2) y\nx' = L ((r - (%3)) u - u^3)\ny' = -y\nL = "
                                     "%4\nx in [-5 L, 5 L]")
                                     .arg(any(random))
                                     .arg(any(random))
                                     .arg(at)
                                     .arg(std::pow(10, 4 * round - 6));
            verifyPoints(sweepOf(text, {-1, 1}), {{Sort::Pitchfork, at}});
        }
    }

    void aPitchforkIsListedOnce() {
        for (int k = 0; k < 16; ++k) {
            const QString toggle =
                QString("u' = r/(1 + v^2) - u\nv' = r/(1 + u^2) - v\nu in [0, %1]\nv in [0, %1]").arg(5 + k);
            verifyPoints(sweepOf(toggle, {1 - 0.05 * k, 4 + 0.13 * k}), {{Sort::Pitchfork, 2}}, 1e-6);
            const QString hoop =
                QString("x' = y\ny' = sin(x) (r cos(x) - 1) - %1 y\nx in [-3, 3]").arg(0.1 + 0.2 * k);
            verifyPoints(sweepOf(hoop, {0.03 * k, 3 + 0.2 * k}), {{Sort::Pitchfork, 1}}, 1e-6);
        }
    }

    void aBranchThatRunsNearZeroCrossesNothing() {
        for (const double top : {100.0, 1e3, 1e4}) {
            const Sweep budworm = sweepOf(
                QString("x' = 0.4 x (1 - x/(15 r)) - x^2/(r^2 + x^2)\nx in [0, %1]").arg(top), {0.01, 5});
            QCOMPARE(budworm.points.size(), 2);
            VERIFY_NEAR(budworm.points[0].value, 0.6548108539, 1e-8);
            VERIFY_NEAR(budworm.points[1].value, 1.343003934, 1e-8);
        }
        for (const char* rate :
             {"3 x^r/(1 + x^r) - x", "5 x^r/(1 + x^r) - x", "x (x - exp(-20 r)) (2 - x)", "x^2 - 1e-9 r x"})
            QVERIFY2(sweepOf(QString("x in [0, 6]\nx' = ") + rate, {1, 4}).points.empty(), rate);
    }

    void stiffnessChangesNoKind() {
        for (const double speed : {1e4, 1e8, 1e10}) {
            const QString fast =
                QString("\nz' = %1 (y - z)\nx in [-1, 5]\ny in [-1, 5]\nz in [-1, 5]").arg(speed);
            verifyPoints(sweepOf("x' = 1 - (r + 1) x + x^2 z\ny' = r x - x^2 z" + fast, {1, 3}),
                         {{Sort::Hopf, 2}}, 1e-3);
            verifyPoints(sweepOf("x' = y - x\ny' = (r - 2) y - x z" + fast, {1.5, 3}),
                         {{Sort::Transcritical, 2}}, 1e-3);
            verifyPoints(sweepOf("x' = y - x\ny' = (r - 2) y - x^2 z" + fast, {1.5, 3}),
                         {{Sort::Pitchfork, 2}}, 1e-3);
        }
    }

    void stabilityCanChangeAtACorner() {
        for (const char* clipped :
             {"max(-1, min(1, v))", "(abs(v + 1) - abs(v - 1))/2", "if(v > 1, 1, if(v < -1, -1, v))"}) {
            const QString model =
                QString("v' = -v + 2 (%1) - w + r\nw' = 0.1 (v - 0.5 w)\nv in [-4, 4]\nw in [-6, 6]")
                    .arg(clipped);
            verifyPoints(sweepOf(model, {-3, 3}), {{Sort::BorderCollision, -1}, {Sort::BorderCollision, 1}},
                         1e-6);
        }
        verifyPoints(sweepOf("x(t+1) = r + if(x < 0, x/2, -2 x)", {-1, 1.3}), {{Sort::BorderCollision, 0}},
                     1e-6);
        // The two half-turns have the damping r and r − 1.
        verifyPoints(sweepOf("x' = y\ny' = -x + r y - max(y, 0)", {0, 1.1}), {{Sort::BorderCollision, 0.5}},
                     1e-4);
    }

    void anIsolaIsOneClosedBranch() {
        const Sweep found = sweepOf("x' = 1 - x^2 - r^2", {-2, 2});
        QCOMPARE(found.branches.size(), 1);
        QVERIFY(found.branches[0].closed);
        for (const DiagramPoint& point : found.branches[0].points) {
            VERIFY_NEAR(std::hypot(point.value, point.state[0]), 1, 1e-9);
            if (std::abs(point.state[0]) > 1e-6)
                QCOMPARE(point.stability == Stability::Stable, point.state[0] > 0);
        }
    }

    void lorenz() {
        const Sweep found = sweepOf(
            "x' = 10 (y - x)\ny' = x (r - z) - y\nz' = x y - 8/3 z\nx in [-20, 20]\ny in [-20, 20]\nz in [0, "
            "50]",
            {0, 30});
        verifyPoints(found, {{Sort::Pitchfork, 1}, {Sort::Hopf, 470.0 / 19}, {Sort::Hopf, 470.0 / 19}});
        QVERIFY(found.points.at(1).criticality == Bifurcation::Criticality::Subcritical);
    }

    void criticality() {
        const auto of = [](const QString& text) { return sweepOf(text, {-1, 1}).points.at(0).criticality; };
        QVERIFY(of(radial("r - q")) == Bifurcation::Criticality::Supercritical);
        QVERIFY(of(radial("r + q")) == Bifurcation::Criticality::Subcritical);
        QVERIFY(of(radial("r - q^2")) == Bifurcation::Criticality::Supercritical);
        QVERIFY(of("x' = y\ny' = r y - x - y abs(y) + 0.1 y^3") == Bifurcation::Criticality::Supercritical);
        QVERIFY(of("x' = y\ny' = r y - x + y abs(x) - y^3") == Bifurcation::Criticality::Subcritical);
        QVERIFY(!of(radial("r")));
        QVERIFY(!of("x' = y\ny' = r (1 - x^2) y - x"));
    }

    void theDirectionAtTheThreshold() {
        const Sweep backward = sweepOf(sis(3), {0, 1000});
        verifyPoints(backward, {{Sort::Fold, 0.75}, {Sort::Transcritical, 1}});
        QVERIFY(backward.points.at(1).direction == Bifurcation::Direction::Backward);
        // With a feedback of 1 the quadratic term vanishes, and the cubic one decides.
        for (const double feedback : {0.0, 0.99, 1.0}) {
            QVERIFY(sweepOf(sis(feedback), {0, 2}).points.at(0).direction == Bifurcation::Direction::Forward);
        }
    }

    void onlyTheLeadingModeOfLinkedRegionsIsAThreshold() {
        const Sweep found = sweepOf(
            "S -> I : r S I/(S + I)\nI -> S : I/2\ninfected I\nS(0) = 1\nregions A, B, C\n"
            "move A -> B : 0.1\nmove B -> C : 0.1\nmove C -> A : 0.1",
            {0, 2});
        verifyPoints(found, {{Sort::Transcritical, 0.5}});
    }

    void aSeasonalThresholdIsThatOfTheMean() {
        const Sweep found =
            sweepOf("S -> I : r (1 + 0.8 cos(t)) S I\nI -> S : I/2\ninfected I\ntotal S + I = 1\nperiod 2 pi",
                    {0.1, 1});
        verifyPoints(found, {{Sort::Transcritical, 0.5}}, 1e-6);
    }

    void aLineOfEquilibriaGivesNoPoints() {
        const Sweep found = sweepOf("S -> I : r S I\nI -> R : I/2\ninfected I\ntotal S + I + R = 1", {0, 2});
        QVERIFY(found.points.empty());
        QVERIFY(!found.sets.empty());
        QCOMPARE(found.warnings.size(), 1);
    }

    void forcingWithoutAPeriodIsRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, sweepOf("x' = r t - x", {0, 1}));
    }

    void cyclesGrowFromAHopfPointAndFold() {
        const System system(
            parseModel((radial("r + q - q^2") + "\nr = 0\nx in [-2, 2]\ny in [-2, 2]").toStdString()));
        const auto branches = sweepCycles(system, sweep(system, 0, {-0.5, 0.5})).branches;
        QCOMPARE(branches.size(), 2);
        for (const CycleBranch& branch : branches) {
            const auto [low, high] = std::minmax(branch.extents.front().value, branch.extents.back().value);
            VERIFY_NEAR(low, -0.25, 1e-6);
            VERIFY_NEAR(high, branch.stable ? 0.5 : 0, 1e-8);
            for (const CycleExtent& extent : branch.extents) {
                const double q = std::pow(extent.bounds[0].high, 2);
                VERIFY_NEAR(extent.value + q - q * q, 0, 1e-3);
            }
        }
    }

    void regimesOfABackwardBifurcation() {
        const System system(
            parseModel("S -> I : r S I (1 + a I)\nI -> S : I\ninfected I\ntotal S + I = 1\nr = 1\na = 1"));
        const Window window{{0.3, 1.5}, {0, 6}};
        const RegimeMap map = mapRegimes(system, 0, 1, window);
        const Raster& raster = map.raster;
        int wrong = 0;
        for (int cell = 0; cell < std::ssize(raster.classes); ++cell) {
            const int row = cell / raster.columns;
            const double r = window.x.at((cell % raster.columns + 0.5) / raster.columns);
            const double a = window.y.at((row + 0.5) / raster.rows);
            const bool endemic = r > (a > 1 ? 4 * a / std::pow(1 + a, 2) : 1);
            if (map.regimes.at(raster.classes[cell] - 1) != LongRun{r < 1, endemic ? 1 : 0}) ++wrong;
        }
        QVERIFY(wrong < std::ssize(raster.classes) / 500);
        QVERIFY(!map.threshold.empty());
        for (const Point point : map.threshold) QVERIFY(std::isnan(point.x) || std::abs(point.x - 1) < 1e-3);
    }
};

QTEST_APPLESS_MAIN(BifurcationTest)
#include "bifurcation_test.moc"
