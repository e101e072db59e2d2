#include "core/model/axes.h"

#include <algorithm>

#include "core/text/utf8.h"

namespace retrato {
namespace {

/// Empty if a name is unknown.
AxisVariables namedAxes(const Model& model, const std::vector<std::string>& sums) {
    AxisVariables axes;
    for (const std::string& sum : sums) {
        std::vector<int>& axis = axes.emplace_back();
        for (const std::string_view term : split(sum, '+')) {
            const std::vector<int> variables = variablesNamed(model, canonicalName(term));
            if (variables.empty()) return {};
            axis.insert(axis.end(), variables.begin(), variables.end());
        }
    }
    return axes;
}

/// The first two variables, unless a total makes one a function of the other.
AxisVariables usualAxes(const Model& model) {
    const std::vector<int> infected = model.infected();
    if (model.dimension() == 1) return {{infected.empty() ? 0 : infected[0]}};
    const bool tied = std::ranges::any_of(model.totals, [](const Total& total) {
        return total.variables.size() == 2 && total.variables[0] + total.variables[1] == 1;
    });
    // Groups of two compartments are drawn by their infected, which puts the disease-free state at the
    // origin.
    if (tied && model.grouped && infected.size() == model.regions.size())
        return {{infected[0]}, {infected[1]}};
    return {{0}, {tied ? 2 : 1}};
}

}  // namespace

std::vector<int> variablesNamed(const Model& model, std::string_view name) {
    if (const int index = model.variableIndex(name); index >= 0) return {index};
    std::vector<int> variables;
    for (int i = 0; i < model.size(); ++i)
        if (model.variables[i].base == name) variables.push_back(i);
    return variables;
}

AxisVariables chooseAxes(const Model& model, const std::vector<std::string>& wanted) {
    AxisVariables axes = namedAxes(model, wanted);
    if (axes.empty()) axes = namedAxes(model, model.axes);
    return axes.empty() ? usualAxes(model) : axes;
}

}  // namespace retrato
