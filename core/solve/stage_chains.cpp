#include "core/solve/stage_chains.h"

#include <algorithm>

namespace retrato {
namespace {

/// The end of a shorter chain rises from 0 like a power of time that a step follows exactly.
constexpr int shortestChain = 5;
constexpr int mostStageTerms = 24;

/// Reads a rate as inflow·source − outflow·stage − further losses.
class StageReader {
public:
    StageReader(const Graph& graph, int stage, Expr rate) : graph_(graph), stage_(stage) {
        // Further losses are not counted in the gain, so they must not be the main way out.
        if (!add(rate, 1) || !(inflow > 0) || outflow < (losesMore_ ? inflow / 2 : 0)) source = -1;
    }

    int source = -1;  ///< −1 if it is no stage
    double inflow = 0;
    double outflow = 0;

private:
    bool add(Expr e, double factor) {
        if (++visits_ > mostStageTerms) return false;
        const Node node = graph_[e];
        switch (node.op) {
            case Op::Negate: return add(node.a, -factor);
            case Op::Add: return add(node.a, factor) && add(node.b, factor);
            case Op::Subtract: return add(node.a, factor) && add(node.b, -factor);
            case Op::Divide: return graph_.isConstant(node.b) && add(node.a, factor / graph_[node.b].value);
            case Op::Multiply:
                if (graph_.isConstant(node.a)) return add(node.b, factor * graph_[node.a].value);
                if (graph_.isConstant(node.b)) return add(node.a, factor * graph_[node.b].value);
                losesMore_ = true;
                return factor < 0 && (isStage(node.a) || isStage(node.b));
            case Op::Variable:
                if (node.a == stage_) {
                    outflow -= factor;
                    return true;
                }
                if (source < 0) source = node.a;
                inflow += factor;
                return source == node.a;
            default: return false;
        }
    }
    bool isStage(Expr e) const { return graph_[e].op == Op::Variable && graph_[e].a == stage_; }

    const Graph& graph_;
    int stage_;
    int visits_ = 0;
    bool losesMore_ = false;
};

}  // namespace

std::vector<ChainLink> stageChains(const Function& rate) {
    const int size = rate.outputs();
    if (size <= shortestChain) return {};
    std::vector<StageReader> stages;
    std::vector<std::vector<int>> fed(size);
    for (int i = 0; i < size; ++i) {
        StageReader& stage = stages.emplace_back(rate.graph(), i, rate.expressions()[i]);
        if (stage.source >= size) stage.source = -1;
        if (stage.source >= 0) fed[stage.source].push_back(i);
    }
    std::vector<ChainLink> links;
    std::vector<int> depths(size);
    for (int head = 0; head < size; ++head) {
        if (stages[head].source >= 0 || fed[head].empty()) continue;
        const size_t first = links.size();
        const auto feed = [&](int source) {
            for (const int i : fed[source]) {
                depths[i] = depths[source] + 1;
                // The stage gets as much as its source lasts for, and keeps it no longer than it lasts
                // itself.
                const double faster =
                    std::max(stages[i].outflow, source == head ? 0 : stages[source].outflow);
                const double gain = faster > 0 ? stages[i].inflow / faster : 0;
                // How long the head lasts is not known.
                links.push_back({source, i, source == head ? std::min(gain, 1.0) : gain});
            }
        };
        feed(head);
        for (size_t k = first; k < links.size(); ++k) feed(links[k].stage);
        if (depths[links.back().stage] < shortestChain) links.resize(first);
    }
    return links;
}

}  // namespace retrato
