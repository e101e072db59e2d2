#include <numbers>
#include "core/dynamics/bifurcation_curves.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/oscillations.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

using CycleKind = CycleBifurcation::Kind;

CycleDiagram cyclesOver(const QString& text, Range range) {
    const System system = systemOf(text);
    return sweepCycles(system, sweep(system, 0, range));
}

Vector valuesOf(const CycleDiagram& diagram, CycleKind kind) {
    Vector values;
    for (const CycleBifurcation& point : diagram.points) {
        if (point.kind == kind) values.push_back(point.at.value);
    }
    return values;
}

void verifyValues(const Vector& got, const Vector& wanted, double tolerance) {
    QCOMPARE(got.size(), wanted.size());
    for (size_t k = 0; k < got.size(); ++k) VERIFY_NEAR(got[k], wanted[k], tolerance);
}

const QString bautin =
    "x' = x g - y; y' = y g + x; g = m + b (x^2 + y^2) - (x^2 + y^2)^2; m = -0.1; b = 1; x in [-2, 2]; y in "
    "[-2, 2]";

void verifyOnly(const BifurcationSet& set, CodimensionTwoPoint::Kind kind, Point values) {
    QCOMPARE(std::ranges::count(set.points, kind, &CodimensionTwoPoint::kind), 1);
    const Point found = std::ranges::find(set.points, kind, &CodimensionTwoPoint::kind)->values;
    VERIFY_NEAR(std::hypot(found.x - values.x, found.y - values.y), 0, 1e-6);
}

}  // namespace

class CycleContinuationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bautinsBranchesJoinAtTheFoldAndKeepTheirRadius() {
        const CycleDiagram diagram = cyclesOver(bautin, {-0.5, 0.5});
        verifyValues(valuesOf(diagram, CycleKind::Fold), {-0.25}, 1e-7);
        QCOMPARE(diagram.branches.size(), 2);
        QVERIFY(!diagram.branches[0].stable && diagram.branches[1].stable);
        QCOMPARE(diagram.branches[0].extents.back().value, diagram.branches[1].extents.front().value);
        for (const CycleBranch& branch : diagram.branches) {
            for (const CycleExtent& extent : branch.extents) {
                const double square = std::pow(extent.bounds[0].high, 2);
                VERIFY_NEAR(extent.value + square - square * square, 0, 1e-4);
                VERIFY_NEAR(extent.period, 2 * std::numbers::pi, 1e-6);
            }
        }
    }

    void hodgkinAndHuxleyHaveAutosThreeFolds() {
        QFile file("tests/bench/auto/hodgkin-huxley.model");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const CycleDiagram diagram = cyclesOver(file.readAll(), {0, 200});
        verifyValues(valuesOf(diagram, CycleKind::Fold), {6.26422, 7.84625, 7.92169}, 2e-5);
        QCOMPARE(diagram.branches.size(), 2);
        VERIFY_NEAR(diagram.branches[1].extents.back().value, 154.526, 1e-3);
    }

    void rosslerDoublesTwice() {
        const QString text =
            "x' = -y - z; y' = x + 0.2 y; z' = 0.2 + z (x - c); c = 2.5; x(0) = 1; x in [-12, 14]; y in "
            "[-12, 12]; z in [0, 25]";
        verifyValues(valuesOf(cyclesOver(text, {2, 4}), CycleKind::PeriodDoubling), {2.832445, 3.837358},
                     1e-5);
    }

    void aTorusIsBornWhereTheSecondOscillatorWakes() {
        const QString text =
            "x' = x (1 - r) - y; y' = y (1 - r) + x; r = x^2 + y^2; u' = (m - r/2) u - 0.3 v - u^3; v' = (m "
            "- r/2) v + 0.3 u - v^3; m = 0.2; x(0) = 1";
        verifyValues(valuesOf(cyclesOver(text, {0.1, 0.9}), CycleKind::NeimarkSacker), {0.5}, 1e-6);
    }

    void branchesEndAtLoopsAndSaddleNodes() {
        verifyValues(
            valuesOf(cyclesOver("x' = y; y' = m y + x - x^2 + x y; m = -0.9; x in [-1, 2]; y in [-1.5, 1.5]",
                                {-1.2, -0.5}),
                     CycleKind::Homoclinic),
            {-0.8645452}, 1e-6);
        verifyValues(
            valuesOf(
                cyclesOver("x' = 10 (y - x); y' = x (r - z) - y; z' = x y - 8z/3; r = 20; x(0) = 1", {5, 30}),
                CycleKind::Homoclinic),
            {13.92656}, 1e-4);
        verifyValues(
            valuesOf(cyclesOver("θ' = ω - sin θ; angle θ; ω = 1.5", {0, 2}), CycleKind::SaddleNodeOnCycle),
            {1}, 1e-8);
    }

    void aRelaxationCycleKeepsItsPublishedPeriod() {
        const CycleDiagram diagram =
            cyclesOver("x' = y; y' = m (1 - x^2) y - x; m = 1; x in [-3, 3]; y in [-150, 150]", {1, 100});
        QCOMPARE(diagram.branches.size(), 1);
        QVERIFY(diagram.points.empty());
        VERIFY_NEAR(std::ranges::max(diagram.branches[0].extents, {}, &CycleExtent::value).period, 162.837,
                    1e-3);
    }

    void thirtyDimensionsAreFollowed() {
        QString text = bautin + "; z1' = x - z1";
        for (int k = 2; k <= 28; ++k) text += QString("; z%1' = (z%2 - z%1) (1 + %1/10)").arg(k).arg(k - 1);
        verifyValues(valuesOf(cyclesOver(text, {-0.4, 0.05}), CycleKind::Fold), {-0.25}, 1e-6);
    }

    void mapsDoubleAndFold() {
        const QString logistic = "x(t+1) = r x (1 - x); r = 3; x in [0, 1]; x(0) = 0.2";
        verifyValues(valuesOf(cyclesOver(logistic, {2.5, 3.566}), CycleKind::PeriodDoubling),
                     {1 + std::sqrt(6), 3.5440903596, 3.5644072661}, 1e-8);
        verifyValues(valuesOf(cyclesOver(logistic, {3.82, 3.84}), CycleKind::Fold), {1 + std::sqrt(8)}, 1e-8);
        const Vector henon =
            valuesOf(cyclesOver("x(t+1) = 1 - a x^2 + y; y(t+1) = 0.3 x; a = 1; x(0) = 0.1", {0, 1.053}),
                     CycleKind::PeriodDoubling);
        verifyValues(henon, {0.9125, 1.025855, 1.051126}, 1e-5);
    }

    void anUnstableCycleIsFoundAboveThePlane() {
        const System system = systemOf(bautin + "; z' = x - z");
        const Box box = searchBox(system);
        const std::vector<Cycle> cycles = findCycles(system, box, findEquilibria(system, box).points).cycles;
        QCOMPARE(cycles.size(), 2);
        QVERIFY(cycles[0].stability == Stability::Unstable && cycles[1].stability == Stability::Stable);
        const double square = (1 - std::sqrt(0.6)) / 2;
        VERIFY_NEAR(cycles[0].multipliers[0].real(),
                    std::exp(4 * std::numbers::pi * square * (1 - 2 * square)), 1e-4);
    }

    void aDelayHasItsHopfPointAndCurve() {
        const System system = systemOf("x' = r x (1 - x(t - τ)); τ = 1; r = 1; x(0) = 0.5; x in [0.1, 3]");
        const Sweep diagram = sweep(system, 0, {0, 3});
        QCOMPARE(diagram.points.size(), 1);
        VERIFY_NEAR(diagram.points[0].value, std::numbers::pi / 2, 1e-7);
        const BifurcationSet set = bifurcationCurves(system, 0, 1, {{0.2, 3}, {0.2, 2}});
        QCOMPARE(set.curves.size(), 1);
        for (const Point point : set.curves[0].points)
            VERIFY_NEAR(point.x * point.y, std::numbers::pi / 2, 1e-6);
    }

    void normalFormsHaveTheirPointsOfCodimensionTwo() {
        using Kind = CodimensionTwoPoint::Kind;
        const BifurcationSet cusp =
            bifurcationCurves(systemOf("x' = a + b x - x^3; a = 0; b = 1"), 0, 1, {{-1, 1.1}, {-1, 2}});
        verifyOnly(cusp, Kind::Cusp, {0, 0});
        QCOMPARE(cusp.curves.size(), 1);
        for (const Point point : cusp.curves[0].points)
            VERIFY_NEAR(27 * point.x * point.x, 4 * std::pow(point.y, 3), 1e-7);
        verifyOnly(bifurcationCurves(systemOf("x' = y; y' = a + b x + x^2 - x y; a = 0; b = -1"), 0, 1,
                                     {{-0.5, 0.6}, {-1.2, 0.6}}),
                   Kind::BogdanovTakens, {0, 0});
        verifyOnly(bifurcationCurves(systemOf(bautin), 0, 1, {{-0.5, 0.4}, {-1, 1.2}}), Kind::Bautin, {0, 0});
    }

    void theTranscriticalCurveIsWhereR0IsOne() {
        const System system = systemOf(
            "-> S : 0.1; S -> I : β S I; S -> : 0.1 S; I -> : γ I; infected I; β = 1; γ = 0.5; S(0) = 1");
        const BifurcationSet set = bifurcationCurves(system, 0, 1, {{0, 2}, {0.1, 1}});
        QCOMPARE(set.curves.size(), 1);
        QVERIFY(set.curves[0].threshold && set.curves[0].kind == Bifurcation::Kind::Transcritical);
        for (const Point point : set.curves[0].points) VERIFY_NEAR(point.x, point.y, 1e-8);
    }
};

QTEST_APPLESS_MAIN(CycleContinuationTest)
#include "cycle_continuation_test.moc"
