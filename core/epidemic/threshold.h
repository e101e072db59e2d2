#pragma once

#include "core/epidemic/disease_free.h"

namespace retrato {

/// F and V of some of the infected variables, for one system.
struct InfectedBlock {
    std::vector<int> infected;
    std::vector<Entry> pattern;
    Function entries;  ///< state → F at the pattern, then V

    int size() const { return static_cast<int>(infected.size()); }
    /// The part that belongs to one region.
    InfectedBlock within(const Model& model, int region) const;
};

/// The block at a disease-free state. Nobody is infected in a region that is empty there.
InfectedBlock infectedBlock(const System& system, const Infections& infections, const Vector& state);

struct Threshold {
    std::optional<Diagnostic> fault;
    std::optional<double> r0;
    Vector entries;                   ///< the values of the block, or their means over a period
    std::optional<double> r0OfMeans;  ///< present where the block changes with the seasons
};

/// Checks the assumptions on F and V, and finds R₀.
Threshold thresholdOf(const System& system, const InfectedBlock& block, const DiseaseFree& diseaseFree,
                      const Control& control);

/// Whether the pair has the signs that the method needs, within rounding. Gives the first that has not.
std::optional<Diagnostic> faultOfSigns(const System& system, const InfectedBlock& block,
                                       const Vector& entries);

/// The mean of each entry over a period.
Vector seasonalMeans(const System& system, const InfectedBlock& block, const DiseaseFree& diseaseFree,
                     const Control& control);

/// The λ for which y' = (F/λ − V) y has 1 as its leading Floquet multiplier, sought from `guess`.
std::optional<double> seasonalThreshold(const System& system, const InfectedBlock& block,
                                        const DiseaseFree& diseaseFree, double guess, const Control& control);

}  // namespace retrato
