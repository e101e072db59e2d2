#include <numbers>
#include <random>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/system.h"
#include "tests/support/near.h"

using namespace retrato;
using enum ModelFault;

namespace {

const std::string names =
    "\nx(0) = 2\ny' = 0\ny(0) = 3\nk = 5\nbeta_C = 7\nµ = 11\nϕ = 13\nf(u, v) = u - v\n";

double rateOf(const std::string& text) {
    const System system(parseModel(text));
    return system.rate()(system.start(), 0.5)[0];
}

Diagnostic errorOf(const std::string& text) {
    try {
        parseModel(text);
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    return {ModelFault{-1}};
}

std::string repeated(const std::string& piece, int count) {
    std::string text;
    for (int i = 0; i < count; ++i) text += piece;
    return text;
}

std::string randomExpression(std::mt19937& random, int depth) {
    const auto inner = [&] { return "(" + randomExpression(random, depth - 1) + ")"; };
    const char* leaves[] = {"x", "y", "k", "2", "0.5", "t"};
    const char* signs[] = {" + ", " - ", " * ", " / "};
    if (depth == 0) return leaves[random() % 6];
    const unsigned choice = random() % 7;
    if (choice < 4) return inner() + signs[choice] + inner();
    return choice == 4 ? "-" + inner() : choice == 5 ? inner() + "^2" : "sin" + inner();
}

}  // namespace

class LanguageTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void expressions() {
        const std::pair<std::string, double> cases[] = {{"-2^2", -4},
                                                        {"2^3^2", 512},
                                                        {"6/2 k", 15},
                                                        {"x**3", 8},
                                                        {"x² y⁻¹", 4.0 / 3},
                                                        {"xy^2", 18},
                                                        {"2x", 4},
                                                        {"x(1 - x)", -2},
                                                        {"(x)(y)", 6},
                                                        {"x^2y", 12},
                                                        {"−x × y · k", -30},
                                                        {"x – y", -1},
                                                        {"β_C + mu + φ", 31},
                                                        {"beta_Cxy", 42},
                                                        {"e^-x y", 3 * std::exp(-2)},
                                                        {"e^(-x)y", 3 * std::exp(-2)},
                                                        {"ye^x", 3 * std::exp(2)},
                                                        {"2pi", 2 * std::numbers::pi},
                                                        {"kt", 2.5},
                                                        {"k(t) x(t)", 10},
                                                        {"k(t - 1)", -2.5},
                                                        {"y(0) + 1", 4},
                                                        {"0,125", 0.125},
                                                        {"1,5e1 x", 30},
                                                        {"1234,567", 1234.567},
                                                        {"max(1,2)", 2},
                                                        {"f(7,5)", 2},
                                                        {"2E1", 20},
                                                        {"1e1x", 20},
                                                        {".5", 0.5},
                                                        {"100.000", 100},
                                                        {"sen(0) + tg(0) + cos(0)", 1},
                                                        {"log(e^2) + ln(1) + log10(1000)", 5},
                                                        {"mod(-1, 3)", 2},
                                                        {"step(0) + step(-1)", 1},
                                                        {"if(x < y, 1, 2)", 1},
                                                        {"if(3 ≤ x <= 9, 1, 2)", 2},
                                                        {"cbrt(-8)", -2},
                                                        {"k[x + y]", 25},
                                                        {"x\u00A0y", 6},
                                                        {"𝑥 𝑦", 6},
                                                        {"x * -y", -6},
                                                        {"x/y/2", 1.0 / 3},
                                                        {"ksin(0)", 0}};
        for (const auto& [expression, value] : cases)
            QVERIFY2(std::abs(rateOf("x' = " + expression + names) - value) < 1e-12, expression.c_str());
    }

