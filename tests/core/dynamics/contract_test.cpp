#include "core/dynamics/bifurcation.h"
#include "core/dynamics/limits.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// Each has one attracting steady state, which crosses a trivial one at r = 1.
struct Subject {
    Subject() : system(parseModel(text())), box(searchBox(system)), found(findEquilibria(system, box)) {}
    static std::string text() {
        QFETCH_GLOBAL(QString, model);
        return (model + "\nr = 2").toStdString();
    }
    Orbit orbit(const Vector& start, double from, double to) const {
        return solveOrbit(system, start, from, to, {.tolerance = 1e-10});
    }
    System system;
    Box box;
    Equilibria found;
};

}  // namespace

/// What holds for every kind of system.
class ContractTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<QString>("model");
        const QString square = "\nx(0) = 0.1\ny(0) = 0.3\nx in [0, 1]\ny in [0, 1]";
        QTest::newRow("flow") << "x' = r x (1 - x) - x\ny' = x - y" + square;
        QTest::newRow("map") << "x(t+1) = r x (1 - x)\ny(t+1) = (x + y)/2" + square;
        QTest::newRow("forced") << "x' = (1 + cos(t)/2) (r x (1 - x) - x)\ny' = x - y\nperiod 2 pi" + square;
        QTest::newRow("regional")
            << "S -> I : r S I/(S + I)\nI -> S : I\ninfected I\nS(0) = 1\nregions A, B\n"
               "I[A](0) = 0.1\nmove A -> B : 0.1\nmove B -> A : 0.2";
    }

    void anOrbitCanBeTakenUpWhereItStopped() {
        const Subject subject;
        const Orbit whole = subject.orbit(subject.system.start(), 0, 5);
        QCOMPARE(whole.ending(), Ending::Finished);
        VERIFY_NEAR(distance(subject.orbit(whole.at(2), 2, 5).endState(), whole.endState()), 0, 1e-8);
    }

    void theJacobianIsTheSlopeOfTheRate() {
        const System system = Subject().system;
        const Vector step(system.size(), 1e-6);
        const Vector rise =
            moved(system.rate()(moved(system.start(), 1, step), 1), -1, system.rate()(system.start(), 1));
        VERIFY_NEAR(distance(rise, system.rate().jacobianAt(system.start(), 1) * step), 0, 1e-10);
    }

    void orbitsStayAtEquilibriaAndObeyTheirStability() {
        const Subject subject;
        QCOMPARE(subject.found.points.size(), 2);
        for (const Equilibrium& point : subject.found.points) {
            VERIFY_NEAR(distance(subject.orbit(point.state, 0, 3).endState(), point.state), 0, 1e-9);
            const Vector end =
                subject.orbit(blend(point.state, subject.system.start(), 1e-3), 0, 80).endState();
            QCOMPARE(point.stability,
                     distance(end, point.state) < 1e-6 ? Stability::Stable : Stability::Unstable);
        }
    }

    void theLimitIsTheStableEquilibrium() {
        const Subject subject;
        QVERIFY(findCycles(subject.system, subject.box, subject.found.points).cycles.empty());
        const Limit limit = LimitFinder(subject.system, subject.box, subject.found.points, {})
                                .of(subject.system.start(), 0, TimeDirection::Future);
        QCOMPARE(limit.kind, Limit::Kind::Equilibrium);
        QCOMPARE(subject.found.points.at(limit.index).stability, Stability::Stable);
    }

    void aSweepFindsTheThreshold() {
        const System system = Subject().system;
        const Sweep diagram = sweep(system, system.model().parameterIndex("r"), {0.5, 2});
        QCOMPARE(diagram.points.size(), 1);
        QCOMPARE(diagram.points[0].kind, Bifurcation::Kind::Transcritical);
        VERIFY_NEAR(diagram.points[0].value, 1, 1e-6);
    }

    void everyAnalysisCanBeCancelled() {
        const Subject subject;
        const std::atomic stop = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 findEquilibria(subject.system, subject.box, {.control = {&stop}}));
        QVERIFY_THROWS_EXCEPTION(Cancelled, sweep(subject.system, 0, {0.5, 2}, {&stop}));
    }
};

QTEST_APPLESS_MAIN(ContractTest)
#include "contract_test.moc"
