#include <QTest>
#include <random>

#include "core/expression/factors.h"
#include "core/model/system.h"
#include "core/model/to_term.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

ModelPtr modelWith(const std::string& rate) {
    return parseModel("x' = " + rate + "\ny' = 0\na = 3\nb = 2\nc = 0.5\nx(0) = 0.7\ny(0) = 1.9");
}

QString factored(const std::string& expression) {
    const ModelPtr model = modelWith(expression);
    Graph graph = model->graph;
    const Ratio ratio = Algebra(graph).ratioOf(model->variables[0].rate);
    return QString::fromStdString(toText(toTerm(*model, graph, ratio)));
}

double valueAtStart(const std::string& expression) {
    const System system(modelWith(expression));
    return system.rate()(system.start())[0];
}

std::string randomRatio(std::mt19937& random, int depth) {
    const char* leaves[] = {"x", "y", "a", "b", "2", "0.3", "sin(x)"};
    const char* signs[] = {" + ", " - ", " * ", " * ", " / "};
    if (depth == 0) return leaves[random() % 7];
    const std::string left = randomRatio(random, depth - 1);
    const std::string sign = signs[random() % 5];
    return "(" + left + sign + randomRatio(random, depth - 1) + ")";
}

}  // namespace

class AlgebraTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void factorsAsATextbookDoes() {
        QCOMPARE(factored("a x - b x + a y - b y"), "(a - b) (x + y)");
        QCOMPARE(factored("1 - b/a"), "(a - b) / a");
        QCOMPARE(factored("1/x - 1/(x + 1)"), "1 / (x (1 + x))");
        QCOMPARE(factored("(x y + y^2)/(x + y)"), "y");
        QCOMPARE(factored("a/(2 x + 1)/3"), "a / (3 (1 + 2 x))");
        QCOMPARE(factored("0.3 x - 0.1 x - 0.2 x + sin(x + x) - sin(2 x)"), "0");
    }

    void keepsTheValue() {
        std::mt19937 random(5);
        int compared = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const std::string text = "x + " + randomRatio(random, 3);
            if (!std::isfinite(valueAtStart(text))) continue;
            try {
                const std::string shown = factored(text).toStdString();
                VERIFY_NEAR(valueAtStart(shown), valueAtStart(text),
                            1e-8 * (1 + std::abs(valueAtStart(text))));
                ++compared;
            } catch (const NoShortForm&) {
                continue;  // It divides by 0.
            }
        }
        QVERIFY(compared > 150);
    }

    void givesUpOnWhatIsTooLong() {
        std::string product = "1";
        for (int k = 1; k < 30; ++k) product += " (sin(" + std::to_string(k) + " x) + 1)";
        QVERIFY_THROWS_EXCEPTION(NoShortForm, factored(product + " + y"));
    }

    void splittingCancelsNoZero() {
        const ModelPtr model = modelWith("x^3 y / (x + 1) - a x / (x + 1)");
        Graph graph = model->graph;
        const std::vector<Expr> factors = vanishingFactors(graph, model->variables[0].rate);
        QCOMPARE(factors.size(), 2);
        QCOMPARE(factors[0], graph.variable(0));
        QCOMPARE(toText(toTerm(*model, graph, factors[1]).value()), "x^2 y - a");
    }
};

QTEST_APPLESS_MAIN(AlgebraTest)
#include "algebra_test.moc"