    void leftSides() {
        for (const std::string left :
             {"x'", "x’", "x′", "x '", "x'(t)", "dx/dt", "dx(t) / dt", "x(t+1)", "x(t + 1)"})
            QCOMPARE(rateOf(left + " = 3 x\nx(0) = 2"), 6.0);
        for (const std::string left : {"x''", "x″", "x’’", "x”", "d²x/dt²", "d^2x/dt^2"}) {
            const System system(parseModel(left + " = -x - 2x' - dx/dt\nx(0) = 1\nx'(0) = 2"));
            QCOMPARE(system.model().variables[1].name, "x'");
            QCOMPARE(system.rate()(system.start()), (Vector{2, -7}));
        }
    }

    void keywordsAndConstantsCanBeNames() {
        QCOMPARE(rateOf("level' = total - e pi\ntotal = 7\ne = 2\nπ = 3\nlevel(0) = 1\nlevel in [0, 1]"),
                 1.0);
    }

    void refusals() {
        const std::pair<std::string, ModelFault> cases[] = {
            {"x' = 1/2x", Ambiguous},
            {"x' = e^-2t", Ambiguous},
            {"x' = 2 3", Ambiguous},
            {"x' = 1,000", Ambiguous},
            {"x' = 1/x(1 - x)", Ambiguous},
            {"x' = 2E+3x\nE = 1", Ambiguous},
            {"x' = pi\np = 1\ni = 1", Ambiguous},
            {"x' = abc\na = 1\nab = 1\nbc = 1\nc = 1", Ambiguous},
            {"x' = 1,000,000", BadNumber},
            {"x' = 1e999", BadNumber},
            {"x(t+1) = x(t-1)", Shifted},
            {"x(t+1) = N(t-1)\nN = 2x", Shifted},
            {"x' = sin + x", NeedsBrackets},
            {"x' = sink\nk = 1", NeedsBrackets},
            {"x' = sin(0,5)", WrongArguments},
            {"x' = (x", OpenBracket},
            {"x' = x)", Unexpected},
            {"x' = x +", MissingValue},
            {"x' =", MissingValue},
            {"x' = x @", BadCharacter},
            {"x' = sqr(x)", UnknownFunction},
            {"y' = x'\nx' = 1", DerivativeOnRight},
            {"x' = eq(x)", EquilibriumElsewhere},
            {"lyapunov x - x* ln(x)\nx' = 1", StarForEquilibrium},
            {"a = b\nb = a\nx' = a", Circular},
            {"f(u) = f(u)\nx' = 1", Circular},
            {"x(0) = x(0)\nx' = 1", CircularStart},
            {"t = 1\nx' = 1", Reserved},
            {"x in [0, 0,5]\nx' = 1", BadRange},
            {"x in [1, 1]\nx' = 1", EmptyRange},
            {"a = 1/0\nx' = a", NotFinite},
            {"x(0) = x\nx' = 1", NotConstant},
            {"y(0) = 1\nx' = 1", NotVariable},
            {"infectd x\nx' = 1", MisspeltKeyword},
            {"a = 1", NoEquations},
            {"S -> S : 1", FlowToItself},
            {"regions A\nx' = 1", RegionsNeedFlows},
            {"move A -> Z : 1\nregions A\n-> S : 1", UnknownRegion},
            {"preset \"a\": x = 1\nx' = 1", NotParameter},
            {"a = 1 \"rate\nx' = a", OpenQuote},
            {"S(0) = -1\nS -> : S", NegativeStart},
            {"axes x, x\nx' = 1", BadAxes},
            {"period 0\nx' = t", NotPositive}};
        for (const auto& [text, code] : cases) {
            const Diagnostic error = errorOf(text);
            QVERIFY2(error.code == Fault(code) && error.place.line == 1, text.c_str());
        }
        QVERIFY(errorOf("x' = 1\nx' = 2").code == Fault(Repeated));
        QVERIFY(errorOf("x' = 1\ny(t+1) = 2").code == Fault(MixedTime));
    }

    void errorsSayWhereAndWhat() {
        QVERIFY(errorOf("x' = y\ny' = −omegga x\nomega = 2") ==
                (Diagnostic{UndeclaredNear, {2, 7, 6}, {"omegga", "ω"}}));
        QCOMPARE(errorOf("x' = 1/2x").details, (std::vector<std::string>{"1/2x", "(1/2) x", "1/(2 x)"}));
        QCOMPARE(errorOf("x' = e^-2t").details, (std::vector<std::string>{"e^-2t", "e^(-2 t)", "e^(-2) t"}));
    }

