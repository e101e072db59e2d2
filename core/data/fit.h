#pragma once

#include "core/base/control.h"
#include "core/data/table.h"
#include "core/model/system.h"

// Least-squares fitting of parameters and starting values, by Levenberg–Marquardt on exact sensitivities.
// The search starts from the present values and then from a few others, and keeps the best: that makes a
// merely local minimum unlikely, not impossible. Every point has the same weight. Sensitivities ignore the
// movement of jumps, such as the time of a `step`; a warning says where that may matter.
namespace retrato {

constexpr int mostFreeValues = 40;

/// A column of data and the quantity of the model that it observes.
struct Match {
    std::string target;  ///< a variable, a definition, or any expression in the model's names
    Series series;
};

/// State → the value of a target. Throws InputError if the model has no such quantity.
Function compileTarget(const System& system, const std::string& target);

struct Estimate {
    std::string name;  ///< "β" or "I(0)"
    double value = 0;
    std::optional<double> error;  ///< the standard error; absent where the data do not determine it
};

struct Fit {
    std::vector<Estimate> estimates;
    Values values;                  ///< the system's, with the estimates in place
    std::vector<Vector> residuals;  ///< observed − modelled, for each match
    double rss = 0;
    int points = 0;
    bool converged = false;
    std::vector<Diagnostic> warnings;
};

struct FitOptions {
    /// Accept as many points as unknowns, which leaves nothing to estimate errors from.
    bool allowExact = false;
    Control control;
};

/// `free` names parameters and starting values, such as "beta" and "I(0)". Each stays within its range where
/// the model or the system's values give one. Throws InputError.
Fit fitModel(const System& system, const std::vector<std::string>& free, const std::vector<Match>& matches,
             const FitOptions& options = {});

}  // namespace retrato
