#pragma once

#include "core/epidemic/next_generation.h"

// What R₀ is made of, and how it answers to the parameters.
namespace retrato {

/// A number that belongs to a variable or to a parameter.
struct Part {
    int index = 0;
    double value = 0;
};

struct Sensitivity {
    /// The part of R₀ that is due to each infectious compartment. Empty where R₀ is seasonal.
    std::vector<Part> routes;
    /// (p/R₀) ∂R₀/∂p for each parameter that R₀ depends on, the shift of the disease-free state included.
    /// They are exact derivatives, except under seasons or growth, where they are central differences.
    std::vector<Part> elasticities;
};

Sensitivity sensitivityOf(const System& system, const NextGeneration& threshold, const Control& control = {});

/// R₀ with one parameter changed; NaN where there is none.
double reproductionNumberWith(const System& system, int parameter, double value);

/// The values in `range` at which `r0` crosses 1, by sampling. Two within one interval are missed.
Vector crossingsOfOne(const std::function<double(double)>& r0, Range range, int intervals);

/// The values of a parameter at which R₀ crosses 1, likewise. None for a model without infected compartments.
Vector thresholdsAlong(const System& system, int parameter, Range range, const Control& control = {});

}  // namespace retrato
