#include <numbers>

#include "core/numeric/continuation.h"
#include "core/numeric/scalar_root.h"
#include "core/numeric/scaling.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// One equation, with its gradient.
std::optional<Linearisation> equation(double value, Vector gradient) {
    Matrix jacobian(1, static_cast<int>(gradient.size()));
    jacobian.values = std::move(gradient);
    return Linearisation{{value}, jacobian};
}

std::optional<Linearisation> circle(const Vector& z) { return equation(dot(z, z) - 1, {2 * z[0], 2 * z[1]}); }

}  // namespace

class NumericTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aBracketedRootIsFoundInEitherOrder() {
        const auto f = [](double x) { return std::cos(x) - x; };
        constexpr double dottie = 0.7390851332151607;
        VERIFY_NEAR(bracketedRoot(f, {0, f(0)}, {1, f(1)}), dottie, 1e-15);
        VERIFY_NEAR(bracketedRoot(f, {1, f(1)}, {0, f(0)}), dottie, 1e-15);
        QCOMPARE(bracketedRoot([](double x) { return x; }, {0, 0}, {1, 1}), 0);
    }

    void aJumpOrTheEdgeOfTheDomainCountsAsARoot() {
        VERIFY_NEAR(bracketedRoot([](double x) { return x < 0.3 ? -1 : HUGE_VAL; }, {0, -1}, {1, HUGE_VAL}),
                    0.3, 1e-12);
        VERIFY_NEAR(bracketedRoot([](double x) { return 1 + std::sqrt(0.3 - x); }, {0, 1.5}, {1, -1}), 0.3,
                    1e-12);
    }

    void bisectionEndsOnNeighbours() {
        const Boundary found = bisect([](double x) { return x * x > 2; }, {2, 0}, 200);
        QVERIFY(found.inside == std::nextafter(found.outside, 2));
        VERIFY_NEAR(found.inside, std::numbers::sqrt2, 3e-16);
    }

    void newtonTakesTheShortestWayToACurve() {
        Vector z{3, 4};
        QVERIFY(newton(circle, z));
        VERIFY_NEAR(distance(z, Vector{0.6, 0.8}), 0, 1e-14);
    }

    void descentSavesNewtonFromOvershooting() {
        const auto arc = [](const Vector& x) { return equation(std::atan(x[0]), {1 / (1 + x[0] * x[0])}); };
        Vector x{3};
        QVERIFY(!newton(arc, x));
        x = {3};
        QVERIFY(newton(arc, x, {.descend = true}));
        VERIFY_NEAR(x[0], 0, 1e-12);
    }

    void aCircleClosesAndHasTwoFolds() {
        Continuation continuation(
            {.residual = circle,
             .inside = [](const Vector&) { return true; },
             .tests = [](const ContinuationPoint& point) { return Vector{point.jacobian(0, 0)}; }});
        const Branch branch = continuation.follow({0.6, 0.8}, {0, 1});
        QVERIFY(branch.closed);
        QCOMPARE(branch.changes.size(), 2);
        for (const SignChange& fold : branch.changes) {
            QVERIFY(fold.turns && !fold.jumps);
            VERIFY_NEAR(fold.at.z[0], 0, 1e-12);
        }
        QVERIFY(continuation.covers(branch, {-0.28, 0.96}));
        QVERIFY(!continuation.covers(branch, {-0.28, 0.9601}));
    }

    void anArcEndsOnTheEdges() {
        const Branch branch =
            Continuation({.residual = circle, .inside = [](const Vector& z) { return z[0] > 0.6; }})
                .follow({1, 0}, {0, 1});
        VERIFY_NEAR(distance(branch.points.front().z, Vector{0.6, -0.8}), 0, 1e-12);
        VERIFY_NEAR(distance(branch.points.back().z, Vector{0.6, 0.8}), 0, 1e-12);
    }

    void scalingAddsNoRounding() {
        const Scaling scaling({{0, 1e8}, {-3e-9, 0}});
        const Vector x{12345.678, -1.1e-9};
        QVERIFY(scaling.unscaled(scaling.scaled(x)) == x);
        VERIFY_NEAR(std::log2(scaling.distance(Vector{0, -3e-9}, Vector{0, 0})), 0, 0.5);
    }
};

QTEST_APPLESS_MAIN(NumericTest)
#include "numeric_test.moc"
