#include "core/dynamics/cycles.h"

#include <numbers>
#include <random>

#include "core/dynamics/faults.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

constexpr double pi = std::numbers::pi;

Cycles search(const QString& text) {
    const System system(parseModel(text.toStdString()));
    const Box box = searchBox(system);
    return findCycles(system, box, findEquilibria(system, box).points);
}

/// r' = r · growth, θ' = 1, where growth is a function of q = r².
QString radial(const QString& growth) {
    return "x' = k x - y\ny' = x + k y\nq = x^2 + y^2\nx in [-3, 3]\ny in [-3, 3]\nk = " + growth + "\n";
}

double radiusOf(const Cycle& cycle) { return std::hypot(cycle.state[0], cycle.state[1]); }

}  // namespace

class CyclesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void circlesBuiltFromKnownRadii() {
        std::mt19937 random(7);
        std::uniform_real_distribution<double> gap(0.2, 2);
        for (int round = 0; round < 5; ++round) {
            Vector q{gap(random)};
            while (q.size() < 3) q.push_back(q.back() + gap(random));
            const auto cycles = search(radial(QString("-(q - %1)(q - %2)(q - %3)/10")
                                                  .arg(q[0], 0, 'f', 15)
                                                  .arg(q[1], 0, 'f', 15)
                                                  .arg(q[2], 0, 'f', 15)))
                                    .cycles;
            QCOMPARE(cycles.size(), 3);
            for (int k = 0; k < 3; ++k) {
                const double exponent =
                    -4 * pi * q[k] * (q[k] - q[(k + 1) % 3]) * (q[k] - q[(k + 2) % 3]) / 10;
                VERIFY_NEAR(radiusOf(cycles[k]), std::sqrt(q[k]), 1e-7);
                VERIFY_NEAR(cycles[k].period, 2 * pi, 1e-7);
                VERIFY_NEAR(std::log(cycles[k].multipliers[0].real()), exponent, 1e-6);
                QCOMPARE(cycles[k].stability, k == 1 ? Stability::Unstable : Stability::Stable);
            }
        }
    }

    void periodsOfVanDerPol_data() {
        QTest::addColumn<double>("damping");
        QTest::addColumn<double>("period");
        QTest::newRow("1") << 1.0 << 6.66328686;
        QTest::newRow("10") << 10.0 << 19.0783696;
        QTest::newRow("100") << 100.0 << 162.837071;
        QTest::newRow("reversed") << -10.0 << 19.0783696;
    }
    void periodsOfVanDerPol() {
        QFETCH(double, damping);
        QFETCH(double, period);
        const auto cycles = search(QString("x' = y\ny' = m (1 - x^2) y - x\nm = %1").arg(damping)).cycles;
        QCOMPARE(cycles.size(), 1);
        VERIFY_NEAR(cycles[0].period, period, 1e-6 * period);
        QCOMPARE(cycles[0].stability, damping > 0 ? Stability::Stable : Stability::Unstable);
    }

    void smallCloseAndSemistableCycles() {
        const auto small = search(radial("0.000001 - q")).cycles;
        QCOMPARE(small.size(), 1);
        VERIFY_NEAR(radiusOf(small[0]), 1e-3, 1e-7);
        QCOMPARE(search(radial("-(q - 1)(q - 1.01)")).cycles.size(), 2);
        const auto touching = search(radial("-(q - 2)^2/10")).cycles;
        QCOMPARE(touching.size(), 1);
        QVERIFY(touching[0].semistable);
        VERIFY_NEAR(radiusOf(touching[0]), std::sqrt(2), 1e-6);
    }

    void unitsChangeNothing() {
        const auto cycles =
            search(
                "u = x/1e8\nv = y*1e4\nk = 1 - u^2 - v^2\nx' = 1e3*(k u - v)\ny' = 1e-9*(u + k v)\n"
                "x in [-2e8, 2e8]\ny in [-2e-4, 2e-4]")
                .cycles;
        QCOMPARE(cycles.size(), 1);
        VERIFY_NEAR(cycles[0].period, 2e5 * pi, 0.01);
        VERIFY_NEAR(std::log(cycles[0].multipliers[0].real()), -4 * pi, 1e-6);
    }

    void aJumpInTheFieldCountsInTheMultiplier() {
        // Each half turn is a linear spiral, so the return map is affine.
        const auto cycles = search("x' = y\ny' = -x - 0.2 y + 0.3 sign(y)").cycles;
        QCOMPARE(cycles.size(), 1);
        VERIFY_NEAR(cycles[0].period, 2 * pi / std::sqrt(0.99), 1e-6);
        VERIFY_NEAR(cycles[0].multipliers[0].real(), std::exp(-0.1 * cycles[0].period), 1e-5);
    }

    void lookalikesAreNotCycles_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("weak focus") << radial("-q");
        QTest::newRow("slow spiral") << radial("-0.0001 + 0.000001 q");
        QTest::newRow("near miss") << radial("(q - 1)^2 + 0.0001");
        QTest::newRow("centre") << "x' = x - x y\ny' = x y - y\nx in [0, 30]\ny in [0, 30]";
        QTest::newRow("figure of eight") << "x' = y\ny' = x - x^3 - y (y^2/2 - x^2/2 + x^4/4)";
        QTest::newRow("centre in space") << "x' = -y\ny' = x\nz' = -z\nx(0) = 1";
        QTest::newRow("chaos")
            << "x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - 8/3 z\nz in [0, 50]\nx(0) = 1";
        QTest::newRow("every solution periodic") << "x' = cos(t)\nperiod 2 pi";
        QTest::newRow("constant") << "x' = -(2 + cos(t)) x\nperiod 2 pi\nx(0) = 1";
        QTest::newRow("every orbit flips") << "x(t+1) = -x";
    }
    void lookalikesAreNotCycles() {
        QFETCH(QString, text);
        const Cycles found = search(text);
        QVERIFY(found.cycles.empty());
        QVERIFY(found.warnings.empty());
    }

    void anAttractingCycleInSpace() {
        const auto cycles = search(radial("(1 - q)/4") + "z' = x - z").cycles;
        QCOMPARE(cycles.size(), 1);
        VERIFY_NEAR(cycles[0].period, 2 * pi, 1e-7);
        QCOMPARE(cycles[0].multipliers.size(), 2);
        VERIFY_NEAR(cycles[0].multipliers[0].real(), std::exp(-pi), 1e-8);
        VERIFY_NEAR(cycles[0].multipliers[1].real(), std::exp(-2 * pi), 1e-8);
    }

    void forcedLinearEquations() {
        for (const double a : {-1.0, 2.0}) {
            const auto cycles = search(QString("x' = a x + cos(t)\nperiod 2 pi\na = %1").arg(a)).cycles;
            QCOMPARE(cycles.size(), 1);
            VERIFY_NEAR(cycles[0].state[0], -a / (1 + a * a), 1e-8);
            VERIFY_NEAR(std::log(cycles[0].multipliers[0].real()), 2 * pi * a, 1e-7);
        }
    }

    void eachEquilibriumOfDuffingBecomesAPeriodicSolution() {
        const auto cycles = search("x'' = -0.3 x' + x - x^3 + 0.1 cos(1.2 t)\nperiod 2 pi/1.2").cycles;
        QCOMPARE(cycles.size(), 3);
        QCOMPARE(std::ranges::count(cycles, Stability::Stable, &Cycle::stability), 2);
        // Liouville's formula gives the product of the multipliers.
        for (const Cycle& cycle : cycles)
            VERIFY_NEAR((cycle.multipliers[0] * cycle.multipliers[1]).real(), std::exp(-pi / 2), 1e-6);
    }

    void aPeriodThatIsMissingOrWrongIsReported() {
        QVERIFY(search("x' = cos(t) - x").warnings.at(0).code == Fault(DynamicsFault::NoPeriod));
        QVERIFY(search("x' = cos(t) - x\nperiod 5").warnings.at(0).code == Fault(DynamicsFault::WrongPeriod));
    }

    void theLogisticMapAfterTwoDoublings() {
        const double r = 3.5;
        const auto cycles = search("x(t+1) = 3.5 x (1 - x)\nx in [0, 1]").cycles;
        QCOMPARE(cycles.size(), 2);
        QCOMPARE(cycles[0].period, 2);
        VERIFY_NEAR(cycles[0].multipliers[0].real(), 4 + 2 * r - r * r, 1e-9);
        QCOMPARE(cycles[1].period, 4);
        QCOMPARE(cycles[1].stability, Stability::Stable);
    }

    void stroboscopicPointsFollowTheExactSolution() {
        const System system(parseModel("x' = cos(t) - x\nperiod 2 pi"));
        const auto states = stroboscope(system, {1.5}, 0, 3);
        QCOMPARE(states.size(), 3);
        for (int k = 0; k < 3; ++k) VERIFY_NEAR(states[k][0], 0.5 + std::exp(-2 * pi * k), 1e-6);
    }
};

QTEST_APPLESS_MAIN(CyclesTest)
#include "cycles_test.moc"
