#include "core/epidemic/series.h"

#include <cmath>

#include "core/epidemic/threshold.h"
#include "core/expression/evaluator.h"
#include "core/numeric/perron.h"

namespace retrato {

std::optional<Function> incidenceOf(const System& system, std::optional<int> into) {
    const auto infections = infectionsOf(system.modelPtr());
    if (infections->fault) return {};
    const Function each = system.compile(infections->graph, infections->incidence);
    Graph graph = each.graph();
    Expr sum = Graph::zero;
    for (size_t k = 0; k < infections->infected.size(); ++k) {
        if (!into || infections->infected[k] == *into) sum = graph.add(sum, each.expressions()[k]);
    }
    return Function(graph, {&sum, 1}, system.size());
}

struct EffectiveReproduction::Parts {
    Parts(System of, const Infections& infections)
        : system(std::move(of)),
          block{infections.infected, infections.perHead.pattern,
                system.compile(infections.graph, infections.perHead.entries)},
          evaluate(block.entries),
          perron(block.size(), block.pattern),
          entries(block.entries.outputs()) {}

    bool set(std::span<const double> state, double t) {
        evaluate(state.data(), t, entries.data());
        perron.set(entries);
        return !faultOfSigns(system, block, entries);
    }

    System system;
    InfectedBlock block;
    Evaluator evaluate;
    Perron perron;
    Vector entries;
};

EffectiveReproduction::EffectiveReproduction(const System& system) {
    const auto infections = infectionsOf(system.modelPtr());
    if (!infections->fault) parts_ = std::make_unique<Parts>(system, *infections);
}

EffectiveReproduction::EffectiveReproduction(EffectiveReproduction&&) noexcept = default;
EffectiveReproduction::~EffectiveReproduction() = default;

bool EffectiveReproduction::exists() const { return parts_ != nullptr; }

double EffectiveReproduction::operator()(std::span<const double> state, double t) {
    return parts_ && parts_->set(state, t) && parts_->perron.clears() ? parts_->perron.radius() : NAN;
}

double EffectiveReproduction::growthRate(std::span<const double> state, double t) {
    if (!parts_ || !parts_->set(state, t)) return NAN;
    const double rate = parts_->perron.growthRate();
    return parts_->system.discrete() ? std::log1p(rate) : rate;
}

}  // namespace retrato
