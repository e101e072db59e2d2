#pragma once

#include "core/data/model_curves.h"
#include "core/data/search.h"

// Fitting parameters and starting values to data, by least squares, least squares of logarithms or the
// Poisson likelihood. A merely local minimum is unlikely, not impossible. Errors and intervals are those of
// the model linearised at the estimates, and take the observations to be independent.
namespace retrato {

constexpr int mostFreeValues = 40;

struct Estimate {
    std::string name;  ///< "β" or "I(0)"
    double value = 0;
    std::optional<double> error;    ///< the standard error; absent where the data do not determine it
    std::optional<Range> interval;  ///< of 95% confidence
};

struct Fit {
    std::vector<Estimate> estimates;
    std::optional<Estimate> r0;  ///< where the model has one
    Values values;               ///< the system's, with the estimates and any span of the data's own in place
    std::vector<Match> matches;  ///< without the points that these errors cannot take
    std::vector<ModelCurve> curves;
    double quantile = 0;             ///< the standard errors in half a 95% interval; 0 if there are none
    double rss = 0;                  ///< of the logarithms, if they are what is fitted
    std::optional<double> deviance;  ///< with Poisson errors
    int points = 0;
    bool converged = false;
    std::vector<Diagnostic> warnings;

    /// Observed − modelled.
    double residual(size_t match, size_t point) const {
        return matches[match].series.values[point] - curves[match].modelled[point];
    }
};

struct FitOptions {
    ErrorModel errors = ErrorModel::Normal;
    /// Accept as many points as unknowns, which leaves nothing to estimate errors from.
    bool allowExact = false;
    Control control;
};

/// The span that the data cover, with the interval of a first count of new cases.
Range dataSpan(const Model& model, const std::vector<Match>& matches);

/// Whether the model would run for much longer before the data begin than they last.
bool startsLate(const System& system, const std::vector<Match>& matches);

/// `free` names parameters and starting values, such as "beta" and "I(0)". Each stays within its range where
/// the model or the system's values give one. If no span is stated and the times are calendar years, the
/// data's own span is taken, with a warning. Throws InputError.
Fit fitModel(const System& given, const std::vector<std::string>& free, const std::vector<Match>& matches,
             const FitOptions& options = {});

}  // namespace retrato
