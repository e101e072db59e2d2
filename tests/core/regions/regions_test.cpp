#include <QTest>
#include <cmath>
#include <random>

#include "core/epidemic/lyapunov.h"
#include "core/regions/global_stability.h"
#include "core/solve/orbit.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

constexpr double exitRate = 0.21;

/// Semicolons stand for line breaks.
System networkOf(const std::string& rest) {
    std::string text =
        "S -> I : β S I / N; I -> R : γ I; -> S : d N; S -> : d S; I -> : d I; R -> : d R; N = S + I + R;"
        "infected I; β = 0.3; γ = 0.2; d = 0.01;" +
        rest;
    std::ranges::replace(text, ';', '\n');
    return System(parseModel(text));
}

/// Each pair of regions is linked with probability `density`; with `ring`, so are neighbours.
System randomNetwork(int regions, double density, bool ring, unsigned seed) {
    std::mt19937 random(seed);
    std::uniform_real_distribution<double> uniform;
    QStringList names;
    QString lines;
    for (int i = 0; i < regions; ++i) {
        names << QString("c%1").arg(i);
        lines += QString("β[c%1] = %2; S[c%1](0) = %3; I[c%1](0) = 1;")
                     .arg(i)
                     .arg(0.05 + 0.6 * uniform(random))
                     .arg(100 + random() % 900);
        for (int j = 0; j < regions; ++j) {
            if (i == j || !(uniform(random) < density || (ring && j == (i + 1) % regions))) continue;
            lines += QString("move c%1 -> c%2 : %3;").arg(i).arg(j).arg(0.01 + 0.1 * uniform(random));
        }
    }
    return networkOf(("regions " + names.join(", ") + ";" + lines).toStdString());
}

}  // namespace

class RegionsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void twoCitiesFailTheTestForGlobalStability() {
        const System system = System(networkOf("regions A, B; move A -> B : 0.1; move B -> A : 0.02; β[A] = "
                                               "0.42; S[A](0) = 1000; S[B](0) = 5000")
                                         .modelPtr(),
                                     {.parameters = {{"β", 0.1}, {"d", 0.02}}});
        const GlobalStability found =
            globalStabilityOf(system, nextGeneration(system), regionalOutlook(system)).value();
        VERIFY_NEAR(found.weights[0] / found.weights[1], 7.749, 1e-3);
        QCOMPARE(found.failing, std::vector{1});
        const System other =
            networkOf("regions A, B; move A -> B : 0.1; move B -> A : 0.1; R -> S : 0.1 R; S(0) = 10");
        QVERIFY(!globalStabilityOf(other, nextGeneration(other), regionalOutlook(other)));
    }

    void whereTheTheoremsHoldTheFunctionNeverRises() {
        std::map<GlobalStability::Verdict, int> counts;
        for (unsigned seed = 0; seed < 30; ++seed) {
            const System network = randomNetwork(3, 0.4, true, seed);
            const System system =
                network.withParameter(network.model().parameterIndex("γ"), 0.02 + 0.02 * seed);
            const NextGeneration threshold = nextGeneration(system);
            const RegionalOutlook outlook = regionalOutlook(system);
            const GlobalStability::Verdict verdict =
                globalStabilityOf(system, threshold, outlook).value().verdict;
            ++counts[verdict];
            if (verdict == GlobalStability::Verdict::Inconclusive) continue;
            const LyapunovCandidate candidate =
                suggestLyapunov(system, threshold, outlook.endemic.value_or(Vector())).value();
            Graph graph = system.model().graph;
            const Expr e = parseStateFunction(system.model(), graph, toText(candidate.written)).value;
            const SignSurvey survey = surveyChange(system, system.compile(graph, {&e, 1}),
                                                   threshold.diseaseFree, candidate.equilibrium);
            QCOMPARE(survey.rising, 0);
            QVERIFY(survey.falling > survey.states / 2);
        }
        QVERIFY(counts[GlobalStability::Verdict::DiseaseFree] > 0 &&
                counts[GlobalStability::Verdict::Endemic] > 0);
    }

    void ringSettlesInverselyToItsRates() {
        const System system = networkOf(
            "regions A, B, C; β[A] = 0.5; β[B] = 0.1; β[C] = 0.15; S[A](0) = 3500;"
            "move A -> B : 0.1; move B -> C : 0.05; move C -> A : 0.2");
        QVERIFY(mobilityOf(system).irreducible());
        const RegionalOutlook outlook = regionalOutlook(system);
        VERIFY_NEAR(maxNorm(moved(outlook.settled, -1, {1000, 2000, 500})), 0, 1e-9);
        VERIFY_NEAR(outlook.isolated[1].value(), 0.1 / exitRate, 1e-12);
        QCOMPARE(outlook.fates, std::vector(3, Fate::Spared));
        // At the threshold, det(V − F/R₀) = 0.
        const double r0 = reproductionNumber(system).value();
        VERIFY_NEAR((0.31 - 0.5 / r0) * (0.26 - 0.1 / r0) * (0.41 - 0.15 / r0), 0.1 * 0.05 * 0.2, 1e-12);
    }

    void aSourceEmptiesAndDoesNotCount() {
        const System system = networkOf(
            "regions A, B, C; β[A] = 0.9; β[C] = 0.1; S[A](0) = 995; I[A](0) = 5; S[C](0) = 500;"
            "move A -> B : 0.03; move A -> C : 0.01");
        const Mobility mobility = mobilityOf(system);
        QCOMPARE(mobility.components, (std::vector<std::vector<int>>{{0}, {1}, {2}}));
        QCOMPARE(mobility.sources, std::vector{0});
        QCOMPARE(mobility.attractors, (std::vector{1, 2}));
        VERIFY_NEAR(reproductionNumber(system).value(), 0.3 / exitRate, 1e-10);
        const RegionalOutlook outlook = regionalOutlook(system);
        VERIFY_NEAR(maxNorm(moved(outlook.settled, -1, {0, 750, 750})), 0, 1e-9);
        QCOMPARE(outlook.fates, (std::vector{Fate::Empty, Fate::Endemic, Fate::DiseaseFree}));
        VERIFY_NEAR(outlook.endemic.value()[3], 750 * exitRate / 0.3, 1e-3);

        const Equilibria equilibria = regionalEquilibria(system);
        QCOMPARE(equilibria.points.size(), 2);
        QCOMPARE(equilibria.points[0].stability, Stability::Unstable);
        QCOMPARE(equilibria.points[1].stability, Stability::Stable);
    }

    void travelCarriesR0AcrossOne() {
        const System system =
            networkOf("regions A, B; β[B] = 0.05; S(0) = 100; move A -> B : 0.1; move B -> A : 0.1");
        const int travel = system.model().travelScale;
        VERIFY_NEAR(reproductionNumber(system.withParameter(travel, 0)).value(), 0.3 / exitRate, 1e-10);
        VERIFY_NEAR(reproductionNumber(system.withParameter(travel, 1e6)).value(), 0.175 / exitRate, 1e-5);
    }

    void outlookIsWhereTheOrbitEnds() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            const System system = randomNetwork(2 + static_cast<int>(seed) % 7, 0.25, false, seed);
            const RegionalOutlook outlook = regionalOutlook(system);
            QVERIFY(outlook.warnings.empty());
            const Vector end =
                solveOrbit(system, system.start(), 0, 2e4, {.keepSteps = false, .negligible = 1e-30})
                    .endState();
            VERIFY_NEAR(maxNorm(moved(regionalPopulations(system.model(), end), -1, outlook.settled)), 0,
                        1e-3);
            VERIFY_NEAR(maxNorm(moved(end, -1, outlook.endemic.value_or(outlook.diseaseFree.value()))), 0,
                        0.05);
            const double r0 = reproductionNumber(system).value();
            QCOMPARE(r0 > 1, outlook.endemic.has_value());
            QVERIFY(r0 > std::ranges::min(outlook.isolated).value() - 1e-9);
            QVERIFY(r0 < std::ranges::max(outlook.isolated).value() + 1e-9);
        }
    }

    void threeHundredRegionsComeToRest() {
        const System system = randomNetwork(300, 0.002, true, 1);
        const RegionalOutlook outlook = regionalOutlook(system);
        QCOMPARE(outlook.fates, std::vector(300, Fate::Endemic));
        VERIFY_NEAR(maxNorm(system.rate()(outlook.endemic.value())), 0, 1e-8);
        VERIFY_NEAR(
            maxNorm(moved(regionalPopulations(system.model(), *outlook.endemic), -1, outlook.settled)), 0,
            1e-2);
    }

    void recruitmentSetsThePopulations() {
        const System system = networkOf("regions A, B; -> S : 3; S -> : 0.1 S; move A -> B : 0.2");
        VERIFY_NEAR(maxNorm(moved(regionalOutlook(system).settled, -1, {10, 50})), 0, 1e-8);
    }
};

QTEST_APPLESS_MAIN(RegionsTest)
#include "regions_test.moc"
