#include "core/portrait/criteria.h"

#include <random>

#include "core/numeric/linear_algebra.h"
#include "core/portrait/linear_family.h"
#include "core/portrait/shading.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

using Verdict = DulacResult::Verdict;

System systemFrom(QString text) { return System(parseModel(text.replace(';', '\n').toStdString())); }

DulacResult dulacOf(const QString& text) {
    const System system = systemFrom(text);
    const Function weight = system.compile({&system.model().dulac->value, 1});
    return testDulac(weight, system.rate(), system.constraints(), {*system.range(0), *system.range(1)});
}

bool allPositive(const Vector& values) {
    return std::ranges::all_of(values, [](double value) { return value > 0; });
}

}  // namespace

class CriteriaTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void dulac_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<Verdict>("verdict");
        const QString textbook = "x' = y; y' = -x - y + x^2 + y^2; dulac ";
        const QString circling =
            "x' = -y + x(1 - x^2 - y^2); y' = x + y(1 - x^2 - y^2); dulac 1/(x^2 + y^2);";
        const QString varying =
            "s' = (1 - s)/1000 + 0.3 s i - k s i^2; i' = k s i^2 - 0.302 i + 0.3 i^2;"
            "dulac 1/(s i (1 - s - i)); s in [0, 1]; i in [0, 1]; feasible s + i <= 1; k = ";
        QTest::newRow("Bendixson") << textbook + "1" << Verdict::BothSigns;
        QTest::newRow("Dulac") << textbook + "exp(-2x)" << Verdict::NoCycles;
        QTest::newRow("pole inside the cycle") << circling << Verdict::Singular;
        QTest::newRow("hole inside the cycle") << circling + "feasible x^2 + y^2 >= 0.25" << Verdict::Holed;
        QTest::newRow("tiny hole")
            << "u = x - 1.3; x' = u/(u^2 + y^2) - u - y; y' = y/(u^2 + y^2) - y + u; dulac 1;"
               "feasible u^2 + y^2 >= 0.25; x in [-9e4, 9e4]; y in [-9e4, 9e4]"
            << Verdict::Holed;
        QTest::newRow("tiny hole in a smooth field")
            << "x' = y; y' = -x - y; dulac 1; feasible (x - 1)^2 + y^2 >= 1e-8" << Verdict::Holed;
        QTest::newRow("disc") << "x' = y; y' = -x - y; dulac 1; feasible x^2 + y^2 <= 4" << Verdict::NoCycles;
        QTest::newRow("hyperbola") << "x' = y; y' = -x - y; dulac 1; feasible x y >= 1" << Verdict::NoCycles;
        QTest::newRow("rates that cancel")
            << "x' = (0.3 - 0.1) x - y; y' = x - 0.2 y; dulac 1" << Verdict::Vanishes;
        QTest::newRow("centre") << "x' = x(1 - y); y' = y(x - 1); x in [0, 3]; y in [0, 3]; dulac 1/(x y)"
                                << Verdict::Vanishes;
        QTest::newRow("zero on a line") << "x' = y - x^3; y' = -x; dulac 1" << Verdict::NoCycles;
        QTest::newRow("tiny cycle") << "x' = y + 1e-6 x - x^3; y' = -x - y^3; dulac 1" << Verdict::BothSigns;
        QTest::newRow("singular on three edges") << varying + "0.01" << Verdict::NoCycles;
        QTest::newRow("stronger incidence") << varying + "0.2" << Verdict::BothSigns;
    }
    void dulac() {
        QFETCH(QString, model);
        QTEST(dulacOf(model).verdict, "verdict");
    }

    void intervalsReachAnEdgeWhereTheWeightIsSingular() {
        const DulacResult result = dulacOf(
            "s' = 0.15(1 - s - i) - 0.6 s i; i' = 0.6 s i - 0.2 i; dulac 1/i;"
            "s in [0, 1]; i in [0, 1]; feasible s + i <= 1");
        QCOMPARE(result.sign, -1);
        QVERIFY(result.proven);
    }

    void changeAlongFlowsAndMaps() {
        const System flow = systemFrom("x' = y; y' = -x - y; level x^2 + y^2");
        VERIFY_NEAR(
            changeAlongOrbits(flow.compile({&flow.model().levels[0].value, 1}), flow)(Vector{2, 3})[0], -18,
            1e-12);
        const System map = systemFrom("x(t+1) = x/2; level x^2");
        VERIFY_NEAR(changeAlongOrbits(map.compile({&map.model().levels[0].value, 1}), map)(Vector{2})[0], -3,
                    1e-12);
    }

    void aConservedQuantityHasNoSign() {
        const System system =
            systemFrom("x' = 0.7x(1 - y); y' = 0.3y(x - 1); level 0.3(x - ln(x)) + 0.7(y - ln(y))");
        const Function change =
            changeAlongOrbits(system.compile({&system.model().levels[0].value, 1}), system);
        const Raster signs =
            certainSignCells(change, feasibleCells(system.constraints(), {{0, 3}, {0, 3}}, 40, 40));
        QCOMPARE(std::ranges::count(signs.classes, 0), 1600);
    }

    void conditionsAgreeWithTheRoots() {
        std::mt19937 random(5);
        std::uniform_real_distribution<double> uniform(-1.1, 0.5);
        for (int trial = 0; trial < 400; ++trial) {
            ComplexVector roots;
            for (int pair = 0; pair < trial % 3; ++pair) {
                const Complex root(uniform(random), uniform(random));
                roots.insert(roots.end(), {root, std::conj(root)});
            }
            for (int single = 0; single <= trial % 2; ++single) roots.emplace_back(uniform(random));
            const Vector polynomial = characteristicPolynomial(roots);
            QCOMPARE(allPositive(hurwitzMinors(polynomial)),
                     std::ranges::all_of(roots, [](Complex z) { return z.real() < 0; }));
            QCOMPARE(allPositive(juryMargins(polynomial)),
                     std::ranges::all_of(roots, [](Complex z) { return std::abs(z) < 1; }));
        }
    }

    void aLinearSystemReachesAnyTraceAndDeterminant() {
        const QString matrix = "x' = a x + b y; y' = c x + d y; a = -1; b = 0; c = 0; d = -1";
        for (const QString& model : {matrix, QString("x'' = -k x - c x'; k = 1; c = 0.5")}) {
            for (const Point target : {Point{1, 3}, Point{-2, -1}, Point{0, 2}, Point{3, 0}}) {
                System system = systemFrom(model);
                const LinearFamily family = LinearFamily::of(system).value();
                const Vector values = family.valuesFor(target.x, target.y);
                for (size_t k = 0; k < values.size(); ++k)
                    system = system.withParameter(family.parameters()[k], values[k]);
                const Matrix jacobian = system.rate().jacobianAt(Vector{0, 0});
                VERIFY_NEAR(trace(jacobian), target.x, 1e-10);
                VERIFY_NEAR(determinant(jacobian), target.y, 1e-10);
            }
        }
        QVERIFY(!LinearFamily::of(systemFrom("x' = a x y; y' = -y; a = 1")));
        QVERIFY(!LinearFamily::of(systemFrom("x' = y; y' = -x")));
    }
};

QTEST_APPLESS_MAIN(CriteriaTest)
#include "criteria_test.moc"
