#include <random>

#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/expression/tape.h"
#include "core/numeric/linear_algebra.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// A random expression in two variables and time, and its value by plain recursion.
struct Sample {
    Expr expression;
    std::function<double(const Vector&, double)> value;
};

Sample randomSample(Graph& graph, std::mt19937& random, int depth, const std::vector<Op>& ops) {
    if (depth == 0) {
        const int leaf = static_cast<int>(random() % 4);
        const double number = static_cast<int>(random() % 13) / 2.0 - 2.75;
        if (leaf < 2) return {graph.variable(leaf), [leaf](const Vector& x, double) { return x[leaf]; }};
        if (leaf == 2) return {graph.time(), [](const Vector&, double t) { return t; }};
        return {graph.constant(number), [number](const Vector&, double) { return number; }};
    }
    const Op op = ops[random() % ops.size()];
    std::vector<Sample> parts;
    parts.reserve(3);
    for (int k = 0; k < 3; ++k)
        parts.push_back(randomSample(graph, random, k < arity(op) ? depth - 1 : 0, ops));
    return {graph.make(op, parts[0].expression, parts[1].expression, parts[2].expression),
            [=](const Vector& x, double t) {
                return apply(op, parts[0].value(x, t), parts[1].value(x, t), parts[2].value(x, t));
            }};
}

std::vector<Op> everyOp() {
    std::vector<Op> ops(12, Op::Multiply);
    ops.insert(ops.end(), 6, Op::Add);
    ops.insert(ops.end(), 6, Op::Subtract);
    for (int op = static_cast<int>(Op::Negate); op <= static_cast<int>(Op::Select); ++op)
        ops.push_back(Op(op));
    return ops;
}

double uniform(std::mt19937& random, double low, double high) {
    return std::uniform_real_distribution(low, high)(random);
}

Matrix matrixOf(int rows, const Vector& values) {
    Matrix result(rows, static_cast<int>(values.size()) / rows);
    result.values = values;
    return result;
}

}  // namespace

class ExpressionTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void tapesAgreeWithPlainRecursion() {
        std::mt19937 random(1);
        int compared = 0;
        for (int round = 0; round < 400; ++round) {
            Graph graph;
            const std::vector samples{randomSample(graph, random, 3, everyOp()),
                                      randomSample(graph, random, 2, everyOp())};
            const Function function(graph, std::vector{samples[0].expression, samples[1].expression}, 2);
            constexpr int count = 150;
            Vector xs(count), ys(count), first(count), second(count);
            for (int k = 0; k < count; ++k) xs[k] = uniform(random, -2, 2), ys[k] = uniform(random, -2, 2);
            const std::array<const double*, 2> in{xs.data(), ys.data()};
            const std::array<double*, 2> out{first.data(), second.data()};
            BlockEvaluator{function}(in.data(), 0.3, out.data(), count);
            for (int k = 0; k < count; k += 7) {
                const Vector x{xs[k], ys[k]};
                for (int row = 0; row < 2; ++row) {
                    const double want = samples[row].value(x, 0.3);
                    if (!std::isfinite(want)) continue;
                    VERIFY_NEAR(function(x, 0.3)[row], want, 1e-11 * (1 + std::abs(want)));
                    QCOMPARE(out[row][k], function(x, 0.3)[row]);
                    ++compared;
                }
            }
        }
        QVERIFY(compared > 10000);
    }

    void derivativesAgreeWithDifferences() {
        std::mt19937 random(2);
        int compared = 0;
        for (int round = 0; round < 3000; ++round) {
            Graph graph;
            const Function f(graph, std::vector{randomSample(graph, random, 3, everyOp()).expression}, 2);
            const Vector x{uniform(random, -2, 2), uniform(random, -2, 2)};
            const Vector v{0.6, -0.8};
            const auto slope = [&](double h) {
                return (f(moved(x, h, v), 0.3)[0] - f(moved(x, -h, v), 0.3)[0]) / (2 * h);
            };
            const double want = slope(1e-6);
            const bool smoothHere = std::abs(want - slope(1e-5)) < 1e-6 && std::abs(f(x, 0.3)[0]) < 1e3;
            const double got = (f.jacobianAt(x, 0.3) * v)[0];
            if (!smoothHere || !std::isfinite(got)) continue;
            VERIFY_NEAR(got, want, 1e-5 * (1 + std::abs(want)));
            VERIFY_NEAR(f.derivativesAlong(x, v, 0.3)[1][0], got, 1e-9 * (1 + std::abs(want)));
            ++compared;
        }
        QVERIFY(compared > 1500);
    }

    void intervalsEnclosePointValues() {
        std::mt19937 random(3);
        for (int round = 0; round < 4000; ++round) {
            Graph graph;
            const Function f(graph, std::vector{randomSample(graph, random, 3, everyOp()).expression}, 2);
            std::array<Interval, 2> box;
            for (Interval& side : box) {
                side.low = uniform(random, -4, 4);
                side.high = side.low + std::pow(10, uniform(random, -6, 1));
            }
            Interval bounds;
            IntervalEvaluator{f}(box.data(), {0.3, 0.3}, &bounds);
            for (int k = 0; k < 8; ++k) {
                const Vector x{k == 0 ? box[0].low : uniform(random, box[0].low, box[0].high),
                               k == 0 ? box[1].high : uniform(random, box[1].low, box[1].high)};
                const double value = f(x, 0.3)[0];
                // A division by an exact 0 is undefined for intervals, but carries on as ∞ for numbers.
                if (std::isfinite(value) && !bounds.empty())
                    QVERIFY2(bounds.contains(value), qPrintable(QString::number(round)));
                if (std::isnan(value) && std::isfinite(bounds.width())) QVERIFY(!bounds.continuous);
            }
        }
    }

    void aQuadraticFormAgreesWithItsTape() {
        std::mt19937 random(4);
        int compared = 0;
        for (int round = 0; round < 3000; ++round) {
            Graph graph;
            const std::vector ops{Op::Add,    Op::Subtract, Op::Multiply, Op::Multiply,
                                  Op::Divide, Op::Negate,   Op::Square};
            const Function f = Function(graph,
                                        std::vector{randomSample(graph, random, 3, ops).expression,
                                                    randomSample(graph, random, 2, ops).expression},
                                        2)
                                   .atTime(0.7);
            if (!f.tape().quadratic) continue;
            const Vector x{uniform(random, -2, 2), uniform(random, -2, 2)};
            const Lanes got = f.tape().quadratic->at<2>(Lanes::of(x.data(), 2));
            for (int k = 0; k < 2; ++k) VERIFY_NEAR(got[k], f(x)[k], 1e-12 * (1 + std::abs(got[k])));
            ++compared;
        }
        QVERIFY(compared > 300);
    }

    void higherDerivativesOfAnExponential() {
        Graph graph;
        const Function f(graph, std::vector{graph.make(Op::Exp, graph.variable(0))}, 1);
        const std::vector<Vector> orders = f.derivativesAlong({1}, {2});
        for (int k = 0; k < 4; ++k) VERIFY_NEAR(orders[k][0], std::exp(1) * std::pow(2, k), 1e-12);
    }

    void aConeTimesAVariableIsSmoothAtItsTip() {
        Graph g;
        const Expr x = g.variable(0);
        const Expr radius = g.make(Op::Sqrt, g.add(g.multiply(x, x), g.make(Op::Square, g.variable(1))));
        const Function f(g, std::vector{g.multiply(x, g.subtract(Graph::one, radius))}, 2);
        QCOMPARE(f.jacobianAt(Vector{0, 0}).values, (Vector{1, 0}));
    }

    void eigenvaluesKeepTheirDigitsAcrossScales() {
        const ComplexVector planar = eigenvalues(matrixOf(2, {-1e8, 1, 1, -2e-8}));
        VERIFY_NEAR(planar[0].real(), -1e-8, 1e-20);
        // The companion matrix of (λ + 1)(λ + 2)(λ + 3), with variables a million apart.
        const Eigensystem scaled = eigensystem(matrixOf(3, {0, 1e6, 0, 0, 0, 1e6, -6e-12, -11e-6, -6}));
        for (int k = 0; k < 3; ++k) VERIFY_NEAR(std::abs(scaled.values[k] + (k + 1.0)), 0, 1e-10);
        VERIFY_NEAR((scaled.vectors[0][1] / scaled.vectors[0][0]).real(), -1e-6, 1e-15);
    }

    void denseAndSparseSolversSolveAChain() {
        for (const int size : {5, 200}) {
            std::vector<Entry> pattern;
            for (int k = 1; k < size; ++k) pattern.push_back({k, k - 1});
            LinearSolver solver(size, pattern);
            QVERIFY(solver.factor(Vector(size - 1, -1), 1));
            Vector b(size, 1);
            solver.solveInPlace(b);
            VERIFY_NEAR(b.back(), size, 1e-9);
            QVERIFY(!solver.factor(Vector(size - 1, -1), 0));
        }
    }
};

QTEST_APPLESS_MAIN(ExpressionTest)
#include "expression_test.moc"
