#include "core/solve/orbit.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

QString chainOf(int stages, double rate) {
    QString text = "x1(0) = 1";
    for (int k = 1; k <= stages; ++k) text += QString("; x%1 -> x%2 : %3 x%1").arg(k).arg(k + 1).arg(rate);
    return text;
}

}  // namespace

class StagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aChainHoldsPoissonsDistribution() {
        const System system = systemOf(chainOf(300, 60));
        const Orbit orbit = solveOrbit(system, system.start(), 0, 4);
        for (const int k : {200, 240, 280}) {
            const double exact = std::exp(k * std::log(240) - 240 - std::lgamma(k + 1));
            VERIFY_NEAR(orbit.endState()[system.model().variableIndex("x" + std::to_string(k + 1))], exact,
                        1e-7);
        }
        QVERIFY(orbit.points() < 3000);
    }

    void aDeepTroughBehindAChainStaysRight() {
        const System system = systemOf(chainOf(8, 1));
        const Vector end = solveOrbit(system, system.start(), 0, 200).endState();
        VERIFY_NEAR(
            end[system.model().variableIndex("x8")] / std::exp(7 * std::log(200) - 200 - std::lgamma(8)), 1,
            1e-5);
    }

    void aSumThatEveryStiffEquationSharesIsSolved() {
        // The sum decays at the rate 1 + 40 000, and the differences at the rate 1.
        QString text = "x1(0) = 40; s = x1";
        for (int k = 2; k <= 40; ++k) text += QString(" + x%1").arg(k);
        for (int k = 1; k <= 40; ++k) text += QString("; x%1' = -x%1 - 1000 s").arg(k);
        const System system = systemOf(text);
        const Orbit orbit = solveOrbit(system, system.start(), 0, 5);
        VERIFY_NEAR(orbit.endState()[0], 39 * std::exp(-5), 1e-7);
        QVERIFY(orbit.points() < 3000);
    }
};

QTEST_APPLESS_MAIN(StagesTest)
#include "stages_test.moc"
