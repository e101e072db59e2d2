#include "core/dynamics/consistency.h"

#include <random>

#include "core/dynamics/limits.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// Small whole coefficients hit the degenerate cases that real ones would miss.
QString randomSystem(std::mt19937& random, bool kinked) {
    const QStringList smooth{"x", "y", "x", "y", "x^2", "x y", "y^2", "x^3", "y^3", "x^2 y", "sin(x)", "1"};
    const QStringList kinks{"abs(x)", "abs(y)", "max(x, y)", "min(y, 0)", "y abs(y)", "if(x > 0, x, 0)"};
    const auto sum = [&](QString text) {
        for (int k = 0; k < 3; ++k) {
            const QStringList& terms = kinked && k == 0 ? kinks : smooth;
            const double coefficient = (static_cast<int>(random() % 7) - 3) / 2.0;
            text += QString(" + (%1) * %2").arg(coefficient).arg(terms[random() % terms.size()]);
        }
        return text;
    };
    const QString first = sum("x' = y");
    return first + sum("; y' = -x");
}

}  // namespace

class ConsistencyTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void thePartsOfAReportAgree_data() {
        QTest::addColumn<QString>("model");
        std::mt19937 random(11);
        for (int trial = 0; trial < qMax(60, qEnvironmentVariableIntValue("TRIALS")); ++trial) {
            const QString model = randomSystem(random, trial % 2 == 1);
            QTest::addRow("%d: %s", trial, qPrintable(model)) << model;
        }
    }
    void thePartsOfAReportAgree() {
        QFETCH(QString, model);
        const System system = systemOf(model + "; x in [-2, 2]; y in [-2, 2]");
        const Box box(2, {-2, 2});
        const Equilibria found = findEquilibria(system, box);
        const std::vector<Cycle> cycles = findCycles(system, box, found.points, {SearchEffort::Rough}).cycles;
        QCOMPARE(isComplete(found, system, box, cycles), found.proven);
        const Expr one = Graph::one;
        const DulacResult dulac =
            testDulac(system.compile({&one, 1}), system.rate(), system.constraints(), {box[0], box[1]});
        QCOMPARE(reconciled(dulac, system, box, found.points, cycles).verdict, dulac.verdict);

        for (int k = 0; k < 4 && found.sets.empty(); ++k) {
            const Orbit orbit =
                solveOrbit(system, spreadPoint(box, k), 0, 200, {.mostSteps = 2000, .negligible = 1e-6});
            const Vector end = orbit.endState();
            if (!holds(box, end) || norm(system.rate()(end)) > 1e-10) continue;
            QVERIFY(std::ranges::any_of(
                found.points, [&](const Equilibrium& point) { return distance(point.state, end) < 1e-2; }));
        }
        for (const Equilibrium& point : found.points) {
            double farthest = 0;
            double last = 0;
            for (int k = 0; k < 8; ++k) {
                const Vector start = moved(point.state, 1e-4, {std::cos(0.8 * k), std::sin(0.8 * k)});
                const Orbit orbit = solveOrbit(system, start, 0, 150,
                                               {.tolerance = 1e-10, .mostSteps = 5000, .negligible = 1e-6});
                for (int step = 0; step < orbit.points(); ++step)
                    farthest = std::max(farthest, distance(orbit.state(step), point.state));
                last = std::max(last, distance(orbit.endState(), point.state));
            }
            if (point.stability == Stability::Stable || point.stability == Stability::Neutral)
                QVERIFY(farthest < 0.05);
            if (point.stability == Stability::Unstable || point.stability == Stability::Neutral)
                QVERIFY(last > 2e-5);
        }
    }

    void aFindingOverridesAClaim() {
        const System system = systemOf("x' = y; y' = (1 - x^2) y - x");
        const Box box(2, {-5, 5});
        const Equilibria found = findEquilibria(system, box);
        const std::vector<Cycle> cycles = findCycles(system, box, found.points).cycles;
        const DulacResult claim{DulacResult::Verdict::NoCycles};
        QCOMPARE(reconciled(claim, system, box, {}, cycles).verdict, DulacResult::Verdict::Refuted);
        QCOMPARE(reconciled(claim, system, Box(2, {-1, 1}), {}, cycles).verdict, claim.verdict);
        QVERIFY(isComplete(found, system, box, cycles));
        QVERIFY(!isComplete({.proven = true}, system, box, cycles));
    }
};

QTEST_APPLESS_MAIN(ConsistencyTest)
#include "consistency_test.moc"
