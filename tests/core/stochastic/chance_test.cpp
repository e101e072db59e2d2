#include "core/stochastic/random_process.h"

#include <numeric>

#include "core/solve/faults.h"
#include "core/stochastic/ensemble.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

const QString sir = "S -> I : 0.5 S I; I -> R : 0.25 I; infected I; total S + I + R = 1; I(0) = 0.01; ";
constexpr std::array bothMethods{ChanceMethod::Jump, ChanceMethod::Diffusion};

/// The state of each run at the end, when it is looked at so many times.
std::vector<Vector> endsOf(const QString& text, ChanceMethod method, int runs, int looks = 1) {
    const System system = systemOf(text);
    const RandomProcess process(system, system.start(), {method, populationOf(system), 7, runs});
    std::vector<Vector> ends(runs);
    process.run(0, runs, {system.timeSpan(), system.timeSpan().width() / looks},
                [&](const RandomProcess::Sighting& seen) {
                    ends[seen.run].assign(seen.state.begin(), seen.state.end());
                });
    return ends;
}

std::optional<SolveFault> refusalOf(const QString& text, ChanceMethod method = ChanceMethod::Jump,
                                    int runs = 1) {
    try {
        endsOf(text, method, runs);
    } catch (const InputError& error) {
        return std::get<SolveFault>(error.diagnostic().code);
    }
    return {};
}

QString ringOf(int regions) {
    QStringList names;
    QString moves;
    for (int k = 0; k < regions; ++k) {
        names << QString("P%1").arg(k);
        moves += QString("; move P%1 -> P%2 : 1").arg(k).arg((k + 1) % regions);
    }
    return "X -> : 0.1 X; X[P0](0) = 200; t in [0, 1]; regions " + names.join(", ") + moves;
}

}  // namespace

class ChanceTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void matchesTheKnownMoments_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<double>("mean");  // of the first variable at the end
        QTest::addColumn<double>("variance");
        const auto poisson = [](const char* name, const char* model, double mean) {
            QTest::newRow(name) << model << mean << mean;
        };
        const auto binomial = [](const char* name, const QString& model, double count, double p) {
            QTest::newRow(name) << model << count * p << count * p * (1 - p);
        };
        poisson("arrivals and departures", "-> X : 50; X -> : X; t in [0, 3]", 50 * (1 - std::exp(-3)));
        poisson("a rate that is 0 at first", "-> X : 50 t; t in [0, 2]", 100);
        poisson("a pulse", "-> X : 1e6 step(t - 20) step(20.0001 - t)", 100);
        poisson("a smooth pulse", "-> X : 1e4 exp(-((t - 20)/0.005)^2)", 50 * std::sqrt(std::acos(-1)));
        poisson("seasons", "-> X : 10 (1 + sin(7 t)); t in [0, 10]", 100 + 10 * (1 - std::cos(70)) / 7);
        binomial("deaths", "X -> : X; X(0) = 300; t in [0, 1]", 300, std::exp(-1));
        binomial("ageing", "X -> : 2 t X; X(0) = 300; t in [0, 1]", 300, std::exp(-1));
        binomial("a negative rate", "-> X : -X; X(0) = 300; t in [0, 1]", 300, std::exp(-1));
        binomial("regions", ringOf(14), 200, std::exp(-1.1));
    }

    void matchesTheKnownMoments() {
        QFETCH(QString, model);
        QFETCH(double, mean);
        QFETCH(double, variance);
        constexpr int runs = 1000;
        for (const ChanceMethod method : bothMethods) {
            double sum = 0;
            double squares = 0;
            for (const Vector& end : endsOf(model, method, runs)) {
                sum += end[0];
                squares += (end[0] - mean) * (end[0] - mean);
            }
            VERIFY_NEAR(sum / runs, mean, 4 * std::sqrt(variance / runs));
            VERIFY_NEAR(squares / runs, variance, 4 * variance * std::sqrt(2.0 / runs));
        }
    }

    void keepsTotalsAndSigns() {
        for (const ChanceMethod method : bothMethods) {
            for (const Vector& end : endsOf(sir + "population 100; R -> S : 0.02", method, 100)) {
                VERIFY_NEAR(std::accumulate(end.begin(), end.end(), 0.0), 1, 1e-11);
                QVERIFY(std::ranges::min(end) >= 0);
            }
        }
    }

    void closesInOnTheEquations() {
        const QString text = sir + "population 1e12; t in [0, 30]";
        const System system = systemOf(text);
        VERIFY_NEAR(endsOf(text, ChanceMethod::Diffusion, 1)[0][1],
                    solveOrbit(system, system.start(), 0, 30).endState()[1], 1e-5);
    }

    void massActionGivesTheSameRunsHoweverItIsWritten() {
        const QString rest =
            "; I -> R : 0.25 I; -> S : 0.01; R -> : 0.1 R; S(0) = 0.9; I(0) = 0.1; population 200";
        QCOMPARE(endsOf("S -> I : 0.5 S I" + rest, ChanceMethod::Jump, 50),
                 endsOf("S -> I : 0.5 abs(S I)" + rest, ChanceMethod::Jump, 50));
    }

    void lookingDoesNotChangeARun() {
        for (const ChanceMethod method : bothMethods) {
            for (const QString& text : {sir + "population 1000", sir + "population 1000; R -> S : t R/100"}) {
                QCOMPARE(endsOf(text, method, 5, 37), endsOf(text, method, 5, 1));
            }
        }
    }

    void halfOfTheOutbreaksFromOneCaseDieOutOnAnyNumberOfThreads() {
        const System system = systemOf(sir + "t in [0, 400]");
        EnsembleOptions options{
            .chance = {.population = 100, .runs = 2000}, .watched = {1}, .times = 20, .threads = 1};
        std::vector<int> shown;
        const Ensemble alone = simulateEnsemble(system, system.start(), options, {},
                                                [&](const Ensemble& part) { shown.push_back(part.runs); });
        VERIFY_NEAR(alone.earlyExtinctions / 2000.0, 0.5, 0.04);
        QVERIFY(shown.size() > 3 && std::ranges::is_sorted(shown));
        options.threads = 3;
        const Ensemble shared = simulateEnsemble(system, system.start(), options);
        QCOMPARE(shared.finalSizes, alone.finalSizes);
        QVERIFY(shared.bands == alone.bands);
    }

    void roundsTheStartAndSaysSo() {
        const System system = systemOf(sir);
        const RandomProcess process(system, system.start(), {.population = 10});
        QCOMPARE(process.start(), (Vector{0.9, 0.1, 0}));
        QCOMPARE(process.warnings().size(), 1U);
    }

    void refusesWhatItCannotDo() {
        QCOMPARE(refusalOf("x' = -x"), SolveFault::ChanceNeedsFlows);
        QCOMPARE(refusalOf(sir), SolveFault::FractionsNeedPopulation);
        QCOMPARE(refusalOf(sir + "population 1e12"), SolveFault::TooManyEvents);
        QCOMPARE(refusalOf(sir + "population 1e7", ChanceMethod::Jump, 100'000),
                 SolveFault::TooManyEventsInAll);
        QCOMPARE(refusalOf("-> X : sqrt(1 - t)"), SolveFault::BadRate);
        QCOMPARE(refusalOf("-> X : 1/(3 - X)"), SolveFault::BadRate);
        QCOMPARE(refusalOf("-> X : 1e11; X -> : 1e9 X", ChanceMethod::Diffusion),
                 SolveFault::TooManyDiffusionSteps);
    }
};

QTEST_APPLESS_MAIN(ChanceTest)
#include "chance_test.moc"
