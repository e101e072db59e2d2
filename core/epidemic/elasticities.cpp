#include "core/epidemic/elasticities.h"

#include <cmath>
#include <numeric>

#include "core/epidemic/threshold.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// Smaller elasticities and shares are rounding errors of 0.
constexpr double leastFraction = 1e-6;
/// Balances the error of the difference against that of a seasonal R₀.
constexpr double differenceStep = 1e-3;

/// ∂R₀ by each entry of F, then of V: u yᵀ/(uᵀVy) from the left and right vectors of Fy = R₀Vy.
Vector slopesByEntry(const std::vector<Entry>& pattern, const NextGeneration& threshold) {
    const Vector right = perronVector(threshold.f, threshold.v, false);
    const Vector left = perronVector(threshold.f, threshold.v, true);
    const double scale = dot(left, threshold.v * right);
    Vector slopes;
    for (const double factor : {1.0, -*threshold.r0}) {
        for (const Entry& at : pattern) slopes.push_back(factor * left[at.row] * right[at.column] / scale);
    }
    return slopes;
}

/// Exact derivatives of R₀ by the parameters, through F and V and through the disease-free state.
class Derivatives {
public:
    Derivatives(const System& system, const Infections& infections, const NextGeneration& threshold,
                const Vector& byEntry)
        : system_(system),
          infections_(infections),
          size_(system.size()),
          byInput_(size_ + system.parameters().size()) {
        std::vector<int> all(system.parameters().size());
        std::iota(all.begin(), all.end(), 0);
        Vector inputs = threshold.diseaseFree;
        inputs.insert(inputs.end(), system.parameters().begin(), system.parameters().end());
        const auto forEachSlope = [&](const std::vector<Expr>& expressions, const auto& use) {
            const Function function = system.compile(infections.graph, expressions, all);
            const Vector slopes = function.jacobian().values(inputs);
            for (size_t k = 0; k < slopes.size(); ++k) use(function.jacobian().pattern[k], slopes[k]);
        };
        // In an empty region the slopes are 0/0, and infection there has no weight.
        forEachSlope(infections.linear.entries, [&](Entry at, double slope) {
            if (std::isfinite(slope)) byInput_[at.column] += byEntry[at.row] * slope;
        });
        pushes_.assign(all.size(), Vector(size_));
        forEachSlope(infections.healthy, [&](Entry at, double slope) {
            if (at.column >= size_) {
                pushes_[at.column - size_][at.row] = slope;
                return;
            }
            pattern_.push_back(at);
            slopes_.push_back(slope);
        });
        starts_ = system.startFunction(all).jacobianAt(system.parameters());
        solver_.emplace(size_, pattern_);
        constexpr double shift = 1e-7;
        factored_ =
            solver_->factor(slopes_, -shift * std::max(maxNorm(slopes_), 1 / system.timeSpan().width()));
    }

    /// NaN where the disease-free state does not survive a change of the parameter.
    double by(int parameter) const {
        constexpr int mostRefinements = 12;
        constexpr double settled = 1e-12;
        const std::span<const double> byState = std::span(byInput_).first(size_);
        if (maxNorm(byState) == 0 && maxNorm(pushes_[parameter]) == 0) return byInput_[size_ + parameter];
        // The state shifts from where the start would put it, along the linearised flow to its rest.
        Vector shift = returnedHome(infections_.roles, system_.start(), starts_.column(parameter));
        for (int count = 0; factored_ && count < mostRefinements; ++count) {
            Vector change = pushes_[parameter];
            for (size_t k = 0; k < slopes_.size(); ++k)
                change[pattern_[k].row] += slopes_[k] * shift[pattern_[k].column];
            if (maxNorm(change) <=
                settled * (maxNorm(pushes_[parameter]) + maxNorm(slopes_) * maxNorm(shift))) {
                return byInput_[size_ + parameter] + dot(byState, shift);
            }
            solver_->solveInPlace(change);
            shift = moved(shift, -1, change);
        }
        return NAN;
    }

private:
    const System& system_;
    const Infections& infections_;
    int size_;
    Vector byInput_;              // ∂R₀ by each variable, then by each parameter
    std::vector<Vector> pushes_;  // for each parameter, what it does to the system without infection
    std::vector<Entry> pattern_;
    Vector slopes_;
    Matrix starts_;
    std::optional<LinearSolver> solver_;
    bool factored_ = false;
};

