#pragma once

#include "core/data/variational.h"

namespace retrato {

/// A model beside one series of data. Where new cases are counted, the curve at any time is the count of the
/// interval that ends then, so it is in the units of the data.
struct ModelCurve {
    Vector modelled;  ///< at each point of the data; NaN where the orbit does not reach
    Polyline curve;
    Vector error;  ///< the standard error at each point of `curve`, by the delta method; empty without one
};

/// The uncertainty of some of a system's values.
struct Uncertainty {
    std::vector<int> free;  ///< as for `System::compile`
    Vector values;
    Matrix covariance;
};

/// One for each match. Throws InputError for a target that the model lacks.
std::vector<ModelCurve> modelCurves(const System& system, const std::vector<Match>& matches,
                                    const Accuracy& accuracy, const Control& control = {},
                                    const Uncertainty& uncertainty = {});

}  // namespace retrato
