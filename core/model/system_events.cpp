#include "core/model/resolver.h"
#include "core/model/scope.h"
#include "core/model/system.h"

// The functions of a System for events and delays.
namespace retrato {

std::vector<CompiledEvent> System::events(const std::vector<int>& free) const {
    std::vector<Expr> unchanged;
    for (const Variable& variable : model().variables) unchanged.push_back(model().scope->leafOf(variable));
    std::vector<CompiledEvent> compiled;
    for (const Event& event : model().events) {
        std::vector<Expr> after = unchanged;
        for (const auto& [variable, value] : event.resets) after[variable] = value;
        CompiledEvent& made = compiled.emplace_back();
        made.kind = event.kind;
        made.strict = event.strict;
        if (event.kind != Event::Kind::When) made.time = evaluate(event.trigger);
        made.trigger = compile({&event.trigger, 1}, free);
        made.reset = compile(after, free);
    }
    return compiled;
}

Function System::compileDelayed(std::span<const Expr> expressions, const std::vector<int>& free) const {
    const int count = size() + static_cast<int>(model().lags.size());
    std::optional<Resolver> resolver;
    return {model().graph, expressions, count + static_cast<int>(free.size()),
            [&](Graph& target, const Node& leaf) -> Expr {
                if (leaf.op == Op::Variable && leaf.a >= firstLagLeaf)
                    return target.variable(size() + leaf.a - firstLagLeaf);
                if (leaf.op != Op::Parameter) return -1;
                if (!resolver) resolver.emplace(model(), values(), target, free, count);
                return resolver->parameterLeaf(leaf.a);
            }};
}

Function System::history(const std::vector<int>& free) const {
    std::vector<Expr> past;
    for (const Variable& variable : model().variables)
        past.push_back(variable.history.value_or(model().scope->leafOf(variable)));
    return compile(past, free);
}

}  // namespace retrato
