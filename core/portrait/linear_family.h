#pragma once

#include "core/model/system.h"

namespace retrato {

/// A linear planar system whose trace and determinant can be steered through its parameters.
class LinearFamily {
public:
    /// Empty unless the system is planar, autonomous and linear, with a parameter in its matrix.
    static std::optional<LinearFamily> of(const System& system);

    /// The parameters in the matrix.
    const std::vector<int>& parameters() const { return parameters_; }
    /// Their values that give this trace and determinant with the least change, by Gauss–Newton. Where the
    /// family cannot reach the target, those that come nearest.
    Vector valuesFor(double trace, double determinant) const;

private:
    std::vector<int> parameters_;
    Vector values_;
    Vector widths_;
    Function invariants_;  ///< the parameters → trace, determinant
};

}  // namespace retrato
