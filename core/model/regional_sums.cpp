#include "core/model/regional_sums.h"

namespace retrato {
namespace {

Vector sumByRegion(const Model& model, std::span<const double> state, bool onlyInfected) {
    Vector sums(model.regions.size());
    for (int i = 0; i < model.size(); ++i) {
        const Variable& variable = model.variables[i];
        const bool counted = onlyInfected ? variable.infected : variable.compartment;
        if (variable.region >= 0 && counted) sums[variable.region] += state[i];
    }
    return sums;
}

}  // namespace

Vector regionalPopulations(const Model& model, std::span<const double> state) {
    return sumByRegion(model, state, false);
}

Vector regionalInfected(const Model& model, std::span<const double> state) {
    return sumByRegion(model, state, true);
}

}  // namespace retrato
