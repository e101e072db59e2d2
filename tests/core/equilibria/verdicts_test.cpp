#include <numbers>

#include "core/equilibria/equilibria.h"
#include "core/solve/orbit.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;
using enum Stability;

namespace {

/// A variable with no range is sought in [−5, 5].
Equilibria equilibriaOf(const QString& text) {
    const System system = systemOf(text);
    Box box;
    for (int i = 0; i < system.size(); ++i) box.push_back(system.range(i).value_or(Range{-5, 5}));
    return findEquilibria(system, box);
}

Equilibrium nearestTo(const QString& text, double x) {
    const std::vector<Equilibrium> points = equilibriaOf(text).points;
    if (points.empty()) return {.state = {NAN}};
    return std::ranges::min(points, {}, [&](const Equilibrium& point) {
        return norm(point.state) + std::abs(point.state[0] - x) * 2;
    });
}

}  // namespace

class VerdictsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void decides_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Stability>("stability");
        QTest::addColumn<Criterion>("criterion");
        QTest::addColumn<double>("x");
        const auto row = [](const char* model, Stability stability, Criterion criterion, double x = 0) {
            QTest::newRow(model) << model << stability << criterion << x;
        };
        using enum Criterion;
        row("x' = y; y' = -x - 0.2 y + 3 abs(y)", Unstable, InvariantRays);
        row("x' = y; y' = -x + 0.2 y - if(y > 0, y, 0)", Stable, ReturnMap);
        row("x' = y; y' = 0.7 - x - 0.2 y + max(y, 0)", Unstable, ReturnMap, 0.7);
        row("x' = y; y' = -x + 0.5 abs(y)", Neutral, Reversibility);
        row("x' = y; y' = -x - 3 max(x, 0)", Neutral, Energy);
        row("x' = -x + 0.5 abs(x); y' = -y + min(x, 0)", Stable, InvariantRays);
        row("x' = -x + 2 max(x, 0); y' = -y", Unstable, InvariantRays);
        row("x' = -x + max(y, 0)/2; y' = -y + max(z, 0)/2; z' = -z + abs(x)/2", Stable, SumOfSquares);
        row("x' = -x + 2 abs(x)", Unstable, Signs);
        row("x(t+1) = if(x > 0, -3 x, -0.5 x)", Unstable, Signs);
        row("x(t+1) = if(x > 0, -3 x, -0.2 x)", Stable, Signs);
        row("x' = y; y' = -x - y - y abs(y)", Stable, Eigenvalues);
        row("x' = y; y' = -x - y abs(y)", Stable, Energy);
        row("x' = y; y' = -sign(x)", Neutral, Energy);
        row("S -> : max(S, 0); x' = -x", Stable, Eigenvalues);

        row("x' = y + x^2 - y^2; y' = -x - 2 x y", Neutral, FirstIntegral);
        row("x' = x (1 - y); y' = y (x - 1); x in [0.2, 4]; y in [0.2, 4]", Neutral, FirstIntegral, 1);
        row("x' = 0.7 x - 0.13 x y; y' = 0.02 x y - 0.3 y; x in [1, 40]; y in [1, 40]", Neutral,
            FirstIntegral, 15);
        row("x' = -y - x^2; y' = x", Neutral, FirstIntegral);
        row("x' = y - y^3; y' = -x - y^2", Neutral, Reversibility);
        row("x' = y; y' = -x^3", Neutral, Energy);
        row("x' = y; y' = -(x - 0.3)^5", Neutral, Energy, 0.3);
        row("x' = y; y' = -sin(x) - y^5", Stable, Energy);
        row("x' = y; y' = -x^3 - y^3", Stable, Energy);
        row("x' = y - x^3; y' = -x^3", Stable, Energy);
        row("x' = y; y' = -x^3 + x^2 y", Unstable, Energy);
        row("x' = -x^3 + x y^2; y' = -2 x^2 y - y^3; lyapunov x^2 + y^2", Stable, LyapunovFunction);
        row("x' = -x^3 + 7 y^3; y' = -x y^2; lyapunov x^2 + 7 y^2", Stable, LyapunovFunction);
        row("x' = -x^3 + 2 y^3; y' = -2 x y^2", Stable, SumOfSquares);
        row("x' = x^3 - y^3; y' = 2 x y^2 + 4 x^2 y + 2 y^3", Unstable, SumOfSquares);
        row("x' = y; y' = -x - y^5; z' = -z; lyapunov x^2 + y^2 + z^2", Stable, LyapunovFunction);
        row("x(t+1) = y/(1 + x^2); y(t+1) = x/(1 + y^2 + x^2); lyapunov x^2 + y^2", Stable, LyapunovFunction);
        row("x' = -2 y + y z - x^3; y' = x - x z - y^3; z' = x y - z^3", Stable, SumOfSquares);
        row("S -> I : 2 S I/(S + I); I -> : I; -> S : S (1 - S)", Unstable, InvariantRays);
        row("x' = x/(1 - exp(-x)) - 1 - y; y' = x - y", Stable, Eigenvalues);
        row("x' = y; y' = x^2", Unstable, Index);
        row("x' = y; y' = x^3 - x^2 y", Unstable, Index);
        row("x' = x^3 y; y' = -y - x^2", Stable, Index);
        // V' is positive only in the cusp |y| < x³.
        row("x' = x^5; y' = -y; lyapunov x^2 + y^2", Unstable, Index);
        row("x' = x^5; y' = x^2 - y; lyapunov x^2 + (y - x^2)^2", Unstable, Index);
    }
    void decides() {
        QFETCH(QString, model);
        QFETCH(double, x);
        const Equilibrium point = nearestTo(model, x);
        VERIFY_NEAR(point.state[0], x, 1e-6);
        QTEST(point.stability, "stability");
        QTEST(point.reason.criterion, "criterion");
    }

    void aKinkHasNoEigenvalues() {
        QVERIFY(nearestTo("x' = y; y' = -x - y + 0.1 abs(x)", 0).eigenvalues.empty());
    }

    void aFunctionThatIsConstantOnACentrePlaneDoesNotShowAttraction() {
        QVERIFY(nearestTo("x' = y; y' = -x; z' = -z - z^3; lyapunov x^2 + y^2 + z^2", 0).stability != Stable);
    }

    void whatIsHitExactlyIsCalledSo() {
        for (const char* model :
             {"I' = (b - (g + m)) I - b I^2; b = 0.8; g = 0.7; m = 0.1; I in [0, 1]",
              "x' = 0.3 x - 0.1 x - 0.2 x - x^2", "x' = (a - 100 - 0.1) x - x^3; a = 100.1",
              "x' = 0.3 x (1 - x/7) - 0.525; x in [0, 7]", "x' = 1.1 x (1 - x/0.9) - 0.2475; x in [0, 1]",
              "x' = x^2 - 0.2 x + 0.01", "x' = (x - 0.1) (x - 0.3 + 0.2)"}) {
            const Equilibria found = equilibriaOf(model);
            QVERIFY2(found.points.size() == 1 && found.points[0].kind == Kind::NonHyperbolic, model);
        }
        QCOMPARE(nearestTo("x' = (0.3 - 0.1) x - y; y' = x - 0.2 y", 0).stability, Neutral);
    }

    void underflowIsNoZero() {
        for (const char* model :
             {"x' = exp(-1000 x) + exp(-2000 x); x in [0, 1]",
              "x' = exp(-x^2) + exp(-(x - 1)^2); x in [-90, 90]",
              "x' = 1/(1 + exp(x)) + exp(-x); x in [0, 2000]", "x' = x^400 + x^402; x in [0.01, 1]"}) {
            const Equilibria found = equilibriaOf(model);
            QVERIFY2(found.points.empty() && found.sets.empty() && found.proven, model);
        }
        // Its one root, near 1.0004, is where both terms have underflowed.
        const Equilibria hidden = equilibriaOf("x' = exp(-1000 x) - 2 exp(1000 x - 2000); x in [0, 2]");
        QVERIFY(hidden.sets.empty() && !hidden.proven);
    }

    void saturationIsNoCurve() {
        for (const char* model : {"x' = tanh(x) - 1", "x' = 1 - 1/(1 + exp(-x)); y' = -y"})
            QVERIFY2(equilibriaOf(QString("x in [0, 100]; ") + model).sets.empty(), model);
    }

    void aTinyRootKeepsItsDigits() {
        VERIFY_NEAR(nearestTo("x' = x^2 - 1e7 x + 0.1; x in [0, 2e7]", 0).state[0], 1e-8, 1e-20);
    }

    void aSingularOriginIsListedOnce() {
        QCOMPARE(equilibriaOf("S -> I : 2 S I/(S + I); I -> : I; -> S : S (1 - S); S in [0, 2]; I in [0, 2]")
                     .points.size(),
                 2);
    }

    void anInfiniteLimitDoesNotApply() {
        for (const char* model :
             {"x' = 1 - min(x, 1/k); k = 0", "x' = 1 - max(x, -1/k); k = 0", "x' = 1 - x - x/(1/k); k = 0"})
            QCOMPARE(nearestTo(model, 1).state, Vector{1});
    }

    void rootsManyDecadesApartAreSeparateOrNotProven() {
        for (const double threshold : {1e-3, 1e-5, 1e-7, 1e-9, 1e-12}) {
            const Equilibria found =
                equilibriaOf(QString("x' = x (x - %1) (1 - x/1e9); x in [0, 2e9]").arg(threshold));
            if (threshold < 1e-7 && !found.proven) continue;
            QCOMPARE(found.points.size(), 3);
            VERIFY_NEAR(found.points[1].state[0], threshold, 1e-6 * threshold);
            QVERIFY(found.points[0].stability == Stable && found.points[1].stability == Unstable);
        }
    }

    void aFlagHoldsNothingOnItsSwitch() {
        const Equilibria found = equilibriaOf(
            "T' = if(h > 0.5, 3, 0) - 0.1 (T - 5); h' = 0; when T > 22: h = 0; when T < 18: h = 1; "
            "T(0) = 20; h(0) = 1; T in [0, 40]; h in [0, 1]");
        QVERIFY(found.pseudo.empty() && std::ranges::none_of(found.sets, &EquilibriumSet::sliding));
    }

    void frictionHoldsOnASegment() {
        for (const char* force : {"0.5 sign(v)", "0.5 v/abs(v)", "abs(v)/(2 v)", "0.5/sqrt(v^2) * v",
                                  "if(v > 0, 0.5, -0.5)", "(step(v) - step(-v))/2", "(step(v) - 0.5)"}) {
            const QString model = QString("x' = v; v' = -x - %1; x(0) = 2.25").arg(force);
            const Equilibria found = equilibriaOf(model);
            QVERIFY2(found.points.empty() && found.sets.size() == 1 && found.sets[0].sliding, force);
            const EquilibriumSet& set = found.sets[0];
            const auto [low, high] = std::minmax(set.points.front()[0], set.points.back()[0]);
            VERIFY_NEAR(low, -0.5, 1e-8);
            VERIFY_NEAR(high, 0.5, 1e-8);
            QCOMPARE(set.stability[set.points.size() / 2], Stable);
            // Each swing loses 1.
            const System system = systemOf(model);
            const Orbit orbit = solveOrbit(system, system.start(), 0, 20);
            QCOMPARE(orbit.ending(), Ending::Finished);
            VERIFY_NEAR(orbit.endState()[0], 0.25, 1e-6);
        }
    }

    void aThermostatRestsOnItsSwitch() {
        const Equilibria found = equilibriaOf("x' = if(x < 1, 3, 0) - x - y; y' = x/2 - y");
        QVERIFY(found.points.empty() && !found.proven);
        QCOMPARE(found.pseudo.size(), 1);
        VERIFY_NEAR(found.pseudo[0].state[1], 0.5, 1e-10);
        QCOMPARE(found.pseudo[0].stability, Stable);
    }

    void aHugeSharedTermMakesNoCurve() {
        for (const char* total : {"1", "0.3"}) {
            const QString model =
                QString(
                    "S' = a - k E S + C; E' = -k E S + 2 C; C' = k E S - 2 C; k = 1e9; E(0) = %1; "
                    "S in [0, 1e8]; E in [0, %1]; C in [0, %1]; a = ")
                    .arg(total);
            const Equilibria saturated = equilibriaOf(model + "1.1");
            QVERIFY(saturated.points.empty() && saturated.sets.empty());
            QVERIFY(equilibriaOf(model + "0.2").sets.empty());
        }
    }

    void dampedOscillationsHaveAPeriod() {
        const auto periodOf = [](const char* text) {
            return oscillationPeriod(systemOf(text), nearestTo(text, 0));
        };
        VERIFY_NEAR(periodOf("x' = y; y' = -5 x - 2 y; z' = -z/9").value_or(0), std::numbers::pi, 1e-12);
        VERIFY_NEAR(periodOf("x(t+1) = y/2; y(t+1) = -x/2").value_or(0), 4, 1e-12);
        QVERIFY(!periodOf("x' = -x; y' = -2 y"));
    }

    void anglesCountOnceATurn() {
        for (const char* range : {"[-pi, pi]", "[0, 2 pi]", "[-10, 10]", "[3, 30]"})
            QCOMPARE(equilibriaOf(QString("a' = v; v' = -sin(a) - v; angle a; a in ") + range).points.size(),
                     2);
    }

    void aPolarOriginIsOnePoint() {
        const auto origin = [](const QString& text) {
            const Equilibria found = equilibriaOf(text + "; polar r, a; r in [0, 0.9]; a in [-pi, pi]");
            return found.points.size() == 1 && found.sets.empty() ? found.points[0] : Equilibrium{};
        };
        QCOMPARE(origin("r' = r (1 - r); a' = 2").kind, Kind::UnstableFocus);
        QCOMPARE(origin("r' = -r; a' = 0").kind, Kind::StableStar);
        QCOMPARE(origin("r' = r cos(2 a); a' = -sin(2 a)").kind, Kind::Saddle);
        QCOMPARE(origin("r' = -r^3; a' = 1").stability, Stable);
        QCOMPARE(origin("r' = r^2; a' = 1").stability, Unstable);
        QCOMPARE(origin("r' = 0; a' = 1").stability, Neutral);
        QCOMPARE(origin("r' = -r; a' = sin(a)").stability, Stable);
    }
};

QTEST_APPLESS_MAIN(VerdictsTest)
#include "verdicts_test.moc"
