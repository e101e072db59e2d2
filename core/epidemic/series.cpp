#include "core/epidemic/series.h"

#include <cmath>

#include "core/epidemic/threshold.h"
#include "core/expression/evaluator.h"
#include "core/numeric/digraph.h"
#include "core/numeric/perron.h"
#include "core/numeric/scalar_root.h"

namespace retrato {

std::optional<Function> incidenceOf(const System& system) {
    const auto infections = infectionsOf(system.modelPtr());
    if (infections->fault) return {};
    const Model& model = system.model();
    Graph graph = infections->graph;
    Expr sum = Graph::zero;
    const auto infected = [&](int i) { return i >= 0 && model.variables[i].infected; };
    for (size_t k = 0; k < infections->infected.size(); ++k) {
        const int host = infections->infected[k];
        if (infections->roles.of[host] != Role::Host) continue;
        const Variable& variable = model.variables[host];
        if (variable.rate == variable.delayedRate || variable.incidence) {
            const bool delayed = variable.incidence && model.hasDelays();
            sum = graph.add(sum, delayed ? variable.delayedIncidence : infections->incidence[k]);
            continue;
        }
        // Which delayed terms of an equation are new infections cannot be told.
        if (!variable.compartment) return {};
        for (const Flow& flow : model.flows) {
            if (flow.to == host && !infected(flow.from)) sum = graph.add(sum, flow.delayedRate);
        }
    }
    return system.compileDelayed(graph, {&sum, 1});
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
    const auto& [infected, pattern, function] = parts_->block;
    Vector& entries = parts_->entries;
    Digraph feeds(infected.size());
    for (size_t k = 0; k < pattern.size(); ++k) {
        if (entries[k] != 0 || entries[pattern.size() + k] != 0)
            feeds[pattern[k].column].push_back(pattern[k].row);
    }
    std::vector<int> present;
    for (int k = 0; k < std::ssize(infected); ++k) {
        if (state[infected[k]] != 0) present.push_back(k);
    }
    // With nobody infected it is the rate at which a first case would grow.
    const std::vector<bool> reached = reachedFrom(feeds, present);
    for (size_t k = 0; k < pattern.size() && !present.empty(); ++k) {
        if (!reached[pattern[k].column]) entries[k] = 0;
    }
    const double rate = parts_->perron.growthRate();
    return parts_->system.discrete() ? std::log1p(rate) : rate;
}

double EffectiveReproduction::shareToPrevent(std::span<const double> state, double t) {
    const double number = (*this)(state, t);
    if (!(number > 1)) return number <= 1 ? 0 : NAN;
    const std::vector<Role>& roles = infectionsOf(parts_->system.modelPtr())->roles.of;
    const InfectedBlock& block = parts_->block;
    const Vector whole = parts_->entries;
    const auto excess = [&](double share) {
        for (size_t k = 0; k < block.pattern.size(); ++k) {
            if (roles[block.infected[block.pattern[k].row]] == Role::Host)
                parts_->entries[k] = (1 - share) * whole[k];
        }
        return parts_->perron.radius() - 1;
    };
    const double least = excess(1);
    return least < 0 ? bracketedRoot(excess, {0, number - 1}, {1, least}) : NAN;
}

}  // namespace retrato
