#include "core/epidemic/threshold.h"

#include <algorithm>
#include <cmath>

#include "core/epidemic/faults.h"
#include "core/model/regional_sums.h"
#include "core/numeric/perron.h"

namespace retrato {
namespace {

/// An entry of the wrong sign that is under this share of the largest is taken for rounding.
constexpr double signNoise = 1e-12;

std::optional<Diagnostic> faultOverSeason(const System& system, const InfectedBlock& block,
                                          const DiseaseFree& diseaseFree, const Control& control) {
    const double season = *seasonOf(system);
    const int samples = system.discrete() ? static_cast<int>(season) : 24;
    Vector state = diseaseFree.state;
    for (int k = 0; k < samples; ++k) {
        const Range times{season * k / samples, season * (k + 1) / samples};
        if (auto fault = faultOfSigns(system, block, block.entries(state, times.low))) return fault;
        if (diseaseFree.periodic)
            state = follow(diseaseFree.change, system.discrete(), state, times, control, diseaseFree.pulses);
    }
    return {};
}

/// A condition on the infected stays false while they are few. Any other may reset the healthy for ever.
std::optional<Diagnostic> faultOfEvents(const System& system, const InfectedBlock& block,
                                        const DiseaseFree& diseaseFree) {
    const auto infected = [&](int i) { return system.model().variables[i].infected; };
    for (const CompiledEvent& event : system.events()) {
        const std::vector<int> read =
            event.trigger.graph().leaves(event.trigger.expressions()[0], Op::Variable);
        if (event.kind == Event::Kind::When && std::ranges::none_of(read, infected))
            return Diagnostic{EpidemicFault::EventsWithoutInfection};
        if (event.kind != Event::Kind::Every) continue;
        const Vector after = event.reset(diseaseFree.state, event.time);
        for (const int i : block.infected) {
            if (after[i] != 0)
                return Diagnostic{EpidemicFault::InfectionImported, {}, {system.model().variables[i].name}};
        }
    }
    return {};
}

}  // namespace

InfectedBlock InfectedBlock::within(const Model& model, int region) const {
    InfectedBlock part;
    std::vector<int> position(infected.size(), -1);
    for (size_t k = 0; k < infected.size(); ++k) {
        if (model.variables[infected[k]].region != region) continue;
        position[k] = part.size();
        part.infected.push_back(infected[k]);
    }
    std::vector<int> outputs;
    for (int k = 0; k < 2 * std::ssize(pattern); ++k) {
        const Entry at = pattern[k % pattern.size()];
        if (position[at.row] < 0 || position[at.column] < 0) continue;
        if (k < std::ssize(pattern)) part.pattern.push_back({position[at.row], position[at.column]});
        outputs.push_back(k);
    }
    part.entries = entries.select(outputs);
    return part;
}

InfectedBlock infectedBlock(const System& system, const Infections& infections, const Vector& state) {
    const Model& model = system.model();
    const SymbolicBlock& linear = infections.linear;
    std::vector<Expr> entries = linear.entries;
    if (!model.regions.empty()) {
        const Vector heads = regionalPopulations(model, state);
        for (size_t k = 0; k < linear.pattern.size(); ++k) {
            const int region = model.variables[infections.infected[linear.pattern[k].row]].region;
            if (region >= 0 && heads[region] == 0) entries[k] = Graph::zero;
        }
    }
    return {infections.infected, linear.pattern, system.compile(infections.graph, entries)};
}

std::optional<Diagnostic> faultOfSigns(const System& system, const InfectedBlock& block,
                                       const Vector& entries) {
    const double noise = allFinite(entries) ? signNoise * maxNorm(entries) : 0;
    for (size_t k = 0; k < block.pattern.size(); ++k) {
        const auto [row, column] = block.pattern[k];
        const double f = entries[k];
        const double v = entries[block.pattern.size() + k];
        const std::string& name = system.model().variables[block.infected[row]].name;
        const std::string& other = system.model().variables[block.infected[column]].name;
        if (!std::isfinite(f) || !std::isfinite(v)) return Diagnostic{EpidemicFault::NotSmooth, {}, {name}};
        if (f < -noise) return Diagnostic{EpidemicFault::NegativeInfections, {}, {name, other}};
        if (row != column && v > noise) return Diagnostic{EpidemicFault::NegativeTransfer, {}, {name, other}};
        if (system.discrete() && v > 1 + noise) return Diagnostic{EpidemicFault::Overdrawn, {}, {name}};
    }
    return {};
}

Threshold thresholdOf(const System& system, const InfectedBlock& block, const DiseaseFree& diseaseFree,
                      const Control& control) {
    const bool seasonal = diseaseFree.periodic || block.entries.dependsOnTime();
    if (seasonal && !seasonOf(system)) return {.fault = Diagnostic{EpidemicFault::NotPeriodic}};
    if (seasonal && system.hasDelays()) return {.fault = Diagnostic{EpidemicFault::SeasonsWithDelays}};
    if (auto fault = faultOfEvents(system, block, diseaseFree)) return {.fault = fault};
    Threshold result;
    if (seasonal) {
        result.fault = faultOverSeason(system, block, diseaseFree, control);
        if (result.fault) return result;
        result.entries = seasonalMeans(system, block, diseaseFree, control);
    } else {
        result.entries = block.entries(diseaseFree.state);
    }
    result.fault = faultOfSigns(system, block, result.entries);
    if (result.fault) return result;
    for (size_t k = 0; k < block.pattern.size(); ++k) {
        if (block.pattern[k].row == block.pattern[k].column)
            result.entries[block.pattern.size() + k] += diseaseFree.growth;
    }
    Perron perron(block.size(), block.pattern);
    perron.set(result.entries);
    if (!perron.clears()) {
        result.fault = {EpidemicFault::NeverCleared};
        return result;
    }
    result.r0 = perron.radius();
    if (!seasonal) return result;
    result.r0OfMeans = result.r0;
    // For a single compartment in continuous time the means give the threshold exactly.
    if (*result.r0 > 0 && (block.size() > 1 || system.discrete() || system.hasEvents())) {
        result.r0 = seasonalThreshold(system, block, diseaseFree, *result.r0, control);
        if (!result.r0) result.fault = {EpidemicFault::NoSeasonalThreshold};
    }
    return result;
}

}  // namespace retrato
