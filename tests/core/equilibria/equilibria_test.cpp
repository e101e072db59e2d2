#include "core/equilibria/equilibria.h"

#include <numbers>
#include <random>

#include "core/equilibria/faults.h"
#include "core/solve/orbit.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

constexpr double pi = std::numbers::pi;

/// With semicolons for line breaks.
Equilibria equilibriaOf(QString text) {
    const System system(parseModel(text.replace(';', '\n').toStdString()));
    return findEquilibria(system, searchBox(system));
}

QString number(double value) { return "(" + QString::number(value, 'g', 17) + ")"; }

int countNear(const Equilibria& found, const Vector& state, double tolerance) {
    return static_cast<int>(std::ranges::count_if(found.points, [&](const Equilibrium& point) {
        return maxNorm(moved(point.state, -1, state)) <= tolerance;
    }));
}

bool warns(const Equilibria& found, PortraitFault fault) {
    return std::ranges::count(found.warnings, Fault(fault), &Diagnostic::code) == 1;
}

/// The polynomial with these roots, multiplied out so that no factor shows.
QString expanded(const Vector& roots, const QString& variable) {
    Vector coefficients{1};
    for (const double root : roots) {
        coefficients.push_back(0);
        for (size_t k = coefficients.size() - 1; k > 0; --k) coefficients[k] -= root * coefficients[k - 1];
    }
    QStringList terms;
    for (size_t k = 0; k < coefficients.size(); ++k) {
        terms << QString("%1 * %2^%3").arg(number(coefficients[k]), variable).arg(roots.size() - k);
    }
    return "(" + terms.join(" + ") + ")";
}

}  // namespace

class EquilibriaTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void findsEachRootOnce_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<std::vector<Vector>>("roots");
        const auto row = [](const char* name, const char* model, const std::vector<Vector>& roots) {
            QTest::newRow(name) << model << roots;
        };
        row("edges", "x' = x(1 - x - y); y' = y(4 - 7x - 3y); x in [0, 1]; y in [0, 2]",
            {{0, 0}, {0, 4.0 / 3}, {0.25, 0.75}, {1, 0}});
        row("close pair", "x' = x^2 - 2x + 1 - 1e-10; y' = -y", {{0.99999, 0}, {1.00001, 0}});
        row("near miss", "x' = x^2 - 2x + 1 + 1e-10; y' = -y", {});
        row("triple root", "x' = x^3 - 3x^2 + 3x - 1; y' = -y", {{1, 0}});
        row("flat sine", "x' = sin(x) - x; y' = -y; x in [-10, 11]", {{0, 0}});
        row("tangent nullclines", "x' = y - x^2; y' = y - x^2 - x^4", {{0, 0}});
        row("pole", "x' = 1/x - x; y' = -y", {{-1, 0}, {1, 0}});
        row("beside a pole", "x' = 1/(x - 1) - 10000; y' = -y", {{1.0001, 0}});
        row("jump", "x' = if(x < 0, 1, -1); y' = -y", {});
        row("edge of the domain", "x' = sqrt(x) - x", {{0}, {1}});
        row("underflow", "x' = x exp(-x^2); y' = -y; x in [-50, 50]", {{0, 0}});
        row("parallel nullclines", "x' = x + y; y' = 2x + 2y + 1e-6", {});
        row("infeasible", "x' = x(x - 1); y' = y(y - 1); feasible x + y <= 1", {{0, 0}, {0, 1}, {1, 0}});
        row("Lorenz", "x' = 10(y - x); y' = x(7 - z) - y; z' = x y - 8/3 z; z in [0, 50]",
            {{0, 0, 0}, {4, 4, 6}, {-4, -4, 6}});
        row("forced", "x' = -x + cos(t); period 2 pi", {});
        row("short pulse", "x' = -x + step(t - 5) step(5.01 - t)", {});
    }
    void findsEachRootOnce() {
        QFETCH(QString, model);
        QFETCH(std::vector<Vector>, roots);
        const Equilibria found = equilibriaOf(model);
        QCOMPARE(found.points.size(), roots.size());
        for (const Vector& root : roots) QCOMPARE(countNear(found, root, 1e-8), 1);
        QVERIFY(found.sets.empty());
        QVERIFY(found.warnings.empty());
    }

    void systemsBuiltFromRootsGiveThoseRoots() {
        std::mt19937 random(3);
        std::uniform_real_distribution<double> uniform(-1, 1);
        for (int trial = 0; trial < 40; ++trial) {
            Vector us(1 + trial % 4);
            Vector vs(1 + trial % 3);
            for (size_t k = 0; k < us.size(); ++k)
                us[k] = static_cast<double>(k) - 1.5 + 0.49 * uniform(random);
            for (size_t k = 0; k < vs.size(); ++k)
                vs[k] = static_cast<double>(k) - 1 + 0.49 * uniform(random);
            // In u = x + shear · y and v = y − bend · u², mixed so that neither equation has a factor.
            const double shear = uniform(random) / 2;
            const double bend = uniform(random) / 4;
            const Equilibria found =
                equilibriaOf(QString("u = x + %1 y; v = y - %2 u^2; p = %3; q = %4; x' = p + 2q; y' = q - p")
                                 .arg(number(shear), number(bend), expanded(us, "u"), expanded(vs, "v")));
            QCOMPARE(found.points.size(), us.size() * vs.size());
            for (const double u : us) {
                for (const double v : vs)
                    QCOMPARE(countNear(found, {u - shear * (v + bend * u * u), v + bend * u * u}, 1e-8), 1);
            }
        }
    }

    void findsHundreds() {
        const Equilibria plane = equilibriaOf("x' = sin(6x); y' = sin(6y)");
        QCOMPARE(plane.points.size(), 19 * 19);
        QVERIFY(plane.proven);
        const Equilibria space = equilibriaOf(
            "x' = x - x^3 + y/99; y' = y - y^3 + z/99; z' = z - z^3 + w/99; w' = w - w^3 + x/99");
        QCOMPARE(space.points.size(), 81);
    }

    void findsTheUniformStateOfARing() {
        QStringList ring;
        for (int k = 0; k < 12; ++k) ring << QString("x_%1' = x_%1^2 - x_%2").arg(k).arg((k + 1) % 12);
        QCOMPARE(countNear(equilibriaOf(ring.join(';')), Vector(12, 1), 1e-12), 1);
    }

    void saysWhenItStopsShort() {
        const Equilibria endless = equilibriaOf("x' = sin(1/x)");
        QVERIFY(warns(endless, PortraitFault::TooManyEquilibria));
        QVERIFY(!endless.proven);
        QStringList chain;
        for (int k = 0; k < 301; ++k) chain << QString("x_%1' = 1 - x_%1").arg(k);
        QVERIFY(warns(equilibriaOf(chain.join(';')), PortraitFault::TooManyVariables));
    }

    void countsOfHundredsOfMillions() {
        const Equilibria found = equilibriaOf(
            "S -> E : 2.4 S I / N; E -> I : E/8; I -> R : I/7; -> S : m N; S -> : m S; E -> : m E; I -> : m "
            "I;"
            "R -> : m R; infected E, I; total S + E + I + R = N; N = 2e8; m = 1/27000");
        const double m = 1.0 / 27000;
        QCOMPARE(found.points.size(), 2);
        VERIFY_NEAR(found.points[0].state[0], 2e8 * (1 + 8 * m) * (1.0 / 7 + m) / 2.4, 1e-4);
        QCOMPARE(found.points[0].stability, Stability::Stable);
        QCOMPARE(found.points[1].state, Vector({2e8, 0, 0, 0}));
    }

    void classifies_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Kind>("kind");
        QTest::addColumn<Stability>("stability");
        using enum Kind;
        using enum Stability;
        QTest::newRow("slow beside fast") << "x' = -1e-5 x; y' = -1e5 y" << StableNode << Stable;
        QTest::newRow("slow spiral") << "x' = y - 1e-9 x; y' = -x" << StableFocus << Stable;
        QTest::newRow("star") << "x' = x; y' = y" << UnstableStar << Unstable;
        QTest::newRow("degenerate") << "x' = 0.1x - 0.3y; y' = 0.3x + 0.7y" << UnstableDegenerateNode
                                    << Unstable;
        QTest::newRow("linear centre") << "x' = x + y; y' = -4x - y" << Center << Neutral;
        QTest::newRow("pendulum") << "x'' = -sin(x); x in [-1, 1]" << Center << Neutral;
        QTest::newRow("weak source") << "x' = -y + x(x^2 + y^2); y' = x + y(x^2 + y^2)" << Center << Unstable;
        QTest::newRow("weak sink") << "x' = -y + x^2; y' = x + x^2; x in [-0.5, 1]" << Center << Stable;
        QTest::newRow("fifth order") << "x' = -y + x^5; y' = x" << Center << Unstable;
        QTest::newRow("saddle-node") << "x' = x^2; y' = -y" << NonHyperbolic << Unstable;
        QTest::newRow("bent manifold") << "x' = x y; y' = -y - x^2" << NonHyperbolic << Stable;
        QTest::newRow("cone") << "r = sqrt(x^2 + y^2); x' = x(1 - r) - y; y' = y(1 - r) + x" << UnstableFocus
                              << Unstable;
        QTest::newRow("switch") << "x' = -sign(x) - x; y' = -y" << NonHyperbolic << Stable;
        QTest::newRow("threshold") << "S -> I : 0.3 S I; I -> S : (0.1 + 0.2) I; total S + I = 1"
                                   << NonHyperbolic << Stable;
        QTest::newRow("map") << "x(t+1) = 0.5x; y(t+1) = -1.5y" << Saddle << Unstable;
        QTest::newRow("flip") << "x(t+1) = 3x(1 - x); x in [0.1, 1]" << NonHyperbolic << Stable;
        QTest::newRow("delayed logistic")
            << "x(t+1) = 2x(1 - y); y(t+1) = x; x in [0.1, 1]" << Center << Stable;
    }
    void classifies() {
        QFETCH(QString, model);
        const Equilibria found = equilibriaOf(model);
        QCOMPARE(found.points.size(), 1);
        QTEST(found.points[0].kind, "kind");
        QTEST(found.points[0].stability, "stability");
    }

    void unitsChangeNoVerdict() {
        const char* const fields[][2] = {{"u - 4u^2 + 2v^2 + 10u v", "v + 4v^2 + 4u v"},
                                         {"u + v", "2u - 2u^2 - v"},
                                         {"-v + u^2", "u + u^2"},
                                         {"u - v", "u + 3v"},
                                         {"u v", "-v - u^2"},
                                         {"u^2 - 2u + 1", "u - v"}};
        std::mt19937 random(7);
        const auto scale = [&] {
            return number(std::pow(10, std::uniform_real_distribution<double>(-7, 7)(random)));
        };
        for (const auto& [f, g] : fields) {
            const QString model =
                QString("u = x/a; v = y/b; x' = k a (%1); y' = k b (%2); x in [-5a, 5a]; y in [-5b, 5b];")
                    .arg(f, g) +
                "a = %1; b = %2; k = %3";
            const Equilibria plain = equilibriaOf(model.arg(1).arg(1).arg(1));
            for (int trial = 0; trial < 12; ++trial) {
                const QString text = model.arg(scale()).arg(scale()).arg(scale());
                const Equilibria scaled = equilibriaOf(text);
                const auto isAlike = [](const Equilibrium& a, const Equilibrium& b) {
                    return a.kind == b.kind &&
                           (a.stability == b.stability || a.stability == Stability::Neutral);
                };
                QVERIFY2(std::ranges::equal(plain.points, scaled.points, isAlike), qPrintable(text));
            }
        }
    }

    void lyapunovCoefficientOfTheNormalForm() {
        // With q of unit length, z' = iωz + a z|z|² has the coefficient 2a/ω.
        const System system(parseModel("x' = -2y - 3x(x^2 + y^2)\ny' = 2x - 3y(x^2 + y^2)\nz' = -z"));
        VERIFY_NEAR(firstLyapunovCoefficient(system.rate(), {0, 0, 0}), -3, 1e-12);
    }

    void sirLineChangesAtTheThreshold() {
        const Equilibria found =
            equilibriaOf("S -> I : 0.9 S I; I -> R : 0.4 I; infected I; total S + I + R = 1");
        QVERIFY(found.points.empty());
        QCOMPARE(found.sets.size(), 1);
        const EquilibriumSet& line = found.sets[0];
        VERIFY_NEAR(line.points.front()[0], 0, 1e-11);
        VERIFY_NEAR(line.points.back()[0], 1, 1e-11);
        for (size_t k = 0; k < line.points.size(); ++k) {
            const double excess = line.points[k][0] - 0.4 / 0.9;
            QCOMPARE(line.points[k][1], 0);
            QCOMPARE(line.stability[k], std::abs(excess) < 1e-6 ? Stability::Undecided
                                        : excess < 0            ? Stability::Stable
                                                                : Stability::Unstable);
        }
    }

    void curvesBesidePoints() {
        // The second has no factor in common that its structure shows.
        for (const char* model : {"x' = x(1 - x^2 - y^2); y' = y(1 - x^2 - y^2)",
                                  "x' = x - x^3 - x y^2; y' = 2y - 2y x^2 - 2y^3"}) {
            const Equilibria found = equilibriaOf(model);
            QCOMPARE(found.points.size(), 1);
            QCOMPARE(found.sets.size(), 1);
            const auto& points = found.sets[0].points;
            double length = 0;
            for (size_t k = 1; k < points.size(); ++k) length += norm(moved(points[k], -1, points[k - 1]));
            VERIFY_NEAR(length, 2 * pi, 0.005);
            QCOMPARE(std::ranges::count(found.sets[0].stability, Stability::Stable), points.size());
        }
        QCOMPARE(equilibriaOf("x' = x^2 - y^2; y' = 2x^2 - 2y^2").sets.size(), 2);
        QCOMPARE(equilibriaOf("x' = y(x - 1); y' = y(y - 0.001)").points.size(), 1);
    }

    void anUndefinedEquationIsNamed() {
        for (const char* rate : {"1/k", "x/k", "ln(k - 1) x", "x ln(k)", "sqrt(k - 1 - x^2)"}) {
            const Equilibria found = equilibriaOf(QString("x' = -x; y' = %1; k = 0").arg(rate));
            QCOMPARE(found.warnings.size(), 1);
            QCOMPARE(found.warnings[0].details, std::vector<std::string>{"y"});
            QVERIFY(!found.proven);
        }
    }

    void surfaces() {
        const Equilibria found = equilibriaOf("g = x^2 + y^2 + z^2 - 9; x' = g x; y' = g y; z' = g z");
        QCOMPARE(found.points.size(), 1);
        QCOMPARE(found.sets.size(), 1);
        QCOMPARE(found.sets[0].dimension, 2);
        for (const Vector& point : found.sets[0].points) VERIFY_NEAR(norm(point), 3, 1e-9);
    }

    void markusYamabeGrowsDespiteItsEigenvalues() {
        const QString field =
            "x' = (-1 + 1.5 cos(t)^2) x + (1 - 1.5 sin(t) cos(t)) y;"
            "y' = (-1 - 1.5 sin(t) cos(t)) x + (-1 + 1.5 sin(t)^2) y;";
        const Equilibrium origin = equilibriaOf(field + "period pi").points.at(0);
        QVERIFY(origin.floquet);
        QCOMPARE(origin.stability, Stability::Unstable);
        VERIFY_NEAR(origin.eigenvalues[0].real(), -std::exp(pi / 2), 1e-7);
        VERIFY_NEAR(origin.eigenvalues[1].real(), -std::exp(-pi), 1e-8);

        // The multiplier e^2190 is beyond any number.
        QCOMPARE(equilibriaOf("x' = (6 + cos(2 pi t/365)) x; period 365").points.at(0).stability,
                 Stability::Unstable);

        const Equilibria aperiodic = equilibriaOf("x' = x (1 - t/10)");
        QCOMPARE(aperiodic.points.at(0).stability, Stability::Undecided);
        QVERIFY(warns(aperiodic, PortraitFault::NoPeriod));
    }
};

QTEST_APPLESS_MAIN(EquilibriaTest)
#include "equilibria_test.moc"
