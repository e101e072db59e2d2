#include <numbers>
#include "core/data/fit.h"
#include "core/dynamics/cycles.h"
#include "core/epidemic/outbreak.h"
#include "core/stochastic/random_process.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

Orbit wholeOrbit(const System& system, double to) {
    return solveOrbit(system, system.start(), 0, to, {.tolerance = 1e-10});
}

const QString pulsedSir =
    "-> S : 0.1; S -> I : 3 S I; S -> : 0.1 S; I -> : 0.6 I; infected I; S(0) = 0.3; I(0) = 0.01; every 2: S "
    "= 0.6 S";

/// The mean and variance of the first variable at the end of the span.
std::pair<double, double> momentsOf(const QString& text, ChanceMethod method, int runs) {
    const System system = systemOf(text);
    const RandomProcess process(system, system.start(), {method, 1, 7, runs});
    double sum = 0;
    double squares = 0;
    process.run(0, runs, Schedule(system.timeSpan(), system.timeSpan().width()),
                [&](const RandomProcess::Sighting& seen) {
                    sum += seen.row * seen.state[0];
                    squares += seen.row * seen.state[0] * seen.state[0];
                });
    return {sum / runs, squares / runs - sum * sum / runs / runs};
}

}  // namespace

class EventsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBallBouncesAtItsClosedFormTimesUntilTheyPileUp() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 20; ++trial) {
            const double kept = std::uniform_real_distribution(0.1, 0.95)(random);
            const Orbit orbit =
                wholeOrbit(systemOf(QString("x'' = -1; when x < %2: x' = -%1 x'; x(0) = %2 + 1")
                                        .arg(kept, 0, 'g', 17)
                                        .arg(trial)),
                           100);
            const double fall = std::numbers::sqrt2;
            VERIFY_NEAR(orbit.time(orbit.jumps().at(2).point), fall * (1 + 2 * kept + 2 * kept * kept), 1e-9);
            QVERIFY(orbit.ending() == Ending::Zeno);
            VERIFY_NEAR(orbit.endTime(), fall * (1 + kept) / (1 - kept), 2e-3);
        }
    }

    void aGrazeWithinOneStepIsSeen() {
        const Orbit orbit = wholeOrbit(systemOf("x' = 1 - t; n' = 0; when x > 0.49999: n = n + 1"), 40);
        QCOMPARE(orbit.jumps().size(), 1);
        VERIFY_NEAR(orbit.time(orbit.jumps()[0].point), 1 - std::sqrt(2e-5), 1e-8);
    }

    void theStateAtAPulseIsTheOneAfterIt() {
        const Orbit orbit = wholeOrbit(systemOf("x' = 0; every 0.1: x = x + 1; at t = 0: x = 100"), 0.7);
        QCOMPARE(orbit.at(0.3)[0], 103);
        QCOMPARE(orbit.endState()[0], 107);
        const auto rows = tableRows(orbit, {0, 0.15});
        QCOMPARE(rows.size(), 5);
        QCOMPARE(rows[2], std::pair(0.1, Vector{100}));
    }

    void oneEventSetsOffAnother() {
        const Orbit orbit = wholeOrbit(systemOf("x' = 0; y' = 0; at t = 1: x = 5; when x > 2: y = 7"), 2);
        QCOMPARE(orbit.at(1)[1], 7);
        QVERIFY(wholeOrbit(systemOf("x' = 1; when x > 1: x = -2; when x < -1: x = 2"), 2).ending() ==
                Ending::Zeno);
    }

    void nothingRunsBackThroughAnEventOrADelay() {
        for (const char* text : {"x' = 1; when x > 1: x = 0", "x' = x(t - 1)"})
            QVERIFY(wholeOrbit(systemOf(text), -1).ending() == Ending::Irreversible);
    }

    void theMethodOfStepsGivesItsPolynomials() {
        const Orbit orbit = wholeOrbit(systemOf("x' = -x(t - 1); x(0) = 1"), 12);
        for (const double t : {0.5, 2.0, 3.0, 7.3, 12.0}) {
            double exact = 1;
            for (int k = 1; k <= t + 1; ++k) exact += std::pow(k - 1 - t, k) / std::tgamma(k + 1);
            VERIFY_NEAR(orbit.at(t)[0], exact, 1e-8);
        }
    }

    void aHistoryIsFollowedThroughStiffness() {
        // x = sin t solves this for every rate.
        const System system = systemOf("x' = -1e5 (x - sin t) - x(t - pi/2); history x = sin t");
        const Orbit orbit = solveOrbit(system, system.start(), 0, 20);
        VERIFY_NEAR(orbit.endState()[0], std::sin(20), 1e-6);
        QVERIFY(orbit.points() < 20'000);
    }

    void jumpsAndSwitchesComeBackAfterADelay() {
        VERIFY_NEAR(wholeOrbit(systemOf("x' = 0; y' = x(t - 0.7); at t = 1: x = 2"), 3).endState()[1], 2.6,
                    1e-10);
        // A relay with a delay makes a triangular wave of period 4.
        VERIFY_NEAR(wholeOrbit(systemOf("x' = -sign(x(t - 1)); x(0) = 1"), 40.5).endState()[0], 0.5, 1e-6);
    }

    void characteristicRootsAreThoseOfLambertsFunction() {
        const Equilibrium point = classify(systemOf("x' = -x(t - 1)"), {0}, {{-1, 1}});
        QVERIFY(point.stability == Stability::Stable);
        VERIFY_NEAR(std::abs(point.eigenvalues.at(0) - Complex(-0.3181315052047641, 1.3372357014306895)), 0,
                    1e-10);
        for (const Complex root : point.eigenvalues)
            VERIFY_NEAR(std::abs(root + std::exp(-root)), 0, 1e-3 * std::abs(root));
        QVERIFY(classify(systemOf("x' = -x(t - 1.58)"), {0}, {{-1, 1}}).stability == Stability::Unstable);
    }

    void aCycleThroughAResetHasItsMultiplier() {
        const System system = systemOf("v' = 2 - v; w' = -w; when v > 1: v = 0, w = w + 1");
        const std::vector<Cycle> cycles = findCycles(system, {{0, 1}, {0, 3}}, {}).cycles;
        QCOMPARE(cycles.size(), 1);
        VERIFY_NEAR(cycles[0].period, std::numbers::ln2, 1e-8);
        VERIFY_NEAR(cycles[0].multipliers.at(0).real(), 0.5, 1e-5);
        QCOMPARE(cycles[0].jumps.size(), 1);
    }

    void pulsesGiveTheFloquetThreshold() {
        // Shulgin, Stone and Agur's mean of the susceptible between pulses.
        const double gain = std::expm1(0.2);
        const double mean = 1 - 0.4 * gain / (0.2 * (gain + 0.4));
        const System system = systemOf(pulsedSir);
        VERIFY_NEAR(nextGeneration(system).r0.value_or(0), 3 * mean / 0.6, 1e-7);
        QVERIFY(findEquilibria(system, {{0, 1}, {0, 1}}).points.empty());
        // Culling takes ln 2 from each period's growth.
        VERIFY_NEAR(nextGeneration(systemOf(pulsedSir + ", I = I/2")).r0.value_or(0),
                    3 * mean / (0.6 + std::numbers::ln2 / 2), 1e-6);
        QVERIFY(!nextGeneration(systemOf(pulsedSir + "; when S > 0.5: S = 0")).r0);
    }

    void aConstantSolutionUnderPulsesIsJudgedByItsMultiplier() {
        const Equilibrium point = classify(systemOf("x' = x (1 - x); every 1: x = 0.3 x"), {0}, {{0, 1}});
        QVERIFY(point.floquet && point.stability == Stability::Stable);
        VERIFY_NEAR(point.eigenvalues.at(0).real(), 0.3 * std::numbers::e, 1e-7);
    }

    void anOutbreakCountsItsDelayedInfections() {
        const System system =
            systemOf("S -> I : 2 S I(t - 1); I -> R : I; infected I; S(0) = 0.99; I(0) = 0.01");
        const Orbit orbit = wholeOrbit(system, 30);
        const Outbreak outbreak = outbreakOf(system, orbit, nextGeneration(system));
        VERIFY_NEAR(outbreak.infections.value_or(0), 0.99 - orbit.endState()[0], 1e-7);
        QVERIFY(!outbreak.doublingTime);
    }

    void noiseHasItosMoments() {
        VERIFY_NEAR(momentsOf("x' = -x; noise x = 0.5; t in [0, 6]", ChanceMethod::Diffusion, 3000).second,
                    0.125, 0.012);
        const auto [mean, variance] =
            momentsOf("x' = 0; noise x = 0.5 x; x(0) = 1; t in [0, 1]", ChanceMethod::Diffusion, 3000);
        VERIFY_NEAR(mean, 1, 0.035);
        VERIFY_NEAR(variance, std::expm1(0.25), 0.05);
        VERIFY_NEAR(
            momentsOf("x' = -x(t - 1); noise x = 0; x(0) = 1; t in [0, 3]", ChanceMethod::Diffusion, 1).first,
            -1.0 / 6, 1e-4);
    }

    void randomRunsHonourEvents() {
        const QString decay = "A -> B : 0.1 A; A(0) = 1000; t in [0, 5]; every 2: A = A/2, B = B + A/2";
        for (const ChanceMethod method : {ChanceMethod::Jump, ChanceMethod::Diffusion})
            VERIFY_NEAR(momentsOf(decay, method, 400).first, 250 * std::exp(-0.5), 1.5);
        // The count goes round 0, 1, 2.
        VERIFY_NEAR(momentsOf("-> A : 20; when A > 2.5: A = 0; t in [0, 3]", ChanceMethod::Jump, 1500).first,
                    1, 0.07);
    }
};

QTEST_APPLESS_MAIN(EventsTest)
#include "events_test.moc"
