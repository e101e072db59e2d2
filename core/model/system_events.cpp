#include <algorithm>
#include <cmath>

#include "core/model/resolver.h"
#include "core/model/scope.h"
#include "core/model/system.h"

// The functions of a System for events and delays.
namespace retrato {

std::vector<CompiledEvent> System::compileEvents() const {
    std::vector<Expr> unchanged;
    for (const Variable& variable : model().variables) unchanged.push_back(model().scope->leafOf(variable));
    std::vector<CompiledEvent> compiled;
    for (const Event& event : model().events) {
        std::vector<Expr> after = unchanged;
        for (const auto& [variable, value] : event.resets) after[variable] = value;
        const double time = event.kind == Event::Kind::When ? 0 : evaluate(event.trigger);
        compiled.push_back({event.kind, event.strict, time, compile({&event.trigger, 1}), compile(after)});
    }
    return compiled;
}

bool System::isDriven() const {
    const auto timed = [](const CompiledEvent& event) {
        if (event.kind != Event::Kind::When) return event.kind == Event::Kind::Every;
        return event.trigger.dependsOnTime() || event.reset.dependsOnTime();
    };
    return dependsOnTime() || (hasEvents() && std::ranges::any_of(events(), timed));
}

double System::lastOneOff() const {
    double last = -HUGE_VAL;
    for (const CompiledEvent& event : events()) {
        if (event.kind == Event::Kind::At) last = std::max(last, event.time);
    }
    return last;
}

Function System::compileDelayed(const Graph& graph, std::span<const Expr> expressions) const {
    std::optional<Resolver> resolver;
    return {graph, expressions, size() + static_cast<int>(model().lags.size()),
            [&](Graph& target, const Node& leaf) -> Expr {
                if (const int lag = leaf.a - firstLagLeaf; leaf.op == Op::Variable && lag >= 0)
                    return target.variable(delays()[lag] > 0 ? size() + lag : model().lags[lag].variable);
                if (leaf.op != Op::Parameter) return -1;
                if (!resolver) resolver.emplace(model(), values(), target);
                return resolver->parameterLeaf(leaf.a);
            }};
}

}  // namespace retrato
