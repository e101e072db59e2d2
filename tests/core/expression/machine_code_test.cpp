#include <array>
#include <bit>
#include "core/expression/evaluator.h"
#include "tests/support/near.h"

using namespace retrato;

class MachineCodeTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// An evaluator interprets its first calls, and turns to machine code later.
    void randomTapesGiveTheSameBitsEitherWay() {
        constexpr std::array ops{Op::Add,    Op::Subtract, Op::Multiply, Op::Multiply, Op::Add,
                                 Op::Divide, Op::Share,    Op::Negate,   Op::Square,   Op::Sqrt,
                                 Op::Tanh,   Op::Min,      Op::Select,   Op::Power};
        std::mt19937 random(5);
        for (int trial = 0; trial < 300; ++trial) {
            Graph graph;
            const int inputs = 1 + trial % 23;
            std::vector<Expr> nodes{graph.time(), graph.constant(4), graph.constant(-0.7)};
            for (int i = 0; i < inputs; ++i) nodes.push_back(graph.variable(i));
            const auto any = [&] { return nodes[random() % nodes.size()]; };
            for (int k = 0; k < 5 + trial; ++k) {
                const Op op = ops[random() % ops.size()];
                const std::array operands{any(), op == Op::Power ? nodes[1] : any(), any()};
                nodes.push_back(graph.make(op, operands[0], arity(op) > 1 ? operands[1] : -1,
                                           arity(op) > 2 ? operands[2] : -1));
            }
            std::vector<Expr> outputs(1 + trial % 19);
            std::ranges::generate(outputs, any);
            Vector x(inputs);
            for (double& value : x)
                value = random() % 5 == 0 ? 0 : std::uniform_real_distribution(-1.0, 2.0)(random);
            Evaluator evaluate(Function(graph, outputs, inputs));
            Vector first(outputs.size());
            Vector later(outputs.size());
            evaluate(x.data(), 0.3, first.data());
            for (int call = 0; call < 700; ++call) evaluate(x.data(), 0.3, later.data());
            for (size_t k = 0; k < first.size(); ++k)
                QVERIFY((std::isnan(first[k]) && std::isnan(later[k])) ||
                        std::bit_cast<std::uint64_t>(first[k]) == std::bit_cast<std::uint64_t>(later[k]));
        }
    }
};

QTEST_APPLESS_MAIN(MachineCodeTest)
#include "machine_code_test.moc"
