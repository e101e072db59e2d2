#include "core/equilibria/pseudo_transient.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/perron.h"

namespace retrato {
namespace {

constexpr int mostSteps = 400;
/// In units of the fastest time scale. Longer steps would let rounding leak out of conserved sums.
constexpr double longestImplicitStep = 1e10;
/// A variable that is this small a share of the largest, and still falling, is on its way to 0.
constexpr double negligible = 1e-7;
/// Errors of rounding, as a share of the tolerance.
constexpr double noiseFraction = 0.01;

class PseudoTransient {
public:
    PseudoTransient(const SteadyStateProblem& problem, Vector start)
        : problem_(problem), steady_{.state = std::move(start)}, firstScale_(maxNorm(steady_.state)) {
        change_.resize(steady_.state.size());
        steady_.slopes.resize(problem.pattern.size());
    }

    std::optional<SteadyState> run(const Control& control) {
        if (!evaluate()) return {};
        double step = problem_.firstStep;
        for (int count = 0; count < mostSteps; ++count) {
            control.check();
            if (isSteady()) return finish();
            if (!advance(step)) {
                step /= 5;
            } else if (evaluate()) {
                step = std::min(step * 8, longestImplicitStep);
            } else {
                return {};
            }
        }
        return {};
    }

private:
    double scale() const { return std::max(firstScale_, maxNorm(steady_.state)); }

    bool evaluate() {
        const Vector& x = steady_.state;
        problem_.evaluate(x, change_, steady_.slopes);
        if (!allFinite(change_) || !allFinite(steady_.slopes)) return false;
        if (problem_.proportions) {
            steady_.growth = sumOf(change_) / sumOf(x);
            change_ = moved(change_, -steady_.growth, x);
        }
        steady_.pace = std::max(problem_.pace, maxNorm(steady_.slopes));
        turnover_.assign(x.size(), 0);
        for (size_t k = 0; k < steady_.slopes.size(); ++k) {
            turnover_[problem_.pattern[k].row] += std::abs(steady_.slopes[k] * x[problem_.pattern[k].column]);
        }
        return allFinite(change_);
    }

    bool isSteady() const {
        const double noise = noiseFraction * steady_.pace * scale();
        for (size_t i = 0; i < change_.size(); ++i) {
            if (std::abs(change_[i]) > problem_.tolerance * (turnover_[i] + noise)) return false;
        }
        return true;
    }

    bool advance(double step) {
        Vector& x = steady_.state;
        if (!solver_) solver_.emplace(static_cast<int>(x.size()), problem_.pattern);
        const double inverseStep = (steady_.pace > 0 ? steady_.pace : 1) / step;
        if (!solver_->factor(steady_.slopes, -inverseStep - steady_.growth)) return false;
        Vector next = change_;
        solver_->solveInPlace(next);
        next = moved(x, -1, next);
        const double noise = problem_.tolerance * maxNorm(x);
        for (size_t i = 0; i < x.size(); ++i) {
            if (!std::isfinite(next[i]) || (problem_.positive[i] && next[i] < -noise)) return false;
            if (problem_.positive[i] && next[i] < 0) next[i] = 0;
        }
        const double factor = problem_.proportions ? sumOf(x) / sumOf(next) : 1;
        for (size_t i = 0; i < x.size(); ++i) x[i] = factor * next[i];
        return true;
    }

    SteadyState finish() {
        const double small = negligible * scale();
        for (size_t i = 0; i < change_.size(); ++i) {
            const bool fading = std::abs(change_[i]) > negligible * turnover_[i];
            const bool noise = std::abs(steady_.state[i]) < problem_.tolerance * noiseFraction * scale();
            if (std::abs(steady_.state[i]) < small && (fading || noise)) steady_.state[i] = 0;
        }
        return std::move(steady_);
    }

    const SteadyStateProblem& problem_;
    SteadyState steady_;
    double firstScale_;
    Vector change_;
    Vector turnover_;
    std::optional<LinearSolver> solver_;
};

}  // namespace

SteadyStateProblem SteadyStateProblem::of(const Function& change) {
    const SparseJacobian& jacobian = change.jacobian();
    const auto evaluators = std::make_shared<std::pair<Evaluator, Evaluator>>(change, jacobian.values);
    return {.pattern = jacobian.pattern,
            .evaluate =
                [evaluators](const Vector& x, Vector& values, Vector& slopes) {
                    evaluators->first(x.data(), 0, values.data());
                    evaluators->second(x.data(), 0, slopes.data());
                },
            .positive = std::vector<bool>(change.outputs())};
}

std::optional<SteadyState> findSteadyState(const SteadyStateProblem& problem, Vector start,
                                           const Control& control) {
    return PseudoTransient(problem, std::move(start)).run(control);
}

}  // namespace retrato
