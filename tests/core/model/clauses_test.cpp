#include "core/model/faults.h"
#include "core/model/system.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

System clausesOf(const std::string& text) { return System(parseModel(text)); }

const std::string plainSir = "S -> I : 2 S I\nI -> R : I\nS(0) = 0.9; I(0) = 0.1\n";
const std::string twoGroups =
    "groups young, old\nS -> I : S mix(C, I/N)\nI -> R : I\nN = S + I + R\nC = [[6, 1], [2, 3]]\n"
    "S(0) = 9; I(0) = 1\n";

}  // namespace

class ClausesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void groupsOfTwoCompartmentsOpenOnTheirInfected() {
        const System system(
            parseModel("groups a, b, c\nS -> I : S mix(C, I)\nI -> S : I\ninfected I\n"
                       "C = [[3, 1, 1], [1, 2, 1], [1, 1, 2]]\nS(0) = 0.9; I(0) = 0.1"));
        QCOMPARE(system.axes(), (std::vector<std::string>{"I[a]", "I[b]"}));
    }

    void resetsUseTheStateBeforeTheEvent() {
        const System system = clausesOf("x' = 1; y' = 0; z' = x\nwhen x > a: x = y, y = x\na = 2");
        const CompiledEvent& event = system.events().at(0);
        QCOMPARE(event.reset(Vector{1, 2, 3}), (Vector{2, 1, 3}));
        QCOMPARE(event.trigger(Vector{5, 0, 0}), Vector{3});
        QVERIFY(!event.holds(0));
    }

    void conditionsHoldWhereTheirFormulasDo() {
        for (const std::string condition :
             {"x > y", "x <= y", "x > 0 and y < 1", "x > 1 or y > 1", "not x > y", "0 < x < 2",
              "not (x > 1 or y < 0) and x > -1", "(x ≥ 1)"}) {
            const System system =
                clausesOf("x' = (" + condition + ")\ny' = 0\nwhen " + condition + ": x = 0");
            const CompiledEvent& event = system.events().at(0);
            for (const double x : {-1.5, -0.5, 0.5, 1.5, 2.5})
                for (const double y : {-0.5, 0.5, 1.5})
                    QVERIFY2(
                        event.holds(event.trigger(Vector{x, y})[0]) == (system.rate()(Vector{x, y})[0] != 0),
                        condition.c_str());
        }
        QCOMPARE(clausesOf("x' = cos t\nwhen x = 0.5: x = 0").events().size(), 2);
    }

    void timesAndPeriodsAreNumbers() {
        const System system =
            clausesOf("x' = -x\nat t = 3, 2T: x = 1\nevery T: x = x + 1\nT = 4; at 0,5: x = 0");
        Vector times;
        for (const CompiledEvent& event : system.events()) times.push_back(event.time);
        QCOMPARE(times, (Vector{3, 8, 4, 0.5}));
        QVERIFY(system.events()[2].kind == Event::Kind::Every);
        QVERIFY(system.model().parameters[0].range.low > 0);
    }

    void aSemicolonGoesOnWithAnEventOnlyForAVariable() {
        const System system = clausesOf("x'' = -g; when x < 0: x = 0; x' = -k x'; k = 0.5; g = 1; x(0) = 1");
        QCOMPARE(system.events().at(0).reset(Vector{-1, -4}), (Vector{0, 2}));
        QCOMPARE(system.parameters(), (Vector{0.5, 1}));
    }

    void totalsAreThoseThatEventsAndDelaysKeep() {
        QCOMPARE(parseModel(plainSir + "every 1: S = S/2")->totals.size(), 0);
        QCOMPARE(parseModel(plainSir + "every 1: S = S/2, R = R + S/2")->totals.size(), 1);
        QCOMPARE(parseModel("x' = -x y; y' = x(t - 1) y(t - 1) - y; z' = y; x(0) = 1")->totals.size(), 0);
        QCOMPARE(parseModel("S -> I : S I(t - 1)\nI -> R : I\nS(0) = 1")->totals.size(), 1);
    }

    void delayedValuesAreFurtherInputs() {
        const System system = clausesOf("x' = x(t - τ)^2 - x + y(t - 1) x(t - τ)\ny' = 0\nτ = 2");
        QCOMPARE(system.delays(), (Vector{2, 1}));
        QCOMPARE(system.delayedRate()(Vector{1, 0, 3, 5})[0], 23);
        QCOMPARE(system.rate()(Vector{3, 5})[0], 21);
        QVERIFY(system.hasDelays() && !system.dependsOnTime());
        QVERIFY(!clausesOf("x' = -x(t - τ); τ = 0").hasDelays());
    }

    void aDefinitionIsDelayedWhole() {
        const System system = clausesOf("x' = N(t - 1)^2\nN = t x(t - 2)");
        QCOMPARE(system.delays(), (Vector{2, 3}));
        QCOMPARE(system.delayedRate()(Vector{0, 0, 5}, 3)[0], 100);
        const System product = clausesOf("x' = N(t - 1)^2\nN = 2 x(0); x(0) = 3");
        QCOMPARE(product.rate()(Vector{0}, 3)[0], 24);
    }

    void thePastIsTheStartUnlessItIsGiven() {
        const System system = clausesOf("x' = y(t - 1); y' = x(t - 1); history x = 2 + t");
        QCOMPARE(system.history()(Vector{7, 8}, -1), (Vector{1, 8}));
        QCOMPARE(system.start(), (Vector{2, 0}));
    }

    void noiseIsSharedOnlyByName() {
        QCOMPARE(parseModel(plainSir + "noise S = 1, I = 2")->noises.size(), 2);
        QCOMPARE(parseModel(plainSir + "noise W: S = -S I, I = S I")->noises.at(0).amplitudes.size(), 2);
    }

    void mixSumsOverTheGroups() {
        const System system = clausesOf(twoGroups + "every 2: S[old] = 0\nat 1: I = I[old]");
        const Vector state{3, 1, 0, 1, 1, 0};
        QCOMPARE(system.rate()(state)[0], -3 * (6 * 0.25 + 1 * 0.5));
        QCOMPARE(system.rate()(state)[3], -(2 * 0.25 + 3 * 0.5));
        QVERIFY(system.model().grouped && system.model().matrices.at(0).contacts);
        QCOMPARE(system.events().size(), 2);
        QCOMPARE(system.events()[0].reset(state), (Vector{3, 1, 0, 0, 1, 0}));
    }

    void tablesJoinTheirPointsByLines() {
        const System system = clausesOf(
            "x' = f(t); y' = g(t)\ntable f = 1, 4, -2 in [0, 4]\ntable g(u) = a u^2 in [0, 4] at 3 points\na "
            "= 1");
        for (const auto& [t, f, g] :
             {std::tuple(-2.0, -2.0, -4.0), {1, 2.5, 2}, {2, 4, 4}, {3, 1, 10}, {5, -5, 22}})
            QCOMPARE(system.rate()(Vector{0, 0}, t), (Vector{f, g}));
    }

    void theNewWordsAreStillNames() {
        for (const std::string word : {"when", "at", "every", "noise", "groups", "mix", "history", "table"}) {
            const std::string start = "\n" + word + "(0) = 2\n" + word + " in [0, 3]";
            QCOMPARE(clausesOf(word + "' = -" + word + start).rate()(Vector{2})[0], -2);
            QCOMPARE(clausesOf(word + "(t) -> B : 3 " + word + start).rate()(Vector{2, 0})[0], -6);
            QCOMPARE(clausesOf("x' = " + word + " x\n" + word + " = 4").rate()(Vector{2})[0], 8);
            QCOMPARE(clausesOf("x' = " + word + "(x, 1)\n" + word + "(u, v) = u - v").rate()(Vector{3})[0],
                     2);
        }
        QCOMPARE(clausesOf("x' = mix(1 - x); m = 2; i = 3").rate()(Vector{2})[0], -12);
    }

    void mistakesAreNamed() {
        using enum ModelFault;
        const std::vector<std::pair<std::string, ModelFault>> cases{
            {"x' = 1\nwhen x > 1 x = 0", BadForm},
            {"x' = 1\nwhen x > 1:", MissingValue},
            {"x' = 1\nwhen x: x = 0", BadCondition},
            {"x' = 1\nwhen x != 1: x = 0", BadCondition},
            {"x' = 1\nwhen x > 1: y = 0", NotVariable},
            {"x' = 1\nwhen x > 1: x = 0, x = 1", Repeated},
            {"x' = a; a = 1\nat t = 1: a = 0", ResetOfParameter},
            {"x' = 1\nat x = 1: x = 0", BadForm},
            {"x' = 1\nevery x: x = 0", NotConstant},
            {"x' = 1\nevery 0: x = 0", NotPositive},
            {"x(t+1) = x\nevery 2: x = 0", NotInMap},
            {"x' = x(t + 1)", NegativeDelay},
            {"x' = x(t - x)", BadDelay},
            {"x' = x(t - t/2)", BadDelay},
            {"x' = 1\nwhen x(t - 1) > 1: x = 0", DelayElsewhere},
            {"x' = N; N = x(t - 1)\nlyapunov N^2", DelayElsewhere},
            {"x' = 1\nhistory x = x", BadForm},
            {plainSir + "total S + I + R = 1\nevery 1: S = S/2", EventBreaksTotal},
            {"S -> I : mix(C, I)\nC = [[1, 2], [3, 4]]", BadMix},
            {twoGroups + "groups third", MixSize},
            {twoGroups + "regions A", GroupsAndRegions},
            {twoGroups + "S[child](0) = 1", UnknownGroup},
            {"groups a, b\nx' = 1", GroupsNeedFlows},
            {"x' = f(t)\ntable f = 1 in [0, 1]", BadTable},
            {"x' = f(t)\ntable f = 1, x in [0, 1]", BadTable}};
        for (const auto& [text, code] : cases) {
            std::optional<Diagnostic> fault;
            try {
                parseModel(text);
            } catch (const InputError& error) {
                fault = error.diagnostic();
            }
            QVERIFY2(fault && fault->code == Fault(code) && fault->place.line > 0, text.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(ClausesTest)
#include "clauses_test.moc"
