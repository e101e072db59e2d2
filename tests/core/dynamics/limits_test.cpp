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

    void connectionsAreNamed() {
        const auto connectionOf = [](const std::string& text, const Vector& start) {
            const LimitFinder finder = finderOf(text);
            return finder.connection(start, finder.of(start, 0, TimeDirection::Past),
                                     finder.of(start, 0, TimeDirection::Future));
        };
        QCOMPARE(connectionOf("x' = y\ny' = x - x^2", {1.5, 0}), Connection::Homoclinic);
        QCOMPARE(connectionOf("x' = y\ny' = x - x^2", {1.49999, 0}), Connection::None);
        QCOMPARE(connectionOf("x' = y\ny' = x - x^2", {1.50001, 0}), Connection::None);
        QCOMPARE(connectionOf("x' = y\ny' = x - x^3", {-std::numbers::sqrt2, 0}), Connection::Homoclinic);
        QCOMPARE(connectionOf("x' = y\ny' = -sin(x)\nx in [-4, 4]", {0, 2}), Connection::Heteroclinic);
        QCOMPARE(connectionOf("x' = y\ny' = -sin(x)\nangle x", {0, 2}), Connection::Homoclinic);
        QCOMPARE(connectionOf("x' = x (1 - x)", {0.5}), Connection::Heteroclinic);
        QCOMPARE(connectionOf("x' = x (1 - x)", {1}), Connection::None);
    }

    void aLoopThroughSaddlesIsALimitSet() {
        for (const std::string attraction : {"0.1", "0.5", "2", "20"}) {
            const LimitFinder finder =
                finderOf("x' = y\ny' = x - x^2 - " + attraction + " y (y^2/2 - x^2/2 + x^3/3)");
            const Limit omega = finder.of({1.1, 0}, 0, TimeDirection::Future);
            QCOMPARE(omega.kind, Fate::SaddleLoop);
            QCOMPARE(omega.state, Vector({0, 0}));
        }
        const Limit mayLeonard = finderOf(
                                     "x' = x (1 - x - 0.8 y - 1.3 z)\ny' = y (1 - y - 0.8 z - 1.3 x)\nz' = z "
                                     "(1 - z - 0.8 x - 1.3 y)\n"
                                     "x in [0, 1]\ny in [0, 1]\nz in [0, 1]")
                                     .of({0.6, 0.3, 0.1}, 0, TimeDirection::Future);
        QCOMPARE(mayLeonard.kind, Fate::SaddleLoop);
        QCOMPARE(mayLeonard.saddles.size(), 3);
        // These pass as close to a saddle, but go on.
        QCOMPARE(finderOf("x' = x (1 - x)\ny' = -y").of({1e-30, 1}, 0, TimeDirection::Future).state,
                 Vector({1, 0}));
        QCOMPARE(
            finderOf("x' = x (1 - x/20) - x y/(1 + x)\ny' = y (x/(1 + x) - 0.4)\nx in [0, 20]\ny in [0, 40]")
                .of({1, 2}, 0, TimeDirection::Future)
                .kind,
            Fate::Cycle);
    }

    void orbitsGoRoundAnAngle() {
        const auto cyclesOf = [](const std::string& text) { return finderOf(text).cycles(); };
        VERIFY_NEAR(cyclesOf("a' = sin(a) - 2\nangle a").at(0).period, 2 * std::numbers::pi / std::sqrt(3),
                    1e-8);
        QVERIFY(cyclesOf("a' = 1 - sin(a)\nangle a").empty());
        const auto rings = cyclesOf("r' = r (1 - r^2) (4 - r^2)/9\na' = -r\npolar r, a\nr in [0, 3]");
        QCOMPARE(rings.size(), 2);
        for (const Cycle& ring : rings) {
            VERIFY_NEAR(ring.period * ring.state[0], 2 * std::numbers::pi, 1e-7);
            QCOMPARE(ring.stability == Stability::Stable, ring.state[0] < 1.5);
            QCOMPARE(ring.turns, -1);
        }
        QCOMPARE(finderOf("r' = r (1 - r)\na' = 2\npolar r, a").of({0.1, 1}, 0, TimeDirection::Future).kind,
                 Fate::Cycle);
        QCOMPARE(finderOf("r' = r (1 - r)\na' = 2\npolar r, a").of({0.1, 1}, 0, TimeDirection::Past).kind,
                 Fate::Equilibrium);
        // The divergence is −1/2.
        const LimitFinder driven = finderOf("a' = v\nv' = 1.5 - sin(a) - v/2\nangle a\nv in [-5, 5]");
        QCOMPARE(driven.cycles().size(), 1);
        VERIFY_NEAR(driven.cycles()[0].multipliers[0].real(), std::exp(-driven.cycles()[0].period / 2), 1e-7);
        QCOMPARE(driven.of({0, 0}, 0, TimeDirection::Future).kind, Fate::Cycle);
        QVERIFY(cyclesOf("a' = v\nv' = -sin(a)\nangle a").empty());
        QCOMPARE(finderOf("a' = v\nv' = -sin(a)\nangle a").of({0, 3}, 0, TimeDirection::Future).kind,
                 Fate::Closed);
        // Two oscillators lock at their mean frequency, in phase and out of it.
        const auto locked = cyclesOf("a' = 2 + sin(b - a)\nb' = 3 + sin(a - b)\nangle a\nangle b");
        QCOMPARE(locked.size(), 2);
        VERIFY_NEAR(locked[0].period, 2 * std::numbers::pi / 2.5, 1e-7);
    }

    void cyclesFollowAParameter() {
        // Each has a cycle of radius √m, which grows from a Hopf point.
        for (const std::string rest : {"k = m - q", "k = q - m", "k = m - q\nz' = q - z"}) {
            const ModelPtr model = parseModel("x' = k x - y\ny' = x + k y\nq = x^2 + y^2\nm = 0\n" + rest);
            const Box box(model->size(), {-3, 3});
            std::vector<Cycle> cycles;
            for (const double m : {-0.1, 0.01, 0.05, 0.1, 0.2, 0.3, 0.2, 0.1, -0.01}) {
                const System system(model, {.parameters = {{"m", m}}});
                cycles = followCycles(system, box, findEquilibria(system, box).points, cycles);
                QCOMPARE(cycles.size(), m > 0 ? 1 : 0);
                if (m > 0)
                    VERIFY_NEAR(std::hypot(cycles[0].state[0], cycles[0].state[1]), std::sqrt(m), 1e-4);
            }
        }
    }

    void cyclesGoRoundASingularPoint() {
        const auto cycles = finderOf(
                                "u = x - 0.7\nr = sqrt(u^2 + y^2)\nx' = -y + u (r - 1) (r - 3)/r\ny' = u + y "
                                "(r - 1) (r - 3)/r\nx in [-5, 5]\ny in [-5, 5]")
                                .cycles();
        QCOMPARE(cycles.size(), 2);
        QVERIFY(cycles[0].stability == Stability::Stable && cycles[1].stability == Stability::Unstable);
    }

    void aLineOfEquilibriaHasManifolds() {
        const System system(parseModel("S -> I : 0.9 S I\nI -> R : 0.4 I\ntotal S + I + R = 1"));
        const Box box = searchBox(system);
        const auto outbreak = manifoldsOfCurvePoint(system, box, {0.93, 0, 0.07});
        QCOMPARE(outbreak.size(), 1);
        VERIFY_NEAR(outbreak[0].orbit->endState()[0], 0.167118, 1e-6);
        const auto fan = findManifolds(system, box, findEquilibria(system, box).sets.at(0));
        QCOMPARE(fan.size(), 6);
        for (const Manifold& manifold : fan) {
            const auto level = [](double s) { return s - 0.4 / 0.9 * std::log(s); };
            QVERIFY(!manifold.stable && manifold.orbit->endState()[0] < 0.4 / 0.9);
            VERIFY_NEAR(level(manifold.orbit->endState()[0]), level(manifold.origin[0]), 1e-6);
        }
    }

    void aBlockEndsWhereItSticks() {
        const Limit limit = finderOf("x' = y\ny' = -x - 0.5 sign(y)").of({4.2, 0}, 0, TimeDirection::Future);
        QCOMPARE(limit.kind, Fate::OtherEquilibrium);
        VERIFY_NEAR(limit.state[0], 0.2, 1e-5);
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
