#include "core/model/system.h"

#include "core/model/edit.h"
#include "core/model/faults.h"
#include "core/model/totals.h"
#include "tests/support/near.h"

using namespace retrato;
using Names = std::vector<std::string>;

namespace {

const std::string sir = "S -> I : β S I\nI -> R : γ I\ninfected I\nβ = 2\nγ = 1/2\n";
const std::string cities =
    "S -> I : β S I / N\nI -> S : I\nN = S + I\nβ = 2 in [0, 9]\nregions A, Rio de Janeiro, C\n";

Names totalsOf(const std::string& text) {
    const ModelPtr model = parseModel(text);
    Names sums;
    for (const Total& total : model->totals) sums.push_back(sumText(*model, total));
    return sums;
}

template <class Action>
bool fails(ModelFault code, const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.diagnostic().code == Fault(code);
    }
    return false;
}

}  // namespace

class SystemTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void remainders() {
        const auto start = [](const std::string& lines) {
            return System(parseModel(sir + "total S + I + R = 8\n" + lines)).start();
        };
        QCOMPARE(start("I(0) = 1"), (Vector{7, 1, 0}));
        QCOMPARE(start("S(0) = 5"), (Vector{5, 0, 3}));
        QCOMPARE(start("S(0) = 5\nR(0) = β"), (Vector{5, 1, 2}));
        QVERIFY(fails(ModelFault::TotalMissed, [&] { start("S(0) = 5\nI(0) = 4"); }));
        QVERIFY(fails(ModelFault::TotalMissed, [&] { start("S(0) = 1\nI(0) = 1\nR(0) = 1"); }));
    }

    void startingValuesInExpressionsFollowTheUser() {
        const ModelPtr model =
            parseModel(sir + "total S + I + R = N\nN = S(0) + I(0) + R(0)\nS(0) = 9\nI(0) = 1");
        QCOMPARE(System(model, {.starts = {{"S", 19}}}).levels(), Vector{20});
        const System growth(parseModel("x' = k\nk = a x(0)\na = 2\nx(0) = 3 a"));
        QCOMPARE(growth.compile(ratesOf(growth.model()), {0})(Vector{0, 5}), Vector{75});
        QCOMPARE(growth.startFunction({1})(Vector{4}), Vector{4});
    }

    void aTotalMayHoldOnlyOnItsPlane() {
        const ModelPtr model =
            parseModel(sir + "-> S : b\nS -> : S\nI -> : I\nR -> : R\nb = 3\ntotal S + I + R = 3");
        QVERIFY(!model->totals[0].always);
        QVERIFY(fails(ModelFault::TotalNotKept, [&] { System(model, {.parameters = {{"b", 3.001}}}); }));
        for (const std::string leak :
             {"1e-9 I", "step(t - 40) step(40.1 - t)", "max(0, I - 0.99)", "exp(-900 (t - 20)^2)"}) {
            QVERIFY(fails(ModelFault::TotalNotKept,
                          [&] { parseModel(sir + "total S + I + R = 1\nI -> : " + leak); }));
            QVERIFY(totalsOf(sir + "I -> : " + leak).empty());
        }
    }

    void conservedSumsAreFound() {
        QCOMPARE(totalsOf(sir), Names{"S + I + R"});
        QCOMPARE(totalsOf(sir + "u -> v : u I\nv -> u : v"), (Names{"S + I + R", "u + v"}));
        QCOMPARE(totalsOf(sir + "-> S : μ (S + I + R)\nS -> : μ S\nI -> : μ I\nR -> : μ R\nμ = 1e-6"),
                 Names{"S + I + R"});
        QCOMPARE(totalsOf("a' = -0.04 a + 1e4 b c\nb' = 0.04 a - 1e4 b c - 3e7 b^2\nc' = 3e7 b^2"),
                 Names{"a + b + c"});
        QCOMPARE(totalsOf("a' = 2b - 2a^2\nb' = a^2 - b\nc' = -c"), Names{"a + 2 b"});
        QCOMPARE(totalsOf("x(t+1) = x - x y\ny(t+1) = x y + y/2\nz(t+1) = z + y/2"), Names{"x + y + z"});
        QCOMPARE(totalsOf("S' = C - S E\nE' = 3C - S E\nC' = S E - 3C\nP' = 2C").size(), 2U);
        QVERIFY(totalsOf("S -> I : S I\nI -> S : I").empty());
        QVERIFY(totalsOf("a' = 1\nb' = -1\nc' = 0").empty());
        QVERIFY(totalsOf(sir + "I -> : d I\nd = 0").empty());
    }

    void onlyTheAnalysisNeedsALevel() {
        const System system(parseModel(sir));
        QCOMPARE(system.rate()(Vector{1, 1, 0}), (Vector{-2, 1.5, 0.5}));
        QVERIFY(fails(ModelFault::NeedsLevel, [&] { system.reduced(); }));
    }

    void reduction() {
        const System system(parseModel(sir + "total S + I + R = N\nN = 8\nI(0) = 1"), {.axes = {"S", "R"}});
        QCOMPARE(system.reduced().kept, (std::vector{0, 2}));
        QCOMPARE(system.reduced().rate(Vector{4, 3}), (Vector{-8, 0.5}));
        QCOMPARE(system.reduced({2}).lift(Vector{4, 3, 10}), (Vector{4, 3, 3}));
        QCOMPARE(*system.range(1), (Range{0, 8}));
        QCOMPARE(system.stateWith({{"R", 2}}), (Vector{6, 0, 2}));
        QVERIFY(fails(ModelFault::TotalMissed, [&] { system.stateWith({{"S", 5}, {"I", 5}}); }));
    }

    void anEmptySourceHasNoFlow() {
        for (const std::string rate : {"S I / N", "S (I / N)", "2 / N * S * I", "λ S", "S I N^-1"}) {
            const System system(parseModel("S -> I : " + rate + "\nN = S + I\nλ = 2 / N"));
            QCOMPARE(system.rate()(Vector{0, 0}), (Vector{0, 0}));
        }
    }

    void regions() {
        const System system(parseModel(cities + "β[C] = 4\nS(0) = 3\nI(0) = 1\nS[A](0) = 1\nmove A -> Rio de "
                                                "Janeiro : m\nm = 5\nmove A -> C : 0"),
                            {.parameters = {{"travel", 2}}});
        const Model& model = system.model();
        QCOMPARE(model.variables[3].name, "I[Rio de Janeiro]");
        QCOMPARE(system.rate()(system.start()), (Vector{-10, -10, 9.5, 10.5, -2, 2}));
        QCOMPARE(model.moves.size(), 1U);
        QCOMPARE(system.levels(), (Vector{6, 4}));
        QCOMPARE(model.parameters[model.parameterIndex("beta[C]")].range, (Range{0, 9}));
        Graph graph = model.graph;
        const Expr sum = parseStateFunction(model, graph, "I + S[C]").value;
        QCOMPARE(system.compile(graph, {&sum, 1})(system.start()), Vector{6});
    }

    void aPresetMayGiveARegionItsOwnValue() {
        const ModelPtr model = parseModel("-> S : b\nb = 1\nregions A, B\npreset \"p\": b[B] = 5");
        const auto rates = [&](const Values& values) { return System(model, values).rate()(Vector{0, 0}); };
        QCOMPARE(rates({.parameters = {{"b", 2}}}), (Vector{2, 2}));
        QCOMPARE(rates(model->presets[0].values), (Vector{1, 5}));
    }

    void aDeclaredTotalIsEachRegions() {
        const System system(parseModel(cities + "total S + I = 4\nI[A](0) = 1\nmove A -> C : 1"));
        QCOMPARE(system.start(), (Vector{3, 1, 4, 0, 4, 0}));
        QCOMPARE(system.levels(), (Vector{8, 4}));
    }

    void editsKeepTheUsersText() {
        const std::string text = "x' = -beta x  # decay\nbeta  = 1/7 \"rate\"  # β\ng = 1/3 in [0, 1]\n";
        QCOMPARE(
            writeValues(
                text, {{{"β", 2}, {"g", 1.0 / 3}, {"gone", 1}}, {{"x", 4}}, {{"β", {0, 5}}, {"g", {0, 2}}}}),
            "x' = -beta x  # decay\nbeta  = 2 in [0, 5] \"rate\"  # β\ng = 1/3 in [0, 2]\nx(0) = 4\n");
        QCOMPARE(addParameter("x' = k x", "k", 1), "x' = k x\nk = 1\n");
    }

    void editsOfRegions() {
        std::string text = addRegion(addRegion("-> S : b\nb = 1\n", "A"), "B");
        text =
            writeValues(setMoves(text, {{"A", "B", "0.5"}, {"B", "A", "b"}}), {{{"b[B]", 2}}, {{"S[B]", 3}}});
        QCOMPARE(
            text,
            "-> S : b\nregions A, B\nmove A -> B : 0.5\nmove B -> A : b\nb = 1\nb[B] = 2\nS[B](0) = 3\n");
        QCOMPARE(parseModel(setMoves(text, {{"A", "B", ""}}))->moves.size(), 1U);
        QCOMPARE(parseModel(removeOwnValue(text, "b[B]"))->parameterIndex("b[B]"), -1);
        text = removeRegion(text + "preset \"p\": b[B] = 1, travel = 0, S[B](0) = 1\n", "B");
        QCOMPARE(text, "-> S : b\nregions A\nb = 1\npreset \"p\": travel = 0\n");
        QCOMPARE(parseModel(text)->size(), 1);
    }
};

QTEST_APPLESS_MAIN(SystemTest)
#include "system_test.moc"
