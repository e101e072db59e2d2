#include "core/portrait/framing.h"

#include <QTest>
#include <numbers>
#include <random>

#include "core/equilibria/equilibria.h"
#include "core/portrait/plane.h"
#include "core/portrait/streamlines.h"
#include "core/solve/orbit.h"
#include "tests/support/near.h"

using namespace retrato;

class FramingTest : public QObject {
    Q_OBJECT

    static System systemOf(const QString& text) {
        return System(parseModel(QString(text).replace("; ", "\n").toStdString()));
    }

private Q_SLOTS:
    void theFrameHoldsWhatMattersAndLittleElse_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("variable");
        QTest::addColumn<double>("low");
        QTest::addColumn<double>("high");
        const auto row = [](const char* name, const QString& text, int variable, double low, double high) {
            QTest::newRow(name) << text << variable << low << high;
        };
        row("cooling", "T' = -0.1 (T - 20); T(0) = 90", 0, 20, 90);
        row("head counts", "N' = 0.02 N (1 - N/3e8); N(0) = 4e6", 0, 0, 3e8);
        row("nanomolar", "c' = 2e-9 - 0.5 c; c(0) = 1e-9", 0, 1e-9, 4e-9);
        row("harvest", "x' = x (1 - x/1000) - 160", 0, 200, 800);
        row("one quadrant", "x' = x (3 - x - 2 y); y' = y (2 - x - y)", 0, 0, 3);
        row("a cycle far from the start", "x' = y; y' = (1 - x^2) y - x; x(0) = 0.01", 1, -2.67, 2.67);
        row("a repelling cycle", "x' = -y; y' = (x^2 - 1) y + x; x(0) = 0.3", 0, -2, 2);
        row("separatrix loops", "x' = y; y' = x - x^3; x(0) = 1.1", 0, -1.41, 1.41);
        row("measles",
            "S' = 0.015 - 520 S I - 0.015 S; I' = 520 S I - 52.015 I; infected I; S(0) = 0.1; I(0) = 1e-4", 1,
            1e-4, 4.9e-4);
    }
    void theFrameHoldsWhatMattersAndLittleElse() {
        QFETCH(QString, text);
        QFETCH(int, variable);
        QFETCH(double, low);
        QFETCH(double, high);
        const Range range = frameSystem(systemOf(text)).box[variable];
        const QByteArray found = QByteArray::number(range.low) + " to " + QByteArray::number(range.high);
        QVERIFY2(range.contains(low) && range.contains(high), found);
        QVERIFY2(range.width() < 3 * (high - low), found);
    }

    void whatIsStatedIsObeyed() {
        const Framing framing =
            frameSystem(systemOf("x' = y; y' = -x; x(0) = 100; x in [1, 2]; t in [3, 4]"));
        QVERIFY(framing.box[0] == (Range{1, 2}) && framing.span == (Range{3, 4}) && framing.starts.empty());
    }

    /// Logistic growth from a hundredth of its capacity is within 2% of it at r t = ln(99 · 49).
    void unitsChangeOnlyTheNumbers() {
        std::mt19937 random(12);
        for (int trial = 0; trial < 30; ++trial) {
            const double rate = std::pow(10, std::uniform_real_distribution(-6.0, 6.0)(random));
            const double capacity = std::pow(10, std::uniform_real_distribution(-9.0, 10.0)(random));
            const System system =
                systemOf(QString("x' = r x (1 - x/K); r = %1; K = %2; x(0) = K/100").arg(rate).arg(capacity));
            const Framing framing = frameSystem(system);
            const QByteArray text = QByteArray::fromStdString(system.model().text);
            QVERIFY2(framing.box[0].contains(capacity) && framing.box[0].width() < 2 * capacity, text);
            QVERIFY2((Range{8.4, 16}).contains(rate * framing.span.high), text);
            QVERIFY2(searchBox(system)[0].contains(capacity), text);
        }
    }

    void theSearchReachesFarEquilibriaWhereTheyAreFew() {
        const System births = systemOf(
            "S' = 10 - 0.0005 S I - 0.01 S; I' = 0.0005 S I - 0.1 I; infected I; S(0) = 200; I(0) = 79");
        QCOMPARE(findEquilibria(births, searchBox(births)).points.size(), 2U);
        QCOMPARE(searchBox(births)[1].low, 0.0);
        QVERIFY(searchBox(systemOf("x' = y; y' = -sin(x); x(0) = 1")) == (Box{{-5, 5}, {-5, 5}}));
        QVERIFY(searchBox(systemOf("x' = x; x(0) = 1")) == (Box{{-5, 5}}));
    }

    void aModelWithNoStartGetsOneThatMoves() {
        for (const char* text : {"x' = x (1 - x)", "x' = x - x y; y' = x y - y", "x' = y; y' = -x - y/5",
                                 "S -> I : 2 S I; I -> R : I; infected I; total S + I + R = 1"}) {
            const System stated = systemOf(text);
            const Framing framing = frameSystem(stated);
            const System system = framing.applyTo(stated);
            const Orbit orbit = solveOrbit(system, system.start(), 0, framing.span.high / 4);
            QVERIFY2(std::abs(orbit.endState()[0] - system.start()[0]) > 0.01 * framing.box[0].width(), text);
            QVERIFY2(framing.box[0].contains(orbit.endState()[0]), text);
        }
    }

    void likeVariablesGetEqualScales() {
        QVERIFY(frameSystem(systemOf("x' = y; y' = -x; x(0) = 1")).equalScales);
        QVERIFY(!frameSystem(systemOf("x' = y; y' = -400 x; x(0) = 1")).equalScales);
    }

    void aPolarPlaneMovesAsItsCartesianTwin() {
        const System system = systemOf("r' = r (1 - r^2); θ' = 2; polar r, θ");
        const Plane plane(system, system.start());
        const Vector rate = plane.rate()(Vector{0.3, -0.4});
        VERIFY_NEAR(rate[0], 0.3 * 0.75 + 2 * 0.4, 1e-14);
        VERIFY_NEAR(rate[1], -0.4 * 0.75 + 2 * 0.3, 1e-14);
        VERIFY_NEAR(plane.project(plane.lift({0.3, -0.4})).y, -0.4, 1e-14);
    }

    void anAngleIsFoldedIntoOneTurn() {
        const System system = systemOf("θ' = ω; ω' = -sin(θ); angle θ");
        VERIFY_NEAR(Plane(system, system.start()).project(Vector{1 + 6 * std::numbers::pi, 0}).x, 1, 1e-13);
    }

    void aSlowSpiralStopsAfterATurn() {
        Polyline spiral;
        for (int k = 0; k < 6000; ++k) {
            const double radius = 0.8 * std::exp(-k * 2e-4);
            spiral.push_back({radius * std::cos(k * 0.05), radius * std::sin(k * 0.05)});
        }
        StreamlineSpacer spacer({{-1, 1}, {-1, 1}});
        const double turns =
            static_cast<double>(spacer.addTrimmed({}, spiral).size()) * 0.05 / (2 * std::numbers::pi);
        QVERIFY((Range{1, 1.1}).contains(turns));
        QVERIFY(spacer.addTrimmed({}, spiral).empty());
    }
};

QTEST_GUILESS_MAIN(FramingTest)
#include "framing_test.moc"
