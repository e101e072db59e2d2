#include "core/solve/orbit.h"

#include <numbers>
#include <random>

#include "core/solve/fixed_step.h"
#include "core/solve/stepper.h"
#include "core/solve/underflow.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

Orbit orbitOf(const QString& text, const OrbitOptions& options = {}) {
    const System system = systemOf(text);
    return solveOrbit(system, system.start(), system.timeSpan().low, system.timeSpan().high, options);
}

/// Both have closed forms: x = 1/(1 + t), and x = exp(sin t).
const QStringList smoothModels{"x' = -x^2; x(0) = 1; t in [0, 1]", "x' = x cos(t); x(0) = 1; t in [0, 1]"};
const Vector smoothEnds{0.5, std::exp(std::sin(1.0))};

double endOfEqualSteps(std::unique_ptr<Stepper> (*make)(StageRate&), const System& system, int steps) {
    StageRate rate(system.rate());
    const auto stepper = make(rate);
    Trial trial(system.start());
    trial.h = 1.0 / steps;
    for (int k = 0; k < steps; ++k) {
        trial.t = k * trial.h;
        rate(trial.x.data(), trial.t, trial.slope.data());
        stepper->attempt(trial);
        trial.x = trial.next;
    }
    return trial.x[0];
}

}  // namespace

class OrbitTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void adaptiveSteppersHaveTheirOrder() {
        for (const auto& [make, order] : {std::pair{&dormandPrince, 5}, std::pair{&rosenbrock, 4}}) {
            for (int k = 0; k < smoothModels.size(); ++k) {
                const System system = systemOf(smoothModels[k]);
                const double coarse = endOfEqualSteps(make, system, 32) - smoothEnds[k];
                const double fine = endOfEqualSteps(make, system, 64) - smoothEnds[k];
                VERIFY_NEAR(std::log2(std::abs(coarse / fine)), order + 0.2, 0.5);
            }
        }
    }

    void fixedStepsHaveTheirOrder() {
        for (const QString& text : smoothModels) {
            const System system = systemOf(text);
            const std::vector<Convergence> all = convergenceOf(system, system.start());
            QCOMPARE(all.size(), fixedMethods.size());
            for (const Convergence& found : all)
                VERIFY_NEAR(found.order.value_or(0), orderOf(found.method), 0.1);
        }
    }

    void givesFiveDigits_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<double>("time");
        QTest::addColumn<double>("first");  // the value of the first variable
        QTest::addColumn<int>("mostPoints");
        const auto row = [](const char* name, const char* model, double time, double first, int mostPoints) {
            QTest::newRow(name) << model << time << first << mostPoints;
        };
        const double pi = std::numbers::pi;
        row("tiny scale", "x'' = -x; x(0) = 1e-9", 47.3, 1e-9 * std::cos(47.3), 1000);
        row("damped to nothing", "x' = -x + y; y' = -x - y; x(0) = 1", 49, std::exp(-49) * std::cos(49),
            2000);
        row("fading", "x' = -10 x; x(0) = 1", 49.9, std::exp(-499), 8000);
        row("fading and returning", "x' = (t - 31) x; x(0) = 1; t in [0, 62]", 62, 1, 15000);
        row("all rounding", "y' = -y/50; x' = 1 - exp(x); x(0) = 1; y(0) = 1", 50, std::exp(-1), 2000);
        row("Robertson",
            "b' = 0.04 a - 1e4 b c - 3e7 b^2; a' = -0.04 a + 1e4 b c; c' = 3e7 b^2; a(0) = 1; t in [0, 1e11]",
            1e11, 8.333360770334713e-14, 8000);
        row("stiff and forced", "x' = -1e6 (x - cos(t)) - sin(t)", 33.3, std::cos(33.3), 20000);
        row("stiff for a while", "x' = -(1 + 1e6 exp(-t)) (x - cos(t)) - sin(t)", 44.4, std::cos(44.4),
            10000);
        row("stiff Van der Pol", "x' = y; y' = 1e6 ((1 - x^2) y - x); x(0) = 2; t in [0, 2]", 2,
            1.706167732170483, 8000);
        row("root of time", "x' = sqrt(t)", 49, 2 * 343.0 / 3, 2000);
        row("high power of time", "x' = t^8; t in [0, 1]", 1, 1.0 / 9, 5000);
        row("pulse", "x' = 1e6 step(t - 20) step(20.000001 - t)", 50, 1, 200);
        row("pulse by if", "x' = if(abs(t - 20) < 0.001, 500, 0)", 50, 1, 200);
        row("pulse by a square", "x' = if((t - 20)^2 < 1e-6, 500, 0)", 50, 1, 200);
        row("triangle", "x' = max(0, 1000 - 1e6 abs(t - 20))", 50, 1, 200);
        row("periodic pulses", "x' = if(mod(t, 1) < 0.001, 1000, 0)", 50, 50, 1000);
        row("pulses of a sine", "x' = step(sin(t) - 0.999999)", 50, 16 * std::acos(0.999999), 500);
        row("stairs", "x' = floor(t)", 50, 1225, 500);
        row("undecidable switch", "x' = step(sin(t)^2 + cos(t)^2 - 1 + 1e-9)", 50, 50, 500);
        row("Gaussian pulse", "x' = exp(-((t - 20)/0.001)^2); x(0) = 0.001", 50, 0.001 * (1 + std::sqrt(pi)),
            500);
        row("Gaussian pulse from 0", "x' = exp(-((t - 20)/0.001)^2)", 50, 0.001 * std::sqrt(pi), 10000);
        row("pulse of tanh", "x' = tanh(1e4 (t - 20)) - tanh(1e4 (t - 20.01)); x(0) = 1", 50, 1.02, 500);
        row("pulse by a clock", "x' = 100 step(c - 20) step(20.01 - c); c' = 1", 50, 1, 500);
        row("relay", "x'' = -sign(x); x(0) = 2", 49, 1.5, 2000);
        row("sliding", "x' = -sign(x - 1); x(0) = 3", 50, 1, 500);
        row("sliding and leaving", "x' = -sign(x) + t/10; x(0) = 1; t in [0, 20]", 20, 5, 1000);
        row("dry friction", "x'' = -x - 0.3 sign(x'); x(0) = 2", 50, -0.2, 1000);
        row("emptying tank", "y' = sqrt(x); x' = -sqrt(x); x(0) = 1", 50, 1, 5000);
        row("constant harvest", "Y -> : 0; X -> Y : 1; X(0) = 3", 50, 3, 500);
        row("harvest of what arrives", "Y -> : 0; -> X : t/10; X -> Y : 1; X(0) = 1; t in [0, 20]", 20, 16,
            500);
        row("chain of shortages", "Z -> : 0; X -> Y : 1; Y -> Z : 2; X(0) = 3", 50, 3, 500);
        row("map", "x(t+1) = x/2 + t; x(0) = 8", 3.5, 3.5, 51);
    }

    void givesFiveDigits() {
        QFETCH(QString, model);
        QFETCH(double, time);
        QFETCH(double, first);
        QFETCH(int, mostPoints);
        const Orbit orbit = orbitOf(model);
        QCOMPARE(orbit.ending(), Ending::Finished);
        VERIFY_NEAR(orbit.at(time)[0], first, 1e-5 * std::abs(first));
        QVERIFY2(orbit.points() <= mostPoints, qPrintable(QString::number(orbit.points())));
    }

    void endsWhereTheSolutionDoes_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<bool>("blowsUp");
        for (const char* model : {"x' = x^2; x(0) = 1", "x' = exp(x)", "x' = 1/(1 - t)", "x' = tan(pi t/2)",
                                  "x' = 1/(1 - t)^2", "x' = x^9/8; x(0) = -1"})
            QTest::newRow(model) << model << true;
        for (const char* model :
             {"x' = -1; y' = ln(x); x(0) = 1", "x' = sqrt(1 - t)", "x' = -0.5/x; x(0) = 1",
              "x' = 0.5/(1 - x)", "x' = 1; y' = sqrt(1001 - x); x(0) = 1000", "x(t+1) = ln(x); x(0) = 0.5"})
            QTest::newRow(model) << model << false;
    }

    void endsWhereTheSolutionDoes() {
        QFETCH(QString, model);
        QFETCH(bool, blowsUp);
        const Orbit orbit = orbitOf(model);
        QCOMPARE(orbit.ending(), blowsUp ? Ending::BlowUp : Ending::LeftDomain);
        VERIFY_NEAR(orbit.endTime(), 1, 1e-6);
        QVERIFY(allFinite(orbit.endState()));
    }

    void aStiffChainOfAThousandFollowsItsSlowestMode() {
        constexpr int cells = 1000;
        Graph graph;
        std::vector<Expr> rates;
        Vector start;
        const auto cell = [&](int i) { return i < 0 || i >= cells ? Graph::zero : graph.variable(i); };
        for (int i = 0; i < cells; ++i) {
            const Expr bend =
                graph.subtract(graph.add(cell(i - 1), cell(i + 1)), graph.add(cell(i), cell(i)));
            rates.push_back(graph.multiply(graph.constant(1e6), bend));
            start.push_back(std::sin(std::numbers::pi * (i + 1) / (cells + 1)));
        }
        const Orbit orbit = solveFlow(Function(graph, rates, cells), {}, start, 0, 0.2, {.mostSteps = 500});
        const double decay = 2e6 * (1 - std::cos(std::numbers::pi / (cells + 1)));
        QCOMPARE(orbit.ending(), Ending::Finished);
        VERIFY_NEAR(orbit.endState()[300], start[300] * std::exp(-0.2 * decay), 1e-6);
    }

    void backwardsUndoesForwardsAtAnyScale() {
        std::mt19937 random(3);
        for (int round = 0; round < 20; ++round) {
            const double scale = std::pow(10, std::uniform_real_distribution(-9.0, 8.0)(random));
            const System system =
                systemOf(QString("x' = x (1 - y/k) + 0.2 x step(t - 3); y' = y (x - 1); k = %1").arg(scale));
            const Vector start{2, scale / 2};
            const Orbit there = solveOrbit(system, start, 0, 10);
            const Orbit back = solveOrbit(system, there.endState(), 10, 0);
            VERIFY_NEAR(back.endState()[1], start[1], 1e-5 * scale);
            VERIFY_NEAR(back.at(4.321)[0], there.at(4.321)[0], 1e-5);
        }
    }

    void aRemovableSingularityTakesItsLimit() {
        // Si(1), then the integral of (1 − cos t)/t² to 1.
        VERIFY_NEAR(orbitOf("x' = step(t - 1) sin(t - 1)/(t - 1); t in [0, 2]").endState()[0], 0.9460830704,
                    1e-8);
        VERIFY_NEAR(orbitOf("x' = (1 - cos(t))/t^2; t in [0, 1]").endState()[0], 0.4863853762, 1e-6);
        const QString gate = "v' = -0.1 (v + 40)/(1 - exp(-(v + 40)/10)) - 1; t in [0, 1]; v(0) = ";
        VERIFY_NEAR(orbitOf(gate + "-40").endState()[0], orbitOf(gate + "-40.000001").endState()[0], 2e-6);
        // A gate whose voltage is held at, or decays to, the singular value.
        for (const char* start : {"0", "1"}) {
            const Orbit held = orbitOf(QString("m' = v/(1 - exp(-v)) - m; v' = -v; v(0) = ") + start);
            QCOMPARE(held.ending(), Ending::Finished);
            VERIFY_NEAR(held.endState()[0], 1, 1e-4);
        }
        for (const char* pole : {"x' = (1 + t^2)/t^2", "x' = t/t^3", "x' = x/sqrt(x^2 + y^2); y' = 1"})
            QVERIFY2(orbitOf(pole).endTime() == 0, pole);
    }

    void aFastBurstIsNoStall() {
        const Orbit orbit =
            orbitOf("x' = -w y; y' = w x; w = 2000 step(t - 1000) step(1010 - t); x(0) = 1; t in [0, 3000]",
                    {.tolerance = 1e-10, .keepSteps = false});
        QCOMPARE(orbit.ending(), Ending::Finished);
        VERIFY_NEAR(orbit.endState()[0], std::cos(20000.0), 1e-4);
    }

    void oneStepOfTaylorAndOfHeun() {
        const System system = systemOf("I' = I - 2 I^2; I(0) = 0.1");
        const auto stepBy = [&](FixedMethod method) {
            return solveFixed(system, method, {0.1}, {{0, 0.1}, 0.1}).endState()[0];
        };
        VERIFY_NEAR(stepBy(FixedMethod::Taylor), 0.10824, 1e-15);
        VERIFY_NEAR(stepBy(FixedMethod::Heun), 0.1082336, 1e-15);
    }

    void chatterEndsSoon() {
        for (const char* model : {"x' = 1/(1 - x)", "x'' = -sign(x) - x'; x(0) = 1"}) {
            const Ending ending = orbitOf(model, {.tolerance = 1e-10, .keepSteps = false}).ending();
            QVERIFY2(ending == Ending::Stalled || ending == Ending::LeftDomain, model);
        }
    }

    void aVariableThatUnderflowsAndWouldReturnIsNamed() {
        const auto lostIn = [](const QString& text) {
            return lostToUnderflow(systemOf(text), systemOf(text).start(), orbitOf(text));
        };
        QCOMPARE(lostIn("y' = 0; x' = (t - 50) x; x(0) = 1; t in [0, 100]"), 1);
        QCOMPARE(lostIn("y' = y; x' = -50 x; x(0) = 1"), std::nullopt);
        QCOMPARE(lostIn("-> X : X; X -> : 2; X(0) = 1"), std::nullopt);
    }

    void optionsEndAnOrbit() {
        const QString circle = "x' = y; y' = -x; x(0) = 1";
        QCOMPARE(orbitOf(circle, {.mostSteps = 10}).ending(), Ending::OutOfBudget);
        QCOMPARE(orbitOf(circle, {.box = Box{{0, 2}, {-2, 2}}}).ending(), Ending::LeftBox);
        QCOMPARE(
            orbitOf(circle, {.observe = [](const Orbit& orbit) { return orbit.endTime() < 1; }}).ending(),
            Ending::Stopped);
        const Orbit last = orbitOf(circle, {.keepSteps = false});
        QCOMPARE(last.points(), 2);
        QCOMPARE(last.endState(), orbitOf(circle).endState());
        const std::atomic<bool> stop = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, orbitOf(circle, {.control = {&stop}}));
    }

    void rowTimesDoNotDrift() {
        const Schedule times({0, 1000.05}, 0.1);
        QCOMPARE(times.size(), 10002);
        QVERIFY(times[3] == 0.3 && times[9999] == 999.9 && times[10001] == 1000.05);
        QVERIFY_THROWS_EXCEPTION(InputError, Schedule({0, 1}, 1e-12));
        QVERIFY_THROWS_EXCEPTION(InputError, Schedule({0, 1}, 0));
    }

    void theSearchBoxHoldsTheDiseaseFreeState() {
        const System system = systemOf(
            "-> S : 7; S -> I : 0.001 S I; S -> : S/100; I -> : I; infected I; S(0) = 9; I(0) = 1; t in [0, "
            "1]");
        QCOMPARE(searchBox(system), (Box{{0, 800}, {0, 800}}));
    }
};

QTEST_APPLESS_MAIN(OrbitTest)
#include "orbit_test.moc"
