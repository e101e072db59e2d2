#include "core/portrait/zero_curves.h"

#include <numbers>
#include <random>

#include "core/model/system.h"
#include "core/portrait/polylines.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

constexpr double pi = std::numbers::pi;
constexpr Window window{{-3, 3}, {-3, 3}};
constexpr double pixel = 0.006;

Function functionOf(const QString& text) {
    return System(parseModel("x' = " + text.toStdString() + "\ny' = 1")).rate();
}

double lengthOf(const std::vector<Polyline>& lines) {
    double length = 0;
    for (const Polyline& line : lines) {
        for (size_t k = 1; k < line.size(); ++k)
            length += std::hypot(line[k].x - line[k - 1].x, line[k].y - line[k - 1].y);
    }
    return length;
}

double distanceTo(const std::vector<Polyline>& lines, Point p) {
    double least = INFINITY;
    for (const Polyline& line : lines) {
        for (size_t k = 1; k < line.size(); ++k) {
            const Point a = line[k - 1];
            const Point d{line[k].x - a.x, line[k].y - a.y};
            const double fraction =
                ((p.x - a.x) * d.x + (p.y - a.y) * d.y) / (d.x * d.x + d.y * d.y + 1e-300);
            const Point nearest = between(a, line[k], std::clamp(fraction, 0.0, 1.0));
            least = std::min(least, std::hypot(p.x - nearest.x, p.y - nearest.y));
        }
    }
    return least;
}

}  // namespace

class ZeroCurvesTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void hasItsTrueLength_data() {
        QTest::addColumn<QString>("function");
        QTest::addColumn<double>("length");
        const double diagonal = 6 * std::numbers::sqrt2;
        QTest::newRow("circle") << "x^2 + y^2 - 4" << 4 * pi;
        QTest::newRow("crossing") << "x^2 - y^2" << 2 * diagonal;
        QTest::newRow("square") << "(x + y)^2" << diagonal;
        QTest::newRow("square multiplied out") << "x^2 + 2x y + y^2" << diagonal;
        QTest::newRow("near miss") << "x^2 + 2x y + y^2 + 1e-6" << 0.0;
        QTest::newRow("along the frame") << "exp(y + 3) - 1" << 6.0;
        QTest::newRow("pole") << "(y^2 + 1)/x + x" << 0.0;
        QTest::newRow("poles of the tangent") << "tan(x) - 1" << 12.0;
        QTest::newRow("jump") << "if(x < 0, -1, 1) - y/4 + 2x" << 0.0;
        QTest::newRow("stairs") << "y - floor(x) - 0.5" << 6.0;
        QTest::newRow("half defined") << "sqrt(4 - x^2) - y" << 2 * pi;
        QTest::newRow("factor where the rest is undefined") << "ln(x) (y - 1)" << 9.0;
        QTest::newRow("kinks") << "abs(x) + abs(y) - 1" << 4 * std::numbers::sqrt2;
    }
    void hasItsTrueLength() {
        QFETCH(QString, function);
        QFETCH(double, length);
        const ZeroCurves curves = zeroCurves(functionOf(function), 0, window);
        VERIFY_NEAR(lengthOf(curves.lines), length, length > 0 ? 8 * pixel : 0);
        QVERIFY(curves.finished);
    }

    void keepsLoopsSmallerThanAPixel() {
        for (const char* radius : {"0.01", "0.0001", "0"}) {
            const auto lines =
                zeroCurves(functionOf(QString("(x - 1.003)^2 + (y - 0.507)^2 - %1^2").arg(radius)), 0, window)
                    .lines;
            QCOMPARE(lines.size(), 1);
            QCOMPARE(lines[0].front(), lines[0].back());
            QVERIFY(distanceTo(lines, {1.003, 0.507}) <= 0.0101);
        }
    }

    void staysAccurateWhenZoomed() {
        for (const double size : {1.0, 1e-3, 1e-7}) {
            const auto lines =
                zeroCurves(functionOf("y - x^3"), 0, {{1 - size, 1 + size}, {1 - size, 1 + size}}).lines;
            QCOMPARE(lines.size(), 1);
            for (size_t k = 1; k < lines[0].size(); ++k) {
                const Point middle = between(lines[0][k - 1], lines[0][k], 0.5);
                VERIFY_NEAR(middle.y, std::pow(middle.x, 3), 2e-3 * size);
            }
        }
    }

    void passesEveryChangeOfSign() {
        std::mt19937 random(11);
        const auto uniform = [&] { return std::uniform_real_distribution<double>(-3, 3)(random); };
        for (int trial = 0; trial < 12; ++trial) {
            QString text = "sin(%1 x + %2 y) + cos(%3 x y / 3) + %4 x^2 / 9 + %5 y / 3";
            for (int k = 0; k < 5; ++k) text = text.arg(QString("(%1)").arg(uniform()));
            const Function function = functionOf(text);
            const auto lines = zeroCurves(function, 0, window).lines;
            const auto isPositive = [&](Point p) { return function(Vector{p.x, p.y})[0] > 0; };
            for (int probe = 0; probe < 150; ++probe) {
                Point a{uniform(), uniform()};
                Point b{uniform(), uniform()};
                if (isPositive(a) == isPositive(b)) continue;
                for (int step = 0; step < 16; ++step) {
                    const Point middle = between(a, b, 0.5);
                    (isPositive(middle) == isPositive(a) ? a : b) = middle;
                }
                QVERIFY2(distanceTo(lines, a) < pixel, qPrintable(text));
            }
        }
    }

    void reportsWhatItCannotDraw() {
        QVERIFY(zeroCurves(functionOf("max(0, x)"), 0, window).fillsArea);
        QVERIFY(!zeroCurves(functionOf("sin(900 x y)"), 0, window).finished);
    }

    void levelsAreCutToTheFeasibleRegion() {
        const auto circle = levelCurves(functionOf("x^2 + y^2"), 4, window).lines;
        VERIFY_NEAR(lengthOf(feasibleParts(circle, functionOf("x - 1"), window)), 4 * pi / 3, pixel);
    }
};

QTEST_APPLESS_MAIN(ZeroCurvesTest)
#include "zero_curves_test.moc"