    void warnings() {
        QVERIFY(parseModel("x' = e x")->warnings.at(0).code == Fault(ConstantE));
        QVERIFY(parseModel("x' = 100.000")->warnings.at(0).code == Fault(PointIsDecimal));
        QVERIFY(parseModel("x' = e^x + 4.299 + 0.100")->warnings.empty());
    }

    void textsAndPresets() {
        const ModelPtr model = parseModel(
            "title: Don’t panic # remark\ntitle[pt]: Calma\ntopic: planar\nx' = β₁ x\nmeaning x “size” [es] "
            "“tamaño”\n"
            "beta_1 = 0,6 in [0, 2] \"rate #1\" [pt] \"taxa\"\npreset \"A\" [pt] \"Á\": β_1 = 0,5, x(0) = 2 "
            "β_1, t in [0,9]\npreset \"B\":");
        QCOMPARE(model->title.text, "Don’t panic");
        QCOMPARE(model->title.in("pt"), "Calma");
        QCOMPARE(model->variables[0].meaning.in("es"), "tamaño");
        QCOMPARE(model->parameters[0].meaning.text, "rate #1");
        QVERIFY(model->presets[0].values == (Values{{{"β_1", 0.5}}, {{"x", 1}}, {{"t", {0, 9}}}}));
        QCOMPARE(model->presets.size(), 2U);
    }

    void limits() {
        QCOMPARE(rateOf("x' = " + repeated("(", 200) + "1" + repeated(")", 200)), 1.0);
        for (const std::string piece : {"(", "-", "2^", "2/", "sin("})
            QVERIFY2(errorOf("x' = " + repeated(piece, 5000) + "1").code == Fault(TooDeep), piece.c_str());
        QVERIFY(errorOf(std::string(mostModelBytes + 1, '#')).code == Fault(TooLong));
        std::string doubling = "x' = f60(x)\nf0(u) = sin(u) + u\n";
        for (int i = 0; i < 60; ++i)
            doubling += QString("f%1(u) = f%2(f%2(u))\n").arg(i + 1).arg(i).toStdString();
        QVERIFY(errorOf(doubling).code == Fault(TooLarge));
    }

    void longSumsAndChainsNeedNoStack() {
        QCOMPARE(rateOf("x(0) = 1\nx' = 0" + repeated(" + x", 50000)), 50000.0);
        std::string chain = "x' = a0\na20000 = x\n";
        for (int i = 0; i < 20000; ++i)
            chain += "a" + std::to_string(i) + " = a" + std::to_string(i + 1) + " + 1\n";
        QCOMPARE(rateOf(chain), 20000.0);
    }

    void printedTermsReadBackTheSame() {
        std::mt19937 random(7);
        for (int i = 0; i < 300; ++i) {
            const std::string text = "x' = " + randomExpression(random, 3) + names;
            const ModelPtr model = parseModel(text);
            const double value = rateOf(text);
            const auto gathered = toTerm(*model, model->graph, model->variables[0].rate);
            if (!std::isfinite(value) || !gathered) continue;
            for (const Term& term : {model->equations[0].right, *gathered})
                VERIFY_NEAR(rateOf("x' = " + toText(term) + names), value, 1e-9 * (1 + std::abs(value)));
        }
    }

    void likeTermsAreGathered() {
        const auto shown = [](const std::string& expression) {
            const ModelPtr model = parseModel("x' = " + expression + "\nN = x + y" + names);
            return toText(*toTerm(*model, model->graph, model->variables[0].rate));
        };
        QCOMPARE(shown("x k + k x - y + y"), "2 k x");
        QCOMPARE(shown("(x + 1)(x - 1) + 1"), "x^2");
        QCOMPARE(shown("x k / N / 3"), "k x / (3 N)");
    }
};

QTEST_APPLESS_MAIN(LanguageTest)
#include "language_test.moc"