double elasticityByDifference(const System& system, int parameter, double r0) {
    const double value = system.parameters()[parameter];
    const double above = reproductionNumberWith(system, parameter, value * (1 + differenceStep));
    const double below = reproductionNumberWith(system, parameter, value * (1 - differenceStep));
    return (above - below) / (2 * differenceStep * r0);
}

}  // namespace

Sensitivity sensitivityOf(const System& system, const NextGeneration& threshold, const Control& control) {
    Sensitivity result;
    if (!(threshold.r0 > 0)) return result;
    const auto infections = infectionsOf(system.modelPtr());
    const std::vector<Entry>& pattern = infections->linear.pattern;
    std::optional<Derivatives> derivatives;
    if (!threshold.seasonal) {
        const Vector byEntry = slopesByEntry(pattern, threshold);
        Vector routes(threshold.infected.size());
        for (size_t k = 0; k < pattern.size(); ++k) {
            routes[pattern[k].column] += byEntry[k] * threshold.f(pattern[k].row, pattern[k].column);
        }
        for (size_t j = 0; j < routes.size(); ++j) {
            if (routes[j] > leastFraction * *threshold.r0)
                result.routes.push_back({threshold.infected[j], routes[j]});
        }
        if (threshold.populationGrowth == 0 && !threshold.beforeVaccination)
            derivatives.emplace(system, *infections, threshold, byEntry);
    }
    const Vector& values = system.parameters();
    for (int p = 0; p < std::ssize(values); ++p) {
        control.progress(static_cast<double>(p) / static_cast<double>(values.size()));
        if (values[p] == 0) continue;
        double elasticity = derivatives ? derivatives->by(p) * values[p] / *threshold.r0 : NAN;
        if (std::isnan(elasticity)) elasticity = elasticityByDifference(system, p, *threshold.r0);
        if (std::abs(elasticity) > leastFraction) result.elasticities.push_back({p, elasticity});
    }
    return result;
}

double reproductionNumberWith(const System& system, int parameter, double value) {
    try {
        return reproductionNumber(system.withParameter(parameter, value)).value_or(NAN);
    } catch (const InputError&) {
        return NAN;
    }
}

Vector thresholdsAlong(const System& system, int parameter, Range range, const Control& control) {
    constexpr int intervals = 16;
    if (system.model().infected().empty()) return {};
    const auto r0 = [&](double value) {
        control.check();
        return reproductionNumberWith(system, parameter, value);
    };
    return crossingsOfOne(r0, range, intervals);
}

Vector crossingsOfOne(const std::function<double(double)>& r0, Range range, int intervals) {
    constexpr double accuracy = 1e-10;
    // R₀ is often infinite at an end of a slider, so the ends are sampled from just inside.
    constexpr double inset = 1e-7;
    constexpr double mostMiss = 1e-6;
    // This is 0 at the threshold, and stays finite and nearly straight where R₀ is 0 or infinite.
    const auto excess = [&](double value) { return 1 - 2 / (1 + r0(value)); };
    Vector crossings;
    double before = range.at(inset);
    double atBefore = excess(before);
    for (int k = 1; k <= intervals; ++k) {
        const double after = range.at(std::min(1 - inset, static_cast<double>(k) / intervals));
        const double atAfter = excess(after);
        if (atBefore != 0 && atBefore * atAfter <= 0) {
            const double value = bracketedRoot(excess, {before, atBefore}, {after, atAfter},
                                               accuracy * std::min(std::abs(before), std::abs(after)));
            if (std::abs(excess(value)) < mostMiss) crossings.push_back(value);
        }
        before = after;
        atBefore = atAfter;
    }
    return crossings;
}

}  // namespace retrato
