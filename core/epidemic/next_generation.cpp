#include "core/epidemic/next_generation.h"

#include <algorithm>

#include "core/epidemic/faults.h"
#include "core/epidemic/threshold.h"
#include "core/numeric/digraph.h"
#include "core/numeric/perron.h"

namespace retrato {
namespace {

/// Whether the infected fall into two sides, with every infection crossing and no transfer doing so. In
/// the graph of (variable, side), no variable is then joined to itself on the other side.
bool alternates(const InfectedBlock& block, const Vector& entries) {
    const int size = block.size();
    Digraph joined(2 * block.infected.size());
    for (size_t k = 0; k < block.pattern.size(); ++k) {
        const auto [row, column] = block.pattern[k];
        for (const int side : {0, size}) {
            if (entries[k] != 0) joined[side + row].push_back(size - side + column);
            if (entries[block.pattern.size() + k] != 0) joined[side + row].push_back(side + column);
        }
    }
    return std::ranges::none_of(weakComponents(joined), [&](const std::vector<int>& part) {
        return std::ranges::binary_search(part, part.front() + size);
    });
}

void fillMatrices(NextGeneration& result, const InfectedBlock& block, const Vector& entries) {
    result.f = result.v = Matrix(block.size(), block.size());
    for (size_t k = 0; k < block.pattern.size(); ++k) {
        const auto [row, column] = block.pattern[k];
        result.f(row, column) = entries[k];
        result.v(row, column) = entries[block.pattern.size() + k];
    }
    if (!result.r0 || result.seasonal || block.size() > mostDenseInfected) return;
    if (const auto k = solve(result.v.transposed(), result.f.transposed())) result.k = k->transposed();
}

}  // namespace

NextGeneration nextGeneration(const System& system, const Control& control) {
    const auto infections = infectionsOf(system.modelPtr());
    NextGeneration result{.fault = infections->fault, .infected = infections->infected};
    if (result.fault) return result;
    const DiseaseFree diseaseFree = findDiseaseFree(system, *infections, system.start(), control);
    result.fault = diseaseFree.fault;
    result.diseaseFree = diseaseFree.state;
    result.populationGrowth = diseaseFree.growth;
    result.beforeVaccination = diseaseFree.beforeVaccination;
    if (result.fault) return result;

    const InfectedBlock block = infectedBlock(system, *infections, diseaseFree.state);
    const Threshold threshold = thresholdOf(system, block, diseaseFree, control);
    result.fault = threshold.fault;
    result.r0 = threshold.r0;
    result.r0OfMeans = threshold.r0OfMeans;
    result.seasonal = threshold.r0OfMeans.has_value();
    if (!threshold.entries.empty()) fillMatrices(result, block, threshold.entries);
    if (result.fault) return result;

    result.alternating = *result.r0 > 0 && alternates(block, threshold.entries);
    if (diseaseFree.growth != 0) result.warnings.push_back({EpidemicFault::InProportions});
    if (result.beforeVaccination) result.warnings.push_back({EpidemicFault::BeforeVaccination});
    const std::vector<Expr>& entries = infections->linear.entries;
    if (std::count(entries.begin(), entries.begin() + std::ssize(block.pattern), Graph::zero) ==
        std::ssize(block.pattern)) {
        result.warnings.push_back({EpidemicFault::NoLinearIncidence});
    }
    return result;
}

Vector perronVector(const Matrix& f, const Matrix& v, bool left) {
    std::vector<Entry> pattern;
    Vector entries;
    Vector transfers;
    for (int row = 0; row < f.rows; ++row) {
        for (int column = 0; column < f.rows; ++column) {
            if (row != column && f(row, column) == 0 && v(row, column) == 0) continue;
            pattern.push_back(left ? Entry{column, row} : Entry{row, column});
            entries.push_back(f(row, column));
            transfers.push_back(v(row, column));
        }
    }
    entries.insert(entries.end(), transfers.begin(), transfers.end());
    Perron perron(f.rows, pattern);
    perron.set(entries);
    return perron.vector(perron.radius());
}

std::optional<double> reproductionNumber(const System& system) {
    const auto infections = infectionsOf(system.modelPtr());
    if (infections->fault) return {};
    const DiseaseFree diseaseFree = findDiseaseFree(system, *infections, system.start(), {});
    if (diseaseFree.fault) return {};
    return thresholdOf(system, infectedBlock(system, *infections, diseaseFree.state), diseaseFree, {}).r0;
}

std::optional<Vector> diseaseFreeState(const System& system) {
    if (system.model().infected().empty()) return {};
    DiseaseFree found = findDiseaseFree(system, *infectionsOf(system.modelPtr()), system.start(), {});
    if (found.state.empty() || found.growth != 0 || !found.atRest) return {};
    return std::move(found.state);
}

}  // namespace retrato
