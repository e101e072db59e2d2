#include "core/portrait/linear_family.h"

#include <cmath>

#include "core/expression/derivative.h"
#include "core/expression/factors.h"
#include "core/numeric/newton.h"

namespace retrato {

std::optional<LinearFamily> LinearFamily::of(const System& system) {
    if (system.dimension() != 2 || !hasFixedField(system) || !isAffine(system.reduced().rate))
        return std::nullopt;
    const Model& model = system.model();
    std::vector<int> all(model.parameters.size());
    for (size_t k = 0; k < all.size(); ++k) all[k] = static_cast<int>(k);
    const Function rate = system.reduced(all).rate;
    Graph graph = rate.graph();
    const auto entry = [&](int i, int j) {
        return derivative(graph, rate.expressions()[i], graph.variable(j));
    };
    const Expr invariants[] = {
        graph.add(entry(0, 0), entry(1, 1)),
        graph.subtract(graph.multiply(entry(0, 0), entry(1, 1)), graph.multiply(entry(0, 1), entry(1, 0)))};
    const std::vector<int> inputs = graph.leaves(graph.add(invariants[0], invariants[1]), Op::Variable);
    // A term with the state in it would make the system nonlinear as soon as its parameter left 0.
    if (inputs.empty() || inputs.front() < 2) return std::nullopt;
    LinearFamily family;
    std::vector<int> position(all.size() + 2);
    for (const int input : inputs) {
        position[input] = static_cast<int>(family.parameters_.size());
        family.parameters_.push_back(input - 2);
        family.values_.push_back(system.parameters()[input - 2]);
        family.widths_.push_back(model.parameters[input - 2].range.width());
    }
    family.invariants_ =
        Function(graph, invariants, static_cast<int>(inputs.size()), [&](Graph& into, const Node& leaf) {
            return leaf.op == Op::Variable ? into.variable(position[leaf.a]) : Graph::zero;
        });
    return family;
}

Vector LinearFamily::valuesFor(double trace, double determinant) const {
    const auto missOf = [&](const Vector& values) {
        return moved(invariants_(values), -1, {trace, determinant});
    };
    // The unknowns are changes, in widths of the sliders.
    const auto descend = [&](const Vector& from) {
        const auto valuesAt = [&](Vector change) {
            for (size_t k = 0; k < change.size(); ++k) change[k] = from[k] + change[k] * widths_[k];
            return change;
        };
        const Residual miss = [&](const Vector& change) {
            Linearisation local{missOf(valuesAt(change)), invariants_.jacobianAt(valuesAt(change))};
            for (size_t k = 0; k < local.jacobian.values.size(); ++k)
                local.jacobian.values[k] *= widths_[k % widths_.size()];
            return std::optional(local);
        };
        Vector change(from.size());
        newton(miss, change, {.mostSteps = 60, .descend = true});
        return valuesAt(change);
    };
    const Vector direct = descend(values_);
    if (norm(missOf(direct)) < 1e-10) return direct;
    // A symmetric matrix stays symmetric under the least change, and so never reaches a focus.
    Vector nudged = direct;
    for (size_t k = 0; k < nudged.size(); ++k)
        nudged[k] += 0.02 * widths_[k] * std::cos(2.4 * static_cast<double>(k));
    nudged = descend(nudged);
    return norm(missOf(nudged)) < norm(missOf(direct)) / 2 ? nudged : direct;
}

}  // namespace retrato
