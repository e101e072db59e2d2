#include "core/symbolic/working.h"

#include <QTest>
#include <random>

#include "core/epidemic/symbolic.h"
#include "core/numeric/linear_algebra.h"
#include "core/solve/orbit.h"
#include "core/symbolic/first_integral.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// Semicolons stand for line breaks.
System systemOf(std::string text) {
    std::ranges::replace(text, ';', '\n');
    return System(parseModel(text));
}

/// Reads a formula back as a user would.
double printedValue(const System& system, const Term& formula, const Vector& state = {}, double t = 0) {
    Graph graph = system.model().graph;
    const Expr e = parseStateFunction(system.model(), graph, toText(formula)).value;
    return system.compile(graph, {&e, 1})(state.empty() ? system.start() : state, t).front();
}

std::string wordsFor(const Inequalities& conditions) {
    std::string words = conditions.critical      ? "critical"
                        : conditions.never       ? "never"
                        : conditions.all.empty() ? "always"
                                                 : "";
    for (const Inequality& one : conditions.all)
        words += (words.empty() ? "" : " and ") + toText(one.statement.value());
    return words;
}

/// Each feasible equilibrium as "its first variable | where it exists | where it is stable".
QStringList blackboardOf(const std::string& text) {
    const System system = systemOf(text);
    std::optional<ThresholdFormula> r0;
    if (const auto found = symbolicR0(system.modelPtr()))
        r0 = {found->graph, found->expression, found->formula};
    QStringList lines;
    for (const SymbolicEquilibrium& point : workingOf(system, r0).equilibria) {
        if (point.existence.never) continue;
        lines << QString::fromStdString(toText(point.state.begin()->second.shortest) + " | " +
                                        wordsFor(point.existence) + " | " +
                                        (point.stability ? wordsFor(*point.stability) : "?"));
    }
    lines.sort();
    return lines;
}

}  // namespace

class WorkingTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void readsAsInATextbook() {
        QCOMPARE(
            blackboardOf("x' = r x - x^3; r = 1"),
            (QStringList{"-sqrt(r) | r > 0 | always", "0 | always | r < 0", "sqrt(r) | r > 0 | always"}));
        QCOMPARE(blackboardOf("x' = a - (b + 1) x + x^2 y; y' = b x - x^2 y; a = 1; b = 3"),
                 QStringList{"a | always | 1 + a^2 > b"});
        QCOMPARE(blackboardOf("x(t+1) = r x (1 - x); r = 2 in [0, 4]; x in [0, 1]"),
                 (QStringList{"(r - 1) / r | r > 1 | r < 3", "0 | always | r < 1"}));
        QCOMPARE(blackboardOf("x' = y; y' = b - sin(x) - c y; b = 0.5; c = 0.3"),
                 (QStringList{"asin(b) | b < 1 | always", "π - asin(b) | b < 1 | never"}));
        QCOMPARE(blackboardOf("-> S : μ; S -> E : β S I; E -> I : σ E; I -> : γ I; S -> : μ S; E -> : μ E; "
                              "infected E, I; β = 1; σ = 0.5; γ = 0.3; μ = 0.1"),
                 (QStringList{"1 / R_0 | R_0 > 1 | always", "1 | always | R_0 < 1"}));
    }

    void claimsNothingThatLinearisationCannotShow() {
        QCOMPARE(blackboardOf("x' = -y - x^3; y' = x").first(), "0 | always | critical");
        QCOMPARE(blackboardOf("x' = y; y' = -x - 0.2 y + 3 abs(y)"), QStringList{"0 | always | ?"});
        QVERIFY(!workingOf(systemOf("x' = cos(x) - x")).equilibria.at(0).free.empty());
    }

    void aThresholdThatIsMetExactlyIsNotPassed() {
        const System system = systemOf("x' = (a - b - c) x; a = 0.8; b = 0.7; c = 0.1");
        const Working working = workingOf(system);
        const Inequality& condition = working.equilibria.at(0).stability.value().all.at(0);
        QCOMPARE(holds(working, condition, system), std::optional(false));
        QCOMPARE(presentValue(working.graph, condition.margin, system), std::optional(0.0));
        QCOMPARE(holds(working, condition, system.withParameter(0, 0.79)), std::optional(true));
    }

    void printedFormulasHoldForRandomSystems() {
        const char* terms[] = {"1", "x", "y", "a x", "b y", "x y", "a x^2", "2 y^2", "b", "x/(1 + x)"};
        std::mt19937 random(9);
        int checked = 0;
        for (int trial = 0; trial < 40; ++trial) {
            std::string text = "a = 0.7; b = 1.3";
            for (const char* start : {"; x' = x (0", "; y' = (0"}) {
                text += start;
                for (int k = 0; k < 3; ++k)
                    (text += random() % 2 == 0 ? " + " : " - ") += terms[random() % 10];
                text += ")";
            }
            const Working working = workingOf(systemOf(text));
            const System other = systemOf(text).withParameter(0, 1.9).withParameter(1, 0.37);
            for (const SymbolicEquilibrium& point : working.equilibria) {
                if (!point.free.empty() || !point.trace || !point.determinant || !point.stability) continue;
                const Vector state{printedValue(other, point.state.at(0).plain),
                                   printedValue(other, point.state.at(1).plain)};
                if (!allFinite(state)) continue;
                const Matrix jacobian = other.rate().jacobianAt(state);
                const double size = 1 + maxNorm(jacobian.values);
                QVERIFY2(maxNorm(other.rate()(state)) < 1e-8 * size, text.c_str());
                VERIFY_NEAR(printedValue(other, point.trace->plain), trace(jacobian), 1e-8 * size);
                VERIFY_NEAR(printedValue(other, point.determinant->plain), determinant(jacobian),
                            1e-8 * size * size);
                const auto met = [&](const Inequality& one) { return holds(working, one, other) == true; };
                const bool stable = trace(jacobian) < -1e-9 && determinant(jacobian) > 1e-9;
                QVERIFY2(
                    stable == (!point.stability->never && std::ranges::all_of(point.stability->all, met)),
                    text.c_str());
                ++checked;
            }
        }
        QVERIFY(checked > 40);
    }

    void firstIntegralsAreKeptAlongOrbits() {
        for (const char* text :
             {"x' = y; y' = -k sin(x); k = 2", "x' = a x - b x y; y' = -c y + x y; a = 1; b = 0.5; c = 0.75",
              "x' = y + x^2 - y^2; y' = -x - 2 x y", "x' = -y - x^2; y' = x", "x' = y; y' = -x - x abs(x)",
              "x' = y; y' = exp(-2 x) - exp(-x)", "x' = y; y' = -x/sqrt(1 + x^2)",
              "x' = y; y' = -1/(x^2 + 4)", "x' = x (1 - y); y' = y (x/(1 + x) - 0.3)",
              "x' = x (1 - x - 2 y); y' = y (2 x + y - 1)", "x' = y; y' = -sin(x) - c y; c = 0",
              "x' = a y z; y' = -2 x z; z' = x y; a = 3; z(0) = 1",
              "x -> E : 2 x y; E -> y : E; y -> R : y; infected E, y; R(0) = 0.5"}) {
            const System system = systemOf(text + std::string("; x(0) = 0.3; y(0) = 0.2"));
            const std::optional<FirstIntegral> found = firstIntegralOf(system);
            QVERIFY2(found && firstIntegral(system.reduced().rate), text);
            const Vector end = solveOrbit(system, system.start(), 0, 1.5).endState();
            const double level = printedValue(system, found->form.plain);
            VERIFY_NEAR(printedValue(system, found->form.plain, end), level, 1e-6);
            QVERIFY(std::abs(printedValue(system, found->form.plain, moved(end, 0.3, end)) - level) > 1e-4);
        }
    }

    void frictionHasNoFirstIntegral() {
        for (const char* text :
             {"x' = y; y' = -x - 0.5 sign(y)", "x' = y; y' = -x - 0.1 y", "x' = y; y' = (1 - x^2) y - x"})
            QVERIFY2(!firstIntegralOf(systemOf(text)), text);
    }

    void generalSolutionsSolveTheSystem() {
        for (const char* text : {"x' = x + y; y' = x", "x' = 2 x - y; y' = x + 3 y + 1",
                                 "x' = y - x; y' = -y", "x' = -x; y' = x - y", "x' = 2 x; y' = 2 y",
                                 "x' = y - x; y' = x - y", "x(t+1) = y; y(t+1) = x + y",
                                 "x(t+1) = x - y; y(t+1) = x + y", "x(t+1) = 2 x + y; y(t+1) = 2 y"}) {
            const System system = systemOf(text);
            const GeneralSolution solution = generalSolutionOf(system).value();
            Matrix starts(2, 2);
            for (const int k : {0, 1}) {
                const auto at = [&](double t) {
                    Vector state;
                    for (const int i : {0, 1}) {
                        const double mode = printedValue(system, solution.modes[k].factor, {}, t) *
                                            printedValue(system, solution.modes[k].vector[i], {}, t);
                        starts(i, k) = t == 0 ? mode : starts(i, k);
                        state.push_back(mode + (solution.equilibrium
                                                    ? printedValue(system, (*solution.equilibrium)[i])
                                                    : 0));
                    }
                    return state;
                };
                QVERIFY2(maxNorm(moved(solveOrbit(system, at(0), 0, 2).endState(), -1, at(2))) <
                             1e-6 * maxNorm(at(2)),
                         text);
            }
            QVERIFY(std::abs(determinant(starts)) > 0.1);
        }
    }
};

QTEST_APPLESS_MAIN(WorkingTest)
#include "working_test.moc"
