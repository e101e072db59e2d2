#include "core/dynamics/limits.h"

#include <numbers>

#include "core/dynamics/manifolds.h"
#include "tests/support/near.h"

using namespace retrato;
using Fate = Limit::Kind;

namespace {

LimitFinder finderOf(const std::string& text) {
    const System system(parseModel(text));
    const Box box = searchBox(system);
    const auto points = findEquilibria(system, box).points;
    return {system, box, points, findCycles(system, box, points).cycles};
}

std::vector<Manifold> manifoldsOf(const std::string& text) {
    const System system(parseModel(text));
    const Box box = searchBox(system);
    return findManifolds(system, box, findEquilibria(system, box).points);
}

const std::string nested = "x' = k x - y\ny' = x + k y\nk = -(x^2 + y^2 - 1)(x^2 + y^2 - 4)/10\n";

}  // namespace

class LimitsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void betweenTwoCycles() {
        const LimitFinder finder = finderOf(nested);
        const Limit omega = finder.of({1.5, 0}, 0, TimeDirection::Future);
        const Limit alpha = finder.of({1.5, 0}, 0, TimeDirection::Past);
        QVERIFY(omega.kind == Fate::Cycle && alpha.kind == Fate::Cycle);
        VERIFY_NEAR(norm(omega.state), 2, 1e-6);
        VERIFY_NEAR(norm(alpha.state), 1, 1e-6);
        QCOMPARE(finder.of({0.5, 0}, 0, TimeDirection::Future).kind, Fate::Equilibrium);
        QCOMPARE(finder.of({3, 0}, 0, TimeDirection::Past).kind, Fate::Unbounded);
    }

    void aClosedOrbitIsItsOwnLimit() {
        const Limit limit = finderOf("x' = y\ny' = -4 x").of({1, 0}, 0, TimeDirection::Future);
        QCOMPARE(limit.kind, Fate::Closed);
        VERIFY_NEAR(limit.period, std::numbers::pi, 1e-7);
    }

    void slowAndExceptionalApproaches() {
        const auto kindOf = [](const std::string& text, const Vector& start) {
            return finderOf(text).of(start, 0, TimeDirection::Future).kind;
        };
        QCOMPARE(kindOf("x' = -y - x (x^2 + y^2)\ny' = x - y (x^2 + y^2)", {1, 0}), Fate::Equilibrium);
        QCOMPARE(kindOf("x' = x\ny' = -y", {0, 1}), Fate::Equilibrium);
        QCOMPARE(kindOf("x' = 10 (y - x)\ny' = x (28 - z) - y\nz' = x y - 8/3 z\nx in [-20, 20]\ny in [-30, "
                        "30]\nz in [0, 50]",
                        {1, 0, 0}),
                 Fate::Undecided);
    }

    void anOutbreakEndsAtItsFinalSize() {
        const LimitFinder finder = finderOf("S -> I : 0.9 S I\nI -> R : 0.4 I\ntotal S + I + R = 1");
        const Limit limit = finder.of({0.93, 0.02, 0.05}, 0, TimeDirection::Future);
        QCOMPARE(limit.kind, Fate::OtherEquilibrium);
        VERIFY_NEAR(limit.state[0], 0.155719, 1e-6);
        QCOMPARE(finder.of({0.93, 0.06, 0.01}, 0, TimeDirection::Past).kind, Fate::Infeasible);
    }

    void theUnstableCycleBoundsTheBasins() {
        const LimitFinder finder = finderOf(nested);
        const Window window{{-3, 3}, {-3, 3}};
        int passes = 0;
        const Basins basins =
            findBasins(finder, Plane(finder.system(), {0, 0}), window, 0, [&](const Basins&) { ++passes; });
        QVERIFY(passes > 1);
        QCOMPARE(basins.attractors.size(), 2);
        const Raster& raster = basins.raster;
        for (int cell = 0; cell < std::ssize(raster.classes); ++cell) {
            const int row = cell / raster.columns;
            const double radius = std::hypot(window.x.at((cell % raster.columns + 0.5) / raster.columns),
                                             window.y.at((row + 0.5) / raster.rows));
            if (std::abs(radius - 1) > 0.002) QCOMPARE(raster.classes[cell], radius < 1 ? 1 : 2);
        }
    }

    void manifoldsOfAFlowLieOnTheirClosedForms() {
        // The unstable manifold is y = x²/3, and the stable one x = 0.
        const auto manifolds = manifoldsOf("x' = x\ny' = x^2 - y");
        QCOMPARE(manifolds.size(), 4);
        for (const Manifold& manifold : manifolds) {
            QVERIFY(maxNorm(manifold.orbit->endState()) > 5);
            for (int k = 0; k < manifold.orbit->points(); ++k) {
                const auto p = manifold.orbit->state(k);
                VERIFY_NEAR(manifold.stable ? p[0] : p[1] - p[0] * p[0] / 3, 0, 1e-5);
            }
        }
    }

    void manifoldsOfAMapLieOnTheirClosedForms() {
        // The stable manifold is y = −4x²/7, and the unstable one x = 0.
        const auto manifolds = manifoldsOf("x(t+1) = -x/2\ny(t+1) = 2 y + x^2");
        QCOMPARE(manifolds.size(), 4);
        for (const Manifold& manifold : manifolds) {
            QVERIFY(maxNorm(manifold.states.back()) > 5);
            for (const Vector& p : manifold.states)
                VERIFY_NEAR(manifold.stable ? p[1] + 4 * p[0] * p[0] / 7 : p[0], 0, 1e-5);
        }
    }

    void theLinearisationKeepsOnlyFirstOrderTerms() {
        const System system(parseModel("x' = x - x y\ny' = x y - y"));
        const Vector rate = linearisedRate(system, {1, 1})(Vector{3, 4});
        VERIFY_NEAR(rate[0], -3, 1e-14);
        VERIFY_NEAR(rate[1], 2, 1e-14);
    }
};

QTEST_APPLESS_MAIN(LimitsTest)
#include "limits_test.moc"
